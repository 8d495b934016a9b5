"""What a student is told of a mark: its kind, where an error began, and what to try next."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from markupsafe import Markup

from examsmith.grading.kinds import kind_of
from examsmith.grading.outcomes import Mark, Outcome
from examsmith.output.document import Line
from examsmith.output.documents.feedback import reason_line
from examsmith.output.documents.questions import step_label
from examsmith.output.render.html import html_line
from examsmith.translation import Phrase
from examsmith.web.practice.help_levels import leading_steps, sources_line
from examsmith.web.wrapping_math import wrapping_mathml

_NEAR = 0.1
_FAR = 10
_ANSWER_NAME = re.compile(r"Q\d+[a-z]+")

_ON_THE_WAY = Phrase("This is the value of a step on the way, so go on from it: ")
_CLOSE = Phrase("You are close. Keep four digits in the steps between, and check each number that you put in.")
_SIGN = Phrase("Check the sign and the direction of each term.")
_TOO_LARGE = Phrase("Your value is too large in size.")
_TOO_SMALL = Phrase("Your value is too small in size.")
_UNITS = Phrase("It is more than ten times off, so check the units and the powers.")

Tone = Literal["right", "follows", "partly", "wrong", "unread"]


@dataclass(frozen=True)
class Verdict:
    """`causes` names the earlier answers in which the error began."""

    mark: Mark
    tone: Tone
    reason: Markup
    advice: Markup
    causes: tuple[str, ...]


def verdicts(marks: Mapping[str, Mark], language: str) -> dict[str, Verdict]:
    """Return a verdict on each answer that was given. `marks` are by the answer's name."""
    found: dict[str, Verdict] = {}
    for name, mark in sorted(marks.items(), key=lambda pair: _place_in_solution(pair[1])):
        if mark.outcome in (Outcome.BLANK, Outcome.MANUAL):
            continue
        causes = () if mark.outcome is Outcome.CORRECT else _causes(mark, found)
        tone = _tone(mark, causes)
        advice = _advice(mark, causes, language) if tone == "wrong" and not (mark.diagnosis or mark.follows) else ()
        reason = html_line(reason_line(mark), math=wrapping_mathml)
        found[name] = Verdict(mark, tone, reason, Markup(" ").join(map(html_line, advice)), causes)
    return found


def _place_in_solution(mark: Mark) -> int:
    return list(mark.slot.variant.problem.steps).index(mark.slot.step.name)


def _causes(mark: Mark, earlier: Mapping[str, Verdict]) -> tuple[str, ...]:
    """Return the wrong answers that a mark's reason names, or else that its step rests on, each traced to its start."""
    slot = mark.slot
    sources = [earlier[name] for name in _ANSWER_NAME.findall(mark.reason) if name in earlier]
    if not sources and mark.outcome is Outcome.WRONG:
        ancestors = slot.variant.problem.ancestors[slot.step.name]
        sources = [each for each in earlier.values() if each.mark.slot.step.name in ancestors]
    wrong = (each for each in sources if each.tone not in ("right", "unread"))
    starts = (each.causes if each.tone == "follows" else (each.mark.slot.name,) for each in wrong)
    return tuple(dict.fromkeys(name for names in starts for name in names))


def _tone(mark: Mark, causes: tuple[str, ...]) -> Tone:
    if mark.outcome is Outcome.UNREADABLE:
        return "unread"
    if mark.follows and causes and (mark.points or not mark.withheld):
        return "follows"
    if mark.outcome in (Outcome.CORRECT, Outcome.FOLLOW_THROUGH):
        return "right"
    return "partly" if mark.points else "wrong"


def _advice(mark: Mark, causes: tuple[str, ...], language: str) -> Iterator[Line]:
    """Yield sentences on a wrong answer that the grader cannot explain. None of them gives the value."""
    step = mark.slot.step
    variant = mark.slot.variant
    if step.is_measured and isinstance(mark.value, float) and not (causes or step.condition):
        for before in leading_steps(variant, step):
            is_alike = before.is_measured and before.unit.dimension == step.unit.dimension
            if is_alike and kind_of(step).matches(mark.value, variant.values[before.name]):
                yield _ON_THE_WAY(language), *step_label(variant, before, language), "."
                return
        key = variant.values[step.name] / step.unit.factor
        yield from ((phrase(language),) for phrase in _comparison(mark.value, key))
    if sources := sources_line(variant, step, language):
        yield sources


def _comparison(value: float, key: float) -> Iterator[Phrase]:
    if not (value and key):
        return
    ratio = value / key
    if ratio < 0:
        yield _SIGN
    elif abs(ratio - 1) <= _NEAR:
        yield _CLOSE
    else:
        yield _TOO_LARGE if ratio > 1 else _TOO_SMALL
        if not 1 / _FAR <= ratio <= _FAR:
            yield _UNITS
