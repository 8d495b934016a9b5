"""The closed formulas: as they are printed, and against worked examples."""

import math
import random
from pathlib import Path

import pytest
from pytest import approx

from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.parser import parse
from examsmith.solver.formula.scope import Scope
from examsmith.solver.methods import bolts, buckling, fatigue, stresses
from examsmith.solver.methods.registry import shipped_methods, signature
from examsmith.solver.tables.shipped import shipped_table_names

METHODS = shipped_methods()


@pytest.mark.parametrize("name", [name for name, method in METHODS.items() if method.written])
def test_the_printed_formula_has_the_functions_dimension_and_value(name):
    method, draw, compared = METHODS[name], random.Random(name), 0
    wanted = signature(method.function)
    scope = Scope({parameter: unit.dimension for parameter, unit in wanted.parameters.items()})
    written = Formula.checked(parse(method.written), scope, wanted.result.dimension)
    for _ in range(100):
        values = {parameter: draw.uniform(0.05, 1.6) for parameter in wanted.parameters}
        try:
            expected = method.function(*values.values())
        except ValueError:
            continue
        assert written.evaluate(values) == approx(expected, rel=1e-12)
        compared += 1
    assert compared >= 10


def test_the_manual_lists_every_method_and_table():
    manual = (Path(__file__).parents[3] / "docs" / "methods.md").read_text(encoding="utf-8")
    assert [name for name, method in METHODS.items() if f"`{name}(" not in manual or method.written not in manual] == []
    assert [name for name in shipped_table_names() if f"`{name}`" not in manual] == []


def test_preloaded_m22_bolt_of_baksiyev_and_selcuk():
    k_bolt = bolts.axial_stiffness(210930, math.pi * 11**2, 43)
    k_part = bolts.axial_stiffness(101950, bolts.sleeve_area(33, 0.25, 43, 27.5), 43)
    assert (k_bolt, k_part) == approx((1864680, 1334004), rel=1e-5)
    assert bolts.load_factor(k_bolt, k_part) == approx(0.58, abs=0.005)
    assert bolts.bolt_force(63e3, 0.58, 21e3) == approx(75180)
    assert bolts.thread_torque_approx(63e3, 20.376, 2.5, 0.16) == approx(127761.94, rel=1e-6)
    assert stresses.von_mises(223.77, 95.88) == approx(278.66, abs=0.01)
    assert (fatigue.mean_stress(267.04, 223.78), fatigue.stress_amplitude(267.04, 223.78)) == approx((245.41, 21.63))
    assert fatigue.endurance_limit(200, 0.88, 0.71, 3.5) == approx(35.7, abs=0.005)
    assert fatigue.soderberg_safety(245.41, 21.63, 400, 37.5) == approx(0.84, abs=0.005)


def test_tightening_an_m18_thread():
    phi, rho = bolts.lead_angle(2.5, 16.376), bolts.thread_friction_angle(0.15)
    assert (math.degrees(phi), math.degrees(rho)) == approx((2.782, 9.826), abs=5e-4)
    assert bolts.thread_torque(820, 16.376, phi, rho) == approx(1501.77, rel=1e-4)


def test_at_separation_the_bolt_carries_the_whole_load():
    F = bolts.separation_load(900, 0.3)
    assert (bolts.residual_clamp_force(900, 0.3, F), bolts.bolt_force(900, 0.3, F)) == approx((0, F), abs=1e-9)
    with pytest.raises(ValueError, match="opens"):
        bolts.bolt_force(900, 0.3, 1.01 * F)


def test_goodmans_line_runs_from_the_endurance_limit_to_the_tensile_strength():
    assert [fatigue.goodman_safety(*point, 600, 200) for point in [(0, 200), (600, 0), (150, 50)]] == approx([1, 1, 2])
    with pytest.raises(ValueError, match="negative"):
        fatigue.goodman_safety(-100, 50, 600, 200)


def test_criteria_from_the_principal_stresses():
    # Mohr's circle of σ = 60 and τ = 40 cuts the axis at 80 and −20.
    assert (stresses.principal_stress(60, 40), stresses.max_shear_stress(60, 40)) == approx((80, 50))
    assert stresses.tresca(60, 40) == approx(80 + 20)
    assert stresses.von_mises(60, 40) == approx(math.sqrt(80**2 + 80 * 20 + 20**2))
    assert stresses.bach(60, 40) == approx(80 + 0.3 * 20)
    assert stresses.bach_moment(60, 40, stresses.bach_ratio(260, 100)) == approx(86)


def test_buckling_examples_of_bayvas():
    assert buckling.limit_slenderness(2.1e6, 3000) == approx(83.1187, rel=1e-5)
    A, I = math.pi * 5**2 / 4, math.pi * 5**4 / 64
    assert buckling.slenderness(200, buckling.gyration_radius(I, A)) == approx(160)
    assert buckling.omega_load(1400, A, 6.06) == approx(4533, rel=1e-3)
    assert buckling.euler_load(2e6, I, 200) / A == approx(19740000 / 160**2, rel=1e-4)
    assert buckling.tetmajer_stress(293, 1.94, 57.735) == approx(180.994, rel=1e-5)
    cast_iron = 80, 1e6, 7760, 120, 0.53
    assert [buckling.buckling_stress(x, *cast_iron) for x in (50, 100)] == approx([3085, 987], rel=1e-4)


def test_a_buckling_stress_is_never_negative():
    with pytest.raises(ValueError, match="greater than zero"):
        buckling.buckling_stress(300, 400, 2e11, 310e6, 1.14e6)
