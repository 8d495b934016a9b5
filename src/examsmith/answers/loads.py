"""The loads of a free-body diagram as students type them: `A 0°; A 90°; A ↺`, or `A: → ↑ ccw`."""

import re
from collections.abc import Collection

from examsmith.answers.results import Blank, Unreadable
from examsmith.answers.text import prepare
from examsmith.answers.vocabulary import WordPattern
from examsmith.language import fold
from examsmith.solver.loads import ANTICLOCKWISE, CLOCKWISE, LETTER, Load, force
from examsmith.translation import Phrase

_FORM = Phrase("Write each load as its point and its direction, parted by semicolons: Z 45°; Z ↺.")
_NO_SUCH_POINT = Phrase("The figure has no point {point}. Its points are {points}.")

_ARROWS = {"→": 0, "↑": 90, "←": 180, "↓": 270}
_TURNS = dict.fromkeys(("↺", "⟲", "↶", "CCW", "ACW"), ANTICLOCKWISE) | dict.fromkeys(("↻", "⟳", "↷", "CW"), CLOCKWISE)
_TOKEN = re.compile(
    rf"""[\s;,:=()\[\]]*(?:
        (?P<turn>{"|".join(_TURNS)})(?![A-Z])
        | (?P<point>{LETTER})(?![A-Z])
        | (?P<arrow>[{"".join(_ARROWS)}])
        | (?P<degrees>[-+]?\d{{1,3}}(?:[.,]\d+)?)(?![-+\d])\ ?(?:°|DEG(?:REES?)?|DERECE|GRAD)?
    )[\s;,)\]]*""",
    re.VERBOSE,
)
# A word must stand alone after its point or a comma: `A up left` and `A 30° up` may each be one slanted force.
_IN_WORDS = {
    sign: WordPattern(rf"(?:(?:(?<=\b[a-z])|(?<=')) |(?<=[,;:=(]) ?)@{word}(?= ?[,;)]|$| [a-z]\b)")
    for sign, word in zip(
        (*_ARROWS, ANTICLOCKWISE, CLOCKWISE), ("right", "up", "left", "down", "anticlockwise", "clockwise"), strict=True
    )
}
# 0,90 is likelier two directions than one.
_TWO_OR_ONE = re.compile(r"\d,(?:0|\d{1,2}[05])(?!\d)")


def read_loads(text: str, points: Collection[str], language: str) -> Blank | Unreadable | list[Load]:
    """Read loads at these lettered points. A point may have several directions after it, and needs at least one."""
    prepared = prepare(text, language)
    if not isinstance(prepared, str):
        return prepared
    rest = fold(prepared).replace('"', "''")
    for sign, word in _IN_WORDS.items():
        rest = word(language).sub(f" {sign}", rest)
    rest = rest.upper()
    if _TWO_OR_ONE.search(rest):
        return Unreadable(_FORM(language))
    loads: list[Load] = []
    point = ""
    lacks_direction = False
    while token := _TOKEN.match(rest):
        rest = rest[token.end() :]
        if lacks_direction if token["point"] else not point:
            return Unreadable(_FORM(language))
        lacks_direction = bool(token["point"])
        if token["point"]:
            point = token["point"]
        elif token["turn"]:
            loads.append(Load(point, _TURNS[token["turn"]]))
        else:
            degrees = _ARROWS[token["arrow"]] if token["arrow"] else float(token["degrees"].replace(",", "."))
            loads.append(force(point, degrees))
    if rest or lacks_direction:
        return Unreadable(_FORM(language))
    if unknown := next((load.point for load in loads if load.point not in points), None):
        return Unreadable(_NO_SUCH_POINT(language, point=unknown, points=", ".join(sorted(points))))
    return loads
