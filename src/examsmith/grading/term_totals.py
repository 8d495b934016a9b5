"""Works out a student's total over several exams, and its letter grade."""

import math
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from examsmith.errors import InputError
from examsmith.intake.notices import quoted
from examsmith.translation import _

_BOUND = re.compile(r"\s*([^\s=:,;]{1,12})\s*[=:]\s*%?(\d{1,3}(?:[.,]\d{1,4})?)\s*%?\s*(?:[,;]|\s|$)")


@dataclass(frozen=True)
class Weighting:
    """`weights` are by exam. The `drop` lowest of the exams `among` are left out, and the others take their weight."""

    weights: Mapping[str, float]
    drop: int = 0
    among: Collection[str] = ()

    def dropped(self, percents: Mapping[str, float]) -> list[str]:
        return sorted(self.among, key=percents.__getitem__)[: self.drop]

    def total(self, percents: Mapping[str, float]) -> float:
        """Return the total out of 100, to two decimals, from the percentage in each exam."""
        dropped = self.dropped(percents)
        raised = len(self.among) / (len(self.among) - self.drop) if self.drop else 1.0
        parts = (
            percents[exam] * weight * (raised if exam in self.among else 1.0)
            for exam, weight in self.weights.items()
            if exam not in dropped
        )
        # A half is rounded up, whatever binary fractions make of it.
        return math.floor(100 * math.fsum(parts) / math.fsum(self.weights.values()) + 0.5 + 1e-7) / 100


@dataclass(frozen=True)
class LetterScale:
    """Each letter with the least total that earns it, the highest first."""

    bounds: tuple[tuple[str, float], ...]

    @classmethod
    def of(cls, scale: str | Mapping[str, float]) -> "LetterScale":
        """Read `AA=90, BA=85, FF=0`, or the same as a mapping."""
        mend = _("Give each letter the least total that earns it, down to 0, as in A=90,B=75,C=60,F=0.")
        if isinstance(scale, str):
            if _BOUND.sub("", scale).strip():
                raise InputError(_("{text} is not a scale of letter grades", text=quoted(scale)), mend)
            pairs = [(letter, float(least.replace(",", "."))) for letter, least in _BOUND.findall(scale)]
        else:
            pairs = [(letter, float(least)) for letter, least in scale.items()]
        bounds = {least for _letter, least in pairs}
        if (
            0 not in bounds
            or not all(0 <= least <= 100 for least in bounds)
            or not len(pairs) == len(bounds) == len(dict(pairs))
        ):
            raise InputError(_("{text} is not a scale of letter grades", text=quoted(str(scale))), mend)
        in_order = [least for _letter, least in pairs]
        if isinstance(scale, str) and in_order not in (sorted(in_order), sorted(in_order, reverse=True)):
            raise InputError(_("the totals in {text} are not in order", text=quoted(scale)), mend)
        return cls(tuple(sorted(pairs, key=lambda pair: -pair[1])))

    def letter(self, total: float) -> str:
        return next(letter for letter, least in self.bounds if total >= least)
