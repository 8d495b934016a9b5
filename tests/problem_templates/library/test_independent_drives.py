"""The problems on bearings, clutches, brakes, belts, chains and gears, solved again in plain Python.

A solution takes the numbers as the paper prints them and answers in the paper's units. Where it can, it goes another
way than the key: it sums over a surface, searches for a root, or works with vectors.
"""

from itertools import count, pairwise
from math import acos, asin, atan2, cos, degrees, dist, exp, hypot, pi, radians, sin, sqrt
from types import SimpleNamespace

import pytest

from examsmith.problem_templates.loader import load_problem
from examsmith.problem_templates.sampling import draw_variant

DRAWS = 25
RATINGS = (23.4, 29.6, 35.1, 42.3, 55.3, 65.0, 74.1, 85.2)
# The Sommerfeld number, the relative film thickness and the relative friction.
FILMS = ((0.0446, 0.2, 1.70), (0.121, 0.4, 3.22), (0.264, 0.6, 5.79))


def root(function, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if (function(middle) > 0) == (function(low) > 0) else (low, middle)
    return low


def integral(function, low, high, pieces=100):
    width = (high - low) / pieces
    return sum(function(low + (index + 0.5) * width) for index in range(pieces)) * width


def torque(kilowatts, rpm):
    return kilowatts * 60_000 / (2 * pi * rpm)


def rolling_bearing(g):
    radial = g.F - g.F * g.a / (g.a + g.b)
    load = g.X * radial + g.Y * g.F_a if g.F_a > g.e * radial else radial

    def hours(rating):
        return (rating / load) ** 3 * 1e6 / (60 * g.n)

    chosen = next(rating for rating in RATINGS if hours(rating) >= g.L_h)
    return {
        "F_rA": radial,
        "P": load,
        "L_10": 60 * g.n * g.L_h / 1e6,
        "C_req": root(lambda rating: hours(rating) - g.L_h, 1, 200),
        "C": chosen,
        "L_hA": hours(chosen),
    }


def journal_bearing(g):
    radius, pressure = g.d / 2000, g.F * 1e9 / (g.b * g.d)
    clearance = g.psi * radius
    number = (radius / clearance) ** 2 * g.eta / 1000 * g.n / 60 / pressure
    low, high = next(rows for rows in pairwise(FILMS) if number <= rows[1][0])
    share = (number - low[0]) / (high[0] - low[0])
    film = (low[1] + share * (high[1] - low[1])) * clearance * 1e6
    friction = (low[2] + share * (high[2] - low[2])) * clearance / radius
    loss = friction * g.F * 1000 * radius * pi * g.n / 30
    return {"p": pressure / 1e6, "S": number, "h_0": film, "holds": film >= g.h_allow, "mu": friction, "P_f": loss}


def clutch(g):
    needed, inner, outer, omega = g.K * torque(g.P, g.n_1), g.D_i / 2, g.D_o / 2, pi * g.n_1 / 30
    force = integral(lambda r: g.p_allow * inner / r * 2 * pi * r, inner, outer) / 1000
    face = integral(lambda r: g.mu * g.p_allow * inner / r * 2 * pi * r * r, inner, outer) / 1000
    faces = next(z for z in count(1) if z * face >= needed)
    return {
        "T_c": needed,
        "F_max": force,
        "z_min": needed / face,
        "z": faces,
        "F": force * needed / (faces * face),
        "t": omega / (needed / g.J),
        "Q": g.J * omega**2 / 2000,
    }


def brake(g):
    def moment(normal, hand, drag):
        loads = [((g.a, -g.c), (drag * g.mu * normal, normal)), ((g.l, 0), (0, -hand))]
        return sum(x * fy - y * fx for (x, y), (fx, fy) in loads)

    normal = g.T / (g.D / 2000) / g.mu
    hand = root(lambda force: moment(normal, force, 1), 0, 1e5)
    reversed_normal = root(lambda force: moment(force, hand, -1), 0, 1e5)
    return {
        "F_N": normal,
        "F": hand,
        "F_O": abs(complex(g.mu * normal, normal) - 1j * hand),
        "s_min": normal / g.p_allow / g.b,
        "T_rev": g.T * reversed_normal / normal,
    }


def flat_belt(g):
    slope, speed = asin((g.d_2 - g.d_1) / 2 / g.a), pi * g.d_1 * g.n_1 / 60_000
    wrap, useful = pi - 2 * slope, torque(g.P, g.n_1) / (g.d_1 / 2000)
    slack = root(lambda force: force * exp(g.mu * wrap) - force - useful, 0, 1e5)
    tight = slack + useful

    def stress(width):
        mass = g.rho * width * g.s / 1e6
        return (tight + mass * speed**2) / (width * g.s) + g.E_b * (g.s / 2) / (g.d_1 / 2)

    return {
        "beta": degrees(wrap),
        "v": speed,
        "F_t": useful,
        "F_1": tight,
        "F_s": hypot((tight + slack) * cos(slope), useful * sin(slope)),
        "b_min": root(lambda width: stress(width) - g.sigma_allow, 1, 2000),
    }


def v_belt(g):
    def length(a):
        return 2 * a + pi / 2 * (g.d_1 + g.d_2) + (g.d_2 - g.d_1) ** 2 / 4 / a

    standard = min(size for size in (1250, 1400, 1600, 1800, 2000, 2240, 2500) if size >= length(g.a_0))
    distance = root(lambda a: length(a) - standard, 200, 2000)
    wrap = 180 - 2 * degrees(asin((g.d_2 - g.d_1) / 2 / distance))
    each = g.P_N * g.c_3 * 1.25 * (1 - 5 ** (-wrap / 180))
    return {
        "L_0": length(g.a_0),
        "L": standard,
        "a": distance,
        "beta": wrap,
        "z_min": g.P * g.c_2 / each,
        "z": next(z for z in count(1) if z * each >= g.P * g.c_2),
        "v": pi * g.d_1 * g.n_1 / 60_000,
    }


def chain(g):
    def links(a):
        return 2 * a / g.p + (g.z_1 + g.z_2) / 2 + ((g.z_2 - g.z_1) / 2 / pi) ** 2 * g.p / a

    speed, turn = g.z_1 * g.p * g.n_1 / 60_000, 2 * pi / g.z_1
    greatest = g.K_A * 1000 * g.P / speed + g.q * speed**2
    return {
        "d_1": 2 * g.p / dist((1, 0), (cos(turn), sin(turn))),
        "a": root(lambda a: links(a) - g.X, 150, 3000),
        "v": speed,
        "F_t": 1000 * g.P / speed,
        "F_max": greatest,
        "S": 1000 * g.F_B / greatest,
        "p_j": greatest / g.A,
        "holds": greatest <= g.p_allow * g.A,
    }


def spur_geometry(g):
    alpha, pinion, wheel = radians(g.alpha), g.m * g.z_1 / 2, g.m * g.z_2 / 2

    def reach(radius):
        """How far the line of action runs from the pitch point before it leaves the tip circle."""
        return root(lambda s: hypot(s * cos(alpha), radius + s * sin(alpha)) - radius - g.k * g.m, 0, 10 * g.m)

    path, base = reach(pinion) + reach(wheel), 2 * pinion * cos(alpha)
    return {
        "d_1": 2 * pinion,
        "d_a1": 2 * (pinion + g.k * g.m),
        "d_f1": 2 * (pinion - g.k * g.m - g.m / 4),
        "d_b1": base,
        "a": pinion + wheel,
        "g": path,
        "epsilon": path / (pi * base / g.z_1),
    }


def spur_strength(g):
    pinion, wheel = g.m * g.z_1, g.m * g.z_2
    force = g.P * 1000 / (pi * pinion * g.n_1 / 60_000)
    bending = g.K * force / g.b / g.m * g.Y_FS * g.Y_epsilon
    # Hertz's two cylinders. The zone factor stands for the pressure angle in their radii and in the normal force.
    modulus, curvature = 1000 * g.E / (2 * (1 - g.nu**2)), g.Z_H**2 * (1 / pinion + 1 / wheel)
    contact = g.Z_epsilon * sqrt(g.K * force / g.b * modulus * curvature / pi)
    return {
        "T_1": torque(g.P, g.n_1),
        "F_t": force,
        "sigma_F": bending,
        "S_F": g.sigma_FG / bending,
        "sigma_H": contact,
        "S_H": g.sigma_HG / contact,
        "holds": min(g.sigma_FG / bending, g.sigma_HG / contact) >= g.S_min,
    }


def helical(g):
    alpha, beta = radians(g.alpha_n), radians(g.beta)
    radius = g.z_1 * (pi * g.m_n / cos(beta)) / (2 * pi)
    normal = 1000 * torque(g.P, g.n_1) / (radius * cos(alpha) * cos(beta))
    x, y, z = normal * cos(alpha) * sin(beta), -normal * sin(alpha), normal * cos(alpha) * cos(beta)
    reaction = -(g.l / 2 * y - radius * x) / g.l
    return {
        "d_1": 2 * radius,
        "a": radius + radius * g.z_2 / g.z_1,
        "T_1": torque(g.P, g.n_1),
        "F_t": z,
        "F_r": -y,
        "F_a": x,
        "B_y": reaction,
        "F_B": hypot(reaction, z / 2),
    }


def bevel(g):
    pinion, wheel = g.m_e * g.z_1 / 2, g.m_e * g.z_2 / 2
    cone = hypot(pinion, wheel)
    mean = pinion * (cone - g.b / 2) / cone
    force = 1000 * torque(g.P, g.n_1) / mean
    apart = force / cos(radians(g.alpha)) * sin(radians(g.alpha))
    return {
        "delta_1": degrees(acos(wheel / cone)),
        "R_e": cone,
        "d_m1": 2 * mean,
        "T_1": torque(g.P, g.n_1),
        "F_t": force,
        "F_r1": apart * wheel / cone,
        "F_a1": apart * pinion / cone,
    }


def worm(g):
    lead, alpha = atan2(g.z_1 * pi * g.m, pi * g.d_1), radians(g.alpha_n)
    normal = 2000 * torque(g.P, g.n_1) / g.d_1 / (cos(alpha) * sin(lead) + g.mu * cos(lead))
    thrust = normal * (cos(alpha) * cos(lead) - g.mu * sin(lead))
    loss = g.mu * normal * pi * g.d_1 * g.n_1 / 60_000 / cos(lead)
    return {
        "i": g.z_2 / g.z_1,
        "gamma": degrees(lead),
        "eta": 1 - loss / (1000 * g.P),
        "T_1": torque(g.P, g.n_1),
        "T_2": thrust * g.m * g.z_2 / 2000,
        "F_a1": thrust / 1000,
        "P_f": loss,
    }


def gear_train(g):
    middle = g.n_1 * g.z_1 / g.z_2
    drum = middle * g.z_3 / g.z_4
    speed = pi * g.D * drum / 60_000
    return {
        "i": g.n_1 / drum,
        "n_3": drum,
        "v": speed,
        "T_1": torque(g.P, g.n_1),
        "T_2": torque(g.P * g.eta, middle),
        "T_3": torque(g.P * g.eta**2, drum),
        "F": g.P * g.eta**2 / speed,
    }


SOLUTIONS = {
    "rolling-bearing-life-selection": rolling_bearing,
    "hydrodynamic-journal-bearing": journal_bearing,
    "multi-disc-clutch": clutch,
    "single-shoe-brake": brake,
    "flat-belt-drive": flat_belt,
    "v-belt-drive": v_belt,
    "roller-chain-drive": chain,
    "spur-gear-geometry": spur_geometry,
    "spur-gear-root-and-flank-strength": spur_strength,
    "helical-gear-forces": helical,
    "bevel-gear-forces": bevel,
    "worm-gear-efficiency": worm,
    "two-stage-gear-train": gear_train,
}


def printed(variant):
    return SimpleNamespace(**{name: float(number) for name, number in variant.givens.items()})


@pytest.mark.parametrize("id", SOLUTIONS)
def test_the_key_agrees_with_an_independent_solution(id):
    problem = load_problem(id)
    for seed in range(DRAWS):
        variant = draw_variant(problem, str(seed))
        expected = SOLUTIONS[id](printed(variant))
        assert set(expected) == {step.name for step in problem.asked}
        for step in problem.asked:
            key, answer = variant.values[step.name], expected[step.name]
            if isinstance(answer, bool):
                assert key == answer, (seed, step.name)
            else:
                assert key / step.unit.factor == pytest.approx(answer, rel=1e-6), (seed, step.name)
