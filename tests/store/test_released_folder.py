"""Folders that earlier releases issued, served, marked and released open whole in every later one.

Each was written by a checkout of its release, through the public functions, the exam site's test client and the
calls of the desk, from a working folder with relative paths. Files that can be made again were then deleted, and so
were all scanned pictures but one. They are never written anew. The totals below are worked out from the answers.

format_1/ is from 800dc32 (0.1.0).
- s000 has 12928 N on 30 mm, and has all three typed answers right: 6 points, and 2 for the sketch in review.csv.
- s001 took the diameter for the radius and followed that through: 3 points, and 1 for the sketch from --overrides.

format_2/ is from 81b783c (0.2.0). It is homework for 16 points and a bonus of 4, with every kind of answer.
- s000 is right throughout, online. A second try costs 0.2, and a rubric item 1. One mark was undone, one late edit
  refused, and one query answered.
- s001 was scanned, written by the pen of simulated_scans.py: 5 for Q1, 2 for the sketch in review.csv, and 1 for
  one of two right ticks.
- s002 is a day late in a file, which costs 10%: 3 by follow-through, and 2 for two of a vector's three components.
  The file's other row was set aside.
- s013 was s003. Their answers were typed at the desk: 1, and from --overrides 0.5 and an adjustment of 1.
- s004 withdrew. s005 is absent, and their printed paper is kept.
"""

import json
import shutil
from contextlib import closing, contextmanager
from pathlib import Path

import numpy as np
import pytest
from course_files import pdf_pages, read_csv, write, write_roster
from online_exams import Visitor, picture
from simulated_scans import sheets

import examsmith
from examsmith.files import csv_bytes
from examsmith.scanning import recogniser
from examsmith.store.answers.forms import Source
from examsmith.store.folder import IssuedFolder
from examsmith.store.marking.mark_book import MarkBook
from examsmith.store.marking.rubrics import Rubrics, chosen_in
from examsmith.translation import using_language
from examsmith.web.exam.app import exam_site
from examsmith.web.exam.online_exam import OnlineExam
from examsmith.web.server import Address

STARTED = 1_800_000_000
TOTALS = {
    "format_1": {"s000": 8, "s001": 4},
    "format_2": {"s000": 18.8, "s001": 8, "s002": 4.5, "s013": 2.5},
}
ABSENT = {"format_1": "s002", "format_2": "s005"}
TO_REVIEW = {"format_1": 0, "format_2": 3}  # two sketches and the late row

every_release = pytest.mark.parametrize("release", TOTALS)
second_release = pytest.mark.parametrize("release", ["format_2"])


@pytest.fixture
def release():
    return "format_1"


@pytest.fixture
def released(release):
    return Path(__file__).with_name(release)


@pytest.fixture
def folder(released, tmp_path):
    return shutil.copytree(released, tmp_path / "issued")


def write_sources(folder, old="", new=""):
    """Write the record's source files beside the folder, with one text replaced. Return the exam file."""
    stored = json.loads((folder / "manifest.json").read_bytes())
    for name, file in stored["files"].items():
        (folder.parent / name).write_bytes(file["text"].replace(old, new).encode())
    return folder.parent / stored["exam"]


@contextmanager
def served(folder):
    with closing(OnlineExam(IssuedFolder(folder), lambda: STARTED + 3600)) as online:
        yield exam_site(online, Address("http://127.0.0.1:8000/", on_loopback=True))


def points(folder):
    columns = ("student_id", "answer", "typed", "outcome", "points", "out_of")
    return [[row[column] for column in columns] for row in read_csv(folder / "results/marks.csv")]


@every_release
def test_its_grades_are_still_current(folder, release):
    totals = {id: grade.total for id, grade in IssuedFolder(folder).grades().items()}
    assert totals == TOTALS[release] | {ABSENT[release]: 0}


@pytest.mark.parametrize(
    ("release", "files"), [("format_1", ()), ("format_1", ("online/answers.csv",)), ("format_2", ())]
)
def test_it_regrades_to_the_same_marks(folder, release, released, files):
    for _run in range(2):  # the second reads what the first wrote
        graded = examsmith.grade(folder, *(folder / file for file in files), pdf=False)
        assert (graded.totals, graded.absent, graded.to_review) == (
            TOTALS[release],
            (ABSENT[release],),
            TO_REVIEW[release],
        )
        assert points(folder) == points(released)
    assert IssuedFolder(folder).history() == []


@pytest.mark.parametrize(
    ("release", "old", "new", "moved"),
    [
        ("format_1", "< 500[MPa]", "< 100[MPa]", ("s001", 4, 5)),  # s001 has 109 MPa, so their "no" becomes right
        ("format_2", "kelvin(T)", "2 * kelvin(T)", ("s000", 18.8, 17.8)),
    ],
)
def test_it_rekeys(folder, old, new, moved):
    rekeyed = examsmith.rekey(folder, write_sources(folder, old, new), pdf=False)
    assert [(move.student_id, move.before, move.after) for move in rekeyed.moves] == [moved]
    assert IssuedFolder(folder).history() == [rekeyed.history]


@every_release
def test_it_takes_a_late_student(folder, release, tmp_path):
    students = [(paper.student.id, paper.student.name) for paper in IssuedFolder(folder).record.active_papers]
    examsmith.generate(folder, write_roster(tmp_path, [*students, ("s099", "Geç Örnek")]), folder, pdf=False)
    graded = examsmith.grade(folder, pdf=False)
    assert (graded.totals, graded.absent) == (TOTALS[release], (ABSENT[release], "s099"))


@second_release
def test_a_late_student_leaves_its_printed_paper_as_it_is(folder, released, tmp_path):
    students = [(paper.student.id, paper.student.name) for paper in IssuedFolder(folder).record.active_papers]
    examsmith.generate(folder, write_roster(tmp_path, [*students, ("s099", "Geç Örnek")]), folder, keys=False)
    assert (folder / "papers/s005.pdf").read_bytes() == (released / "papers/s005.pdf").read_bytes()
    assert any("Geç Örnek" in page for page in pdf_pages(folder / "print.pdf"))


@second_release
def test_its_sources_give_the_same_givens_and_keys_again(folder, tmp_path):
    examsmith.generate(write_sources(folder), write_roster(tmp_path, 6), tmp_path / "again", pdf=False)
    examsmith.rename(tmp_path / "again", "s003", "s013", pdf=False)
    for sheet in ("givens.csv", "key.csv"):
        assert read_csv(tmp_path / "again" / sheet) == read_csv(folder / sheet)


def test_it_serves_with_the_same_codes_receipt_attachment_and_release(folder):
    with served(folder) as site:
        student = Visitor(site)
        student.sign_in("s000", "7NS79-RGDVV")
        assert all(text in student.page() for text in ("38E3-23B9-0912", "18.29 MPa"))
        assert student.client.get("/attachments/1").data.startswith(picture()[:8])
        assert "One force is missing." in student.page("/results")
        assert Visitor(site).post("/instructor/sign-in", secret="AUPNG-59FFQ-TZR3G-9HR6E").status_code == 303
        late = Visitor(site)
        late.sign_in("s002", "JTZMP-KDDKQ")
        late.start()
        assert late.save(Q1a="855").json["answers"]["Q1a"]["text"] == "855"


@second_release
def test_it_serves_with_the_same_tries_queries_and_announcement(folder):
    with served(folder) as site:
        student = Visitor(site)
        student.sign_in("s000", "56R68-9NQGF")
        assert all(text in student.page() for text in ("4615-769B-3BC2", "Use the left part of the beam.", "80.2"))
        assert student.client.get("/attachments/1").data.startswith(picture()[:8])
        results = student.page("/results")
        assert all(text in results for text in ("18.8 / 16", "This was try 2", "The back was not attached."))
        assert Visitor(site).post("/instructor/sign-in", secret="XQHGH-NUV42-YUK99-RHGBY").status_code == 303
        assert Visitor(site).sign_in("s013", "EQEZ7-DHQKC").status_code == 303


@second_release
def test_its_rubric_and_its_settled_row_stand(folder):
    book = MarkBook(IssuedFolder(folder))
    ((step, mark),) = book.hand_marks()["s000"].items()
    ids, comment = chosen_in(mark)
    (item,) = Rubrics(book).of(step).chosen(ids)
    assert (item.text, item.share, item.is_deduction, comment) == ("The peak is not labelled.", 0.25, True, "Neat.")
    assert book.unplaced() == []
    assert [(row.id, paper) for row, paper in book.settled().values()] == [("x999", None)]


@second_release
def test_its_scans_stand_and_a_paper_that_it_printed_is_read(folder, tmp_path, monkeypatch):
    monkeypatch.setattr(recogniser, "is_installed", lambda: False)  # a tick needs none, and it is slow to load
    before = read_csv(folder / "scans/readings.csv")
    *_questions, sheet = sheets((folder / "papers/s005.pdf").read_bytes(), np.random.default_rng(0))
    sheet.tick("Q1d/2")
    sheet.image.save(tmp_path / "page.png", compress_level=1)
    assert examsmith.scan(folder, tmp_path / "page.png", jobs=1).placed == 2
    after = read_csv(folder / "scans/readings.csv")
    assert [row for row in after if row["student_id"] == "s001"] == [
        row for row in before if row["student_id"] == "s001"
    ]
    assert [(row["answer"], row["text"]) for row in after if row["student_id"] == "s005" and row["text"]] == [
        ("Q1d", "C")
    ]


def test_its_answers_have_their_source_and_time(folder):
    answers = {(each.student_id, each.name, each.source): each for each in IssuedFolder(folder).answers()}
    assert len(answers) == 2 * 8
    assert answers["s001", "Q1a", Source.FILE].text == answers["s001", "Q1a", Source.ONLINE].text == "1661.9"
    sketch = answers["s000", "Q1e", Source.ONLINE]
    assert (sketch.text, sketch.time) == ("see the photo", STARTED + 120)
    assert [file.stat().st_size for file in sketch.attachments] == [99]


def test_its_hand_marks_have_their_maximum(folder):
    by_student = MarkBook(IssuedFolder(folder)).hand_marks()
    found = [(id, at.name, mark.points, mark.out_of) for id, own in by_student.items() for at, mark in own.items()]
    assert found == [("s000", "sketch", 2, 3), ("s001", "sketch", 1, 3)]


def test_its_answers_do_not_count_for_redrawn_papers(folder, tmp_path):
    exam = write_sources(folder, "21..40 mm", "41..60 mm")
    examsmith.generate(exam, write_roster(tmp_path, 3), folder, pdf=False, redraw=True)
    assert IssuedFolder(folder).answers() == []


def test_a_review_written_in_one_language_is_read_in_another(folder, tmp_path):
    answers = write(tmp_path / "late.csv", "student_id,Q1a,Q1e\ns002,855.3,a sketch\nx999,1,2\n")
    review = folder / "results/review.csv"
    with using_language("tr"):
        examsmith.grade(folder, folder / "online/answers.csv", answers, pdf=False)
    assert "To be marked" not in next(row["why"] for row in read_csv(review) if row["student_id"] == "s002")
    filled = {"s002": {"points": "3"}, "x999": {"reason": "Asked who this is."}}
    rows = [row | filled.get(row["student_id"], {}) for row in read_csv(review)]
    review.write_bytes(csv_bytes([list(rows[0]), *(list(row.values()) for row in rows)]))
    assert examsmith.grade(folder, pdf=False).totals == TOTALS["format_1"] | {"s002": 5}
    assert sorted(row["student_id"] for row in read_csv(review)) == ["s000", "s002", "x999"]
