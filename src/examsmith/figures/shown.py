"""What a drawing is told about a value."""

from dataclasses import dataclass
from typing import Any

from examsmith.language import format_number
from examsmith.solver.symbols import Symbol
from examsmith.solver.units import NO_UNIT, Unit, with_unit


@dataclass(frozen=True)
class Shown:
    """One argument of a figure.

    `value` is a float in SI, a table Row, a word or a model such as a beam. `text` is the value as the paper prints
    it, with its unit. `symbol` is None where the argument is not simply a name.
    """

    value: Any
    text: str
    symbol: Symbol | None = None
    unit: Unit = NO_UNIT
    language: str = "en"

    def __hash__(self) -> int:
        return hash(self.text)  # a row or a model has no hash

    def like(self, value: float, symbol: Symbol | None = None) -> "Shown":
        """Another SI value, printed in the same unit."""
        text = with_unit(format_number(value / self.unit.factor, self.language), self.unit, self.language)
        return Shown(value, text, symbol, self.unit, self.language)
