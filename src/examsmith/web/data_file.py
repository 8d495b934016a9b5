"""The lists of data that a question prints, as a CSV file to download.

The file is inside its link. So only those who are shown the question can have it, and it needs no connection.
"""

from base64 import b64encode
from itertools import zip_longest

from markupsafe import Markup

from examsmith.files import csv_bytes
from examsmith.generator.paper import PaperQuestion
from examsmith.language import decimal_mark
from examsmith.output.documents.statements import arrays_printed
from examsmith.problem_templates.text.printing import array_kind, printed_array
from examsmith.problem_templates.variant import Variant
from examsmith.solver.units import unit_text
from examsmith.translation import Phrase

_DOWNLOAD = Phrase("Download the data (CSV)")
_LINK = Markup('<p><a download="Q{}.csv" href="data:text/csv;charset=utf-8;base64,{}">{}</a></p>')


def data_link(question: PaperQuestion, language: str) -> Markup:
    """Return the link to a question's data, or nothing if it prints none."""
    data = _data_file(question.variant, language)
    return _LINK.format(question.number, b64encode(data).decode(), _DOWNLOAD(language)) if data else Markup()


def _data_file(variant: Variant, language: str) -> bytes:
    """Return a column for each list. Where the decimal mark is a comma, Excel parts columns by semicolons."""
    problem = variant.problem
    lists = {name for name in problem.givens if (kind := array_kind(problem, name)) and kind.is_data}
    texts = (problem.text, *(text for step in problem.asked for text in (step.text, step.label))) if lists else ()
    names = dict.fromkeys(name for text in texts for name in arrays_printed(text, variant, language) if name in lists)
    columns = [_column(variant, name, language) for name in names]
    delimiter = ";" if decimal_mark(language) == "," else ","
    return csv_bytes(zip_longest(*columns, fillvalue=""), delimiter) if columns else b""


def _column(variant: Variant, name: str, language: str) -> list[str]:
    unit = variant.problem.givens[name].unit
    heading = str(variant.problem.symbol(name, language)) + (f" ({unit_text(unit, language)})" if unit.text else "")
    return [heading, *(str(each).replace(".", decimal_mark(language)) for each in printed_array(variant, name).entries)]
