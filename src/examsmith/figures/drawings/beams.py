"""Any straight beam: its loading for a paper, and its shear and moment diagrams for a key."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, groupby, pairwise
from string import ascii_uppercase

from examsmith.errors import InputError
from examsmith.figures.geometry import Box
from examsmith.figures.kit import (
    DOWN,
    UP,
    Pen,
    Point,
    Shown,
    Surface,
    Text,
    bare,
    box,
    divide,
    drawing,
    spread,
    symbol_of,
)
from examsmith.solver.methods.beams import Beam, Couple, DistributedLoad, PointLoad
from examsmith.solver.methods.bending import moment_diagram, shear_diagram
from examsmith.translation import _

DEPTH = 1.1  # half the height of the drawn beam
LOAD_HEIGHT, TIER, COUPLE_RADIUS = 5.0, 10.0, 4.5
DIAGRAM_WIDTH, DIAGRAM_HEIGHT, DIAGRAM_GAP = 115.0, 18.0, 11.0
REACTION_LENGTH = 8.0
TEXT_HEIGHT, SHORTEST_GUIDE = 3.2, 1.0
SAME_PLACE = 1e-6  # as a share of the length

Several = tuple[Shown, ...]
_LineLoad = tuple[float, float, float, float, Text]  # a distributed load: its two ends, its size at each, its label


@dataclass(frozen=True)
class _Axis:
    """Where the places along a beam lie on the paper."""

    places: Sequence[float]
    stations: Sequence[float]

    def __call__(self, x: float) -> float:
        index = min(sum(place <= x for place in self.places[1:]), len(self.places) - 2)
        (a, b), (left, right) = self.places[index : index + 2], self.stations[index : index + 2]
        return round(left + (x - a) / (b - a) * (right - left), 3)


@dataclass
class _Loading:
    """What acts on a beam, at places on the paper. Loads count downward and couples clockwise."""

    width: float
    supports: list[tuple[float, str]]
    forces: list[tuple[float, float, Text]] = field(default_factory=list)
    couples: list[tuple[float, float, Text]] = field(default_factory=list)
    lines: list[_LineLoad] = field(default_factory=list)
    reactions: list[Text] = field(default_factory=list)  # their labels, if they are drawn in place of the supports

    def points(self) -> list[float]:
        """The supports, then the other ends and places of loads, each from the left: the order of their letters."""
        held = sorted(x for x, _kind in self.supports)
        loaded = {load[0] for load in (*self.forces, *self.couples)} | {x for line in self.lines for x in line[:2]}
        return [*held, *sorted({0, self.width, *loaded} - set(held))]


@dataclass
class _LabelPlacer:
    """Gives each label the first of several places that no line and no earlier label has taken."""

    c: Surface
    taken: list[Box] = field(default_factory=list)
    gaps: list[Box] = field(default_factory=list)  # where a guide line is left out

    def avoid(self, *points: Point) -> None:
        self.taken += [(x, y, x, y) for a, b in pairwise(points) for x, y in divide(a, b, 2)]

    def put(self, label: Text, centres: Iterable[Point]) -> Point:
        half, high = self.c.width_of(label) / 2 + 0.7, TEXT_HEIGHT / 2 + 0.4
        for x, y in centres:
            left, low, right, top = x - half, y - high, x + half, y + high
            if not any(a < right and u > left and b < top and v > low for a, b, u, v in self.taken):
                break
        self.taken.append((left, low, right, top))
        self.gaps.append((left, low, right, top))
        self.c.label((x, y + 0.2), label)
        return x, y

    def guide(self, x: float, top: float, bottom: float) -> None:
        """Draw a faint upright line, broken at the labels that have been put so far."""
        gaps = sorted(((high, low) for left, low, right, high in self.gaps if left <= x <= right), reverse=True)
        for high, low in [*gaps, (bottom, bottom)]:
            if top - (end := max(high, bottom)) > SHORTEST_GUIDE:
                self.c.line((x, top), (x, end), pen=Pen.GRID)
            top = min(top, low)

    def near(
        self, label: Text, point: Point, sense: float = 1, lean: float = 0, *, either: bool = False, level: bool = False
    ) -> Point:
        """Put a label above a point, or below it if `sense` is -1.

        With `either` it goes across the line sooner than far away.
        The label is centred, or goes to the side of `lean` where the point is one end of a jump.
        With `level` it is first tried at the point's own height, on the side where the line does not go on.
        """
        half = self.c.width_of(label) / 2 + 1
        shifts = (lean, 0, -lean) if lean else (0, 1, -1)
        rises = [sense * (2.6 + 1.3 * step) for step in range(12)]
        close = [(s, rise) for rise in (*rises[:2], -rises[0], -rises[1]) for s in ((lean,) if lean else shifts)]
        beside = [(-lean, rise) for rise in (0, 0.6, -0.6, 1.2, -1.2) if level]
        places = [*beside, *(close if either else ()), *((s, rise) for rise in rises for s in shifts)]
        return self.put(label, ((point[0] + s * half, point[1] + rise) for s, rise in places))


@drawing("A straight beam with its supports, loads and dimensions.")
def loaded_beam(
    c: Surface,
    length: Shown | None = None,
    lengths: tuple[Shown, ...] = (),
    pins: tuple[Shown, ...] = (),
    rollers: tuple[Shown, ...] = (),
    clamps: tuple[Shown, ...] = (),
    forces: tuple[Shown, ...] = (),
    forces_at: tuple[Shown, ...] = (),
    distributed: tuple[Shown, ...] = (),
    distributed_from: tuple[Shown, ...] = (),
    distributed_to: tuple[Shown, ...] = (),
    distributed_end: tuple[Shown, ...] = (),
    couples: tuple[Shown, ...] = (),
    couples_at: tuple[Shown, ...] = (),
    reactions: tuple[Shown, ...] = (),
) -> None:
    """With `reactions` it is a free body: a force for each support from the left, and a moment after a clamp's."""
    chain = [0.0, *accumulate(part.value for part in lengths)]
    total = length.value if length else chain[-1]
    if total <= 0 or any(part.value <= 0 for part in lengths):
        raise InputError(_("the beam needs a length above zero"), _("Give 'length', or its parts as 'lengths=[a, b]'."))
    _require_pairs("forces", forces, forces_at=forces_at)
    _require_pairs("couples", couples, couples_at=couples_at)
    ranges = {"distributed_from": distributed_from, "distributed_to": distributed_to}
    _require_pairs("distributed", distributed, distributed_end=distributed_end or distributed, **ranges)
    located = (*pins, *rollers, *clamps, *forces_at, *couples_at, *distributed_from, *distributed_to)
    least = max([18, *(c.width_of(part) + 3 for part in lengths)])
    at = _axis(total, [*chain, *(place.value for place in located)], 105, least)

    kinds = {"pin": pins, "roller": rollers, "clamp": clamps}
    loading = _Loading(at(total), [(at(x.value), kind) for kind, places in kinds.items() for x in places])
    loading.forces = [(at(x.value), *_size_and_label(load)) for load, x in zip(forces, forces_at, strict=True)]
    loading.couples = [(at(x.value), *_size_and_label(load)) for load, x in zip(couples, couples_at, strict=True)]
    for first, last, a, b in zip(distributed, distributed_end or distributed, *ranges.values(), strict=True):
        if a.value >= b.value:
            raise InputError(_("a distributed load must end to the right of its start"), _("Swap its two places."))
        (q_a, start), (q_b, end) = _size_and_label(first), _size_and_label(last)
        label = start if q_a == q_b or not q_b else (start, " … ", end) if q_a else end
        loading.lines.append((at(a.value), at(b.value), q_a, q_b, label))
    loading.reactions = [symbol_of(None, load.value) if isinstance(load.value, str) else load for load in reactions]
    if reactions and len(reactions) != (needed := len(loading.supports) + len(clamps)):
        raise InputError(
            _("'reactions' lists {count}, but these supports have {needed}", count=len(reactions), needed=needed),
            _("Name a force for each support from the left, and a moment after the force of a clamp."),
        )
    _draw_loading(c, loading)

    def foot(x: float) -> Point:
        return x, next((-7.5 if kind == "clamp" else -8 for place, kind in loading.supports if place == x), -DEPTH - 1)

    for part, (left, right) in zip(lengths, pairwise(map(at, chain)), strict=True):
        if c.width_of(part) + 2 < right - left:
            c.hdim(foot(left), foot(right), -14, part)
        else:
            c.hdim(foot(left), foot(right), -14, part.symbol or "")
            c.label(((left + right) / 2, -14.5), bare(part), "s")
    c.hdim(foot(0), foot(loading.width), -22.5 if lengths else -14, length)


@drawing("A beam with its reactions, its shear force diagram and its bending moment diagram.")
def beam_diagrams(c: Surface, beam: Shown, force: Shown, moment: Shown, position: Shown | None = None) -> None:
    model: Beam = beam.value
    at = _axis(model.L, [term.a for term in model.terms] + [s.x for s in model.supports], DIAGRAM_WIDTH, 14)
    loading = _Loading(at(model.L), [(at(support.x), support.kind) for support in model.supports])
    for load in model.loads:
        match load:
            case PointLoad(x, F) if F:
                loading.forces.append((at(x), F, force.like(abs(F))))
            case Couple(x, M) if M:
                loading.couples.append((at(x), M, moment.like(abs(M))))
            case DistributedLoad(x, end, q_a, q_b) if q_a or q_b:
                loading.lines.append((at(x), at(end), q_a, q_b, None))
    _draw_loading(c, loading)
    placer = _LabelPlacer(c)
    for support in model.supports:
        x, top = at(support.x), -8.0
        c.force((x, top), UP if support.R >= 0 else DOWN, None, 6, pull=support.R < 0)
        label, side = force.like(abs(support.R)), -1 if x < loading.width / 2 else 1
        placer.put(label, [(x + side * (c.width_of(label) / 2 + 1.5), top - 4)])
        if support.M:
            c.moment((x, 0), moment.like(abs(support.M)), support.M > 0, 7, facing=90 - 90 * side, sweep=100)

    shear_top = -14 - DIAGRAM_GAP / 2 - 2
    moment_top = shear_top - DIAGRAM_HEIGHT - DIAGRAM_GAP
    held = dict(loading.supports)
    guides = [(x, -15.0 if x in held else -7.0, moment_top - DIAGRAM_HEIGHT) for x in loading.points()]
    shear = _draw_diagram(c, at, shear_top, "$V$", shear_diagram(model), placer)
    bending = _draw_diagram(c, at, moment_top, "$M$", moment_diagram(model), placer)
    _label_corners(placer, shear, shear_diagram(model, 1), force)
    corners = moment_diagram(model, 1)
    _label_corners(placer, bending, corners, moment)
    for x, M in corners:
        if at(x) not in loading.points():
            guides.append((*shear(x, 0), bending(x, min(M, 0))[1]))
            c.dot(shear(x, 0))
            if position:
                placer.near(("$x$ = ", position.like(x)), shear(x, 0), 1, 1 if M > 0 else -1)
    for guide in guides:
        placer.guide(*guide)


def _require_pairs(name: str, loads: Several, **others: Several) -> None:
    for other, values in others.items():
        if len(values) != len(loads):
            cause = _(
                "'{name}' lists {count} and '{other}' lists {other_count}",
                name=name,
                count=len(loads),
                other=other,
                other_count=len(values),
            )
            raise InputError(cause, _("Give '{other}' one item for each item of '{name}'.", other=other, name=name))


def _axis(length: float, places: Iterable[float], width: float, least: float) -> _Axis:
    """Return an axis in proportion, except that no stretch is drawn shorter than `least`."""
    distinct = [0.0]
    for x in sorted([*places, length]):
        if not -SAME_PLACE <= x / length <= 1 + SAME_PLACE:
            mend = _("Measure every place from the left end.")
            raise InputError(_("x = {x:g} m is off the beam, which is {length:g} m long", x=x, length=length), mend)
        if x - distinct[-1] > SAME_PLACE * length:
            distinct.append(x)
    width = max(width, min(130, least * (len(distinct) - 1)))
    return _Axis(distinct, spread([b - a for a, b in pairwise(distinct)], width, least))


def _size_and_label(load: Shown) -> tuple[float, Text]:
    """A load's signed size and its label. A word is the symbol of an unknown load, and a minus turns the arrow."""
    if isinstance(load.value, str):
        return 1, symbol_of(None, load.value)
    if load.symbol:
        # Its label carries the sign, so the arrow must show the positive sense.
        return abs(load.value), load
    return load.value, load.like(abs(load.value))


def _draw_loading(c: Surface, loading: _Loading) -> None:
    placer = _LabelPlacer(c)
    c.part(box(0, -DEPTH, loading.width, DEPTH), fill=Pen.LIGHT)
    if loading.reactions:
        _draw_reactions(c, loading)
    for x, kind in () if loading.reactions else loading.supports:
        if kind == "clamp":
            c.fixed((x, 0), 180 if x < loading.width / 2 else 0)
            placer.avoid((x, 0), (x, 7))
        else:
            (c.pin if kind == "pin" else c.roller)((x, -DEPTH))
    kinds = dict(loading.supports)
    for letter, x in zip(ascii_uppercase, loading.points(), strict=False):
        reach = 6.3 if kinds.get(x) in ("pin", "roller") and not loading.reactions else 2.4
        outward = -1 if x == 0 else 1
        c.label((x + reach * (-outward if kinds.get(x) == "clamp" else outward), -4.4), letter)

    tops = _draw_distributed(c, loading.lines, placer)

    def clear_height(x: float) -> float:
        return max([DEPTH, *(top for a, b, top in tops if a - 1 <= x <= b + 1)])

    turned = [x for x, _size, _label in loading.couples]
    tails = [(x, max(DEPTH + 10, clear_height(x) + 6) + 2 * (x in turned)) for x, _size, _label in loading.forces]
    for (x, size, _label), tail in zip(loading.forces, tails, strict=True):
        c.force((x, DEPTH), DOWN if size >= 0 else UP, None, tail[1] - DEPTH, pull=size < 0)
        placer.avoid((x, DEPTH), tail)
    for x, size, _label in loading.couples:
        c.dot((x, 0), 0.6)
        c.moment((x, 0), None, size >= 0, COUPLE_RADIUS, sweep=170)
    for (_x, _size, label), tail in zip(loading.forces, tails, strict=True):
        placer.near(label, tail)
    for x, _size, label in loading.couples:
        placer.near(label, (x, max(COUPLE_RADIUS, clear_height(x))))
    for (a, b, q_a, q_b, label), (_a, _b, top) in zip(loading.lines, tops, strict=True):
        if label:
            shares = [0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9]
            if bool(q_a) != bool(q_b):  # a triangle's label names its peak
                shares = [0.0, 0.1, -0.1, 0.2] if q_a else [1.0, 0.9, 1.1, 0.8]
            placer.put(label, ((a + (b - a) * s, top + rise) for rise in (2.6, 6.6, 10.6, 14.6) for s in shares))


def _draw_reactions(c: Surface, loading: _Loading) -> None:
    """Draw each support's force upward, and a clamp's moment in the sense that holds a downward load."""
    labels = iter(loading.reactions)
    for x, kind in sorted(loading.supports):
        c.force((x, -DEPTH), UP, None, REACTION_LENGTH)
        # The support's letter stands on the other side.
        c.label((x, -DEPTH - REACTION_LENGTH + 1), next(labels), "e" if (x == 0) != (kind == "clamp") else "w")
        if kind == "clamp":
            on_the_right = x >= loading.width / 2
            c.moment((x, 0), next(labels), on_the_right, COUPLE_RADIUS, facing=0 if on_the_right else 180, sweep=120)


def _draw_distributed(c: Surface, lines: Sequence[_LineLoad], placer: _LabelPlacer) -> list[tuple[float, float, float]]:
    """Draw the line loads, stacked where they overlap. Return the left end, the right end and the top of each."""
    tops: list[tuple[float, float, float]] = []
    greatest = max((abs(q) for line in lines for q in line[2:4]), default=0)
    for a, b, q_a, q_b, _label in lines:
        base = max([DEPTH, *(top + TIER - LOAD_HEIGHT for left, right, top in tops if left < b and a < right)])
        peak = max(abs(q_a), abs(q_b)) or 1
        high = (LOAD_HEIGHT + 2 * (q_a != q_b)) * (0.75 + 0.25 * peak / (greatest or 1))
        feet = divide((a, base), (b, base), 3.6)
        sizes = [(q_a + (q_b - q_a) * index / (len(feet) - 1)) / peak for index in range(len(feet))]
        edge = [(x, base + abs(size) * high) for (x, _y), size in zip(feet, sizes, strict=True)]
        for foot, tail, size in zip(feet, edge, sizes, strict=True):
            if abs(size) * high > 1.5:
                c.arrow(*((tail, foot) if size > 0 else (foot, tail)), head=1.8)
            placer.avoid(foot, tail)
        c.line(*edge, pen=Pen.MEDIUM)
        if base > DEPTH:
            c.thin(feet[0], feet[-1])
        tops.append((a, b, base + high))
    return tops


def _draw_diagram(
    c: Surface, at: _Axis, top: float, name: str, outline: Sequence[Point], placer: _LabelPlacer
) -> Callable[[float, float], Point]:
    """Draw one diagram, positive upward, and return the function from its values to the paper."""
    low, high = min(y for _x, y in outline), max(y for _x, y in outline)
    scale = DIAGRAM_HEIGHT / (high - low) if high > low else 0

    def plot(x: float, y: float) -> Point:
        return at(x), top - (high - y) * scale

    curve = [plot(*point) for point in outline]
    c.shade(curve)
    c.thin((-3, curve[0][1]), (curve[-1][0] + 3, curve[0][1]))
    c.line(*curve)
    placer.avoid(*curve, curve[0])
    placer.gaps += [(x, min(y, v), x, max(y, v)) for (x, y), (u, v) in pairwise(curve) if x == u and y != v]
    placer.put(name, [(-6, curve[0][1])])
    return plot


def _label_corners(
    placer: _LabelPlacer, plot: Callable[[float, float], Point], corners: Sequence[Point], unit: Shown
) -> None:
    """Label each value once: in the middle of a level stretch, and to the two sides of a jump."""
    noise = 1e-9 * max(abs(y) for _x, y in corners)
    for text, group in groupby(
        (p for p in enumerate(corners) if abs(p[1][1]) > noise), lambda p: unit.like(p[1][1]).text
    ):
        run = list(group)
        # Equal values with a zero between them are no level stretch.
        level = run[-1][0] - run[0][0] == len(run) - 1
        for part in [run] if level else [[item] for item in run]:
            (first, (start, y)), (last, (end, _y)) = part[0], part[-1]
            rises, falls = corners[first - 1][0] == start, corners[last + 1][0] == end
            lean = rises - falls if start == end else 0
            if start == end:
                placer.c.dot(plot(start, y), 0.45)
            # Where a jump stays on one side of the axis, a label above its lower end would seem to name the upper.
            other_end = corners[first - 1 if rises else last + 1][1]
            is_one_sided = bool(lean) and abs(other_end) > noise and other_end * y > 0
            placer.near(text, plot((start + end) / 2, y), 1 if y > 0 else -1, lean, either=True, level=is_one_sided)
