"""Sections for transverse shear, for two materials and for thin-walled torsion."""

from examsmith.figures.kit import DOWN, UP, Pen, Phrase, Shown, Surface, box, drawing, flip_y, named, proportion


def _uniformly_loaded_span(c: Surface, span: Shown, load: Shown) -> None:
    """Draw the beam to the left of a section that stands at the origin."""
    with c.at((-112, 0)):
        c.part(box(0, -1.5, 60, 1.5), fill=Pen.LIGHT)
        c.pin((0, -1.5))
        c.roller((60, -1.5))
        c.distributed((0, 1.5), (60, 1.5), named(load, "q"))
        c.hdim((0, -8), (60, -8), -15, named(span, "L"))


def _plank_section(c: Surface, w: float) -> None:
    c.part(box(-w, -12, w, 12), hatch=-45)
    for side in (1, -1):
        c.part(box(-13, 12 * side, 13, 17 * side), hatch=45)


@drawing("A simply supported beam under a uniform load, and its I section of three planks nailed together.")
def nailed_plank_beam(
    c: Surface, span: Shown, load: Shown, width: Shown, flange: Shown, height: Shown, web: Shown
) -> None:
    _uniformly_loaded_span(c, span, load)
    w = proportion(web.value, width.value, 13, 2.6, 4)
    _plank_section(c, w)
    for side in (1, -1):
        c.solid((-0.4, 17 * side), (0.4, 17 * side), (0.4, 8 * side), (0, 6.5 * side), (-0.4, 8 * side))
        c.solid(*box(-1.2, 17 * side, 1.2, 17.6 * side))
    c.hdim((-13, 17), (13, 17), 22, named(width, "b"))
    c.vdim((-13, 12), (-13, 17), -18, named(flange, "t"), level=True)
    c.vdim((-13, -12), (-13, 12), -18, named(height, "h"), level=True)
    c.hdim((-w, -2), (w, -2), -2, named(web, "w"))


@drawing("The shear stress over the height of an I section: it jumps at the flanges and peaks at the neutral axis.")
def i_section_shear_stress(c: Surface, peak: Shown, joint: Shown, width: Shown, web: Shown) -> None:
    _plank_section(c, proportion(web.value, width.value, 13, 2.6, 4))
    x, top = 26.0, 28.0
    edge = top * joint.value / peak.value
    flange = [(x + edge * web.value / width.value * (17**2 - y**2) / (17**2 - 12**2), y) for y in range(17, 11, -1)]
    half = [*flange, *((x + top - (top - edge) * (y / 12) ** 2, y) for y in range(12, -1, -1))]
    c.part(half + flip_y(half), fill=Pen.LIGHT, pen=Pen.MEDIUM)
    c.centre_line((-13, 0), (x + top - 2.5, 0))
    c.label((x + top, 0), named(peak, "tau_max"), "e")
    c.label((x + edge, 12), named(joint, "tau"), "ne")


@drawing("A simply supported beam under a uniform load, and its timber section with a steel plate underneath.")
def steel_plated_timber(c: Surface, span: Shown, load: Shown, width: Shown, height: Shown, plate: Shown) -> None:
    _uniformly_loaded_span(c, span, load)
    b = proportion(width.value, height.value, 16, 8, 12)
    c.part(box(-b, -14, b, 18), hatch=45, spacing=2.4)
    c.part(box(-b, -16.2, b, -14), fill=Pen.GREY)
    c.hdim((-b, 18), (b, 18), 23, named(width, "b"))
    c.vdim((-b, -14), (-b, 18), -b - 5, named(height, "h"), level=True)
    c.leader((-b, -15.1), (-b - 5, -19), named(plate, "t"))
    c.leader((b - 3, 6), (b + 3, 10), Phrase("timber"), end="dot")
    c.leader((b - 3, -15.1), (b + 3, -10), Phrase("steel"), end="dot")


@drawing("A plated timber section transformed into timber, with its neutral axis and the true bending stresses.")
def transformed_timber_section(c: Surface, height: Shown, centroid: Shown, timber: Shown, steel: Shown) -> None:
    """`centroid` is measured up from the bottom. The stresses are magnitudes, and the steel's is not to scale."""
    axis, x = 32 * centroid.value / height.value, 66.0
    c.part(box(-7, 2.2, 7, 32), hatch=45, spacing=2.4)
    c.part(box(-28, 0, 28, 2.2), hatch=45, spacing=2.4)
    c.hdim((-28, 0), (28, 0), -7, "$n$ · $b$")
    c.vdim((-28, 0), (-12, axis), -33, centroid, level=True)
    slope = 9 / (32 - axis)
    outline = [(x, 32), (x - 9, 32), (x + slope * (axis - 2.2), 2.2), (x + 22 * (axis - 2.2) / axis, 2.2), (x + 22, 0)]
    c.part([*outline, (x, 0)], fill=Pen.LIGHT, pen=Pen.MEDIUM)
    c.centre_line((-10, axis), (x + 6, axis))
    c.label((x, 32), (timber, " (−)"), "n")
    c.label((x + 10, 0), (steel, " (+)"), "s")


def _box_section(c: Surface, width: Shown, height: Shown, wall: float) -> tuple[float, float]:
    """Draw a box whose side walls are `wall` thick on the paper, and return the half sides of its centre line."""
    b, h = 22.0, proportion(height.value, width.value, 22, 11, 18)
    c.part(box(-b - wall / 2, -h - 1.5, b + wall / 2, h + 1.5), fill=Pen.LIGHT)
    c.part(box(-b + wall / 2, -h + 1.5, b - wall / 2, h - 1.5))
    return b, h


@drawing("A thin-walled rectangular box section under a torque, dimensioned to the centre lines of its walls.")
def thin_walled_box(c: Surface, width: Shown, height: Shown, flange: Shown, web: Shown, torque: Shown) -> None:
    b, h = _box_section(c, width, height, 1.8)
    c.line(*box(-b, -h, b, h), pen=Pen.CENTRE, closed=True)
    c.hdim((-b, -h), (b, -h), -h - 9, named(width, "b"))
    c.vdim((-b, -h), (-b, h), -b - 7, named(height, "h"), level=True)
    c.leader((8, h + 1.5), (12, h + 6), named(flange, "t_1"))
    c.leader((b + 0.9, 2), (b + 6, 6), named(web, "t_2"))
    c.moment((0, -1), None, radius=6)
    c.label((0, -4), named(torque, "T"), "s")


@drawing("The shear flow that runs round a closed box section, equal in every wall, and the area that it encloses.")
def box_shear_flow(c: Surface, width: Shown, height: Shown, flow: Shown, area: Shown) -> None:
    b, h = _box_section(c, width, height, 2.4)
    for side in (1, -1):
        for x in (-13, 0, 13):
            c.arrow((x + 4 * side, h * side), (x - 4 * side, h * side), Pen.MEDIUM)
        for y in (-h / 2, h / 2):
            c.force((b * side, y + 4 * side), UP if side > 0 else DOWN, None, 8)
    c.label((0, 0), named(area, "A_m"))
    c.label((b + 2, 0), named(flow, "q"), "e")
