"""A problem with `repeat`, through the desk's forms, the record and `rekey`."""

from pathlib import Path

from course_files import read_csv, write
from desks import hidden_fields, words

import examsmith

SHAFT = (Path(__file__).parents[3] / "examples/problems/stepped-shaft.yaml").read_text(encoding="utf-8")


def test_it_is_edited_given_a_range_issued_and_corrected(instructor, folder):
    wrong = SHAFT.replace("(2 * J_<i>)", "J_<i>")
    instructor.post("/edit/bar.yaml", **hidden_fields(instructor.get("/edit/bar.yaml").text), text=wrong)
    assert (folder / "bar.yaml").read_text(encoding="utf-8") == wrong

    address = "/exams/quiz/questions/1"
    form = instructor.get(address)
    assert "M_<i> 100..400 N*m step 10" in words(form)
    instructor.post(address, **hidden_fields(form.text), **{"given-M_<i>": "200 N*m", "given-d_1": "30 mm"})
    assert 'value="200 N*m"' in instructor.get(address).text

    issued = examsmith.generate(folder / "quiz.yaml", folder / "roster.csv", folder / "quiz", pdf=False).folder
    assert {row["value"] for row in read_csv(issued / "givens.csv") if row["name"].startswith("M_")} == {"200"}
    write(folder / "bar.yaml", SHAFT)
    examsmith.rekey(issued, folder / "quiz.yaml", pdf=False)
    stresses = {round(float(row["value"]), 1) for row in read_csv(issued / "key.csv") if row["step"] == "tau_1"}
    assert stresses == {37.7}  # 16 T / (pi d^3)
