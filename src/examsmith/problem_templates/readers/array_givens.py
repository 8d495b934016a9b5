"""Reads a given that is a complex number, a vector, a matrix or a list of data, and a value written for one."""

import math
import re
from collections.abc import Callable, Mapping

from examsmith import limits
from examsmith.errors import InputError
from examsmith.problem_templates.givens import DrawnArray, Given, Listed, Range
from examsmith.problem_templates.readers.formulas import read_formula, require_format_2
from examsmith.problem_templates.readers.quantities import Quantity
from examsmith.problem_templates.readers.yaml_file import Entry, is_set
from examsmith.solver.array_text import NUMBER, PrintedArray, parse_array, parse_entry
from examsmith.solver.arrays import MOST_ENTRIES
from examsmith.solver.dimensions import NUMBER as PURE
from examsmith.solver.formula.checker import size_of
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.meaning import named_unit
from examsmith.solver.formula.scope import ArrayKind, Scope, Shape
from examsmith.solver.formula.sizes import Size
from examsmith.solver.units import Unit, UnitReader
from examsmith.translation import _

# Each form of given, with its number of sizes.
ARRAY_FORMS = {"complex": 0, "vector": 1, "data": 1, "matrix": 2}

_UNSIGNED = NUMBER.removeprefix("[-+]?")
_RANGE = re.compile(rf"\(?((?:^-|(?<=[-+∠(])-)?{_UNSIGNED})\.\.({NUMBER})(?:step({_UNSIGNED}))?\)?")
_WITH_UNIT = re.compile(r"(\[.*\]|\(.*?\)|.*?(?:\d ?[ij]\b|°|\d ?deg\b|\d(?= [^\W\d]|$)))(?: *([^-+∠<\d].*|1/.*))?")

RangeReader = Callable[[str, str, str | None], Range]


def read_array(
    name: str, form: str, fields: Mapping[str, Entry], scope: Scope, usual_unit: Unit, read_range: RangeReader
) -> Given:
    entry = fields[form]
    require_format_2(entry, form, scope)
    cells, written = _cells(entry)
    shape: Shape = written
    sizes: tuple[int | Formula, ...] = written
    if "size" in fields and not shape:
        read = [_size(size, scope) for size in fields["size"].items()]
        shape = tuple(size for size, _formula in read)
        sizes = tuple(size if isinstance(size, int) else formula for size, formula in read)
    elif "size" in fields:
        raise fields["size"].error(_("`size` goes with one range, from which every entry is drawn"))
    if len(shape) != ARRAY_FORMS[form] or not cells:
        raise entry.error(_("this does not have the shape that `{key}` needs", key=form), array_forms_advice())
    if math.prod(size for size in shape if isinstance(size, int)) > MOST_ENTRIES:
        raise entry.error(_("a given may have {most} entries", most=MOST_ENTRIES))
    patterns = tuple(cell.parsed(lambda text: _pattern(text, read_range)) for cell in cells)
    source = DrawnArray(patterns, sizes, is_set(fields, "distinct"))
    if source.is_distinct:
        _check_distinct(fields, patterns[0], shape)
    samples = [source.entry(pattern) for pattern in patterns]
    unit = fields["unit"].parsed(scope.read_unit) if "unit" in fields else usual_unit
    unit = named_unit(name, unit, scope, min(float(sample.first) for sample in samples) * unit.factor)
    is_complex = any(sample.second is not None for sample in samples)
    if form == "complex" and not is_complex:
        raise entry.error(_("this is a real number"), array_forms_advice())
    kind = ArrayKind(unit.dimension, shape, is_complex, is_data=form == "data")
    if len(patterns) == math.prod(size if isinstance(size, int) else 0 for size in shape) and not source.is_drawn:
        return Given(name, kind, unit, Listed((source.draw(0, {}),)))
    return Given(name, kind, unit, source)


def array_forms_advice() -> str:
    forms = "{complex: 3+4j, unit: ohm} ; {complex: 230∠-30°} ; {vector: [3, -4..4, 0], unit: kN} ;"
    forms += " {matrix: [[1, 2], [3, 4]]} ; {data: 9.5..10.5, size: 8, unit: mm}"
    return _("Write it like one of these: {forms}", forms=forms)


def _cells(entry: Entry) -> tuple[list[Entry], tuple[int, ...]]:
    if not isinstance(entry.content, tuple):
        return [entry], ()
    rows = [_cells(item) for item in entry.content]
    if len({shape for _row, shape in rows}) != 1:
        raise entry.error(_("the rows differ in length"), array_forms_advice())
    return [cell for row, _shape in rows for cell in row], (len(rows), *rows[0][1])


def _size(entry: Entry, scope: Scope) -> tuple[Size, Formula]:
    cause = _("a size is a whole number, or a formula over the givens above, such as n, 2 * n or count(x)")
    try:
        formula = read_formula(entry, scope, PURE)
    except InputError as error:
        raise entry.error(cause, "" if ".." in entry.text() else f"({error.cause})") from None
    size = size_of(formula.tree, scope)
    if size < 1 if isinstance(size, int) else not formula.names:
        raise entry.error(cause)
    return size, formula


def _check_distinct(fields: Mapping[str, Entry], pattern: tuple[str | Range, ...], shape: Shape) -> None:
    values, *others = filter(None, pattern)
    if "size" not in fields or others or not isinstance(values, Range):
        raise fields["distinct"].error(_("`distinct` goes with `size` and one range of real numbers"))
    if (count := math.prod(size for size in shape if isinstance(size, int))) > values.count:
        raise fields["distinct"].error(_("its range has fewer than {count} different values", count=count))


def _plain_signs(text: str) -> str:
    """Spell an entry as the record does: `3 + j4` and `3+4i` are `3+4j`, and `5 < 30 deg` is `5∠30°`."""
    text = "".join(text.split()).replace("−", "-").replace("<", "∠").replace("deg", "°").replace("i", "j")
    return re.sub(r"(?<![\d)])j(?=$|[,\]])", "1j", re.sub(r"j(\([^()]*\)|[\d.]+(?:step[\d.]+)?)", r"\1j", text))


def _pattern(text: str, read_range: RangeReader) -> tuple[str | Range, ...]:
    """Part an entry into its fixed text and its ranges."""
    parts: list[str | Range] = []
    plain = _plain_signs(text[: limits.FORMULA_LENGTH])
    end = 0
    for found in _RANGE.finditer(plain):
        parts += plain[end : found.start()], read_range(found[1], found[2], found[3])
        end = found.end()
    rest = plain[end:]
    try:
        parse_entry("".join(part if isinstance(part, str) else "1" for part in (*parts, rest)))
    except ValueError:
        mend = _("Its unit goes under `unit`. To use other givens, write {{formula: '[a, b, 0]', unit: ...}}.")
        raise _unreadable(text, f"{mend} {array_forms_advice()}") from None
    return *parts, rest


def _unreadable(text: str, mend: str) -> InputError:
    return InputError(_("'{text}' is not a number, a complex number or a range of them", text=text[:80]), mend)


def written_text(entry: Entry) -> str:
    """Return a value as text, also if YAML has taken its brackets for a list."""
    return f"[{', '.join(map(written_text, entry.content))}]" if isinstance(entry.content, tuple) else entry.text()


def parse_written(text: str, kind: ArrayKind, unit: Unit, read_unit: UnitReader) -> PrintedArray:
    """Read `[3, 4, 0] kN` or `3+4j ohm`, as an example or `--set` has it, into `unit`."""
    found = _WITH_UNIT.fullmatch(text[: limits.STATEMENT_LENGTH].strip())
    try:
        numbers = _plain_signs(found[1] if found else "").removeprefix("(").removesuffix(")")
        printed = parse_array(f"[{numbers}]" if kind.shape and not numbers.startswith("[") else numbers)
    except ValueError:
        raise _unreadable(text, _("Write it like [3, 4, 0] kN, [[1, 2], [3, 4]], 3+4j ohm or 5∠53.1° V.")) from None
    is_complex = any(entry.second is not None for entry in printed.entries)
    sizes = zip(kind.shape, printed.shape, strict=False)
    is_misfit = len(kind.shape) != len(printed.shape) or any(isinstance(a, int) and a != b for a, b in sizes)
    if is_misfit or (is_complex and not kind.is_complex):
        other = ArrayKind(kind.dimension, printed.shape, is_complex) if printed.shape or is_complex else kind.dimension
        raise InputError(
            _("'{quantity}' is {found}, where {wanted} is needed", quantity=text, found=other, wanted=kind)
        )
    written = read_unit(found[2] or "" if found else "")
    return printed.converted(lambda number: Quantity(number, written).in_unit(unit))
