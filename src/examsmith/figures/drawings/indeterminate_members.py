"""Bars, shafts and beams with one support more than statics needs, and their free bodies."""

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
    drawing,
    named,
    proportion,
    spread,
)
from examsmith.solver.methods.bending import moment_diagram

SPAN = 96.0


def _stepped(c: Surface, lengths: tuple[Shown, ...], diameters: tuple[Shown, ...]) -> tuple[float, list[float]]:
    """Draw the parts AC and CB, and return the place of C and the two radii."""
    step = spread([length.value for length in lengths], SPAN, 36)[1]
    radii = [proportion(d.value, max(d.value for d in diameters), 5.5, 3, 5.5) for d in diameters]
    c.part(box(0, -radii[0], step, radii[0]), fill=Pen.LIGHT)
    c.part(box(step, -radii[1], SPAN, radii[1]))
    for x, letter in ((2.5, "A"), (step - 5, "C"), (SPAN - 2.5, "B")):
        c.label((x, -8.5), letter)
    return step, radii


def _between_walls(c: Surface, lengths: tuple[Shown, ...], diameters: tuple[Shown, ...]) -> float:
    step, radii = _stepped(c, lengths, diameters)
    c.centre_line((0, 0), (SPAN, 0), 0)
    c.fixed((0, 0), LEFT, 22)
    c.fixed((SPAN, 0), RIGHT, 22)
    c.hdim((0, -11), (step, -10), -18, named(lengths[0], "L_1"))
    c.hdim((step, -10), (SPAN, -11), -18, named(lengths[1], "L_2"))
    c.leader((3, radii[0]), (5, 9), ("Ø ", named(diameters[0], "d_1")))
    c.leader((SPAN - 3, radii[1]), (SPAN - 5, 9), ("Ø ", named(diameters[1], "d_2")))
    return step


def _axial_load(c: Surface, step: float, label: Text) -> None:
    c.dot((step, 0), 0.7)
    c.force((step, 0), RIGHT, None, 14, pull=True)
    c.leader((step + 5, 0), (step + 5.5, -8.5), label, end="")


@drawing("A stepped round bar between two rigid walls, with an axial force at the step.")
def stepped_bar_between_walls(
    c: Surface, lengths: tuple[Shown, ...], diameters: tuple[Shown, ...], force: Shown
) -> None:
    _axial_load(c, _between_walls(c, lengths, diameters), named(force, "F"))


@drawing("The free body of a stepped bar: the force at the step, and the reactions of both walls against it.")
def stepped_bar_free_body(c: Surface, lengths: tuple[Shown, ...], diameters: tuple[Shown, ...], force: Shown) -> None:
    _axial_load(c, _stepped(c, lengths, diameters)[0], named(force, "F"))
    c.force((0, 0), LEFT, "$R_A$", pull=True)
    c.force((SPAN, 0), LEFT, "$R_B$")


@drawing("A stepped shaft built in at both ends, with a torque at the step.")
def stepped_shaft_between_walls(
    c: Surface, lengths: tuple[Shown, ...], diameters: tuple[Shown, ...], torque: Shown
) -> None:
    step = _between_walls(c, lengths, diameters)
    c.torque((step + 3, 0), None, RIGHT, 9)
    c.label((step + 3, 12), named(torque, "T"), "n")


@drawing("The free body of a stepped shaft: the torque at the step, and the torques of both walls against it.")
def stepped_shaft_free_body(
    c: Surface, lengths: tuple[Shown, ...], diameters: tuple[Shown, ...], torque: Shown
) -> None:
    step, _ = _stepped(c, lengths, diameters)
    c.centre_line((-8, 0), (SPAN + 8, 0))
    c.torque((step + 3, 0), named(torque, "T"), RIGHT, 9, "n")
    c.torque((-5, 0), "$T_A$", LEFT, 9, "n")
    c.torque((SPAN + 7, 0), "$T_B$", LEFT, 9, "n")


@drawing("A propped cantilever as the sum of two cantilevers: one under the loads, and one under the prop's force.")
def released_propped_cantilever(c: Surface, length: Shown, place: Shown) -> None:
    span = 52.0
    for x, sense, name in ((0, -1, "$delta_0$"), (82, 1, "$delta_R$")):
        with c.at((x, 0)):
            c.hidden(*((span * i / 12, sense * 3.5 * (i / 12) ** 2 * (3 - i / 12)) for i in range(13)))
            c.line((0, 0), (span, 0), pen=Pen.HEAVY)
            c.fixed((0, 0))
            c.vdim((span, 0), (span, sense * 7), span + 4, name, level=True)
    c.distributed((0, 0.4), (span, 0.4), None, (4.5, 4.5))
    c.label((span - 4, 5), "$q$", "n")
    c.force((span * place.value / length.value, 0.4), DOWN, "$F$", 12)
    c.label((70, 0), "+")
    c.force((82 + span, -0.4), UP, "$R_B$", 9)


@drawing("The free body of a propped cantilever, with the bending moment at the wall drawn in its positive sense.")
def propped_cantilever_free_body(c: Surface, length: Shown, place: Shown) -> None:
    c.part(box(0, -1, SPAN, 1), fill=Pen.LIGHT)
    c.distributed((0, 1), (SPAN, 1), None, (4.5, 4.5))
    c.label((SPAN - 10, 5.5), "$q$", "n")
    c.force((SPAN * place.value / length.value, 1), DOWN, "$F$")
    c.force((0, -1), UP, "$R_A$", 9)
    c.force((SPAN, -1), UP, "$R_B$", 9)
    c.moment((0, 0), "$M_A$", clockwise=True, radius=7, facing=LEFT, sweep=110)


@drawing("The bending moment diagram of a propped cantilever AB with a force at C, positive upward.")
def propped_cantilever_moments(c: Surface, beam: Shown, place: Shown, at_wall: Shown, at_force: Shown) -> None:
    outline, length = moment_diagram(beam.value), beam.value.L
    plot = c.plot((0, length), (at_wall.value, max(M for _, M in outline)), (SPAN, 28))
    plot.area(outline)
    plot.axes("$x$", "$M$")
    plot.curve(outline)
    plot.mark(0, at_wall.value, at_wall, "w")
    plot.mark(place.value, at_force.value)
    c.label((plot(place.value, 0)[0], 29), at_force, "n")
    plot.x_ticks((place.value, "C"), (length, "B"))
    c.label(plot(0, 0), "A", "w")
