"""What is asked of a box, and what was found in it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from examsmith.generator.paper import Paper
from examsmith.output.documents.questions import answer_box
from examsmith.translation import _

SURE = 0.7  # the least confidence with which a reading may be accepted unseen


class Doubt(StrEnum):
    """A reason for which a person must look at a box, whatever it reads as."""

    STRUCK = "struck"
    OUTSIDE = "outside"
    ALIGNMENT = "alignment"
    LAYOUT = "layout"
    COPIES = "copies"


@dataclass(frozen=True, slots=True)
class BoxForm:
    """How an answer is given on paper: by ticking `options`, in a frame for a sketch, or on one line."""

    is_number: bool = False
    is_sketch: bool = False
    options: tuple[str, ...] = ()
    has_figure: bool = False


@dataclass(frozen=True, slots=True)
class BoxReading:
    """`text` is empty where nothing is written, in a sketch, and without the recogniser."""

    has_ink: bool
    text: str = ""
    confidence: float = 0.0
    doubts: tuple[Doubt, ...] = ()

    @property
    def is_blank(self) -> bool:
        return not self.has_ink and not self.doubts

    @property
    def is_sure(self) -> bool:
        return bool(self.text) and self.confidence >= SURE and not self.doubts


class PageKind(StrEnum):
    PLACED = "placed"
    BLANK = "blank"
    UNREAD = "unread"
    OTHER_EXAM = "other-exam"
    OTHER_DRAW = "other-draw"
    SET_ASIDE = "set-aside"

    @property
    def label(self) -> str:
        """What the instructor is told of such a page."""
        return {
            PageKind.PLACED: _("in a paper"),
            PageKind.BLANK: _("a blank page"),
            PageKind.UNREAD: _("unread: no page code was found"),
            PageKind.OTHER_EXAM: _("from another exam"),
            PageKind.OTHER_DRAW: _("from another draw or class of this exam"),
            PageKind.SET_ASIDE: _("set aside"),
        }[self]


@dataclass(frozen=True, slots=True)
class ScannedPage:
    """What a scanned page is. A placed one is page `number` of a student's paper, or with 0 an extra sheet.

    `answer_pages` says on which page of that paper each answer is, so that missing pages can be named.
    """

    kind: PageKind
    student_id: str = ""
    paper_code: str = ""
    number: int = 0
    boxes: Mapping[str, BoxReading] = field(default_factory=dict)
    answer_pages: Mapping[str, int] = field(default_factory=dict)
    recognised: bool = False


def box_forms(paper: Paper, language: str) -> dict[str, BoxForm]:
    """Return how each answer of a paper is given."""
    forms = {}
    for slot in paper.answers:
        box = answer_box(slot, language)
        forms[slot.name] = BoxForm(
            is_number=slot.step.is_decimal,
            is_sketch=bool(box.space_mm) and not box.options,
            options=tuple(typed for typed, _says in box.options),
            has_figure=bool(box.draw_on),
        )
    return forms
