"""A folder that 8e0c5cd (0.3.0) issued, with the problem keys that it added, opens whole. It is never written anew."""

import json
import shutil
from pathlib import Path

from course_files import read_csv, write_roster
from marked_exams import grade, write_rows

import examsmith

RELEASED = Path(__file__).with_name("release_0_3")


def test_its_keys_earn_every_point_that_is_not_marked_by_hand(tmp_path):
    issued = shutil.copytree(RELEASED, tmp_path / "issued")
    rows = [(row["student_id"], row["answer"], row["value"]) for row in read_csv(RELEASED / "key.csv")]
    answers = write_rows(tmp_path / "answers.csv", [("student_id", "answer", "value"), *rows])
    assert grade(issued, answers).totals == {"s000": 37, "s001": 37}  # of 39, with 2 for the drawing


def test_its_sources_give_the_same_givens_and_keys_again(tmp_path):
    stored = json.loads((RELEASED / "manifest.json").read_bytes())
    for name, file in stored["files"].items():
        (tmp_path / name).write_bytes(file["text"].encode())
    examsmith.generate(tmp_path / stored["exam"], write_roster(tmp_path, 2), tmp_path / "again", pdf=False)
    for sheet in ("givens.csv", "key.csv"):
        assert read_csv(tmp_path / "again" / sheet) == read_csv(RELEASED / sheet)


def test_grading_names_the_keys_that_it_got_wrong(tmp_path):
    issued = shutil.copytree(RELEASED / "wrong_keys", tmp_path / "issued")
    answers = write_rows(tmp_path / "answers.csv", [("student_id", "answer", "value"), ("s000", "Q1b", "1667")])
    rounded, area = (notice for notice in grade(issued, answers).notices if "rekey" in notice)
    assert "key 4000000000040, but this release finds 4000000000000." in rounded
    assert "key 1, but this release finds 2.8128." in area  # 1 + 2 Γ(5/4)
