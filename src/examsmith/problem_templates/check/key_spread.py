"""Says, for `check`, which keys a step has over many draws."""

from collections import Counter
from collections.abc import Sequence
from textwrap import shorten
from typing import Any

from examsmith.language import decimal_mark
from examsmith.problem_templates.check.findings import percent_text
from examsmith.problem_templates.choices.options import Choice, TickAll
from examsmith.problem_templates.choices.printed_options import right_count_shares
from examsmith.problem_templates.steps import Selection, Step, StepKind
from examsmith.problem_templates.variant import Variant
from examsmith.solver.arrays import Array, as_array
from examsmith.translation import _, interface_language

_MOST_LISTED_VALUES = 6
_MOST_LISTED_ENTRIES = 3


def _figure(value: Any, digits: int = 4) -> str:
    return f"{value:.{digits}g}".replace(".", decimal_mark(interface_language()))


def key_spread(step: Step, variants: list[Variant]) -> str:
    """Return the range of a step's keys, or the commonest ones with their shares."""
    values = [variant.plain(step.name) for variant in variants]
    if step.is_array:
        return _spread_of_entries(step, [as_array(each.values[step.name]) / step.unit.factor for each in variants])
    if step.is_number and not isinstance(step.working, Selection):
        return _(
            "{low} to {high} {unit}", low=_figure(min(values)), high=_figure(max(values)), unit=step.unit.text
        ).strip()
    if isinstance(step.working, TickAll):
        return _right_options(step.name, step.working, variants)
    if isinstance(step.working, Choice) and step.kind is StepKind.CHOICE:
        values = [_option_name(step.working, str(value)) for value in values]
    counts = Counter(f"{_figure(value, 6)} {step.unit.text}".strip() if step.is_number else value for value in values)
    commonest = counts.most_common(_MOST_LISTED_VALUES)
    listed = ", ".join(f"{value} {percent_text(count / len(values))}" for value, count in commonest)
    more = len(counts) - len(commonest)
    return _("{values} and {number} more", values=listed, number=more) if more else listed


def _spread_of_entries(step: Step, keys: list[Array]) -> str:
    """Return the range of each entry of a short list, or else of all entries. Complex ones give their modulus."""

    def span(numbers: Sequence[float]) -> str:
        return f"{_figure(min(numbers))} … {_figure(max(numbers))}"

    entries = [entry for key in keys for entry in key.entries]
    if any(isinstance(entry, complex) for entry in entries):
        text = f"|{step.name}| = {span([abs(entry) for entry in entries])}"
    elif len({key.shape for key in keys}) == 1 and len(keys[0].entries) <= _MOST_LISTED_ENTRIES:
        text = f"[{'; '.join(map(span, zip(*(key.reals for key in keys), strict=True)))}]"
    else:
        text = _("its entries are {span}", span=span([entry.real for entry in entries]))
    return f"{text} {step.unit.text}".strip()


def _right_options(name: str, ticks: TickAll, variants: list[Variant]) -> str:
    """Say how many keys a tick-all has, and how many options are right in them."""
    shares = (
        _("{count} right in {share}", count=count, share=percent_text(share))
        for count, share in right_count_shares(name, ticks, variants).items()
    )
    return _(
        "{keys} different key(s); of {options} options, {shares}",
        keys=len({variant.values[name] for variant in variants}),
        options=ticks.printed_count,
        shares=", ".join(shares),
    )


def _option_name(choice: Choice, name: str) -> str:
    """Return an option's name, or the start of its text if it has only a number."""
    if not name.isdigit():
        return name
    return f"{name} “{shorten(choice.options[name].text(interface_language()), 30, placeholder='…')}”"
