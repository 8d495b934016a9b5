"""Checking answers, with `attempts` and `feedback`. The tie rod's Q1a is worth 2 points, and Q1b 3."""

import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from course_files import read_csv, write
from online_exams import TIE, hidden, issue, worked

import examsmith
from examsmith.errors import InputError


@pytest.fixture
def site(open_site):
    return open_site(attempts={"tries": 3, "cost": "20%"})


def check(site, student, name, text):
    site.now += 1
    student.save(**{name: str(text)})
    return student.post("/paper", check=name, **{name: str(text)})


def said(student, name):
    """The text beneath an answer's field."""
    part = student.page().split(f'id="{name}-said"')[1].split('class="not-checked')[0].split('class="tries">')[1]
    return " ".join(re.sub(r"<[^>]*>|<p $", " ", part).split())


def marks(site):
    examsmith.grade(site.folder, pdf=False)
    return {row["answer"]: row for row in read_csv(site.folder / "results/marks.csv") if row["student_id"] == "s000"}


def test_each_wrong_try_costs_what_the_page_stated(site):
    student, (area, stress) = site.student(), worked(site.folder, "s000")
    check(site, student, "Q1a", f"{4 * area:.1f}")
    assert "The diameter was used as the radius." in said(student, "Q1a")
    assert re.search(r"Tries left: 2\. Another answer costs 20\s?%", said(student, "Q1a"))
    check(site, student, "Q1a", "7")
    check(site, student, "Q1a", f"{area:.1f}")
    assert "Correct." in said(student, "Q1a") and "final" in said(student, "Q1a")
    check(site, student, "Q1b", "7")
    site.now += 1
    student.save(Q1b=f"{stress:.2f}", Q1c="yes")  # never checked
    graded = marks(site)
    assert [float(graded[name]["points"]) for name in ("Q1a", "Q1b", "Q1c")] == pytest.approx([1.2, 2.4, 1])
    assert re.search(r"try 3, which costs 40\s?%", graded["Q1a"]["reason"])
    student.post("/submit")
    site.instructor().post("/instructor/release", level="keys", anyway="on")
    assert 'id="total">4.6 / 10' in student.page("/results") and "This was try 3" in student.page("/results")


def test_tabs_replays_and_a_restart_gain_no_try(site):
    tabs, (area, _) = [site.student(start=False) for _tab in range(4)], worked(site.folder, "s000")
    for tab in tabs:
        tab.start()
    tabs[0].save(Q1a="5")
    with ThreadPoolExecutor() as pool:
        list(pool.map(lambda tab: tab.post("/paper", check="Q1a", Q1a="5"), tabs))
    assert "Tries left: 2" in said(tabs[1], "Q1a")
    assert tabs[1].post("/paper", check="Q1a", Q1a=f"{area:.1f}").status_code == 409
    check(site, tabs[2], "Q1a", "6")
    site.restart()
    student = site.student()
    form = {"shown.Q1a": hidden(student.page(), "shown.Q1a"), "Q1a": f"{area:.1f}"}
    check(site, student, "Q1a", "7")
    check(site, student, "Q1a", f"{area:.1f}")
    assert "Q1a is final" in student.post("/paper", check="Q1a", **form).text
    assert "Correct" not in said(student, "Q1a")
    site.now += 7000
    student.save(Q1a=f"{area:.1f}")
    assert "Not yet decided" not in student.page() and marks(site)["Q1a"]["typed"] == "7"


@pytest.mark.parametrize(("name", "text"), [("Q1a", ""), ("Q1a", "3 kg"), ("Q1a", "1,250"), ("Q1e", "drawn")])
def test_what_cannot_be_marked_uses_no_try(site, name, text):
    student = site.student()
    assert check(site, student, name, text).status_code == 400
    assert "Tries: 3" in said(student, "Q1a")


def test_options_cannot_all_be_tried(site):
    student = site.student()
    check(site, student, "Q1c", "no")
    check(site, student, "Q1c", "yes")
    assert marks(site)["Q1c"]["points"] == "0"


def test_an_error_is_paid_for_once_and_cannot_be_tested_through_a_later_answer(site):
    student, (area, stress) = site.student(), worked(site.folder, "s000")
    student.save(Q1a=f"{2 * area:.1f}")
    assert "Check or empty Q1a first" in check(site, student, "Q1b", f"{stress / 2:.2f}").text
    check(site, student, "Q1a", f"{2 * area:.1f}")
    check(site, student, "Q1b", f"{stress / 2:.2f}")
    assert "It used no try" in said(student, "Q1b") and "leads to" not in student.page()
    check(site, student, "Q1a", f"{area:.1f}")
    check(site, student, "Q1b", f"{stress:.2f}")
    assert [float(marks(site)[name]["points"]) for name in ("Q1a", "Q1b")] == pytest.approx([1.6, 3])


def test_no_verdict_tells_how_an_answer_differs_from_the_key(open_site):
    site = open_site(attempts=9, slip_credit="50%", partial=[{"within": "10%", "credit": "50%"}])
    student, (area, _) = site.student(), worked(site.folder, "s000")
    for factor in (-1, 1000, 0.1, 1.06, 7.3):
        check(site, student, "Q1a", f"{factor * area:.1f}")
    verdicts = re.findall(r"</b> · (.*?)</p>", student.page())
    assert len(verdicts) == 5 and len(set(verdicts)) == 1 and verdicts[0].startswith("Not right. It is found from")


def test_a_hint_that_holds_the_key_is_withheld(open_site):
    problem = TIE.replace("21..40 mm", "20 mm").replace("as the radius.,", "as the radius to miss 314.2.,")
    site = open_site(attempts=3, problem=problem)
    check(site, student := site.student(), "Q1a", "1256.6")
    assert "Not right." in said(student, "Q1a") and "314" not in said(student, "Q1a")


@pytest.mark.parametrize("feedback", ["marks", "hints", "answers"])
def test_feedback_decides_what_is_shown(open_site, feedback):
    site = open_site(attempts=1, feedback=feedback)
    student, (area, _) = site.student(), worked(site.folder, "s000")
    for name, text in (("Q1a", f"{4 * area:.1f}"), ("Q1b", "0.001 MPa"), ("Q1c", "no"), ("Q1d", "A")):
        assert "Right answer" not in student.page()
        assert check(site, student, name, text).status_code == 303
    assert ("radius" in student.page()) is (feedback != "marks")
    assert (f"{area:.4g}" in said(student, "Q1a")) is (feedback == "answers")


def test_a_corrected_key_gives_tries_back_and_names_an_answer_that_was_right(open_site, tmp_path):
    site = open_site(attempts=2, problem=TIE.replace("pi * d^2 / 4", "pi * d^2 / 2"))
    student, (area, _) = site.student(), worked(site.folder, "s000")
    check(site, student, "Q1a", f"{area:.1f}")
    check(site, student, "Q1a", "7")
    write(tmp_path / "tie.yaml", TIE)
    examsmith.rekey(site.folder, tmp_path / "exam.yaml", pdf=False)
    assert "Tries left: 1" in said(student, "Q1a")
    marks(site)
    assert "is right by the present key" in read_csv(site.folder / "results/review.csv")[0]["why"]
    check(site, student, "Q1a", f"{area:.1f}")
    assert marks(site)["Q1a"]["points"] == "2" and "final" in said(student, "Q1a")


def test_an_exam_without_attempts_checks_nothing(open_site):
    site = open_site()
    assert check(site, student := site.student(), "Q1a", "1").status_code == 400
    assert 'name="check"' not in student.page()


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"attempts": 0}, "number of tries"),
        ({"attempts": "2.5"}, "number of tries"),
        ({"attempts": {"tries": 2, "cost": 20}}, "not a share"),
        ({"feedback": "hints"}, "needs `attempts`"),
        ({"attempts": 2, "feedback": "lots"}, "lots"),
    ],
)
def test_bad_keys_are_refused(tmp_path, settings, cause):
    with pytest.raises(InputError, match=cause):
        issue(tmp_path, **settings)


def test_an_answer_is_not_final_while_the_choice_that_it_rests_on_can_change(open_site):
    problem = """
format: 2
title: T
text: T
steps:
  x: {formula: "3", where: 1 <= x <= 9, points: 1}
  y: {formula: 2 * x, points: 1}
"""
    site = open_site(problem=problem, attempts={"tries": 3, "cost": "20%"})
    student = site.student()
    check(site, student, "Q1b", "6")
    check(site, student, "Q1a", "5")
    assert "final" in said(student, "Q1a") and "final" not in said(student, "Q1b")
    check(site, student, "Q1b", "10")
    assert "final" in said(student, "Q1b")
    assert [float(row["points"]) for row in marks(site).values()] == [1, 1]
