"""Machine parts: threads after ISO 6410, bolts, nuts, shafts, welds and bars in space."""

import math

from examsmith.figures.geometry import (
    Point,
    between,
    box,
    direction,
    flip_y,
    oblique,
    on_paper,
    polar,
    ring,
    wave,
)
from examsmith.figures.lettering import Text
from examsmith.figures.marks import Pen
from examsmith.figures.sheet import Sheet, shared

# In nominal diameters.
HEAD_HEIGHT, NUT_HEIGHT, ACROSS_CORNERS, ROOT = 0.65, 0.8, 1.8, 0.78


class Parts(Sheet):
    @shared
    def bar(self, a: Point, b: Point, width: float, fill: Pen = Pen.WHITE) -> None:
        """A straight member."""
        with self.at(a, direction(a, b)):
            self.part(box(0, -width / 2, math.dist(a, b), width / 2), fill=fill)

    @shared
    def shaft(self, a: Point, b: Point, diameter: float, broken: str = "") -> None:
        """A round bar with its centre line. `broken` names the ends that are broken off: "a", "b" or "ab"."""
        length, r = math.dist(a, b), diameter / 2
        with self.at(a, direction(a, b)):
            self.part(box(0, -r, length, r))
            for name, x, outward in (("a", 0.0, 180), ("b", length, 0)):
                if name in broken:
                    self.round_break((x, 0), diameter, outward)
        self.centre_line(a, b, 2.5 + diameter / 8 * bool(broken))

    def round_section(self, centre: Point, radius: float, bore: float = 0) -> None:
        """The hatched section of a round bar, or of a tube with the inner radius `bore`."""
        self.disc(centre, radius, hatch=45)
        if bore:
            self.disc(centre, bore)
        self.centre_cross(centre, radius)

    @shared
    def round_break(self, centre: Point, diameter: float, outward: float) -> None:
        """Turns the square end of a round bar into the S of a broken one."""
        r, bulge = diameter / 2, diameter / 9
        with self.at(centre, outward):
            curve = wave((0, -r), (0, r), bulge)
            self.shade(box(-0.4, 0.2 - r, 0.4, r - 0.2), fill=Pen.WHITE)
            self.line(*curve[:7], pen=Pen.MEDIUM)
            self.part([*curve[6:], *((-x, y) for x, y in curve[:5:-1])], hatch=45, spacing=0.9, pen=Pen.MEDIUM)

    @shared
    def break_line(self, a: Point, b: Point) -> None:
        """A thin line with a zigzag, where a view is cut short."""
        half = math.dist(a, b) / 2
        with self.at(between(a, b), direction(a, b)):
            self.thin((-half - 1.5, 0), (-1, 0), (-0.5, 1.5), (0.5, -1.5), (1, 0), (half + 1.5, 0))

    @shared
    def thread(self, start: Point, tip: Point, diameter: float) -> None:
        """An external thread: thick crests, thin roots, a thick line where it starts and a chamfered tip."""
        length, r = math.dist(start, tip), diameter / 2
        root, chamfer = ROOT * r, length - (1 - ROOT) * r
        with self.at(start, direction(start, tip)):
            half = [(0, r), (chamfer, r), (length, root)]
            self.part(half + flip_y(half))
            self.line((chamfer, r), (chamfer, -r), pen=Pen.MEDIUM)
            for y in (root, -root):
                self.thin((0, y), (length, y))

    @shared
    def hexagon(self, seat: Point, angle: float, diameter: float, height: float) -> None:
        """A hexagon seen across its corners, rising from `seat` along `angle` and chamfered at the top."""
        r, low = ACROSS_CORNERS * diameter / 2, height - 0.12 * diameter
        with self.at(seat, angle):
            half = [(0, r), (low, r), (height, 0.8 * r)]
            self.part(half + flip_y(half))
            for y in (r / 2, -r / 2):
                self.line((0, y), (low, y), pen=Pen.MEDIUM)
            for y1, y2 in ((-r, -r / 2), (-r / 2, r / 2), (r / 2, r)):
                rises = ((low + (height - low) * (1 - (i / 3 - 1) ** 2), y1 + (y2 - y1) * i / 6) for i in range(7))
                self.thin(*rises)

    def nut(self, seat: Point, angle: float, diameter: float) -> None:
        self.hexagon(seat, angle, diameter, NUT_HEIGHT * diameter)

    @shared
    def bolt(self, seat: Point, tip: Point, diameter: float, threaded: float | None = None) -> None:
        """A hexagon bolt from the underside of its head to its tip. Draw it after the parts it passes through."""
        angle, length = direction(seat, tip), math.dist(seat, tip)
        start = polar(tip, -min(length, 2.5 * diameter if threaded is None else threaded), angle)
        self.bar(seat, start, diameter)
        self.thread(start, tip, diameter)
        self.hexagon(seat, angle + 180, diameter, HEAD_HEIGHT * diameter)

    @shared
    def bolt_head(self, centre: Point, diameter: float) -> None:
        """A hexagon head seen from above."""
        r = ACROSS_CORNERS * diameter / 2
        self.line(*ring(centre, r, step=60), pen=Pen.MEDIUM)
        self.circle(centre, r * math.sqrt(3) / 2, Pen.THIN)

    @shared
    def tapped_hole(self, mouth: Point, angle: float, diameter: float, depth: float) -> None:
        """A blind hole in a cut part, threaded to `depth` along `angle`."""
        r, drilled = diameter / 2, depth + 0.3 * diameter
        with self.at(mouth, angle):
            half = [(0, ROOT * r), (drilled, ROOT * r), (drilled + 0.6 * ROOT * r, 0)]
            self.part(half + flip_y(half))
            self.line((drilled, ROOT * r), (drilled, -ROOT * r))
            self.line((depth, r), (depth, -r))
            for y in (r, -r):
                self.thin((0, y), (depth, y))

    def fillet_weld(self, corner: Point, quadrant: float, leg: float = 2.5) -> None:
        """A fillet weld in section, between the directions `quadrant` and `quadrant` + 90."""
        self.solid(corner, polar(corner, leg, quadrant), polar(corner, leg, quadrant + 90))

    def weld_bead(self, a: Point, b: Point, width: float = 1.8) -> None:
        """A seam seen from above, as ripples on the left of the way from `a` to `b`."""
        length = math.dist(a, b)
        count = max(1, round(on_paper(length) / 0.9))
        with self.at(a, direction(a, b)):
            for x in (length * index / count for index in range(count)):
                self.thin((x, 0), (x + 0.4, 0.3 * width), (x + 0.4, 0.7 * width), (x, width))

    def weld_symbol(self, target: Point, elbow: Point, size: Text = None, all_round: bool = False) -> None:
        """The fillet weld symbol of ISO 2553, with the size before it."""
        length = self.width_of(size) + 8
        x, y = elbow[0] - (length if elbow[0] < target[0] else 0), elbow[1]
        self.thin(target, elbow)
        self.head(target, direction(elbow, target))
        self.thin((x, y), (x + length, y))
        self.line((x, y - 0.9), (x + length, y - 0.9), pen=Pen.HIDDEN)
        self.line((x + length - 4.8, y), (x + length - 4.8, y + 3), (x + length - 1.8, y), pen=Pen.MEDIUM)
        self.label((x + 2, y + 1.1), size, "ne", 0)
        if all_round:
            self.circle(elbow, 1, Pen.THIN)

    @shared
    def block(self, x: tuple[float, float], y: tuple[float, float], z: tuple[float, float]) -> None:
        """A cuboid in the projection of `oblique`, each range given from low to high. Draw far ones first."""
        self.part([oblique(x[i], y[1], z[k]) for i, k in ((0, 0), (1, 0), (1, 1), (0, 1))], fill=Pen.LIGHT)
        self.part([oblique(x[1], y[j], z[k]) for j, k in ((0, 0), (1, 0), (1, 1), (0, 1))], fill=Pen.GREY)
        self.part([oblique(px, py, z[1]) for px, py in box(x[0], y[0], x[1], y[1])])

    @shared
    def rod(self, far: Point, near: Point, diameter: float) -> None:
        """A round bar in space between two projected points, showing its end face at `near`."""
        length, r = math.dist(far, near), diameter / 2
        with self.at(far, direction(far, near)):
            face = [(0.45 * x, y) for x, y in ring((0, 0), r, 90, 450, 15)]
            self.part([*face[:13], *((x + length, y) for x, y in face[12:])])
            self.part([(x + length, y) for x, y in face], fill=Pen.LIGHT)
