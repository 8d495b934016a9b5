"""A flange coupling and the joints between a shaft and its hub."""

from examsmith.figures.kit import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Pen,
    Phrase,
    Point,
    Shown,
    Surface,
    box,
    drawing,
    flip_y,
    named,
    polar,
    proportion,
    ring,
    symbol_of,
)


@drawing("A rigid flange coupling in section, and its bolt circle.")
def bolted_flange_coupling(c: Surface, shaft: Shown, bolt_circle: Shown, thickness: Shown, count: Shown) -> None:
    r, pitch, rim = 6, 17, 23
    for side, hatch in ((-1, 45), (1, -45)):
        c.shaft((side * 32, 0), (0, 0), 2 * r, broken="a")
        half = [(0, r), (0, rim), (side * 6, rim), (side * 6, 11), (side * 21, 11), (side * 21, r)]
        c.part(half, flip_y(half), hatch=hatch)
    for y in (pitch, -pitch):
        c.bolt((-6, y), (11, y), 4, threaded=5)
        c.nut((6, y), RIGHT, 4)
        c.centre_line((-9, y), (11, y), 1.5)
    c.hdim((0, rim), (6, rim), rim + 5, named(thickness, "t"))
    c.vdim((-28, -r), (-28, r), -39, named(shaft, "d"), level=True)
    with c.at((64, 0)):
        c.disc((0, 0), rim)
        c.circle((0, 0), 11)
        c.disc((0, 0), r, hatch=45)
        c.circle((0, 0), pitch, Pen.CENTRE)
        bolts = c.drawn_count(count.value, 2, 16)
        for index in range(bolts):
            c.bolt_head(polar((0, 0), pitch, 90 + 360 * index / bolts), 3.6)
        c.centre_cross((0, 0), rim)
        c.vdim((4, -pitch), (4, pitch), rim + 8, named(bolt_circle, "D_k"))


@drawing("A torque and the equal tangential forces that balance it on a circle.")
def torque_on_pitch_circle(
    c: Surface, torque: Shown, diameter: Shown, count: Shown, force: Shown | None = None
) -> None:
    r, forces = 15, c.drawn_count(count.value, 2, 16)
    c.disc((0, 0), r + 2, fill=Pen.LIGHT)
    c.circle((0, 0), r, Pen.CENTRE)
    for index in range(forces):
        angle = 90 + 360 * index / forces
        c.dot(polar((0, 0), r, angle), 0.8)
        c.force(polar((0, 0), r, angle), angle - 90, length=10, pull=True)
    c.leader((7, r), (13, r + 6), force or "$F$ / $z$", end="")
    c.moment((0, 0), radius=6, sweep=240)
    c.leader((-6, 0), (-22, 9), named(torque, "T"), end="")
    c.hdim((-r, 0), (r, 0), -26, named(diameter, "D"))


@drawing("A hub in section, pressed or bonded on a solid shaft.")
def hub_on_shaft(
    c: Surface,
    diameter: Shown,
    length: Shown,
    outer: Shown | None = None,
    torque: Shown | None = None,
    force: Shown | None = None,
    bonded: Shown | None = None,
) -> None:
    r, end = 9, proportion(length.value, diameter.value, 22, 20, 32)
    rim = proportion(outer.value, diameter.value, r, 13, 21) if outer else 17
    c.shaft((-16, 0), (end + 24, 0), 2 * r, broken="a")
    wall = box(0, r, end, rim)
    c.part(wall, flip_y(wall), hatch=45)
    if bonded and bonded.value:
        for side in (-1, 1):
            c.solid(*box(0, side * r, end, side * (r + 0.9)))
        c.leader((2, r + 0.5), (-7, rim + 2), Phrase("adhesive"))
    c.hdim((0, -rim), (end, -rim), -rim - 8, named(length, "l"))
    c.vdim((-13, -r), (-13, r), -23, named(diameter, "d"), level=True)
    c.vdim((end, -rim), (end, rim), end + 33, outer, level=True)
    if torque:
        c.torque((end + 16, 0), None, radius=13)
        c.label((end + 12, 14), torque, "ne")
    if force:
        c.force((end + 24, 0), RIGHT, force, pull=True)


@drawing("The section of a shaft under a uniform pressure, whose friction balances the torque.")
def shaft_held_by_friction(c: Surface, torque: Shown) -> None:
    r = 14
    c.disc((0, 0), r, fill=Pen.LIGHT)
    c.radial_pressure((0, 0), r, outward=False, length=6)
    for angle in range(15, 360, 30):
        c.arrow(polar((0, 0), r + 1.6, angle + 9), polar((0, 0), r + 1.6, angle - 9), head=1.6)
    c.moment((0, 0), radius=6, sweep=240)
    c.label((0, 0), ("$S$ ", symbol_of(torque, "T")))
    c.label((r + 6, 0), "$p$", "e")
    c.leader(polar((0, 0), r + 1.6, 45), (20, 19), "$mu$ $p$", end="")


@drawing("The two shear stresses on a bonded cylindrical surface, and their resultant.")
def bond_shear_stresses(c: Surface, torque: Shown) -> None:
    c.shaft((-14, 0), (50, 0), 34, broken="a")
    c.part(box(0, -17, 40, 17), fill=Pen.LIGHT)
    c.force((26, -8), LEFT, "$tau_a$", 14, pull=True, side="s")
    c.force((26, -8), UP, "$tau_t$", 17, pull=True, side="e")
    c.arrow((26, -8), (12, 9), Pen.OUTLINE, 3)
    c.hidden((12, -8), (12, 9), (26, 9))
    c.label((12, 9), "$tau$", "nw")
    c.force((50, 0), RIGHT, "$F_a$", pull=True)
    c.torque((47, 0), symbol_of(torque, "T"), radius=21)


def _clamp_half(r: float, wall: float, lug: float) -> list[Point]:
    """The upper half of a two-piece hub with its lugs."""
    return [(-lug, 0.7), (-lug, 6), *ring((0, 0), r + wall, 156, 24), (lug, 6), (lug, 0.7), *ring((0, 0), r, 4, 176)]


@drawing("A lever on a shaft, held by a two-piece clamp hub.")
def clamp_hub_with_lever(c: Surface, diameter: Shown, arm: Shown, force: Shown) -> None:
    r, end = 9, 80
    half = _clamp_half(r, 6, 25)
    c.part(flip_y(half))
    c.part(half)
    c.part([(25, 0.7), (25, 6), (end + 3, 4.5), (end + 3, 0.7)])
    c.shade(box(24.5, 1, 25.5, 5.7), fill=Pen.WHITE)
    c.disc((0, 0), r, hatch=45)
    for x in (-19.5, 19.5):
        c.bar((x, -0.7), (x, 0.7), 4)
        c.thread((x, -6), (x, -11), 4)
        c.hexagon((x, 6), UP, 4, 2.6)
        c.nut((x, -6), DOWN, 4)
        c.centre_line((x, -11), (x, 9), 1.5)
    c.centre_cross((0, 0), 15)
    c.force((end, 4.6), DOWN, named(force, "F"), 14)
    c.hdim((0, -15), (end, 0.7), -23, named(arm, "L"))
    c.diameter((0, 0), r, named(diameter, "d"), 120, 13)


@drawing("One half of a clamp hub as a free body, under the bolts' forces and the shaft's pressure.")
def clamp_hub_half(c: Surface, preload: Shown, pressure: Shown) -> None:
    r = 12
    c.part(_clamp_half(r, 4, 26), fill=Pen.LIGHT)
    for angle in range(15, 180, 25):
        c.arrow(polar((0, 0), r - 5, angle), polar((0, 0), r, angle), head=1.6)
    for x in (-21, 21):
        c.force((x, 6), DOWN, ("$z$ ", symbol_of(preload, "F_0"), " / 2"), 13)
    c.label((0, 0), named(pressure, "p"), "s")
    c.hdim((-r, -4), (r, -4), -11, "$d$")


@drawing("A straight-sided spline in its hub, in cross-section and in side view.")
def straight_sided_spline(c: Surface, minor: Shown, major: Shown, length: Shown, count: Shown) -> None:
    root, tip, rim, splines = 11.5, 14.5, 21, c.drawn_count(count.value, 4, 20)
    pitch = 360 / splines
    outline: list[Point] = []
    for index in range(splines):
        middle, half = index * pitch, pitch / 4
        outline += ring((0, 0), tip, middle - half * root / tip, middle + half * root / tip)
        outline += ring((0, 0), root, middle + half, middle + pitch - half)
    c.disc((0, 0), rim, hatch=-45)
    c.part(outline, hatch=45, spacing=2.2)
    c.centre_cross((0, 0), rim)
    c.vdim((0, -tip), (0, tip), -rim - 6, named(major, "D"))
    with c.at((46, 0)):
        c.shaft((-12, 0), (44, 0), 2 * tip, broken="a")
        for y in (-root, root):
            c.thin((-11, y), (44, y))
        wall = box(0, tip, 30, rim)
        c.part(wall, flip_y(wall), hatch=-45)
        c.hdim((0, -rim), (30, -rim), -rim - 8, named(length, "l"))
        c.vdim((44, -root), (44, root), 52, named(minor, "d"), level=True)
