"""Twelve machine-element problems solved a second time, in plain Python, from their printed statements.

Nothing here comes from the solver: the threads follow from the ISO 68-1 profile, the fits are typed from ISO 286-2,
and the weld group is summed piece by piece. Lengths are in mm, forces in N and stresses in MPa.
"""

import math
from collections.abc import Callable, Iterable
from itertools import pairwise
from types import SimpleNamespace
from typing import NamedTuple

import pytest

import examsmith
from examsmith.problem_templates.loader import load_problem
from examsmith.problem_templates.sampling import draw_variant

DRAWS = 150
# The paper's table rounds thread dimensions to 0.001 mm and areas to four digits.
AGREEMENT = 1e-3

UNITS = {
    "": 1, "mm": 1, "um": 1e-3, "m": 1e3, "mm^2": 1, "mm^4": 1, "N": 1, "kN": 1e3, "kgf": 9.80665, "N/mm": 1,
    "N*m": 1e3, "MPa": 1, "bar": 0.1, "kW": 1e6, "rpm": math.pi / 30, "deg": math.pi / 180,
}  # fmt: skip

# ISO 261 coarse pitches by nominal diameter.
PITCHES = {
    3: 0.5, 3.5: 0.6, 4: 0.7, 4.5: 0.75, 5: 0.8, 6: 1, 7: 1, 8: 1.25, 10: 1.5, 12: 1.75, 14: 2, 16: 2, 18: 2.5,
    20: 2.5, 22: 2.5, 24: 3, 27: 3, 30: 3.5, 33: 3.5, 36: 4, 39: 4, 42: 4.5, 45: 4.5, 48: 5, 52: 5, 56: 5.5,
    60: 5.5, 64: 6,
}  # fmt: skip
FIRST_CHOICE = (3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 36, 42, 48, 56, 64)

# ISO 286-2, in µm, for sizes over 18 mm and up to the key: the H7 hole's upper deviation, then the shafts' lower ones.
SHAFTS = ("n6", "p6", "r6", "s6", "t6", "u6")
DEVIATIONS = {
    24: (21, 15, 22, 28, 35, None, 41),
    30: (21, 15, 22, 28, 35, 41, 48),
    40: (25, 17, 26, 34, 43, 48, 60),
    50: (25, 17, 26, 34, 43, 54, 70),
    65: (30, 20, 32, 41, 53, 66, 87),
    80: (30, 20, 32, 43, 59, 75, 102),
    100: (35, 23, 37, 51, 71, 91, 124),
    120: (35, 23, 37, 54, 79, 104, 144),
    140: (40, 27, 43, 63, 92, 122, 170),
    160: (40, 27, 43, 65, 100, 134, 190),
}

Answers = dict[str, float | str | bool]


class Thread(NamedTuple):
    d: float
    pitch: float
    d_2: float
    d_3: float
    depth: float

    @classmethod
    def of(cls, size: str | float) -> "Thread":
        d = float(str(size).removeprefix("M"))
        pitch = PITCHES[d]
        return cls(d, pitch, d - 0.649519 * pitch, d - 1.226869 * pitch, 0.541266 * pitch)

    @property
    def name(self) -> str:
        return f"M{self.d:g}"

    @property
    def stress_area(self) -> float:
        return disc(self.d - 0.938194 * self.pitch)

    @property
    def lead(self) -> float:
        return self.pitch / (math.pi * self.d_2)

    def torque(self, force: float, friction: float) -> float:
        """A block pushed up an incline, with the friction already allowing for the flanks."""
        return force * self.d_2 / 2 * (self.lead + friction) / (1 - self.lead * friction)

    def shear_stress(self, torque: float) -> float:
        return torque * (self.d_3 / 2) / (math.pi * self.d_3**4 / 32)

    def nut_height(self, force: float, pressure: float) -> float:
        return self.pitch * force / pressure / (disc(self.d) - disc(self.d_3))


def disc(diameter: float) -> float:
    return math.pi * (diameter / 2) ** 2


def diameter_of(area: float) -> float:
    return 2 * math.sqrt(area / math.pi)


def smallest_thread(holds: Callable[[Thread], bool], sizes: Iterable[float] = PITCHES) -> Thread:
    return min(filter(holds, map(Thread.of, sizes)))


def tensile_strength(grade: str) -> float:
    return 100 * int(grade.split(".")[0])


def yield_strength(grade: str) -> float:
    return tensile_strength(grade) * int(grade.split(".")[1]) / 10


def jack_tie_bolts(g: SimpleNamespace) -> Answers:
    oil = g.p * disc(g.D)
    force = g.F_0 + oil / g.n
    bolt = smallest_thread(lambda thread: force / disc(thread.d_3) <= g.sigma_allow)
    return {"F_p": oil, "F_b": force, "d_min": diameter_of(force / g.sigma_allow), "bolt": bolt.name}


def mast_turnbuckle_nut(g: SimpleNamespace) -> Answers:
    thread, radius = Thread.of(g.thread), g.D / 2
    rope = math.hypot(radius, g.h)
    pull = g.F_w * g.H / (radius * g.h / rope)  # the rope's lever arm is its distance from the foot
    turns = (g.F_0 + pull) / g.p_allow / (math.pi * thread.d_2 * thread.depth)
    return {
        "F_x": pull * radius / rope,
        "alpha": math.asin(radius / rope),
        "F_t": g.F_0 + pull,
        "z_min": turns,
        "z": math.ceil(turns),
        "m": math.ceil(turns) * thread.pitch,
    }


def taper_fit_pulley(g: SimpleNamespace) -> Answers:
    belt_speed = g.n_1 * g.D_1 / 2
    torque = g.P / belt_speed * g.D_2 / 2
    rise, radius = (g.d_2 - g.d_1) / 2, (g.d_1 + g.d_2) / 4
    slant = math.hypot(rise, g.L)
    normal_force = g.k * torque / (g.mu * radius)
    return {
        "n_2": belt_speed / (g.D_2 / 2),
        "T_2": torque,
        "alpha": math.asin(rise / slant),
        "p": normal_force / (2 * math.pi * radius * slant),
        "F_a": normal_force * (rise + g.mu * g.L) / slant,
    }


def tightening_torque(g: SimpleNamespace) -> Answers:
    thread, friction = Thread.of(g.thread), 2 * g.mu / math.sqrt(3)
    radius = math.hypot(thread.d_3, g.D) / math.sqrt(8)
    in_thread, under_head = thread.torque(g.F, friction), g.mu * g.F * radius
    return {
        "phi": math.atan(thread.lead),
        "rho": math.atan(friction),
        "R_m": radius,
        "T_thread": in_thread,
        "T_head": under_head,
        "T": in_thread + under_head,
    }


def press_fit_choice(g: SimpleNamespace) -> Answers:
    needed = g.delta_min + sum(2 * g.smoothing * roughness for roughness in (g.R_hole, g.R_shaft))
    hole, *shafts = DEVIATIONS[min(limit for limit in DEVIATIONS if g.d <= limit)]
    least = {name: shaft - hole for name, shaft in zip(SHAFTS, shafts, strict=True) if shaft}
    return {"delta_req": needed, "shaft": next(name for name in least if least[name] >= round(needed * 1e3, 6))}


def butt_welded_tube(g: SimpleNamespace) -> Answers:
    stress = {wall: g.F / (disc(g.D) - disc(g.D - 2 * wall)) for wall in (8, 10, 12)}
    wall = min(wall for wall in stress if stress[wall] <= g.sigma_allow)
    allowed = math.prod((g.sigma_D, g.k_w, g.k_b, g.k_y)) / (g.k_notch * g.S)
    return {
        "s_min": (g.D - diameter_of(disc(g.D) - g.F / g.sigma_allow)) / 2,
        "s": wall,
        "sigma": stress[wall],
        "sigma_w_allow": allowed,
        "safe": stress[wall] <= allowed,
    }


def preloaded_bolt_fatigue(g: SimpleNamespace) -> Answers:
    thread, strength, preload = Thread.of(g.thread), yield_strength(g.grade), g.preload_ratio * g.F_w
    bolt = g.E_b * disc(thread.d) / g.l
    parts = g.E_p * (disc(1.5 * thread.d + g.k_0 * g.l / 2) - disc(1.25 * thread.d)) / g.l
    added = bolt * g.F_w / (bolt + parts)
    low, high = preload / disc(thread.d_3), (preload + added) / disc(thread.d_3)
    torque = preload * thread.d_2 / 2 * (thread.lead + 2 * g.mu / math.sqrt(3))
    equivalent = math.hypot(low, math.sqrt(3) * thread.shear_stress(torque))
    size_factor = 1.1 - thread.d / 100  # the printed table is one straight line from 10 to 30 mm
    endurance = 0.4 * tensile_strength(g.grade) * size_factor * g.k_y / g.k_notch
    mean, amplitude = (high + low) / 2, (high - low) / 2
    safety = strength / (mean + strength / endurance * amplitude)
    return {
        "k_bolt": bolt,
        "k_part": parts,
        "Phi": added / g.F_w,
        "sigma_v": equivalent,
        "S_tight": strength / equivalent,
        "sigma_m": mean,
        "sigma_a": amplitude,
        "sigma_e": endurance,
        "S_fatigue": safety,
        "safe": safety >= g.S_req,
    }


def bolt_count(g: SimpleNamespace) -> Answers:
    thread, strength = Thread.of(g.thread), yield_strength(g.grade)
    capacity = disc(thread.d_3) * strength / g.S
    bolts = next(count for count in range(1, 100) if count * capacity >= g.F)
    return {
        "sigma_allow": strength / g.S,
        "i_min": g.F / capacity,
        "i": bolts,
        "F_1": g.F / bolts,
        "m_min": thread.nut_height(g.F / bolts, strength / 4),
    }


def preloaded_bolt_size(g: SimpleNamespace) -> Answers:
    strength, preload = yield_strength(g.grade), g.F / g.i * g.preload_ratio
    bolt = smallest_thread(lambda thread: strength * disc(thread.d_3) >= g.S * preload, FIRST_CHOICE)
    return {
        "F_0": preload,
        "sigma_allow": strength / g.S,
        "d_min": diameter_of(g.S * preload / strength),
        "bolt": bolt.name,
        "m_min": bolt.nut_height(preload, strength / 4),
    }


def tube_weld_group(g: SimpleNamespace) -> Answers:
    corners = [complex(x * g.b, y * g.d) / 2 for x, y in ((1, 1), (-1, 1), (-1, -1), (1, -1), (1, 1))]
    points = [a + (b - a) * index / 100 for a, b in pairwise(corners) for index in range(100)] + corners[:1]
    pieces = [((a + b) / 2, 0.707 * g.h * abs(b - a)) for a, b in pairwise(points)]
    area = sum(piece for _, piece in pieces)
    second_moment = sum(piece * centre.imag**2 for centre, piece in pieces)
    polar_moment = sum(piece * abs(centre) ** 2 for centre, piece in pieces)
    bending = [g.P * g.L_1 * point.imag / second_moment for point in points]
    in_plane = [-1j * (g.P / area + g.P * g.L_2 * point / polar_moment) for point in points]
    stress = max(map(math.hypot, bending, map(abs, in_plane)))
    return {
        "A": area,
        "I": second_moment,
        "J": polar_moment,
        "tau_M": max(bending),
        "tau": stress,
        "n": 0.577 * g.S_y / stress,
    }


def sheave_stud_size(g: SimpleNamespace) -> Answers:
    greatest, allowed = (g.preload_ratio + g.Phi) * g.F_c / g.n, yield_strength(g.grade) / g.S
    stud = smallest_thread(lambda thread: greatest / thread.stress_area <= allowed)
    torque = stud.torque(g.preload_ratio * g.F_c / g.n, g.mu_thread)
    return {
        "F_max": greatest,
        "A_min": greatest / allowed,
        "stud": stud.name,
        "T_thread": torque,
        "sigma_v": math.hypot(greatest / stud.stress_area, math.sqrt(3) * stud.shear_stress(torque)),
    }


def sheave_stud_stiffness(g: SimpleNamespace) -> Answers:
    thread, preload = Thread.of(g.thread), g.preload_ratio * g.F_w
    length = g.L + 0.4 * thread.d
    sleeve = disc(1.5 * thread.d + 0.1 * length) - disc(1.14 * thread.d)
    stud, hub = g.E * disc(thread.d) / g.L, g.E * sleeve / length
    stretch = g.F_w / (stud + hub)
    low, high = preload / disc(thread.d_3), (preload + stud * stretch) / disc(thread.d_3)
    return {
        "k_bolt": stud,
        "A_part": sleeve,
        "k_part": hub,
        "F_add": stud * stretch,
        "F_residual": preload - hub * stretch,
        "sigma_m": (high + low) / 2,
        "sigma_a": (high - low) / 2,
    }


SOLUTIONS = {
    solution.__name__.replace("_", "-"): solution
    for solution in (
        jack_tie_bolts, mast_turnbuckle_nut, taper_fit_pulley, tightening_torque, press_fit_choice, butt_welded_tube,
        preloaded_bolt_fatigue, bolt_count, preloaded_bolt_size, tube_weld_group, sheave_stud_size,
        sheave_stud_stiffness,
    )
}  # fmt: skip

Printed = dict[str, tuple[float | str | bool, str]]


def converted(value: float | str | bool, unit: str) -> float | str | bool:
    return value if isinstance(value, str | bool) else value * UNITS[unit]


def assert_agrees(problem_id: str, givens: Printed, key: Printed) -> Answers:
    expected = SOLUTIONS[problem_id](SimpleNamespace(**{name: converted(*givens[name]) for name in givens}))
    for name, value in expected.items():
        wanted = pytest.approx(value, rel=AGREEMENT) if isinstance(value, float) else value
        assert converted(*key[name]) == wanted, (name, givens)
    return expected


@pytest.mark.parametrize("problem_id", SOLUTIONS)
def test_every_asked_step_of_the_key_agrees(problem_id: str) -> None:
    problem = load_problem(problem_id)
    asked = {step.name for step in problem.asked if step.working}
    for seed in range(DRAWS):
        variant = draw_variant(problem, f"independent {seed}")
        givens, key = (
            {name: (variant.plain(name), problem.part(name).unit.text) for name in names if name in variant.values}
            for names in (problem.givens, problem.steps)
        )
        assert asked <= assert_agrees(problem_id, givens, key).keys()


@pytest.mark.parametrize("problem_id", SOLUTIONS)
def test_solve_agrees(problem_id: str) -> None:
    for seed in ("a", "b", "c"):
        solution = examsmith.solve(problem_id, seed=seed)
        givens, key = (
            {name: (found.value, found.unit) for name, found in values.items()}
            for values in (solution.given, solution.steps)
        )
        assert_agrees(problem_id, givens, key)
