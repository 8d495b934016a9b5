"""Hand marks from the sheets and from the desk, adjustments, and bonus questions."""

import pytest
from course_files import read_csv, snapshot, write_exam
from term_course import all_right, answers, grade, issue, overrides, right, said, table

import examsmith
from examsmith.store.folder import IssuedFolder
from examsmith.store.marking.mark_book import MarkBook, NewMark
from examsmith.workflows.rekey import preview_rekey


@pytest.fixture
def folder(tmp_path):
    """All have 5 of 5 for Q1, and a sketch of 5 points that is not marked."""
    folder = issue(tmp_path, ["rod.yaml", "sketch.yaml"])
    grade(folder, all_right(folder))
    return folder


def book_of(folder):
    return MarkBook(IssuedFolder(folder))


def review(folder, *rows):
    table(folder / "results/review.csv", "student_id,answer,points,reason", *rows)


def test_a_mark_is_saved_and_undone(folder):
    book = book_of(folder)
    book.save(NewMark("101", "Q2a", 1))
    second = book.save(NewMark("101", "Q2a", "3,5", "No arrows.", details=[2]), NewMark("102", "Q2a", "full"))
    (mark,) = book_of(folder).hand_marks("101")["101"].values()
    assert (mark.points, mark.out_of, mark.override.reason, mark.details) == (3.5, 5, "No arrows.", [2])
    assert mark.time and book.marked_paper("101").total == 8.5
    with pytest.raises(examsmith.InputError, match="mark at the desk"):
        IssuedFolder(folder).grades()
    assert grade(folder).totals == {"101": 8.5, "102": 10, "103": 5}
    assert book.undo().id == second
    assert grade(folder).totals == {"101": 6, "102": 5, "103": 5}


def test_a_refused_mark_saves_nothing(folder):
    before = snapshot(folder)
    with pytest.raises(examsmith.InputError, match="more than the most"):
        book_of(folder).save(NewMark("101", "Q2a", 1), NewMark("102", "Q2a", 6))
    assert snapshot(folder) == before


def test_a_kill_while_saving_loses_no_earlier_mark(folder):
    book_of(folder).save(NewMark("101", "Q2a", 1))
    journal = folder / "decisions.jsonl"
    line = journal.read_bytes()
    for length in range(0, len(line), 37):
        journal.write_bytes(line + line[:length])
        book_of(folder).save(NewMark("102", "Q2a", 2))
        assert [marked.total for marked in book_of(folder).marker().mark_class().papers] == [6, 7, 5]
    journal.write_bytes(line[:30] + b"\n" + line)
    with pytest.raises(examsmith.InputError, match="line 1: is damaged"):
        grade(folder)


def test_the_last_decision_wins_loudly(folder):
    review(folder, ("101", "Q2a", 2, ""))
    book_of(folder).save(NewMark("101", "Q2a", 4))
    graded = grade(folder)
    assert graded.totals["101"] == 9 and "'4' from the desk counts" in said(graded)
    review(folder, ("101", "Q2a", 1, ""))
    graded = grade(folder)
    assert graded.totals["101"] == 6 and "later than '4' from the desk" in said(graded)
    book_of(folder).save(NewMark("101", "Q2a", ""))
    assert "101" in grade(folder).incomplete


def test_hand_marks_keep_their_share_through_rekey(folder):
    grade(folder, overrides=overrides(folder, ("101", "Q2a", 5, "")))
    review(folder, ("102", "Q2", 4, ""))  # not yet graded
    book_of(folder).save(NewMark("103", "Q2a", 1))
    for points, totals in ((15, (20, 17, 8)), (2.5, (7.5, 7, 5.5))):
        exam = write_exam(folder.parent, ["rod.yaml", {"problem": "sketch.yaml", "points": points}])
        before = snapshot(folder)
        preview = preview_rekey(folder, exam)
        assert snapshot(folder) == before
        rekeyed = examsmith.rekey(folder, exam, pdf=False)
        assert tuple(move.after for move in rekeyed.moves) == totals and preview.moves == rekeyed.moves
        assert f"101 for Q2a was 5 / 5. It keeps its share, and is now {points} / {points}" in said(rekeyed)
        assert tuple(grade(folder, all_right(folder)).totals.values()) == totals


def test_typed_answers_and_unplaced_rows(tmp_path):
    folder = issue(tmp_path)
    grade(folder, answers(folder, ("999", *right(folder, "102")), ("998", 1, 1)))
    book = book_of(folder)
    book.type_answers("101", {"Q1a": right(folder, "101")[0]})
    theirs, nobodys = book.unplaced()
    book.settle(theirs, "102")
    book.settle(nobodys, None)
    graded = grade(folder)
    assert (graded.totals, graded.to_review, book.unplaced()) == ({"101": 2, "102": 5}, 0, [])


def test_adjustments(folder):
    rows = [
        ("101", "Q1", "-1", "Untidy."),
        ("101", "total", "-25%", "Late."),
        ("102", "toplam", "plus 2", "Found a misprint."),
        ("103", "Q1", "-5", "Copied."),
        ("103", "total", "-3", "Phone."),
    ]
    assert grade(folder, overrides=overrides(folder, *rows)).totals == {"101": 3, "102": 7, "103": 0}
    first = read_csv(folder / "results/grades.csv")[0]
    assert [first[column] for column in ("Q1", "adjustment", "total", "out_of")] == ["4", "-1", "3", "10"]
    shown = [(row["answer"], row["points"], row["reason"]) for row in read_csv(folder / "results/marks.csv")][3:5]
    assert shown == [("Q1", "-1", "Untidy."), ("total", "-1", "Late. (25% of the 4 points earned)")]
    column = table(folder.parent / "o.csv", "student_id,answer,adjustment", ("everyone", "total", 1))
    assert set(grade(folder, overrides=column).totals.values()) == {6}


@pytest.mark.parametrize("row", [("total", "2"), ("total", "90%"), ("total", "-11"), ("Q1a", "+1"), ("late", "3")])
def test_an_unclear_adjustment_is_refused(folder, row):
    with pytest.raises(examsmith.InputError, match="line 2"):
        grade(folder, overrides=overrides(folder, ("101", *row, "")))


def test_a_share_that_raises_a_mark_is_named(folder):
    file = answers(folder, ("101", right(folder, "101")[0], ""), ("102", *right(folder, "102")))
    text = said(grade(folder, file, overrides=overrides(folder, ("101", "Q1", "90%", ""), ("102", "Q1", "90%", ""))))
    assert "raises Q1 of 101 from 2 to 4.5" in text and "Q1 of 102" not in text


def test_a_bonus_counts_but_not_toward_the_maximum(tmp_path):
    folder = issue(tmp_path, ["rod.yaml", {"problem": "rod.yaml", "points": 2, "bonus": True}])
    row = "101", *right(folder, "101"), *right(folder, "101", "Q2")
    grade(folder, table(tmp_path / "a.csv", "student_id,Q1a,Q1b,Q2a,Q2b", row))
    first = read_csv(folder / "results/grades.csv")[0]
    assert (first["total"], first["out_of"]) == ("7", "5")
