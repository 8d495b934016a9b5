"""Short digests that tell whether a paper, an exam or a file is still the same. They are stored, so none may change."""

import hashlib
import json
from collections.abc import Iterable
from functools import lru_cache

from examsmith.generator.exam import Exam
from examsmith.generator.paper import Paper, letters
from examsmith.problem_templates.problem import Problem


def stamp(data: str | bytes) -> str:
    """Return 16 hexadecimal digits for one text or file."""
    return hashlib.blake2b(_encoded(data), digest_size=8).hexdigest()


def digest(*parts: str | bytes) -> str:
    """Return 32 hexadecimal digits for a sequence of texts or files."""
    return _digest_of(map(_hashed, parts))


def paper_stamp(paper: Paper) -> str:
    """Return what answers from every source are tied to: the paper's numbers, and the meaning of each answer."""
    meanings = [_meanings(q.variant.problem, q.number, *q.variant.option_order.items()) for q in paper.questions]
    return f"{paper.code}-{_digest_of([_hashed(paper.student.issued_id), *meanings])[:10]}"


@lru_cache(maxsize=1024)
def _meanings(problem: Problem, number: int, *option_orders: tuple[str, tuple[str, ...]]) -> bytes:
    """Hash what each answer of a question means. It is cached, since that is the same on many papers."""
    orders = dict(option_orders)
    return b"".join(
        _hashed(
            f"Q{number}{letters(place)} {problem.id} {step.name} {step.unit.stored_factor:.12g}"
            f" {list(orders.get(step.name, ()))}"
        )
        for place, step in enumerate(problem.asked)
    )


def is_stamp_of(stored: str, paper: Paper) -> bool:
    """Tell whether a stored stamp is this paper's. Format 1 of answers.json has a shorter one, without a dash."""
    if "-" in stored:
        return stored == paper_stamp(paper)
    problems = (question.variant.problem for question in paper.questions)
    steps = ([problem.id, *(step.name for step in problem.asked)] for problem in problems)
    return stored == stamp(json.dumps([paper.code, *steps]))


def exam_stamp(exam: Exam) -> str:
    """Return a stamp of the contents of the exam's files."""
    return stamp(" ".join(sorted(map(stamp, exam.files.values()))))


def draw_stamp(exam: Exam) -> str:
    """Return a stamp that lasts through `rekey`, and changes with the seed or the questions."""
    return digest(exam.seed, *(question.key for question in exam.questions))[:16]


def exam_digest(exam: Exam) -> str:
    """Return a digest of the names and contents of the exam's files."""
    return digest(*(part for file in sorted(exam.files.items()) for part in file))


def _hashed(part: str | bytes) -> bytes:
    return hashlib.blake2b(_encoded(part)).digest()


def _digest_of(hashes: Iterable[bytes]) -> str:
    return hashlib.blake2b(b"".join(hashes), digest_size=16).hexdigest()


def _encoded(data: str | bytes) -> bytes:
    return data.encode("utf-8", "replace") if isinstance(data, str) else data
