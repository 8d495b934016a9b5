"""A line of a document as plain text, for a name in a list or a cell of a workbook."""

from typing import assert_never

from examsmith.output import document as doc
from examsmith.output import mathematics as math
from examsmith.output.render.layout import printable


def plain_line(line: doc.Line) -> str:
    return " ".join(printable("".join(map(_plain, line))).split())


def without_mathematics(line: doc.Line) -> doc.Line:
    """Return the line with its mathematics as plain text, for a place in which nothing is typeset."""
    return tuple(part if isinstance(part, str | doc.LineBreak) else _plain(part) for part in line)


def _plain(part: doc.Inline) -> str:
    match part:
        case str():
            return part
        case doc.Styled(content):
            return "".join(map(_plain, content))
        case doc.LineBreak():
            return " "
        case doc.Figure():
            return part.description
        case math.Letters(text) | math.Upright(text):
            return text
        case math.Operator(text):
            return f" {text} "
        case math.Run(parts):
            return "".join(map(_plain, parts))
        case math.Fraction(above, below):
            return f"{_grouped(above)}/{_grouped(below)}"
        case math.Radical(body, degree):
            return f"{_grouped(body)}^(1/{_grouped(degree)})" if degree else f"√{_grouped(body)}"
        case math.Scripts(base, sub, sup):
            return _plain(base) + (f"_{_grouped(sub)}" if sub else "") + (f"^{_grouped(sup)}" if sup else "")
        case math.Fenced(body, opening, closing):
            return opening + _plain(body) + closing
        case math.Accented(body, accent):
            return _grouped(body) + accent
        case math.Grid(rows):
            return "; ".join(" ".join(map(_plain, row)) for row in rows)
    assert_never(part)


def _grouped(part: math.Math) -> str:
    text = _plain(part).strip()
    return text if text.isalnum() or len(text) == 1 or isinstance(part, math.Fenced) else f"({text})"
