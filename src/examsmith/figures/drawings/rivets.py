"""Riveted joints and boiler seams."""

from examsmith.figures.kit import (
    LEFT,
    RIGHT,
    Pen,
    Phrase,
    Point,
    Shown,
    Surface,
    Text,
    box,
    drawing,
    flip_y,
    named,
    ring,
)

PLATE, SHANK, HEAD = 3.0, 1.8, 3.0  # a plate's thickness, and the radii of a rivet
ROW_GAP, PITCH = 10.0, 16.0


def _rivet(c: Surface, x: float, grip: float) -> None:
    """Draw a rivet from the side, through plates that reach `grip` above and below the axis."""
    dome = [(x + dx, grip + 0.7 * dy) for dx, dy in ring((0, 0), HEAD, 180, 0, 15)]
    half = [(x - SHANK, grip), *dome, (x + SHANK, grip)]
    c.part(half + flip_y(half))
    c.centre_line((x, -grip - 2), (x, grip + 2), 1.2)


def _head(c: Surface, centre: Point) -> None:
    """Draw a rivet's head from above."""
    c.circle(centre, HEAD, Pen.MEDIUM)
    c.centre_cross(centre, HEAD - 1)


def _lap_section(c: Surface, rows: list[float], thickness: Text, diameter: Text) -> None:
    """Draw a section of two lapped plates, with a rivet in each row."""
    left, right = rows[0] - 6, rows[-1] + 6
    c.part(box(left - 16, 0, right, PLATE), hatch=45, spacing=1.2)
    c.part(box(left, -PLATE, right + 16, 0), hatch=-45, spacing=1.2)
    for x in rows:
        _rivet(c, x, PLATE)
    c.leader((left - 6, PLATE), (left - 9, PLATE + 5), thickness)
    c.leader((rows[-1] + SHANK, 1.5), (right + 3, PLATE + 5), diameter)


def _boiler(c: Surface, diameter: Shown, pressure: Shown) -> None:
    """Draw the shell from its end, with the seam marked."""
    with c.at((-62, -20)):
        c.part(ring((0, 0), 19)[:-1], ring((0, 0), 17.8)[:-1], fill=Pen.GREY, pen=Pen.MEDIUM)
        c.radial_pressure((0, 0), 17.8)
        c.label((0, 0), named(pressure, "p"))
        c.solid(*ring((0, 0), 20, 38, 52), *ring((0, 0), 17.8, 52, 38))
        c.leader((14, 14), (12, 22), Phrase("seam"))
        c.hdim((-17.8, 0), (17.8, 0), -26, named(diameter, "D"))


def _seam_plan(c: Surface, rows: list[float], staggered: list[bool], outer: float) -> None:
    """Draw a length of the seam from outside, with the pitch of its last row."""
    top, bottom = -12.0, -46.0
    for y in (top, bottom):
        c.break_line((-outer, y), (outer, y))
    for x, shifted in zip(rows, staggered, strict=True):
        for index in range(2):
            _head(c, (x, top - 5 - PITCH * (index + shifted / 2)))
    first = top - 5 - PITCH * staggered[-1] / 2
    c.vdim((rows[-1] + 4, first - PITCH), (rows[-1] + 4, first), rows[-1] + 11, "$t$", level=True)


@drawing("A boiler shell and its lengthwise lap seam with two rows of rivets.")
def boiler_lap_seam(c: Surface, diameter: Shown, pressure: Shown, thickness: Shown | None = None) -> None:
    rows = [-ROW_GAP / 2, ROW_GAP / 2]
    _boiler(c, diameter, pressure)
    _lap_section(c, rows, named(thickness, "s"), "$d$")
    _seam_plan(c, rows, [False, True], 27)
    c.line((11, -12), (11, -46))
    c.hidden((-11, -12), (-11, -46))


@drawing("A boiler shell and its lengthwise butt seam, with two straps and two rows of rivets on each side.")
def boiler_butt_seam(c: Surface, diameter: Shown, pressure: Shown, thickness: Shown | None = None) -> None:
    rows, strap, outer = [-15.0, -6.0, 6.0, 15.0], 21, 32
    _boiler(c, diameter, pressure)
    for side in (1, -1):
        c.part(box(0, -PLATE / 2, side * outer, PLATE / 2), hatch=45, spacing=1.2)
        c.part(box(-strap, side * PLATE / 2, strap, side * 3.7), hatch=-45, spacing=1.2)
        c.line((side * strap, -12), (side * strap, -46))
    for x in rows:
        _rivet(c, x, 3.7)
    c.leader((27, PLATE / 2), (31, 7), named(thickness, "s"))
    c.leader((rows[0] - SHANK, 0), (-25, 8), "$d$")
    _seam_plan(c, rows, [True, False, False, True], outer)
    c.hidden((0, -12), (0, -46))


@drawing("Two flat bars lapped and joined by two rows of rivets, in section and from above.")
def riveted_lap_joint(c: Surface, width: Shown, thickness: Shown, diameter: Shown, rivets_in_row: Shown) -> None:
    count, rows = c.drawn_count(rivets_in_row.value, 1, 6), [-7.0, 7.0]
    _lap_section(c, rows, named(thickness, "s"), named(diameter, "d"))
    c.force((-29, PLATE / 2), LEFT, "$F$", pull=True)
    c.force((29, -PLATE / 2), RIGHT, "$F$", pull=True)
    top, bottom = -11.0, -13.0 - 10 * count
    c.part(box(-13, bottom, 29, top))
    c.part(box(-29, bottom, 13, top))
    c.hidden((-13, top), (-13, bottom))
    for x in rows:
        for index in range(count):
            _head(c, (x, top - 6 - 10 * index))
    c.vdim((29, bottom), (29, top), 35, named(width, "b"), level=True)
