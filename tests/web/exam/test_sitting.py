"""Signing in, the clock, saving and submitting."""

import re
import sqlite3
from contextlib import closing

import pytest
from course_files import write
from online_exams import TIE, exported, hidden, issue, picture

from examsmith.errors import InputError
from examsmith.store.folder import IssuedFolder
from examsmith.web.exam.online_exam import OnlineExam

MINUTE = 60


def saved(site, answer="Q1a", row=0):
    return exported(site.instructor())[row][answer]


def test_number_and_code_are_taken_as_people_type_them(open_site):
    site = open_site(students=[("0420017", "Ada Örnek"), ("420017", "Can Örnek")])
    visitor = site.visitor()
    visitor.sign_in(" 420017 ", site.online.candidate("0420017").access_code.lower().replace("-", " "))
    assert "Ada Örnek" in visitor.page()


def test_only_a_confirmed_start_runs_the_clock_and_only_once(site):
    student = site.student(start=False)
    student.paper = hidden(student.page(), "paper")
    student.post("/start")
    assert student.client.get("/start").status_code == 405
    assert "A rod of diameter" not in student.page()
    site.now += 30 * MINUTE
    student.start()
    deadline = 1000 * (site.now + 60 * MINUTE)
    site.now += 10 * MINUTE
    student.start()
    assert student.save().json["deadline"] == deadline


def test_opening_and_closing_times_hold(open_site):
    site = open_site(opens="2027-01-18 13:30", closes="2027-01-18 14:00", timezone="Europe/Istanbul")
    student = site.student(start=False)
    student.paper = site.online.candidate("s000").paper_stamp
    student.post("/start", ready="on")
    assert "has not opened" in student.page() and "2027-01-18 13:30" in student.page()
    site.now += 40 * MINUTE
    assert "you have 20 min, until 14:00" in student.page()
    student.start()
    assert student.save().json["deadline"] == 1000 * (site.now + 20 * MINUTE)
    site.now += 21 * MINUTE
    assert "The exam has closed" in site.student("s001", start=False).page()


def test_what_was_saved_by_the_end_of_the_grace_counts(site):
    student = site.student()
    site.now += 60 * MINUTE + 14
    assert student.save(Q1a="1").json["open"]
    site.now += 2
    assert not student.save(Q1a="2").json["open"]
    assert student.attach(picture()).status_code == 403
    assert "your saved answers count" in student.page()
    assert (saved(site), saved(site, "Q1e")) == ("1", "")


def test_extra_time_runs_past_the_closing_time(open_site):
    site = open_site(closes="2027-01-18 10:30")
    favoured, other, instructor = site.student(), site.student("s001"), site.instructor()
    instructor.post("/instructor/extra-time?id=s000", minutes="15")
    site.now += 40 * MINUTE
    assert favoured.save(Q1a="1").json["open"] and not other.save(Q1a="1").json["open"]
    instructor.post("/instructor/times", extra="20")
    assert other.save().json["deadline"] == 1000 * (site.now + 10 * MINUTE)


def test_a_paper_is_reopened_with_its_own_time_or_for_a_while(site):
    student, instructor = site.student(), site.instructor()
    student.post("/submit")
    assert not student.save(Q1a="1").json["open"]
    instructor.post("/instructor/reopen?id=s000")
    assert student.save(Q1a="2").json["deadline"] == 1000 * (site.now + 60 * MINUTE)
    site.now += 200 * MINUTE
    assert instructor.post("/instructor/reopen?id=s000").status_code == 400
    instructor.post("/instructor/reopen?id=s000", minutes="5")
    assert student.save(Q1a="3").json["deadline"] == 1000 * (site.now + 5 * MINUTE)
    assert saved(site) == "3"


@pytest.mark.parametrize(
    "times",
    [
        {"opens": "soon"},
        {"duration": "-5"},
        {"duration": "nan"},
        {"closes": "9999-12-31 23:59"},
        {"opens": "2027-01-18T12:00", "closes": "2027-01-18T11:00"},
    ],
)
def test_bad_times_change_nothing(site, times):
    before = site.online.times
    assert site.instructor().post("/instructor/times", **times).status_code == 400
    assert site.online.times == before


def test_the_latest_change_of_a_time_holds_over_a_restart(site, tmp_path):
    site.instructor().post("/instructor/times", duration="90")
    site.restart()
    assert site.online.times.duration == 90
    issue(tmp_path, duration="45 min")
    site.restart()
    assert site.online.times.duration == 45


def test_an_older_or_repeated_save_replaces_nothing_and_all_are_kept(site):
    student, now = site.student(), int(1000 * site.now)
    for stamp, text in ((now - 30, "1"), (now - 10, "3"), (now - 20, "2"), (now - 10, "3"), (now + 10**6, "4")):
        reply = student.save(stamp, Q1a=text).json
    assert reply["answers"]["Q1a"]["text"] == saved(site) == "3"
    history = exported(site.instructor(), "history.csv")
    assert [(row["text"], row["taken"]) for row in history] == [("1", "yes"), ("3", "yes"), ("2", "no"), ("4", "no")]
    assert history[0]["saved_at"] == "2027-01-18T10:00:00.000+00:00"


def test_a_plain_form_saves_only_what_was_changed_on_it(site):
    student = site.student()
    page = student.page()
    form = {f"shown.{name}": hidden(page, f"shown.{name}") for name in ("Q1a", "Q1b")}
    site.now += 5
    student.save(Q1a="from another tab")
    assert student.post("/paper", **form, Q1a="", Q1b="12").status_code == 303
    conflict = student.post("/paper", **form, Q1a="older", Q1b="12")
    assert conflict.status_code == 409 and "“older” was not saved" in conflict.text
    assert (saved(site), saved(site, "Q1b")) == ("from another tab", "12")


@pytest.mark.parametrize(
    ("text", "echo", "needs_attention"),
    [("3 cm2", "Read as 300 mm²", False), ("1,250", "Ambiguous", True), ("12 or 13", "", True), ("3 kg", "", True)],
)
def test_an_answer_shows_how_it_was_read(site, text, echo, needs_attention):
    said = site.student().save(Q1a=text).json["answers"]["Q1a"]["echo"]
    assert " ".join(said["text"].split()).startswith(echo) and said["text"]
    assert said["needs_attention"] is needs_attention


def test_the_receipt_code_stands_for_the_answers(site):
    student, instructor, codes = site.student(), site.instructor(), []
    for text in ("1", "2"):
        site.now += 1
        instructor.post("/instructor/reopen?id=s000")
        student.save(Q1a=text)
        student.post("/submit")
        codes.append(re.search(r'id="receipt">([^<]+)', student.page())[1])
        assert codes[-1] in instructor.page("/instructor/student?id=s000")
    assert codes[0] != codes[1]


def test_a_student_added_later_gets_a_code_and_nobody_else_is_disturbed(site, tmp_path):
    student, code = site.student(), site.online.candidate("s000").access_code
    student.save(Q1a="5")
    issue(tmp_path, students=4, duration="60 min", timezone="UTC")
    codes = {row["student_id"]: row["access_code"] for row in exported(site.instructor(), "access-codes.csv")}
    assert site.visitor().sign_in("s003", codes["s003"]).status_code == 303
    assert codes["s000"] == code and student.save(Q1b="6").json["open"] and saved(site) == "5"


@pytest.mark.parametrize("change", [{"seed": "another"}, {"problem": TIE.replace("unit: mm^2", "unit: cm^2")}])
def test_answers_stay_with_the_paper_that_was_redrawn(site, tmp_path, change):
    student, manifest = site.student(), (site.folder / "manifest.json").read_bytes()
    student.save(Q1a="5")
    issue(tmp_path, redraw=True, **change)
    assert student.save(Q1b="6").status_code == 409
    assert "Start the exam" in student.page() and saved(site) == ""
    assert "since redrawn" in site.instructor().page("/instructor")
    (site.folder / "manifest.json").write_bytes(manifest)
    assert saved(site) == "5"


def test_a_damaged_manifest_does_not_stop_the_exam(site):
    student = site.student()
    write(site.folder / "manifest.json", "{")
    assert student.save(Q1a="5").json["open"]


def test_a_database_of_a_later_format_or_a_damaged_one_is_refused(tmp_path):
    folder = issue(tmp_path)
    OnlineExam(IssuedFolder(folder)).close()
    with closing(sqlite3.connect(folder / "online/exam.sqlite3")) as database:
        assert database.execute("PRAGMA user_version").fetchone() == (2,)
        database.execute("PRAGMA user_version = 3")
    with pytest.raises(InputError, match="Upgrade"):
        OnlineExam(IssuedFolder(folder))
    write(folder / "online/exam.sqlite3", "not a database " * 20)
    with pytest.raises(InputError, match="cannot be used"):
        OnlineExam(IssuedFolder(folder))


def test_a_figure_to_draw_on_is_shown_and_its_correction_is_announced(open_site, tmp_path):
    def problem(end):
        axes = f"x: {{name: x, from: 0, to: {end}}}, y: {{name: y, from: 0, to: 4}}"
        step = f"{{manual: true, points: 1, draw_on: {{plot: [], {axes}}}}}"
        return f"format: 2\ntitle: Grid\ntext: Draw {{{{ a }}}}.\ngiven: {{a: 1..99}}\nsteps: {{line: {step}}}\n"

    student = open_site(problem=problem(4)).student()
    page = student.page()
    assert "<img" in page.partition('id="Q1a"')[2] and " style=" not in page
    issue(tmp_path, problem=problem(8), duration="60 min", timezone="UTC")
    assert "Question 1 was corrected" in student.page()
