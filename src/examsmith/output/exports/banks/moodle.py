"""Moodle XML: a category for each question, with a cloze question for each variant."""

import math
import re
from base64 import b64encode
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from html import escape
from itertools import count
from xml.etree.ElementTree import Element
from xml.sax.saxutils import unescape

from examsmith.generator.exam import Exam
from examsmith.generator.paper import AnswerSlot, PaperQuestion, letters
from examsmith.grading.kinds.base import PlatformField
from examsmith.language import format_points
from examsmith.output.document import Line, Paragraph
from examsmith.output.documents.statements import statement_blocks, text_line
from examsmith.output.documents.tables import table_block, tables_of
from examsmith.output.exports.banks.credits import (
    Interval,
    accepted_texts,
    field_of,
    intervals,
    is_case_sensitive,
    is_typed,
    menu,
    ticks,
)
from examsmith.output.exports.banks.platform_html import (
    Page,
    child,
    how_to_type,
    solution,
    titled_statement,
    xml_bytes,
)
from examsmith.output.exports.banks.pools import (
    Package,
    Pool,
    markable_answers,
    question_name,
    unsupported_notices,
)
from examsmith.output.exports.banks.scales import Resolution, Scale, rescaling_notice, scale_for
from examsmith.output.plain_text import plain_line, without_mathematics
from examsmith.problem_templates.text.printing import rounded_result
from examsmith.translation import Phrase, _, interface_language

PLATFORM = "Moodle"
RESOLUTION = Resolution(PLATFORM, 13)  # it widens every tolerance by 1e-14
MOST_WEIGHT = 10_000  # the sum of a question's weights
NAME_LENGTH = 200

_FILES = "@@PLUGINFILE@@"
_DECIMAL_POINT = Phrase("Use a decimal point.")
_OPENS_A_GAP = re.compile(r"\{(?=\d*:|#)")


def moodle_bank(exam: Exam, pools: Sequence[Pool]) -> Package:
    """Return the XML file that Moodle imports."""
    quiz = Element("quiz")
    notices = list(unsupported_notices(exam, pools, PLATFORM))
    marks = []
    for pool in (each.markable for each in pools if each.markable.variants):
        titles = (plain_line(text_line(problem.title, exam.language)) for problem in pool.by_problem)
        path = ("$course$", "top", _name(exam.title), _name(f"Q{pool.number:02} {', '.join(dict.fromkeys(titles))}"))
        category = child(child(quiz, "question", type="category"), "category")
        child(category, "text", "/".join(path))
        numbers: dict[str, Iterator[int]] = defaultdict(lambda: count(1))  # the cases of one problem share them
        for questions in pool.by_problem.values():
            scales = {}
            for answers in zip(*map(markable_answers, questions), strict=True):
                scale = scales[answers[0].name] = scale_for(answers, RESOLUTION)
                if scale.power:
                    notices.append(rescaling_notice(question_name(questions[0]), answers[0], scale, PLATFORM))
            for question in questions:
                number = next(numbers[question.variant.problem.id])
                name = f"Q{pool.number:02} {question.variant.problem.id} {number:0{len(str(len(questions)))}}"
                _add_cloze(quiz, name, question, scales, exam)
        points = max(sum(slot.points for slot in markable_answers(question)) for question in pool.variants)
        marks.append(f"Q{pool.number:02}: {format_points(points, interface_language())}")
    if exam.marking.slip_credit:
        notices.append(_("Credit for slips is carried, except for a calculator in the wrong angle mode."))
    notices.append(
        _("In the quiz, add one random question from each category, with these marks: {names}.", names="; ".join(marks))
    )
    return Package(_with_cdata(xml_bytes(quiz)), tuple(notices))


def _with_cdata(xml: bytes) -> bytes:
    """Put each text into CDATA, as Moodle does. Its parser drops a space between an entity and a non-ASCII letter."""

    def wrapped(found: re.Match[str]) -> str:
        text = unescape(found[1]).replace("]]>", "]]]]><![CDATA[>")
        return f"<text><![CDATA[{text}]]></text>"

    return re.sub(r"<text>([^<]*)</text>", wrapped, xml.decode()).encode()


def _name(text: str) -> str:
    """Make a safe name: Moodle cuts a category's path at slashes, and strips tags."""
    return plain_line((text,)).translate(str.maketrans("/<>", "∕‹›"))[:NAME_LENGTH] or "-"


def _add_cloze(quiz: Element, name: str, question: PaperQuestion, scales: Mapping[str, Scale], exam: Exam) -> None:
    answers = markable_answers(question)
    language = exam.language
    names = {slot.name: f"{letters(index)})" for index, slot in enumerate(answers)}
    text = Page(_FILES)
    feedback = Page(_FILES)
    parts = [_no_gaps(text.blocks(titled_statement(question, language)))]
    weight_of = dict(zip(names, weights(answers), strict=True))
    for slot in question.answers:
        if slot.step.text:  # also that of a step which is left out, since later ones may need it
            parts.append(_no_gaps(text.blocks(statement_blocks(slot.step.text, slot.variant, language))))
        if slot.name in names:
            parts.append(_part(text, names[slot.name], slot, weight_of[slot.name], scales[slot.name], exam))
    if any(is_typed(slot) for slot in answers):
        parts.append(
            text.blocks([Paragraph((f"{how_to_type(question, language)} {_DECIMAL_POINT(language)}",), small=True)])
        )
    tables = tables_of([question.variant.problem]).items()
    parts.append(_no_gaps(text.blocks(table_block(table, language, pictures) for table, pictures in tables)))
    element = child(quiz, "question", type="cloze")
    child(child(element, "name"), "text", _name(name))
    _add_html(element, "questiontext", "\n".join(parts), text)
    _add_html(element, "generalfeedback", feedback.blocks(solution(question, language, names)), feedback)
    child(element, "hidden", "0")


def _add_html(question: Element, tag: str, html: str, page: Page) -> None:
    element = child(question, tag, format="html")
    child(element, "text", html)
    for name, data in page.files.items():
        child(element, "file", b64encode(data).decode(), name=name, path="/", encoding="base64")


def weights(answers: Sequence[AnswerSlot]) -> list[int]:
    """Return the points themselves if they are whole, or else the least whole numbers in their proportion."""
    points = [Fraction(slot.points).limit_denominator(10**6) for slot in answers]
    if not all(points) or any(point.denominator > 1 for point in points) or sum(points) > MOST_WEIGHT:
        points = [Fraction(str(slot.step.points)) for slot in answers]
        unit = Fraction(math.gcd(*(p.numerator for p in points)), math.lcm(*(p.denominator for p in points)))
        points = [point / max(unit, sum(points, Fraction()) / MOST_WEIGHT) for point in points]
    return [max(1, round(point)) for point in points]


def _part(page: Page, name: str, slot: AnswerSlot, weight: int, scale: Scale, exam: Exam) -> str:
    """Return an answer's label and its gap."""
    box = scale.box(slot, exam.language)
    label = _no_gaps(f"<strong>{name}</strong> {page.label(box)}")
    if is_typed(slot):
        gap = f"{{{weight}:NUMERICAL:{'~'.join(_numbers(page, slot, scale, exam))}}}"
        field = f"{_no_gaps(page.symbol(box))} {gap} {page.line((box.unit,))}"
    elif field_of(slot) is PlatformField.TICKS:
        options = [
            f"%{100 * each.share:.5f}%{_in_gap(page.line(each.text))}{_feedback(page, each.feedback)}"
            for each in ticks(slot, exam.language)
        ]
        field = f"{{{weight}:MULTIRESPONSE:{'~'.join(options)}}}"
    elif field_of(slot) is PlatformField.TEXT:
        # To Moodle, a bare asterisk stands for any letters.
        spellings = (escape(each, quote=False).replace("*", r"\*") for each in accepted_texts(slot, exam.language))
        kind = "SHORTANSWER_C" if is_case_sensitive(slot) else "SHORTANSWER"
        field = f"{{{weight}:{kind}:{'~'.join(f'={_escaped_for_gap(each)}' for each in spellings)}}}"
    else:
        # A menu cannot show mathematics, which the options of a choice may hold.
        is_choice = any(text for _letter, text in box.options)
        options = []
        for option in menu(slot, exam.marking, exam.language):
            text = page.line(option.text if is_choice else without_mathematics(option.text))
            options.append(_alternative(page, option.share, _in_gap(text), option.feedback))
        kind = "MULTICHOICE_V" if is_choice else "MULTICHOICE"
        field = f"{{{weight}:{kind}:{'~'.join(options)}}}"
    return f'<div style="margin:0.8em 0">{label}<div style="margin:0.3em 0 0 1.5em">{field}</div></div>'


def _numbers(page: Page, slot: AnswerSlot, scale: Scale, exam: Exam) -> Iterator[str]:
    found = intervals(slot, exam.marking, exam.language)
    for interval in map(scale.applied, (*_as_printed(slot, found[0]), *found)):
        number = f"{_number(interval.centre)}:{_number(interval.margin)}"
        yield _alternative(page, interval.share, number, interval.feedback)


def _as_printed(slot: AnswerSlot, key: Interval) -> list[Interval]:
    """Return an interval round the rounded key, inside the true one. Moodle shows the first right answer."""
    rounded = rounded_result(slot.step, float(key.centre))
    margin = key.margin - abs(rounded - key.centre)
    return [replace(key, centre=rounded, margin=margin)] if rounded != key.centre and margin >= 0 else []


def _number(number: Decimal) -> str:
    return f"{number.normalize():f}" if -9 < number.adjusted() < 15 or not number else f"{number.normalize():e}"


def _alternative(page: Page, share: float, answer: str, feedback: Line) -> str:
    fraction = "=" if share >= 1 else f"%{Decimal(f'{100 * share:.5f}').normalize():f}%"
    return fraction + answer + _feedback(page, feedback)


def _feedback(page: Page, feedback: Line) -> str:
    # A hint is shown in a pop-up, which MathJax does not typeset.
    return f"#{_in_gap(page.line(without_mathematics(feedback)))}" if feedback else ""


def _no_gaps(html: str) -> str:
    """Escape each brace that Moodle would take for the start of a gap."""
    return _OPENS_A_GAP.sub("&#123;", html)


def _in_gap(html: str) -> str:
    """Escape text for a gap. The importer decodes entities once, undoes \\} and \\#, and has no escape for a tilde."""
    html = re.sub(r"\\$", "&#92;", _no_gaps(html).replace("~", "&#126;"))
    return _escaped_for_gap(html.replace("&", "&amp;"))


def _escaped_for_gap(html: str) -> str:
    return html.replace("}", r"\}").replace("#", r"\#").replace("~", "&#126;")
