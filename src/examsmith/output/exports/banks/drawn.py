"""Draws the variants of a question bank, and writes it for a platform."""

import secrets
from collections.abc import Callable, Sequence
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
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.problem_templates.loader import find_problem, is_exam, read_problem
from examsmith.problem_templates.sampling import DrawQuality, VariantSampler, identity
from examsmith.problem_templates.text.languages import default_language, fallback_notices
from examsmith.problem_templates.variant import Variant
from examsmith.translation import _

VARIANTS = 20
MOST_VARIANTS = 1_000


class Bank(NamedTuple):
    """An exam, the variants of each of its questions, and warnings about them."""

    exam: Exam
    pools: list[Pool]
    notices: list[str]


def write_bank(bank: Bank, pack: Callable[[Exam, Sequence[Pool]], Package], path: Path) -> Exported:
    """Write the bank in the form that `pack` gives it for a platform."""
    written = sum(len(pool.markable.variants) for pool in bank.pools)
    if not written:
        cause = _("every answer is an expression or is marked by hand, so a platform could mark nothing")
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
    for problem in question.problems:
        where = _("Question {number} ({problem})", number=index + 1, problem=problem.id)
        sampler = VariantSampler(problem, exam.seed)
        taken: set[str] = set()
        if not problem.givens:  # a question on concepts has no ranges, and only its options can differ
            variants += (
                PaperQuestion(index + 1, index, variant, question.points)
                for variant in _by_options(sampler, exam, seed, each)
            )
            continue
        for each_issued in (q for paper in issued for q in paper.questions if q.index == index):
            if each_issued.variant.problem.id == problem.id:
                sampler.exclude(each_issued.variant.givens)
        while len(taken) < each:
            variant = sampler.draw(KeyedRandom(exam.seed, "bank", seed, question.key, problem.id, str(len(taken))))
            if taken and sampler.quality > DrawQuality.DISTINCT:
                notices.append(
                    _(
                        "{question} has only {count} variant(s) to give. Widen its ranges for more.",
                        question=where,
                        count=len(taken),
                    )
                )
                break
            if sampler.quality is DrawQuality.VALID:
                notices.append(
                    _("{question} has no draw clear of its limits, so rounding could flip an answer.", question=where)
                )
            elif sampler.quality is DrawQuality.STEADY:
                notices.append(_("{question} has no variant left that is not on an issued paper.", question=where))
            taken.add(identity(variant.givens))
            variants.append(PaperQuestion(index + 1, index, variant, question.points))
    return Pool(tuple(variants))


def _by_options(sampler: VariantSampler, exam: Exam, seed: str, count: int) -> list[Variant]:
    """Return up to `count` variants of a problem without givens, which differ in their options or their order."""
    randoms = (KeyedRandom(exam.seed, "bank", seed, sampler.problem.id, str(number)) for number in range(count))
    return list({tuple(variant.option_order.items()): variant for variant in map(sampler.draw, randoms)}.values())
