"""What a typed answer is understood to mean in its box."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from examsmith.answers import Blank, UnlistedRow, Unreadable, WrongDimension
from examsmith.grading import reasons
from examsmith.grading.outcomes import Outcome
from examsmith.problem_templates.variant import Variant
from examsmith.solver.units import Unit


@dataclass(slots=True)
class ReadingContext:
    """`habit` is the decimal mark of the student's other answers, and `header_unit` the unit in the column's header."""

    variant: Variant
    language: str
    habit: str | None = None
    header_unit: str = ""


class Meaning(NamedTuple):
    """One way to read an answer. Its kind says what `value` is. The instructor sees `doubt` if this meaning is used."""

    value: Any
    read_as: str
    resolution: float | None = None
    in_other_case: float | None = None
    doubt: str = ""


class Reading(NamedTuple):
    """What a text may mean, the likeliest first. If nothing, `fault` is blank, unreadable or wrong, with a `reason`."""

    meanings: tuple[Meaning, ...] = ()
    unit_typed: bool = False
    notes: tuple[str, ...] = ()
    doubt: str = ""
    fault: Outcome | None = None
    reason: str = ""
    stray_unit: Unit | None = None  # typed into a box that has no unit

    @classmethod
    def failed(cls, result: Blank | Unreadable | WrongDimension | UnlistedRow, language: str) -> "Reading":
        """Return the reading of a text in which its reader found no usable value."""
        if isinstance(result, Blank):
            return cls(fault=Outcome.BLANK, reason=reasons.BLANK(language))
        if isinstance(result, WrongDimension):
            return cls(fault=Outcome.WRONG, reason=result.reason, stray_unit=result.stray_unit)
        return cls(fault=Outcome.UNREADABLE if isinstance(result, Unreadable) else Outcome.WRONG, reason=result.reason)

    @property
    def read_as(self) -> str:
        return self.meanings[0].read_as if self.meanings else ""
