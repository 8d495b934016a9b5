"""Complex numbers, vectors, matrices and data as text for people to read."""

from decimal import Decimal

from examsmith.language import MINUS, UNIT_SPACE, decimal_mark, format_number
from examsmith.solver.array_text import Digits, PrintedArray, bracketed
from examsmith.solver.units import Unit, unit_text
from examsmith.translation import _


def comma(language: str) -> str:
    return "; " if decimal_mark(language) == "," else ", "


def entry_text(entry: Digits, language: str) -> str:
    """Return `3.5`, `3 + j4` or `5∠53.1°`."""
    first = format_number(entry.first, language)
    if entry.second is None:
        return first
    if entry.is_polar:
        return f"{first}∠{format_number(entry.second, language)}°"
    if not entry.second:
        return first
    sign = MINUS if entry.second < Decimal(0) else "+"
    imaginary = f"j{format_number(abs(entry.second), language)}"
    return UNIT_SPACE.join((first, sign, imaginary)) if entry.first else sign.strip("+") + imaginary


def array_text(printed: PrintedArray, unit: Unit, language: str, *, is_data: bool = False) -> str:
    """Return `(3, 4, 0) kN`, `(3 + j4) Ω`, `[[1, 2], [3, 4]]`, or for data `1.2, 1.5, 1.1 mm`."""
    entries = [entry_text(entry, language) for entry in printed.entries]
    text = comma(language).join(entries)
    if printed.shape[1:]:
        text = bracketed(entries, printed.shape, comma(language))
    elif (printed.shape and not is_data) or (not printed.shape and unit.text and UNIT_SPACE in text):
        text = f"({text})"
    return text + unit_suffix(unit, language)


def entry_at(printed: PrintedArray, name: str, index: object) -> PrintedArray:
    """Return what `x[3]`, `A[1, 2]` or the row `A[1]` is in a text, counted from 1. Raise ValueError if nothing."""
    places = index if isinstance(index, tuple) else (index,)
    shape = printed.shape
    entries = printed.entries
    for place in places:
        if not (shape and isinstance(place, int | float) and place in range(1, shape[0] + 1)):
            written = ", ".join(f"{each:g}" if isinstance(each, int | float) else "…" for each in places)
            raise ValueError(_("{name} has no entry [{index}]; entries count from 1", name=name, index=written))
        size = len(entries) // shape[0]
        entries = entries[(int(place) - 1) * size : int(place) * size]
        shape = shape[1:]
    return PrintedArray(shape, entries)


def unit_suffix(unit: Unit, language: str) -> str:
    return UNIT_SPACE + unit_text(unit, language) if unit.text else ""
