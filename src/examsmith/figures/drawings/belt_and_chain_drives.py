"""Belt drives and chain drives."""

import math

from examsmith.figures.kit import (
    LEFT,
    RIGHT,
    Pen,
    Phrase,
    Point,
    Shown,
    Surface,
    Text,
    divide,
    drawing,
    flip_x,
    named,
    polar,
    proportion,
    ring,
)

LARGE, APART = 19.0, 62.0
TORQUE = Phrase("$T$", context="torque")


def _wheels(c: Surface, r: float, names: tuple[Text, Text], distance: Text, speed: Shown) -> list[Point]:
    """Draw the centres and the labels of a drive, and return the path of its belt or chain."""
    leave = math.degrees(math.acos((r - LARGE) / APART))
    c.centre_line((-r, 0), (APART + LARGE, 0))
    for x, radius in ((0, r), (APART, LARGE)):
        c.centre_line((x, -radius), (x, radius))
        c.circle((x, 0), 1.8)
    c.leader(polar((0, 0), r, 215), polar((0, 0), r + 7, 215), names[0])
    c.leader(polar((APART, 0), LARGE, 45), polar((APART, 0), LARGE + 6, 45), names[1])
    c.moment((0, 0), named(speed, "n_1"), clockwise=True, radius=r + 4, facing=135, sweep=60, pen=Pen.THIN)
    c.hdim((0, -r - 2), (APART, -LARGE - 2), -LARGE - 8, distance)
    return [*ring((0, 0), r, leave, 360 - leave), *ring((APART, 0), LARGE, -leave, leave)]


@drawing("An open belt on a small driving pulley and a large driven one.")
def open_belt_drive(c: Surface, small: Shown, large: Shown, distance: Shown, speed: Shown) -> None:
    r = proportion(small.value, large.value, LARGE, 7, 13)
    c.disc((0, 0), r, fill=Pen.LIGHT)
    c.disc((APART, 0), LARGE, fill=Pen.LIGHT)
    path = _wheels(c, r, (named(small, "d_1"), named(large, "d_2")), named(distance, "a"), speed)
    c.line(*path, pen=Pen.HEAVY, closed=True)


@drawing("A V-belt drive, and the section of one belt in its groove.")
def v_belt_drive(c: Surface, small: Shown, large: Shown, distance: Shown, speed: Shown) -> None:
    open_belt_drive(c, small, large, distance, speed)
    with c.at((APART + LARGE + 20, -6)):
        half = [(0, -13), (9, -13), (9, 0), (5, 0), (2, -9), (0, -9)]
        c.part(half[1:-1] + flip_x(half[1:-1]), hatch=45)
        c.part([(-5, 0), (5, 0), (2.8, -6.6), (-2.8, -6.6)], fill=Pen.GREY)
        c.centre_line((-9, -2), (9, -2))


@drawing("A roller chain on two sprockets, and three of its links.")
def roller_chain_drive(c: Surface, small: Shown, large: Shown, pitch: Shown, speed: Shown) -> None:
    r = proportion(small.value, large.value, LARGE, 7, 13)
    for x, radius in ((0, r), (APART, LARGE)):
        corners = 4 * round(2 * radius)
        c.part(
            [polar((x, 0), radius + (0.9 if i % 4 < 2 else -0.9), 360 * i / corners) for i in range(corners)],
            fill=Pen.LIGHT,
            pen=Pen.THIN,
        )
    path = _wheels(c, r, (named(small, "z_1"), named(large, "z_2")), "$a$", speed)
    c.line(*path, pen=Pen.MEDIUM, closed=True)
    for side in (1, -1):
        leave = side * math.degrees(math.acos((r - LARGE) / APART))
        for roller in divide(polar((0, 0), r, leave), polar((APART, 0), LARGE, leave), 3.1):
            c.disc(roller, 0.7)
    with c.at((APART + LARGE + 9, -10)):
        for x, fill in ((0, Pen.LIGHT), (16, Pen.LIGHT), (8, Pen.WHITE)):
            c.part([*ring((x, 0), 3, 50, 310), *ring((x + 8, 0), 3, -130, 130)], fill=fill)
        for x in (0, 8, 16, 24):
            c.circle((x, 0), 1)
        c.hdim((8, 0), (16, 0), 7, "")
        c.label((12, 9), named(pitch, "p"), "n")


@drawing("The free-body diagram of a driving pulley with the two sides of its belt.")
def pulley_free_body(c: Surface, wrap: Shown) -> None:
    slope = 90 - math.degrees(wrap.value) / 2
    c.disc((0, 0), 14)
    c.arc((0, 0), 14, 90 + slope, 270 - slope, Pen.HEAVY)
    for side, name in ((1, "$F_2$"), (-1, "$F_1$")):
        leave = polar((0, 0), 14, side * (90 + slope))
        c.thin((0, 0), leave)
        c.force(leave, side * slope, name, 21 - 6 * side, pull=True)
    c.force((0, 0), LEFT - slope / 2, "$F_s$", 24, pull=True)
    c.arc((0, 0), 5, 90 + slope, 270 - slope, Pen.THIN)
    c.label(polar((0, 0), 8, 145), "$beta$")
    c.moment((0, 0), TORQUE, clockwise=True, radius=7, facing=RIGHT, sweep=120)


@drawing("The free-body diagram of a driving sprocket.")
def sprocket_free_body(c: Surface, force: Shown) -> None:
    c.part(ring((0, 0), 13, -90, 270, 30)[:-1])
    for roller in ring((0, 0), 13, 90, 270, 30):
        c.disc(roller, 1.2)
    c.force((0, -13), RIGHT, named(force, "F_t"), 22, pull=True)
    c.force((0, 0), LEFT, "$F_t$", 22, pull=True)
    c.dot((0, 0))
    c.moment((0, 0), TORQUE, clockwise=True, radius=6, facing=RIGHT, sweep=140)
