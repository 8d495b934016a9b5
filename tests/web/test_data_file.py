"""Entries of lists in a text, and the file of the data that a question prints."""

import re
from base64 import b64decode

import pytest
from online_exams import issue, picture
from written_problems import loaded

from examsmith.errors import InputError
from examsmith.generator.paper import PaperQuestion
from examsmith.output.documents.questions import problem_blocks
from examsmith.output.plain_text import plain_line
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.text.printing import wording_text
from examsmith.store.exercises import find_exercises
from examsmith.web.data_file import data_link
from examsmith.web.practice import practice_site


def problem(text, label="Mean"):
    return f"""
format: 2
title: T
given:
  x: {{data: [1.5, -2.25, 12000], unit: mm}}
  y: {{data: [7, 8]}}
  A: {{matrix: [[1, 2], [3, 4]], unit: N}}
  k: 2
text: "{text}"
steps:
  m: {{label: "{label}", formula: mean(x), unit: mm, points: 1}}
"""


def drawn(*texts):
    return draw_variant(loaded(problem(*texts)), "")


def file_in(html):
    return "".join(b64decode(each).decode() for each in re.findall(r"text/csv;[^,]*,([^\"]*)", html))


@pytest.mark.parametrize(
    ("gap", "printed"),
    [
        ("{{ A[2, 1] }}", "3 N"),
        ("{{ A[1] }}", "(1; 2) N"),
        ("{{ x[k].number }}", "−2,25"),
        ("{% for i in range(1, 3) %}{{ y[i] }}{% endfor %}", "78"),
        ("{% if y[1] > 7 %}a{% else %}b{% endif %}", "b"),
    ],
)
def test_an_entry_prints_in_a_text_and_a_label(gap, printed):
    variant = drawn(gap, gap)
    texts = (
        plain_line(problem_blocks(variant, "tr")[0].content),
        wording_text(variant.problem.steps["m"].label, variant, "tr"),
    )
    assert [text.split() for text in texts] == [printed.split()] * 2


@pytest.mark.parametrize(
    "index", ["x[0]", "x[4]", "x[-1]", "x[1, 1]", "x[1.5]", "x['_parts']", "x[1:2]", "k[1]", "x[k + 1]"]
)
def test_an_entry_that_is_not_there_is_refused(index):
    with pytest.raises(InputError):
        problem_blocks(drawn(f"{{{{ {index} }}}}"), "en")


@pytest.mark.parametrize(
    ("text", "language", "lines"),
    [
        (r"{{ x.table }}\n{{ y.row }} {{ A }}", "en", ["x (mm),y", "1.5,7", "-2.25,8", "12000,"]),
        ("{{ y }} {{ x.number }}", "tr", ["y;x (mm)", "7;1,5", "8;-2,25", ";12000"]),
        ("{{ x[1] }} {{ x.unit }} {{ y[1] }} {{ y[2] }}", "en", ["y", "7", "8"]),
        ("{% if k == 3 %}{{ x }}{% endif %} {% if y[1] > y[2] %}.{% endif %}", "en", []),
    ],
)
def test_the_file_has_only_what_is_printed(text, language, lines):
    data = file_in(data_link(PaperQuestion.alone(drawn(text)), language))
    assert data == ("\ufeff" + "\r\n".join(lines) + "\r\n" if lines else "")


def test_practice_offers_the_file(tmp_path):
    issue(tmp_path, students=1, problem=problem("{{ y }}"))
    client = practice_site(find_exercises([tmp_path / "tie.yaml"])).test_client()
    assert file_in(client.get("/problems/tie?variant=a").text).split() == ["\ufeffy", "7", "8"]


def test_each_student_gets_their_own_data_once_they_have_started(open_site):
    site = open_site(problem=problem("{{ y }}").replace("[7, 8]", "100..999, size: 4"))
    assert not file_in(site.student("s002", start=False).page())
    for id in ("s000", "s001"):
        own = site.online.record.by_id[id].questions[0].variant.values["y"].entries
        assert tuple(map(float, file_in(site.student(id).page()).split()[1:])) == own


def test_a_picture_in_a_label_has_a_size_that_the_pages_policy_allows(open_site, tmp_path):
    (tmp_path / "a.png").write_bytes(picture())
    page = open_site(problem=problem("T", "![](a.png){width=1cm}")).student().page()
    assert re.search(r'<img [^>]*width="44">', page) and " style=" not in page
