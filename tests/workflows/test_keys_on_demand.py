import re

import pytest
from course_files import ROD, pdf_pages, read_csv, run, write, write_exam, write_roster

import examsmith
from examsmith.parallel.progress import progress_reported_to
from examsmith.store.folder import IssuedFolder
from examsmith.store.marking.mark_book import MarkBook
from examsmith.store.publishing import key_pdf_bytes
from examsmith.store.results.feedback import feedback_pdf_bytes


@pytest.fixture
def inputs(tmp_path):
    write(tmp_path / "rod.yaml", ROD)
    return write_exam(tmp_path, ["rod.yaml"]), write_roster(tmp_path, 3), tmp_path / "out"


def test_a_later_run_adds_only_the_keys(inputs):
    exam, roster, out = inputs
    assert "without --no-keys" in run("generate", exam, roster, "-o", out, "--no-keys").output
    assert len(pdf_pages(out / "print.pdf")) == 6
    assert not list(out.glob("*keys/*"))
    on_demand, printed_at = key_pdf_bytes(IssuedFolder(out), "s001"), (out / "print.pdf").stat().st_mtime_ns

    assert examsmith.generate(*inputs).typeset == 3
    assert (out / "keys/s001.pdf").read_bytes() == on_demand
    assert (out / "print.pdf").stat().st_mtime_ns == printed_at


def test_without_keys_a_true_key_stays_and_a_stale_one_goes(inputs, tmp_path):
    examsmith.generate(*inputs)
    write(tmp_path / "rod.yaml", ROD + "    # a remark that no key shows\n")
    write_roster(tmp_path, [("s000", "Örnek Kişi 0"), ("s001", "Another Name"), ("s002", "Örnek Kişi 2")])
    issued = examsmith.generate(*inputs, keys=False)
    assert sorted(path.name for path in (issued.folder / "keys").iterdir()) == ["s000.pdf", "s002.pdf"]
    assert any("1 key(s) were out of date" in notice for notice in issued.notices)


def test_the_print_file_is_there_before_the_first_key_is_begun(inputs):
    seen = {}
    with progress_reported_to(lambda stage, done, total: seen.setdefault(stage, (inputs[2] / "print.pdf").exists())):
        examsmith.generate(*inputs)
    assert (seen["Papers"], seen["Keys"]) == (False, True)


def test_feedback_on_demand_is_what_grade_writes(inputs, tmp_path):
    issued = IssuedFolder(examsmith.generate(*inputs, pdf=False).folder)
    examsmith.grade(issued.path, write(tmp_path / "answers.csv", "student_id,Q1a,Q1b\ns001,12,34\n"))
    on_demand = feedback_pdf_bytes(issued.results(), MarkBook(issued).marked_paper("s001"))
    assert on_demand == issued.feedback_pdf("s001").read_bytes()


def test_each_question_of_a_key_has_the_figure_of_its_own_numbers(tmp_path):
    exam = write_exam(tmp_path, ["jack-tie-bolts", "jack-tie-bolts"])
    with_papers = examsmith.generate(exam, write_roster(tmp_path, 1), tmp_path / "out").folder
    key = with_papers / "keys/s000.pdf"
    forces = [row["value"] for row in read_csv(with_papers / "givens.csv") if row["name"] == "F_0"]
    assert len(set(forces)) == 2
    for pdf in (key, with_papers / "papers/s000.pdf"):
        assert re.findall(r"bolts F ?0 = (\d+) N", " ".join(pdf_pages(pdf))) == forces
