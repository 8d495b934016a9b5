"""Writes out the conversion of a quantity from one unit to another."""

import math
from decimal import Decimal
from functools import lru_cache

from examsmith.language import format_number, significant
from examsmith.solver.units import Unit, with_unit

_FACTOR_DIGITS = 6


def conversion_text(number: Decimal, unit: Unit, converted: Decimal, new_unit: Unit, language: str) -> str:
    """Return, for example, "460 rpm = 460/60 rev/s = 7.667 rev/s"."""
    digits = format_number(number, language)
    sides = (digits, unit), (_arithmetic(unit, new_unit, language).replace("#", digits), new_unit)
    return " = ".join(
        with_unit(text, its_unit, language)
        for text, its_unit in (*sides, (format_number(converted, language), new_unit))
    )


@lru_cache(maxsize=1024)
def rule_text(unit: Unit, new_unit: Unit, language: str) -> str:
    """Return the rule alone: "1 kN·m = 1000 N·m"."""
    small, large = sorted((unit, new_unit), key=lambda each: each.factor)
    times = _factor_text(large.factor / small.factor, language)
    return f"{with_unit('1', large, language)} = {with_unit(times, small, language)}"


@lru_cache(maxsize=1024)
def _arithmetic(unit: Unit, new_unit: Unit, language: str) -> str:
    """Return what is done to the number, which stands as #."""
    ratio = unit.factor / new_unit.factor
    if ratio < 1 and _is_short(1 / ratio):
        divisor = _short(1 / ratio, language)
        return f"#/({divisor})" if "×" in divisor else f"#/{divisor}"
    return f"#\u00a0·\u00a0{_factor_text(ratio, language)}"


def _factor_text(ratio: float, language: str) -> str:
    if math.isclose(ratio, 2 * math.pi / 60):
        return "2π/60"
    if math.isclose(ratio, 60 / (2 * math.pi)):
        return "60/(2π)"
    if not _is_short(ratio):
        if _is_short(ratio / math.pi):
            return f"{_short(ratio / math.pi, language)}π"
        if _is_short(math.pi / ratio):
            return f"π/{_short(math.pi / ratio, language)}"
    return _short(ratio, language)


def _short(value: float, language: str) -> str:
    """Print a factor without padding: 1000, 3.6×10⁶, and 10¹² for 1×10¹²."""
    return format_number(significant(value, _FACTOR_DIGITS).normalize(), language).removeprefix("1×")


def _is_short(value: float) -> bool:
    return math.isclose(float(significant(value, _FACTOR_DIGITS)), value)
