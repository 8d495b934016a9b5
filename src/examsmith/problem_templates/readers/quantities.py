"""Numbers with units, as authors write them in problem and exam files."""

import re
from dataclasses import dataclass
from decimal import Decimal

from examsmith.errors import InputError
from examsmith.solver.unit_table import Level
from examsmith.solver.units import Unit, UnitReader, parse_unit, ratio
from examsmith.translation import _

_QUANTITY = re.compile(r"([-+]?(?:[0-9]{1,40}(?:\.[0-9]{0,40})?|\.[0-9]{1,40})(?:[eE][-+]?[0-9]{1,2})?)\s*(.*)")
# What follows the first number of 1/16, 1 1/2, 1.5×10^5, 10^5 and 2*pi.
_ARITHMETIC = re.compile(r"(-?\d+\s*)?/\s*\d|[×x*·]\s*(\d|pi|π)|\^|[¼½¾]")


@dataclass(frozen=True)
class Quantity:
    number: Decimal
    unit: Unit

    @property
    def si(self) -> float:
        return float(self.number) * self.unit.factor

    def in_unit(self, unit: Unit, *, is_difference: bool = False) -> Decimal:
        """Convert to `unit`. A bare number is in that unit already. A step or a tolerance `is_difference`."""
        if not self.unit.text or self.unit.text == unit.text:
            return self.number
        if self.unit.dimension != unit.dimension:
            raise InputError(
                _(
                    "'{quantity}' is {found}, where {wanted} is needed",
                    quantity=self,
                    found=self.unit.dimension,
                    wanted=unit.dimension,
                ),
                _("Check the unit."),
            )
        shift = 0.0 if is_difference else self._shift_to(unit)
        size = float(self.number) * ratio(self.unit, unit)
        return Decimal(f"{round(size + shift, 10) if shift else size:.13g}")

    def _shift_to(self, unit: Unit) -> float:
        """Return the distance between the zeros of two scales, in `unit`."""
        levels = {self.unit.level, unit.level}
        if unit.level is Level.DIFFERENCE:
            return 0.0
        is_unclear = (self.unit.zero and unit.level is None) or (unit.zero and self.unit.level is Level.DIFFERENCE)
        if is_unclear or levels == {Level.ABSOLUTE, Level.GAUGE}:
            cause = _("'{quantity}' and {unit} may count from different zeros", quantity=self, unit=unit.text)
            raise InputError(cause, _("Give the value in {unit}.", unit=unit.text))
        return (self.unit.zero - unit.zero) / unit.factor

    def __str__(self) -> str:
        return f"{self.number} {self.unit.text}".strip()


def parse_quantity(text: str, read_unit: UnitReader = parse_unit) -> Quantity:
    match = _QUANTITY.fullmatch(text.strip().replace("−", "-"))
    if match and _ARITHMETIC.match(match[2]):
        mend = _("Write its value, such as 0.0625 in or 1.5e5 Pa, or make it a given with a `formula`.")
        raise InputError(_("'{text}' is a calculation, where one number is needed", text=text[:80]), mend)
    if not match or (re.match(r"[,.]?\s*\d", match[2]) and not match[2].startswith("1/")):
        mend = _("Write a number with a decimal point and no grouping, then its unit: 1250.5 N.")
        if text.lstrip().startswith(("[", "(")):
            mend = _("A given vector is written like {{vector: [3, 4], unit: m}}.")
        raise InputError(_("'{text}' is not a number with a unit", text=text[:80]), mend)
    return Quantity(Decimal(match[1]), read_unit(match[2].removeprefix("[").removesuffix("]")))


def parse_millimetres(text: str) -> float:
    return float(parse_quantity(text).in_unit(parse_unit("mm")))


def parse_share(text: str) -> float:
    """Read `25%`, `%25` or `0.25` as a share from 0 to 1. `33%` is a third, and `66%` or `67%` two thirds."""
    quantity = parse_quantity(f"{text[1:]}%" if text.startswith("%") else text)
    if quantity.unit.text not in ("", "%") or not 0 <= quantity.si <= 1:
        raise InputError(_("'{text}' is not a share from 0% to 100%", text=text), _("Write it like 25%."))
    percent = round(quantity.si * 100, 9)
    if 33 <= percent <= 33.34:
        return 1 / 3
    if 66 <= percent <= 67:
        return 2 / 3
    return quantity.si


def parse_points(text: str) -> float:
    quantity = parse_quantity(text)
    if quantity.unit.text or not 0 <= quantity.number <= 1_000_000:
        raise InputError(_("'{text}' is not a number of points", text=text), _("Write a number such as 4 or 2.5."))
    return float(quantity.number)
