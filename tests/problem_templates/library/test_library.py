import json
import re
from pathlib import Path

import jsonschema
import pypdfium2
import pytest
import yaml

import examsmith
from examsmith.output.documents.pictures import drawn
from examsmith.problem_templates.bundle import shipped_problems
from examsmith.problem_templates.pictures.figure import DrawingCall
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.shipped import library

EXAMS = sorted(Path(__file__).parents[3].glob("examples/*.yaml"))
FIGURE_DRAWS = 12


@pytest.fixture(scope="module")
def problems():
    return dict(zip(shipped_problems(), library(), strict=True))


@pytest.fixture(scope="module")
def validator():
    schema = examsmith.schema("problem")
    kind = jsonschema.validators.validator_for(schema)
    kind.check_schema(schema)
    return kind(schema)


@pytest.mark.parametrize("id", shipped_problems())
def test_a_shipped_problem_passes_its_check_without_a_warning(id):
    (report,) = examsmith.check(id)
    assert (report.faults, report.warnings) == ((), ())


@pytest.mark.parametrize("id", shipped_problems())
def test_a_shipped_problem_is_complete(problems, validator, id):
    problem = problems[id]
    assert problem.languages == ("en", "tr")
    assert problem.topics and len(problem.asked) > 1
    assert all(example.source for example in problem.examples)
    assert any(step.mistakes for step in problem.asked)
    assert all(step.label for step in problem.steps.values() if step.kind != "model")
    validator.validate(yaml.safe_load(shipped_problems()[id].read_bytes()))


@pytest.mark.parametrize("id", shipped_problems())
def test_no_label_of_a_figure_overlaps(problems, id):
    problem = problems[id]
    calls = [c for c in (problem.figure, *(s.figure for s in problem.steps.values())) if isinstance(c, DrawingCall)]
    variants = [draw_variant(problem, str(seed)) for seed in range(FIGURE_DRAWS)]
    faults = [drawn(call, v, ("en", "tr")[n % 2]).faults() for call in calls for n, v in enumerate(variants)]
    assert not any(faults)


def test_a_compressive_stress_typed_with_its_minus_sign_earns_full_credit():
    asked = [(problem, step) for problem in library() for step in problem.asked]
    compressive = [(p, step) for p, step in asked if re.match("(Greatest c|C)ompressive stress", step.label("en"))]
    assert compressive
    for problem, step in compressive:
        values = draw_variant(problem, "sign").values
        forgiven = [mistake.working.solve(values) for mistake in step.mistakes if mistake.credit == 1]
        assert forgiven == [pytest.approx(-values[step.name])], (problem.id, step.name)


def test_no_two_shipped_problems_share_an_id():
    folder = next(iter(shipped_problems().values())).parents[1]
    assert len(list(folder.rglob("*.yaml"))) == len(shipped_problems())


def test_examples_cite_sixty_of_the_textbook_s_problems_by_their_section():
    sources = [example.source for problem in library() for example in problem.examples]
    place = r'"[^"]+", worked problem[^,(]*|exercise \d after [^"]*"[^"]+"'
    assert len({found.strip() for source in sources for found in re.findall(place, source)}) >= 60
    assert [source for source in sources if re.search(r"\bcase [a-z]+-", source)] == []


def test_the_schemas_accept_the_example_problems_and_a_homework(validator):
    paths = sorted((EXAMS[0].parent / "problems").glob("*.yaml"))
    assert paths
    for path in paths:
        validator.validate(yaml.safe_load(path.read_bytes()))
    homework = {"title": "T", "seed": "s", "questions": ["p"], "attempts": {"tries": 3, "cost": "20%"}}
    jsonschema.validate(homework, examsmith.schema("exam"))


@pytest.mark.parametrize("exam", EXAMS, ids=lambda path: path.stem)
def test_an_example_exam_issues(exam, tmp_path):
    jsonschema.validate(
        json.loads(json.dumps(yaml.safe_load(exam.read_bytes()), default=str)), examsmith.schema("exam")
    )
    issued = examsmith.generate(exam, exam.with_name("roster.csv"), tmp_path, pdf=False)
    assert not [notice for notice in issued.notices if "variants" in notice]


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("bolts-and-welds", "Butt-welded tube"),
        ("machine-elements-final", "Hidrolik krikonun"),
        ("sheave-studs", "Molet saplamasının"),
        ("strength-of-materials", "kgf/cm²"),
        ("weld-group-quiz", "Fillet weld"),
    ],
)
def test_each_source_has_an_exam_that_prints(name, printed, tmp_path):
    roster = tmp_path / "roster.csv"
    roster.write_text("student_id,name\n1,Ayşe Örnek\n", encoding="utf-8")
    examsmith.generate(EXAMS[0].with_stem(name), roster, tmp_path / "exam", jobs=1)
    for kind in ("papers", "keys"):
        pages = pypdfium2.PdfDocument((tmp_path / "exam" / kind / "1.pdf").read_bytes())
        assert printed in "".join(page.get_textpage().get_text_range() for page in pages)
