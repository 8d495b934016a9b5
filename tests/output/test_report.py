import re
from dataclasses import replace
from html.parser import HTMLParser

import pytest
from course_files import FINAL, ROD
from online_exams import picture
from simulated_classes import issued, keys_typed, mark_class

from examsmith.analysis.similarity import Similar, find_similar
from examsmith.output.report import report_html
from examsmith.simulation.students import Cohort, simulate_class

QUESTIONS = [{"pick": FINAL[:2], "points": 20}, *({"problem": id} for id in FINAL[2:])]
SKETCH = "{title: Sketch, text: Draw it., steps: {sketch: {manual: true, points: 5, rubric: Neat.}}}"


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.attributes, self._parts = [], [], []
        self.feed(re.sub(r"(?s)<style>.*?</style>", "", html))
        self.text = " ".join(" ".join(self._parts).split())

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.attributes += attributes

    def handle_data(self, data):
        self._parts.append(data)


@pytest.fixture(scope="module")
def final(tmp_path_factory):
    return issued(tmp_path_factory.mktemp("final"), 40, QUESTIONS, shuffle=True)


def page_of(exam, papers, typed):
    marked = mark_class(exam, papers, typed)
    return Page(report_html(exam, marked, find_similar(marked)))


@pytest.mark.parametrize(
    ("language", "phrases"),
    [
        ("en", ["Commonest mistakes", "equally hard", "not proof", "Cronbach’s α is 0."]),
        ("tr", ["En sık yapılan hatalar", "eşit güçlükte", "kanıt değil", "Cronbach α katsayısı: 0,"]),
    ],
)
def test_the_page_has_every_part_in_the_exams_language_and_loads_nothing(final, language, phrases):
    exam, papers = replace(final[0], language=language), final[1]
    sitting = simulate_class(papers, language, "report", Cohort(copiers=1))
    page = page_of(exam, papers, sitting.typed)
    [copy] = sitting.copies
    assert [phrase for phrase in phrases if phrase not in page.text] == []
    assert re.search(f"{copy.student_id} .{{5,30}} Sample {int(copy.source_id)} {copy.source_id}", page.text)
    assert ("lang", language) in page.attributes
    assert not {"script", "link", "img", "iframe"} & set(page.tags)
    assert all(value.startswith("#") for name, value in page.attributes if name in ("href", "src"))


def test_the_summary_and_the_bars_are_of_those_who_sat(tmp_path):
    exam, papers = issued(tmp_path, 5, [{"problem": "rod.yaml"}], {"rod.yaml": ROD})
    typed = keys_typed(papers[:4])
    typed["0000"]["Q1b"] = ""
    text = page_of(exam, papers, typed).text
    assert "Sat the exam 4 Absent 1 Mean 4.2 / 5 Median 5.0 Standard deviation 1.5 Lowest to highest 2–5" in text
    assert re.findall(r"[\d.]+ to [\d.]+ points: \d+", text) == ["2 to 2.5 points: 1", "4.5 to 5 points: 3"]


def test_a_picture_in_a_label_is_described(tmp_path):
    (tmp_path / "gear.png").write_bytes(picture())
    problem = (
        "{format: 2, title: T, text: T, steps: {z: {label: 'Teeth of ![the gear](gear.png)', formula: 9, points: 1}}}"
    )
    exam, papers = issued(tmp_path, 2, [{"problem": "p.yaml"}], {"p.yaml": problem})
    assert "Teeth of the gear" in page_of(exam, papers, keys_typed(papers)).text


def test_a_doubted_key_is_the_first_thing_on_the_page(final):
    exam, papers = final
    typed = keys_typed(papers)
    assert "Check the key" not in page_of(exam, papers, typed).text
    for paper in papers[:30]:
        [asked] = [asked for asked in paper.answers if asked.step.name == "T"]
        typed[paper.student.id][asked.name] = f"{asked.variant.plain('T') * 1.3:.4g}"
    before_summary = page_of(exam, papers, typed).text.partition("Sat the exam")[0]
    assert "Q3e" in before_summary
    assert "30 of the 40 who answered got 1.30 times their own key" in before_summary


@pytest.mark.parametrize(("students", "sat"), [(0, 0), (3, 0), (1, 1), (2, 2), (7, 7), (40, 40)])
def test_a_tiny_or_uniform_class_shows_no_undefined_figure(final, students, sat):
    exam, papers = final
    page = page_of(exam, papers[:students], keys_typed(papers[:sat]))
    assert ("Nobody has handed in" if not sat else "It cannot be estimated") in page.text
    assert not re.search(
        r"(?i)\b(nan|inf|none)\b", page.text + str([value for name, value in page.attributes if name in "xywidth"])
    )


def test_an_exam_with_nothing_marked_or_everything_dropped(tmp_path):
    exam, papers = issued(
        tmp_path, 6, [{"pick": ["a.yaml", "b.yaml"], "points": 5}], {"a.yaml": SKETCH, "b.yaml": SKETCH}
    )
    marked = mark_class(exam, papers, {paper.student.id: {"Q1a": "see my paper"} for paper in papers})
    assert "still to be marked by hand: 6" in Page(report_html(exam, marked, find_similar(marked))).text
    dropped = [replace(script, marks=(replace(script.marks[0], points=0.0, out_of=0.0),)) for script in marked]
    assert "dropped" in Page(report_html(exam, dropped, [])).text


def test_peoples_text_stays_text(final):
    exam, papers = final
    text = '<script>alert("{{ 7 * 7 }}")</script>'
    papers = [replace(paper, student=replace(paper.student, name=text)) for paper in papers[:2]]
    marked = mark_class(exam, papers, {"0000": {"Q1a": text}, "0001": {"Q1a": text}})
    marked[0] = replace(marked[0], marks=tuple(replace(mark, diagnosis=text) for mark in marked[0].marks))
    page = Page(report_html(replace(exam, title=text, course=text), marked, [Similar("0000", "0001", ("Q1a",), 0.01)]))
    assert "script" not in page.tags
    assert page.text.count(text) >= 7
    assert "chance 1 in 100" in page.text


def test_the_page_stops_growing_with_the_findings(final):
    exam, papers = final
    marked = mark_class(exam, papers, keys_typed(papers))
    html = report_html(exam, marked, [Similar("0000", "0001", ("Q1a", "Q1b"), 1e-9)] * 5000)
    assert len(html) < 150_000
    assert "4950 more are in similar.csv" in html
