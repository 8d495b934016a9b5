"""The problems whose answers are functions of x, solved a second time by summing the effects of point loads."""

from types import SimpleNamespace

import numpy as np
import pytest

from examsmith.problem_templates.loader import load_problem
from examsmith.problem_templates.sampling import draw_variant
from examsmith.solver.algebra.terms import value_of

STRIPS = 20_000


def draws(id):
    problem = load_problem(id)
    return [SimpleNamespace(**draw_variant(problem, str(seed)).values) for seed in range(8)]


def strips(L, intensity):
    places = (np.arange(STRIPS) + 0.5) * L / STRIPS
    return places, intensity(places) * L / STRIPS


def moment(L, places, forces, x):
    return np.sum(forces * np.minimum(places, x) * (L - np.maximum(places, x))) / L


def shear(L, places, forces, x):
    return np.sum(forces * np.where(places > x, L - places, -places)) / L


def stiff_deflection(L, places, forces, x):
    """E I w, from the deflection of a simple span under one force."""
    left, right = np.minimum(places, x), L - np.maximum(places, x)
    return np.sum(forces * left * right * (L**2 - left**2 - right**2)) / (6 * L)


def test_shear_and_moment_functions():
    for v in draws("shear-and-moment-functions"):
        places, forces = strips(v.L, lambda x, q=v.q: np.full_like(x, q))
        loads = v.L, np.append(places, v.a), np.append(forces, v.F)
        assert pytest.approx([shear(*loads, 0), -shear(*loads, v.L)]) == [v.R_A, v.R_B]
        for V, M, x in ((v.V_1, v.M_1, 0.1 * v.L), (v.V_2, v.M_2, 0.35 * v.L), (v.V_2, v.M_2, 0.9 * v.L)):
            printed = [1000 * value_of(function.terms, {"x": x}) for function in (V, M)]
            assert printed == pytest.approx([shear(*loads, x), moment(*loads, x)], rel=1e-5)
        assert v.M_max == pytest.approx(moment(*loads, v.x_0))
        assert v.M_max > max(moment(*loads, v.x_0 * share) for share in (0.99, 1.01))


def test_elastic_curve():
    for v in draws("elastic-curve-triangular-load"):
        loads = v.L, *strips(v.L, lambda x, v=v: v.q_0 * x / v.L)
        assert pytest.approx(shear(*loads, 0)) == v.R_A
        assert v.theta_A * v.E * v.I == pytest.approx(stiff_deflection(*loads, 1e-5) / 1e-5)
        assert v.w_m * v.E * v.I == pytest.approx(stiff_deflection(*loads, v.L / 2))
        for x in (0.2 * v.L, 0.55 * v.L, 0.9 * v.L):
            assert 1000 * value_of(v.M.terms, {"x": x}) == pytest.approx(moment(*loads, x))
            assert value_of(v.w.terms, {"x": x}) / 1000 * v.E * v.I == pytest.approx(stiff_deflection(*loads, x))
