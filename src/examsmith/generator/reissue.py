"""Carries issued papers over to a changed exam, without changing a number that a student has seen."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from examsmith.errors import InputError, Place
from examsmith.generator.exam import Exam
from examsmith.generator.paper import Paper, PaperQuestion, Record
from examsmith.problem_templates.choices.options import Choice, TickAll
from examsmith.problem_templates.choices.orders import Order
from examsmith.problem_templates.choices.printed_options import prints_right_and_wrong, with_options
from examsmith.problem_templates.choices.short_text import ShortText
from examsmith.problem_templates.free_body import FreeBody
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.readers.asking import cases_of
from examsmith.problem_templates.steps import Step, StepKind
from examsmith.problem_templates.variant import Variant, solve
from examsmith.solver.formula.tree import unparse
from examsmith.solver.tables.table import Row
from examsmith.translation import _

_SAME_KEY = 1e-9


def changes_to_papers(issued: Exam, exam: Exam) -> Iterator[tuple[str, Place | None]]:
    """Yield each change that would give students other numbers, or make their answers mean something else."""
    if exam.seed != issued.seed:
        yield _("the seed has changed"), None
    if exam.versions != issued.versions:
        yield _("`versions` has changed"), None
    if exam.shuffle != issued.shuffle:
        yield _("`shuffle` has changed"), None
    if len(exam.questions) != len(issued.questions):
        yield (
            _(
                "it had {before} questions, and now has {after}",
                before=len(issued.questions),
                after=len(exam.questions),
            ),
            None,
        )
    for number, (before, after) in enumerate(zip(issued.questions, exam.questions, strict=False), 1):
        if before.key != after.key:
            yield _("question {number} is now another problem", number=number), after.place
            continue
        earlier = {problem.id: problem for problem in before.problems}
        for problem in after.problems:
            yield from _changes_to_problem(earlier[problem.id], problem)


def _changes_to_problem(before: Problem, after: Problem) -> Iterator[tuple[str, Place | None]]:
    for name in {**before.givens, **after.givens}:
        if not (name in before.givens and name in after.givens and before.givens[name].draws_like(after.givens[name])):
            place = after.givens[name].place if name in after.givens else after.place
            yield _("the given {name} of {id} has changed", name=name, id=after.id), place
    if _asked_names(before) != _asked_names(after):
        yield _("{id} now asks other steps", id=after.id), after.place
    matched = [step.label.versions for step in before.asked if getattr(step.working, "match", "")]
    for earlier, step in zip(before.asked, after.asked, strict=False):
        if step.label.versions != earlier.label.versions and step.label.versions in matched:
            yield _("the statements to match in {id} have changed places", id=after.id), step.place
        if not step.is_manual and _answer_kind(earlier) is not _answer_kind(step):
            yield _("{name} of {id} now asks for another kind of answer", name=step.name, id=after.id), step.place
        elif _answer_form(earlier) != _answer_form(step):
            yield (
                _("the unit or the options of the answer {name} of {id} have changed", name=step.name, id=after.id),
                step.place,
            )
        elif _drawing_form(earlier) != _drawing_form(step):
            yield _("{name} of {id} is now drawn at other places", name=step.name, id=after.id), step.place
        elif _has_moved_options(earlier, step):
            yield _("the options of {name} of {id} have changed places", name=step.name, id=after.id), step.place


def _has_moved_options(before: Step, after: Step) -> bool:
    """Tell whether an option has taken the text of another. In a list they are known by their places alone."""
    if not (isinstance(before.working, Choice) and isinstance(after.working, Choice)):
        return False
    printed = {name: option.text.versions for name, option in before.working.options.items()}
    texts = ((name, option.text.versions) for name, option in after.working.options.items())
    return any(text != printed[name] and text in printed.values() for name, text in texts)


def _asked_names(problem: Problem) -> list[tuple[dict[str, str], list[str]]]:
    return [(words, [step.name for step in case.asked]) for words, case in cases_of(problem)]


def _answer_kind(step: Step) -> StepKind:
    return StepKind.NUMBER if step.is_number else step.kind


def _drawing_form(step: Step) -> object:
    """Return what the paper says about the meaning of a drawn answer."""
    if not step.sketch:
        return [], []
    letters = sorted(step.sketch.letters) if step.kind is StepKind.FREE_BODY else []
    return [unparse(formula.tree) for formula in step.sketch.at], letters


def _answer_form(step: Step) -> object:
    options = (set(step.working.options), step.working.show) if isinstance(step.working, Choice) else None
    show_right = step.working.show_right if isinstance(step.working, TickAll) else None
    numbers = step.option_count, step.offers_none, step.base
    return f"{step.unit.stored_factor:.12g}", step.unit.dimension, options, show_right, numbers


def changed_tables(issued: Exam, exam: Exam) -> list[str]:
    """Return the names of the tables that the papers printed with other values than they have now."""
    printed = {
        (problem.id, table.name): table.rows
        for question in issued.questions
        for problem in question.problems
        for table in problem.tables
    }
    changed = (
        table.name
        for question in exam.questions
        for problem in question.problems
        for table in problem.tables
        if not _has_same_cells(printed.get((problem.id, table.name), table.rows), table.rows)
    )
    return sorted(set(changed))


def _has_same_cells(printed: Sequence[Row], rows: Sequence[Row]) -> bool:
    """Tell whether every printed cell stands. A later release may add rows and columns to a shipped table."""
    now = {row.name: row.printed for row in rows}
    return all(row.printed.items() <= now.get(row.name, {}).items() for row in printed)


def solved_again(record: Record, exam: Exam) -> Record:
    """Work the same givens with `exam`'s steps. `changes_to_papers` must have found nothing."""
    return Record(exam, tuple(replace(paper, questions=tuple(_solved(paper, exam))) for paper in record.papers))


def _solved(paper: Paper, exam: Exam) -> Iterator[PaperQuestion]:
    for issued in paper.questions:
        question = exam.questions[issued.index]
        problem = next(problem for problem in question.problems if problem.id == issued.variant.problem.id)
        try:
            variant = solve(problem, {name: issued.variant.givens[name] for name in problem.givens})
        except InputError as error:
            raise InputError(
                _("for student {id}, {cause}", id=paper.student.id, cause=error.cause), error.mend, error.place
            ) from None
        order = {
            step.name: issued.variant.option_order[step.name] for step in variant.problem.asked if step.has_options
        }
        variant = with_options(variant, order)
        _refuse_lost_keys(variant, paper.student.id)
        yield replace(issued, variant=variant, points=question.points, bonus=question.bonus)


def _refuse_lost_keys(variant: Variant, student: str) -> None:
    """Raise InputError if a corrected key is not among the options that the student's paper printed."""
    for step in variant.problem.asked:
        gaps = {"id": student, "name": step.name}
        cause = ""
        if step.offers_none:
            continue
        if step.option_count:
            key = variant.values[step.name] / step.unit.factor
            if not any(step.tolerance.accepts(float(option), key) for option in variant.option_order[step.name]):
                cause = _("for student {id}, none of the printed options of {name} is right", **gaps)
        elif isinstance(step.working, Order):  # all its printed options may belong, unless it has `show`
            if not step.working.needed <= set(variant.option_order[step.name]):
                cause = _("for student {id}, an item of the right order of {name} is not printed", **gaps)
        elif isinstance(step.working, Choice) and not prints_right_and_wrong(variant, step.name, step.working):
            cause = _("for student {id}, the printed options of {name} are all wrong or all right", **gaps)
        if cause:
            mend = _("Leave this step as it was issued, and drop it or give its points by hand.")
            raise InputError(cause, mend, step.place)


def changed_keys(before: Variant, after: Variant) -> list[Step]:
    """Return the asked steps whose right answer differs."""
    steps = [step for step in after.problem.asked if step.working]
    return [step for step in steps if not _same(before.plain(step.name), after.plain(step.name))]


def changed_right_answers(before: Variant, after: Variant) -> set[str]:
    """Return the asked steps that have another key, or accept other answers beside it."""
    changed = {step.name for step in changed_keys(before, after)}
    for name in (step.name for step in after.problem.asked):
        old, new = _also_right(before, name), _also_right(after, name)
        if len(old) != len(new) or not all(map(_same, old, new)):
            changed.add(name)
    return changed


def _also_right(variant: Variant, name: str) -> Sequence[object]:
    """Return what decides which answers are right beside the key, such as a `where` with the values in it."""
    steps = variant.problem.steps
    if condition := steps[name].condition:
        used = sorted(each for each in condition.where.names - {name} if each in steps and steps[each].has_key)
        return [unparse(condition.where.tree), *map(variant.plain, used)]
    if isinstance(body := steps[name].working, FreeBody):
        return [(each.form, each.direction is None) for each in body.wanted]
    if isinstance(text := steps[name].working, ShortText):
        return sorted(text.spellings(text.right_answer(variant.values), variant.values))
    if isinstance(order := steps[name].working, Order):
        return order.right
    if isinstance(choice := steps[name].working, Choice):
        return sorted(word for word in variant.option_order[name] if choice.options[word].credit == 1)
    return []


def _same(a: object, b: object) -> bool:
    return abs(a - b) <= _SAME_KEY * abs(a) if isinstance(a, float) and isinstance(b, float) else a == b
