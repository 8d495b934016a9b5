"""Finds the shipped drawings and draws one by name."""

import importlib
import inspect
import pkgutil
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import TypeVar

from examsmith.errors import InputError, did_you_mean
from examsmith.figures.faults import find_faults
from examsmith.figures.marks import Label, Mark
from examsmith.figures.shown import Shown
from examsmith.figures.surface import Surface
from examsmith.figures.svg import extent, write_svg
from examsmith.translation import Phrase, _

Function = TypeVar("Function", bound=Callable[..., None])
Arguments = Mapping[str, Shown | tuple[Shown, ...]]

_PACKAGE = "examsmith.figures.drawings"
_LABELS = Phrase("Labels: {labels}.")
_SCHEMATIC = Phrase("The number of parts is schematic.")  # the true number may be what is asked


@dataclass(frozen=True)
class Drawing:
    svg: bytes
    description: str
    marks: Sequence[Mark] = field(repr=False, compare=False)

    @property
    def labels(self) -> list[Label]:
        return [mark for mark in self.marks if isinstance(mark, Label)]

    def faults(self) -> list[str]:
        """Labels that overlap or are crossed by a line, and a size too large for the page."""
        return find_faults(self.marks)


@dataclass(frozen=True)
class _Entry:
    function: Callable[..., None]
    shows: Phrase
    parameters: Mapping[str, inspect.Parameter]

    @property
    def required(self) -> list[str]:
        return [key for key, parameter in self.parameters.items() if parameter.default is parameter.empty]


def drawing(shows: str) -> Callable[[Function], Function]:
    """Offer a function to problems under its own name. `shows` describes it, for a screen reader."""

    def mark(function: Function) -> Function:
        parameters = dict(list(inspect.signature(function).parameters.items())[1:])
        vars(function)["drawing"] = _Entry(function, Phrase(shows), parameters)
        return function

    return mark


@cache
def _entries() -> Mapping[str, _Entry]:
    entries: dict[str, _Entry] = {}
    for module in pkgutil.iter_modules(importlib.import_module(_PACKAGE).__path__):
        for item in vars(importlib.import_module(f"{_PACKAGE}.{module.name}")).values():
            entry = getattr(item, "drawing", None)
            if isinstance(entry, _Entry) and entries.setdefault(item.__name__, entry) is not entry:
                raise RuntimeError(f"two drawings are named '{item.__name__}'")
    return entries


def drawing_names() -> list[str]:
    return sorted(_entries())


def drawing_summary(name: str) -> tuple[Phrase, dict[str, bool]]:
    """What a drawing shows, and its arguments with whether each is required."""
    entry = _entries()[name]
    return entry.shows, {key: key in entry.required for key in entry.parameters}


def check_call(name: str, arguments: Collection[str]) -> None:
    """Refuse an unknown drawing, or an unknown or missing argument, without drawing anything."""
    if name not in _entries():
        raise InputError(_("there is no drawing '{name}'", name=name), did_you_mean(name, drawing_names()))
    parameters = _entries()[name].parameters
    for argument in arguments:
        if argument not in parameters:
            mend = did_you_mean(argument, parameters) or _("It takes none.")
            raise InputError(_("the drawing '{name}' has no argument '{argument}'", name=name, argument=argument), mend)
    required = _entries()[name].required
    if missing := [key for key in required if key not in arguments]:
        mend = _("Write {name}({arguments}).", name=name, arguments=", ".join(f"{key}=..." for key in required))
        raise InputError(_("the drawing '{name}' needs the argument '{missing}'", name=name, missing=missing[0]), mend)


def draw(name: str, arguments: Arguments, language: str) -> Drawing:
    check_call(name, arguments)
    entry, surface = _entries()[name], Surface(language)
    fitted = {key: _fitted(name, entry.parameters[key], argument) for key, argument in arguments.items()}
    try:
        entry.function(surface, **fitted)
    except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError) as error:
        mend = _("Check that each argument is of the kind that the drawing takes: a number, a table row or a word.")
        raise InputError(_("cannot draw '{name}' with these values ({error})", name=name, error=error), mend) from error
    if not surface.has_true_counts:
        left, bottom, right, _top = extent(surface.marks)
        surface.label(((left + right) / 2, bottom), _SCHEMATIC, "s")
    return finished(surface, entry.shows(language))


def finished(surface: Surface, shows: str = "") -> Drawing:
    marks = surface.marks
    return Drawing(write_svg(marks, extent(marks)), described(shows, surface.label_texts(), surface.language), marks)


def described(shows: str, labels: Iterable[str], language: str) -> str:
    """Return a picture's description for a screen reader: what it shows, and each of its labels once."""
    listed = "; ".join(dict.fromkeys(labels))
    return f"{shows} {_LABELS(language, labels=listed)}".strip() if listed else shows


def _fitted(name: str, parameter: inspect.Parameter, argument: Shown | tuple[Shown, ...]) -> Shown | tuple[Shown, ...]:
    """One value will do where a list is taken, but not the other way round."""
    if "tuple" in str(parameter.annotation):
        return argument if isinstance(argument, tuple) else (argument,)
    if isinstance(argument, tuple):
        raise InputError(
            _("'{argument}' of the drawing '{name}' takes one value, not a list", argument=parameter.name, name=name),
            _("Give one name."),
        )
    return argument
