"""The engine-neutral document. Every string in it is plain text; a renderer escapes it."""

from dataclasses import dataclass
from typing import Literal

from examsmith.output.mathematics import Math


@dataclass(frozen=True, slots=True)
class Styled:
    content: "Line"
    style: Literal["strong", "emphasis", "code"] = "strong"


@dataclass(frozen=True, slots=True)
class LineBreak:
    pass


@dataclass(frozen=True, slots=True)
class Figure:
    """A picture, shrunk to the page if need be. Without `width_mm` an SVG has its own size.

    `drawn_mm` is the own size of a picture that examsmith drew, whose data then need no checking. `sketch` tells
    a page's script, as JSON, which answers are drawn on it.
    """

    data: bytes
    kind: Literal["svg", "png", "jpeg"]
    description: str
    width_mm: float | None = None
    drawn_mm: tuple[float, float] | None = None
    sketch: str = ""


Inline = str | Styled | LineBreak | Figure | Math
Line = tuple[Inline, ...]


@dataclass(frozen=True, slots=True)
class Masthead:
    """The head of the first page: the institution and course in `lines`, the title, and a box of labelled facts.

    `group` is the word for a group and its letter, which is printed large.
    """

    title: str
    lines: tuple[str, ...] = ()
    facts: tuple[tuple[str, str], ...] = ()
    logo: Figure | None = None
    group: tuple[str, str] | None = None


@dataclass(frozen=True, slots=True)
class Heading:
    """Stays with what follows it. `aside`, such as the points, stands at the right."""

    content: Line
    level: Literal[1, 2] = 1
    aside: str = ""


@dataclass(frozen=True, slots=True)
class Paragraph:
    content: Line
    small: bool = False


@dataclass(frozen=True, slots=True)
class Listing:
    """Lines of code, with their indentation."""

    lines: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class ItemList:
    items: tuple[tuple["Block", ...], ...]
    numbered: bool = False
    start: int = 1


@dataclass(frozen=True, slots=True)
class Formula:
    """Displayed mathematics. Its parts share a line while they fit, and shrink if one is wider than the page."""

    parts: tuple[Math, ...]


@dataclass(frozen=True, slots=True)
class Table:
    """`marked` is the index of a row to highlight. A long, narrow table may be set in `panels` side by side."""

    header: tuple[Line, ...]
    rows: tuple[tuple[Line, ...], ...]
    caption: Line = ()
    note: Line = ()
    marked: int | None = None
    panels: int = 1


@dataclass(frozen=True, slots=True)
class AnswerBox:
    """Where the answer `name` (Q1a) goes: its label and `note` at the left, then a box with `symbol =` and `unit`.

    `options` are (what to type, what it says) pairs, ticked instead of written; with `several`, any number of them.
    `space_mm` makes a full-width frame of that height for a sketch or an argument, with the figures to `draw_on` in it.
    """

    name: str
    label: Line
    note: str = ""
    symbol: Math | None = None
    unit: str = ""
    options: tuple[tuple[str, Line], ...] = ()
    space_mm: float = 0
    several: bool = False
    is_wide: bool = False  # for a long expression
    draw_on: tuple[Figure, ...] = ()


@dataclass(frozen=True, slots=True)
class AnswerGrid:
    """The boxes of an answer sheet, two to a row, with their names and without their labels."""

    boxes: tuple[AnswerBox, ...]


@dataclass(frozen=True, slots=True)
class WorkedStep:
    """One step of a solution, kept on one page. `name` is its answer (Q1a), if it was asked.

    `lead` is the text that stands before the label, as on the paper.
    """

    label: Line
    blocks: tuple["Block", ...]
    name: str = ""
    aside: str = ""
    lead: tuple["Block", ...] = ()


@dataclass(frozen=True, slots=True)
class Panel:
    """Blocks set off from the rest: instructions, or a verdict on an answer."""

    blocks: tuple["Block", ...]
    tone: Literal["plain", "good", "partial", "bad"] = "plain"


@dataclass(frozen=True, slots=True)
class Together:
    """Blocks that no page break parts, unless they are taller than a page."""

    blocks: tuple["Block", ...]


@dataclass(frozen=True, slots=True)
class PageBreak:
    """Starts a new page."""


Block = (
    Masthead
    | Heading
    | Paragraph
    | Listing
    | ItemList
    | Formula
    | Table
    | Figure
    | AnswerBox
    | AnswerGrid
    | WorkedStep
    | Panel
    | Together
    | PageBreak
)


@dataclass(frozen=True, slots=True)
class PaperIdentity:
    """The texts from which a paper's page codes are made. None of them depends on the key."""

    exam: str
    draw: str
    student: str


@dataclass(frozen=True, slots=True)
class Document:
    """Every page carries `owner` (name and number), `code` (the variant) and "page / pages".

    With an `identity`, every page of the PDF also carries the codes by which a scan of it is recognised.
    """

    title: str
    language: str
    blocks: tuple[Block, ...]
    owner: str = ""
    code: str = ""
    paper_size: Literal["A4", "letter"] = "A4"
    identity: PaperIdentity | None = None
    compact: bool = False
