"""Bars, blocks and frames in plain tension and compression."""

import math

from examsmith.figures.kit import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Pen,
    Phrase,
    Shown,
    Surface,
    bare,
    between,
    box,
    divide,
    drawing,
    flip_x,
    named,
    polar,
    proportion,
    ring,
    symbol_of,
)


@drawing("A round bar pulled at both ends, and its section.")
def pulled_bar(c: Surface, force: Shown, length: Shown, diameter: Shown | None = None) -> None:
    r = proportion(diameter.value, 0.024, 3, 2.2, 4) if diameter else 3
    c.shaft((0, 0), (66, 0), 2 * r)
    c.force((0, 0), LEFT, symbol_of(force, "F"), 13, pull=True)
    c.force((66, 0), RIGHT, None, 13, pull=True)
    c.label((76, 3), named(force, "F"), "n")
    c.hdim((0, -r), (66, -r), -12, named(length, "L"))
    c.round_section((100, 0), 2 * r)
    c.hdim((100 - 2 * r, 0), (100 + 2 * r, 0), -2 * r - 7, named(diameter, "d"))


@drawing("A square bar under an axial force, and its section.")
def pulled_square_bar(c: Surface, force: Shown, side: Shown | None = None) -> None:
    c.bar((0, 0), (50, 0), 10)
    c.centre_line((0, 0), (50, 0), 0)
    c.force((0, 0), LEFT, symbol_of(force, "F"), 13, pull=True)
    c.force((50, 0), RIGHT, named(force, "F"), 13, pull=True)
    c.part(box(92, -5, 102, 5), hatch=45)
    c.hdim((92, -5), (102, -5), -12, named(side, "a"))
    c.vdim((102, -5), (102, 5), 107, named(side, "a"), level=True)


@drawing("A tube that hangs from a roof and carries a load, and its section.")
def hanging_tube(c: Surface, diameter: Shown, wall: Shown, length: Shown, force: Shown | None = None) -> None:
    c.shaft((0, 0), (0, -32), 5)
    for x in (-1.5, 1.5):
        c.hidden((x, 0), (x, -32))
    c.fixed((0, 0), UP, 22)
    c.force((0, -32), DOWN, named(force, "F"), 10, pull=True, side="e")
    c.vdim((-2.5, 0), (-2.5, -32), -8, named(length, "L"), level=True)
    centre, r = (40, -16), 12
    bore = r - proportion(wall.value, diameter.value, 2 * r, 2, 4)
    c.part(ring(centre, r)[:-1], ring(centre, bore)[:-1], hatch=45, spacing=1.1)
    c.centre_cross(centre, r)
    c.hdim((40 - r, -16), (40 + r, -16), -37, named(diameter, "D"))
    c.arrow(polar(centre, bore - 5, 35), polar(centre, bore, 35))
    c.leader(polar(centre, r, 35), polar(centre, r + 7, 35), named(wall, "s"))


@drawing("A wall bracket: a sloping tie AC and a horizontal strut BC carry a load at their joint C.")
def tie_and_strut(c: Surface, force: Shown, reach: Shown, height: Shown) -> None:
    a, b, joint = (0, proportion(height.value, reach.value, 46, 18, 42)), (0, 0), (46, 0)
    c.bar(b, joint, 4, Pen.LIGHT)
    c.bar(a, joint, 1.3)
    for point, letter in ((a, "A"), (b, "B")):
        c.pin(point, -90)
        c.label((0.5, point[1] + 2.5), letter, "n")
    c.force(joint, DOWN, named(force, "F"), 12, pull=True, side="e")
    c.hinge(joint, 1.1)
    c.label(joint, "C", "ne", 2.5)
    c.vdim((-7, 0), (-7, a[1]), -12, named(height, "h"), level=True)
    c.hdim((0, -3), (46, -13), -17, named(reach, "a"))
    middle = between(a, joint, 0.45)
    c.leader(middle, (middle[0] + 6, middle[1] + 8), Phrase("tie"), "dot")
    c.leader((16, -0.5), (19, -6.5), Phrase("strut"), "dot")


@drawing("The closed triangle of the forces on a bracket's joint: load, strut and tie.")
def bracket_force_triangle(c: Surface, load: Shown, tie: Shown, strut: Shown) -> None:
    top, corner, end = (0, proportion(load.value, strut.value, 40, 14, 40)), (0, 0), (40, 0)
    for tail, tip in ((top, corner), (corner, end), (end, top)):
        c.arrow(tail, tip, Pen.OUTLINE, 3)
    c.label(between(top, corner), load, "w")
    c.label(between(corner, end), (strut, Phrase(" (compression)")), "s", 2)
    c.label(between(end, top), (tie, Phrase(" (tension)")), "ne", 2)


@drawing("A rigid beam that hangs from two rods, with a load between them.")
def beam_on_two_rods(
    c: Surface, force: Shown, span: Shown, lengths: tuple[Shown, ...], diameters: tuple[Shown, ...]
) -> None:
    longest = max(length.value for length in lengths)
    c.part(box(-3, -4, 73, 0), fill=Pen.LIGHT)
    for number, (x, length, diameter) in enumerate(zip((0, 70), lengths, diameters, strict=True), 1):
        top, inward = proportion(length.value, longest, 30, 16, 30), -1 if x else 1
        c.bar((x, -2), (x, top), 1.6)
        c.fixed((x, top), UP, 12)
        c.hinge((x, -2), 1.1)
        c.vdim((x - 3 * inward, -2), (x - 3 * inward, top), x - 9 * inward, named(length, f"L_{number}"), level=True)
        c.leader((x + 0.8 * inward, top - 8), (x + 6 * inward, top - 6), named(diameter, f"d_{number}"))
        c.balloon((x + 4.5 * inward, 4), str(number))
    # The load's place is what is asked, so it is not drawn to scale.
    c.force((35, -4), DOWN, named(force, "F"), 11, pull=True, side="e")
    c.hdim((0, -4), (35, -10), -10, "$x$")
    c.hdim((0, -4), (70, -4), -24, named(span, "l"))


@drawing("A rectangular block between the platens of a press, and its section.")
def block_in_press(c: Surface, force: Shown, length: Shown, width: Shown, depth: Shown) -> None:
    top, deep = proportion(length.value, width.value, 18, 18, 32), proportion(depth.value, width.value, 9, 4, 12)
    c.part(box(-9, 0, 9, top), fill=Pen.LIGHT)
    c.part(box(-15, top, 15, top + 3.5), box(-15, -3.5, 15, 0), hatch=45)
    c.ground((-20, -3.5), (20, -3.5))
    c.centre_line((0, 0), (0, top), 0)
    c.force((0, top + 3.5), DOWN, named(force, "F"), 10, side="e")
    c.vdim((-15, 0), (-15, top), -21, named(length, "L"), level=True)
    with c.at((45, top / 2 + 2)):
        c.part(box(-9, -deep, 9, deep), hatch=45)
        c.label((0, deep), Phrase("section"), "n", 2)
        c.hdim((-9, -deep), (9, -deep), -deep - 7, named(width, "h"))
        c.vdim((9, -deep), (9, deep), 14, named(depth, "b"), level=True)


@drawing("A boiler full of water on feet with base plates, from the side, and one plate from above.")
def boiler_on_feet(c: Surface, weight: Shown, volume: Shown, feet: Shown, foot_area: Shown) -> None:
    for x in divide((8, 0), (52, 0), 44 / (c.drawn_count(math.ceil(feet.value / 2), 2, 5) - 1)):
        c.part(box(x[0] - 1.5, 1.5, x[0] + 1.5, 10))
        c.part(box(x[0] - 4.5, 0, x[0] + 4.5, 1.5), fill=Pen.GREY)
    end = [(60 + 0.45 * x, 20 + y) for x, y in ring((0, 0), 11, -90, 90)]
    c.part(end + flip_x(end, 30), fill=Pen.LIGHT)
    for seam in (0, 60):
        c.thin((seam, 9), (seam, 31))
    c.ground((-6, 0), (66, 0))
    c.label((30, 20), [(Phrase("empty: "), named(weight, "G")), (Phrase("water: "), named(volume, "V"))])
    c.leader((6.5, 5), (-7, 6), (bare(feet), Phrase(" feet")))
    c.part(box(78, 10, 94, 26))
    c.part(box(83.5, 15.5, 88.5, 20.5), hatch=45, spacing=1)
    c.hdim((78, 10), (94, 10), 4, "$a$")
    c.leader((87, 20.5), (91, 30), named(foot_area, "A"))


@drawing("A long square rod that hangs from its top and carries a load, and its section.")
def hanging_square_rod(c: Surface, force: Shown, length: Shown, specific_weight: Shown | None = None) -> None:
    c.bar((0, 0), (0, -18), 4, Pen.LIGHT)
    c.bar((0, -20), (0, -36), 4, Pen.LIGHT)
    c.shade(box(-3, -20.5, 3, -17.5), fill=Pen.WHITE)
    for y in (-17.5, -20.5):
        c.break_line((-2.5, y), (2.5, y))
    c.fixed((0, 0), UP, 22)
    c.force((0, -36), DOWN, named(force, "F"), 10, pull=True, side="e")
    c.vdim((-2, 0), (-2, -36), -9, named(length, "L"), level=True)
    c.leader((0.5, -10), (7, -7), named(specific_weight, "gamma"), "dot")
    c.part(box(32, -27, 42, -17), hatch=45)
    c.hdim((32, -27), (42, -27), -34, "$a$")
    c.vdim((42, -27), (42, -17), 47, "$a$", level=True)


@drawing("The stress along a hanging rod, which grows in a straight line from its lower end to its top.")
def hanging_stress_diagram(c: Surface, top: Shown, bottom: Shown) -> None:
    low = proportion(bottom.value, top.value, 34, 0, 34)
    c.bar((-9, 0), (-9, 24), 3)
    c.fixed((-9, 24), UP, 10)
    c.part([(0, 0), (low, 0), (34, 24), (0, 24)], fill=Pen.LIGHT)
    c.hidden((low, 0), (low, 24))
    c.label((34, 24), top, "e", 2)
    c.label((low, 0), bottom, "e", 3.5)
