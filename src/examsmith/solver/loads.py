"""The loads of a free-body diagram as text: `A 0°; A 90°; G 270°; A ↺`. The record stores them so."""

from collections.abc import Iterable
from typing import NamedTuple

ANTICLOCKWISE = "↺"
CLOCKWISE = "↻"
LETTER = r"[A-Z]'{0,3}"


class Load(NamedTuple):
    """A force's `direction` is in whole degrees, anticlockwise from the right on the page. A couple's is its sign."""

    point: str
    direction: int | str

    def __str__(self) -> str:
        return f"{self.point} {self.direction}" + "°" * isinstance(self.direction, int)


def force(point: str, degrees: float) -> Load:
    return Load(point, round(degrees) % 360)


def loads_text(loads: Iterable[Load]) -> str:
    return "; ".join(map(str, loads))


def parse_loads(text: str) -> list[Load]:
    """Read what `loads_text` gives, or raise ValueError."""
    pairs = (each.split(" ") for each in text.split("; "))
    return [Load(point, way if way in (ANTICLOCKWISE, CLOCKWISE) else int(way.rstrip("°"))) for point, way in pairs]
