"""A class that is shared among processes gets the marks that one process gives."""

import os
from pathlib import Path

import pytest

import examsmith
from examsmith.grading.marks import mark_paper
from examsmith.intake.rows import Cell, CellKind
from examsmith.parallel.sharing import other_processes
from examsmith.simulation.students import simulate_class
from examsmith.store.marking import jobs as marking_jobs
from examsmith.store.record import read_record

FINAL = Path(__file__).parents[2] / "examples" / "machine-elements-final.yaml"


def test_this_process_is_one_of_the_jobs_and_results_come_in_order():
    with other_processes(jobs=2, most=8, prepare=int) as others:
        results = list(
            others.share(
                range(8),
                here=lambda item: (item, os.getpid()),
                job_for=lambda _item: os.getpid,
                received=lambda item, pid: (item, pid),
            )
        )
        other = others.start(os.getpid)()

    assert [item for item, _pid in results] == list(range(8))
    assert other != os.getpid()
    assert {pid for _item, pid in results} == {os.getpid(), other}


@pytest.mark.parametrize(("jobs", "most"), [(1, 8), (2, 0)])
def test_one_job_or_a_small_class_starts_no_process(jobs, most):
    with other_processes(jobs, most, prepare=int) as others:
        assert others.start(os.getpid)() == os.getpid()
        assert list(others.share([1, 2, 3], here=str, job_for=None, received=None)) == ["1", "2", "3"]


def test_marks_from_another_process_are_the_same(tmp_path, monkeypatch):
    roster = tmp_path / "roster.csv"
    roster.write_text("student_id,name\n" + "".join(f"{900 + n},Örnek {n}\n" for n in range(24)), encoding="utf-8")
    examsmith.generate(FINAL, roster, output=tmp_path / "issued", pdf=False, jobs=1)
    record = read_record(tmp_path / "issued")
    typed = simulate_class(record.papers, record.exam.language, "shared").typed
    cells = {
        "Q1a": Cell("2.850", kind=CellKind.NUMBER, header_unit="kN"),
        "Q1b": Cell("2026-05-12", kind=CellKind.DATE),
    }
    submissions = [(paper, typed[paper.student.id] | (cells if n % 2 else {})) for n, paper in enumerate(record.papers)]
    monkeypatch.setattr(marking_jobs, "PAPERS_FOR_A_PROCESS", 1)
    monkeypatch.setattr(marking_jobs, "_BATCH", 4)

    with marking_jobs.marking_processes(record, jobs=2) as others:
        shared = list(marking_jobs.mark_submissions(submissions, record.exam, others))
        assert others.count == 1

    assert shared == [mark_paper(paper, answers, record.exam) for paper, answers in submissions]
