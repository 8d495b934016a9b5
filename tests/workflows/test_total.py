"""A term's exams in one table. The totals are worked by hand from PERCENTS."""

import shutil

import pytest
from course_files import read_csv, run, write
from term_course import PEOPLE, grade, issue, overrides, said, table

import examsmith

PERCENTS = {
    "quiz1": {"101": 100, "102": 20},
    "quiz2": {"101": 60, "102": 80},
    "final": {"101": 90, "103": 40},
    "resit": {"102": 50, "103": 30},
}


@pytest.fixture(scope="module")
def term(tmp_path_factory):
    root = tmp_path_factory.mktemp("term")
    for name, percents in PERCENTS.items():
        folder = issue(root, ["sketch.yaml"], name=name, people=[*PEOPLE, ("104", "Deniz Yok")])
        file = table(root / "a.csv", "student_id,Q1a", *((id, "drawn") for id in percents))
        grade(folder, file, overrides=overrides(folder, *((id, "Q1", f"{n}%", "") for id, n in percents.items())))
    return root


@pytest.fixture
def here(term, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(term, tmp_path / "term"))


@pytest.mark.usefixtures("here")
class TestTotal:
    def test_weights_dropping_a_make_up_and_letters(self):
        options = "--weights 20,20,60 --drop-lowest 1 --among quiz1 --among quiz2 --make-up resit=final"
        result = run("total", "quiz1", "quiz2", "final", "-o", "t.csv", *options.split(), "--letters", "A=90,C=62,F=0")
        rows = [(row["total"], row["letter"], row["status"]) for row in read_csv("t.csv")]
        assert rows == [("94", "A", "complete"), ("62", "C", "complete"), ("18", "F", "complete"), ("", "", "absent")]
        assert "A lower make-up replaces final: 103." in result.stderr

    def test_the_table_fills_a_class_list(self, tmp_path):
        for _run in range(2):
            totalled = examsmith.total("quiz1", "final", output="t.xlsx", weights={"final": 3, "quiz1": 1})
        assert totalled.totals == {"101": 92.5, "102": 5, "103": 30}
        class_list = table(tmp_path / "list.csv", "student_id,name,Grade", *((*person, "") for person in PEOPLE))
        result = run("export", "gradebook", "t.xlsx", "--into", class_list, "--column", "Grade", "-o", "filled.csv")
        assert result.exit_code == 0, result.output
        assert [float(row["Grade"]) for row in read_csv("filled.csv")][1:] == [5, 30]

    def test_a_missing_student_has_no_letter(self):
        examsmith.withdraw("final", "101")
        examsmith.rename("final", "102", "202")
        totalled = examsmith.total("quiz1", "final", output="t.csv", letters={"P": 10, "F": 0})
        assert totalled.incomplete == ("101",) and totalled.letters == {"202": "P", "103": "P"}
        assert "Not on the list of final, which counts as 0: 101." in said(totalled)

    def test_results_that_were_written_elsewhere(self, tmp_path):
        def total_of_101(*options):
            result = run("total", "quiz1", "final", "-o", "t.csv", *options)
            return read_csv("t.csv")[0]["total"] if result.exit_code == 0 else None, result.stderr

        def grade_into(name, percent):
            marks = overrides(tmp_path / "term/final", ("101", "Q1", percent, ""))
            grade("final", table(tmp_path / "a.csv", "student_id,Q1a", ("101", "drawn")), overrides=marks, output=name)

        grade_into("first", "50%")
        points, message = total_of_101()
        assert points == "95" and "and not those in" in message
        shutil.rmtree("final/results")
        points, message = total_of_101()
        assert points == "75" and "were read from" in message
        grade_into("second", "20%")
        points, message = total_of_101()
        assert points is None and "--results final=" in message
        assert total_of_101("--results", "final=second")[0] == "60"

    def test_stale_results_are_refused(self, tmp_path):
        write(tmp_path / "term/final/results/review.csv", "student_id,answer,points\n104,Q1,2\n")
        with pytest.raises(examsmith.InputError, match="examsmith grade final"):
            examsmith.total("quiz1", "final", output="t.csv")

    @pytest.mark.parametrize(
        "options",
        [
            "--weights 1,2,3",
            "--weights quiz1=1",
            "--weights 1,nan",
            "--weights 1,2 --drop-lowest 1",
            "--drop-lowest 2",
            "--make-up resit=quiz2",
            "--letters A=90,B=80",
            "--letters A=90,B=90,F=0",
            "-o roster.csv",
            "final",
        ],
    )
    def test_refusals(self, options):
        assert run("total", "quiz1", "final", "-o", "t.csv", *options.split()).exit_code == 2
