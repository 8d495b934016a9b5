"""An exam as its instructor wrote it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime, tzinfo

from examsmith.errors import Place
from examsmith.generator.homework import Homework
from examsmith.generator.late_rule import LateRule
from examsmith.problem_templates.pictures.figure import Image
from examsmith.problem_templates.problem import Problem


@dataclass(frozen=True)
class Marking:
    """Shares of an answer's points. `slip_credit` is for a wrong sign, a power of ten and the like."""

    follow_through: float = 1.0
    require_units: bool = False
    missing_unit_penalty: float = 0.0
    slip_credit: float = 0.0


@dataclass(frozen=True)
class Question:
    """Each student gets one of the `problems`. `key` names the question in the draw, wherever it stands.

    The points of a `bonus` question count toward a student's total, but not toward the exam's.
    """

    key: str
    problems: tuple[Problem, ...]
    points: float
    place: Place
    bonus: bool = False


@dataclass(frozen=True, eq=False)
class Exam:
    """`files` holds all that it was read from, and `file` is the exam's own name among them."""

    title: str
    seed: str = field(repr=False)
    questions: tuple[Question, ...]
    language: str = "en"
    institution: str = ""
    course: str = ""
    date: str = ""
    duration_minutes: float | None = None
    instructions: str = ""
    logo: Image | None = None
    paper_size: str = "A4"
    page_codes: bool = True
    answer_sheet: bool = False
    compact: bool = False
    versions: int = 0  # the number of groups, or 0 for a paper each
    shuffle: bool = False
    technical_units: bool = False
    marking: Marking = Marking()
    engine: str = "typst"
    stylesheet: str = ""
    opens: datetime | None = None
    closes: datetime | None = None
    zone: tzinfo | None = None
    late: LateRule = field(default_factory=LateRule)
    homework: Homework | None = None
    file: str = ""
    files: Mapping[str, bytes] = field(default_factory=dict, repr=False)
    notices: tuple[str, ...] = ()
    solved_forms: Mapping[str, object] = field(default_factory=dict, repr=False)  # what SymPy found for its problems

    @classmethod
    def alone(cls, problem: Problem, *, title: str, seed: str, language: str) -> "Exam":
        """Make an exam of one problem, for a check, a preview or a question bank."""
        return cls(title, seed, (Question(problem.id, (problem,), problem.points, problem.place),), language)

    @property
    def points(self) -> float:
        return sum(question.points for question in self.questions if not question.bonus)

    def due(self, time_factor: float = 1.0) -> float | None:
        """Return `closes` in seconds since 1970, later by the part of the duration that a time factor adds."""
        if self.closes is None:
            return None
        return self.closes.timestamp() + 60 * (self.duration_minutes or 0) * max(0.0, time_factor - 1)
