"""Linear equations with a free variable, whose unknowns are functions."""

import pytest
from printed_keys import flat
from written_problems import loaded

from examsmith.errors import InputError
from examsmith.generator.exam import Marking
from examsmith.generator.paper import PaperQuestion
from examsmith.grading.marks import mark_questions
from examsmith.output.documents.solutions import worked_steps
from examsmith.problem_templates.sampling import draw_variant

# By Cramer's rule the determinant is (2s + 3)(2s + 6) - (s + 3)² = 3(s + 1)(s + 3).
MESHES = """
format: 2
title: Coupled coils
variables: {s: 1..10 1/s}
given: {R: 3 ohm, L: 2 H, M: 1 H, U: 12 V}
text: "{{ R }} {{ L }} {{ M }} {{ U }}"
steps:
  V: {formula: U / s, unit: V*s, symbolic: true, points: 1}
  meshes:
    equations:
      - (R + s * L) * I_1 - (R + s * M) * I_2 = V
      - (2 * R + s * L) * I_2 - (R + s * M) * I_1 = 0
    unknowns:
      I_1: {unit: A*s, symbolic: true, points: 1}
      I_2: {unit: A*s, symbolic: true, points: 1}
  y: {formula: "I_2(2 / 1[s])", unit: A*s, points: 1}
"""


def variant_of(equations, unknowns):
    steps = f"{{f: {{formula: x^2}}, e: {{equations: [{equations}], unknowns: {{{unknowns}}}}}}}"
    text = f"format: 2\ntitle: T\ntext: T\ngiven: {{c: 4}}\nvariables: {{x: 1..2}}\nsteps: {steps}"
    return draw_variant(loaded(text), "")


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        (("12/s", "8/(s(s+1))", "4/(s(s+1))", "0.6667"), "correct correct correct correct"),
        (("12/s", "8/s - 8/(s+1)", "4/(s^2+s)", "0.6667"), "correct correct correct correct"),
        (("6/s", "4/(s(s+1))", "2/(s(s+1))", "0.3333"), "wrong follow-through follow-through follow-through"),
        (("12/s", "10/(s(s+1))", "5/(s(s+1))", "0.8333"), "correct wrong follow-through follow-through"),
        (("12/s", "8/(s(s+1))", "4/(s(s+2))", "9"), "correct correct wrong wrong"),
    ],
)
def test_mesh_currents_are_marked_as_functions(typed, expected):
    question = PaperQuestion.alone(draw_variant(loaded(MESHES), ""))
    answers = {f"Q1{letter}": text for letter, text in zip("abcd", typed, strict=True)}
    assert " ".join(str(mark.outcome) for mark in mark_questions([question], answers, Marking(), "en")) == expected


def test_the_key_names_the_equations_of_a_function():
    question = PaperQuestion.alone(draw_variant(loaded(MESHES), ""))
    first_lines = [flat(step.blocks[0]) for step in worked_steps(question, "en")]
    assert first_lines.count("From (1), (2):") == 2


def test_only_the_unknowns_that_depend_on_the_variable_are_functions():
    values = variant_of('2 * a = c, b = a * f, "d = b + diff(f, x)"', "d: {}, b: {}, a: {}").values
    assert (values["a"], values["b"]({"x": 3}), values["d"]({"x": 3})) == (2, 18, 24)


def test_an_unknown_whose_variable_drops_out_is_a_number():
    assert variant_of("u * x = c * x", "u: {points: 1}").plain("u") == 4


@pytest.mark.parametrize(
    ("equations", "unknowns", "message"),
    [
        ("u^2 = x", "u: {}", "linear unknowns"),
        ("u = x, v^2 = u", "u: {}, v: {}", "linear unknowns"),
        ("u = x", "u: {from: 0}", "no range"),
        ("u = x, v = 1j * u", "u: {}, v: {}", "one real number"),
        ("u * 1j = x", "u: {}", "one real number"),
        ('"[u, v] = [x, c]"', "u: {}, v: {}", "one real number"),
        ('"diff(u, x) = c * u"', "u: {}", "Differential equations are not solved"),
        ('u = x, "v = integral(u, x, 0, 1)"', "u: {}, v: {}", "may depend on a variable"),
    ],
)
def test_other_equations_with_a_variable_are_refused(equations, unknowns, message):
    with pytest.raises(InputError, match=message):
        variant_of(equations, unknowns)
