"""Options put in order, and statements matched with answers: the paper, the marks and a corrected key."""

import pytest
from written_problems import loaded

import examsmith
from examsmith.answers.orders import read_order
from examsmith.errors import InputError
from examsmith.generator.exam import Marking
from examsmith.generator.exam_reader import load_exam
from examsmith.generator.issuing import issue
from examsmith.generator.manifest import paper_from_json, paper_to_json
from examsmith.generator.paper import PaperQuestion, Record, Student
from examsmith.generator.reissue import changes_to_papers, solved_again
from examsmith.grading.marks import mark_questions
from examsmith.output.documents.questions import answer_box, asked_blocks
from examsmith.output.exports.collecting import form_questions
from examsmith.output.plain_text import plain_line
from examsmith.problem_templates.sampling import draw_variant

CHAIN = "order: [p, q, r, s], extra: [x]"
FORK = "order: {p: p, q: q, r: {text: r, after: p}, s: {text: s, after: [q, r]}}"
MATCH = "match: {Iron: Fe, Steel: Fe, Gold: Au}, extra: [Ag]"


def written(step):
    return f"format: 2\ntitle: T\ntext: T\nsteps: {{c: {{points: 6, label: Do it, {step}}}}}"


def question_of(step):
    return PaperQuestion.alone(draw_variant(loaded(written(step)), "seed"))


def lettered(question, template, name="c"):
    """Return the text with each option's name replaced by its letter on this paper."""
    letters = dict(zip(question.variant.option_order[name], "ABCDEFG", strict=False))
    return "".join(letters.get(character, character) for character in template)


def mark_of(question, typed):
    return mark_questions([question], {"Q1a": lettered(question, typed)}, Marking(), "en")[0]


@pytest.mark.parametrize(
    ("step", "typed", "points"),
    [
        (CHAIN, "p, q, r, s", 6),
        (CHAIN, "q, p, r, s", 4),  # five of six pairs are right, and one is reversed
        (CHAIN, "s, r, q, p", 0),
        (CHAIN, "q, r, s", 6 * 3 / 6 * 4 / 5),
        (CHAIN, "p, q, x, r, s", 6 * 4 / 5),
        (CHAIN, "p", 0),
        (CHAIN + ", all_or_nothing: true", "q, p, r, s", 0),
        (FORK, "p, r, q, s", 6),
        (FORK, "p, q, s, r", 6 * 3 / 5),
        ("order: {p: p, q: q, r: {text: r, after: []}}", "p, q", 6 * 3 / 4),
    ],
)
def test_an_order_earns_by_its_pairs(step, typed, points):
    assert mark_of(question_of(step), typed).points == pytest.approx(points, abs=0.005)


@pytest.mark.parametrize(
    "typed", ["pqrs", "p-q-r-s", "p -> q -> r -> s", "(p) (q) (r) (s)", "1.p 2.q 3.r 4.s", "s4 q2 p1 r3", "p\nq\nr\ns"]
)
def test_ways_to_type_an_order(typed):
    mark = mark_of(question_of(CHAIN), typed)
    assert (mark.points, mark.review) == (6, "")


@pytest.mark.parametrize("typed", ["p, p, r, s", "p, q, r, Z", "1p 2q 4s", "1 2 3 4", "pqrs / qprs", "p < q < r < s"])
def test_an_unclear_order_goes_to_review(typed):
    assert mark_of(question_of(CHAIN), typed).review


def test_the_paper_lists_what_is_to_be_ordered():
    question = question_of(CHAIN)
    label = plain_line(answer_box(question.answers[0], "en").label)
    assert all(f"{lettered(question, name)}) {name}" in label for name in "pqrsx")


def test_a_match_lists_its_options_once_and_shares_its_points():
    question = question_of(MATCH)
    first, *others = asked_blocks(question, "en")
    assert all(name in plain_line(first.blocks[1].content) for name in ("Fe", "Au", "Ag"))
    assert [box.options for box in others] == [(("A", ()), ("B", ()), ("C", ()))] * 2
    assert len(set(question.variant.option_order.values())) == 1
    iron = "ABC"[question.variant.option_order["c_1"].index("Fe")]
    marks = mark_questions([question], dict.fromkeys(("Q1a", "Q1b", "Q1c"), iron), Marking(), "en")
    assert [mark.points for mark in marks] == [2, 2, 0]


@pytest.mark.parametrize(
    ("step", "says"),
    [
        ("order: [p]", "nothing to put in order"),
        ("order: [p, q, p]", "read the same"),
        ("order: [p, q], extra: [q]", "read the same"),
        ("order: {p: {text: p, after: q}, q: q}", "no item above"),
        ("match: [Iron, Gold]", "needs pairs"),
        ("match: {Iron: Fe, Steel: Fe}", "at least two answers"),
    ],
)
def test_refusals(step, says):
    with pytest.raises(InputError, match=says):
        loaded(written(step))


@pytest.mark.parametrize(
    ("wrong", "right", "name", "key"),
    [
        ("order: [q, p, r]", "order: [p, q, r]", "c", "p, q, r"),
        ("match: {Iron: Au, Gold: Fe}", "match: {Iron: Fe, Gold: Au}", "c_1", "Fe"),
    ],
)
def test_a_corrected_key_keeps_the_printed_letters(tmp_path, wrong, right, name, key):
    def exam_with(step):
        (tmp_path / "p.yaml").write_text(written(step), encoding="utf-8")
        (tmp_path / "e.yaml").write_text("title: T\nseed: s\nquestions: [p.yaml]", encoding="utf-8")
        return load_exam(tmp_path / "e.yaml")

    before, after = exam_with(wrong), exam_with(right)
    (paper,), _warnings = issue(before, [Student("1")])
    stored = paper_from_json(paper_to_json(paper), before)
    assert not list(changes_to_papers(before, after))
    variant = solved_again(Record(before, (stored,)), after).papers[0].questions[0].variant
    assert (variant.plain(name), variant.option_order) == (key, paper.questions[0].variant.option_order)


def test_a_corrected_key_may_not_move_the_statements_of_a_match(tmp_path):
    exams = []
    for pairs in ("Iron: Fe, Gold: Au", "Gold: Au, Iron: Fe"):
        (tmp_path / "p.yaml").write_text(written(f"match: {{{pairs}}}"), encoding="utf-8")
        (tmp_path / "e.yaml").write_text("title: T\nseed: s\nquestions: [p.yaml]", encoding="utf-8")
        exams.append(load_exam(tmp_path / "e.yaml"))
    assert "changed places" in next(changes_to_papers(*exams))[0]


def test_a_bank_says_that_it_leaves_an_order_out(tmp_path):
    text = written(MATCH)[:-1] + f", d: {{points: 1, {CHAIN}}}}}"
    (tmp_path / "p.yaml").write_text(text, encoding="utf-8")
    exported = examsmith.export.moodle(tmp_path / "p.yaml", tmp_path / "bank.xml")
    assert any("step d" in notice for notice in exported.notices)
    assert not any("Widen" in notice for notice in exported.notices)
    assert (tmp_path / "bank.xml").read_text(encoding="utf-8").count("Gold") >= 1


def test_a_form_for_the_class_does_not_list_one_students_letters(tmp_path):
    (tmp_path / "p.yaml").write_text(written(CHAIN), encoding="utf-8")
    (tmp_path / "e.yaml").write_text("title: T\nseed: s\nquestions: [p.yaml]", encoding="utf-8")
    exam = load_exam(tmp_path / "e.yaml")
    name, description = form_questions(Record(exam, tuple(issue(exam, [Student("1")])[0])))[-1]
    assert name == "Q1a" and "A)" not in description


@pytest.mark.parametrize("items", ["C, A, B", "Point C, Point A, Point B", "$C$ noktası, $A$ noktası, $B$ noktası"])
def test_options_that_are_named_by_letters_have_those_letters(items):
    problem = loaded(written(f"order: [{items}], extra: [None]"))
    for seed in "abcdef":
        question = PaperQuestion.alone(draw_variant(problem, seed))
        assert mark_questions([question], {"Q1a": "C, A, B"}, Marking(), "en")[0].points == 6


@pytest.mark.parametrize(
    ("text", "is_doubtful"),
    [("A,B,C,D (E)", True), ("A [E] B", True), ("(A) (B) (E)", False), ("(A, B, E)", False), ("A(1) B(2)", False)],
)
def test_a_letter_in_brackets_among_others_goes_to_review(text, is_doubtful):
    assert bool(read_order(text, 5, "en").doubt) is is_doubtful
