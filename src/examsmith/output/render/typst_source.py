"""Writes a document as Typst source: calls to the functions of paper.typ, with all text quoted or escaped."""

from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import assert_never

from examsmith.figures.lettering import FONT_SIZE, SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Face
from examsmith.figures.svg import UNITS, PlacedText, lettering_apart
from examsmith.output import document as doc
from examsmith.output import mathematics as maths
from examsmith.output.render import images, layout
from examsmith.output.render.heights import SHORTEST_PAGE_MM, height_mm
from examsmith.output.render.page_codes import box_link

STYLE_FILE = Path(__file__).with_name("paper.typ")
SURELY_FITS_EM = 34  # a part of a formula no wider than this is not measured

_ONE_LINE_EM = 44
_PAPER_SIZES = {"A4": "a4", "letter": "us-letter"}
_SPACE_ABOVE_PT: dict[type, int] = {doc.Heading: 20, doc.Table: 18, doc.WorkedStep: 13}
_FACES = {
    Face.UPRIGHT: "{}",
    Face.ITALIC: "italic({})",
    Face.SUBSCRIPT: f"text({SUBSCRIPT_SIZE}em,baseline:{SUBSCRIPT_DROP / SUBSCRIPT_SIZE:.5f}em,{{}})",
}
_BRACKETS = frozenset("()[]")


def typst_source(document: doc.Document) -> bytes:
    """Return the source of the two opening pages and the body. It holds the pictures, and imports only STYLE_FILE."""
    blocks = ("pagebreak(weak:true)" if isinstance(each, doc.PageBreak) else _block(each) for each in document.blocks)
    opening = f"opening-pages({_string(document.owner)},{_string(document.code)},{_flag(document.identity)})"
    return _main(document, _joined([opening, _evaluated("\n".join(blocks) or "page(none)")]))


def footers_source(document: doc.Document, pages: int) -> bytes:
    """Return the source of so many pages, which hold only the document's footers."""
    return _main(document, f"footers({_string(document.title)},{pages},{_flag(document.identity)})")


def _main(document: doc.Document, body: str) -> bytes:
    texts = map(_string, (document.title, document.language, _PAPER_SIZES[document.paper_size]))
    arguments = (*texts, _flag(document.identity), _flag(document.compact), body)
    return f'#import "/{STYLE_FILE.name}": *\n#paper({",".join(arguments)})\n'.encode()


def _flag(value: object) -> str:
    return "true" if value else "false"


def _quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


@lru_cache(maxsize=4096)
def _string(text: str) -> str:
    return _quoted(layout.printable(text))


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}," for item in items) + ")"


def _joined(pieces: list[str]) -> str:
    return pieces[0] if len(pieces) == 1 else "{" + ";".join(pieces) + "}" if pieces else '""'


def _evaluated(source: str) -> str:
    """Hand a source over as a string. Typst evaluates a string once, however many students share it."""
    return f"evaluated({_quoted(source)})"


def _blocks(blocks: Iterable[doc.Block]) -> str:
    return _joined([_block(block) for block in blocks])


def _block(block: doc.Block) -> str:
    match block:
        case doc.Paragraph(content, small):
            return f"{'small' if small else 'par'}({_line(content)})"
        case doc.Listing(lines):
            return "listing" + _array(_string(layout.with_fixed_spaces(line)) for line in lines)
        case doc.Formula(parts):
            return _formula(parts)
        case doc.WorkedStep(label, blocks, name, aside, lead):
            step = f"step({_string(name)},{_line(label)},{_string(aside)},{_blocks(blocks)})"
            return _kept(_joined([*map(_block, lead), step]), block)
        case doc.AnswerBox():
            return _recurring_box(block)
        case doc.AnswerGrid(boxes):
            return "answer-grid" + _array(map(_sheet_cell, boxes))
        case doc.Heading(content, level, aside):
            return f"title({level:d},{_line(content)},{_string(aside)})"
        case doc.Together(blocks):
            return _kept(_blocks(blocks), block)
        case doc.Figure():
            return f"illustration({_picture(block, images.size_mm(block))})"
        case doc.Table():
            return _table(block)
        case doc.ItemList(items, numbered, start):
            return (f"numbers({start:d}," if numbered else "bullets(") + ",".join(map(_blocks, items)) + ")"
        case doc.Panel(blocks, tone):
            return f"panel({_string(tone)},{_blocks(blocks)})"
        case doc.Masthead(title, lines, facts, logo, group):
            emblem = f"picture({_picture(logo, images.size_mm(logo, images.LOGO_MM))})" if logo else "none"
            pairs = _array(_array(map(_string, fact)) for fact in facts)
            badge = _array(map(_string, group or ()))
            return f"masthead({_string(title)},{_array(map(_string, lines))},{pairs},{emblem},{badge})"
        case doc.PageBreak():
            return "colbreak(weak:true)"  # Typst allows no page break inside a block
    assert_never(block)


def _kept(source: str, block: doc.Block) -> str:
    """Keeps a block on one page. Measuring it more than doubles the work, so only a very tall one is measured."""
    function = "together" if height_mm(block) <= SHORTEST_PAGE_MM else "together-if-it-fits"
    while isinstance(block, doc.Together) and block.blocks:
        block = block.blocks[0]
    above = _SPACE_ABOVE_PT.get(type(block), 10)
    return f"{function}({above}pt,{source})"


def _picture(figure: doc.Figure, size: tuple[float, float]) -> str:
    width, height = size
    lettering = "none"
    if figure.kind == "svg":
        svg = images.svg_text(figure)
        if apart := lettering_apart(svg):
            svg, (left, top, wide, _high), texts = apart
            svg = svg.replace('"', "'")  # a string without escapes is read faster
            unit = width / wide
            labels = "".join(f"{_label(text)}," for text in texts)
            lettering = f"lettering({unit:.6f}mm,{left},{top},{FONT_SIZE * UNITS},({labels}))"
    else:  # wrapped in an SVG, so that the source needs no file beside it
        box = f'width="{width}" height="{height}"'
        svg = f'<svg xmlns="http://www.w3.org/2000/svg" {box}><image {box} href="{images.data_uri(figure)}"/></svg>'
    return f"{_quoted(svg)},{width}mm,{height}mm,{_string(figure.description)},{lettering}"


@lru_cache(maxsize=4096)
def _label(text: PlacedText) -> str:
    x, y, turn, spans = text
    words = [_FACES[face].format(_string(letters)) for face, letters in spans]
    return f"({x},{y},{turn}deg,{_joined(words)})"


def _formula(parts: tuple[maths.Math, ...]) -> str:
    widths = list(map(layout.width_em, parts))
    if len(parts) > 1 and sum(widths) <= _ONE_LINE_EM:
        # Only the opening parts recur in other keys, so a box for the others would be work for nothing.
        split = min(2, len(parts) - 1)
        return f"short-formula({_formula_part(maths.Run(parts[:split]))},$display({_math(maths.Run(parts[split:]))})$)"
    if max(widths, default=0) <= SURELY_FITS_EM:
        return "formula" + _array(map(_formula_part, parts))
    return f"long-formula(room=>{_array(f'long-part(room,{_formula_part(part)})' for part in parts)})"


def _formula_part(math: maths.Math) -> str:
    return f"box($display({_math(math)})$)"


@lru_cache(maxsize=256)
def _recurring_box(box: doc.AnswerBox) -> str:
    return _evaluated(_answer_box(box))


def _answer_box(box: doc.AnswerBox) -> str:
    # Typst lets a fraction hang into the space between the lines, where the note stands.
    is_tall = any(isinstance(part, maths.Math) and layout.is_tall(part) for part in box.label)
    label = f"labelled({_string(box.name)},{_line(box.label)},{_string(box.note)}{',tall:true' * is_tall})"
    if box.options:
        if layout.options_are_stacked(box):
            return _kept(f"options-below({label},{_options(box)})", box)
        return f"options-beside({label},{_options(box)})"
    if box.space_mm:
        figures = "".join(f",picture({_picture(figure, images.size_mm(figure))})" for figure in box.draw_on)
        return f"sketch({label},{min(box.space_mm, images.TALLEST_MM):.1f}mm,{_address(box)}{figures})"
    width = ",width:76mm" if box.is_wide else ""
    return f"value-box({label},{_symbol_equals(box)},{_string(box.unit)},{_address(box)}{width})"


def _sheet_cell(box: doc.AnswerBox) -> str:
    if box.options:
        return f"sheet-cell({_string(box.name)},none,sheet-options({_options(box)}),none)"
    field = f"frame({_address(box)},42mm,8.5mm)"
    return f"sheet-cell({_string(box.name)},{_symbol_equals(box)},{field},{_string(box.unit)})"


def _options(box: doc.AnswerBox) -> str:
    return ",".join(
        f"option({_string(layout.option_key(typed, says))},{_line(says)},{_address(box, index)})"
        for index, (typed, says) in enumerate(box.options)
    )


def _address(box: doc.AnswerBox, option: int | None = None) -> str:
    return _string(box_link(box.name, option))


@lru_cache(maxsize=64)
def _table(table: doc.Table) -> str:
    columns = layout.column_count(table)
    header = _array(map(_line, layout.padded(table.header, columns) if table.header else ()))
    panels = []
    for indexes in layout.table_panels(table):
        cells = _array(_line(cell) for index in indexes for cell in layout.padded(table.rows[index], columns))
        marked = next((row for row, index in enumerate(indexes, bool(table.header)) if index == table.marked), "none")
        panels.append(f"rules({columns},{header},{marked},{cells})")
    caption, note = (_line(line) if line else "none" for line in (table.caption, table.note))
    return _evaluated(_kept(f"tabular({layout.table_text_pt(table)}pt,{caption},{note},{','.join(panels)})", table))


def _line(line: doc.Line) -> str:
    pieces: list[str] = []
    for inline in line:
        for piece in _words(inline) if isinstance(inline, str) else (_inline(inline),):
            if piece[0] == '"' and pieces and pieces[-1][0] == '"':
                pieces[-1] = pieces[-1][:-1] + piece[1:]  # one string costs Typst less than two
            else:
                pieces.append(piece)
    return _joined(pieces)


def _inline(inline: doc.Styled | doc.LineBreak | doc.Figure | maths.Math) -> str:
    match inline:
        case maths.Letters() | maths.Scripts():
            return _symbol(inline)
        case doc.Styled(content, style):
            return {"strong": "bold", "emphasis": "italic", "code": "typed"}[style] + f"({_line(content)})"
        case doc.LineBreak():
            return "linebreak()"
        case doc.Figure():
            return f"box(baseline:50%-0.3em,picture({_picture(inline, images.size_mm(inline))}))"
    source = _math(inline)
    if "matrix(" not in source:
        return f"${source}$"
    # In a line, Typst would set a matrix small, and let it reach into the lines above and below.
    sized = f"display({source})" if layout.width_em(inline) <= _ONE_LINE_EM else source
    return f"tall(${sized}$)"


@lru_cache(maxsize=4096)
def _symbol(math: maths.Math) -> str:
    """Return a symbol in a box, whose layout is reused even where the numbers of its paragraph differ."""
    return _evaluated(f"box(${_math(math)}$)")


@lru_cache(maxsize=4096)
def _words(text: str) -> tuple[str, ...]:
    pieces = enumerate(layout.words_with_units(text))
    return tuple(f"box({_string(piece)})" if index % 2 else _string(piece) for index, piece in pieces if piece)


def _symbol_equals(box: doc.AnswerBox) -> str:
    return "none" if box.symbol is None else f"${_math(box.symbol)}{_signs('=')}$"


def _math(math: maths.Math) -> str:
    """Return source for Typst's mathematics mode, without spaces, which it would print."""
    match math:
        case maths.Upright():
            return _upright(math.text)
        case maths.Operator():
            return _operator(math.text)
        case maths.Letters():
            return _signs(math.text)
        case maths.Run():
            return "".join(map(_math, math.parts)) or _signs("")
        case maths.Scripts():
            below = f",b:{_math(math.sub)}" if math.sub else ""
            above = f",t:{_math(math.sup)}" if math.sup else ""
            return f"attach({_math(math.base)}{below}{above})"
        case maths.Fraction():
            return f"frac({_math(math.above)},{_math(math.below)})"
        case maths.Fenced(body, opening, closing):
            return f"fenced({_string(opening[:1])},{_math(body)},{_string(closing[:1])})"
        case maths.Radical(body, degree):
            return f"root({_math(degree)},{_math(body)})" if degree else f"sqrt({_math(body)})"
        case maths.Accented(body, accent):
            return f"accented({_math(body)},{_string(accent[:1] or '¯')})"
        case maths.Grid(rows):
            return f"matrix({''.join(','.join(map(_math, row)) + ';' for row in rows)})"
    assert_never(math)


@lru_cache(maxsize=1024)
def _signs(text: str) -> str:
    """Return letters or signs of the mathematics font. After a backslash, a character is only itself."""
    return f"\\{text}" if len(text) == 1 and text.isprintable() and text != " " else f"signs({_string(text)})"


@lru_cache(maxsize=4096)
def _upright(text: str) -> str:
    return _signs(text) if text in _BRACKETS else f"upright({_string(text)})"


@lru_cache(maxsize=256)
def _operator(text: str) -> str:
    if len(text) != 1 or text.isalpha():
        return f"op(upright({_string(text)}))"
    return _signs(text.replace("·", "⋅"))
