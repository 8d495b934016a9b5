"""Typesets a complex number, a vector, a matrix or data, in a statement and in a key."""

from collections.abc import Callable, Sequence

from examsmith.errors import InputError
from examsmith.output.document import Inline
from examsmith.output.documents.formulas import bracketed_math, name_math
from examsmith.output.mathematics import Math, Run, Upright
from examsmith.problem_templates.text.array_printing import array_text, entry_text, unit_suffix
from examsmith.problem_templates.text.printing import array_kind, printed_array, value_text
from examsmith.problem_templates.variant import Variant
from examsmith.solver.array_text import PrintedArray
from examsmith.solver.units import NO_UNIT, Unit, unit_text
from examsmith.translation import _

# More values than this do not fit side by side on a page.
MOST_COLUMNS = 12


def array_math(printed: PrintedArray, unit: Unit, language: str) -> Math:
    """Return an array as a factor in a formula: a vector is a column, and a complex number has its brackets."""
    cells = [Upright(entry_text(entry, language)) for entry in printed.entries]
    if printed.shape:
        return with_unit_math(bracketed_math(cells, printed.shape, language), unit, language)
    text = array_text(printed, unit, language)
    return Upright(
        f"({text})" if not unit.text and not text.lstrip("j").replace(".", "").replace(",", "").isdigit() else text
    )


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

    def row(indices: Sequence[int]) -> str:
        heading = placeholder(name_math(variant.problem, name, language))
        heading += placeholder(f" ({unit_text(unit, language)})" if unit.text else "")
        return _row([heading, *(placeholder(entry_text(printed.entries[index], language)) for index in indices)])

    def table() -> str:
        indices = range(len(printed.entries))
        pieces = [indices[start : start + MOST_COLUMNS] for start in indices[::MOST_COLUMNS]]
        return "".join(
            f"\n\n{_row(['$i$', *(str(index + 1) for index in piece)])}\n|:--{'|--:' * len(piece)}|\n{row(piece)}"
            for piece in pieces
        )

    def further_row() -> str:
        if len(printed.entries) > MOST_COLUMNS:
            raise InputError(
                _("a row has room for {most} values", most=MOST_COLUMNS), _("Give each list a `.table` of its own.")
            )
        return row(range(len(printed.entries)))

    return {"table": table, "row": further_row, "number": lambda: placeholder(array_text(printed, NO_UNIT, language))}


def _row(cells: Sequence[str]) -> str:
    return f"| {' | '.join(cells)} |"
