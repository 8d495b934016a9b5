"""Our marking of one answer as fixed lists: intervals for a typed number, options for a menu."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from examsmith.generator.exam import Marking
from examsmith.generator.paper import AnswerSlot
from examsmith.grading import reasons
from examsmith.grading.credit import MarkingContext
from examsmith.grading.follow_through import StepInputs, mistaken_values
from examsmith.grading.kinds import kind_of
from examsmith.grading.kinds.base import PlatformField
from examsmith.grading.kinds.in_base import InBaseAnswer
from examsmith.grading.kinds.short_text import ShortTextAnswer
from examsmith.grading.kinds.tick_all import TickAllAnswer
from examsmith.grading.outcomes import Outcome
from examsmith.grading.slips import WIDEST_MATCH, slip_factors
from examsmith.language import as_decimal, fold
from examsmith.output.document import Line
from examsmith.output.documents.solutions import parts_line
from examsmith.output.documents.statements import text_line, wording_line
from examsmith.output.markup import parse_line
from examsmith.problem_templates.choices.options import Choice
from examsmith.problem_templates.choices.short_text import ShortText
from examsmith.problem_templates.steps import Selection
from examsmith.translation import Phrase

_NONE_OF_THESE = Phrase("none of these")


@dataclass(frozen=True)
class Interval:
    """The numbers within `margin` of `centre`, in the step's unit, earn `share` of the points."""

    centre: Decimal
    margin: Decimal
    share: float = 1.0
    feedback: Line = ()


@dataclass(frozen=True)
class MenuOption:
    text: Line
    share: float = 0.0
    feedback: Line = ()
    is_key: bool = False


def is_typed(slot: AnswerSlot) -> bool:
    """Return whether a platform asks for a number, and not for an option of a menu."""
    return field_of(slot) is PlatformField.NUMBER


def key_interval(slot: AnswerSlot) -> Interval:
    key = _key(slot)
    return Interval(as_decimal(key), as_decimal(slot.step.tolerance.margin(key)))


def intervals(slot: AnswerSlot, marking: Marking, language: str) -> list[Interval]:
    """Return the key's interval, then the others by falling credit: the first that holds a number is its best."""
    others = [
        Interval(as_decimal(centre), as_decimal(margin), share, feedback)
        for centre, margin, share, feedback in _lesser_credits(slot, marking, language)
    ]
    return [key_interval(slot), *sorted(dict.fromkeys(others), key=lambda interval: -interval.share)]


def _key(slot: AnswerSlot) -> float:
    return float(slot.variant.values[slot.step.name] / slot.step.unit.factor)


def _lesser_credits(slot: AnswerSlot, marking: Marking, language: str) -> Iterator[tuple[float, float, float, Line]]:
    """Yield the centre, margin, share and feedback of each known mistake, slip and band."""
    step = slot.step
    problem = slot.variant.problem
    values = slot.variant.values
    key = _key(slot)
    for mistake, value, _ in mistaken_values(problem, step, values, StepInputs(values)):
        if value is not None:
            centre = value / step.unit.factor
            yield centre, step.tolerance.margin(centre), mistake.credit, text_line(mistake.hint, language)
    if marking.slip_credit and step.is_measured:
        margin = min(step.tolerance.margin(key), WIDEST_MATCH * abs(key))
        slips = slip_factors(step) if key else ()
        for index, (factor, slip) in enumerate(slips):
            later = [other for other, _slip in slips[index + 1 :]]
            centre, width = _nearest_part(factor, margin / abs(key), later)
            yield key * centre, abs(key) * width, marking.slip_credit, (slip(language),)
    for band in step.bands:
        close = reasons.CLOSE(language, band=band.tolerance.describe(step.unit, language))
        yield key, band.tolerance.margin(key), band.credit, (close,)


def _nearest_part(factor: float, tolerance: float, later: Sequence[float]) -> tuple[float, float]:
    """Return the centre and margin of a slip's factors, without those that a later slip explains better.

    The first interval that fits counts, and that of 9.81 would otherwise take in 10.
    """
    low, high = sorted((factor * (1 - tolerance), factor * (1 + tolerance)))
    for other in later:
        if other * factor > 0 and low < (border := 2 * factor * other / (factor + other)) < high:
            low, high = (low, border) if other > factor else (border, high)
    return (low + high) / 2, (high - low) / 2


def field_of(slot: AnswerSlot) -> PlatformField | None:
    is_left_out = slot.step.require_units or slot.step.name in slot.variant.problem.open_steps
    return None if is_left_out else kind_of(slot.step).platform_field


def ticks(slot: AnswerSlot, language: str) -> list[MenuOption]:
    """Return the options of a tick-all, each with the share that its tick adds or, if it is wrong, takes away."""
    kind = kind_of(slot.step)
    assert isinstance(kind, TickAllAnswer)
    right = kind.choice.names_in(slot.variant.values[slot.step.name])
    menu = list(kind.menu(slot.variant, language))
    wrong = len(menu) - len(right)
    options = []
    for meaning, parts in menu:
        is_key = meaning.value in right
        share = 1 / len(right) if is_key else -kind.choice.cost(1, right=len(right), wrong=wrong)
        text = parts_line(parts, slot.variant, slot.step, language)
        options.append(MenuOption(text, share, _option_note(slot, meaning.value, language), is_key))
    return options


def _option_note(slot: AnswerSlot, name: object, language: str) -> Line:
    choice = slot.step.working
    note = choice.options[str(name)].note if isinstance(choice, Choice) else None
    return wording_line(note, slot.variant, language) if note else ()


def accepted_texts(slot: AnswerSlot, language: str) -> list[str]:
    """Return a short text's spellings, the key first, also as they are typed without the keys for accented letters."""
    kind = kind_of(slot.step)
    if isinstance(kind, InBaseAnswer):
        return kind.spellings(slot.variant)
    assert isinstance(kind, ShortTextAnswer)
    spellings = [kind.key_text(slot.variant, language), *kind.spellings(slot.variant)]
    if not kind.text.case_sensitive:
        spellings += [fold(each) for each in spellings if not each.isascii()]
        # A platform does not know that the capital of i is İ.
        spellings += [each.replace("i", "İ").upper() for each in spellings if "İ" in each or "ı" in each]
    return list(dict.fromkeys(spellings))


def is_case_sensitive(slot: AnswerSlot) -> bool:
    return isinstance(slot.step.working, ShortText) and slot.step.working.case_sensitive


def menu(slot: AnswerSlot, marking: Marking, language: str) -> list[MenuOption]:
    """Return every possible answer of a menu, as the grader itself marks it."""
    kind = kind_of(slot.step)
    context = MarkingContext(slot.variant, {}, marking, language)
    options = []
    for meaning, parts in kind.menu(slot.variant, language):
        text = parts_line(parts, slot.variant, slot.step, language)
        credit = kind.judge(meaning, context)
        is_key = credit.outcome is Outcome.CORRECT
        explained = isinstance(slot.step.working, Selection) and not is_key
        feedback = parse_line(credit.diagnosis) if credit.diagnosis else (credit.reason,) if explained else ()
        options.append(MenuOption(text, credit.share, feedback or _option_note(slot, meaning.value, language), is_key))
    return options if len(options) > 1 else [*options, MenuOption((_NONE_OF_THESE(language),))]
