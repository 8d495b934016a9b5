"""An answer, in the form that every source gives it."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from examsmith.grading.attempts import Check
from examsmith.intake.rows import Cell


class Source(StrEnum):
    FILE = "file"
    ONLINE = "online"
    SCAN = "scan"
    TYPED = "typed"  # by the instructor, from paper


@dataclass(frozen=True, slots=True)
class Answer:
    """What a student gave for the answer `name`, such as Q1a. `time` is in seconds since 1970, or None if unknown."""

    student_id: str
    name: str
    text: str
    source: Source
    time: float | None = None
    attachments: tuple[Path, ...] = ()


@dataclass(frozen=True, slots=True)
class Version:
    """All of a student's answers in one source, as they stood at one time, `late_seconds` after their own deadline."""

    cells: Mapping[str, str | Cell]
    late_seconds: float = 0.0
    checks: tuple[Check, ...] = ()  # of online homework
