"""The instructor's loop: grade, fill in the review, grade again, correct the key."""

import datetime
import json
import os
import shutil

import openpyxl
import pytest
from course_files import FINAL, pdf_pages, read_csv, run, snapshot, write, write_exam, write_roster
from marked_exams import grade, grades_of, issue, keys_of, marks_of, review_of, write_rows

import examsmith
from examsmith import InputError
from examsmith.store.folder import IssuedFolder
from examsmith.store.record import read_record
from examsmith.store.results import folder as results_module

# The stress is 100 MPa.
PROBLEM = """
    title: Rod
    text: A rod.
    given: {F: 5000 N, A: 50 mm^2, spare: 1..900}
    steps:
      sigma:
        formula: F / A
        unit: MPa
        points: 4
        mistakes: [{formula: 2 * F / A, hint: The area $A$ was *halved*., credit: 25%}]
      sketch: {manual: true, rubric: Half for the forces., points: 6}
"""
ADA, BORA, CAN = STUDENTS = ("007", "008", "009")
HEADER = ("student_id", "answer", "points", "reason")


@pytest.fixture
def issued(tmp_path):
    """Ada is right, Bora gave two numbers, and Can handed in nothing."""
    folder = issue(tmp_path, PROBLEM, STUDENTS)
    grade(folder, answers(tmp_path, (ADA, "100"), (BORA, "100 or 200"), ("555", "12")))
    return folder


def answers(folder, *rows):
    return write_rows(folder / "answers.csv", [("student_id", "Q1a"), *rows])


def overrides(folder, *rows):
    return write_rows(folder / "own.csv", [HEADER, *rows])


def filled_in(issued, typed):
    rows = [row | typed.get((row["student_id"], row["answer"]), {}) for row in review_of(issued)]
    titles = list(dict.fromkeys(title for row in rows for title in row))
    return [titles, *([row.get(title, "") for title in titles] for row in rows)]


def fill_in(issued, typed):
    write_rows(issued / "results" / "review.csv", filled_in(issued, typed), "utf-8-sig")


def standing(issued):
    return [(row["total"], row["out_of"], row["status"]) for row in grades_of(issued).values()]


def said(outcome):
    return " ".join(outcome.notices)


def test_the_sheets_have_their_columns_and_statuses(issued):
    assert list(grades_of(issued)[ADA]) == ["student_id", "name", "Q1", "total", "out_of", "status"]
    assert standing(issued) == [("4", "10", "incomplete"), ("0", "10", "incomplete"), ("0", "10", "absent")]
    lines = (issued / "results" / "marks.csv").read_text(encoding="utf-8").splitlines()
    assert lines[:2] == [
        "\ufeffstudent_id,answer,typed,read_as,expected,unit,outcome,points,out_of,reason",
        "007,Q1a,100,100,100,MPa,correct,4,4,Correct.",
    ]
    assert marks_of(issued)[ADA, "Q1b"]["points"] == ""
    assert (issued / "results" / "similar.csv").read_text("utf-8-sig").strip() == "student_id,source_id,answers,chance"


def test_the_review_lists_lost_rows_doubts_and_manual_steps(issued):
    rows = review_of(issued)
    assert [(row["student_id"], row["answer"]) for row in rows] == [
        ("555", ""),
        (BORA, "Q1a"),
        (ADA, "Q1b"),
        (BORA, "Q1b"),
    ]
    assert rows[0]["typed"] == "Q1a: 12" and "Half for the forces." in rows[2]["why"]
    assert not any(row["points"] or row["reason"] for row in rows)


@pytest.mark.parametrize("saved_as", ["turkish csv", "review.xlsx", "xlsx named csv"])
def test_a_review_filled_in_in_excel_is_picked_up_and_left_alone(issued, saved_as):
    rows = filled_in(issued, {(ADA, "Q1b"): {"points": "4,5", "reason": "Çizim eksik; ığş"}})
    rows = [[row[0].lstrip("0"), *row[1:]] for row in rows]
    path = issued / "results" / ("review.xlsx" if saved_as == "review.xlsx" else "review.csv")
    if saved_as == "turkish csv":
        write_rows(path, rows, "cp1254", delimiter=";")
    else:
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append([4.5 if cell == "4,5" else int(cell) if cell.isdigit() else cell for cell in row])
        book.save(path)
    saved = path.read_bytes()
    for _ in range(2):
        assert grade(issued).incomplete == (BORA,)
        mark = marks_of(issued)[ADA, "Q1b"]
        assert (mark["outcome"], mark["points"], mark["reason"]) == ("overridden", "4.5", "Çizim eksik; ığş")
        assert path.read_bytes() == saved


def test_nothing_typed_in_the_review_is_lost_when_its_rows_change(issued, tmp_path):
    typed = {
        (BORA, "Q1a"): {"points": "2"},
        (ADA, "Q1b"): {"mine": "ask her"},
        ("555", ""): {"why": "Phoned the office"},
    }
    fill_in(issued, typed)
    before = (issued / "results" / "review.csv").read_bytes()
    graded = grade(issued, answers(tmp_path, (ADA, "100"), (BORA, "100"), (CAN, "lots")))
    rows = {(row["student_id"], row["answer"]): row for row in review_of(issued)}
    assert all(cells.items() <= rows[subject].items() for subject, cells in typed.items())
    assert {(CAN, "Q1a"), (CAN, "Q1b")} <= rows.keys()
    assert before in snapshot(issued / "history").values()
    assert graded.totals[BORA] == 2
    for outcome in (graded, grade(issued)):
        assert "Q1a of 008 was '100 or 200' when this override was made, and is now '100'" in said(outcome)
    fill_in(issued, {(BORA, "Q1a"): {"reason": "Late"}})
    assert "when this override" not in said(grade(issued))


def test_long_ids_that_excel_rounded_are_told_apart_by_the_papers_code(tmp_path):
    students = ("202012345678", "202012345679")
    folder = issue(tmp_path, PROBLEM, students)
    grade(folder, answers(tmp_path, *((id, "100") for id in students)))
    rounded = {(id, "Q1b"): {"student_id": "2,02012E+11"} for id in students}
    rounded[students[1], "Q1b"]["points"] = "5"
    fill_in(folder, rounded)
    assert list(grade(folder).totals.values()) == [4, 9]
    assert len(review_of(folder)) == 2


def test_a_review_saved_while_grading_runs_is_not_replaced(issued, tmp_path, monkeypatch):
    monkeypatch.setattr(results_module.Results, "withdraw", lambda _: fill_in(issued, {(ADA, "Q1b"): {"points": "6"}}))
    with pytest.raises(InputError, match="was saved while"):
        grade(issued, answers(tmp_path, (ADA, "100")))
    monkeypatch.undo()
    assert grade(issued, tmp_path / "answers.csv").totals == {ADA: 10}


def test_an_open_row_goes_when_its_answer_is_mended(issued, tmp_path):
    grade(issued, answers(tmp_path, (ADA, "100"), (BORA, "100")))
    assert [row["answer"] for row in review_of(issued)] == ["Q1b", "Q1b"]


def test_a_named_overrides_file_is_remembered_until_another_is_named(issued, tmp_path):
    fill_in(issued, {(ADA, "Q1b"): {"points": "1"}})
    assert "wins over" in said(grade(issued, overrides=overrides(tmp_path, (ADA, "1b", "50%", ""))))
    (tmp_path / "own.csv").unlink()
    assert grade(issued, tmp_path / "answers.csv").totals[ADA] == 7
    cleared = grade(issued, overrides=overrides(tmp_path))
    assert cleared.totals[ADA] == 5 and "no longer apply" in said(cleared)


def test_everyone_and_drop(issued, tmp_path):
    rows = [
        ("everyone", "Q1a", "full", "A misprint"),
        (BORA, "Q1a", "1", ""),
        (ADA, "Q1b", 6, ""),
        ("*", "Q1b", "drop", ""),
    ]
    grade(issued, overrides=overrides(tmp_path, *rows))
    assert standing(issued) == [("4", "4", "complete"), ("1", "4", "complete"), ("0", "4", "absent")]


def test_points_for_a_whole_question_and_for_someone_without_a_file(issued, tmp_path):
    rows = [(ADA, "Q1", "5", ""), (CAN, "Q1a", "4", "On paper"), (BORA, "Q1a", "ok", ""), (BORA, "Q1b", "ok", "")]
    assert grade(issued, overrides=overrides(tmp_path, *rows)).to_review == 3
    assert standing(issued) == [("5", "10", "complete"), ("0", "10", "incomplete"), ("4", "10", "incomplete")]


def test_everyone_under_shuffled_order_and_pick(tmp_path):
    for name in ("left", "right"):
        write(tmp_path / f"{name}.yaml", PROBLEM)
    questions = [{"problem": "problem.yaml"}, {"pick": ["left.yaml", "right.yaml"]}]
    students = [f"s{n}" for n in range(8)]
    folder = issue(tmp_path, PROBLEM, students, questions, shuffle=True)
    typed = answers(tmp_path, *((id, "1") for id in students))
    for name, cause in (("Q1a", "shuffled"), ("exam:Q2a", "picked")):
        with pytest.raises(InputError, match=cause):
            grade(folder, typed, overrides=overrides(tmp_path, ("everyone", name, "drop", "")))
    for name, problems, steps in (("left.sigma", "left", "sigma"), ("exam:Q2", "left right", "sigma sketch")):
        grade(folder, typed, overrides=overrides(tmp_path, ("everyone", name, "drop", "")))
        key = [row for row in read_csv(folder / "key.csv") if row["problem"] in problems and row["step"] in steps]
        dropped = {at for at, row in marks_of(folder).items() if row["out_of"] == "0"}
        assert dropped == {(row["student_id"], row["answer"]) for row in key} != set()


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (("777", "Q1a", "1"), "not on the roster"),
        (("", "Q1a", "1"), "names no student"),
        ((ADA, "Q1c", "1"), "no answer or question 'Q1c'"),
        ((ADA, "Q1a", "4.5"), "more than the most"),
        ((ADA, "Q1a", "-1"), "not a number of points"),
        ((ADA, "Q1a", "nan"), "not a number of points"),
        ((ADA, "Q1b", "3"), "differ from those"),
    ],
)
def test_a_bad_override_is_refused_and_changes_nothing(issued, tmp_path, row, cause):
    before = snapshot(issued)
    result = run("grade", issued, "--overrides", overrides(tmp_path, (ADA, "Q1b", "2"), row))
    assert result.exit_code == 2 and "own.csv, line 3" in result.stderr and cause in result.stderr
    assert snapshot(issued) == before


def test_points_that_became_a_date_are_refused(issued, tmp_path):
    book = openpyxl.Workbook()
    for row in (HEADER, (ADA, "Q1b", datetime.date(2026, 5, 2))):
        book.active.append(row)
    book.save(tmp_path / "own.xlsx")
    with pytest.raises(InputError, match="into a date"):
        grade(issued, overrides=tmp_path / "own.xlsx")


def test_other_files_do_not_drop_earlier_answers_silently(issued, tmp_path):
    assert not (issued / "history").exists()
    assert "kept in" not in said(grade(issued, tmp_path / "answers.csv"))
    assert "missing or different in these files: 007, 008" in said(grade(issued, answers(tmp_path, (CAN, "100"))))
    [earlier] = (issued / "history").iterdir()
    assert json.loads((earlier / "results" / "answers.json").read_bytes())["answers"][ADA] == {"Q1a": "100"}


def test_an_added_file_that_replaces_an_answer_is_not_told_to_use_add(issued, tmp_path):
    notices = said(grade(issued, answers(tmp_path, (ADA, "101")), add=True))
    assert f"The added files replace answers that were graded earlier: {ADA}." in notices
    assert "--add" not in notices


def test_an_edited_result_is_kept_in_history(issued):
    (issued / "results" / "grades.csv").write_bytes(b"mine")
    assert "grades.csv had been edited" in said(grade(issued))
    assert b"mine" in snapshot(issued / "history").values()


def test_overrides_of_another_draw_are_not_used(issued, tmp_path):
    fill_in(issued, {(ADA, "Q1b"): {"points": "6", "reason": "The first sitting"}})
    copy = shutil.copy(issued / "results" / "review.csv", tmp_path)
    exam = write_exam(tmp_path, [{"problem": "problem.yaml"}], seed="again")
    examsmith.generate(exam, tmp_path / "roster.csv", issued, pdf=False, redraw=True)
    with pytest.raises(InputError, match="other papers"):
        grade(issued)
    with pytest.raises(InputError, match="no longer issued"):
        grade(issued, tmp_path / "answers.csv", overrides=copy)
    graded = grade(issued, tmp_path / "answers.csv")
    assert graded.totals[ADA] == grade(issued).totals[ADA] == 4 and "belong to other papers" in said(graded)
    assert any(b"The first sitting" in data for data in snapshot(issued / "history").values())


def test_a_file_held_open_gives_a_message_before_anything_changes(issued, tmp_path, monkeypatch):
    def held_by_excel(path, *arguments, opened=os.open, **options):
        if str(path).endswith("grades.xlsx"):
            raise PermissionError(13, "Permission denied")
        return opened(path, *arguments, **options)

    before = snapshot(issued)
    monkeypatch.setattr(os, "open", held_by_excel)
    result = run("grade", issued, answers(tmp_path, (CAN, "100")))
    assert result.exit_code == 2 and "grades.xlsx" in result.stderr and "open in Excel" in result.stderr
    assert snapshot(issued) == before


def test_a_folder_that_is_not_issued_is_refused_and_not_made(tmp_path):
    assert run("grade", tmp_path / "nowhere", answers(tmp_path)).exit_code == 2
    assert not (tmp_path / "nowhere").exists()


def test_columns_can_be_named(issued, tmp_path):
    path = write_rows(tmp_path / "form.csv", [("Who", "Stress"), (CAN, "100")])
    assert run("grade", issued, path, "--no-pdf", "--id-column", "Who", "--answer-column", "Q1a=Stress").exit_code == 0
    assert grades_of(issued)[CAN]["total"] == "4"


def test_the_last_grades_are_given_only_while_they_are_current(issued, tmp_path):
    assert IssuedFolder(issued).grades()[ADA].total == 4
    fill_in(issued, {(ADA, "Q1b"): {"points": "6"}})
    with pytest.raises(InputError, match="last filled in"):
        IssuedFolder(issued).grades()
    grade(issued)
    assert IssuedFolder(issued).grades()[ADA].status == "complete"
    issue(tmp_path, PROBLEM.replace("points: 4", "points: 5"), STUDENTS)
    with pytest.raises(InputError, match="before the exam"):
        IssuedFolder(issued).grades()


def test_the_workbook_has_numbers_as_numbers_and_text_as_text(issued, tmp_path):
    hostile = ['=HYPERLINK("x")', "<r><t>a</t></r>"]
    grade(issued, answers(tmp_path, (ADA, "100"), *zip((BORA, CAN), hostile, strict=True)))
    book = openpyxl.load_workbook(issued / "results" / "grades.xlsx")
    assert [cell.value for cell in book["Grades"][2]] == [ADA, "Örnek Kişi 0", 4, 4, 10, 40, "incomplete"]
    assert book["Grades"].freeze_panes == "C2"
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert set(hostile) <= {str(cell.value).strip() for cell in cells if cell.data_type == "s"}
    assert not any(cell.data_type == "f" for cell in cells)


@pytest.mark.parametrize("engine", ["typst", "weasyprint"])
def test_feedback_tells_the_answer_the_reason_and_the_solution(issued, tmp_path, engine):
    examsmith.grade(issued, answers(tmp_path, (ADA, "0.2 GPa"), (BORA, "#x <b> *y*")), engine=engine)
    folder = issued / "results" / "feedback"
    ada, bora = (" ".join(pdf_pages(path)) for path in sorted(folder.iterdir()))
    assert all(text in ada for text in ("0.2 GPa", "read as 200", "Right answer: 100 MPa", "was halved", "5000"))
    assert "#x <b> *y*" in bora
    grade(issued, overrides=overrides(tmp_path, (ADA, "Q1b", "6", "")), engine=engine)
    assert [path.name for path in folder.iterdir()] == ["008.pdf"]


def test_the_finals_key_typed_back_earns_everything(tmp_path):
    exam = write_exam(tmp_path, [{"problem": id} for id in FINAL], language="tr", shuffle=True)
    folder = examsmith.generate(exam, write_roster(tmp_path, 3), tmp_path / "issued", pdf=False).folder
    rows = [(*at, value) for at, value in keys_of(folder).items()]
    graded = grade(folder, write_rows(tmp_path / "a.csv", [("student_id", "answer", "value"), *rows]))
    assert list(graded.totals.values()) == [90] * 3  # all but the sketch


def corrected(tmp_path, old="formula: F / A", new="formula: F / (4 * A)"):
    write(tmp_path / "problem.yaml", PROBLEM.replace(old, new))
    return tmp_path / "exam.yaml"


def test_rekey_lists_whose_marks_move_in_a_folder_that_was_moved(issued, tmp_path):
    fill_in(issued, {(ADA, "Q1b"): {"points": "6"}})
    (tmp_path / "answers.csv").unlink()
    moved = shutil.move(issued, tmp_path / "moved")
    result = run("rekey", moved, corrected(tmp_path), "--no-pdf")
    assert "007  Örnek Kişi 0: 10 -> 6 (Q1a)" in result.stdout and BORA not in result.stdout.replace(str(moved), "")
    assert keys_of(moved)[ADA, "Q1a"] == "25"


def test_rekey_refuses_other_givens(issued, tmp_path):
    before = snapshot(issued)
    result = run("rekey", issued, corrected(tmp_path, "5000 N", "6000 N"))
    assert result.exit_code == 2 and "the given F" in result.stderr
    assert snapshot(issued) == before


@pytest.mark.parametrize(
    ("old", "new", "count"), [("x > low", "x >= low", 3), ("2 * a", "3 * a", 3), ("Rod", "Bar", 0)]
)
def test_rekey_counts_a_changed_condition_as_changed_right_answers(tmp_path, old, new, count):
    problem = """
        format: 2
        title: Rod
        text: A rod.
        given: {a: 1..900}
        steps:
          low: {formula: 2 * a}
          x: {formula: 5 * a, where: x > low, points: 1}
    """
    folder = issue(tmp_path, problem, STUDENTS)
    write(tmp_path / "problem.yaml", problem.replace(old, new))
    assert examsmith.rekey(folder, tmp_path / "exam.yaml", pdf=False).keys_changed == count


def test_rekey_points_to_results_that_lie_elsewhere(tmp_path):
    folder, elsewhere = issue(tmp_path, PROBLEM, STUDENTS), tmp_path / "elsewhere"
    grade(folder, answers(tmp_path, (ADA, "25")), output=elsewhere)
    rekeyed = examsmith.rekey(folder, corrected(tmp_path), pdf=False)
    assert "still follow the earlier key" in said(rekeyed) and rekeyed.moves[0].after == 4
    assert examsmith.rekey(folder, tmp_path / "exam.yaml", output=elsewhere, pdf=False).graded.totals == {ADA: 4}


@pytest.mark.parametrize("stage", ["stage", "withdraw", "put_staged"])
def test_a_stopped_rekey_leaves_no_results_that_disagree_with_the_record(issued, tmp_path, monkeypatch, stage):
    def stop(*_):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(results_module.Results, stage, stop)
        examsmith.rekey(issued, corrected(tmp_path), pdf=False)
    key = read_record(issued).by_id[ADA].questions[0].variant.plain("sigma")
    assert not (issued / "results" / "marks.csv").exists() or float(marks_of(issued)[ADA, "Q1a"]["expected"]) == key
    assert examsmith.rekey(issued, tmp_path / "exam.yaml", pdf=False).graded.totals == {ADA: 0, BORA: 0}
