"""Free bodies of bolted, riveted, welded and keyed joints, for worked keys."""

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
    direction,
    drawing,
    flip_x,
    flip_y,
    polar,
    ring,
    symbol_of,
    wave,
)


@drawing("A bolted cover as a free body, under the pressure, the bolts' forces and any force of its seat.")
def cover_free_body(c: Surface, bolt_force: Shown, seat_force: Shown | None = None) -> None:
    c.part(box(-34, 0, 34, 5), fill=Pen.LIGHT)
    c.pressure((-20, 0), (20, 0), UP, 5)
    c.label((0, -5), "$p$", "s")
    for side in (-1, 1):
        c.force((side * 30, 5), DOWN, ("Σ", symbol_of(bolt_force, "F_b"), "/2"), 9)
        if seat_force:
            c.force((side * 24, 0), UP, ("Σ", symbol_of(seat_force, "F_0"), "/2"), 9)


@drawing("The flange of a hanging rod as a free body, under the load and the forces of the bolts.")
def hanger_flange_free_body(c: Surface, force: Shown, bolt_force: Shown) -> None:
    half = [(24, 0), (24, -4), (4, -4), (4, -11)]
    c.part(half + flip_x(half), fill=Pen.LIGHT)
    c.force((0, -11), DOWN, symbol_of(force, "F"), 9, pull=True, side="e")
    for x in (-18, 18):
        c.force((x, 0), UP, symbol_of(bolt_force, "F_1"), 7, pull=True)
    c.label((28, -2), Phrase("two of the bolts are shown"), "e")


@drawing("The end of a screw as a free body: the nut's pressure on the turns balances the force in the core.")
def screw_end_free_body(c: Surface, force: Shown) -> None:
    turns = [(6 + 4 * (index % 2), -4 * index) for index in range(7)]
    # The far side of a single-start thread is half a pitch further on.
    far = [(x - 16, y) for x, y in reversed(turns)]
    with c.at((0, 0), 90):
        c.part([*turns, *wave(turns[-1], far[0]), *far], fill=Pen.LIGHT)
        c.centre_line((0, 0), (0, -22))
        for y in (-6, -14, -22):
            c.force((8, y), 135, None, 5)
        for y in (-2, -10, -18):
            c.force((-8, y), 45, None, 5)
    c.label((18, 12), "$p$", "n")
    c.force((24, 0), RIGHT, symbol_of(force, "F"), 14, pull=True)
    c.hdim((0, -10), (8, -10), -17, "$P$")


@drawing("A guyed mast as a free body, under the wind, the pull of one rope and the reactions at its foot.")
def mast_free_body(c: Surface, wind: Shown, horizontal_pull: Shown) -> None:
    eye, top = (0, 27), (0, 38)
    rope = direction(eye, (-11, 7)) % 360
    c.bar((0, 0), top, 1.6, Pen.GREY)
    c.force(top, RIGHT, symbol_of(wind, "F_w"), 15)
    c.force(eye, LEFT, symbol_of(horizontal_pull, "F_x"), 11, pull=True)
    c.force(eye, rope, (symbol_of(horizontal_pull, "F_x"), " / sin ", "$alpha$"), 22.8, pull=True, side="w")
    c.hidden((-11, 27), (-11, 7))
    c.angle(eye, rope, DOWN, 12, "$alpha$")
    c.force((0, 0), RIGHT, "$A_x$", 11)
    c.force((0, 0), UP, "$A_y$", 8, side="w")
    c.hinge((0, 0))
    c.label((1, -1), "A", "se")
    c.vdim((2, 0), (2, 27), 11, "$h$", level=True)
    c.vdim((2, 0), (2, 38), 20, "$H$", level=True)


@drawing("Half of a split sheave as a free body: the studs' working loads balance the centrifugal force.")
def half_sheave_free_body(c: Surface, force: Shown) -> None:
    c.part([*ring((0, 0), 20, 0, 180), *ring((0, 0), 5, 180, 0)], fill=Pen.LIGHT)
    c.arc((0, 0), 17, 0, 180)
    c.dot((0, 12))
    c.force((0, 12), UP, symbol_of(force, "F_c"), 15, pull=True, side="e")
    for x in (-10, 10):
        c.force((x, 0), DOWN, (symbol_of(force, "F_c"), "/2"), 8, pull=True)


@drawing("A pulled bolt as a free body, without the rim of its head: shear on the cylinder balances the load.")
def bolt_shank_free_body(c: Surface, force: Shown) -> None:
    for side in (-1, 1):
        c.line(*box(side * 12, 0, side * 18, 10), pen=Pen.PHANTOM, closed=True)
        c.force((side * 9, 1), UP, "$tau$", 8, pull=True)
    c.part(box(-7, -8, 7, 10), fill=Pen.LIGHT)
    c.force((0, -8), DOWN, symbol_of(force, "F"), 8, pull=True, side="e")
    c.hdim((-7, -4), (7, -4), -4, "$d$")
    c.vdim((18, 0), (18, 10), 24, "$h$", level=True)


@drawing("The slug under a punch as a free body: shear on its rim balances the punch's force.")
def punched_slug_free_body(c: Surface, force: Shown) -> None:
    c.part(box(-14, 0, 14, 9), fill=Pen.LIGHT)
    c.force((0, 9), DOWN, symbol_of(force, "F"), 9, side="e")
    for x in (-16, 16):
        c.force((x, 0.5), UP, "$tau$", 8, pull=True)
    c.hdim((-14, 0), (14, 0), -7, "$d$")
    c.vdim((18, 0), (18, 9), 24, "$s$", level=True)


@drawing("The lever of a pair of shears as a free body, under the hand, the strip and the pivot pin.")
def shears_lever_free_body(c: Surface, cutting_force: Shown, hand_force: Shown) -> None:
    c.bar((0, 0), (80, 0), 2.4, Pen.LIGHT)
    c.hinge((0, 0))
    c.label((-1, 0), "A", "w")
    c.force((0, 1.2), DOWN, "$F_A$", 9)
    c.force((20, -1.2), UP, symbol_of(cutting_force, "F_c"), 10, side="e")
    c.force((80, 1.2), DOWN, symbol_of(hand_force, "F_h"), 6)
    c.hdim((0, -2), (20, -12), -16, "$a$")
    c.hdim((0, -2), (80, -2), -23, "$L$")


@drawing("The middle of a pin, bolt or rivet as a free body: each of two cut faces carries half of its load.")
def double_shear_free_body(c: Surface, force: Shown, count: Shown | None = None) -> None:
    load = symbol_of(force, "F")
    whole = (load, "/", count.text) if count else load
    half = (load, "/", count.like(2 * count.value).text if count else "2")
    c.part(box(-5, -6, 5, 6), fill=Pen.LIGHT)
    c.centre_line((0, -7), (0, 7))
    c.force((-5, 0), RIGHT, whole, 16)
    for y in (-7.5, 7.5):
        c.force((5, y), LEFT, None, 10, pull=True)
        c.label((6, y), half, "e")


@drawing("A shaft and its key as free bodies: the force on the key's side balances the torque.")
def key_free_body(c: Surface, torque: Shown, force: Shown) -> None:
    load = symbol_of(force, "F")
    c.disc((0, 0), 13, fill=Pen.LIGHT)
    c.part(box(-3, 10, 3, 16), fill=Pen.GREY)
    c.force((-3, 14), RIGHT, load, 13)
    c.force((0, 0), LEFT, load, 8, pull=True)
    c.dot((0, 0))
    c.moment((0, 0), symbol_of(torque, "T"), radius=17, facing=190, sweep=60)
    c.vdim((1, 0), (4, 13), 19, ("$d$", "/2"), level=True)
    with c.at((58, 3)):
        c.part(box(-8, -7, 8, 7), fill=Pen.LIGHT)
        c.pressure((-8, 0.5), (-8, 6.5), RIGHT, spacing=3)
        c.pressure((8, -0.5), (8, -6.5), LEFT, spacing=3)
        c.label((-12, 3.5), "$p$", "w")
        c.label((12, -3.5), "$p$", "e")
        c.hidden((-8, 0), (8, 0))
        c.leader((4, 0), (12, 10), Phrase("shear plane"), "")
        c.hdim((-8, -7), (8, -7), -14, "$b$")


@drawing("A hub as a free body while it is pressed onto a taper, under the axial, normal and friction forces.")
def taper_hub_free_body(c: Surface, force: Shown) -> None:
    half = [(0, 17), (44, 9), (44, 21), (0, 21)]
    slope = direction(half[0], half[1])
    c.part(half, flip_y(half), fill=Pen.LIGHT)
    c.line((44, 9), (44, -9), pen=Pen.THIN)
    c.centre_line((0, 0), (44, 0))
    c.force((44, 0), LEFT, symbol_of(force, "F_a"), 14)
    for side in (1, -1):
        c.force((14, side * 14.4), side * (slope + 90), ("$F_N$", "/2"), 9, side="w")
        c.force((17, side * 12.2), side * slope, None, 11, pull=True)
        c.label((33, side * 6), ("$mu$", "$F_N$", "/2"))
    c.thin((0, 17), (-16, 17))
    c.thin((0, 17), polar((0, 17), 16, slope + 180))
    c.angle((0, 17), 180, slope + 180, 14, "$alpha$", outside=True)


@drawing("Half of a boiler shell, one rivet pitch long, as a free body: two cut edges balance the pressure.")
def boiler_shell_free_body(c: Surface, force: Shown) -> None:
    c.part([*ring((0, 0), 20, 0, 180), *ring((0, 0), 18, 180, 0)], fill=Pen.LIGHT)
    for angle in range(15, 180, 25):
        c.arrow(polar((0, 0), 13, angle), polar((0, 0), 18, angle))
    c.label((0, 8), "$p$")
    for x in (-19, 19):
        c.force((x, 0), DOWN, symbol_of(force, "F"), 10, pull=True)
    c.hdim((-18, 0), (18, 0), -5, "$D$")
    c.label((24, 8), Phrase("length: one pitch $t$"), "e")


@drawing("A flat bar cut through its first row of holes, as a free body: the metal between them carries the pull.")
def net_section_free_body(c: Surface, holes: Shown | None = None) -> None:
    count = c.drawn_count(holes.value, 1, 4) if holes else 1
    half, radius = 12, 5 / (count + 1)
    centres = [half * ((2 * index + 1) / count - 1) for index in range(count)]
    edge = [point for y in centres for point in ring((0, y), radius, 270, 90)]
    c.part([(0, -half), *edge, (0, half), *wave((-30, half), (-30, -half))], fill=Pen.LIGHT)
    c.force((-30, 0), LEFT, "$F$", 12, pull=True)
    ends = [-half, *(y + side * radius for y in centres for side in (-1, 1)), half]
    for low, high in zip(ends[::2], ends[1::2], strict=True):
        c.pressure((6, low + 0.5), (6, high - 0.5), RIGHT, 6, 2.5)
    c.label((7, 0), "$sigma$", "e")
    c.vdim((8, -half), (8, half), 17, "$b$", level=True)


@drawing("A pulled tube cut at its weld, as a free body: the stress on the ring balances the force.")
def cut_tube_free_body(c: Surface, force: Shown) -> None:
    c.part(box(-34, -6, 0, 6), pen=Pen.MEDIUM)
    for side in (-1, 1):
        c.part(box(-34, side * 6, 0, side * 10), hatch=45)
        c.pressure((6, side * 6.5), (6, side * 9.5), RIGHT, 6, 3)
        c.label((6, side * 8), "$sigma$", "e")
    c.force((-34, 0), LEFT, symbol_of(force, "F"), 12, pull=True)
    c.centre_line((-31, 0), (0, 0))
    c.vdim((11, -8), (11, 8), 17, ("$D$", " − ", "$s$"), level=True)


@drawing("The loads that a bracket puts on the weld round its tube, and the stresses at the worst corner.")
def tube_weld_free_body(c: Surface) -> None:
    c.line(*box(-11, -15, 11, 15), pen=Pen.HEAVY, closed=True)
    c.dot((0, 0))
    c.force((0, 0), DOWN, "$P$", 9, pull=True)
    c.moment((0, 0), ("$P$", " ", "$L_2$"), radius=6, sweep=160)
    c.force((-11, 0), RIGHT, None, 9)
    # A second head marks a moment's vector.
    c.arrow((-20, 0), (-13.5, 0), Pen.OUTLINE, 2.6)
    c.label((-21, 0), [Phrase("bending moment"), ("$P$", " ", "$L_1$")], "w")
    with c.at((52, 0)):
        c.line(*box(-11, -15, 11, 15), pen=Pen.THIN, closed=True)
        c.force((-11, 15), LEFT, "$tau_x$", 11, pull=True)
        c.force((-11, 15), DOWN, ("$tau_y$", " + ", "$tau_P$"), 12, pull=True, side="w")
        c.disc((-11, 15), 1.4)
        c.dot((-11, 15))
        c.label((-9, 16), Phrase("$tau_M$, out of the plane"), "ne")
