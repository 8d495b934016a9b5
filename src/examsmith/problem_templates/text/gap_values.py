"""What a gap in an author's text sees of a value."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from examsmith.solver.array_text import parse_array


class GapValue:
    """It compares as its value, prints as its text, and has parts such as `unit`, or entries."""

    _text: Callable[[], str]
    _parts: Mapping[str, Callable[[], Any]]

    def __str__(self) -> str:
        return self._text()

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name not in self._parts:
            raise AttributeError(name)
        return self._parts[name]()


class _Number(GapValue, float):
    pass


class _Word(GapValue, str):
    def __getattribute__(self, name: str) -> Any:
        # A column may share its name with a method of str, such as `title`.
        return super().__getattribute__(name) if name.startswith("_") else GapValue.__getattr__(self, name)


class _Entries(_Word):
    _entry: Callable[[Any], GapValue]

    def __getitem__(self, index: object) -> Any:
        return self._entry(index)

    def __iter__(self) -> Iterator[Any]:
        """Yield the entries of a list, or the rows of a matrix."""
        count, *_columns = parse_array(str.__str__(self)).shape or (1,)
        return map(self._entry, range(1, count + 1))


def gap_value(
    value: Any,
    text: Callable[[], str],
    parts: Mapping[str, Callable[[], Any]],
    entry: Callable[[Any], GapValue] | None = None,
) -> GapValue:
    """Return a number, a word or, with `entry`, an array. Its text and its parts are made only when printed."""
    seen: GapValue
    if entry:
        seen = _Entries(value)
        seen._entry = entry
    else:
        seen = _Word(value) if isinstance(value, str) else _Number(value)
    seen._text = text
    seen._parts = parts
    return seen
