"""Units as authors write them, and as they are printed. A unit is resolved once; all computing is in SI floats."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import Any

from examsmith.errors import InputError
from examsmith.language import MINUS, UNIT_SPACE, format_percent, superscript
from examsmith.solver import dimensions as dim
from examsmith.solver.dimensions import Dimension
from examsmith.solver.unit_table import PREFIXES, RARE, SYMBOLS, TABLE, TURN, Entry, Level
from examsmith.translation import _

LONGEST_UNIT = 60


@dataclass(frozen=True)
class Unit:
    """`factor` turns a number in this unit into the value that formulas see.

    That value is in SI, but a temperature still counts from the `zero` of its own scale, which is given in kelvins.
    `turns` and `angles` are the powers of turns (or cycles) and of angles in the unit.
    """

    text: str
    factor: float
    dimension: Dimension
    turns: float = 0
    angles: float = 0
    zero: float = 0.0
    level: Level | None = None

    def __hash__(self) -> int:
        return hash(self.text)  # many caches are by unit, and hashing every field would cost more than some save

    @property
    def symbols(self) -> dict[str, float]:
        """The symbols that it is written with, and their powers."""
        return dict(unit_powers(self.text)) if self.text and self.text not in PER_MINUTE else {}

    @cached_property
    def stored_factor(self) -> float:
        """The factor by which stored answers know their unit. It counts a turn as 2π, in every problem format."""
        written = self.text in PER_MINUTE or any(SYMBOLS[s][1].turns for s in self.symbols if s in SYMBOLS)
        return float(self.factor * TURN**self.turns) if written else self.factor


UnitReader = Callable[[str], Unit]

NO_UNIT = Unit("", 1.0, dim.NUMBER)
PER_MINUTE = frozenset({"1/min", "min^-1", "1/dk", "d/d", "d/dk"})


def _listed(symbol: str, prefix: str, entry: Entry) -> Unit:
    factor = PREFIXES.get(prefix, 1.0) * entry.factor
    return Unit(symbol, factor, entry.dimension, int(entry.turns), int(entry.angle), entry.zero, entry.level)


UNITS = {symbol: _listed(symbol, prefix, entry) for symbol, (prefix, entry) in SYMBOLS.items()}

_SIGNS = str.maketrans("µμ·⋅−⁰¹²³⁴⁵⁶⁷⁸⁹⁻º\u2126\u212b", "uu**-0123456789-°ΩÅ")
_DEGREES = str.maketrans({"℃": "°C", "℉": "°F"})
_PLAIN_SIGNS = _SIGNS | _DEGREES
_FACTOR = re.compile(
    r"\s*(1|(?:wt|at|vol|mol)?%|[kM]?[€₺$£]|°[CFR]?|[a-z]+H2O|[^\W\d]+)(?:\^?(-?\d(?:\.\d+)?)|\^\((-?\d(?:\.\d+)?)\))?"
    r"\s*(?:[*.]|-(?=[^\W\d])|(?<=\s)|$)"
)
_ROOT = re.compile(r"(?:√|sqrt(?= ?\()) ?(?:\(([^\W\d]+)\)|([^\W\d]+))")
_FRACTION = re.compile(r"\^\((-?\d)/([1-9])\)")


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit:
    """Read `N*m`, `N/mm^2`, `kgf/cm²` or `W/(m*K)`. Only the units of the table exist."""
    text = text.strip()
    if text in PER_MINUTE:
        return Unit(text, 1 / 60, dim.FREQUENCY, turns=1)
    return combined(text, UNITS.get)


def combined(text: str, find: Callable[[str], Unit | None]) -> Unit:
    """Multiply out a unit whose symbols `find` knows. Inside a compound unit, a degree is a difference."""
    if not text:
        return NO_UNIT
    parts = []
    for name, power in unit_powers(text):
        if (unit := find(name)) is None:
            raise InputError(_("unknown unit '{name}'", name=name), _advice(name))
        parts.append((unit, power))
    factor = 1.0
    dimension = dim.NUMBER
    for unit, power in parts:
        factor *= unit.factor**power
        dimension *= unit.dimension**power
    if not 1e-100 < factor < 1e100:
        raise InputError(_("the unit '{text}' is too large or too small to compute with", text=text))
    alone = parts[0][0] if [power for _unit, power in parts] == [1] else NO_UNIT
    return Unit(
        text,
        factor,
        dimension,
        turns=sum(unit.turns * power for unit, power in parts),
        angles=sum(unit.angles * power for unit, power in parts),
        zero=alone.zero,
        level=alone.level,
    )


def _advice(name: str) -> str:
    """Suggest only other spellings of what was written: a symbol that merely looks alike is another quantity."""
    spellings = [symbol for symbol in UNITS if symbol.lower() == name.lower()]
    spellings += [e.symbols.split()[0] for e in TABLE if {name.lower(), name.lower()[:-1]} & set(e.names.split())]
    if len(name) > 1 and (not spellings or name == "Ns"):
        halves = ((name[:cut], name[cut:]) for cut in range(len(name) - 1, 0, -1))
        common = {"m", "mm", "cm", "in", "ft", "kg", "lbf", "kgf", "s", "K", "Pa", "mPa", "N", "kN", "mol", "kmol"}
        spellings = [f"{left}*{right}" for left, right in halves if {left, right} <= common]
    spellings = list(dict.fromkeys([symbol for symbol in spellings if symbol not in RARE] or spellings))
    if len(spellings) == 1:
        return _("Did you mean '{name}'?", name=spellings[0])
    if not spellings:
        return _("Write a unit's symbol, such as kN, MPa or W/(m*K). docs/problems.md lists them.")
    return _("Write one of: {names}.", names=", ".join(spellings))


def ratio(source: Unit, target: Unit) -> float:
    """Return how many of `target` make one `source`. Between turns and angles, a turn is 2π."""
    turns = source.turns - target.turns if source.angles != target.angles else 0
    return float(source.factor * TURN**turns / target.factor)


def unit_powers(text: str) -> list[tuple[str, float]]:
    """List the symbols in a unit with their powers. All that follows a slash is below the line."""
    powers = []
    plain = _ROOT.sub(r" \1\2^0.5", text.translate(_PLAIN_SIGNS).replace("**", "^"))
    for index, part in enumerate(_FRACTION.sub(lambda power: f"^{int(power[1]) / int(power[2])}", plain).split("/")):
        part = part.strip()
        position = 0
        if part.startswith("(") and part.endswith(")"):
            part = part[1:-1]
        if not part or len(text) > LONGEST_UNIT:
            raise _unreadable(text)
        while position < len(part):
            match = _FACTOR.match(part, position)
            if not match or (match[1] == "1" and match[2]):
                raise _unreadable(text)
            if match[1] != "1":
                powers.append((match[1], float(match[2] or match[3] or 1) * (-1 if index else 1)))
            position = match.end()
    return powers


def _unreadable(text: str) -> InputError:
    cause = _("cannot read the unit '{text}'", text=text[:LONGEST_UNIT])
    return InputError(cause, _("Write it like N*m, N/mm^2 or W/(m*K)."))


@lru_cache(maxsize=4096)
def uncommon_unit(name: str) -> Unit | None:
    """Look up in Pint a unit that the table does not have, such as `furlong`."""
    if not name.isidentifier():
        return None
    registry = _registry()
    try:
        zero, one = (registry.Quantity(number, registry.get_name(name)).to_base_units() for number in (0.0, 1.0))
        powers = {base.strip("[]"): float(power) for base, power in one.dimensionality.items()}
        return (
            None if zero.magnitude else Unit(name, float(one.magnitude), Dimension(**powers, labels=(), is_drawn=False))
        )
    except Exception:  # Pint raises many kinds, and each means that this is no unit of ours
        return None


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


@lru_cache(maxsize=1024)
def unit_text(unit: Unit, language: str) -> str:
    """Print a unit: `N·m`, `mm²`, `µm`, and `dev/dk` for rpm in Turkish."""
    if not unit.text or unit.text in PER_MINUTE:
        return "SI" if unit.dimension.is_drawn else unit.text
    above: list[str] = []
    below: list[str] = []
    for name, power in unit_powers(unit.text):
        (above if power > 0 else below).append(_printed_power(name, abs(power), language))
    divisor = f"/({'·'.join(below)})" if len(below) > 1 else "".join(f"/{name}" for name in below)
    return ("·".join(above).replace("·√", "√") or "1") + divisor


def _printed_power(symbol: str, power: float, language: str) -> str:
    if power == 0.5:
        return f"√{_printed_symbol(symbol, language)}"
    raised = f"^{power:g}" if power % 1 else superscript(f"{power:g}")
    return _printed_symbol(symbol, language) + ("" if power == 1 else raised)


def _printed_symbol(symbol: str, language: str) -> str:
    if symbol not in SYMBOLS:
        return symbol
    prefix, entry = SYMBOLS[symbol]
    bare = symbol.removeprefix(prefix)
    if entry.printed and bare == entry.symbols.split()[0]:
        bare = entry.printed if isinstance(entry.printed, str) else entry.printed(language)
    return prefix.replace("u", "µ") + bare


def with_unit(number: str, unit: Unit, language: str) -> str:
    """Join a printed number and its unit so that no line breaks between them."""
    printed = unit_text(unit, language)
    if printed in ("$", "£") and number:
        return MINUS * number.startswith(MINUS) + printed + number.removeprefix(MINUS)
    if printed == "%":
        return format_percent(number, language)
    if printed.startswith("1/") and unit.text not in PER_MINUTE:  # "17.5 1/s" looks like two numbers
        printed = "·".join(_printed_power(name, power, language) for name, power in unit_powers(unit.text))
    return number + printed if printed in ("", "°", "′") else f"{number}{UNIT_SPACE}{printed}"
