"""A smaller unit for answers that are too small for a platform."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from examsmith.errors import InputError
from examsmith.generator.paper import AnswerSlot
from examsmith.language import superscript
from examsmith.output.document import AnswerBox
from examsmith.output.documents.questions import answer_box
from examsmith.output.exports.banks.credits import Interval, is_typed, key_interval
from examsmith.problem_templates.choices.options import TickAll, TickRule
from examsmith.problem_templates.tolerance import Measure, Rule, Tolerance
from examsmith.solver.units import Unit, parse_unit, unit_text
from examsmith.translation import _, interface_language

LARGEST = 10**8  # that rescaling may make of an answer
POWERS = range(0, 31, 3)

_THOUSANDTHS = {"km": "m", "m": "mm", "mm": "um", "MN": "kN", "kN": "N", "GPa": "MPa", "MPa": "kPa", "kPa": "Pa"}
_THOUSANDTHS |= {"MW": "kW", "kW": "W", "kJ": "J", "kg": "g", "s": "ms", "rad": "mrad", "kN*m": "N*m", "N*m": "N*mm"}


@dataclass(frozen=True)
class Resolution:
    """The decimals of a typed number on which a platform can be trusted."""

    platform: str
    decimals: int

    def suits(self, key: Interval) -> bool:
        """Return whether four digits of the key survive, and the last decimal is at most a tenth of the tolerance."""
        last = Decimal(1).scaleb(-self.decimals)
        if not key.margin:
            return key.centre.scaleb(self.decimals) == key.centre.scaleb(self.decimals).to_integral_value()
        return key.margin >= 10 * last and (abs(key.centre) >= 1000 * last or abs(key.centre) <= key.margin)


@dataclass(frozen=True)
class Scale:
    """Students type the answer times ten to this `power`."""

    power: int = 0

    def applied(self, interval: Interval) -> Interval:
        return replace(interval, centre=interval.centre.scaleb(self.power), margin=interval.margin.scaleb(self.power))

    def unit(self, unit: Unit, language: str) -> str:
        name: str | None = unit.text
        for _step in range(self.power // 3):
            name = _THOUSANDTHS.get(name or "")
        if name is not None:
            return unit_text(parse_unit(name), language)
        return f"× 10{superscript(str(-self.power))} {unit_text(unit, language)}".strip()

    def box(self, slot: AnswerSlot, language: str) -> AnswerBox:
        if isinstance(ticks := slot.step.working, TickAll):  # students are told the rule that the platform applies
            rule = TickRule.NET if ticks.rule is TickRule.NET else TickRule.USUAL
            slot = replace(slot, step=replace(slot.step, working=replace(ticks, rule=rule, all_or_nothing=False)))
        if not self.power:
            return answer_box(slot, language)
        # "4 decimals" would be read of the number that is typed.
        rules = tuple(
            Rule(Measure.ABSOLUTE, Decimal(5).scaleb(-1 - int(rule.size))) if rule.measure is Measure.DECIMALS else rule
            for rule in slot.step.tolerance.rules
        )
        restated = replace(slot, step=replace(slot.step, tolerance=Tolerance(rules)))
        return replace(answer_box(restated, language), unit=self.unit(slot.step.unit, language))


def scale_for(answers: Sequence[AnswerSlot], resolution: Resolution) -> Scale:
    """Choose one scale for a step in all its variants, so that the unit gives no answer away."""
    step = answers[0].step
    keys = [key_interval(slot) for slot in answers if is_typed(slot)]
    for scale in map(Scale, POWERS):
        scaled = [scale.applied(key) for key in keys]
        if scale.power and any(abs(key.centre) >= LARGEST for key in scaled):
            break
        if all(map(resolution.suits, scaled)):
            return scale
    cause = _(
        "{platform} keeps {decimals} decimals, and no unit fits all answers to {name}",
        platform=resolution.platform,
        decimals=resolution.decimals,
        name=step.name,
    )
    raise InputError(cause, _("Give the step a wider tolerance, or narrow the ranges."), step.place)


def rescaling_notice(where: str, slot: AnswerSlot, scale: Scale, platform: str) -> str:
    return _(
        "{question}: step {step} is too small for {platform} as it stands, so it is asked in {unit}.",
        question=where,
        step=slot.step.name,
        platform=platform,
        unit=scale.unit(slot.step.unit, interface_language()),
    )
