"""A vector, a list, a matrix or a complex number as students type it. The box's shape tells what a comma means."""

import math
import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass, replace

from examsmith import limits
from examsmith.answers import vocabulary
from examsmith.answers.complex_numbers import ZERO, EntryReader, NotRead, TypedEntry, terms_of
from examsmith.answers.results import Blank, Unreadable, WrongDimension
from examsmith.answers.text import SEVERAL, offers_alternatives, prepare, unwrapped
from examsmith.answers.vocabulary import WordPattern
from examsmith.language import fold
from examsmith.solver.arrays import Array
from examsmith.solver.units import Unit
from examsmith.translation import Phrase

RESTATED_WITHIN = 0.02
LENGTH_OF_AN_ENTRY = 40

HOW_MANY = Phrase("The answer should have {count} numbers, parted by semicolons.")
HOW_MANY_ROWS = Phrase("The answer should have {rows} rows of {columns} numbers, each row in brackets.")
COMMAS_PART = Phrase("Every comma was taken to part two numbers.")
CENTRE_AND_MARGIN = Phrase("“{text}” may mean the two ends of an interval, or the two numbers as they are written.")

_AND = WordPattern(",? @and ", re.IGNORECASE)
_TO = WordPattern(" @to ", re.IGNORECASE)
_BETWEEN_POINTS = WordPattern(r"(?<=[)\]]),? ?(?:@and|@to|→) ?(?=[(\[])", re.IGNORECASE)
_LATEX_MATRIX = re.compile(r"\\begin\{[pbB]?matrix\}(.*)\\end\{[pbB]?matrix\}", re.DOTALL)
_LATEX_ARROW = re.compile(r"\\(?:hat|vec|mathbf) ?\{?\\?([a-zA-Z])(?:math)?\}?")
_ENCLOSED = re.compile(r"([(\[<].*[)\]>])(?:\^?\(?[T']\)?(?!\w))? ?\*? ?((?:[^\W\d]|[°%€₺£]|1/).*)?")
# A unit may end in a bracket of its own, as N/mm^(2) and W/(m K) do.
_BEFORE_A_BRACKETED_UNIT = re.compile(r"([(\[<].*[)\]>]) ?([^\W\d][^\d;,()+-]*[/^]\([^;,]*)")
_WORD_BETWEEN = re.compile(r"[,;]? ([^\W\d]+)(?= )")
_CONJUNCTION = WordPattern("@conjunction")
_LABEL = re.compile(r"(?:^|(?<=[;, ]))[^\W\d]\w*(?:,\d)? ?= ?")
_ROW = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_BASIS = re.compile(r"(?<![^\W\d])(?:([ijk])|[eau]_?([xyz])|e_([123]))\^?(?![^\W\d])")
_AXES = {letter: index for letters in ("ijk", "xyz", "123") for index, letter in enumerate(letters)}
_SPACE_BETWEEN = r"(?<=[\dij°]) (?=-?[.\d])"
# Ways to part the numbers, the surest first.
_SEPARATORS = [
    re.compile(pattern) for pattern in (" ?[;|&] ?", " ?[;|&] ?|, | / ", f" ?[;|&] ?|, |{_SPACE_BETWEEN}", " ?[;|&,] ?")
]
_TRAILING_UNIT = re.compile(r"[-+]?[\d.,/]+(?:[eE][-+]?\d+)? ?((?![eE][-+]?\d|[ij]\b|pi\b|π)(?:[^\W\d]|[°%€₺£]).*)")


@dataclass(frozen=True)
class TypedArray:
    """One reading, or several with the likeliest first and a doubt that says why. They are in the box's unit."""

    candidates: tuple[Array, ...]
    unit_typed: bool
    notes: tuple[str, ...]
    doubt: str
    is_polar: bool


def longest_array(shape: tuple[int, ...]) -> int:
    """Return the most characters that are read for an array of this shape."""
    return max(limits.ANSWER_LENGTH, LENGTH_OF_AN_ENTRY * math.prod(shape))


def read_array(
    text: str,
    unit: Unit,
    shape: tuple[int, ...],
    language: str,
    *,
    is_complex: bool = False,
    is_set: bool = False,
    habit: str | None = None,
) -> Blank | Unreadable | WrongDimension | TypedArray:
    """Read an answer for a box in `unit` that holds an array of this shape. A set's entries have no order."""
    limit = longest_array(shape)
    prepared = prepare(_plain_brackets(text) if len(text) <= limit else text, language, limit)
    if not isinstance(prepared, str):
        return prepared
    if is_set:
        prepared = _as_a_list(prepared, language)
    if offers_alternatives(prepared, language):
        return Unreadable(SEVERAL(language))
    reader = _ArrayReader(EntryReader(unit, language, habit), shape, is_complex, is_set)
    prepared = _without_marks(prepared)
    try:
        return reader.answer(prepared)
    except NotRead as failure:
        with suppress(NotRead):
            if shape and (found := reader.joined_otherwise(prepared)):
                return found
        # `4 kN, 30°` may be the right vector, as its magnitude and direction.
        is_direction = shape == (2,) and re.search(r"°|deg|derece|[gG]rad", prepared)
        return Unreadable(failure.result.reason) if is_direction else failure.result


def _plain_brackets(text: str) -> str:
    """Spell LaTeX's matrices, angle brackets and rows on lines of their own as the reader takes them."""
    text = _LATEX_MATRIX.sub(lambda found: "[[" + found[1].replace("\\\\", "] [") + "]]", text)
    text = _LATEX_ARROW.sub(r" \1", text).replace("\\angle", "∠").translate(str.maketrans("⟨⟩〈〉\t", "()() "))
    return re.sub(r"(?<=[\w°]) *[\r\n]\s*(?=[-−\d])", "; ", text)


def _as_a_list(text: str, language: str) -> str:
    """Spell `x = 1 or x = 2` and `1, 2 and 3` as plain lists. The count is fixed, so "or" cannot hedge."""
    joining = vocabulary.words(language, "alternatives")
    separator = "; " if ";" in text else ", "

    def parted(found: re.Match[str]) -> str:
        word = fold(found[1])
        return separator.strip() if word in joining or _CONJUNCTION(language).fullmatch(word) else found[0]

    return _LABEL.sub("", _WORD_BETWEEN.sub(parted, text))


def _with_both_signs(cells: list[str]) -> list[str]:
    """Write `-1 ± 2j` as its two values."""
    return [cell.replace("±", sign) for cell in cells for sign in ("+-" if "±" in cell else "+")]


def _without_marks(text: str) -> str:
    """Drop the hats and arrows over unit vectors."""
    marks = "\u0302\u20d7\u20d1\u0332"
    return unicodedata.normalize("NFC", "".join(c for c in unicodedata.normalize("NFD", text) if c not in marks))


@dataclass(frozen=True)
class _ArrayReader:
    entries: EntryReader
    shape: tuple[int, ...]
    is_complex: bool
    is_set: bool

    def answer(self, text: str) -> TypedArray:
        """Read the last side of `F = ... = ...`. An earlier side that is a value must agree with it."""
        *earlier, last = re.split(" ?[=≈→] ?", text)
        if len(earlier) >= math.prod(self.shape) > 1 and re.search(r"\d.*[;,] ?\w+ ?=", text):
            return self._labelled(text)
        found = self._array(last)
        for side in filter(re.compile(r"^[-(\[<]*[\dj]").match, earlier):
            try:
                other = self._array(side).candidates
            except NotRead:
                continue
            gaps = (math.dist(_parts(a), _parts(b)) - RESTATED_WITHIN * abs(a) for a in found.candidates for b in other)
            if min(gaps) > 0:
                raise NotRead(Unreadable(SEVERAL(self.entries.language)))
        return found

    def joined_otherwise(self, text: str) -> TypedArray | None:
        """Read `(1; 2) to (3; 4)`, `3 and 4`, `153 to 159` and `156 ± 3`, or return None if it is none of them."""
        language = self.entries.language
        if self.shape[1:]:
            listed = _BETWEEN_POINTS(language).sub(" ", text)
        elif self.shape == (2,) and not self.is_complex and text.count("±") == 1:
            return self._about_a_centre(text)
        else:
            separator = ", " if self.shape[0] > 2 and ", " in text and ";" not in text else "; "
            listed = _AND(language).sub(separator, text)
            if self.shape == (2,):
                listed = _TO(language).sub(separator, listed)
        return self.answer(listed) if listed != text else None

    def _about_a_centre(self, text: str) -> TypedArray | None:
        """Read `156 ± 3` as its two ends. Unless they are a set, it may also be a mean and a deviation."""
        both = self.answer(text.replace("±", ";"))
        # A margin is neither converted like a temperature, nor is 2% of the centre 0.02.
        if "%" in text or (both.notes and self.entries.unit.dimension.temperature):
            return None
        pairs = (each.entries for each in both.candidates)
        ends = tuple(Array((2,), (centre - margin, centre + margin)) for centre, margin in pairs)
        if self.is_set:
            return replace(both, candidates=ends)
        doubt = f"{CENTRE_AND_MARGIN(self.entries.language, text=text)} {both.doubt}".strip()
        return replace(both, candidates=ends + both.candidates, doubt=doubt)

    def _labelled(self, text: str) -> TypedArray:
        """Read `F_x = 3; F_y = 4`, in the order of the labels' last letters."""
        labels_and_values = re.split(r"(?:^|[;,] ?)(\w+) ?= ?", text)
        labels = labels_and_values[1::2]
        if labels_and_values[0] or len({label[-1] for label in labels}) != len(labels):
            raise self._misshapen()
        pairs = sorted(zip(labels, labels_and_values[2::2], strict=True), key=lambda pair: pair[0][-1])
        if "".join(label[-1] for label, _value in pairs).lower() not in "xyz 123456789":
            raise self._misshapen()
        return self._array("; ".join(value for _label, value in pairs))

    def _array(self, text: str) -> TypedArray:
        if not self.shape:
            return _joined([self.entries.complex(text)], self.shape)
        reader = self.entries
        text = unwrapped(text)
        if found := _BEFORE_A_BRACKETED_UNIT.fullmatch(text) or _ENCLOSED.fullmatch(text):
            inner = found[1][1:-1] if found[1][0] == "<" else unwrapped(found[1])
            if inner != found[1] or self.shape[1:]:
                text = inner
                reader = reader.with_unit(found[2] or "")
        if not (self.is_complex or self.is_set) and self.shape in ((2,), (3,)) and _BASIS.search(text):
            return _joined(self._along_axes(text, reader), self.shape)
        cells, doubt = self._cells(text)
        if found := _TRAILING_UNIT.fullmatch(cells[-1]):
            reader = reader if reader.typed_unit or self.is_complex else reader.with_unit(found[1])
        elif self.is_complex and (found := re.search(r"(?<=[\dij°)]) ((?![ij]\b)[^\W\d]\D*)$", cells[-1])):
            reader = reader if reader.typed_unit else reader.with_unit(found[1])
        return _joined(list(map(reader.complex if self.is_complex else reader.real, cells)), self.shape, doubt)

    def _along_axes(self, text: str, reader: EntryReader) -> list[TypedEntry]:
        """Read `3i + 4j − 5k`. An axis that is left out has zero."""
        last = list(_BASIS.finditer(text))[-1]
        if (rest := text[last.end() :].strip()) and not re.match(r"[-+*(]* ?[\d.,]", rest):
            reader = reader.with_unit(rest)
            text = text[: last.end()]
        components: dict[int, TypedEntry] = {}
        for term in terms_of(re.sub(r"(?<=[^\W\d])[,;] ?", " + ", text)):
            axes = [_AXES["".join(letters)] for letters in _BASIS.findall(term)]
            if len(axes) != 1 or axes[0] in components:
                raise reader.unreadable(term)
            components[axes[0]] = reader.coefficient(_BASIS.sub(" ", term))
        if any(axis >= self.shape[0] and any(entry.values) for axis, entry in components.items()):
            raise self._misshapen()
        return [components.get(axis, ZERO) for axis in range(self.shape[0])]

    def _cells(self, text: str) -> tuple[list[str], str]:
        """Return the text of each entry, row by row, and a doubt about how they were parted."""
        has_rows = not _ROW.sub("", text).strip(";, ")
        rows = _ROW.findall(text) if has_rows else [text]
        if not self.shape[1:]:
            return self._parted("; ".join(rows), self.shape[0])
        count, width = self.shape
        if not has_rows and len(rows := re.split(" ?[;|] ?", text)) in (1, count * width) and count > 1:
            return self._parted(text, count * width)
        if len(rows) != count:
            raise self._misshapen()
        parted = [self._parted(row, width) for row in rows]
        return [cell for cells, _doubt in parted for cell in cells], max(doubt for _cells, doubt in parted)

    def _parted(self, text: str, count: int) -> tuple[list[str], str]:
        text = text.strip(";, ")
        bits = text.removeprefix("0b").replace(" ", "")
        if len(bits) == count > 3 and not (bits.strip("01") or self.entries.unit.text):  # a column of a truth table
            return list(bits), ""
        is_sure = bool(_SEPARATORS[0].search(text))
        for separator in _SEPARATORS[:1] if is_sure else _SEPARATORS:
            cells = separator.split(text)
            if len(cells := _with_both_signs(cells) if self.is_set else cells) == count:
                is_mixed = separator is _SEPARATORS[-1] and ", " in text
                return cells, COMMAS_PART(self.entries.language) if is_mixed else ""
        raise self._misshapen()

    def _misshapen(self) -> NotRead:
        language = self.entries.language
        if self.shape[1:]:
            return NotRead(Unreadable(HOW_MANY_ROWS(language, rows=self.shape[0], columns=self.shape[1])))
        return NotRead(Unreadable(HOW_MANY(language, count=self.shape[0])))


def _parts(array: Array) -> list[float]:
    return [part for entry in array.entries for part in (entry.real, entry.imag)]


def _joined(entries: list[TypedEntry], shape: tuple[int, ...], doubt: str = "") -> TypedArray:
    candidates = (Array(shape, tuple(entry.values[reading] for entry in entries)) for reading in (0, 1))
    return TypedArray(
        tuple(dict.fromkeys(candidates)),
        unit_typed=any(entry.unit_typed for entry in entries),
        notes=tuple(dict.fromkeys(note for entry in entries for note in entry.notes)),
        doubt=" ".join(filter(None, dict.fromkeys((doubt, *(entry.doubt for entry in entries))))),
        is_polar=any(entry.is_polar for entry in entries),
    )
