"""What marking gives: a mark with its reason for every answer."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from examsmith.generator.paper import AnswerSlot, Paper
from examsmith.problem_templates.variant import Plain


class Outcome(StrEnum):
    CORRECT = "correct"
    FOLLOW_THROUGH = "follow-through"
    KNOWN_MISTAKE = "known-mistake"
    CLOSE = "close"
    WRONG = "wrong"
    BLANK = "blank"
    UNREADABLE = "unreadable"
    MANUAL = "manual"
    OVERRIDDEN = "overridden"


class Status(StrEnum):
    COMPLETE = "complete"
    INCOMPLETE = "incomplete"
    ABSENT = "absent"


@dataclass(slots=True)
class Mark:
    """`points` is None for a manual step that is still unmarked. The student's texts are in the exam's language.

    `value` is the answer as it was read, in the step's unit, and `resolution` the size of its last typed digit.
    `diagnosis` names the mistake in the same words for every student who made it. `review` says why the instructor
    should look, if they should. `follows` is true if it was worked from the student's earlier answers, even if that
    earns nothing.
    """

    slot: AnswerSlot
    typed: str
    read_as: str
    outcome: Outcome
    points: float | None
    out_of: float
    reason: str
    value: Plain | None = None
    resolution: float | None = None
    diagnosis: str = ""
    review: str = ""
    follows: bool = False
    withheld: float = 0.0  # the points that follow-through would earn, which only the instructor can give


@dataclass(frozen=True, slots=True)
class Adjustment:
    """Points that are added or taken away. `question` is its number on the paper, or None for the total."""

    question: int | None
    points: float
    reason: str


@dataclass(frozen=True)
class MarkedPaper:
    """`marks` are in the order of `paper.answers`."""

    paper: Paper
    marks: tuple[Mark, ...]
    status: Status
    adjustments: tuple[Adjustment, ...] = ()

    @cached_property
    def total(self) -> float:
        earned = sum([mark.points or 0.0 for mark in self.marks])
        return max(0.0, earned + sum(each.points for each in self.adjustments)) if self.adjustments else earned

    @cached_property
    def out_of(self) -> float:
        return sum([mark.out_of for mark in self.marks if not mark.slot.bonus])
