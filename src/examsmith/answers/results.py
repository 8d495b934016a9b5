"""What a reader says was typed. Reasons, notes and doubts are in the exam's language.

A result's `doubt` is empty unless reading it was a judgement call, which the instructor should see.
"""

from dataclasses import dataclass
from enum import Enum

from examsmith.solver.units import Unit


@dataclass(frozen=True)
class Blank:
    """No answer was given."""


@dataclass(frozen=True)
class Unreadable:
    reason: str


@dataclass(frozen=True)
class WrongDimension:
    """A number with a known unit that measures something else. It is a `stray_unit` if the box has no unit."""

    reason: str
    stray_unit: Unit | None = None


@dataclass(slots=True)
class Candidate:
    """One reading of a number. The value and the size of its last typed digit are in the box's unit."""

    value: float
    resolution: float
    read_as: str
    in_other_case: float | None = None  # what `120 mPa` would be as `120 MPa`


@dataclass(slots=True)
class Quantity:
    """One candidate, or two with the likelier first and a doubt that says why."""

    candidates: tuple[Candidate, ...]
    unit_typed: bool = False
    notes: tuple[str, ...] = ()
    doubt: str = ""


@dataclass(frozen=True)
class Row:
    name: str
    doubt: str = ""


@dataclass(frozen=True)
class UnlistedRow:
    """A well-formed size that the table does not have."""

    read_as: str
    reason: str


class VerdictKind(Enum):
    YES_NO = "yes-no"
    SAFETY = "safety"


@dataclass(frozen=True)
class Verdict:
    """`truth` is "yes" or "safe", as `kind` tells. In "no, it is safe" the yes or no leads and `safe` has the rest."""

    truth: bool
    kind: VerdictKind
    read_as: str
    safe: bool | None = None
    doubt: str = ""


@dataclass(frozen=True)
class Choice:
    index: int
    read_as: str
    doubt: str = ""
