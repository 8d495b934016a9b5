"""Parts in shear: punches, shears, keys, fitted bolts and bolt heads."""

from examsmith.figures.kit import (
    DOWN,
    LEFT,
    RIGHT,
    Pen,
    Phrase,
    Shown,
    Surface,
    box,
    drawing,
    flip_x,
    named,
    proportion,
    ring,
    wave,
)


@drawing("Section of a punch over a sheet on its die.")
def punch_and_die(c: Surface, diameter: Shown, thickness: Shown) -> None:
    r = 9.0
    s = proportion(thickness.value, diameter.value, 2 * r, 3, 8)
    die = [(r + 0.4, 0), (28, 0), (28, -12), (r + 2.5, -12), (r + 0.4, -4)]
    for half in (die, flip_x(die)):
        c.part(half, hatch=45)
    c.ground((-33, -12), (-r - 2.5, -12))
    c.ground((r + 2.5, -12), (33, -12))
    c.part([*wave((-36, 0), (-36, s), 0.4), (36, s), (36, 0)], hatch=-45, spacing=1)
    punch = [(r, s), (r, s + 17), (r + 3, s + 17), (r + 3, s + 21)]
    c.part(punch + flip_x(punch))
    c.centre_line((0, -12), (0, s + 4))
    c.centre_line((0, s + 15.5), (0, s + 18.5))
    c.arrow((0, s + 9), (-r, s + 9))
    c.arrow((0, s + 9), (r, s + 9))
    c.leader((r, s + 9), (r + 4, s + 9), named(diameter, "d"), end="")
    c.force((0, s + 21), DOWN, "$F$", 9, side="e")
    c.vdim((36, 0), (36, s), 41, named(thickness, "s"), level=True)
    c.leader((-r + 3, s + 13), (-20, s + 17), Phrase("punch"), end="dot")
    c.leader((-28, s), (-32, s + 6), Phrase("sheet"))
    c.leader((-28, -7), (-34, -7), Phrase("die"))


@drawing("Lever shears: a strip between the pivot and the handle, and a section through the pivot pin.")
def lever_shears(c: Surface, blade_arm: Shown, hand_arm: Shown, width: Shown, thickness: Shown) -> None:
    cut, hand = 24.0, 88.0
    c.part([(-7, -16), (40, -16), (40, -7), (8, -7), (5, 0), *ring((0, 0), 5, 0, 180), (-7, -7)], fill=Pen.LIGHT)
    c.ground((-10, -16), (43, -16))
    c.part([*ring((0, 0), 3.6, 90, 270), (12, -5), (34, -5), (42, -1.2), (hand + 2, -1.2), (hand + 2, 1.2), (34, 3.6)])
    c.disc((0, 0), 1.7, hatch=45)
    c.solid(*box(cut - 4, -7, cut + 4, -5))
    c.label((-6, 2), "A", "w")
    c.force((hand, 1.2), DOWN, None, 9)
    c.label((hand, 6), "$F_h$", "e", 2)
    c.hdim((0, 2), (cut, -5), 10, named(blade_arm, "a"))
    c.hdim((0, 2), (hand, 11), 18, named(hand_arm, "L"))
    c.leader((cut + 4, -6), (46, -11), [Phrase("strip"), (named(width, "b"), ", ", named(thickness, "s"))])
    with c.at((116, 0)):
        fork = [(2, 5), (5.5, 5), (5.5, -16)]
        c.part([*fork, *flip_x(fork), (-2, -8), (2, -8)], hatch=45)
        c.part(box(-1.8, -5, 1.8, 4), hatch=-45, spacing=1)
        c.shaft((-7.5, 0), (7.5, 0), 3.4)
        c.vdim((7.5, -1.7), (7.5, 1.7), 12, "$d$", level=True)
        c.label((0, 8), Phrase("section at A"), "n")


@drawing("A hub on a shaft with a parallel key, across and along the shaft.")
def parallel_key(
    c: Surface,
    diameter: Shown,
    width: Shown | None = None,
    height: Shown | None = None,
    length: Shown | None = None,
    power: Shown | None = None,
    speed: Shown | None = None,
) -> None:
    r, hub, half, low, top = 11.0, 19.0, 3.0, 8.2, 13.0
    c.disc((0, 0), hub, hatch=45)
    c.disc((0, 0), r, hatch=-45)
    c.part(box(-half, low, half, top), fill=Pen.GREY)
    c.centre_line((-hub, 0), (hub, 0))
    c.centre_line((0, -hub), (0, top))
    c.hdim((-half, top), (half, top), hub + 4, named(width, "b"))
    c.moment((0, 0), None, radius=hub + 4, facing=180, sweep=60)
    c.label((-hub - 5, 0), [power, speed], "w")
    long = proportion(length.value, diameter.value, 2 * r, 22, 34) if length else 28
    with c.at((40, 0)):
        for side in (1, -1):
            c.part(box(0, side * r, long + 4, side * hub), hatch=45)
        c.shaft((-9, 0), (long + 12, 0), 2 * r, broken="a")
        pocket = [(-1, r), (-1, 8), *wave((1, 5), (long + 3, 5), 0.5), (long + 5, 8), (long + 5, r)]
        c.part(pocket, hatch=-45, pen=Pen.THIN)
        c.line((-1, r), (long + 5, r))
        c.part(box(0, r, long + 4, top + 0.4))
        c.part(box(2, low, long + 2, top), fill=Pen.GREY)
        c.hdim((2, top), (long + 2, top), hub + 4, named(length, "l"))
        c.vdim((long + 12, -r), (long + 12, r), long + 17, named(diameter, "d"), level=True)
        if height:
            c.leader((long, r + 0.5), (long + 9, hub - 1), height, end="dot")


@drawing("A flat bar joined to two outer bars by one line of fitted bolts, in section and from above.")
def fitted_bolt_splice(c: Surface, force: Shown, bolts: Shown, thickness: Shown, width: Shown) -> None:
    places = [9 + 14 * index for index in range(c.drawn_count(bolts.value, 1, 6))]
    end = places[-1] + 9
    c.part(box(0, -2.5, end + 16, 2.5), hatch=45)
    for side in (1, -1):
        c.part(box(-14, side * 2.5, end, side * 6), hatch=-45)
        c.force((-14, side * 4.25), LEFT, "$F$/2", 9, pull=True)
    for x in places:
        c.bolt((x, 6), (x, -11.5), 4.4, 5.5)
        c.nut((x, -6), DOWN, 4.4)
        c.centre_line((x, -11), (x, 8.5), 1.5)
    c.force((end + 16, 0), RIGHT, named(force, "F"), pull=True)
    c.leader((end + 8, 2.5), (end + 12, 9), named(thickness, "s"))
    with c.at((0, -25)):
        c.part(box(0, -8, end + 16, 8))
        c.part(box(-14, -8, end, 8))
        c.hidden((0, -8), (0, 8))
        for x in places:
            c.bolt_head((x, 0), 4.4)
        c.centre_line((-14, 0), (end + 16, 0))
        c.vdim((end + 16, -8), (end + 16, 8), end + 22, named(width, "b"), level=True)


@drawing("A bolt with a round head, hanging through a plate under an axial load.")
def hanging_bolt_head(c: Surface, force: Shown, diameter: Shown, head_diameter: Shown, head_height: Shown) -> None:
    r = 7.0
    head = proportion(head_diameter.value, diameter.value, r, 10.5, 15)
    high = proportion(head_height.value, diameter.value, 2 * r, 6, 12)
    plate = [(r, 0), *wave((30, 0), (30, -9), 0.5), (r, -9)]
    for half in (plate, flip_x(plate)):
        c.part(half, hatch=45)
    c.part(box(-r, -22, r, 0))
    c.part(box(-head, 0, head, high))
    c.centre_line((0, -20), (0, high), 2)
    c.force((0, -22), DOWN, named(force, "F"), 9, pull=True, side="e")
    c.hdim((-head, high), (head, high), high + 5, named(head_diameter, "D"))
    c.vdim((head, 0), (head, high), head + 7, named(head_height, "h"), level=True)
    c.arrow((0, -16), (-r, -16))
    c.arrow((0, -16), (r, -16))
    c.leader((r, -16), (r + 4, -16), named(diameter, "d"), end="")
