"""Format 1 keeps its values and warns; format 2 has one meaning wherever a value enters."""

import random
from math import pi

import pytest
from written_problems import key_of, loaded, problem_text

import examsmith
from examsmith.answers import Quantity, read_quantity
from examsmith.errors import InputError
from examsmith.generator.own_functions import load_functions
from examsmith.problem_templates.bundle import shipped_problems
from examsmith.problem_templates.check.findings import Findings
from examsmith.problem_templates.check.template_checks import check_template
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.shipped import library
from examsmith.problem_templates.warnings import problem_warnings
from examsmith.solver.roots import smallest_root

GAS = "T: 27 degC, p: 200 kPa, R: 0.287 kJ/(kg*K)"


@pytest.mark.parametrize(
    ("givens", "equation", "unit", "old", "new"),
    [
        ("k: 900 N/m, m: 4 kg", "f = sqrt(k/m)/(2*pi)", "Hz", 15 / (2 * pi) ** 2, "2.387"),
        ("f: 60 Hz, L: 20 mH", "X = 2*pi*f*L", "ohm", 4.8 * pi**2, "7.540"),
        ("n: 300 rpm, t: 2 min", "N = n*t", "", 1200 * pi, "600"),
        ("f: 3 MHz", "g = f", "kHz", 1500 / pi, "3000"),
        ("a: 2 1/min", "b = a", "1/h", 240 * pi, "120"),
        (GAS, "rho = p/(R*T)", "kg/m^3", 200 / 0.287 / 27, "2.322"),
        ("T_1: 290 K", "T_2 = 2*T_1", "degC", 580, "306.9"),
        ("P: 3 kW, n: 300 rpm", "T = P/n", "N*m", 300 / pi, "P/(2*pi*n)"),
        ("F: 10 lb", "R = F/2", "lb", 5, "lbf"),
        ("a: 10 furlong", "b = a/2", "furlong", 5, "unknown unit"),
    ],
)
def test_format_1_keeps_its_value_and_shows_the_other(givens, equation, unit, old, new):
    problem = loaded(problem_text(givens, equation, unit, version=1))
    assert key_of(problem) == pytest.approx(old)
    (warning,) = problem_warnings(problem)
    assert new in warning
    assert "format: 2" in warning


def test_format_1_is_silent_where_nothing_differs():
    assert problem_warnings(loaded(problem_text("n: 900 rpm, i: 3", "n_2 = n/i", "rpm", version=1))) == []


def test_solve_check_and_preview_warn(tmp_path):
    path = tmp_path / "p.yaml"
    path.write_text(problem_text("n: 300 rpm, t: 2 min", "N = n*t", version=1), encoding="utf-8")
    notices = list(examsmith.solve(path, {"t": "3 min"}).notices)
    assert any(notice.startswith("Warning: ") and "5655" in notice and "900" in notice for notice in notices)
    assert any("3770" in warning and "600" in warning for warning in examsmith.check(path, draws=5, jobs=1)[0].warnings)
    examsmith.preview(path, tmp_path / "p.pdf", on_notice=notices.append)
    assert notices[-1].startswith("Warning: ")
    assert "3770" in notices[-1]
    with pytest.raises(InputError, match="at least 1"):
        examsmith.check(path, draws=0)


def test_the_library_has_format_2_and_no_warning():
    for problem in library():
        assert "format: 2" in shipped_problems()[problem.id].read_text(encoding="utf-8").splitlines()
        assert problem_warnings(problem) == []


@pytest.mark.parametrize(
    ("given", "value", "number"),
    [
        ("20 degC", "300 K", 26.85),
        ("300 K", "212 degF", 373.15),
        ("60 rpm", "10 rad/s", 300 / pi),
        ("1 Hz", "90 rpm", 1.5),
    ],
)
def test_a_value_that_is_set_converts_physically(tmp_path, given, value, number):
    path = tmp_path / "p.yaml"
    path.write_text(problem_text(f"T: {given}", "x = 2"), encoding="utf-8")
    assert examsmith.solve(path, {"T": value}).given["T"].value == pytest.approx(number)


def test_an_exam_cannot_change_turns_into_radians(tmp_path):
    (tmp_path / "p.yaml").write_text(problem_text("n: 60 rpm", "omega = 2*pi*n", "rad/s"), encoding="utf-8")
    exam = "title: T\nseed: s\nquestions: [{problem: p, given: {n: 10 rad/s}}]"
    (tmp_path / "e.yaml").write_text(exam, encoding="utf-8")
    assert "differ by 2π" in examsmith.check(tmp_path / "e.yaml", jobs=1)[0].faults[0]


def test_tables_and_own_functions_get_temperatures_on_their_own_scale():
    table = {"water.csv": "name,T [degC],p [kPa]\na,20,2\nb,40,8\n"}
    text = problem_text("T: 303.15 K", "p = interpolate(water.T, water.p, T)", "kPa", more="tables: [water.csv]")
    assert key_of(loaded(text, table)) == pytest.approx(5)
    source = "from typing import Annotated as A\ndef twice(T: A[float, 'K']) -> A[float, 'K']: return 2 * T\n"
    source += "def count(n: A[float, 'rpm']) -> float: return n\n"
    methods = load_functions(source, "f.py")
    assert key_of(loaded(problem_text("T: 27 degC", "x = twice(T)", "K"), methods=methods)) == pytest.approx(600.3)
    assert key_of(loaded(problem_text("f: 2 Hz", "x = count(f)"), methods=methods)) == pytest.approx(120)
    with pytest.raises(InputError, match=r"omega/\(2\*pi\)"):
        loaded(problem_text("omega: 2 rad/s", "x = count(omega)"), methods=methods)


def test_a_gauge_pressure_is_refused_in_a_gas_law():
    givens = "p: 30 psig, T: 540 degR, R: 53.35 ft*lbf/(lbm*degR)"
    with pytest.raises(InputError, match="gauge"):
        loaded(problem_text(givens, "rho = p/(R*T)", "lbm/ft^3"))
    density = key_of(loaded(problem_text(givens, "rho = (p + 14.7[psi])/(R*T)", "lbm/ft^3")))
    assert density == pytest.approx(44.7 * 144 / 53.35 / 540)


def test_a_mistake_may_use_degrees_celsius_as_printed():
    text = problem_text(GAS, "rho = p/(R*kelvin(T))", "kg/m^3")
    problem = loaded(text.replace("points: 1", "points: 1, mistakes: [{formula: p/(R*T), hint: H}]"))
    mistaken = problem.steps["rho"].mistakes[0].working.solve(draw_variant(problem, "").values)
    assert mistaken == pytest.approx(200 / 0.287 / 27)


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize(
    ("givens", "equation", "unit", "typed", "value"),
    [
        ("T_1: 280 K", "T_2 = 1.08*T_1", "K", "29.3 °C", 302.45),
        ("T_1: 280 K", "T_2 = 1.08*T_1", "K", "303.1 °C", 576.25),
        ("T_1: 280 K, T_2: 300 K", "x = T_2 - T_1", "K", "20 °C", 20),
        ("T_1: 10 degC, T_2: 30 degC", "x = T_2 - T_1", "degC", "36 °F", 20),
        ("T_1: 10 degC, T_2: 30 degC", "T_m = (T_1 + T_2)/2", "degC", "68 F", 20),
        ("R: 315 ohm", "x = R", "ohm", "315 Ω", 315),
        ("R: 315 ohm", "x = R", "ohm", "0.315 k\u2126", 315),
        ("R: 315 ohm", "x = R", "ohm", "315 Ohm", 315),
        ("f: 5 kHz", "x = f", "kHz", "2 MHz", 2000),
        ("n: 5 rpm", "x = n", "rpm", "10 rad/s", 300 / pi),
        ("omega: 5 rad/s", "x = omega", "rad/s", "60 1/min", 2 * pi),
    ],
)
def test_a_typed_unit_is_read_by_what_the_answer_is(version, givens, equation, unit, typed, value):
    (step,) = loaded(problem_text(givens, equation, unit, version=version)).asked
    answer = read_quantity(typed, step.unit, "en")
    assert isinstance(answer, Quantity)
    assert answer.candidates[0].value == pytest.approx(value)
    assert not answer.doubt


def test_the_smallest_of_close_and_double_roots_is_found():
    chance = random.Random(11)
    for _ in range(300):
        first = 10 ** chance.uniform(-3, 2.9)
        second = first * (1 + chance.choice([0, 1e-4, 1e-2, 0.3]))
        third = second * (1 + chance.choice([1e-2, 0.1, 50]))
        root = smallest_root(lambda x, a=first, b=second, c=third: (x - a) * (x - b) * (x - c), 0, 1000)
        assert root == pytest.approx(first, rel=1e-5), (first, second, third)
    assert smallest_root(lambda x: x * x - 6.6 * x + 10.89, 0, 1000) == pytest.approx(3.3, rel=1e-6)
    with pytest.raises(ValueError, match="no root"):
        smallest_root(lambda x: 1 / (x - 3.3), 0, 10)
    with pytest.raises(ValueError, match="no root"):
        smallest_root(lambda x: (x - 3.3) ** 2 + 1e-4, 0, 1000)


@pytest.mark.parametrize(("gap", "is_sure"), [("1", True), ("1e-10", False)])
def test_check_says_where_the_smallest_root_is_not_sure(gap, is_sure):
    step = f"x: {{root: ((x - 2.01)^2 + {gap}) * (x - 7) = 0, from: 0, to: 10, points: 1}}"
    findings = Findings("p")
    check_template(loaded(f"title: T\ntext: T\nsteps:\n  {step}"), findings)
    assert any("cannot be sure" in warning for warning in findings.warnings) != is_sure


@pytest.mark.parametrize(
    ("step", "advice"),
    [
        ("{formula: 'diff(2, 3)'}", "Write diff"),
        ("{choice: {a: {text: A, correct: true}, b: {text: B, correct: true}}}", "marked correct"),
    ],
)
def test_advice_does_not_mislead(step, advice):
    with pytest.raises(InputError, match=advice):
        loaded(f"title: T\ntext: T\nsteps:\n  x: {step}")


@pytest.mark.parametrize(
    ("givens", "equation", "unit", "warning"),
    [
        ("alpha: 15..25, F: 1 kN", "y = F*tan(alpha)", "kN", "Write deg"),
        ("a: 0.1", "theta = 584*a", "deg", "write: 32*a/pi ;"),
        ("D: 2 m, n: 90 rpm", "v = 0.00524*pi*D*n", "m/s", "0.00524 may hold"),
    ],
)
def test_hidden_degrees_and_minutes_are_warned_of(givens, equation, unit, warning):
    (found,) = problem_warnings(loaded(problem_text(givens, equation, unit)))
    assert warning in found


def test_a_root_just_after_a_pole_is_found():
    assert smallest_root(lambda x: 1 / (x - 3) - 10_000, 0, 10) == pytest.approx(3.0001, rel=1e-9)
