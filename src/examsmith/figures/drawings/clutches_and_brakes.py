"""Friction clutches and brakes."""

from examsmith.figures.kit import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Pen,
    Phrase,
    Shown,
    Surface,
    box,
    drawing,
    named,
    proportion,
    ring,
)


@drawing("A multi-disc clutch in section, and one of its friction faces.")
def disc_clutch(c: Surface, outer: Shown, inner: Shown) -> None:
    r = proportion(inner.value, outer.value, 18, 9, 13)
    for side in (1, -1):
        housing = [(-9, 3), (0, 3), (0, 19.5), (24, 19.5), (24, 22.5), (-4, 22.5), (-4, 7), (-9, 7)]
        c.part([(x, side * y) for x, y in housing], hatch=45)
        c.part(box(2, side * 3, 30, side * (r - 1.5)), hatch=-45)
        c.part(box(2, side * (r - 1.5), 6, side * 18), hatch=-45)
        for index in range(7):
            low, high, fill = (r - 1.5, 18, Pen.WHITE) if index % 2 else (r, 19.5, Pen.GREY)
            c.part(box(6 + 2 * index, side * low, 8 + 2 * index, side * high), fill=fill, pen=Pen.MEDIUM)
        c.part(box(20, side * (r - 1.5), 23, side * 18), hatch=45, spacing=0.9)
        c.force((23, side * (r + 17) / 2), LEFT, "$F$/2")
    c.shaft((-20, 0), (0, 0), 6, broken="a")
    c.shaft((2, 0), (42, 0), 6, broken="b")
    c.label((10, -24), Phrase("number of discs not as drawn"), "s")
    c.part(ring((72, 0), 18), ring((72, 0), r), fill=Pen.LIGHT)
    c.centre_cross((72, 0), 18)
    c.diameter((72, 0), 18, named(outer, "D_o"), 50)
    c.diameter((72, 0), r, named(inner, "D_i"), -40, 23 - r)


@drawing("The free-body diagram of a pressure plate under uniform wear.")
def clutch_disc_free_body(c: Surface, outer: Shown, inner: Shown) -> None:
    r = proportion(inner.value, outer.value, 18, 9, 13)
    c.part(box(0, -18, 3, 18))
    for side in (1, -1):
        c.distributed((0, side * r), (0, side * 18), None, (10, 10 * r / 18), RIGHT)
    c.label((-7, r), "$p_max$", "s", 2)
    c.centre_line((-4, 0), (3, 0))
    c.force((3, 0), LEFT, "$F$")
    c.vdim((3, -18), (3, 18), 23, named(outer, "D_o"), level=True)
    c.vdim((-10, -r), (-10, r), -21, named(inner, "D_i"), level=True)


def _brake_lever(c: Surface, shoe_at: Shown, length: Shown, offset: Shown) -> float:
    """Draw the lever, pivoted at the origin, and return the shoe's place. The contact lies 11 lower."""
    x = proportion(shoe_at.value, length.value, 90, 27, 45)
    c.part([(x - 7, -1.5), *ring((x, -27), 16, 116, 64), (x + 7, -1.5)], fill=Pen.LIGHT)
    c.bar((-2, 0), (91, 0), 3)
    c.hinge((0, 0))
    c.force((90, 1.5), DOWN, "$F$", side="e")
    c.hdim((0, 8), (x, 1.5), 10, named(shoe_at, "a"))
    c.hdim((0, 8), (90, 13), 18, named(length, "l"))
    c.thin((x - 8, -11), (-14, -11))
    c.vdim((-14, -11), (-14, 0), -18, named(offset, "c"), level=True)
    return x


@drawing("A lever that presses one shoe on a drum turning clockwise.")
def shoe_brake(c: Surface, diameter: Shown, shoe_at: Shown, length: Shown, offset: Shown) -> None:
    x = _brake_lever(c, shoe_at, length, offset)
    c.disc((x, -27), 16)
    c.centre_cross((x, -27), 14)
    c.diameter((x, -27), 16, named(diameter, "D"), -30)
    c.moment((x, -27), None, clockwise=True, radius=10, sweep=100, pen=Pen.THIN)
    c.pin((0, 0))
    c.thin((-14, 0), (-3, 0))
    c.thin((0, 2), (0, 8))
    c.label((-2, 2), "O", "nw")


@drawing("The free-body diagram of a brake lever with its shoe.")
def brake_lever_free_body(c: Surface, shoe_at: Shown, length: Shown, offset: Shown) -> None:
    x = _brake_lever(c, shoe_at, length, offset)
    c.force((x, -11), UP, "$F_N$")
    c.force((x, -11), RIGHT, "$mu$$F_N$", 15, pull=True)
    c.force((0, 0), LEFT, "$O_x$", 11, pull=True, side="n")
    c.force((0, 0), DOWN, "$O_y$", 8, pull=True, side="ne")
    c.thin((0, 2), (0, 8))
