"""Formulas as books on dynamics and fluids write them: each is right, warned of, or refused with its cause."""

import math

import pytest
from printed_keys import flat
from written_problems import key_of, loaded, problem_text

import examsmith
from examsmith.errors import InputError
from examsmith.output.documents.solutions import working_blocks
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.warnings import problem_warnings

PLANE = "omega: 2 rad/s, r: {vector: [3, 4], unit: m}, m: 5 kg, T: 2 s"


def with_steps(steps, given=PLANE):
    return loaded(f"format: 2\ntitle: T\ntext: T\ngiven: {{{given}}}\nvariables: {{t: 0..5 s}}\nsteps: {{{steps}}}")


@pytest.mark.parametrize(
    ("given", "equation", "unit", "key"),
    [
        ("a: 60 deg", "y = sin(90° - a)", "", 0.5),
        ("A: 400 in^2", "y = 7.5% * A", "in^2", 30),
        ("s: 950 m, L: 0.4 km", "x = mod(s, L)", "m", 150),
        ("d: 0.2 m, F: 2 N, k: 1000 N/m", "N = d / (4 * F / k)", "cycles", 25),
    ],
)
def test_right_formulas_are_taken_as_written(given, equation, unit, key):
    assert key_of(loaded(problem_text(given, equation, unit))) == pytest.approx(key)


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("cross(omega, r)", "m/s", [-8, 6]),
        ("cross(r, omega)", "m/s", [8, -6]),
        ("cross(omega, cross(omega, r))", "m/s^2", [-12, -16]),
    ],
)
def test_a_rate_beside_a_plane_vector_turns_about_z(formula, unit, expected):
    variant = draw_variant(loaded(problem_text(PLANE, f"v = {formula}", unit)), "")
    assert variant.values["v"].reals == pytest.approx(expected)
    assert working_blocks(variant, variant.problem.steps["v"], "en")


def test_a_rate_about_z_may_be_the_unknown():
    unknowns = "w: {unit: rad/s}, v_B: {unit: m/s}"
    variant = draw_variant(
        with_steps(f'rod: {{equations: ["[2[m/s], 0] + cross(w, r) = [0, v_B]"], unknowns: {{{unknowns}}}}}'), ""
    )
    assert [variant.plain("w"), variant.plain("v_B")] == pytest.approx([0.5, 1.5])


def test_a_limit_may_be_a_plain_quantity():
    assert key_of(with_steps("x: {root: cos(x) = 0.5, from: -90 deg, to: 0 deg, unit: deg}")) == pytest.approx(-60)
    problem = with_steps("y: {formula: d, unit: mm}", "m: 2 kg, d: {from: 2 m, to: 200 cm, step: 1 m, unit: m}")
    assert key_of(problem) == 2000


@pytest.mark.parametrize(("formula", "unit"), [("[x(T), 2 * x(T)]", "m"), ("polar(x(T), 30°)", "m")])
def test_the_key_works_out_a_vector_or_a_complex_number_of_a_functions_values(formula, unit):
    steps = f'x: {{formula: "3[m/s] * t", unit: m}}, z: {{formula: "{formula}", unit: {unit}}}'
    variant = draw_variant(with_steps(steps), "")
    assert abs(variant.values["z"]) == pytest.approx(6 if "polar" in formula else math.hypot(6, 12))
    assert flat(working_blocks(variant, variant.problem.steps["z"], "en")[-1]).count("=") >= 3


@pytest.mark.parametrize(
    ("step", "warning"),
    [
        ('{formula: "angle(r)", unit: deg}', "write: atan2(r[2], r[1])"),
        ('{formula: "norm(-3i + 4j)"}', "If it is a vector"),
        ('{formula: "atan(r[2] / r[1])", points: 1}', "its key is in radians"),
        ('{formula: "90° - acos(0.3) / 2", points: 1}', "its key is in radians"),
        ("{formula: m, unit: kg, symbol: m_1 - m_2}", "prints as"),
        ("{formula: m, unit: kg, symbol: 'm_{1}/m_{2}'}", "prints as"),
        ("{formula: m, unit: kg, symbol: 'm_{A/B}'}", None),
        ('{formula: "atan(r[2] / r[1])", unit: rad, points: 1}', None),
        ('{formula: "atan(0.3) / pi", points: 1}', None),
        ('{formula: "angle(r, [1, 0])", unit: deg}', None),
        ('{formula: "30j[ohm] - 4j[ohm]", unit: ohm}', None),
    ],
)
def test_what_may_mean_something_else_is_warned_of(step, warning):
    assert [warning in each for each in problem_warnings(with_steps(f"z: {step}"))] == ([True] if warning else [])


@pytest.mark.parametrize(
    ("step", "advice"),
    [
        ("{formula: m * g, unit: N}", "For gravity, add the given 'g: 9.81 m/s^2'."),
        ("{formula: m * sin^2(1), unit: kg}", "Write: sin(x)^2"),
        ("{formula: tan^-1(2), unit: deg}", "Write: atan(x)"),
        ("{formula: m * sec(1), unit: kg}", "Write: 1/cos(x)"),
        ('{formula: "cross([0, 0, omega], r)", unit: m/s}', "In a plane, write cross(omega, [x, y])."),
        ('{formula: "cross(r[1], r)", unit: m^2}', "In a plane, write cross(omega, [x, y])."),
        ('{formula: "diff(t^2, t)(T)", unit: s}', "write v(t_1)."),
        ('{formula: "t^3 - 2 * t", unit: m}', "write: (t/1[s])^3 - 2*(t/1[s])"),
        ('{formula: "(t/1[s])^3 - 2*(t/1[s])", unit: m}', "write: ((t/1[s])^3 - 2*(t/1[s]))*1[m]"),
        ('{equations: ["R + r = 0"], unknowns: {R: {unit: m}}}', "Write [R_x, R_y] for R, and list those as unknowns."),
        ('{equations: ["T * diff(v, t) = -v"], unknowns: {v: {unit: m/s}}}', "find its constants with `equations`."),
    ],
)
def test_a_refusal_names_the_real_cause(step, advice):
    with pytest.raises(InputError) as refusal:
        with_steps(f"z: {step}")
    assert refusal.value.mend.endswith(advice)


@pytest.mark.parametrize("value", ["1/16 in", "1 1/2 in", "1½ in", "1.5×10^5 Pa", "10^5 Pa", "2*pi rad"])
def test_arithmetic_in_a_given_is_not_blamed_on_its_unit(value):
    with pytest.raises(InputError, match="is a calculation"):
        loaded(problem_text(f"a: {value}", "b = a / a"))


@pytest.mark.parametrize(("formula", "shown"), [("omega * sin(a)", "sin(30°)"), ("omega * a * sin(a)", "0.5236 rad")])
def test_a_key_keeps_degrees_beside_radians_per_second_where_it_can(formula, shown):
    variant = draw_variant(loaded(problem_text("omega: 4 rad/s, a: 30 deg", f"w = {formula}", "rad/s")), "")
    assert shown in flat(working_blocks(variant, variant.problem.steps["w"], "en")[-1])


def test_an_arc_over_a_radius_is_still_no_count_of_turns():
    with pytest.raises(InputError, match="seems to be in radians"):
        loaded(problem_text("s: 2 m, r: 1 m", "N = s / r", "rev"))


@pytest.mark.parametrize(("g", "is_needed"), [("9.81 m/s^2", False), ("32.2 ft/s^2", False), ("10 m/s^2", True)])
def test_only_an_unusual_gravity_must_be_printed(tmp_path, g, is_needed):
    (tmp_path / "p.yaml").write_text(problem_text(f"g: {g}", "a = g / 2", "m/s^2"), encoding="utf-8")
    (report,) = examsmith.check(tmp_path / "p.yaml", draws=2, jobs=1)
    assert any("an answer needs g" in warning for warning in report.warnings) == is_needed
