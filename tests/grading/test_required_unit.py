"""A step that asks for its unit."""

from types import SimpleNamespace

import pytest
from typed_answers import marks_of, question_of
from written_problems import loaded

from examsmith.errors import InputError
from examsmith.generator.exam import Marking
from examsmith.output.documents.questions import answer_box
from examsmith.output.exports.banks.pools import markable_answers
from examsmith.web.exam.readings import echo


def written(keys="formula: 2 * R, unit: ohm"):
    steps = f"R_T: {{{keys}, require_units: true, points: 1}}"
    return f"format: 2\ntitle: T\ntext: T\ngiven: {{R: 100 ohm, V: 50 V}}\nsteps:\n  {steps}\n"


CIRCUIT = written() + "  I: {formula: V / R_T, unit: A, points: 1}"


@pytest.mark.parametrize(("typed", "points"), [("200 Ω", 1), ("0.2 kohm", 1), ("200 V/A", 1), ("200", 0), ("200 A", 0)])
def test_only_a_right_unit_earns_the_points(typed, points):
    assert [mark.points for mark in marks_of(CIRCUIT, typed, "0.25")] == [points, 1]


def test_a_list_needs_its_unit_too():
    problem = written("formula: '[R, 2 * R]', unit: ohm")
    assert [marks_of(problem, typed)[0].points for typed in ("(100; 200) Ω", "100; 200")] == [1, 0]


def test_nothing_gives_the_unit_away():
    question = question_of(CIRCUIT)
    slot = question.answers[0]
    box = answer_box(slot, "en")
    assert not box.unit and "write the unit" in box.note
    assert [each.step.name for each in markable_answers(question)] == ["I"]
    exam = SimpleNamespace(language="en", marking=Marking())
    assert echo(slot, "200", exam).text == "Write the unit after the number."
    assert echo(slot, "200 A", exam) == echo(slot, "200 ohm", exam)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("formula: 2", "has a `unit`"),
        ("formula: R, unit: ohm, tolerance: 1 ohm", "printed tolerance"),
        ("formula: R, unit: ohm, tolerance: 1 dec", "printed tolerance"),
        ("formula: R, unit: ohm, multiple_choice: true", "cannot stand beside"),
    ],
)
def test_what_would_show_the_unit_is_refused(keys, cause):
    with pytest.raises(InputError, match=cause):
        loaded(written(keys))
