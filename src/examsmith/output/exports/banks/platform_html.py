"""The paper's own blocks as HTML for a platform: no stylesheet, mathematics as TeX, figures as files."""

import hashlib
import re
from collections.abc import Iterable
from dataclasses import replace
from html import escape
from xml.etree import ElementTree

from markupsafe import Markup

from examsmith.generator.paper import PaperQuestion
from examsmith.output import document as doc
from examsmith.output.documents.pictures import picture_blocks
from examsmith.output.documents.questions import problem_blocks
from examsmith.output.documents.solutions import approach_blocks, conclusion_blocks, worked_steps
from examsmith.output.documents.statements import text_line
from examsmith.output.exports.banks.pictures import picture_file, screen_width
from examsmith.output.mathematics import Math, Operator, Run
from examsmith.output.render.html import HtmlWriter, tex
from examsmith.output.render.layout import printable
from examsmith.problem_templates.pictures.figure import names_shown
from examsmith.translation import Phrase

_BARE_NUMBERS = Phrase(
    "Type a number alone, in the unit shown, with no grouping marks and at least three significant digits."
)
_PRECISE_NUMBERS = Phrase(
    "Type a number alone, in the unit shown, with no grouping marks and as many digits as its tolerance needs."
)

_WORD_JOINER = "\u2060"
# Inside \( \[ $$ and @@, which MathJax and Moodle would act on.
_INSIDE_A_DELIMITER = re.compile(r"(?<=\\)(?=[()\[\]a-z$])|(?<=\$)(?=\$)|(?<=@)(?=@)")
# The texts that Moodle's default filter turns into a picture.
_EMOTICONS = (
    *(":-)", ":)", ":-D", ";-)", ":-/", "V-.", ":-P", ":-p", "B-)", "^-)", "8-)", ":o)", ":-(", ":(", "8-.", ":-I"),
    *(":-X", "8-o", "P-|", "8-[", "(grr)", "xx-P", "|-.", "}-]", "(h)", "(heart)", "(y)", "(n)", "(martin)", "( )"),
)
_INSIDE_AN_EMOTICON = re.compile(
    "|".join(f"(?<={re.escape(text[:-1])})(?={re.escape(text[-1])})" for text in _EMOTICONS)
)
_CLASSED = re.compile(r'<(\w+) class="([\w -]+)"(?: style="[^"]*")?>')
_SMALL = "font-size:0.875em"
_STYLES = {
    "small": _SMALL,
    "table-note": f"{_SMALL};clear:both",
    "caption": "font-weight:bold;margin:1em 0 0.3em",
    "formula": "margin:0.4em 0 0.4em 1.5em;overflow-x:auto;overflow-y:hidden",
    "figure": "margin:0.8em 0;text-align:center",
    "step": "margin:0.8em 0",
    "name": "font-weight:bold",
    "aside": f"float:right;{_SMALL}",
    "marked": "font-weight:bold",
    "table-panels": "overflow-x:auto",
    "table-panels several": "display:flex;flex-wrap:wrap;align-items:flex-start;overflow-x:auto",
}
# The classes are those of Moodle's themes, which ignore the attributes.
_TABLE = (
    '<table class="table table-bordered table-sm" border="1" cellpadding="4"'
    ' style="width:auto;margin:0 1em 0.5em 0;border-collapse:collapse;text-align:center;font-size:0.8em">'
)


class _Writer(HtmlWriter):
    def line(self, line: doc.Line) -> Markup:
        return super().line(tuple(inert(part) if isinstance(part, str) else part for part in line))


def inert(text: str) -> str:
    """Keep MathJax and Moodle's filters from acting on the text, by a character that does not show."""
    return _INSIDE_AN_EMOTICON.sub(_WORD_JOINER, _INSIDE_A_DELIMITER.sub(_WORD_JOINER, text))


def _tex(math: Math, display: bool = False) -> Markup:
    """Return TeX in which no emoticon is found. TeX ignores the spaces that break them up."""
    return Markup(_INSIDE_AN_EMOTICON.sub(" ", tex(math, display)))


class Page:
    """Writes HTML, and gathers in `files` the figures that it refers to under `folder`."""

    def __init__(self, folder: str) -> None:
        self.files: dict[str, bytes] = {}
        self._folder = folder
        self._writer = _Writer(_tex, self._figure)

    def line(self, line: doc.Line) -> str:
        return str(self._writer.line(line))

    def blocks(self, blocks: Iterable[doc.Block]) -> str:
        return _CLASSED.sub(_styled, str(self._writer.blocks(blocks))).replace("<table>", _TABLE)

    def label(self, box: doc.AnswerBox) -> str:
        return f'{self.line(box.label)} <span style="{_SMALL}">({self.line((box.note,))})</span>'

    def symbol(self, box: doc.AnswerBox) -> str:
        return self.line((Run((box.symbol, Operator("="))),)) if box.symbol else ""

    def _figure(self, figure: doc.Figure) -> Markup:
        data, extension = picture_file(figure)
        name = f"figure-{hashlib.sha256(data).hexdigest()[:16]}.{extension}"
        self.files[name] = data
        return Markup(
            f'<img src="{self._folder}/{name}" alt="{escape(inert(printable(figure.description)))}"'
            f' width="{screen_width(figure)}" style="max-width:100%;height:auto">'
        )


def _styled(found: re.Match[str]) -> str:
    style = _STYLES.get(found[2])
    return f'<{found[1]} style="{style}">' if style else f"<{found[1]}>"


def titled_statement(question: PaperQuestion, language: str) -> tuple[doc.Block, ...]:
    """Return the title and the statement, with each figure to draw on that shows a given of its own."""
    variant = question.variant
    title = doc.Paragraph((doc.Styled(text_line(variant.problem.title, language)),))
    stated = variant.problem.text.names | names_shown(variant.problem.figure)
    drawn_on = (slot.step.sketch.plot if slot.step.sketch else slot.step.draw_on for slot in question.answers)
    grids = {id(each): each for each in drawn_on if names_shown(each) - stated}.values()
    figures = (figure for grid in grids for figure in picture_blocks(grid, variant, language))
    return title, *problem_blocks(variant, language), *figures


def how_to_type(question: PaperQuestion, language: str) -> str:
    return (_PRECISE_NUMBERS if question.variant.problem.may_need_more_digits else _BARE_NUMBERS)(language)


def solution(question: PaperQuestion, language: str, names: dict[str, str]) -> list[doc.Block]:
    """Return the worked key as far as the last answer in `names`, which has each answer's name on the platform."""
    by_hand = {slot.name for slot in question.answers if slot.step.working is None}
    steps = worked_steps(question, language)
    last = max(index for index, step in enumerate(steps) if step.name in names)
    shown = [
        replace(step, name=names.get(step.name, ""), aside=step.aside if names.get(step.name) else "")
        for step in steps[: last + 1]
        if step.name not in by_hand
    ]
    is_whole = not any(step.name and step.name not in by_hand for step in steps[last + 1 :])
    conclusion = conclusion_blocks(question.variant, language) if is_whole else ()
    return [*approach_blocks(question.variant, language), *shown, *conclusion]


def child(parent: ElementTree.Element, tag: str, text: str | None = None, /, **attributes: str) -> ElementTree.Element:
    element = ElementTree.SubElement(parent, tag, attributes)
    element.text = text
    return element


def xml_bytes(root: ElementTree.Element) -> bytes:
    ElementTree.indent(root, " ")
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + ElementTree.tostring(root, "unicode").encode() + b"\n"
