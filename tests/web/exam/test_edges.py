"""Late work, the late rule, seen keys, corrections, and students whose standing differs."""

import io
import os
import re

import pytest
from course_files import write
from online_exams import TIE, exported, hidden, issue, picture, worked

import examsmith

MINUTE = 60
DAY = 24 * 60 * MINUTE


def grades(site):
    return examsmith.grade(site.folder, pdf=False).totals


def accept_all(instructor, id="s000"):
    items = re.findall(r'name="accept" value="(\d+)"', instructor.page(f"/instructor/student?id={id}"))
    assert items
    instructor.post(f"/instructor/late?id={id}", accept=items)


def test_every_character_of_a_code_and_of_the_secret_counts(site):
    code, secret = site.online.candidate("s000").access_code, site.online.store.secret

    def near(text):
        changed = (text[:n] + ("2" if letter != "2" else "3") + text[n + 1 :] for n, letter in enumerate(text))
        return [*changed, text[:5], text[6:], text[:-1], text + "2"]

    for wrong in near(code):
        site.now += 1000
        assert site.visitor().sign_in("s000", wrong).status_code == 401
    for wrong in near(secret):
        site.now += 1000
        assert site.visitor().post("/instructor/sign-in", secret=wrong).status_code == 401


@pytest.mark.parametrize(("closes", "minutes"), [("2027-01-18 18:00", 60), ("2027-01-18 10:30", 30)])
def test_a_students_extra_time_adds_to_everyones(open_site, closes, minutes):
    site = open_site(closes=closes)
    student, instructor = site.student(), site.instructor()
    instructor.post("/instructor/extra-time?id=s000", minutes="15")
    instructor.post("/instructor/times", extra="10")
    assert student.save().json["deadline"] == 1000 * (site.now + (minutes + 25) * MINUTE)
    assert "85 minutes" in student.page()


def test_the_clock_starts_when_the_paper_is_first_sent(site):
    student = site.student()
    site.now += 40
    deadline = int(1000 * (site.now + 60 * MINUTE))
    assert f'data-deadline="{deadline}"' in student.page()
    site.now += 40
    assert f'data-deadline="{deadline}"' in student.page()


def test_a_time_factor_lengthens_the_exam_and_a_withdrawn_student_is_out(open_site, tmp_path):
    site = open_site(closes="2027-01-18 11:00")
    leaver = site.student("s001")
    roster = write(
        tmp_path / "factors.csv", "student_id,name,time_factor\ns000,Ada Örnek,1.5\ns001,Bora Örnek,\ns002,Can Örnek,\n"
    )
    examsmith.generate(tmp_path / "exam.yaml", roster, site.folder, pdf=False)
    code = site.online.candidate("s001").access_code
    examsmith.withdraw(site.folder, "s001")
    student = site.student()
    assert student.save().json["deadline"] == 1000 * (site.now + 90 * MINUTE)
    assert "90 minutes" in student.page()
    assert leaver.save(Q1a="1").status_code == site.visitor().sign_in("s001", code).status_code == 401
    for file in ("access-codes.csv", "answers.csv"):
        assert [row["student_id"] for row in exported(site.instructor(), file)] == ["s000", "s002"]


def test_a_renamed_student_keeps_their_code_answers_and_clock(site):
    student, code = site.student(), site.online.candidate("s000").access_code
    deadline = student.save(Q1a="4321").json["deadline"]
    examsmith.rename(site.folder, "s000", "s900")
    site.now += MINUTE
    assert student.sign_in("s900", code).status_code == 303
    assert 'value="4321"' in student.page() and student.save().json["deadline"] == deadline


@pytest.mark.parametrize("submits", [False, True])
def test_late_work_is_kept_and_counts_once_it_is_accepted(site, submits):
    student, instructor, (area, _) = site.student(), site.instructor(), worked(site.folder, "s000")
    student.save(Q1c="yes")
    typed_at = int(1000 * site.now) + 5
    if submits:
        student.post("/submit")
    site.now += 70 * MINUTE
    for _retry in range(2):
        student.save(typed_at, Q1a=f"{area:.1f}")
        student.attach(picture())
    site.restart()
    student.client.application = instructor.client.application = site.app
    receipt = student.page()
    assert receipt.count("Not yet decided") == 2 and f"Q1a: {area:.1f}" in receipt
    assert student.client.get("/late/2").data == instructor.client.get("/instructor/late/2?id=s000").data == picture()
    assert site.student("s001").client.get("/late/2").status_code == 404
    assert "Late work waits" in instructor.page("/instructor") and grades(site)["s000"] == 1
    instructor.post("/instructor/late?id=s000", refuse="1")
    assert "Not accepted" in student.page()
    accept_all(instructor)
    assert "Late work waits" not in instructor.page("/instructor") and grades(site)["s000"] == 3
    assert "attachments/s000" in exported(instructor)[0]["Q1e"]


def test_a_plain_form_that_is_late_or_refused_loses_nothing(site):
    student = site.student()
    form = {"shown.Q1a": hidden(student.page(), "shown.Q1a"), "Q1a": "777"}
    assert "Q1a: 777" in student.post("/paper", **form, csrf_token="stale").text
    site.now += 70 * MINUTE
    receipt = student.post("/paper", **form, **{"file.Q1e": (io.BytesIO(picture()), "a.png")}).text
    assert "Q1a: 777" in receipt and receipt.count("Not yet decided") == 2


def test_the_late_rule_takes_work_at_a_cost_and_never_lowers_a_timely_mark(open_site):
    site = open_site(closes="2027-01-18 11:00", duration="720 h", late="10% per day for 3 days")
    timely, offline = site.student(), site.student("s002")
    timely.save(Q1a=f"{worked(site.folder, 's000')[0]:.1f}")
    typed_at = int(1000 * site.now)
    site.now += 1.5 * DAY
    late = site.student("s001")
    assert "each day begun costs 10" in late.save(Q1a=f"{worked(site.folder, 's001')[0]:.1f}").json["notices"][0]
    timely.save(Q1a="1")
    offline.save(typed_at, Q1c="yes")
    assert grades(site) == pytest.approx({"s000": 2, "s001": 1.6, "s002": 0.8})
    accept_all(site.instructor(), "s002")
    assert grades(site)["s002"] == 1
    site.now += 2 * DAY
    assert not late.save().json["open"]


@pytest.mark.parametrize("level", ["keys", "marks"])
@pytest.mark.parametrize("more", [{"extra": "120"}, {"duration": "300"}, {"duration": ""}])
def test_a_paper_whose_results_were_seen_reopens_only_by_name(site, level, more):
    saw, did_not, instructor = site.student(), site.student("s001"), site.instructor()
    saw.save(Q1a="1")
    did_not.save(Q1a="1")
    site.now += 70 * MINUTE
    instructor.post("/instructor/release", level=level, anyway="on")
    saw.page("/results")
    instructor.post("/instructor/release", level="nothing")
    instructor.post("/instructor/times", **more)
    assert "reopened by name: s000" in instructor.page("/instructor")
    assert did_not.save(Q1a="2").json["open"] and not saw.save(Q1a="2").json["open"]
    assert "after the student had seen their results" in instructor.page("/instructor/student?id=s000")
    instructor.post("/instructor/reopen?id=s000")
    assert saw.save(Q1a="3").json["open"]
    assert "Late work waits" not in instructor.page("/instructor")


def test_absent_students_are_released_as_absent_without_the_key(open_site):
    site = open_site(closes="2027-01-18 11:00")
    blank, never = site.student(), site.student("s001", start=False)
    site.now += 70 * MINUTE
    site.instructor().post("/instructor/release", level="keys")
    for id, student in (("s000", blank), ("s001", never)):
        page = student.page("/results")
        assert 'id="total">Absent' in page and "Incomplete" not in page
        assert "Right answer" not in page and f"{worked(site.folder, id)[0]:.4g}" not in page
    site.instructor().post("/instructor/times", closes="2027-01-18T15:00")
    assert "Start the exam" in never.page()


def test_corrections_and_announcements_reach_those_who_are_writing(site, tmp_path):
    student, instructor = site.student(), site.instructor()
    student.page()
    before = student.save().json
    write(tmp_path / "tie.yaml", TIE.replace("A rod of", "A solid rod of"))
    examsmith.rekey(site.folder, tmp_path / "exam.yaml", pdf=False)
    instructor.post("/instructor/announce", text="Take <b>g</b> as 9.81.")
    after = student.save().json
    assert before["notices"] == [] and after["version"] != before["version"]
    assert after["notices"] == [
        "Announcement (10:00): Take <b>g</b> as 9.81.",
        "Question 1 was corrected after you began. Read it again.",
    ]
    assert "A solid rod" in student.page() and "&lt;b&gt;g" in student.page("/review")
    newcomer = site.student("s001")
    assert "Announcement" in newcomer.page() and "was corrected" not in newcomer.page()
    instructor.post("/instructor/announce", remove="1")
    assert newcomer.save().json["notices"] == []


@pytest.mark.parametrize(("written", "is_announced"), [(-DAY, False), (MINUTE, True)])
def test_an_upgrade_that_draws_differently_is_no_correction(site, written, is_announced):
    site.student().page()
    site.online.store.database.run("UPDATE sittings SET first_shown = ?", '{"1": "another drawing"}')
    os.utime(site.folder / "manifest.json", (site.now + written,) * 2)
    site.now += 2 * MINUTE
    site.restart()
    assert ("Question 1 was corrected" in site.student().page()) is is_announced


def test_a_mark_is_queried_after_its_release_and_the_reply_is_shown(site):
    student, other, instructor = site.student(), site.student("s001"), site.instructor()
    for each in (student, other):
        each.save(Q1a="1")
        each.post("/submit")
    refused = student.post("/query", answer="Q1a", text="Too early?")
    assert refused.status_code == 403 and "Too early?" in refused.text
    instructor.post("/instructor/release", level="marks", anyway="on")
    for answer, text, status in (
        ("Q1a", "<i>Why?", 303),
        ("Q1a", "<i>Why?", 303),
        ("Q9z", "x", 400),
        ("Q1a", " ", 400),
    ):
        assert student.post("/query", answer=answer, text=text).status_code == status
    [query] = site.online.store.queries.of_class(site.online.record)
    assert (query.student_id, query.answer, query.text, query.reply) == ("s000", "Q1a", "<i>Why?", "")
    assert "&lt;i&gt;Why?" in instructor.page("/instructor") and "Why?" not in other.page("/results")
    instructor.post("/instructor/reply?id=s000", query=query.id, text="An area is not 1 mm².")
    assert "An area is not 1 mm²." in student.page("/results")
    assert "Queries wait" not in instructor.page("/instructor")


def test_the_page_that_was_made_before_the_start_is_the_one_that_a_reload_gives(site):
    student, other = site.student(start=False), site.student("s001", start=False)
    student.page()
    site.now += 10 * MINUTE
    student.start()
    assert student.page() == student.page() and "Until 11:10" in student.page()
    other.paper = hidden(other.page(), "paper")
    site.instructor().post("/instructor/times", extra="5")
    other.post("/start", ready="on")
    assert "65 minutes" in other.page()


def area(site, id):
    return f"{worked(site.folder, id)[0]:.1f}"


def test_the_late_penalty_follows_each_students_own_closing_time_into_the_release(open_site, tmp_path):
    site = open_site(closes="2027-01-18 11:00", late="25% per day")
    roster = write(tmp_path / "roster.csv", "student_id,time_factor\ns000,1.5\ns001,\ns002,\n")
    examsmith.generate(site.folder, roster, site.folder, pdf=False)
    site.restart()
    site.now += 80 * MINUTE
    students = {id: site.student(id) for id in ("s000", "s001")}
    for id, student in students.items():
        student.save(Q1a=area(site, id))
        student.post("/submit")
    assert grades(site) == {"s000": 2, "s001": 1.5}
    site.instructor().post("/instructor/release", level="marks", anyway="on")
    assert 'id="total">1.5 / 10' in students["s001"].page("/results")


@pytest.mark.parametrize(
    ("settings", "total", "is_named"),
    [
        ({"closes": "2027-01-19 11:00", "late": "25% per day"}, 1.5, False),
        ({"closes": "2027-01-21 11:00", "late": "25% per day"}, 2, False),
        ({"closes": "2027-01-18 11:00"}, 2, True),
    ],
)
def test_grade_follows_a_change_of_the_closing_time_or_the_rule_without_a_server(
    open_site, tmp_path, settings, total, is_named
):
    site = open_site(closes="2027-01-18 11:00", late="25% per day")
    site.now += 1.5 * DAY
    site.student().save(Q1a=area(site, "s000"))
    assert grades(site) == {"s000": 1}
    issue(tmp_path, duration="60 min", timezone="UTC", **settings)
    graded = examsmith.grade(site.folder, pdf=False)
    assert graded.totals == {"s000": total}
    assert any("counts in full" in notice for notice in graded.notices) == is_named


def test_a_penalty_that_reopening_lifts_is_named(open_site):
    site = open_site(closes="2027-01-18 11:00", late="25% per day")
    site.now += DAY
    for id in ("s000", "s001"):
        site.student(id).save(Q1a=area(site, id))
    site.instructor().post("/instructor/reopen?id=s001", minutes="5")
    graded = examsmith.grade(site.folder, pdf=False)
    assert graded.totals == {"s000": 1.5, "s001": 2}
    assert any("were changed: s001." in notice for notice in graded.notices)


def test_students_of_one_group_keep_their_own_answers(open_site):
    site = open_site(versions=2)
    assert worked(site.folder, "s000") == worked(site.folder, "s002") != worked(site.folder, "s001")
    first, second, third = (site.student(id) for id in ("s000", "s001", "s002"))
    first.save(Q1a=area(site, "s000"))
    second.save(Q1a=area(site, "s001"), Q1c="yes")
    assert f'value="{area(site, "s000")}"' not in third.page()
    third.save(Q1c="yes")
    assert grades(site) == {"s000": 2, "s001": 3, "s002": 1}


def test_grade_names_the_students_whose_released_total_is_out_of_date(site, tmp_path):
    for id in ("s000", "s001"):
        student = site.student(id)
        student.save(Q1a=area(site, id))
        student.post("/submit")
    instructor = site.instructor()
    instructor.post("/instructor/release", level="marks", anyway="on")
    file = write(tmp_path / "marks.csv", "student_id,answer,points\ns001,Q1e,3\n")
    assert "out of date: s001." in " ".join(examsmith.grade(site.folder, overrides=file, pdf=False).notices)
    instructor.post("/instructor/release", level="marks", anyway="on")
    assert "out of date" not in " ".join(examsmith.grade(site.folder, pdf=False).notices)
