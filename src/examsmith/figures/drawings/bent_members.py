"""Particular members in bending: timber and crane beams, a shaft under a pulley, a leaf spring."""

import math

from examsmith.figures.drawings.beams import loaded_beam
from examsmith.figures.kit import (
    DOWN,
    UP,
    Pen,
    Phrase,
    Shown,
    Surface,
    bare,
    box,
    clamp,
    drawing,
    flip_x,
    flip_y,
    named,
    polar,
    proportion,
)


@drawing("A cantilever with a force at its end, and its rectangular section on edge and laid flat.")
def cantilever_on_edge_or_flat(c: Surface, length: Shown, width: Shown, height: Shown) -> None:
    c.part(box(0, -2, 60, 2), fill=Pen.LIGHT)
    c.fixed((0, 0))
    c.force((60, 2), DOWN, "$F$")
    c.hdim((0, -7.5), (60, -3), -13, named(length, "L"))
    h, b = 8.0, proportion(width.value, height.value, 8, 3, 6)
    c.part(box(80 - b, -h, 80 + b, h), hatch=45)
    c.hdim((80 - b, -h), (80 + b, -h), -h - 7, named(width, "b"))
    c.vdim((80 + b, -h), (80 + b, h), 84 + b, named(height, "h"), level=True)
    c.label((80, h + 2), Phrase("1: on edge"), "n")
    c.part(box(126 - h, -b, 126 + h, b), hatch=45)
    c.label((126, h + 2), Phrase("2: flat"), "n")


@drawing("A crane bridge of two I beams side by side, with its load at midspan.")
def twin_girder_bridge(c: Surface, span: Shown, force: Shown, profile: Shown) -> None:
    left, middle = span.like(0), span.like(span.value / 2)
    loaded_beam(c, span, (middle, middle), pins=(left,), rollers=(span,), forces=(force,), forces_at=(middle,))
    quarter = [(3.6, 8), (3.6, 7.1), (0.5, 6.6)]
    half = quarter + flip_y(quarter)
    for x in (124, 136):
        with c.at((x, 0)):
            c.part(half + flip_x(half), fill=Pen.GREY, pen=Pen.MEDIUM)
    c.label((130, -10), ("2 × ", bare(profile)), "s")


@drawing("A shaft on two bearings with a pulley at midspan, whose weight and belt pull act downward.")
def midspan_pulley(c: Surface, span: Shown, diameter: Shown, weight: Shown, belt_pull: Shown) -> None:
    r = 2.5
    c.shaft((-3, 0), (103, 0), 2 * r)
    c.part(box(44, -4.5, 56, 4.5))
    c.part(box(46, -11, 54, 11), fill=Pen.LIGHT)
    c.pin((0, -r))
    c.roller((100, -r))
    c.label((-5, -6), "A", "w")
    c.label((105, -6), "B", "e")
    c.force((50, 11), DOWN, named(weight, "G"), 8, side="e")
    c.force((50, -11), DOWN, None, 8, pull=True)
    c.label((50, -16), named(belt_pull, "F"), "e", 2)
    c.leader((76, r), (80, r + 6), named(diameter, "d"))
    c.hdim((0, -9.5), (50, -20), -24, ("$L$", "/2"))
    c.hdim((0, -9.5), (100, -9.5), -31, named(span, "L"))


@drawing("A leaf spring clamped at its middle, with one eye pinned to the frame and the other on a shackle.")
def shackled_leaf_spring(c: Surface, half_length: Shown, camber: Shown, angle: Shown, leaves: Shown) -> None:
    half, rise, leaf, link = 52.0, 11.0, 1.1, 17.0
    tilt = clamp(math.degrees(angle.value), 20, 38)
    count = c.drawn_count(leaves.value, 1, 14)
    for index in range(count):
        reach = half * (1 - index / (count + 0.6))
        upper = [(x, rise * (x / half) ** 2 - index * leaf) for x in (reach * step / 10 for step in range(-10, 11))]
        c.part([*upper, *((x, y - leaf) for x, y in reversed(upper))], pen=Pen.MEDIUM)
    bottom = -count * leaf - 1
    c.part(box(-2.5, bottom, 2.5, 1), fill=Pen.GREY)
    c.force((0, bottom), UP, "2$F$", 9, side="e")
    pinned_eye, shackled_eye = (-half, rise + 1), (half, rise + 1)
    hanger = polar(shackled_eye, link, 90 + tilt)
    frame = hanger[1] + 4.5
    c.disc(pinned_eye, 2.2)
    c.disc(shackled_eye, 2.2)
    c.part([(-half - 1.3, rise), (-half + 1.3, rise), (-half + 7, frame), (-half - 7, frame)], fill=Pen.LIGHT)
    c.bar(shackled_eye, hanger, 1.6, Pen.LIGHT)
    c.part([hanger, (hanger[0] + 2.7, frame), (hanger[0] - 2.7, frame)], pen=Pen.MEDIUM)
    c.ground((half + 4, frame), (-half - 10, frame))
    for point in (pinned_eye, shackled_eye, hanger):
        c.hinge(point)
    c.label((0, frame), Phrase("frame"), "s")
    c.thin((half, rise + 4), (half, rise + link))
    c.angle((half, rise + 1), 90 + tilt, 90, 13, named(angle, "alpha"), outside=True)
    c.hdim((0, bottom - 10), (half, rise - 2), bottom - 15, named(half_length, "L"))
    c.vdim((-3, 0), (-half - 3, rise + 1), -half - 8, named(camber, "a"), level=True)
    c.leader((-18, rise * (18 / half) ** 2 - 0.66 * count * leaf), (-24, bottom - 4), named(leaves, "n"))
