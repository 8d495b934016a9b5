"""Gives every student a paper."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from examsmith.generator.exam import Exam
from examsmith.generator.groups import assign_groups, group_code, group_names, group_papers
from examsmith.generator.paper import Paper, PaperQuestion, Student
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.problem_templates.sampling import DrawQuality, VariantSampler, identity
from examsmith.translation import _

_CODE_LETTERS = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"  # none that can be taken for another
_CODE_LENGTH = 6

Samplers = dict[tuple[int, str], VariantSampler]


def issue(
    exam: Exam, students: Sequence[Student], kept: Sequence[Paper] = (), advance: Callable[[], None] = lambda: None
) -> tuple[list[Paper], list[str]]:
    """Return new papers, unlike each other and those already issued, and warnings about narrow ranges."""
    samplers = {
        (index, problem.id): VariantSampler(problem, exam.seed)
        for index, question in enumerate(exam.questions)
        for problem in question.problems
    }
    deal = _papers_by_group if exam.versions else _own_papers
    papers = {}
    for paper in deal(exam, students, kept, samplers):
        papers[paper.student.id] = paper
        advance()
    warnings = [
        warning for (index, _id), sampler in samplers.items() if (warning := _narrow_range_warning(index + 1, sampler))
    ]
    return [papers[student.id] for student in students], warnings


def _own_papers(exam: Exam, students: Sequence[Student], kept: Sequence[Paper], samplers: Samplers) -> Iterator[Paper]:
    for paper in kept:
        for question in paper.questions:
            samplers[question.index, question.variant.problem.id].exclude(question.variant.givens)
    for student in sorted(students, key=lambda student: student.id):  # roster order settles no clash
        questions = tuple(_questions(exam, student, samplers))
        yield Paper(student, _code(exam, student, questions), questions)


def _papers_by_group(
    exam: Exam, students: Sequence[Student], kept: Sequence[Paper], samplers: Samplers
) -> Iterator[Paper]:
    """Yield each student's copy of their group's paper. A group that is already issued keeps its paper."""
    papers = group_papers(kept)
    undrawn = [Student(group) for group in group_names(exam.versions) if group not in papers]
    for drawn in _own_papers(exam, undrawn, list(papers.values()), samplers):
        papers[drawn.student.id] = replace(drawn, code=group_code(drawn.student.id, drawn.code))
    groups = assign_groups(students, kept, exam.versions)
    for student in students:
        yield replace(papers[groups[student.id]], student=student)


def _narrow_range_warning(number: int, sampler: VariantSampler) -> str:
    if not sampler.problem.givens:  # a question on concepts has no ranges to widen
        return ""
    has_only_words = all(given.words for given in sampler.problem.givens.values())
    if has_only_words and sampler.problem.varies_by_options and sampler.quality is not DrawQuality.VALID:
        return ""
    gaps = {"number": number, "problem": sampler.problem.id}
    match sampler.quality:
        case DrawQuality.UNSHARED:
            return ""
        case DrawQuality.DISTINCT:
            return _(
                "Question {number} ({problem}) has so few variants that practice from this exam file "
                "could repeat an issued one. Widen its ranges.",
                **gaps,
            )
        case DrawQuality.STEADY:
            return _(
                "Question {number} ({problem}) has too few variants for this class, "
                "so some students share their numbers. Widen its ranges.",
                **gaps,
            )
        case DrawQuality.VALID:
            return _(
                "Question {number} ({problem}) has no draw clear of its limits, "
                "so rounding could flip a selection, count or verdict. Widen its ranges.",
                **gaps,
            )


def _questions(exam: Exam, student: Student, samplers: Samplers) -> Iterator[PaperQuestion]:
    indexes = range(len(exam.questions))
    order = KeyedRandom(exam.seed, student.id).shuffled("order", indexes) if exam.shuffle else indexes
    for number, index in enumerate(order, 1):
        question = exam.questions[index]
        random = KeyedRandom(exam.seed, student.id, question.key)
        problem = question.problems[random.number("pick") % len(question.problems)]
        yield PaperQuestion(number, index, samplers[index, problem.id].draw(random), question.points, question.bonus)


def _code(exam: Exam, student: Student, questions: tuple[PaperQuestion, ...]) -> str:
    number = KeyedRandom(exam.seed, student.id, *(identity(q.variant.givens) for q in questions)).number("code")
    base = len(_CODE_LETTERS)
    return "".join(_CODE_LETTERS[number // base**place % base] for place in range(_CODE_LENGTH))
