"""Arguments for drawings, written as an author writes a given."""

from decimal import Decimal

from examsmith.figures.marks import Stroke
from examsmith.figures.registry import Drawing, draw
from examsmith.figures.shown import Shown
from examsmith.language import format_number
from examsmith.solver.symbols import parse_symbol
from examsmith.solver.tables.shipped import shipped_table_text
from examsmith.solver.tables.table import parse_table
from examsmith.solver.units import parse_unit, with_unit

THREADS = {row.name: row for row in parse_table("threads", shipped_table_text("metric_threads"), "threads").rows}


def shown(text: str, language: str = "en") -> Shown:
    """From "D = 62 mm", "62 mm", "M18" or a word."""
    name, _, value = text.rpartition(" = ")
    symbol = parse_symbol(name) if name else None
    if value[0].isalpha():
        return Shown(THREADS.get(value, value), value, symbol, language=language)
    number, _, unit_name = value.partition(" ")
    unit = parse_unit(unit_name)
    printed = with_unit(format_number(Decimal(number), language), unit, language)
    return Shown(float(number) * unit.factor, printed, symbol, unit, language)


def lines(drawing, pen):
    """The points of each line that a drawing or a surface has in one pen."""
    return [line for mark in drawing.marks if isinstance(mark, Stroke) and mark.pen == pen for line in mark.lines]


def drawn(name: str, language: str = "en", /, **texts: str | tuple[str, ...]) -> Drawing:
    arguments = {
        key: shown(text, language) if isinstance(text, str) else tuple(shown(item, language) for item in text)
        for key, text in texts.items()
    }
    return draw(name, arguments, language)
