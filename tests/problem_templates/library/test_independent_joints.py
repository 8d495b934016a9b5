"""Joints, springs, screws and shafts solved a second time, in plain Python, from their printed statements.

Where there is another route than the key's, it is taken: sums over a surface, energy, or equilibrium by components.
Lengths are in mm, forces in N, masses in tonnes, stresses in MPa and speeds in turns per second.
"""

import math
from types import SimpleNamespace

import pytest

from examsmith.problem_templates.loader import load_problem
from examsmith.problem_templates.sampling import draw_variant

DRAWS = 40
UNITS = {
    "": 1, "mm": 1, "um": 1e-3, "mm^2": 1, "N": 1, "kN": 1e3, "N/mm": 1, "N*m": 1e3, "MPa": 1, "GPa": 1e3,
    "kW": 1e6, "rpm": 1 / 60, "rad/s": 1, "deg": math.pi / 180, "kg": 1e-3, "kg/m^3": 1e-12,
}  # fmt: skip
# The stress areas of ISO 898-1, first choice.
STRESS_AREAS = {"M4": 8.78, "M5": 14.2, "M6": 20.1, "M8": 36.6, "M10": 58, "M12": 84.3, "M16": 157, "M20": 245}


def integral(function, start, end, pieces=400):
    width = (end - start) / pieces
    return width * sum(function(start + (index + 0.5) * width) for index in range(pieces))


def area(d):
    return math.pi * d**2 / 4


def polar_moment(d):
    return integral(lambda r: 2 * math.pi * r**3, 0, d / 2)


def flange_coupling_bolts(g):
    # The bolts move at the speed of their circle, and together pass the power.
    force = g.K_A * g.P / (math.pi * g.D_k * g.n) / g.z
    return {
        "T": force * g.z * g.D_k / 2,
        "F": force,
        "tau": force / area(g.d_b),
        "p": force / g.d_b / g.t,
        "F_0": g.S * force / g.mu,
    }


def press_fit_pressure_and_torque(g):
    # Lamé's stresses A ∓ B/r² under a unit pressure, and Hooke's law with any Poisson's ratio.
    r, outer, nu = g.d / 2, g.D / 2, 0.3
    b = 1 / (1 / r**2 - 1 / outer**2)
    hoop = b / outer**2 + b / r**2
    gap = g.d * ((hoop + nu) - (-1 + nu)) / g.E
    low, high = ((interference - g.Delta_loss) / gap for interference in (g.Delta_min, g.Delta_max))
    friction = g.mu * 2 * math.pi * r * g.l
    return {"p_min": low, "T": friction * low * r / g.S, "p_max": high, "sigma_t": hoop * high, "F_p": friction * high}


def clamp_hub_lever(g):
    r, torque = g.d / 2, g.S * g.F * g.L
    pressure = torque / integral(lambda angle: g.mu * g.l * r * r, 0, 2 * math.pi)
    preload = integral(lambda angle: pressure * g.l * r * math.sin(angle), 0, math.pi) / g.z
    bolt = next(name for name, stressed in STRESS_AREAS.items() if preload / stressed <= g.sigma_allow)
    return {"T_s": torque, "p": pressure, "F_0": preload, "A_min": preload / g.sigma_allow, "bolt": bolt}


def spline_flank_pressure(g):
    pressure = g.T / (g.k * g.z * g.l * integral(lambda r: r, g.d / 2, g.D / 2))
    return {
        "F": pressure * g.k * g.z * g.l * (g.D - g.d) / 2,
        "p": pressure,
        "holds": pressure <= g.p_allow,
        "l_min": g.l * pressure / g.p_allow,
        "tau": g.T * g.d / 2 / polar_moment(g.d),
    }


def bonded_hub_joint(g):
    tangential, girth = g.T / (g.d / 2), math.pi * g.d
    force = math.hypot(tangential, g.F_a)
    return {
        "tau_t": tangential / girth / g.l,
        "tau_a": g.F_a / girth / g.l,
        "tau": force / girth / g.l,
        "S": g.f * g.tau_B * girth * g.l / force,
        "l_min": g.S_req * force / (g.f * g.tau_B * girth),
    }


def helical_compression_spring(g):
    # The wire, unwound, is a torsion bar with a crank of the coil's radius.
    crank, index = g.D / 2, g.D / g.d
    give = crank**2 * math.pi * g.D * g.i / (g.G * polar_moment(g.d))
    travel = g.F_1 * give + g.h
    force = travel / give
    stress = ((index - 0.25) / (index - 1) + 0.615 / index) * force * crank * g.d / 2 / polar_moment(g.d)
    length = g.i * 1.15 * g.d + 2 * g.d + travel
    return {"k": 1 / give, "F_2": force, "tau": stress, "holds": stress <= g.tau_allow, "L_0": length}


def power_screw_jack(g):
    # Equilibrium of the load on the unrolled thread, by components.
    lead, mu = g.z * g.P, g.mu / math.cos(g.beta / 2)
    angle = math.atan2(lead, math.pi * g.d_2)
    normal = g.F / (math.cos(angle) - mu * math.sin(angle))
    thread = normal * (math.sin(angle) + mu * math.cos(angle)) * g.d_2 / 2
    collar = g.mu_c * g.F * g.d_c / 2
    heat = mu * normal * math.hypot(lead, math.pi * g.d_2) + 2 * math.pi * collar
    centre, tau = g.F / area(g.d_3) / 2, thread * g.d_3 / 2 / polar_moment(g.d_3)
    first, second = centre + math.hypot(centre, tau), centre - math.hypot(centre, tau)
    return {
        "phi": angle,
        "T_t": thread,
        "T": thread + collar,
        "eta": g.F * lead / (g.F * lead + heat),
        "locks": mu * math.pi * g.d_2 > lead,
        "sigma_eq": math.sqrt(first**2 - first * second + second**2),
    }


def shaft_fatigue_at_notch(g):
    # From the far side of the cut.
    moment = g.F / 2 * (g.L - g.a) - g.F * (g.L / 2 - g.a)
    amplitude, tau = moment * g.d / polar_moment(g.d), g.T * g.d / 2 / polar_moment(g.d)
    mean, notch = math.sqrt(3 * tau**2), g.q * g.K_t + 1 - g.q
    limit = g.sigma_D * g.k_b * g.k_y / notch
    safety = g.R_e / (mean + amplitude * g.R_e / limit)
    return {
        "M": moment,
        "sigma_a": amplitude,
        "sigma_m": mean,
        "K_f": notch,
        "sigma_e": limit,
        "S": safety,
        "holds": safety >= g.S_req,
    }


def shaft_critical_speed(g):
    # The unit-load method for the disc, and Rayleigh's quotient of a half sine for the bare shaft.
    rigidity, wave = g.E * polar_moment(g.d) / 2, math.pi / g.L
    give = integral(lambda x: min(x * (g.L - g.a), g.a * (g.L - x)) ** 2, 0, g.L) / g.L**2 / rigidity
    strain = integral(lambda x: rigidity * (wave**2 * math.sin(wave * x)) ** 2, 0, g.L)
    inertia = integral(lambda x: g.rho * area(g.d) * math.sin(wave * x) ** 2, 0, g.L)
    period = 2 * math.pi * math.sqrt(g.m * give + inertia / strain)
    return {
        "k": 1 / give,
        "omega_d": (g.m * give) ** -0.5,
        "omega_s": math.sqrt(strain / inertia),
        "omega_cr": 2 * math.pi / period,
        "n_cr": 1 / period,
        "clear": abs(g.n * period - 1) >= 0.25,
    }


def clevis_pin(g):
    cheek = integral(lambda x: g.F / 2 / g.a * x, g.b / 2, g.b / 2 + g.a)
    moment = cheek - integral(lambda x: g.F / g.b * x, 0, g.b / 2)
    tau, sigma = g.F / 2 / area(g.d), moment * g.d / polar_moment(g.d)
    pressure = max(g.F / g.b / g.d, g.F / 2 / g.a / g.d)
    used = max(tau / g.tau_allow, sigma / g.sigma_allow, pressure / g.p_allow)
    return {"tau": tau, "p": pressure, "M": moment, "sigma": sigma, "F_max": g.F / used}


def eccentric_bolt_group(g):
    # Every bolt's force is proportional to its distance from the plate's instantaneous centre.
    bolts = [(x * g.a / 2, y * g.b / 2) for x in (-1, 1) for y in (-1, 1)]
    centre = -sum(x**2 + y**2 for x, y in bolts) / (4 * g.e)
    radii = [math.hypot(x - centre, y) for x, y in bolts]
    rate = g.F * (g.e - centre) / sum(r**2 for r in radii)
    force = rate * max(radii)
    diameter = 2 * math.sqrt(force / g.tau_allow / math.pi)
    return {
        "F_1": rate * -centre,
        "F_2": rate * math.hypot(*bolts[0]),
        "F_max": force,
        "d_min": diameter,
        "p": force / diameter / g.t,
    }


def stress_concentration_in_flat_bar(g):
    share, nominal = g.d / g.B, g.F / (g.B * g.t - g.d * g.t)
    hole, fillet = (3 - 3 * share + 3 * share**2 - share**3) * nominal, g.K_r * g.F / g.b / g.t
    allowed = min(g.F * g.sigma_allow / peak for peak in (hole, fillet))
    return {"sigma_n": nominal, "sigma_d": hole, "sigma_r": fillet, "F_max": allowed}


def eccentrically_loaded_bar(g):
    # The stress mean + slope x, with x towards B, has the force's resultant and moment.
    mean, slope = -g.F / g.b / g.h, -g.F * g.e / integral(lambda x: g.b * x**2, -g.h / 2, g.h / 2)
    far, near = mean - slope * g.h / 2, mean + slope * g.h / 2
    return {
        "sigma_M": (far - near) / 2,
        "sigma_A": far,
        "sigma_B": near,
        "x_0": mean / slope,
        "F_max": g.F / max(far / g.sigma_t, -near / g.sigma_c),
    }


SOLUTIONS = {
    solution.__name__.replace("_", "-"): solution
    for solution in (
        flange_coupling_bolts, press_fit_pressure_and_torque, clamp_hub_lever, spline_flank_pressure, bonded_hub_joint,
        helical_compression_spring, power_screw_jack, shaft_fatigue_at_notch, shaft_critical_speed, clevis_pin,
        eccentric_bolt_group, stress_concentration_in_flat_bar, eccentrically_loaded_bar,
    )
}  # fmt: skip


def converted(variant, name):
    value = variant.plain(name)
    return value if isinstance(value, str | bool) else value * UNITS[variant.problem.part(name).unit.text]


def solved(variant):
    givens = {name: converted(variant, name) for name in variant.problem.givens}
    return SOLUTIONS[variant.problem.id](SimpleNamespace(**givens))


@pytest.mark.parametrize("problem_id", SOLUTIONS)
def test_every_asked_step_of_the_key_agrees(problem_id):
    problem = load_problem(problem_id)
    for seed in range(DRAWS):
        variant = draw_variant(problem, f"independent {seed}")
        key = {step.name: converted(variant, step.name) for step in problem.asked}
        expected = {
            name: pytest.approx(value, rel=1e-4) if isinstance(value, float) else value
            for name, value in solved(variant).items()
        }
        assert key == expected, seed
