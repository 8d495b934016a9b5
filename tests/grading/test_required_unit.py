"""A step that asks for its unit."""

from types import SimpleNamespace

import pytest
from course_files import write, write_exam, write_roster
from typed_answers import marks_of, question_of
from written_problems import loaded

import examsmith
from examsmith.errors import InputError
from examsmith.generator.exam import Marking
from examsmith.output.document import AnswerGrid
from examsmith.output.documents.paper import paper_document
from examsmith.output.documents.questions import answer_box
from examsmith.output.exports.banks.pools import markable_answers
from examsmith.store.folder import IssuedFolder
from examsmith.web.desk.collecting.typing_grid import typing_hint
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


def test_a_right_number_alone_goes_to_review_and_is_shown_without_a_unit():
    right, wrong = (marks_of(CIRCUIT, typed)[0] for typed in ("200", "300"))
    assert "would earn points in Ω" in right.review and not wrong.review
    assert (right.read_as, wrong.read_as) == ("200", "300")


@pytest.mark.parametrize(("typed", "is_reviewed"), [("284 K", True), ("285 K", False), ("11 °C", False)])
def test_the_key_rounded_in_another_unit_is_no_silent_zero(typed, is_reviewed):
    """10.5 °C is 283.65 K. Its three digits, 284 K, are 10.85 °C, which is 3% off."""
    (mark,) = marks_of(written("formula: '10.5[degC]', unit: degC"), typed)
    assert (mark.points, bool(mark.review)) == (0, is_reviewed)


def test_the_answer_sheet_and_the_typing_grid_ask_for_the_unit(tmp_path):
    write(tmp_path / "p.yaml", CIRCUIT)
    exam = write_exam(tmp_path, ["p.yaml"], answers="sheet")
    examsmith.generate(exam, write_roster(tmp_path, 1), tmp_path / "out", pdf=False)
    record = IssuedFolder(tmp_path / "out").record
    (paper,) = record.papers
    (grid,) = (each for each in paper_document(record.exam, paper).blocks if isinstance(each, AnswerGrid))
    assert [box.unit for box in grid.boxes] == ["(write the unit)", "A"]
    assert [typing_hint(slot, "en") for slot in paper.answers] == ["(write the unit)", "A"]


def test_a_number_with_two_readings_is_pointed_out_without_its_unit():
    said = echo(question_of(CIRCUIT).answers[0], "1.250 V/A", SimpleNamespace(language="tr", marking=Marking()))
    assert said.needs_attention and "Ω" not in said.text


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
