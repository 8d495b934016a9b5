"""A free-body diagram in which the student decides which loads act."""

import pytest
from written_problems import loaded

from examsmith.errors import InputError
from examsmith.generator.exam import Exam
from examsmith.generator.paper import Paper, PaperQuestion, Student
from examsmith.grading.kinds import key_text
from examsmith.grading.marks import mark_paper
from examsmith.grading.outcomes import Outcome
from examsmith.output.documents.paper import paper_document
from examsmith.output.documents.solutions import worked_steps
from examsmith.problem_templates.sampling import draw_variant

POINTS = "{points: [[0, 0]], label: A}, {points: [[4, 0]], label: $B$}, {points: [[2, 1]], label: G}"
AXES = "x: {name: x, from: -2, to: 6}, y: {name: y, from: -2, to: 3}"
BODY = f'draw_on: {{plot: [{POINTS}, {{points: [[2, 2]], label: "G\'"}}], {AXES}, to_scale: true}}'
# A clamp at A, a roller on a slope of 30° at B, and the weight.
BAR = "{at: A, reaction: any}, {at: A, couple: any}, {at: B, reaction: '90[deg] + theta'}, {at: G, force: 270}"


def paper_of(loads=BAR, rest=BODY, before="", language="en"):
    steps = f"{{{before} D: {{points: 5, free_body: [{loads}], {rest}}}}}"
    problem = loaded(f"format: 2\ntitle: T\ntext: T\ngiven: {{theta: 30 deg}}\nsteps: {steps}")
    paper = Paper(Student("1"), "CODE", (PaperQuestion.alone(draw_variant(problem, "")),))
    return paper, Exam.alone(problem, title="T", seed="", language=language)


def marked(typed, **settings):
    paper, exam = paper_of(**settings)
    return mark_paper(paper, {"Q1a": typed}, exam).marks[0]


@pytest.mark.parametrize("language", ["en", "tr"])
@pytest.mark.parametrize(
    ("typed", "points"),
    [
        ("A 0°; A 90°; A ↺; B 120°; G 270°", 5),
        ("g -90, b 300, a: ← ↓ cw", 5),
        ("G ↓\nB 112,5 derece\nA 30\nA 120\nA ↻", 5),  # a pin's components may lie along the slope
        ("(A; 0) (A; 90) (A; ccw) (B; 130) (G; 270)", 5),
        ("A 0; A 90; A ↺; B 131; G 270", 4),  # just outside the tolerance
        ("A 0; A 90; A ↺; B 120; G 90", 4),  # the weight has a sense
        ("A 0; A 90; A ↺; B 120; G' 270", 4),
        ("A 0; A 90; B 120; G 270", 4),
        ("A 0; A 180; A ↺; B 120; G 270", 4),  # parallel components are one
        ("A 0; A 90; A ↺; B 120; B 30; G 270", 4),  # friction at a roller
        ("A 0; A 90; A ↺; B 120; G 270; G 270", 4),
        ("A → ↑ ↺; B → ↑ ↺; G → ↓ ↺; G' → ↑ ↺", 0),
        ("G 270", 1),
    ],
)
def test_each_missing_wrong_or_extra_load_costs_a_share(typed, points, language):
    mark = marked(typed, language=language)
    assert (mark.points, mark.review) == (pytest.approx(points), "")


@pytest.mark.parametrize(
    "typed", ["A", "90", "A; B 90", "X 90", "A 0,90", "A 090270", "A 90-30", "A 90 or B 0", "A 5 kN"]
)
def test_what_is_unclear_goes_to_review(typed):
    mark = marked(typed)
    assert mark.outcome is Outcome.UNREADABLE and mark.review


@pytest.mark.parametrize("angle", ["-90", "270 deg", "9 * theta", "3 * pi / 2", "'if(theta > 0, -90[deg], 0)'"])
def test_an_angle_may_be_written_in_several_ways(angle):
    assert marked("A ↓", loads=f"{{at: A, force: {angle}}}").points == 5


def test_close_directions_are_paired_in_the_students_favour():
    assert marked("A 86; A 72", loads="{at: A, force: 80}, {at: A, force: 95}").points == 5


def test_a_load_on_a_pin_is_not_taken_for_one_of_its_components():
    loads = "{at: A, reaction: any}, {at: A, force: 270}"
    assert [marked(typed, loads=loads).points for typed in ("A ↓ → ↑", "A → ↑")] == pytest.approx([5, 10 / 3])


def test_a_couple_with_a_sign_has_a_sense():
    assert [marked(typed, loads="{at: B, couple: -theta}").points for typed in ("B ↻", "B ↺", "B 0")] == [5, 0, 0]


def test_a_direction_follows_through_from_the_students_own_angle():
    paper, exam = paper_of("{at: A, force: phi}", before="phi: {formula: 2 * theta, unit: deg, points: 1},")
    assert mark_paper(paper, {"Q1a": "30", "Q1b": "A 30"}, exam).marks[1].follows


def test_the_key_is_right_when_typed_back_and_the_feedback_draws_both():
    paper, exam = paper_of()
    (question,) = paper.questions
    assert key_text(question.variant, question.answers[0].step, "tr") == "A 0°; A 90°; A ↺; B 120°; G 270°"
    marks = mark_paper(paper, {"Q1a": "G' 45; B cw"}, exam).marks
    (key,), (feedback,) = worked_steps(question, "en"), worked_steps(question, "en", marks)
    assert len(feedback.blocks[-2].data) > len(key.blocks[-1].data)


def test_the_paper_does_not_tell_how_many_loads_act():
    papers = (paper_of(loads) for loads in (BAR, "{at: G, force: 270}"))
    first, second = (paper_document(exam, paper).blocks for paper, exam in papers)
    assert first == second


@pytest.mark.parametrize(
    ("loads", "rest", "message"),
    [
        ("{at: X, force: 0}", BODY, "no point with the letter X"),
        ("{at: A, force: any}", BODY, "needs its angle"),
        ("{at: A, force: 'if(theta > 0, 90, -90)'}", BODY, "in radians"),
        ("{at: A, force: 90 + theta}", BODY, "in radians"),
        ("{at: A}", BODY, "what kind of load"),
        ("A", BODY, "what kind of load"),
        ("", BODY, "from 1 to"),
        ("{at: A, reaction: any}, {at: A, reaction: 0}", BODY, "already the whole reaction"),
        ("{at: A, couple: theta > 0}", BODY, "positive if it turns"),
        ("{at: A, couple: 0}", BODY, "no sense"),
        (BAR, f"tolerance: 2%, {BODY}", "is an angle from"),
        (BAR, f"tolerance: 1 deg, {BODY}", "is an angle from"),
        (BAR, BODY.replace("true", "false"), "to scale"),
        (BAR, BODY.replace("G'", "G"), "two points have the letter G"),
        (BAR, "label: L", "needs one plot"),
    ],
)
def test_what_cannot_be_asked_is_refused(loads, rest, message):
    with pytest.raises(InputError, match=message):
        paper_of(loads, rest)
