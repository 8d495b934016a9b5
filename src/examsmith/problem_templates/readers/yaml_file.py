"""YAML without its traps: every scalar stays the text that was written, and knows its line."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeVar

import yaml

from examsmith import limits
from examsmith.errors import InputError, Place, did_you_mean
from examsmith.language import fold
from examsmith.translation import N_, _

Result = TypeVar("Result")

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_TRUTHS = dict.fromkeys(("true", "yes", "on", "evet", "ja"), True) | dict.fromkeys(
    ("false", "no", "off", "hayir", "nein"), False
)
_LINE_START = re.compile(r"^[ \u00a0-]*(?:\w+:[ \u00a0]+)?", re.MULTILINE)
# Latin, Greek, Cyrillic and all longer sequences. Text in a code page hardly ever holds these pairs of bytes.
_UTF8_LETTER = re.compile(rb"[\xc2-\xc5\xce\xcf\xd1][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}")
_USE_QUOTES = N_("Put the value in single quotes, or write each key on a line of its own.")


@dataclass(frozen=True)
class Entry:
    """A value in a YAML file: text, a list or a mapping."""

    content: "str | tuple[Entry, ...] | Mapping[str, Entry]"
    place: Place

    def error(self, cause: str, mend: str = "") -> InputError:
        return InputError(cause, mend, self.place)

    def clash(self, key: str, other: str) -> InputError:
        """Return the error for two keys that exclude each other."""
        return self.error(_("`{key}` cannot stand beside `{other}`", key=key, other=other))

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Give this place to an error that has none."""
        try:
            yield
        except InputError as error:
            raise error.at(self.place) from None

    def text(self) -> str:
        if not isinstance(self.content, str):
            mend = _("Text that starts with {{ or [, or has ': ' in it, goes in single quotes.")
            raise self.error(_("a single value is needed here, not a list or a mapping"), mend)
        return self.content.strip()

    def parsed(self, parse: Callable[[str], Result]) -> Result:
        with self.blamed():
            return parse(self.text())

    @property
    def is_flag(self) -> bool:
        return isinstance(self.content, str) and fold(self.text()) in _TRUTHS

    def flag(self) -> bool:
        if (word := fold(self.text())) not in _TRUTHS:
            raise self.error(_("'{text}' is neither true nor false", text=self.text()), _("Write true or false."))
        return _TRUTHS[word]

    def one_of(self, words: Iterable[str]) -> str:
        known = {word.lower(): word for word in words}
        if self.text().lower() not in known:
            raise self.error(
                _("'{text}' is not possible here", text=self.text()),
                _("Write one of: {names}.", names=", ".join(known.values())),
            )
        return known[self.text().lower()]

    def items(self) -> "tuple[Entry, ...]":
        """Return the items of a list. A single value is a list of one."""
        return self.content if isinstance(self.content, tuple) else (self,) if self.content else ()

    def mapping(self) -> "Mapping[str, Entry]":
        if not isinstance(self.content, Mapping) and self.content:
            raise self.error(_("lines of `key: value` are needed here"), _("Check the indentation and the colons."))
        return self.content if isinstance(self.content, Mapping) else {}

    def fields(self, known: Iterable[str], required: Iterable[str] = ()) -> "Mapping[str, Entry]":
        """Return a mapping with these keys only. A key left empty counts as absent."""
        found, known = self.mapping(), list(known)
        for key, entry in found.items():
            if key not in known:
                raise entry.error(_("unknown key '{key}'", key=key), did_you_mean(key, known))
        found = {key: entry for key, entry in found.items() if entry.content != ""}
        for key in required:
            if key not in found:
                raise self.error(_("'{key}' is missing", key=key), _("Add a line '{key}: ...'.", key=key))
        return found


def refuse_mixed_encodings(data: bytes, file: str) -> None:
    """Raise InputError for UTF-8 with a stray byte. Read in a code page, its every letter and its seed would change."""
    try:
        data.decode("utf-8")
    except UnicodeDecodeError as error:
        if b"\0" not in data and _UTF8_LETTER.search(data):
            mend = _("Type that character again, and save the file as UTF-8.")
            place = Place(file, data.count(b"\n", 0, error.start) + 1)
            raise InputError(_("is UTF-8, but this line has a damaged character"), mend, place) from None


def parse_yaml(text: str, file: str) -> Entry:
    # A letter may be saved whole or in parts, and a line pasted from a web page has no-break spaces.
    text = _LINE_START.sub(lambda start: start[0].replace("\u00a0", " "), unicodedata.normalize("NFC", text))
    try:
        reader = _Reader(yaml.parse(text, Loader=_LOADER), file)
        documents = [reader.entry(event, "", 0) for event in reader.events if isinstance(event, yaml.NodeEvent)]
    except yaml.YAMLError as error:
        raise _explain(error, text, file) from None
    documents = [document for document in documents if document.content]
    if len(documents) != 1:
        cause = _("holds more than one YAML document") if documents else _("is empty")
        raise InputError(cause, _("Remove the --- line.") if documents else "", Place(file))
    return documents[0]


Fields = Mapping[str, Entry]


def is_set(fields: Fields, key: str) -> bool:
    """Read a key that is true or false, and false if it is left out."""
    return key in fields and fields[key].flag()


def check_format(root: Entry, newest: int) -> None:
    """Raise InputError for an unknown format. A file without a `format` line is of version 1."""
    if (entry := root.mapping().get("format")) and entry.text() not in map(str, range(1, newest + 1)):
        raise entry.error(
            _("format {text} is not one that this examsmith reads", text=entry.text()), _("Upgrade examsmith.")
        )


class _Reader:
    """Builds entries from the parser's events, counting what aliases would unfold to."""

    def __init__(self, events: Iterator[yaml.Event], file: str) -> None:
        self.events = events
        self.file = file
        self.anchors: dict[str, tuple[Entry, int, int]] = {}
        self.count = self.characters = 0

    def entry(self, event: yaml.Event, path: str, depth: int) -> Entry:
        place = Place(self.file, event.start_mark.line + 1 if event.start_mark else None, path)
        anchor = getattr(event, "anchor", None)
        count_before, characters_before = self.count, self.characters
        self.count += 1
        if depth > limits.YAML_DEPTH:
            raise InputError(
                _("nests deeper than the limit of {limit}", limit=limits.YAML_DEPTH), place=Place(self.file, place.line)
            )
        if getattr(event, "tag", None):
            raise InputError(_("a value that starts with ! is a YAML tag, which is not read"), _(_USE_QUOTES), place)
        if isinstance(event, yaml.AliasEvent):
            if anchor not in self.anchors:
                raise InputError(_("*{anchor} refers to nothing above", anchor=anchor), _(_USE_QUOTES), place)
            entry, count, characters = self.anchors[anchor]
            self.count += count
            self.characters += characters
        elif isinstance(event, yaml.ScalarEvent):
            entry = Entry(event.value, place)
            self.characters += len(event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            items = enumerate(self.until(yaml.SequenceEndEvent), 1)
            entry = Entry(tuple(self.entry(item, f"{path}[{n}]", depth + 1) for n, item in items), place)
        else:
            entry = Entry(self.mapping(path, depth + 1, inline=bool(getattr(event, "flow_style", False))), place)
        if self.count > limits.YAML_NODES:
            raise InputError(
                _("holds more than {limit} values, counting aliases in full", limit=limits.YAML_NODES), place=place
            )
        if self.characters > limits.YAML_BYTES:
            cause = _(
                "holds more than {limit} MB of text, counting aliases in full",
                limit=limits.YAML_BYTES // limits.MEGABYTE,
            )
            raise InputError(cause, place=place)
        if anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[anchor] = entry, self.count - count_before, self.characters - characters_before
        return entry

    def until(self, end: type[yaml.Event]) -> Iterator[yaml.Event]:
        while not isinstance(event := next(self.events), end):
            yield event

    def mapping(self, path: str, depth: int, *, inline: bool) -> dict[str, Entry]:
        found: dict[str, Entry] = {}
        for event in self.until(yaml.MappingEndEvent):
            key = self.entry(event, path, depth)
            name = key.text()
            place = Place(self.file, key.place.line, f"{path}.{name}" if path else name)
            value = self.entry(next(self.events), place.key, depth)
            if name in found:
                cause = _("'{name}' is written twice, here and on line {line}", name=name, line=found[name].place.line)
                raise InputError(cause, _("Remove or rename one of them."), place)
            if inline and value.content == "" and found:
                raise key.error(
                    _("inside {{...}} a comma ends a value, so '{name}' was cut off", name=name), _(_USE_QUOTES)
                )
            found[name] = Entry(value.content, place)
        return found


def _explain(error: yaml.YAMLError, text: str, file: str) -> InputError:
    problem = str(getattr(error, "problem", None) or getattr(error, "reason", "it is not YAML"))
    context = getattr(error, "context", None) or ""
    unclosed = "flow" in context or "quoted" in context or "simple key" in context
    mark = getattr(error, "context_mark" if unclosed else "problem_mark", None)
    line = "".join(text.splitlines()[mark.line : mark.line + 1]) if mark else ""
    mend = _("Check the indentation. A value with ': ' in it, or one that starts with a sign, goes in single quotes.")
    if "\t" in line:
        mend = _("Indent with spaces, not tabs.")
    elif "escape" in problem:
        mend = _("Inside double quotes a backslash is special. Use single quotes.")
    elif "flow" in context:
        mend = _("Inside {{...}} or [...], a comma or a bracket ends a value; or a bracket is not closed.")
        mend += f" {_(_USE_QUOTES)}"
    elif "quoted" in context:
        mend = _("Close the quotes.")
    return InputError(_("broken YAML: {problem}", problem=problem), mend, Place(file, mark.line + 1 if mark else None))
