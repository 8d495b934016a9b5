"""Tests problems before students meet them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from pathlib import Path

from examsmith.errors import InputError
from examsmith.generator.exam import Exam
from examsmith.generator.exam_reader import is_exam_file, load_exam
from examsmith.generator.own_functions import defaults_with_functions
from examsmith.generator.paper import Paper, PaperQuestion, Record, Student
from examsmith.output.clicks import unfair_clicks
from examsmith.output.documents.pictures import drawn
from examsmith.output.documents.statements import statement_blocks, text_line
from examsmith.output.typesetting import try_documents
from examsmith.parallel.progress import progress_bar
from examsmith.parallel.workers import Workers
from examsmith.problem_templates.bundle import SHIPPED, Bundle, shipped_problems
from examsmith.problem_templates.check.array_checks import check_arrays
from examsmith.problem_templates.check.condition_checks import check_conditions
from examsmith.problem_templates.check.draw_checks import check_draws
from examsmith.problem_templates.check.findings import Findings
from examsmith.problem_templates.check.option_checks import check_options
from examsmith.problem_templates.check.template_checks import check_template
from examsmith.problem_templates.loader import find_problem, load_problem
from examsmith.problem_templates.pictures.figure import DrawingCall, shown_pictures
from examsmith.problem_templates.pictures.plots import Plot
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.variant import Variant
from examsmith.simulation.lazy_answers import check_lazy_answers
from examsmith.translation import _, interface_language, using_language

DEFAULT_DRAWS = 1000
_MOST_FIGURE_FAULTS = 5


@dataclass(frozen=True)
class Report:
    """A fault would give a wrong key or an unfair mark. A warning is for the author to judge. Details are figures."""

    problem: str
    details: tuple[str, ...]
    warnings: tuple[str, ...]
    faults: tuple[str, ...]


def check(
    *targets: str | Path,
    draws: int = DEFAULT_DRAWS,
    functions: str | Path | None = None,
    jobs: int | None = None,
    progress: bool = False,
) -> list[Report]:
    """Check problems before students meet them: their examples, many draws, and their printing.

    Args:
        targets: Ids of shipped problems, problem files and exam files. With none, the whole library is checked.
        draws: How many sets of givens to try for each problem.
        functions: A Python file with functions of your own, which the formulas may call.
        jobs: How many processes to use. The default is one for each core.
        progress: Whether to show a progress bar.

    Returns:
        A report for each problem. A file that does not load gets a report with that fault.

    Raises:
        InputError: A target is neither a file nor a shipped problem, or `draws` is below 1.
    """
    if draws < 1:
        raise InputError(_("`draws` must be at least 1"))
    items = [item for target in targets or [SHIPPED + id for id in shipped_problems()] for item in _items(str(target))]
    reports = []
    with progress_bar(_("Checking"), len(items), progress) as advance:
        for found in Workers(jobs).map(
            partial(_check_in_language, interface_language(), draws, functions), items, batch=2
        ):
            reports.append(Report(found.problem, tuple(found.details), tuple(found.warnings), tuple(found.faults)))
            advance()
    return reports


# A problem by its name, a problem of an exam by its position, or a file's name with why it does not load.
Item = str | tuple[Exam, int, int] | Findings


def _items(target: str) -> Iterator[Item]:
    file = find_problem(Bundle(Path()), "", target)
    try:
        if file.startswith(SHIPPED) or not is_exam_file(Path(file)):
            yield target
            return
        exam = load_exam(Path(file))
    except InputError as error:
        yield Findings(target, faults=[str(error)])
        return
    for index, question in enumerate(exam.questions):
        yield from ((exam, index, alternative) for alternative in range(len(question.problems)))


def _check_in_language(language: str, draws: int, functions: str | Path | None, item: Item) -> Findings:
    """Check one item in a worker, which does not inherit the interface language."""
    with using_language(language):
        return _check(draws, functions, item)


def _check(draws: int, functions: str | Path | None, item: Item) -> Findings:
    if isinstance(item, Findings):
        return item
    findings = Findings(item.removeprefix(SHIPPED) if isinstance(item, str) else "")
    try:
        if isinstance(item, str):
            problem = load_problem(item, defaults_with_functions(functions))
            languages = problem.languages or ("en",)
            exams = [Exam.alone(problem, title="Check", seed="", language=language) for language in languages]
        else:
            exam, index, alternative = item
            problem = exam.questions[index].problems[alternative]
            exams = [exam]
            findings.problem = _("question {number}, {problem}", number=index + 1, problem=problem.id)
        check_template(problem, findings)
        if variants := check_draws(problem, draws, findings):
            check_options(problem, variants, findings)
            check_conditions(problem, variants, findings)
            check_arrays(problem, variants, findings)
            findings.faults += unfair_clicks(variants)
            check_lazy_answers(variants, findings)
            for exam in exams:
                _check_rendering(exam, variants, findings)
            findings.details.append(_("renders in: {languages}", languages=", ".join(exam.language for exam in exams)))
    except InputError as error:
        findings.faults.append(str(error))
    return findings


def _check_rendering(exam: Exam, variants: Sequence[Variant], findings: Findings) -> None:
    problem = variants[0].problem
    language = exam.language
    for variant in {each.problem.case: each for each in reversed(variants)}.values():  # the first of each case
        paper = Paper(Student("0"), "", (PaperQuestion.alone(variant),))
        try_documents(Record(exam, (paper,)), exam.engine)
    hints = [mistake.hint for step in problem.steps.values() for mistake in step.mistakes]
    for hint in hints:
        text_line(hint, language)
    notes = [note for step in problem.steps.values() for note in step.option_notes]
    for note in notes:  # one key has only the notes of its own options
        statement_blocks(note, variants[0], language)
    parts = (text for step in problem.steps.values() for text in (step.label, step.text, step.note, step.rubric))
    for text in (problem.title, problem.text, *parts, *hints, *notes):
        if not text.covers(language):
            findings.warn(_("there is no text in '{language}'", language=language), text.place)
    for call, shown_in in _drawings(problem, variants):
        faults = (fault for variant in _extremes(shown_in) for fault in drawn(call, variant, language).faults())
        for fault in list(dict.fromkeys(faults))[:_MOST_FIGURE_FAULTS]:
            findings.warn(_("in '{language}', {fault}", language=language, fault=fault), call.place)


def _drawings(problem: Problem, variants: Sequence[Variant]) -> Iterator[tuple[DrawingCall | Plot, list[Variant]]]:
    """Yield each drawing or plot with the draws that show it."""
    for figure in problem.figures:
        for picture in shown_pictures(figure):
            shown_in = [v for v in variants if any(each is picture for each in shown_pictures(figure, v.values))]
            if shown_in and isinstance(picture, DrawingCall | Plot):
                yield picture, shown_in


def _extremes(variants: Sequence[Variant]) -> list[Variant]:
    """Return the draws with the smallest and with the largest givens, by the sum of their ranks."""
    ranks = [0] * len(variants)
    for name, printed in variants[0].givens.items():
        if isinstance(printed, Decimal):
            for rank, (_value, index) in enumerate(sorted((v.values[name], n) for n, v in enumerate(variants))):
                ranks[index] += rank
    return [variants[ranks.index(min(ranks))], variants[ranks.index(max(ranks))]]
