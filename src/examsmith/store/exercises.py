"""The problems to practise on, from the library, from files or from an issued folder, and their variants."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from examsmith.errors import InputError
from examsmith.generator.exam import Exam, Marking
from examsmith.generator.exam_reader import is_exam_file, load_exam
from examsmith.problem_templates.bundle import SHIPPED, Bundle, shipped_problems
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.problem_templates.loader import find_problem, load_problem
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.sampling import VariantSampler, identity
from examsmith.problem_templates.shipped import find_topic, library, suggest_name_or_topics, topics
from examsmith.problem_templates.text.languages import default_language
from examsmith.problem_templates.variant import Variant
from examsmith.store.folder import IssuedFolder
from examsmith.translation import _

_TRIES_FOR_AN_UNISSUED = 200


@dataclass(frozen=True)
class Exercise:
    """A problem to practise. One from an exam keeps that exam's ranges and marking, and avoids its papers."""

    problem: Problem
    exam: Exam | None = None
    issued: frozenset[str] = field(default=frozenset(), repr=False)

    @property
    def marking(self) -> Marking:
        return self.exam.marking if self.exam else Marking()

    def variants(self, seed: str) -> Iterator[Variant]:
        """Yield different variants while there are any. The same seed gives the same ones."""
        sampler = VariantSampler(self.problem, self.exam.seed if self.exam else seed, practice=self.exam is not None)
        number = refused = 0
        while refused < _TRIES_FOR_AN_UNISSUED:
            number += 1
            variant = sampler.draw(KeyedRandom(seed, "practice", self.problem.id, str(number)))
            refused = refused + 1 if identity(variant.givens) in self.issued else 0
            if not refused:
                yield variant
        cause = _("every variant of {id} is on an issued paper", id=self.problem.id)
        raise InputError(cause, _("Practise the problem itself, by its id or file."), self.problem.place)


def find_exercises(sources: Sequence[str | Path]) -> list[Exercise]:
    """Return the problems that these ids, topics, files and issued folders name, or else the library."""
    found = [exercise for source in sources for exercise in _exercises(str(source))]
    unique = {
        (exercise.problem.place, exercise.problem.id, exercise.exam and id(exercise.problem)): exercise
        for exercise in found
    }
    return list(unique.values()) or [Exercise(problem) for problem in library()]


def _exercises(source: str) -> Iterator[Exercise]:
    path = Path(source)
    if IssuedFolder(path).is_issued:
        record = IssuedFolder(path).record
        issued = frozenset(identity(q.variant.givens) for paper in record.papers for q in paper.questions)
        yield from (Exercise(p, record.exam, issued) for question in record.exam.questions for p in question.problems)
        return
    try:
        file = find_problem(Bundle(Path()), "", source)
    except InputError:
        topic = find_topic(source)
        if topic is None:
            mend = suggest_name_or_topics(source, [*topics(), *shipped_problems()])
            raise InputError(_("there is no problem, topic or exam '{source}'", source=source), mend) from None
        yield from (Exercise(problem) for problem in library() if topic in problem.topics)
        return
    if not file.startswith(SHIPPED) and is_exam_file(Path(file)):
        exam = load_exam(Path(file))
        yield from (Exercise(problem, exam) for question in exam.questions for problem in question.problems)
    else:
        yield Exercise(load_problem(source))


def usual_language(exercises: Sequence[Exercise]) -> str:
    first = exercises[0]
    return first.exam.language if first.exam else default_language(first.problem)
