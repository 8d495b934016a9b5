"""Writes out what a problem's `repeat` stands for, so that the other readers see an ordinary file."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product

from examsmith import limits
from examsmith.errors import InputError, Place
from examsmith.problem_templates.readers.repeated_terms import (
    DOTS,
    INDEX,
    Repeated,
    dots_advice,
    formula_parts,
    text_parts,
)
from examsmith.problem_templates.readers.yaml_file import Entry
from examsmith.translation import _

# The value that each index has at one place in the file.
Bound = Mapping[str, str]

_FORMULA_KEYS = {
    *("formula", "value", "from", "to", "size", "where", "when", "among", "ask_if", "true_or_false", "root", "also"),
    *("tolerance", "within", "require", "equations", "figure", "draw_on", "drawing", "at", "plot", "x", "y"),
    *("line", "points", "arrow", "polygon", "circle", "radius", "box", "histogram", "force", "reaction", "couple"),
}
# Under these, a key is the author's own name, even if it reads `x` or `line`.
_HOLDING_NAMES = {"given", "steps", "unknowns", "words", "choice", "tick_all", "order", "extra", "match", "expect"}
_RANGE = re.compile(r"([0-9]{1,9}) ?\.\. ?([0-9]{1,9})")
_WHOLE = re.compile(r"0|[1-9][0-9]{0,8}")
_LIKE_AN_INDEX = re.compile(r"(?<=_)<[^<>\n]{1,30}>|</?[^\W\d](?: ?[-+] ?[0-9]+)?>")
_AFTER_A_NUMBER = re.compile(rf"(?<![\w.>])[0-9.]*[0-9]\.?{INDEX.pattern}")


class Repetition:
    """The indices of one problem file. `copies` has the names that each repeated given stands for."""

    def __init__(self, declared: Entry) -> None:
        self._declared = declared.mapping()
        if len(self._declared) > limits.INDICES:
            raise declared.error(_("`repeat` may have {most} indices", most=limits.INDICES))
        self._values = {index: _read_values(index, entry) for index, entry in self._declared.items()}
        self._used: set[str] = set()
        self._open: dict[tuple[int, str], list[str]] = {}
        self._count = self._characters = 0
        self.copies: dict[str, tuple[str, ...]] = {}

    def written_out(self, root: Entry) -> Entry:
        """Return the file with everything written out."""
        fields = {key: entry for key, entry in root.mapping().items() if key != "repeat"}
        if "require" in fields:
            fields["require"] = Entry(fields["require"].items(), fields["require"].place)
        written = self._entry(Entry(fields, root.place), "", {})
        for index, entry in self._declared.items():
            if index not in self._used:
                mend = _("Write <{index}> in a name, as in L_<{index}>, or remove the index.", index=index)
                raise entry.error(_("the index {index} is never used", index=index), mend)
        for name, entry in fields["given"].mapping().items() if "given" in fields else ():
            if self._indices(name):
                self.copies[name] = tuple(self._mapping([(name, Entry("", entry.place))], "given", {}))
        return written

    def changes(self, changes: Mapping[str, Entry], givens: Iterable[str]) -> dict[str, Entry]:
        """Write out an exam's own ranges for these givens. One for `L_2` goes before one for `L_<i>`."""
        written: dict[str, Entry] = {}
        for name in (*self.copies, *givens):
            if name in changes:
                written |= self._mapping([(name, changes[name])], "given", {})
        return written

    def _entry(self, entry: Entry, key: str, bound: Bound) -> Entry:
        place = _with_values(entry.place, bound)
        self._spend(0, entry.place)
        if isinstance(entry.content, Mapping):
            return Entry(self._mapping(list(entry.content.items()), key, bound), place)
        if isinstance(entry.content, tuple):
            return Entry(tuple(self._items(entry.content, _inner_key(key, key), bound)), place)
        with Entry("", place).blamed():
            return Entry(self._text(_parts(entry.content, key), key, bound, entry.place), place)

    def _mapping(self, fields: Sequence[tuple[str, Entry]], outer: str, bound: Bound) -> dict[str, Entry]:
        written: dict[str, Entry] = {}
        for key, entry, own in self._in_order(fields, bound):
            value = self._entry(entry, _inner_key(outer, key), own)
            with value.blamed():
                name = self._text([key], "", own, entry.place)
            if name in written:
                cause = _("'{name}' is written twice, here and at {place}", name=name, place=written[name].place.key)
                raise value.error(cause, _("Remove or rename one of them."))
            written[name] = value
        return written

    def _in_order(self, fields: Sequence[tuple[str, Entry]], bound: Bound) -> Iterator[tuple[str, Entry, Bound]]:
        """Repeat neighbouring keys with one index together: a_1, b_1, a_2, b_2."""
        at = 0
        while at < len(fields):
            key, entry = fields[at]
            index = next((each for each in self._indices(key) if each not in bound), "")
            if not index:
                yield key, entry, bound
                at += 1
                continue
            end = at + 1
            while end < len(fields) and index in self._indices(fields[end][0]):
                end += 1
            for own in self._bindings([index], bound):
                yield from self._in_order(fields[at:end], own)
            at = end

    def _items(self, items: tuple[Entry, ...], key: str, bound: Bound) -> Iterator[Entry]:
        for item, has_dots in _with_dots(items):
            indices = [index for index in self._open_in(item, key) if index not in bound]
            if has_dots and not indices and self._open_in(item, key):
                raise _nothing_to_repeat().at(_with_values(item.place, bound))
            for own in self._bindings(indices, bound):
                yield self._entry(item, key, own)
            if has_dots and not indices:  # such as an option that reads "..."
                yield Entry(DOTS[0], item.place)

    def _text(self, parts: Sequence[str | Repeated], key: str, bound: Bound, place: Place) -> str:
        pieces = []
        for part in parts:
            if isinstance(part, str):
                self._spend(len(part), place)
                self._refuse_undeclared(part)
                if key in _FORMULA_KEYS and (found := _AFTER_A_NUMBER.search(part)) and found[1] in self._values:
                    cause = _("'{text}' would join the index to the number's digits", text=found[0])
                    raise InputError(cause, _("To multiply, write 2 * <i>."))
                pieces.append(INDEX.sub(lambda found: self._value(found, bound), part))
                continue
            inner = formula_parts(part.text) if key in _FORMULA_KEYS else [part.text]
            indices = [index for index in self._open_among(inner) if index not in bound]
            if key in _FORMULA_KEYS and not indices:
                self._refuse_undeclared(part.text)
                raise _nothing_to_repeat()
            copies = (self._text(inner, key, own, place) for own in self._bindings(indices, bound))
            pieces.append(part.separator.join(copies))
        return "".join(pieces)

    def _value(self, found: re.Match[str], bound: Bound) -> str:
        index, sign, distance = found.groups()
        if index not in self._values:
            return found[0]
        if index not in bound:
            mend = _("Put <{index}> in the name above it, or in a list's item or a table's row.", index=index)
            raise InputError(_("nothing here repeats for {index}", index=found[0]), f"{mend} {dots_advice()}")
        if not sign:
            return bound[index]
        if not _WHOLE.fullmatch(bound[index]) or (neighbour := int(bound[index]) + int(sign + distance)) < 0:
            raise InputError(_("{index} must be a whole number, and not below 0", index=found[0]))
        return str(neighbour)

    def _refuse_undeclared(self, text: str) -> None:
        for found in _LIKE_AN_INDEX.finditer(text):
            if not self._indices(found[0]):
                known = ", ".join(f"<{index}>" for index in self._values)
                raise InputError(
                    _("{index} is not an index of `repeat`", index=found[0]),
                    _("Add it there, or write one of: {names}. A neighbour is written <i-1> or <i+1>.", names=known),
                )

    def _indices(self, text: str) -> list[str]:
        return list(dict.fromkeys(found[1] for found in INDEX.finditer(text) if found[1] in self._values))

    def _open_among(self, parts: Sequence[str | Repeated]) -> list[str]:
        return self._indices(" ".join(part for part in parts if isinstance(part, str)))

    def _open_in(self, entry: Entry, key: str) -> list[str]:
        """Return the indices in an entry that nothing inside it repeats."""
        if (id(entry), key) not in self._open:
            if isinstance(entry.content, Mapping):
                found = [
                    index
                    for name, each in entry.content.items()
                    for index in self._open_in(each, _inner_key(key, name))
                    if index not in self._indices(name)
                ]
            elif isinstance(entry.content, tuple):
                items = (item for item, has_dots in _with_dots(entry.content) if not has_dots)
                found = [index for item in items for index in self._open_in(item, _inner_key(key, key))]
            else:
                with entry.blamed():
                    found = self._open_among(_parts(entry.content, key))
            self._open[id(entry), key] = list(dict.fromkeys(found))
        return self._open[id(entry), key]

    def _bindings(self, indices: Sequence[str], bound: Bound) -> Iterator[Bound]:
        self._used.update(indices)
        for values in product(*(self._values[index] for index in indices)):
            yield {**bound, **dict(zip(indices, values, strict=True))}

    def _spend(self, characters: int, place: Place) -> None:
        self._count += 1
        self._characters += characters
        if self._count > limits.REPEATED_PARTS or self._characters > limits.YAML_BYTES:
            cause = _(
                "written out, the file has more than {parts} parts or {size} MB",
                parts=limits.REPEATED_PARTS,
                size=limits.YAML_BYTES // limits.MEGABYTE,
            )
            raise InputError(cause, _("Give the indices of `repeat` fewer values."), place)


def _read_values(index: str, entry: Entry) -> tuple[str, ...]:
    mend = _("Write it like repeat: {{i: 1..3, S: [A, B]}}.")
    if not re.fullmatch(r"[^\W\d]\w{0,30}", index):
        raise entry.error(_("'{name}' cannot be a name", name=index), mend)
    values = [item.text() for item in entry.content] if isinstance(entry.content, tuple) else []
    if isinstance(entry.content, str) and (ends := _RANGE.fullmatch(entry.text())):
        values = [str(number) for number in range(int(ends[1]), int(ends[2]) + 1)[: limits.INDEX_VALUES + 1]]
    if not values or not all(re.fullmatch(r"\w{1,30}", value) for value in values):
        raise entry.error(_("an index has a rising range of whole numbers, or a list of single words"), mend)
    if len(values) > limits.INDEX_VALUES:
        raise entry.error(_("an index may have {most} values", most=limits.INDEX_VALUES))
    if len(set(values)) < len(values):
        raise entry.error(_("this index has a value twice"), _("Remove or rename one of them."))
    return tuple(values)


def _inner_key(outer: str, key: str) -> str:
    """Return the key that tells what a value under `outer` is, or nothing if that key is only a name."""
    return "" if outer in _HOLDING_NAMES else key


def _parts(value: str, key: str) -> Sequence[str | Repeated]:
    return formula_parts(value) if key in _FORMULA_KEYS else text_parts(value)


def _with_dots(items: tuple[Entry, ...]) -> Iterator[tuple[Entry, bool]]:
    """Yield each item of a list, and whether `...` follows it."""
    at = 0
    while at < len(items):
        has_dots = at + 1 < len(items) and items[at + 1].content in DOTS
        yield items[at], has_dots
        at += 2 if has_dots else 1


def _with_values(place: Place, bound: Bound) -> Place:
    values = ", ".join(f"{index} = {value}" for index, value in bound.items())
    return replace(place, key=f"{place.key} ({values})") if values else place


def as_written(place: Place) -> Place:
    """Return a place without the values of the indices, so that it is the same in all copies."""
    return replace(place, key=re.sub(r" \(\w+ = [^()]*\)", "", place.key))


def _nothing_to_repeat() -> InputError:
    mend = _("Inside something that repeats for <i>, add a second index with the same values: k_<i> / (k_<j> + ...).")
    return InputError(_("`...` has no index of its own to repeat"), mend)
