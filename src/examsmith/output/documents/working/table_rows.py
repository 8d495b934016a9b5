"""The rows of a table that a key quotes, and the interpolation between them."""

from collections.abc import Sequence
from decimal import Decimal

from examsmith.output.document import Inline, Paragraph
from examsmith.output.documents.formulas import symbol_math
from examsmith.output.documents.statements import cell_text
from examsmith.output.documents.working.calculations import Context
from examsmith.output.markup import parse_line
from examsmith.solver.formula import tree
from examsmith.solver.formula.table_readings import Group, TableReading
from examsmith.solver.formula.tree import Node
from examsmith.solver.symbols import parse_symbol
from examsmith.solver.tables.table import Row
from examsmith.translation import Phrase

_TABLE = Phrase("From the table “{title}”: ")


def quoted_rows(reading: TableReading, read: Sequence[Group], language: str) -> Paragraph:
    table = reading.table
    line: list[Inline] = [*parse_line(_TABLE(language, title=table.note("title", language) or table.name))]
    for index, group in enumerate(read):
        for key in reading.keys:
            line += (
                ", " if key is not reading.keys[0] else ";\u2002 " if index else " ",
                symbol_math(parse_symbol(key.column)),
                f"\u00a0=\u00a0{cell_text(group.row, table, key.column, language)}",
            )
        line.append(f" → {cell_text(group.row, table, reading.result.column, language)}")
    return Paragraph(tuple(line), small=True)


def cell_number(row: Row, column: tree.Field, context: Context) -> Node:
    return tree.Number(Decimal(row.printed[column.column]), context.unit_of(column))


def interpolation(x: Node, x_0: Node, y_0: Node, x_1: Node, y_1: Node) -> Node:
    share = tree.Operation("/", (tree.Operation("-", (x, x_0)), tree.Operation("-", (x_1, x_0))))
    return tree.Operation("+", (y_0, tree.times(tree.Operation("-", (y_1, y_0)), share)))
