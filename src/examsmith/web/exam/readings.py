"""Tells a student how an answer was read. Nothing here depends on the key."""

import logging
from dataclasses import dataclass

from examsmith.generator.exam import Exam
from examsmith.generator.paper import AnswerSlot
from examsmith.grading.kinds import kind_of
from examsmith.grading.marks import lacks_unit, read_answer
from examsmith.grading.outcomes import Outcome
from examsmith.translation import Phrase

_READ = Phrase("Read as {reading}")
_EITHER = Phrase("Ambiguous: this could be {readings}.")
_TWO_WAYS = Phrase("Ambiguous: this can be read in two ways.")
_OR = Phrase(" or ", context="between readings")
_NO_UNIT = Phrase("This exam asks you to write the unit.")
_UNIT_ASKED = Phrase("Write the unit after the number.")

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Echo:
    text: str = ""
    needs_attention: bool = False


def echo(slot: AnswerSlot, text: str, exam: Exam) -> Echo:
    """Return the line under an answer field. Options and written answers need none."""
    language = exam.language
    if not text or slot.step.is_manual or kind_of(slot.step).box(slot.variant, language).options:
        return Echo()
    try:
        reading = read_answer(slot, text, language)
    except Exception:  # the paper must open, and the save be acknowledged, whatever was typed
        _log.exception("Could not read the answer %r", text)
        return Echo()
    readings = dict.fromkeys(meaning.read_as for meaning in reading.meanings)
    if slot.step.require_units and reading.fault in (None, Outcome.WRONG):  # a reading would name the unit
        if not (reading.fault or reading.unit_typed):
            return Echo(_UNIT_ASKED(language), needs_attention=True)
        return Echo(_TWO_WAYS(language), needs_attention=True) if len(readings) > 1 else Echo()
    if reading.fault:
        return Echo(reading.reason, needs_attention=reading.fault is not Outcome.BLANK)
    if len(readings) > 1:
        return Echo(_EITHER(language, readings=_OR(language).join(readings)), needs_attention=True)
    read = _READ(language, reading=reading.read_as)
    if lacks_unit(slot, reading, exam.marking):
        return Echo(f"{read}. {_NO_UNIT(language)}", needs_attention=True)
    return Echo(read)
