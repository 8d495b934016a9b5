"""Typesets a complex number, a vector, a matrix or data, in a statement and in a key."""

import re
from collections.abc import Callable, Iterable, Sequence

from examsmith.errors import InputError
from examsmith.output.document import Block, Inline, Table
from examsmith.output.documents.formulas import bracketed_math, name_math
from examsmith.output.markup import parse_line
from examsmith.output.mathematics import Fenced, Grid, Math, Run, Upright
from examsmith.problem_templates.text.array_printing import array_text, comma, entry_text, unit_suffix
from examsmith.problem_templates.text.printing import array_kind, printed_array, value_text
from examsmith.problem_templates.variant import Variant
from examsmith.solver.array_text import PrintedArray
from examsmith.solver.arrays import in_rows
from examsmith.solver.units import NO_UNIT, Unit, unit_text
from examsmith.translation import _

# More values than this do not fit side by side on a page.
MOST_COLUMNS = 12
_IN_A_LINE = 10
_INDEX = "$i$"
# Two invisible characters stand around a `.row` until the text is complete.
_ROW_START = "\u2063"
_ROW_END = "\u2064"
_BETWEEN_ROWS = re.compile(rf"{_ROW_END}\s*{_ROW_START}")
_TEXT_AFTER_A_ROW = re.compile(rf"{_ROW_END}(?: *(?=\S)(?!.*\| *$)| *\n(?=[^|\n]+$))", re.MULTILINE)
_BLANK_LINE = re.compile(r"\n[ \t]*\n")
_RULE = re.compile(r"\s*\|?(?:\s*:?-+:?\s*\|)+(?:\s*:?-+:?)?\s*")
_ROW_OF_VALUES = re.compile(r"\s*\|(?: [\ue000-\uf8ff]+ \|)+\s*")


def array_math(printed: PrintedArray, unit: Unit, language: str) -> Math:
    """Return an array as a factor in a formula: a vector is a column, and a complex number has its brackets."""
    cells = [Upright(entry_text(entry, language)) for entry in printed.entries]
    if len(printed.shape) == 1 and len(cells) > MOST_COLUMNS:
        return with_unit_math(_in_lines(cells, language), unit, language)
    if printed.shape:
        return with_unit_math(bracketed_math(cells, printed.shape, language), unit, language)
    text = array_text(printed, unit, language)
    return Upright(
        f"({text})" if not unit.text and not text.lstrip("j").replace(".", "").replace(",", "").isdigit() else text
    )


def _in_lines(cells: Sequence[Upright], language: str) -> Math:
    """Return a long list in several lines, since one line would be shrunk until nobody could read it."""
    parted = [*(cell.text + comma(language) for cell in cells[:-1]), cells[-1].text]
    return Fenced(Grid(tuple((Upright("".join(line).strip()),) for line in in_rows(parted, (_IN_A_LINE,)))))


def with_unit_math(math: Math, unit: Unit, language: str) -> Math:
    return Run((math, Upright(unit_suffix(unit, language)))) if unit.text else math


def array_inline(variant: Variant, name: str, language: str) -> Inline:
    """Return what `{{ name }}` prints. Only a matrix needs more than a line of text."""
    kind = array_kind(variant.problem, name)
    if kind and kind.shape[1:]:
        return array_math(printed_array(variant, name), variant.problem.part(name).unit, language)
    return value_text(variant, name, language)


def array_parts(
    variant: Variant, name: str, language: str, placeholder: Callable[[Inline], str]
) -> dict[str, Callable[[], str]]:
    """Return what may follow an array's name in a text. `table` and `row` are Markdown."""
    printed = printed_array(variant, name)
    unit = variant.problem.part(name).unit

    length = len(printed.entries)

    def row() -> str:
        heading = placeholder(name_math(variant.problem, name, language))
        heading += placeholder(f" ({unit_text(unit, language)})" if unit.text else "")
        cells = [heading, *(placeholder(entry_text(entry, language)) for entry in printed.entries)]
        return _ROW_START + _row(cells) + _ROW_END

    def table() -> str:
        return f"\n\n{_numbered_header(length)}\n{row()}"

    return {"table": table, "row": row, "number": lambda: placeholder(array_text(printed, NO_UNIT, language))}


def with_tables_widened(markdown: str) -> str:
    """Give each table a column for every value of its longest `.row`, which Markdown would otherwise cut off."""
    if "|" not in markdown:
        return markdown
    lines = _with_rows_on_own_lines(markdown).split("\n")
    rule = 0
    for index, line in enumerate(lines):
        if not line.strip() or _RULE.fullmatch(line):
            rule = index if line.strip() else 0
        elif rule and _ROW_OF_VALUES.fullmatch(line):
            is_numbered = lines[rule - 1].startswith(f"| {_INDEX} |")
            for column in range(lines[rule].strip().strip("|").count("|") + 1, line.count("|") - 1):
                if column > MOST_COLUMNS and not is_numbered:
                    raise InputError(_("this row is longer than its table"), _("Give each list a `.table` of its own."))
                for place, cell in ((rule - 1, column if is_numbered else ""), (rule, "--:")):
                    lines[place] = f"{lines[place].rstrip().removesuffix('|')}| {cell} |"
    return "\n".join(lines)


def _with_rows_on_own_lines(markdown: str) -> str:
    """Set each `.row` right below the row before it, and end the table before a sentence. Markdown would drop both."""
    markdown = _TEXT_AFTER_A_ROW.sub("\n\n", _BETWEEN_ROWS.sub("\n", markdown))
    first, *rows = markdown.replace(_ROW_END, "").split(_ROW_START)
    for row in rows:
        paragraph = _BLANK_LINE.split(first)[-1]
        if not any(map(_RULE.fullmatch, paragraph.split("\n"))):  # no table is open, so the row starts one
            first += f"\n\n{_numbered_header(1)}\n"
        first += row
    return first


def _numbered_header(length: int) -> str:
    return f"{_row([_INDEX, *map(str, range(1, length + 1))])}\n|:--{'|--:' * length}|"


def with_data_wrapped(blocks: Iterable[Block]) -> tuple[Block, ...]:
    """Return the blocks with each long table of data cut into tables that fit the page."""
    wrapped: list[Block] = []
    for block in blocks:
        if isinstance(block, Table) and block.header[MOST_COLUMNS + 1 :] and block.header[0] == parse_line(_INDEX):
            for start in range(1, len(block.header), MOST_COLUMNS):
                header, *rows = ((row[0], *row[start : start + MOST_COLUMNS]) for row in (block.header, *block.rows))
                wrapped.append(Table(header, tuple(rows)))
        else:
            wrapped.append(block)
    return tuple(wrapped)


def _row(cells: Sequence[str]) -> str:
    return f"| {' | '.join(cells)} |"
