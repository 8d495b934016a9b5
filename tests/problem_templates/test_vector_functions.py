"""Functions whose value is a vector, such as a position r(t) or a velocity field."""

from pathlib import Path

import pytest
from printed_keys import flat
from written_problems import loaded

from examsmith.errors import InputError
from examsmith.generator.exam import Marking
from examsmith.generator.paper import PaperQuestion
from examsmith.grading.marks import mark_questions
from examsmith.output.documents.questions import problem_blocks
from examsmith.output.documents.solutions import working_blocks
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.variant import solve

FIELD = (Path(__file__).parents[2] / "examples/problems/velocity-field.yaml").read_text(encoding="utf-8")
GIVEN = "b: 3 m/s^2, c: 1 m/s^3, T: 2 s, G: {vector: [0, -10], unit: m/s^2}"
POSITION = 'r: {formula: "[b * t^2, c * t^3, 0]", unit: m}, v: {formula: "diff(r, t)", unit: m/s}'


def motion(steps, text="T"):
    written = f"format: 2\ntitle: T\ntext: {text}\ngiven: {{{GIVEN}}}\nvariables: {{t: 0..5 s}}\nsteps: {{{steps}}}"
    return draw_variant(loaded(written), "")


@pytest.fixture(scope="module")
def field():
    problem = loaded(FIELD)
    return solve(problem, problem.examples[0].givens)


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("v(T)", "m/s", [12, 12, 0]),
        ("v(T)[2]", "m/s", [12]),
        ("norm(r(T))", "m", [208**0.5]),
        ("cross(r(T), v(T))", "m^2/s", [0, 0, 12 * 12 - 8 * 12]),
        ("integral(v, t, 0, T)", "m", [12, 8, 0]),
        ("integral(dot(diff(v, t), v), t, 0, T)", "m^2/s^2", [(144 + 144) / 2]),
        ("integral(norm(v), t, 0, T)", "m", [8**1.5 - 8]),  # of 3t √(4 + t²)
        ("diff(r, t, 3)", "m/s^3", [0, 6, 0]),
    ],
)
def test_values_of_a_position_and_its_derivatives(formula, unit, expected):
    variant = motion(f'{POSITION}, z: {{formula: "{formula}", unit: {unit}, points: 1}}')
    value = variant.values["z"]
    assert list(getattr(value, "entries", [value])) == pytest.approx(expected)
    assert [step.name for step in variant.problem.asked] == ["z"]
    assert working_blocks(variant, variant.problem.steps["z"], "en")


def test_a_constant_vector_is_integrated_and_components_may_have_their_own_steps():
    steps = 'u: {formula: "integral(G, t, 0, t)", unit: m/s}, s_x: {formula: b * t^2, unit: m}'
    variant = motion(f'{steps}, s: {{formula: "[s_x, u[2] * t]", unit: m}}, z: {{formula: s(T), unit: m, points: 1}}')
    assert variant.values["z"].reals == pytest.approx([12, -40])


def test_a_field_is_printed_as_one_vector_and_differentiated_partially(field):
    assert "(1 + 2 x,−2 − 2 y) m/s".replace(" ", "") in "".join(flat(problem_blocks(field, "en")[0]).split())
    assert "{∂V_x}/{∂y}" in flat(working_blocks(field, field.problem.steps["a_x"], "en")[0])
    assert "·0" not in flat(working_blocks(field, field.problem.steps["a_x"], "en")[0])


@pytest.mark.parametrize(
    ("typed", "outcomes"),
    [
        (["2 + 4x", "4(1 + y)", "10", "-0.5", "-1"], ["correct"] * 5),
        (["2 + 3x", "4y + 8", "13", "-0.5", "7"], ["wrong", "wrong", "follow-through", "correct", "wrong"]),
        (["2 + 4y", "4 + 4y", "10", "-0.5", "-1"], ["wrong", *["correct"] * 4]),
    ],
)
def test_each_component_has_a_box_and_follows_through(field, typed, outcomes):
    answers = {f"Q1{letter}": text for letter, text in zip("abcde", typed, strict=True)}
    marks = mark_questions([PaperQuestion.alone(field)], answers, Marking(), "en")
    assert [(step.name, step.points) for step in field.problem.asked][:3] == [("a_x", 2), ("a_y", 2), ("a_P", 2)]
    assert [str(mark.outcome) for mark in marks] == outcomes


@pytest.mark.parametrize(
    ("step", "message"),
    [
        ('v_y: {formula: "v(T)[2]", unit: m/s}', "'v_y' is needed as the name of a component of v"),
        ('a: {formula: "2 * v", unit: m/s, points: 1}', "add 'symbolic: true'"),
        ('a: {formula: "2 * v", unit: m}', "wrong dimension"),
        ('a: {formula: "2 * v", unit: m/s, also: [v]}', "cannot have `also`"),
        ('a: {formula: "v(T, T)", unit: m/s}', "v is a function of t"),
        ('a: {formula: "v[4]", unit: m/s}', "there is no entry"),
        ('a: {formula: "dot(v, G)", unit: m^2/s^3}', "do not fit"),
        ('a: {formula: "[t, t, t, t]", unit: s}', "Write a step for each component"),
    ],
)
def test_what_cannot_be_done_with_one_is_refused(step, message):
    with pytest.raises(InputError, match=message):
        motion(f"{POSITION}, {step}")
