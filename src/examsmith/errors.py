"""The one error that bad input raises, and the advice that goes with it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

from examsmith.translation import _

_PLAIN_WORD = re.compile(r"[\w./:=+-]+")


@dataclass(frozen=True, slots=True)
class Place:
    """Where in a user's file something stands. `key` is a YAML path, a column or a cell."""

    file: str = ""
    line: int | None = None
    key: str = ""

    def __str__(self) -> str:
        line = _("line {number}", number=self.line) if self.line else ""
        return ", ".join(filter(None, (self.file, line, self.key)))


class InputError(Exception):
    """Something the user can put right: `cause` says what is wrong, `place` where, and `mend` what to do."""

    def __init__(self, cause: str, mend: str = "", place: Place | None = None) -> None:
        super().__init__(cause, mend, place)
        self.cause = cause
        self.mend = mend
        self.place = place

    def at(self, place: Place) -> "InputError":
        """Return this error with the place, unless it already has one."""
        return self if self.place else InputError(self.cause, self.mend, place)

    def __str__(self) -> str:
        where = f"{self.place}: " if self.place and str(self.place) else ""
        return f"{where}{self.cause}" + (f"\n  {self.mend}" if self.mend else "")


def did_you_mean(name: str, known: Iterable[str], otherwise: str = "") -> str:
    """Suggest the known name nearest to an unknown one. If none is near, return `otherwise`, or list them all."""
    names = list(known)
    by_lower = {known_name.lower(): known_name for known_name in reversed(names)}
    if close := get_close_matches(name[:100].lower(), by_lower, n=1):
        return _("Did you mean '{name}'?", name=by_lower[close[0]])
    if otherwise or not names:
        return otherwise
    return _("Known here: {names}.", names=", ".join(names[:30]) + (", ..." if names[30:] else ""))


def command_line(*arguments: str | Path) -> str:
    """Return a command to paste. It uses double quotes, which cmd, PowerShell and POSIX shells all know."""
    words = ("examsmith", *map(str, arguments))
    return " ".join(word if _PLAIN_WORD.fullmatch(word) else f'"{word}"' for word in words)
