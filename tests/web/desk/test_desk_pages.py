import csv
import io
import shutil
import zipfile
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pypdfium2
import pytest
from desks import hidden_fields, words
from online_exams import Visitor

import examsmith
from examsmith.generator.exam_reader import EXAM_KEYS, load_exam
from examsmith.store.folder import IssuedFolder
from examsmith.web.exam.app import exam_site


def submit(instructor, address, to=None, **fields):
    """Open a page, and send its form with these fields."""
    return instructor.post(to or address, **{**hidden_fields(instructor.get(address).text), **fields})


def read(path):
    return path.read_text(encoding="utf-8-sig")


def replace_in(path, old, new):
    assert old in read(path)
    path.write_text(read(path).replace(old, new), encoding="utf-8")


def right_answer(issued, id):
    return f"{10 * IssuedFolder(issued).record.by_id[id].questions[0].variant.givens['F']}"


def type_answer(instructor, issued, id, text):
    code = IssuedFolder(issued).record.by_id[id].code
    return instructor.post_json("/exams/quiz/type", student=id, code=code, answer="Q1a", text=text).json


def test_the_home_page_follows_the_command_line(instructor, folder):
    assert "Issue the papers" in words(instructor.get("/"))
    examsmith.generate(folder / "quiz.yaml", folder / "roster.csv", folder / "out" / "a", pdf=False)
    home = instructor.get("/")
    assert (words(home).count("Quiz"), "Collect the answers" in words(home)) == (1, True)
    assert "A bar of" in words(instructor.get("/exams/out~a/"))
    (folder / "answers.csv").write_text("student_id,Q1a\n101,1\n", encoding="utf-8")
    examsmith.grade(folder / "out" / "a", folder / "answers.csv", pdf=False)
    assert "Graded: 1. Absent: 1." in words(instructor.get("/"))


def test_a_folder_with_signs_in_its_name_can_be_worked_on(instructor, folder):
    examsmith.generate(folder / "quiz.yaml", folder / "roster.csv", folder / "Sınav #1 %41", pdf=False)
    question = instructor.post("/exams/S%C4%B1nav%20%231%20%2541/student/rename?id=101", new_id="a/b&c")
    assert "Ada Test a/b&c" in words(instructor.agree(question))


def test_a_broken_exam_file_is_listed_with_a_way_to_correct_it(instructor, folder):
    replace_in(folder / "quiz.yaml", "seed: secret", "seed: [")
    assert 'href="/edit/quiz.yaml"' in instructor.get("/").text
    assert 'href="/edit/quiz.yaml"' in instructor.get("/exams/quiz/settings").text


def test_the_form_has_every_setting_and_keeps_comments(instructor, folder):
    form = instructor.get("/exams/quiz/settings").text
    assert [key for key in EXAM_KEYS if f'name="{key}"' not in form] == ["format", "questions"]
    changes = {"versions": "4", "layout": "compact", "page_codes": "false", "attempts": "3", "attempt_cost": "20%"}
    changes |= {"closes": "2027-01-18 10:00", "late": "10% per day", "partial": "5% = 50%; 10% = 25%", "title": "Q: 1"}
    assert "Saved." in words(submit(instructor, "/exams/quiz/settings", **changes))
    exam = load_exam(folder / "quiz.yaml")
    assert (exam.title, exam.versions, exam.compact, exam.page_codes) == ("Q: 1", 4, True, False)
    assert (exam.homework.tries, exam.homework.cost, exam.late.per_day) == (3, 0.2, 0.1)
    assert "# short" in read(folder / "quiz.yaml")
    assert "# my own" in read(folder / "quiz.yaml")
    assert 'value="5% = 50%; 10% = 25%"' in instructor.get("/exams/quiz/settings").text


def test_a_setting_may_have_a_decimal_comma(instructor, folder):
    changes = {"tolerance": "%1,5", "duration": "1,5 h", "attempts": "2", "attempt_cost": "12,5%", "course": "ME 1,2"}
    submit(instructor, "/exams/quiz/settings", **changes)
    exam = load_exam(folder / "quiz.yaml")
    assert (exam.duration_minutes, exam.homework.cost) == (90, 0.125)
    assert "%1.5" in read(folder / "quiz.yaml")
    assert 'value="ME 1,2"' in instructor.get("/").text  # offered for the next exam


def test_a_bad_setting_is_not_saved_and_stays_in_the_form(instructor, folder):
    before = read(folder / "quiz.yaml")
    response = submit(instructor, "/exams/quiz/settings", duration="long", course="Statics")
    assert "Nothing was saved. Duration" in words(response)
    assert 'value="Statics"' in response.text
    assert read(folder / "quiz.yaml") == before


def test_questions_are_added_ordered_weighed_and_pooled(instructor, folder):
    submit(instructor, "/exams/quiz/library?search=jack", "/exams/quiz/add", shipped="jack-tie-bolts")
    submit(instructor, "/exams/quiz/", action="up:1", **{"points-0": "12,5", "bonus-0": "on", "points-1": "30"})
    submit(instructor, "/exams/quiz/questions/2", **{"given-F": "20 kN; 30 kN"})
    submit(instructor, "/exams/quiz/library?pool=1&search=jack", "/exams/quiz/add", shipped="bolt-count")
    pool, own = load_exam(folder / "quiz.yaml").questions
    assert ([each.id for each in pool.problems], pool.points) == (["jack-tie-bolts", "bolt-count"], 30)
    assert (own.points, own.bonus, own.problems[0].givens["F"].source.options) == (12.5, True, (20, 30))
    submit(instructor, "/exams/quiz/questions/1", leave="0")
    assert [each.id for each in load_exam(folder / "quiz.yaml").questions[0].problems] == ["bolt-count"]
    assert "# my own" in read(folder / "quiz.yaml")


@pytest.mark.parametrize(
    ("address", "name", "fields"),
    [
        ("/exams/quiz/settings", "quiz.yaml", {"title": "Mine"}),
        ("/exams/quiz/", "quiz.yaml", {"points-0": "3"}),
        ("/edit/bar.yaml", "bar.yaml", {"text": "title: Mine"}),
    ],
)
def test_a_change_made_outside_is_never_overwritten(instructor, folder, address, name, fields):
    form = hidden_fields(instructor.get(address).text)
    theirs = read(folder / name) + "# theirs\n"
    (folder / name).write_text(theirs, encoding="utf-8")
    response = instructor.post(address, **form, **fields)
    assert "changed elsewhere" in words(response)
    if "text" in fields:
        assert "title: Mine</textarea>" in response.text
        instructor.post(address, **hidden_fields(response.text), **fields)
        instructor.post(address, **form, **fields, action="copy")
        assert read(folder / "bar-2.yaml") == "title: Mine"
    assert read(folder / name) == theirs


@pytest.mark.parametrize("encoding", ["cp1254", "utf-16", "utf-8-sig"])
def test_a_file_from_notepad_keeps_its_letters_and_line_ends(instructor, folder, encoding):
    text = "# Işık ğ\n" + read(folder / "quiz.yaml")
    (folder / "quiz.yaml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    submit(instructor, "/exams/quiz/settings", title="Sınav")
    assert (folder / "quiz.yaml").read_bytes() == text.replace("Quiz", "Sınav").replace("\n", "\r\n").encode()


def test_the_editor_names_the_faulty_line_and_shows_the_check(instructor, folder):
    text = read(folder / "bar.yaml")
    assert instructor.post_json("/redraw/bar.yaml", text=text.replace("F / A", "F * A")).json["line"] == 9
    wrong_example = text + "examples:\n  - {given: {F: 10 kN}, expect: {sigma: 90 MPa}}\n"
    assert "The check found faults" in words(submit(instructor, "/edit/bar.yaml", text=wrong_example, action="check"))


@pytest.mark.parametrize("language", ["en", "tr"])
def test_the_blank_problem_has_no_fault(instructor, folder, language):
    instructor.desk.language = language
    instructor.post("/problems", title="Çubuk: 1")
    assert examsmith.check(folder / "problems" / "cubuk-1.yaml", draws=20, jobs=1)[0].faults == ()


def test_new_numbers_are_issued_only_after_saying_so(instructor, folder, issued):
    before = (issued / "manifest.json").read_bytes()
    replace_in(folder / "bar.yaml", "10..60 kN", "70..90 kN")
    question = instructor.post("/exams/quiz/issue", list="roster.csv")
    assert "Students get new numbers" in words(question)
    assert (issued / "manifest.json").read_bytes() == before
    assert "The earlier record is kept" in words(instructor.agree(question))
    assert int(right_answer(issued, "101")) >= 700


def test_issuing_reports_its_progress_and_every_pdf_can_be_had(instructor, folder):
    assert instructor.get("/exams/quiz/sample.pdf").data.startswith(b"%PDF")
    assert "2 papers are issued." in words(instructor.post("/exams/quiz/issue", list="roster.csv"))
    (job,) = instructor.desk.jobs.values()
    assert job.done == job.total >= 2
    type_answer(instructor, folder / "quiz", "101", "1")
    instructor.post("/exams/quiz/feedback")
    assert zipfile.ZipFile(folder / "exports" / "quiz-feedback.zip").namelist() == ["101.pdf"]
    assert "quiz-mail-merge.xlsx" in words(instructor.post("/exams/quiz/mail-merge"))
    assert "quiz-moodle.csv" in words(instructor.post("/exams/quiz/class-list/fill", platform="moodle"))


def test_files_add_up_and_an_unplaced_row_is_settled(instructor, issued):
    for name, row in (("a.csv", f"101,{right_answer(issued, '101')}"), ("b.csv", f"999,{right_answer(issued, '102')}")):
        instructor.get("/exams/quiz/collect")
        response = instructor.post("/exams/quiz/answers", files=(io.BytesIO(f"student_id,Q1a\n{row}\n".encode()), name))
    assert "1 row belongs to nobody yet" in words(response)
    submit(instructor, "/exams/quiz/collect", "/exams/quiz/settle", student="102")
    assert examsmith.grade(issued, pdf=False).totals == {"101": 10, "102": 10}


def test_a_row_given_to_the_wrong_student_is_taken_back(instructor, issued):
    rows = f"student_id,Q1a\n101,{right_answer(issued, '101')}\n999,1\n"
    instructor.get("/exams/quiz/collect")
    instructor.post("/exams/quiz/answers", files=(io.BytesIO(rows.encode()), "a.csv"))
    instructor.agree(submit(instructor, "/exams/quiz/collect", "/exams/quiz/settle", student="101"))
    assert examsmith.grade(issued, pdf=False).totals == {"101": 0}
    page = instructor.get("/exams/quiz/collect")
    assert "(101)" in words(page)
    decision = page.text.partition('name="decision" value="')[2].partition('"')[0]
    assert "1 row belongs to nobody yet" in words(instructor.post("/exams/quiz/unsettle", decision=decision))
    assert examsmith.grade(issued, pdf=False).totals == {"101": 10}


def test_a_typed_answer_says_how_it_was_read(instructor, issued):
    assert type_answer(instructor, issued, "101", "0.25 GPa") == {"reading": "Read as 250\u00a0MPa", "attention": False}
    assert type_answer(instructor, issued, "101", "12 or 13")["attention"]
    type_answer(instructor, issued, "101", "")
    assert IssuedFolder(issued).answers() == []


def test_an_appeal_and_a_corrected_number_reach_the_class_list(instructor, folder, issued):
    type_answer(instructor, issued, "101", "1")
    type_answer(instructor, issued, "102", right_answer(issued, "102"))
    instructor.get("/exams/quiz/student?id=101")
    assert "was 0, and is now 4" in words(instructor.post("/exams/quiz/student/mark?id=101", answer="Q1a", points="4"))
    question = instructor.post("/exams/quiz/student/mark?id=101", answer="Q1a", points="50%")
    assert "has a hand mark already: 4" in words(question)
    instructor.agree(question)
    instructor.post("/exams/quiz/student/adjust?id=101", target="total", change="+2", why="Appeal")
    assert "7 / 10" in words(instructor.agree(instructor.post("/exams/quiz/student/rename?id=101", new_id="103")))
    replace_in(folder / "roster.csv", "101", "103")
    instructor.post("/exams/quiz/class-list/fill", list="roster.csv", column="Quiz", out_of="100")
    rows = csv.DictReader(io.StringIO(read(folder / "exports" / "roster-quiz.csv")))
    assert {row["student_id"]: float(row["Quiz"]) for row in rows} == {"103": 70, "102": 100}
    assert "withdrawn" in words(instructor.post("/exams/quiz/student/withdraw?id=103"))


def test_a_corrected_key_is_previewed_before_it_is_applied(instructor, folder, issued):
    type_answer(instructor, issued, "101", right_answer(issued, "101"))
    examsmith.grade(issued, pdf=False)
    replace_in(folder / "bar.yaml", "F / A", "3 * F / A")
    preview = instructor.get("/exams/quiz/correct")
    assert "101 Ada Test Q1a 10 0" in words(preview)
    assert IssuedFolder(issued).grades()["101"].total == 10
    assert "Look at it again" in words(instructor.post("/exams/quiz/correct", seen="other"))
    instructor.post("/exams/quiz/correct", **hidden_fields(preview.text))
    assert IssuedFolder(issued).grades()["101"].total == 0


def test_a_shipped_problem_s_key_can_be_corrected(instructor, folder):
    replace_in(folder / "quiz.yaml", "bar.yaml", "jack-tie-bolts")
    examsmith.generate(folder / "quiz.yaml", folder / "roster.csv", folder / "quiz", pdf=False)
    editor = submit(instructor, "/exams/quiz/correct", "/exams/quiz/correct/copy", shipped="jack-tie-bolts")
    assert "See whose marks move" in words(editor)
    assert "problems/quiz/jack-tie-bolts.yaml" in read(folder / "quiz.yaml")
    assert "Right answers that change: 0." in words(instructor.get("/exams/quiz/correct"))


def test_the_term_s_total_is_weighted(instructor, folder, issued):
    examsmith.generate(folder / "quiz.yaml", folder / "roster.csv", folder / "final", pdf=False)
    type_answer(instructor, issued, "101", right_answer(issued, "101"))
    (folder / "answers.csv").write_text("student_id,Q1a\n101,1\n", encoding="utf-8")
    examsmith.grade(folder / "final", folder / "answers.csv", pdf=False)
    form = {"role-quiz": "counts", "weight-quiz": "40", "role-final": "counts", "weight-final": "60"}
    assert "101 Ada Test 40" in words(instructor.post("/total", **form, list="roster.csv", column="Quiz"))
    assert "101,Ada Test,40" in read(folder / "exports" / "roster-term-total.csv")


def test_the_online_exam_is_started_stopped_and_released(instructor, issued):
    assert "is running" in words(instructor.post("/exams/quiz/online/start", port="0"))
    url = instructor.desk.served[issued].address.url
    browser = build_opener(ProxyHandler({}))
    assert "Quiz" in browser.open(url).read().decode()
    assert "is stopped" in words(instructor.post("/exams/quiz/online/stop"))
    assert not instructor.desk.served
    assert "Released." in words(instructor.agree(instructor.post("/exams/quiz/release", level="keys")))


def test_a_student_s_query_is_shown_and_answered(instructor, issued):
    instructor.post("/exams/quiz/online/start", port="0")
    running = instructor.desk.served[issued]
    student = Visitor(exam_site(running.online, running.address))
    student.sign_in("101")
    student.start()
    student.post("/submit")
    instructor.agree(instructor.post("/exams/quiz/release", level="marks"))
    student.post("/query", answer="Q1a", text="Why <b>0</b>?")
    assert "Why <b>0</b>?" in words(instructor.get("/exams/quiz/finish"))
    addresses = "/exams/quiz/student?id=101", "/exams/quiz/student/reply?id=101"
    refused = submit(instructor, *addresses, reply="x" * 2001)
    assert "Write from 1 to 2000 characters" in words(refused) and "x" * 2001 in refused.text
    assert "no longer in the list" in words(submit(instructor, *addresses, query="99", reply="Lost."))
    submit(instructor, *addresses, reply="It was blank.")
    assert "It was blank." in student.page("/results")
    assert "Release the results again" not in words(instructor.get("/exams/quiz/finish"))
    instructor.post("/exams/quiz/student/mark?id=101", answer="Q1a", points="4")
    assert "Release the results again" in words(instructor.get("/exams/quiz/finish"))


def test_a_key_and_feedback_are_typeset_when_they_are_opened(instructor, folder):
    instructor.post("/exams/quiz/issue", list="roster.csv", no_keys="yes")
    issued = folder / "quiz"
    assert (issued / "print.pdf").is_file() and not IssuedFolder(issued).key_pdf("101").exists()
    type_answer(instructor, issued, "101", "98765")
    assert "student/key.pdf?id=101" in instructor.get("/exams/quiz/issue").text
    assert "feedback.pdf" not in instructor.get("/exams/quiz/student?id=102").text
    page = instructor.get("/exams/quiz/student?id=101").text
    for name, said in (("key", "Worked key"), ("feedback", "98765")):
        address = f"/exams/quiz/student/{name}.pdf?id=101"
        assert address in page
        assert said in pypdfium2.PdfDocument(instructor.get(address).data)[0].get_textpage().get_text_range()


def test_an_attachment_is_a_link_and_a_notice_is_said_once(instructor, folder):
    shutil.copytree(Path(__file__).parents[2] / "store/format_2", folder / "homework")
    page = instructor.get("/exams/homework/student?id=s000")
    assert "see the photo Open file 1" in words(page) and "[online/" not in page.text
    assert words(instructor.post("/exams/homework/grade")).count("s002: Handed in late") == 1
