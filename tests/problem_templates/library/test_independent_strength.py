"""The problems in strength of materials, solved a second time by another route than their keys take.

Stresses come from tensors and eigenvalues, structures from the stiffness method, and sections from thin strips.
All values are in SI units.
"""

import itertools
import math
from types import SimpleNamespace

import numpy as np
import pytest
from figure_values import drawn

from examsmith.errors import InputError
from examsmith.problem_templates.loader import load_problem
from examsmith.problem_templates.sampling import draw_variant

DRAWS = 20
AGREEMENT = 1e-4


def frame(nodes, members, held, loads, line_load=0):
    """The stiffness method for a plane frame, with three freedoms to a node; a member with EI = 0 is a truss bar.

    `line_load` acts downward on level members. Gives the displacements, the reactions and each member's end forces.
    """
    K, f, parts = np.zeros((3 * len(nodes),) * 2), np.zeros(3 * len(nodes)), []
    for freedom, load in loads.items():
        f[freedom] = load
    for i, j, EA, EI in members:
        L = math.dist(nodes[i], nodes[j])
        cos, sin = np.subtract(nodes[j], nodes[i]) / L
        k = np.zeros((6, 6))
        k[np.ix_([0, 3], [0, 3])] = EA / L * np.array([[1, -1], [-1, 1]])
        bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
        k[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = EI / L**3 * bending * np.outer([1, L, 1, L], [1, L, 1, L])
        turn = np.kron(np.eye(2), [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
        freedoms = [3 * node + n for node in (i, j) for n in range(3)]
        clamped = line_load * L * np.array([0, 1 / 2, L / 12, 0, 1 / 2, -L / 12])
        K[np.ix_(freedoms, freedoms)] += turn.T @ k @ turn
        f[freedoms] -= clamped
        parts.append((k @ turn, freedoms, clamped))
    free = [n for n in range(len(f)) if n not in held and K[n, n]]
    u = np.zeros(len(f))
    u[free] = np.linalg.solve(K[np.ix_(free, free)], f[free])
    return u, K @ u - f, [k @ u[freedoms] + clamped for k, freedoms, clamped in parts]


def strips(*layers):
    """Heights, areas and moduli of thin strips, for layers of (thickness, width, modulus) from the bottom up."""
    count, bottom, rows = 1000, 0, []
    for thickness, width, modulus in layers:
        y = bottom + (np.arange(count) + 0.5) * thickness / count
        rows.append([y, np.full(count, width * thickness / count), np.full(count, modulus)])
        bottom += thickness
    return np.hstack(rows)


def simple_span(L, q):
    """The shear force at a support and the moment at midspan."""
    _, reactions, ends = frame([(0, 0), (L / 2, 0), (L, 0)], [(0, 1, 1, 1), (1, 2, 1, 1)], {0, 1, 7}, {}, q)
    return reactions[1], ends[0][5]


def plane_stress(g):
    tensor = np.array([[g.sigma_x, g.tau_xy], [g.tau_xy, g.sigma_y]])
    (low, high), vectors = np.linalg.eigh(tensor)
    normal, along = np.array([[math.cos(g.theta), math.sin(g.theta)], [-math.sin(g.theta), math.cos(g.theta)]])
    return {
        "sigma_1": high,
        "sigma_2": low,
        "tau_max": (high - low) / 2,
        "theta_p": math.atan(vectors[1, 1] / vectors[0, 1]),
        "sigma_n": normal @ tensor @ normal,
        "tau_n": along @ tensor @ normal,
    }


def block_in_channel(g):
    """By Lamé's constants: the strains along y and z are those that give the known stresses there."""
    lame, mu = g.E * g.nu / ((1 + g.nu) * (1 - 2 * g.nu)), g.E / (2 * (1 + g.nu))
    C = lame * np.ones((3, 3)) + 2 * mu * np.eye(3)

    def state(heating):
        thermal = C @ np.full(3, g.alpha * heating)
        strain = np.array([0, *np.linalg.solve(C[1:, 1:], np.array([-g.F / (g.a * g.L), 0]) + thermal[1:])])
        return C @ strain - thermal, strain

    stress, strain = state(0)
    return {
        "sigma_y": stress[1],
        "sigma_x": stress[0],
        "Delta_h": strain[1] * g.h,
        "Delta_L": strain[2] * g.L,
        "Delta_V": strain.sum() * g.a * g.h * g.L,
        "sigma_xT": state(g.Delta_T)[0][0],
    }


def failure_criteria(g):
    wall = math.pi * g.d_m * g.t
    axial, hoop, shear = g.p * math.pi * g.d_m**2 / 4 / wall, g.p * g.d_m / (2 * g.t), g.T / (g.d_m / 2) / wall
    tensor = np.array([[axial, shear, 0], [shear, hoop, 0], [0, 0, 0]])
    low, middle, high = np.linalg.eigvalsh(tensor)
    deviator = tensor - np.trace(tensor) / 3 * np.eye(3)
    mises = math.sqrt(1.5 * (deviator**2).sum())
    return {
        "sigma_y": hoop,
        "tau_xy": shear,
        "sigma_1": high,
        "sigma_2": middle,
        "S_T": g.R_e / (high - low),
        "S_M": g.R_e / mises,
        "safe": g.R_e / mises >= g.S,
    }


def transverse_shear(g):
    """The shear flow at a level is the rate at which the bending force above it changes along the beam."""
    V, _ = simple_span(g.L, g.q)
    y, A, _ = strips((g.t, g.b, 1), (g.h, g.w, 1), (g.t, g.b, 1))
    y -= y @ A / A.sum()
    rate = V * y * A / (y**2 @ A)
    flow = rate[y > g.h / 2].sum()
    return {"V": V, "I": y**2 @ A, "tau_max": rate[y > 0].sum() / g.w, "f": flow, "s_max": g.F_n / flow}


def indeterminate_bar(g):
    A_1, A_2 = math.pi * g.d_1**2 / 4, math.pi * g.d_2**2 / 4
    nodes, members = [(0, 0), (g.L_1, 0), (g.L_1 + g.L_2, 0)], [(0, 1, g.E_1 * A_1, 0), (1, 2, g.E_2 * A_2, 0)]
    u, reactions, ends = frame(nodes, members, {0, 6}, {3: g.F})
    push_1, push_2 = g.E_1 * A_1 * g.alpha_1, g.E_2 * A_2 * g.alpha_2
    force_per_kelvin = frame(nodes, members, {0, 6}, {3: push_1 - push_2})[2][0][3] - push_1
    return {
        "R_A": -reactions[0],
        "R_B": -reactions[6],
        "sigma_1": ends[0][3] / A_1,
        "sigma_2": ends[1][3] / A_2,
        "u_C": u[3],
        "Delta_T": -ends[0][3] / force_per_kelvin,
    }


def indeterminate_shaft(g):
    """One unknown, the turn of C; the stresses follow from the shear strain at the surface."""
    k_1, k_2 = (g.G * math.pi * (d / 2) ** 4 / (2 * L) for d, L in ((g.d_1, g.L_1), (g.d_2, g.L_2)))
    turn = g.T / (k_1 + k_2)
    tau_1, tau_2 = g.G * turn * g.d_1 / (2 * g.L_1), g.G * turn * g.d_2 / (2 * g.L_2)
    return {
        "T_A": k_1 * turn,
        "T_B": k_2 * turn,
        "tau_1": tau_1,
        "tau_2": tau_2,
        "phi_C": turn,
        "T_max": g.T * g.tau_allow / max(tau_1, tau_2),
    }


def indeterminate_beam(g):
    nodes, members = [(0, 0), (g.a, 0), (g.L, 0)], [(0, 1, 1, g.E * g.I), (1, 2, 1, g.E * g.I)]
    released, _, _ = frame(nodes, members, {0, 1, 2}, {4: -g.F}, g.q)
    _, reactions, ends = frame(nodes, members, {0, 1, 2, 7}, {4: -g.F}, g.q)
    x = np.linspace(0, g.L, 1001)
    moments = -reactions[2] + reactions[1] * x - g.q * x**2 / 2 - g.F * np.maximum(x - g.a, 0)
    return {
        "delta_0": -released[7],
        "R_B": reactions[7],
        "R_A": reactions[1],
        "M_A": -reactions[2],
        "M_C": ends[0][5],
        "sigma_max": abs(moments).max() / g.W,
    }


def castigliano(g):
    second_moment = math.pi * ((g.D / 2) ** 4 - (g.D / 2 - g.t) ** 4) / 4
    EI = g.E * second_moment
    members = [(0, 1, 1e8 * EI, EI), (1, 2, 1e8 * EI, EI)]  # so stiff along their axes that only bending counts
    u, _, _ = frame([(0, 0), (0, g.h), (g.a, g.h)], members, {0, 1, 2}, {7: -g.F})
    return {"I": second_moment, "U": -g.F * u[7] / 2, "delta_v": -u[7], "delta_h": u[6], "theta_C": -u[8]}


def composite_beam(g):
    """No transformed section: the plane of strain is the one that gives no axial force and the right moment."""
    _, M = simple_span(g.L, g.q)
    y, A, E = strips((g.t, g.b, g.E_s), (g.h, g.b, g.E_w))
    stiffness = [[E @ A, -(E * y) @ A], [-(E * y) @ A, (E * y**2) @ A]]
    bottom, curvature = np.linalg.solve(stiffness, [0, M])
    return {
        "M": M,
        "y_0": bottom / curvature,
        "I_t": M / (curvature * g.E_w),
        "sigma_w": g.E_w * (curvature * (g.h + g.t) - bottom),
        "sigma_s": g.E_s * bottom,
    }


def thin_walled_torsion(g):
    """The flow from the moment of the four wall forces, and the twist from the strain energy."""
    walls = [(g.b, g.t_1, g.h / 2), (g.h, g.t_2, g.b / 2)] * 2
    flow = g.T / sum(length * arm for length, _, arm in walls)
    energy = sum((flow / t) ** 2 / (2 * g.G) * length * t * g.L for length, t, _ in walls)
    twist = 2 * energy / g.T
    slit_stiffness = sum(g.G * length * t**3 / 3 for length, t, _ in walls) / g.L
    return {
        "q": flow,
        "tau_max": max(flow / t for _, t, _ in walls),
        "J": g.T * g.L / (g.G * twist),
        "phi": twist,
        "k": g.T / twist / slit_stiffness,
    }


def truss(g):
    names, nodes = "ACDBEG", [(0, 0), (g.a, 0), (2 * g.a, 0), (3 * g.a, 0), (g.a, g.h), (2 * g.a, g.h)]
    bars = ["AC", "CD", "DB", "AE", "EG", "GB", "CE", "DG", "ED"]
    members = [(names.index(first), names.index(second), 1, 0) for first, second in bars]
    _, reactions, ends = frame(nodes, members, {0, 1, 10}, {4: -g.F_1, 7: -g.F_2})
    forces = {f"N_{bar}": end[3] for bar, end in zip(bars, ends, strict=True)}
    asked = {name: forces[name] for name in ("N_AE", "N_CD", "N_EG", "N_ED")}
    return {"R_A": reactions[1], **asked, "A_min": forces["N_CD"] / g.sigma_allow}


SOLUTIONS = {
    "plane-stress-mohr-circle": plane_stress,
    "generalised-hooke-block": block_in_channel,
    "failure-criteria-tube": failure_criteria,
    "transverse-shear-nailed-beam": transverse_shear,
    "indeterminate-stepped-bar": indeterminate_bar,
    "indeterminate-stepped-shaft": indeterminate_shaft,
    "indeterminate-propped-beam": indeterminate_beam,
    "castigliano-post-with-arm": castigliano,
    "composite-timber-steel-beam": composite_beam,
    "thin-walled-box-torsion": thin_walled_torsion,
    "truss-joints-and-sections": truss,
}


@pytest.mark.parametrize("id", SOLUTIONS)
def test_every_asked_value_agrees_with_an_independent_solution(id):
    problem = load_problem(id)
    for seed in range(DRAWS):
        values = draw_variant(problem, str(seed)).values
        expected = SOLUTIONS[id](SimpleNamespace(**{name: values[name] for name in problem.givens}))
        for step in problem.asked:
            if step.kind != "manual":
                assert float(values[step.name]) == pytest.approx(float(expected[step.name]), rel=AGREEMENT), step.name


@pytest.mark.parametrize("name", ["stress_element", "plane_stress_circle"])
def test_a_state_of_stress_is_readable_with_any_signs(name):
    angles = itertools.cycle(["theta = 30 deg", "theta = -65 deg", "theta = 90 deg", "theta = 0 deg", "140 deg"])
    for x, y, shear in itertools.product((-120, 0, 45, 300), (-120, 0, 290), (-80, 0, 5)):
        stresses = {"normal_x": f"{x} MPa", "normal_y": f"{y} MPa", "shear": f"{shear} MPa"}
        assert drawn(name, "tr", plane=next(angles), **stresses).faults() == [], stresses


def test_mohrs_circle_prints_the_values_of_a_3_4_5_triangle():
    circle = drawn("plane_stress_circle", normal_x="50 MPa", normal_y="-10 MPa", shear="40 MPa", plane="45 deg")
    printed = "".join(circle.description.split()).replace("−", "-")
    for value in ("σ_1=70", "σ_2=-30", "R=50", "θ_p=53.13°", "X′(60", ";-30"):
        assert value in printed


def test_mohrs_circle_takes_its_unit_from_a_stress_that_has_one():
    circle = drawn("plane_stress_circle", normal_x="0", normal_y="0", shear="40 MPa")
    assert "σ_1=40MPa" in "".join(circle.description.split())


def test_an_angle_in_degrees_without_its_unit_is_refused():
    with pytest.raises(InputError, match="has no unit"):
        drawn("stress_element", normal_x="50 MPa", plane="30")
