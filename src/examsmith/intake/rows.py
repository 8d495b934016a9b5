"""A table as plain text rows, whatever kind of file it came from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

from examsmith.errors import Place
from examsmith.translation import _

SPARE_CELLS = 1_000_000  # that short rows may leave out


class CellKind(StrEnum):
    TEXT = "text"
    NUMBER = "number"  # a workbook's number cell: a point in its text is always a decimal point
    DATE = "date"  # a workbook's date or time cell, in ISO form


@dataclass(frozen=True, slots=True)
class Row:
    """A row that is not empty. `number` is its line or row in the file; `kinds` lists the cells that are not text."""

    number: int
    cells: Sequence[str]
    kinds: Mapping[int, CellKind] = field(default_factory=dict)

    def text(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def kind(self, column: int) -> CellKind:
        return self.kinds.get(column, CellKind.TEXT)


@dataclass(frozen=True)
class Sheet:
    """`name` is empty for a text file; `separator` and `encoding` are empty for a workbook."""

    file: str
    rows: Sequence[Row]
    name: str = ""
    separator: str = ""
    encoding: str = ""
    hidden: bool = False
    notices: tuple[str, ...] = ()

    @property
    def label(self) -> str:
        return f"{self.file} [{self.name}]" if self.name else self.file

    def place(self, row: Row | None = None, column: int | None = None) -> Place:
        return Place(self.label, row.number if row else None, "" if column is None else column_label(column))


@dataclass(slots=True)  # never changed, but not frozen: that takes three times as long to make, and a class has many
class Cell:
    """One answer as typed. `header_unit` is what stood in brackets after its header, or in a unit column.

    `time` is when its row was submitted, if the file tells.
    """

    text: str
    place: Place = field(default_factory=Place)
    kind: CellKind = CellKind.TEXT
    header_unit: str = ""
    time: datetime | None = None


def column_letters(column: int) -> str:
    """Return A, B, ... Z, AA for 0, 1, ... 25, 26."""
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def column_index(letters: str) -> int:
    """Return 0, 1, ... 25, 26 for A, B, ... Z, AA."""
    number = 0
    for letter in letters:
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1


def column_label(column: int) -> str:
    return _("column {letters}", letters=column_letters(column))
