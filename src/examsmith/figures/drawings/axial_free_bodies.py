"""Free-body diagrams for the keys of problems on tension, compression and internal pressure."""

import math

from examsmith.figures.kit import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Pen,
    Shown,
    Surface,
    Text,
    box,
    divide,
    drawing,
    polar,
    proportion,
    ring,
    symbol_of,
)


def _cut_bar(c: Surface, force: Shown, stress: Shown, pulled: bool) -> None:
    """Draw the piece to the left of a cut, with the force on its end and the stress on the cut."""
    c.part(box(0, -4, 28, 4), fill=Pen.LIGHT)
    c.force((0, 0), LEFT if pulled else RIGHT, symbol_of(force, "F"), 12, pull=pulled)
    c.pressure(*(((34, -4), (34, 4), RIGHT) if pulled else ((28, -4), (28, 4), LEFT)), length=6, spacing=2)
    c.thin((34, -4), (34, 4))
    c.label((34, 0), symbol_of(stress, "sigma"), "e", 2)


@drawing("The free-body diagram of a cut bar in tension: the even stress on the cut balances the pull.")
def pulled_bar_free_body(c: Surface, force: Shown, stress: Shown) -> None:
    _cut_bar(c, force, stress, pulled=True)


@drawing("The free-body diagram of a cut bar in compression: the even stress on the cut balances the push.")
def pressed_bar_free_body(c: Surface, force: Shown, stress: Shown) -> None:
    _cut_bar(c, force, stress, pulled=False)


def _hanging_length(c: Surface, width: float, load: Shown, weight: Text, top: Text) -> None:
    """Draw a member cut at its top, under its end load and its own weight."""
    c.bar((0, 0), (0, 18), width, Pen.LIGHT)
    c.force((0, 18), UP, top, 8, pull=True, side="e")
    c.force((0, 0), DOWN, symbol_of(load, "F"), 7, pull=True, side="e")
    c.dot((0, 12))
    c.force((0, 12), DOWN, None, 8, pull=True)
    c.label((width / 2, 8), weight, "e", 2)
    c.vdim((-width / 2, 0), (-width / 2, 18), -9, "$L$", level=True)


@drawing("The free-body diagram of a hanging rope, cut at its top, with its load and its own weight.")
def hanging_rope_free_body(c: Surface, load: Shown, tension: Shown) -> None:
    _hanging_length(c, 3, load, "$q$$L$", symbol_of(tension, "F_max"))


@drawing("The free-body diagram of a hanging rod, cut at its top, with its load and its own weight.")
def hanging_rod_free_body(c: Surface, load: Shown, stress: Shown) -> None:
    _hanging_length(c, 4, load, "$gamma$$A$$L$", (symbol_of(stress, "sigma"), " $A$"))


@drawing("The free-body diagram of a sling's ring: the hook carries the weight, and two legs pull down.")
def sling_ring_free_body(c: Surface, weight: Shown, leg_force: Shown, angle: Shown) -> None:
    slope = proportion(angle.value, math.radians(30), 30, 28, 60)
    c.circle((0, 0), 2)
    c.force((0, 2), UP, symbol_of(weight, "G"), 10, pull=True, side="e")
    for leg in (DOWN - slope, DOWN + slope):
        c.force(polar((0, 0), 2, leg), leg, symbol_of(leg_force, "F"), 18, pull=True)
    c.centre_line((0, -2), (0, -19), 0)
    c.angle((0, 0), DOWN, DOWN + slope, 14, symbol_of(angle, "beta"))


@drawing("The free-body diagram of a bracket's joint: the load, the pull of the tie and the push of the strut.")
def bracket_joint_free_body(c: Surface, load: Shown, reach: Shown, height: Shown) -> None:
    c.force((0, 0), LEFT - math.degrees(math.atan2(height.value, reach.value)), "$F_AC$", 22, pull=True)
    c.force((-1.1, 0), RIGHT, "$F_BC$", 18)
    c.force((0, 0), DOWN, symbol_of(load, "F"), 11, pull=True, side="e")
    c.hinge((0, 0), 1.1)
    c.label((0, 0), "C", "ne", 2.5)


@drawing("The free-body diagram of a rigid beam that hangs from two rods.")
def hung_beam_free_body(c: Surface, force: Shown, span: Shown, position: Shown) -> None:
    x = proportion(position.value, span.value, 60, 12, 48)
    c.part(box(-2, -3, 62, 0), fill=Pen.LIGHT)
    c.force((0, 0), UP, "$F_1$", 9, pull=True, side="w")
    c.force((60, 0), UP, "$F_2$", 9, pull=True, side="e")
    c.force((x, 0), DOWN, symbol_of(force, "F"), 9, side="e")
    c.hdim((0, -3), (x, -3), -9, symbol_of(position, "x"))
    c.hdim((0, -3), (60, -3), -15, symbol_of(span, "l"))


@drawing("The free-body diagram of a body whose weight is shared by equal supports.")
def equal_supports_free_body(c: Surface, weight: Shown, supports: Shown) -> None:
    count = c.drawn_count(supports.value, 2, 8)
    total = symbol_of(weight, "G")
    c.part(box(-32, 0, 32, 11), fill=Pen.LIGHT)
    c.dot((0, 9))
    c.force((0, 9), DOWN, None, 7.5, pull=True)
    c.label((0, 5.5), total, "e", 2)
    for point in divide((-29, 0), (29, 0), 58 / (count - 1)):
        c.force(point, UP, None, 7)
    c.label((29, -5), (total, " / ", symbol_of(supports, "n")), "e", 2)


@drawing("The free-body diagram of a piston: the force in the rod balances the pressure on its face.")
def piston_free_body(c: Surface, pressure: Shown, force: Shown, bore: Shown) -> None:
    c.part(box(0, -8, 4, 8), fill=Pen.LIGHT)
    c.bar((4, 0), (20, 0), 3)
    c.pressure((0, -7), (0, 7), RIGHT, length=5, spacing=2.8)
    c.label((-5, 0), symbol_of(pressure, "p"), "w")
    c.force((20, 0), LEFT, symbol_of(force, "F"), 12)
    c.vdim((-1, -8), (-1, 8), -14, symbol_of(bore, "D"), level=True)


@drawing("The free-body diagram of half a cylinder: two cut walls balance the pressure on the diameter.")
def half_shell_free_body(c: Surface, pressure: Shown, diameter: Shown, stress: Shown | None = None) -> None:
    r, wall = 14, 2
    c.shade(ring((0, 0), r, 0, 180))
    c.part(ring((0, 0), r + wall, 0, 180) + ring((0, 0), r, 180, 0), hatch=45, spacing=0.9)
    c.thin((-r, 0), (r, 0))
    c.pressure((2 - r, 0), (r - 2, 0), UP, length=4)
    c.label((0, -4), symbol_of(pressure, "p"), "s")
    for x, side in ((-r - wall / 2, "w"), (r + wall / 2, "e")):
        c.force((x, 0), DOWN, symbol_of(stress, "sigma_t"), 8, pull=True, side=side)
    c.hdim((-r, -8), (r, -8), -14, symbol_of(diameter, "D"))


@drawing("The free-body diagram of a cylinder's closed end: the cut ring of wall balances the pressure on the bore.")
def closed_end_free_body(c: Surface, pressure: Shown, stress: Shown) -> None:
    r, wall = 9, 1.6
    inner, outer = (
        [(0, -radius), *((14 + 0.6 * x, y) for x, y in ring((0, 0), radius, -90, 90)), (0, radius)]
        for radius in (r, r + wall)
    )
    c.shade(inner)
    c.part(outer + inner[::-1], hatch=45, spacing=0.9)
    c.thin((0, -r), (0, r))
    c.pressure((0, 2 - r), (0, r - 2), RIGHT, length=4, spacing=2.8)
    c.label((-4, 0), symbol_of(pressure, "p"), "w")
    for y in (-r - wall / 2, r + wall / 2):
        c.force((0, y), LEFT, symbol_of(stress, "sigma_a"), 10, pull=True)
