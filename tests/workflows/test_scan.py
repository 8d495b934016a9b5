import shutil
import zipfile

import numpy as np
import pypdfium2
import pytest
from course_files import run, write
from PIL import Image
from scanned_course import AYSE, CAN, GUL, ISIK, PLATE, empty_sheets, issue_course, read_rows, right_answers, save_rows
from simulated_scans import photographed, scanned

import examsmith
from examsmith import InputError
from examsmith.scanning import recogniser
from examsmith.store.folder import IssuedFolder
from examsmith.workflows import scan as workflow


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    """Ayşe is right throughout. Işık has Q1a wrong, Q1b crossed out and page 2 blank. Can's page 2 lost its codes."""
    folder = tmp_path_factory.mktemp("course")
    out, rng = issue_course(folder), np.random.default_rng(1)
    sheets, right = empty_sheets(out), right_answers(out)
    for student in (AYSE, CAN):
        for name, text in right[student].items():
            sheets[student, int(name[1])].write(name, text)
        sheets[student, 1].tick("Q1c/0")
    sheets[AYSE, 2].write("Q2b", "808")
    sheets[ISIK, 1].write("Q1a", "12.5")
    sheets[ISIK, 1].strike(sheets[ISIK, 1].write("Q1b", right[ISIK]["Q1b"]))
    torn = sheets[CAN, 2].image
    torn.paste(255, (0, 0, torn.width, 170))
    torn.paste(255, (0, torn.height - 170, torn.width, torn.height))

    (folder / "in").mkdir()
    back = Image.new("L", torn.size, 255)
    first, *others = (
        scanned(page, rng, skew=1, dpi=150) for page in (sheets[ISIK, 2].image, back, sheets[AYSE, 1].image)
    )
    first.save(folder / "in" / "copier.pdf", save_all=True, append_images=others, resolution=150)
    first, second = (scanned(page, rng, turn=180, one_bit=True) for page in (sheets[ISIK, 1].image, torn))
    first.save(folder / "in" / "fax.tif", save_all=True, append_images=[second], compression="group4")
    photographed(sheets[AYSE, 2].image, rng, size=(1500, 2000)).save(folder / "photo.jpg")
    sheets[CAN, 1].image.save(folder / "can.png", compress_level=1)
    with zipfile.ZipFile(folder / "in" / "phone.zip", "w") as archive:
        archive.write(folder / "photo.jpg", "../IMG_1.JPG")
        archive.write(folder / "can.png", "çan.png")
        archive.writestr("__MACOSX/._IMG_1.JPG", "")
    write(folder / "in" / "cut.pdf", "%PDF-1.7 and no more")
    return folder, examsmith.scan(out, folder / "in", jobs=1), sheets, right


@pytest.fixture
def out(course, tmp_path):
    return shutil.copytree(course[0], tmp_path / "course") / "out"


def scans_of(out):
    return IssuedFolder(out).scans()


def state(out, student, answer):
    row = read_rows(out)[student, answer]
    return row["text"], row["status"]


def edit(out, student, answer, /, **cells):
    rows = read_rows(out)
    rows[student, answer] |= cells
    save_rows(out, rows)


def test_every_page_is_accounted_for(course):
    account = course[1]
    assert (account.new_pages, account.placed, account.blank) == (7, 5, 1)
    assert [(page.name, page.reason, page.image.is_file()) for page in account.unplaced] == [
        ("fax.tif #2", "unread", True)
    ]
    assert (account.missing, account.twice, account.absent) == ({CAN: (2,)}, {}, (GUL,))
    assert [message.split(":")[0] for message in account.refused] == ["cut.pdf"]


def test_only_right_and_clean_readings_are_accepted(course):
    out, right = course[0] / "out", course[3]
    for name, text in right[AYSE].items():
        assert state(out, AYSE, name) == (text, "accepted")
    assert state(out, AYSE, "Q1c")[1] == "accepted"
    assert state(out, ISIK, "Q1a") == ("12.5", "to-confirm")
    assert state(out, ISIK, "Q1b")[1] == "to-confirm"
    assert [state(out, ISIK, name) for name in ("Q1c", "Q2a", "Q2b")] == [("", "blank")] * 3
    assert state(out, CAN, "Q2a") == state(out, GUL, "Q1a") == ("", "missing")
    assert scans_of(out).open_answers() == {ISIK: {"Q1a", "Q1b"}, CAN: {"Q2a", "Q2b"}}
    (sketch,) = (answer for answer in scans_of(out).answers() if (answer.student_id, answer.name) == (AYSE, "Q2b"))
    assert Image.open(sketch.attachments[0]).height > 150 * 8


def test_the_command_says_what_is_left_to_do(course):
    said = run("scan", course[0] / "out").output
    assert f"{CAN}: page 2" in said
    assert "fax.tif #2: unread" in said
    assert "2 to confirm" in said


def test_an_unread_page_is_placed_by_hand(course, out):
    (page,) = course[1].unplaced
    assert run("scan", out, "--place", page.id, CAN, 3).exit_code == 2
    assert run("scan", out, "--place", page.id, CAN, 2).exit_code == 0
    assert state(out, CAN, "Q2a") == (course[3][CAN]["Q2a"], "to-confirm")
    again = examsmith.scan(out, course[0] / "in", jobs=1)
    assert (again.new_pages, again.unplaced, again.missing) == (0, (), {})


def test_a_rescan_keeps_confirmations_and_never_hides_writing(course, out):
    scans_of(out).confirm(ISIK, "Q1a", "72.5")
    course[2][ISIK, 1].image.save(out.parent / "again.bmp")
    empty_sheets(out)[CAN, 1].image.save(out.parent / "spare.bmp")
    account = examsmith.scan(out, out.parent / "again.bmp", out.parent / "spare.bmp", jobs=1)
    assert account.twice == {ISIK: (1,), CAN: (1,)}
    assert state(out, ISIK, "Q1a") == ("72.5", "confirmed")
    assert state(out, CAN, "Q1a")[0] == course[3][CAN]["Q1a"]


def test_pages_of_another_draw_or_exam_are_in_no_paper(course, tmp_path):
    other = issue_course(tmp_path, seed="another")
    assert [page.reason for page in examsmith.scan(other, course[0] / "can.png").unplaced] == ["other-draw"]
    exam = write(tmp_path / "quiz.yaml", "{title: Quiz, seed: test, questions: [plate.yaml]}")
    examsmith.generate(exam, tmp_path / "roster.csv", tmp_path / "quiz", pdf=False)
    (page,) = examsmith.scan(tmp_path / "quiz", course[0] / "can.png").unplaced
    assert page.reason == "other-exam"
    assert examsmith.scan(tmp_path / "quiz", set_aside=[page.id]).unplaced == ()


def test_a_student_who_withdrew_is_not_listed_as_absent(out):
    examsmith.withdraw(out, GUL, pdf=False)
    assert examsmith.scan(out).absent == ()


def test_a_stopped_run_goes_on_and_a_recogniser_can_be_added_later(course, out, monkeypatch):
    shutil.rmtree(out / "scans")
    files = course[0] / "can.png", course[0] / "photo.jpg"
    with monkeypatch.context() as patched:
        patched.setattr(recogniser, "is_installed", lambda: False)
        load = workflow.load_page

        def stop_at_the_photo(source):
            if source.name == "photo.jpg":
                raise KeyboardInterrupt
            return load(source)

        patched.setattr(workflow, "_PAGES_A_JOB", 1)
        patched.setattr(workflow, "load_page", stop_at_the_photo)
        with pytest.raises(KeyboardInterrupt):
            examsmith.scan(out, *files, jobs=1)
        patched.setattr(workflow, "load_page", load)
        account = examsmith.scan(out, *files, jobs=1)
    assert (account.new_pages, account.placed) == (1, 2)
    assert "examsmith[scan]" in account.notices[0]
    assert (state(out, CAN, "Q1a"), state(out, CAN, "Q1c")[1]) == (("", "to-confirm"), "accepted")
    assert examsmith.scan(out, files[0]).twice == {}
    assert state(out, CAN, "Q1a")[1] == "accepted"


def test_a_corrected_key_takes_back_an_acceptance(out):
    write(out.parent / "plate.yaml", PLATE.replace("a * b", "a * b / 2"))
    examsmith.rekey(out, out.parent / "exam.yaml", pdf=False)
    assert scans_of(out).open_answers()[AYSE] == {"Q1a"}


def test_boxes_that_moved_after_printing_are_all_doubted(course, out):
    shutil.rmtree(out / "scans")
    write(out.parent / "plate.yaml", PLATE.replace("A plate", "Read this. " * 25 + "A plate"))
    examsmith.generate(out.parent / "exam.yaml", out.parent / "roster.csv", out, pdf=False)
    examsmith.scan(out, course[0] / "can.png")
    assert {state(out, CAN, name)[1] for name in ("Q1a", "Q1b", "Q1c")} == {"to-confirm"}


def test_a_sheet_saved_by_a_turkish_excel_confirms_what_was_read(out):
    rows = read_rows(out)
    for row in rows.values():
        row["student_id"] = row["student_id"].lstrip("0")
    rows[ISIK, "Q1a"] |= {"text": "12.May", "status": "Onaylandı"}
    rows[ISIK, "Q1b"] |= {"text": "130,5", "status": "Confirmed "}
    rows[GUL, "Q1a"] |= {"status": "confirmed"}
    save_rows(out, dict(reversed(rows.items())), delimiter=";", encoding="cp1254")
    account = examsmith.scan(out)
    assert (account.notices, account.absent) == ((), (GUL,))
    assert (state(out, ISIK, "Q1a"), state(out, ISIK, "Q1b")) == (("12.5", "confirmed"), ("130,5", "confirmed"))


def test_a_text_that_is_changed_without_its_status_is_kept_but_not_marked(out):
    edit(out, AYSE, "Q1a", text="99")
    assert f"{AYSE} Q1a" in examsmith.scan(out).notices[0]
    assert state(out, AYSE, "Q1a") == ("99", "to-confirm")


def test_an_old_copy_of_the_sheet_undoes_no_confirmation(out):
    old = read_rows(out)
    scans_of(out).confirm(ISIK, "Q1a", "72.5")
    examsmith.scan(out)
    save_rows(out, old)
    examsmith.scan(out)
    assert state(out, ISIK, "Q1a") == ("72.5", "confirmed")


@pytest.mark.parametrize(
    "cells", [{"status": "maybe"}, {"student_id": "7"}, {"text": "12.Haz", "status": "confirmed"}, {"answer": "Q1b"}]
)
def test_an_edit_that_is_not_understood_is_refused_and_left_in_the_file(out, cells):
    edit(out, ISIK, "Q1a", **cells)
    edited = (out / "scans" / "readings.csv").read_bytes()
    with pytest.raises(InputError, match=r"readings\.csv, line"):
        examsmith.scan(out)
    assert (out / "scans" / "readings.csv").read_bytes() == edited


def test_scans_give_the_same_grades_as_typed_answers_once_they_are_confirmed(course, out, tmp_path):
    right = course[3]
    typed = {student: right[student] | {"Q1c": "yes"} for student in (AYSE, CAN)} | {ISIK: {"Q1a": "12.5"}}
    rows = [f"{student},{name},{text}" for student, answers in typed.items() for name, text in answers.items()]
    by_hand = write(tmp_path / "marks.csv", f"student_id,answer,points\n{AYSE},Q2b,3\n{ISIK},Q2b,0\n{CAN},Q2b,0")
    twin = shutil.copytree(out, tmp_path / "twin", ignore=shutil.ignore_patterns("scans"))
    answers = write(tmp_path / "typed.csv", "\n".join(["student_id,answer,value", *rows]))
    expected = examsmith.grade(twin, answers, overrides=by_hand, pdf=False)
    assert expected.totals == {AYSE: 9, ISIK: 0, CAN: 6}

    early = examsmith.grade(out, overrides=by_hand, pdf=False)
    assert (set(early.incomplete), early.absent) == ({ISIK, CAN}, (GUL,))

    examsmith.scan(out, place={course[1].unplaced[0].id: (CAN, 2)})
    scans_of(out).confirm(CAN, "Q2a", right[CAN]["Q2a"])
    scans_of(out).confirm(CAN, "Q2b", "")
    edit(out, ISIK, "Q1a", status="confirmed")
    edit(out, ISIK, "Q1b", text="", status="confirmed")
    graded = examsmith.grade(out, jobs=1)
    assert (graded.totals, graded.incomplete, graded.absent) == (expected.totals, (), (GUL,))
    feedback = pypdfium2.PdfDocument(out / "results" / "feedback" / f"{AYSE}.pdf")
    pictures = [one for page in feedback for one in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])]
    assert len(pictures) == 5


def test_a_renamed_student_keeps_their_scans_and_their_printed_pages_are_still_theirs(course, out):
    examsmith.rename(out, CAN, "0420099", pdf=False)
    course[2][CAN, 1].image.save(out.parent / "again.bmp")
    assert examsmith.scan(out, out.parent / "again.bmp").twice == {"0420099": (1,)}
    assert state(out, "0420099", "Q1a") == (course[3][CAN]["Q1a"], "accepted")
