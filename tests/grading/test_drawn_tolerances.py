"""A tolerance that is a formula over the givens."""

from decimal import Decimal
from xml.etree import ElementTree

import pytest
from course_files import write
from typed_answers import marks_of, note_of
from written_problems import loaded

import examsmith
from examsmith import export
from examsmith.errors import InputError
from examsmith.problem_templates.variant import solve


def written(keys, given="h: [3 mm, 30 mm]", step="formula: 10 * h, unit: mm"):
    steps = f"{{w: {{formula: 2 * h, unit: mm}}, y: {{{step}, points: 1, {keys}}}}}"
    return f"format: 2\ntitle: T\ntext: '{{{{ h }}}}'\ngiven: {{{given}}}\nsteps: {steps}\n"


def variant(text, h, **others):
    return solve(loaded(text), {name: Decimal(value) for name, value in {"h": h, **others}.items()})


@pytest.mark.parametrize(
    ("h", "typed", "points"),
    [(3, "31.5", 1), (3, "31.6", 0.5), (3, "33.1", 0), (30, "315", 1), (30, "270", 0.5), (30, "269", 0)],
)
def test_each_student_is_marked_by_their_own_tolerance(h, typed, points):
    text = written("tolerance: h / 2, partial: {within: h, credit: 50%}")
    assert marks_of(variant(text, h), typed)[0].points == points


def test_it_is_marked_as_it_is_printed():
    third = variant(written("tolerance: [1%, h / 7]"), 3)
    assert "±1% or ±0.429 mm" in " ".join(note_of(third).split())
    assert [marks_of(third, typed)[0].points for typed in ("30.429", "30.4291")] == [1, 0]


def test_a_quantity_keeps_its_meaning_beside_a_given_named_like_its_unit():
    text = written("tolerance: 0.002 m", given="h: 3 mm, m: 5 mm")
    assert "±2 mm" in " ".join(note_of(text).split())


def test_a_temperature_a_list_and_a_condition():
    hot = written("tolerance: d / 4", "h: 3 mm, T: 80 degC, d: 8 delta_degC", "formula: T, unit: degC")
    assert [marks_of(hot, typed)[0].points for typed in ("82", "82.1")] == [1, 0]
    pair = variant(written("tolerance: h / 3", step='formula: "[h, 2 * h]", unit: mm'), 30)
    assert [marks_of(pair, typed)[0].points for typed in ("39; 51", "41; 51")] == [1, 0.5]
    free = variant(written("tolerance: h / 3, where: y == 10 * h"), 30)
    assert [marks_of(free, typed)[0].points for typed in ("309", "311")] == [1, 0]


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("tolerance: w / 10", "is a step"),
        ("tolerance: 'h / 1[mm]'", "length"),
        ("tolerance: nothing", "not a number"),
        ("tolerance: 'h - 5[mm]'", "not above zero"),
    ],
)
def test_what_cannot_be_a_tolerance_is_refused(keys, cause):
    with pytest.raises(InputError, match=cause):
        variant(written(keys), 3)


def test_a_percentage_is_not_taken_for_an_amount():
    with pytest.raises(InputError, match="as an amount"):
        loaded(written("tolerance: p", "h: 3 mm, p: 2 %", "formula: h / w"))


def test_check_and_a_bank_use_each_draws_own(tmp_path):
    def faults(keys):
        path = write(tmp_path / "p.yaml", written(keys, step="formula: h * pi, unit: mm"))
        return " ".join(next(iter(examsmith.check(path, draws=20))).faults)

    assert "misses the key" in faults("tolerance: h / 10000")
    assert not faults("tolerance: h / 10")
    export.moodle(write(tmp_path / "p.yaml", written("tolerance: h / 2")), tmp_path / "bank.xml", count=2, seed="s")
    bank = "".join(ElementTree.parse(tmp_path / "bank.xml").getroot().itertext())
    assert "=30:1.5" in bank and "=300:15" in bank
