"""One student's answers as lines of text: `Q1a: 12,5`, or an outline of questions and lettered parts."""

import re
from collections.abc import Iterator
from dataclasses import replace

from examsmith.intake.answer_files.columns import AnswerNames
from examsmith.intake.headers import HEADER_SEARCH_ROWS
from examsmith.intake.rows import CellKind, Row, Sheet

_LABELLED = re.compile(r"([^:=]{1,60})[:=](.*)|(\S{1,8})\s(.*)", re.DOTALL)
_QUESTION = re.compile(
    r"(?:(?:Soru|Question|Aufgabe|Q) ?(\d{1,3})[.):]?(?= a\)|$)"
    r"|(\d{1,3})(?:\. ?Soru:?$|\)|:(?= )|\.(?= a\)))) ?(.*)",
    re.IGNORECASE,
)
_PART = re.compile(r"\(?([a-z])\) ?(.*)")


def is_outline(sheet: Sheet, names: AnswerNames) -> bool:
    """Tell whether lettered lines follow a question's line. Their decimal commas could pass for separators."""
    top = replace(sheet, rows=sheet.rows[:HEADER_SEARCH_ROWS])
    return any(_PART.match(row.text(0)) and is_label(label, names) for row, label, _, _ in listed_answers(top, names))


def listed_answers(sheet: Sheet, names: AnswerNames) -> Iterator[tuple[Row, str, str, CellKind]]:
    """Yield each line's label and text. A line that opens a question gives its number to the lettered ones below."""
    question = ""
    for row in sheet.rows:
        line = _cell_joiner(sheet.separator).join(row.cells).strip(", ")
        kind = CellKind.DATE if CellKind.DATE in row.kinds.values() else next(iter(row.kinds.values()), CellKind.TEXT)
        if opening := _QUESTION.fullmatch(line):
            question = f"Q{opening[1] or opening[2]}"
            line = opening[3]
        if question and (part := _PART.fullmatch(line)) and not re.search(r" [b-z]\)", line):
            yield row, question + part[1], part[2], kind
        elif not opening:
            yield row, *split_label(row, sheet.separator, names)
        elif line:
            yield row, question, line, kind


def is_label(text: str, names: AnswerNames) -> bool:
    """Tell whether the text names an answer and could not be a value, as 1 and "2 m" could."""
    target = names.target(text)
    return target is not None and (text[0].isalpha() or not target.whole_question)


def split_label(row: Row, separator: str, names: AnswerNames) -> tuple[str, str, CellKind]:
    """Split a line such as "Q1a: 12,5" into its label, its text and the kind of its cell."""
    first, *others = [column for column, cell in enumerate(row.cells) if cell]
    label = row.cells[first]
    joint = _cell_joiner(separator)
    rest = joint.join(row.cells[first + 1 : others[-1] + 1]).strip() if others else ""
    found = _LABELLED.match(label)
    if found and found[1] and found[2].strip():
        return found[1].strip(), found[2].strip() + (joint + rest if rest else ""), CellKind.TEXT
    if found and found[3] and (not others or re.match(r"[-+−.]?\d", found[4])) and is_label(found[3], names):
        return found[3], found[4] + (joint + rest if rest else ""), CellKind.TEXT
    kinds = [row.kind(column) for column in others]
    kind = CellKind.DATE if CellKind.DATE in kinds else kinds[0] if kinds else CellKind.TEXT
    return label.rstrip(":= "), rest, kind


def _cell_joiner(separator: str) -> str:
    """Return what a line's cells are joined with again. A comma that split them may have been a decimal mark."""
    return "," if separator == "," else " "
