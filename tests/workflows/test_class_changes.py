"""`rename` and `withdraw`, what `generate` says of a changed roster, and a library that has changed."""

import shutil
from contextlib import closing
from pathlib import Path

import pytest
from course_files import ROD, pdf_pages, read_csv, run, snapshot, write, write_exam, write_roster
from interruptions import killed_runs, repeatable_runs, run_in
from term_course import PEOPLE, all_right, answers, grade, issue, overrides, right, said

import examsmith
from examsmith.problem_templates import bundle
from examsmith.store.folder import IssuedFolder
from examsmith.store.marking.mark_book import MarkBook, NewMark
from examsmith.store.stamps import paper_stamp

CORRECTED = [("111", "ÖRNEK Ada"), *PEOPLE[1:]]


def generate(folder, people):
    return examsmith.generate(folder.parent / "exam.yaml", write_roster(folder.parent, people), folder, pdf=False)


def test_a_corrected_number_gets_no_second_paper(tmp_path):
    folder = issue(tmp_path)
    typed = right(folder, "101")
    issued = generate(folder, CORRECTED)
    assert issued.students == 3 and f"examsmith rename {folder} 101 111" in said(issued)
    examsmith.rename(folder, "101", "111")
    assert "rename" not in said(generate(folder, CORRECTED)) and right(folder, "111") == typed
    for id in ("111", "101"):
        assert grade(folder, answers(folder, (id, *typed))).totals == {"111": 5}
    outdated = generate(folder, PEOPLE)
    assert outdated.students == 3 and "101 was renamed to 111" in said(outdated)


def test_rename_keeps_answers_hand_marks_and_scans(tmp_path):
    folder = issue(tmp_path, ["rod.yaml", "sketch.yaml"])
    IssuedFolder(folder).scans().confirm("101", "Q1a", right(folder, "101")[0])
    file = answers(folder, ("101", "", 1), ("102", *right(folder, "102")))
    grade(folder, file, overrides=overrides(folder, ("101", "Q1b", 1, "")))
    MarkBook(IssuedFolder(folder)).save(NewMark("101", "Q2a", 4))
    # The two swap their numbers.
    for old, new in (("101", "x"), ("102", "101"), ("x", "102")):
        graded = examsmith.rename(folder, old, new).graded
    assert graded.totals == {"102": 7, "101": 5}
    assert [row["student_id"] for row in read_csv(folder / "results/review.csv")] == ["101"]


def test_rename_reaches_an_online_exam_of_the_first_release(tmp_path):
    folder = shutil.copytree(Path(__file__).parents[1] / "store/format_1", tmp_path / "issued")

    def sitting(id):
        issued = IssuedFolder(folder)
        with closing(issued.open_online()) as online:
            return online.students.read(id, paper_stamp(issued.record.by_id[id]))

    before = sitting("s000")
    assert examsmith.rename(folder, "s000", "t000").graded.totals == {"t000": 8, "s001": 4}
    assert sitting("t000") == before


def test_a_row_under_the_right_number_counts_after_rename(tmp_path):
    folder = issue(tmp_path)
    grade(folder, answers(folder, ("7777", *right(folder, "101"))))
    graded = examsmith.rename(folder, "101", "7777").graded
    assert (graded.totals, graded.to_review) == ({"7777": 5}, 0)


def test_a_second_paper_is_dropped_only_when_withdrawn(tmp_path):
    folder = issue(tmp_path, people=[*PEOPLE, ("111", "Ada Ö.")])
    grade(folder, answers(folder, ("111", *right(folder, "101"))))
    with pytest.raises(examsmith.InputError, match="examsmith withdraw"):
        examsmith.rename(folder, "101", "111")
    examsmith.withdraw(folder, "111")
    assert examsmith.rename(folder, "101", "111").graded.totals == {"111": 5}


def test_withdraw_and_back(tmp_path):
    folder = issue(tmp_path, pdf=True)
    grade(folder, all_right(folder))
    assert f"examsmith withdraw {folder} 103" in said(generate(folder, PEOPLE[:2]))
    assert run("withdraw", folder, "103", "-j", 1).exit_code == 0
    assert "Ceren" not in " ".join(pdf_pages(folder / "print.pdf")) and not (folder / "papers/103.pdf").exists()
    assert list(IssuedFolder(folder).grades()) == ["101", "102"]
    assert "withdraw --undo" in said(generate(folder, PEOPLE))
    assert examsmith.withdraw(folder, "103", undo=True, jobs=1).graded.totals["103"] == 5
    assert "Ceren" in " ".join(pdf_pages(folder / "print.pdf"))


@pytest.mark.parametrize(
    "command",
    [("rename", "9", "8"), ("rename", "101", "102"), ("rename", "101", " "), ("withdraw", "101", "102", "103")],
)
def test_a_wrong_id_changes_nothing(tmp_path, command):
    folder = issue(tmp_path)
    before = (folder / "manifest.json").read_bytes()
    assert run(command[0], folder, *command[1:]).exit_code == 2
    assert (folder / "manifest.json").read_bytes() == before


@pytest.mark.parametrize(
    ("change", "at_rekey"),
    [(("10..40", "50..90"), "The form that was issued"), (("F / A", "2 * F / A"), "Its present form")],
)
def test_a_shipped_problem_that_has_changed(tmp_path, monkeypatch, change, at_rekey):
    shipped = write(tmp_path / "library/bar.yaml", ROD)
    monkeypatch.setattr(bundle, "shipped_problems", lambda: {"bar": shipped})
    folder = issue(tmp_path, ["bar"], people=PEOPLE[:2])
    write(shipped, ROD.replace(*change))
    assert "changed bar since. The form that was issued" in said(generate(folder, PEOPLE))
    assert grade(folder, all_right(folder)).totals["103"] == 5
    rekeyed = examsmith.rekey(folder, write_exam(tmp_path, [{"problem": "bar", "points": 10}]), pdf=False)
    assert at_rekey in said(rekeyed) and rekeyed.graded.totals["103"] == (10 if "issued" in at_rekey else 4)


@pytest.mark.parametrize("command", [("rename", "OUT", "s000", "t000"), ("withdraw", "OUT", "s000")])
def test_a_kill_at_any_file_operation_loses_nothing(tmp_path, command):
    start = Path(__file__).parents[1] / "store/format_1"
    totals = {"s001": 4, "s002": 0} | ({"t000": 8} if "t000" in command else {})
    with repeatable_runs():
        stopped = killed_runs(start, tmp_path, command)
        assert len(stopped) > 20
        for folder in {in_sight(folder): folder for folder in stopped}.values():
            assert run_in(folder, command).exit_code == 0, folder
            assert {id: each.total for id, each in IssuedFolder(folder).grades().items()} == totals, folder


def in_sight(folder):
    files = ((path.relative_to(folder).as_posix(), data) for path, data in snapshot(folder).items())
    return frozenset((name, data) for name, data in files if "/." not in f"/{name}")


def test_ids_that_were_issued_with_a_hash_sign_stay(tmp_path):
    folder = issue(tmp_path)
    manifest = folder / "manifest.json"
    manifest.write_bytes(manifest.read_bytes().replace(b'{"id": "', b'{"id": "#'))
    assert "rename" not in said(generate(folder, PEOPLE))
    assert list(IssuedFolder(folder).record.by_id) == ["#101", "#102", "#103"]
