"""Draws the variants of a question bank, and writes it for a platform."""

import itertools
import secrets
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from examsmith.errors import InputError
from examsmith.files import write_bytes
from examsmith.generator.exam import Exam
from examsmith.generator.exam_reader import read_exam
from examsmith.generator.own_functions import defaults_with_functions
from examsmith.generator.paper import Paper, PaperQuestion, Record
from examsmith.language import known_language
from examsmith.output.documents.statements import text_line
from examsmith.output.exports.banks.pools import Package, Pool
from examsmith.output.exports.exported import Exported
from examsmith.output.plain_text import plain_line
from examsmith.problem_templates.bundle import Bundle
from examsmith.problem_templates.choices.printed_options import shown_sets
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.problem_templates.loader import find_problem, is_exam, read_problem
from examsmith.problem_templates.sampling import DrawQuality, VariantSampler, identity
from examsmith.problem_templates.text.languages import default_language, fallback_notices
from examsmith.problem_templates.variant import Variant
from examsmith.translation import _

VARIANTS = 20
MOST_VARIANTS = 1_000
MOST_REPEATS = 100  # after so many in a row, there is taken to be no further variant


class Bank(NamedTuple):
    """An exam, the variants of each of its questions, and warnings about them."""

    exam: Exam
    pools: list[Pool]
    notices: list[str]


def write_bank(bank: Bank, pack: Callable[[Exam, Sequence[Pool]], Package], path: Path) -> Exported:
    """Write the bank in the form that `pack` gives it for a platform."""
    written = sum(len(pool.markable.variants) for pool in bank.pools)
    if not written:
        cause = _("a platform could mark nothing here: it has no field for these kinds of answer")
        raise InputError(cause, _("Issue it on paper with `examsmith generate`."), bank.exam.questions[0].place)
    package = pack(bank.exam, bank.pools)
    write_bytes(path, package.data)
    return Exported(path, written, (*dict.fromkeys(bank.notices), *package.notices))


def draw_bank(
    source: str | Path | Record,
    count: int,
    *,
    language: str | None = None,
    seed: str | None = None,
    functions: str | Path | None = None,
) -> Bank:
    """Draw `count` variants of each question of an exam file, one problem, or an issued record."""
    if not 1 <= count <= MOST_VARIANTS:
        raise InputError(
            _("a bank has 1 to {most} variants of each question", most=MOST_VARIANTS), _("Give another -n.")
        )
    exam, issued = _read(source, language, seed, functions)
    problems = [problem for question in exam.questions for problem in question.problems]
    notices = list(fallback_notices(problems, exam.language))
    pools = [
        _pool(exam, index, count=count, seed=str(seed or ""), issued=issued, notices=notices)
        for index in range(len(exam.questions))
    ]
    return Bank(exam, pools, notices)


def _read(
    source: str | Path | Record, language: str | None, seed: str | None, functions: str | Path | None
) -> tuple[Exam, Sequence[Paper]]:
    bundle = Bundle(Path())
    papers: Sequence[Paper] = ()
    if isinstance(source, Record):
        exam = source.exam
        papers = source.papers
    elif is_exam(bundle.yaml(file := find_problem(bundle, "", str(source)))):
        exam = read_exam(bundle, file)
    else:
        problem = read_problem(bundle, file, defaults_with_functions(functions))
        if not problem.asked:
            raise InputError(
                _("{problem} asks nothing", problem=problem.id), _("Give `points` to at least one step."), problem.place
            )
        language = known_language(language or default_language(problem))
        title = plain_line(text_line(problem.title, language))
        exam = Exam.alone(
            problem, title=title, seed=secrets.token_hex(8) if seed is None else str(seed), language=language
        )
    return replace(exam, language=known_language(language or exam.language)), papers


def _pool(exam: Exam, index: int, *, count: int, seed: str, issued: Sequence[Paper], notices: list[str]) -> Pool:
    """Draw a question's variants. Its problems share `count` equally, rounded up, so that each is as likely."""
    question = exam.questions[index]
    variants: list[PaperQuestion] = []
    each = -(-count // len(question.problems))
    on_papers = [q.variant for paper in issued for q in paper.questions if q.index == index]
    for problem in question.problems:
        where = _("Question {number} ({problem})", number=index + 1, problem=problem.id)
        sampler = VariantSampler(problem, exam.seed)
        used = [variant for variant in on_papers if variant.problem.id == problem.id]
        for variant in used:
            sampler.exclude(variant.givens)
        path = ("bank", seed, question.key, problem.id) if problem.givens else ("bank", seed, problem.id)
        randoms = (KeyedRandom(exam.seed, *path, str(number)) for number in itertools.count())
        if problem.varies_by_options or not problem.givens:
            drawn, repeats_a_paper = _by_options(sampler, randoms, each, used)
            quality = sampler.quality
        else:
            drawn, quality = _by_givens(sampler, randoms, each)
            repeats_a_paper = quality is DrawQuality.STEADY
        variants += (PaperQuestion(index + 1, index, variant, question.points) for variant in drawn)
        if not (problem.givens or problem.varies_by_options):  # a plain question on concepts is not meant to vary
            continue
        if quality is DrawQuality.VALID:
            notices.append(
                _("{question} has no draw clear of its limits, so rounding could flip an answer.", question=where)
            )
        elif repeats_a_paper:
            notices.append(_("{question} has no variant left that is not on an issued paper.", question=where))
        if len(drawn) < each:
            notices.append(
                _(
                    "{question} has only {count} variant(s) to give. Widen its ranges for more.",
                    question=where,
                    count=len(drawn),
                )
            )
    return Pool(tuple(variants))


def _by_givens(
    sampler: VariantSampler, randoms: Iterator[KeyedRandom], count: int
) -> tuple[list[Variant], DrawQuality]:
    """Return up to `count` variants that differ in their givens, and the quality of the first."""
    drawn = [sampler.draw(next(randoms))]
    quality = sampler.quality
    while len(drawn) < count:
        variant = sampler.draw(next(randoms))
        if sampler.quality > DrawQuality.DISTINCT:
            break
        drawn.append(variant)
    return drawn, quality


def _by_options(
    sampler: VariantSampler, randoms: Iterator[KeyedRandom], count: int, issued: Sequence[Variant]
) -> tuple[list[Variant], bool]:
    """Return up to `count` variants that differ at least in their options or their order, and whether they were issued.

    Issued ones are given only if there is no other.
    """
    used = {(identity(variant.givens), shown_sets(variant)) for variant in issued}
    fresh: dict[object, Variant] = {}
    repeated: dict[object, Variant] = {}
    repeats = 0
    while len(fresh) < count and repeats < MOST_REPEATS + (0 if fresh else count):
        variant = sampler.draw(next(randoms))
        givens = identity(variant.givens)
        found = repeated if (givens, shown_sets(variant)) in used else fresh
        key = (givens, *variant.option_order.items())
        repeats = 0 if found is fresh and key not in fresh else repeats + 1
        found.setdefault(key, variant)
    return list((fresh or repeated).values())[:count], not fresh
