"""A clevis pin, and a group of bolts under an eccentric force."""

from examsmith.figures.kit import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Pen,
    Point,
    Shown,
    Surface,
    box,
    direction,
    drawing,
    flip_y,
    named,
    proportion,
    symbol_of,
)


@drawing("A rod joined to a fork by a pin, in section.")
def clevis_with_pin(c: Surface, diameter: Shown, rod: Shown, cheek: Shown, force: Shown) -> None:
    r, inner = 5, 7.5
    outer = inner + proportion(cheek.value, rod.value, 2 * inner, 4, 8)
    fork = [(-42, 6), (-30, 6), (-22, outer), (12, outer), (12, inner), (-17, inner)]
    c.part(fork + flip_y(fork), hatch=45)
    c.part(box(-12, 0.3 - inner, 36, inner - 0.3), hatch=-45)
    c.part(box(-r, -outer - 5, r, outer))
    c.part(box(-r - 2, outer, r + 2, outer + 3))
    c.part(box(-r - 2, -outer - 1.4, r + 2, -outer))
    c.circle((0, -outer - 2.8), 0.8, Pen.MEDIUM)
    c.centre_line((0, -outer - 5), (0, outer + 3))
    c.force((-42, 0), LEFT, named(force, "F"), pull=True)
    c.force((36, 0), RIGHT, "$F$", 8, pull=True)
    c.hdim((-r, -outer - 5), (r, -outer - 5), -outer - 12, named(diameter, "d"))
    c.vdim((36, -inner), (36, inner), 53, named(rod, "b"), level=True)
    c.vdim((12, inner), (12, outer), 19, named(cheek, "a"), level=True)


@drawing("A clevis pin as a free body, under the spread forces of the rod and the fork.")
def clevis_pin_free_body(c: Surface, rod: Shown, cheek: Shown) -> None:
    inner = 16
    outer = inner + proportion(cheek.value, rod.value, 2 * inner, 9, 18)
    c.shaft((-outer, 0), (outer, 0), 10)
    c.distributed((-inner, 5), (inner, 5), "$F$")
    for side in (-1, 1):
        c.distributed((side * inner, -5), (side * outer, -5), "$F$ / 2", angle=UP)
        c.hdim((side * inner, 11), (side * outer, 5), 21, symbol_of(cheek, "a"))
    c.hdim((-inner, 11), (inner, 11), 21, symbol_of(rod, "b"))


def _bolt_centres(width: Shown, height: Shown, size: float) -> list[Point]:
    """Return the centres anticlockwise from the bottom left, round the centroid."""
    longer = max(width.value, height.value)
    x, y = (proportion(side.value, longer, size, 0.7 * size, size) for side in (width, height))
    return box(-x, -y, x, y)


@drawing("A bracket plate fixed to a column by four bolts, with a force at its end.")
def bracket_on_four_bolts(c: Surface, width: Shown, height: Shown, arm: Shown, force: Shown) -> None:
    bolts, end = _bolt_centres(width, height, 14), 70
    x, y = bolts[2]
    edge, top = x + 9, y + 12
    c.shade(box(-edge, -top, edge, top))
    for side in (-1, 1):
        c.line((side * edge, -top), (side * edge, top))
        c.break_line((-edge, side * top), (edge, side * top))
    c.part([(-x - 6, -y - 6), (edge + 3, -y - 6), (end + 4, y - 4), (end + 4, y + 6), (-x - 6, y + 6)])
    for centre in bolts:
        c.bolt_head(centre, 3.6)
        c.centre_cross(centre, 2.2)
    c.dot((0, 0), 0.7)
    c.label((0, 0), "G", "e")
    c.force((end, y + 6), DOWN, named(force, "F"), 16, side="e")
    c.hdim((0, 0), (end, y + 6), top + 6, named(arm, "e"))
    c.hdim(bolts[0], bolts[1], -top - 9, named(width, "a"))
    c.vdim(bolts[0], bolts[3], -edge - 6, named(height, "b"), level=True)


@drawing("A bracket plate as a free body, with the direct force and the moment's force of each bolt.")
def bolt_group_free_body(c: Surface) -> None:
    bolts, end = box(-18, -14, 18, 14), 66
    x, y = bolts[2]
    c.part(box(-x - 19, -y - 15, end + 3, y + 16), fill=Pen.LIGHT, pen=Pen.THIN)
    for centre, side in zip(bolts, ("w", "n", "e", "n"), strict=True):
        c.hidden((0, 0), centre)
        c.force(centre, UP, "$F_1$", 6, pull=True, side=side)
        c.force(centre, direction((0, 0), centre) + 90, "$F_2$", 12, pull=True)
        c.hinge(centre, 1.2)
    c.label((-9, 7), "$r$", "ne")
    c.label((0, -2), "G", "s")
    c.force((end, y + 16), DOWN, "$F$")
    c.hdim((0, -7), (end, -y - 15), -y - 22, "$e$")
