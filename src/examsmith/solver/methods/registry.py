"""Makes a Python function callable from a formula.

The annotations are the function's dimensions: `Annotated[float, "mm"]` is a length, handed over in millimetres. A
class is a model, such as a beam, that one method builds and others ask about.
"""

import importlib
import inspect
import pkgutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from types import ModuleType
from typing import Annotated, Any, TypeVar, get_args, get_origin, get_type_hints

from examsmith.errors import InputError
from examsmith.solver.units import NO_UNIT, Unit, UnitReader, parse_unit
from examsmith.translation import _

Angle = Annotated[float, "rad"]
Area = Annotated[float, "m^2"]
Force = Annotated[float, "N"]
ForcePerLength = Annotated[float, "N/m"]
Length = Annotated[float, "m"]
Moment = Annotated[float, "N*m"]
SecondMoment = Annotated[float, "m^4"]
SectionModulus = Annotated[float, "m^3"]
Stiffness = Annotated[float, "N/m"]
Stress = Annotated[float, "Pa"]

Function = TypeVar("Function", bound=Callable[..., Any])


@dataclass(frozen=True)
class Method:
    """`written` is the same equation in the formula language; a worked key prints it in place of the call."""

    function: Callable[..., Any]
    written: str = ""


def method(written: str = "") -> Callable[[Function], Function]:
    """Offer a function to formulas under its own name. It raises ValueError outside its range of validity."""

    def mark(function: Function) -> Function:
        vars(function)["method"] = Method(function, written)
        return function

    return mark


@cache
def shipped_methods() -> Mapping[str, Method]:
    package = importlib.import_module("examsmith.solver.methods")
    modules = [importlib.import_module(f"{package.__name__}.{m.name}") for m in pkgutil.iter_modules(package.__path__)]
    return {name: found for module in modules for name, found in _marked(module).items()}


def _marked(module: ModuleType) -> dict[str, Method]:
    return {name: item.method for name, item in vars(module).items() if isinstance(getattr(item, "method", 0), Method)}


@dataclass(frozen=True)
class Signature:
    """A method's parameters and result, each a unit or a class."""

    parameters: Mapping[str, Unit | type]
    required: int
    repeats_last: bool
    result: Unit | type

    def for_arguments(self, count: int) -> list[tuple[str, Unit | type]]:
        listed = list(self.parameters.items())
        return [listed[min(index, len(listed) - 1)] for index in range(count)]


@cache
def signature(function: Callable[..., Any], read_unit: UnitReader = parse_unit) -> Signature:
    try:
        hints = get_type_hints(function, include_extras=True)
    except Exception as error:  # the annotations of an instructor's own function are code
        raise InputError(
            _("cannot read the annotations of {function}: {error}", function=function.__name__, error=error)
        ) from None
    parameters = [p for p in inspect.signature(function).parameters.values() if p.kind < p.KEYWORD_ONLY]
    return Signature(
        {p.name: _unit_or_class(hints.get(p.name, float), read_unit) for p in parameters},
        sum(p.default is p.empty and p.kind != p.VAR_POSITIONAL for p in parameters),
        any(p.kind == p.VAR_POSITIONAL for p in parameters),
        _unit_or_class(hints.get("return", float), read_unit),
    )


def _unit_or_class(hint: Any, read_unit: UnitReader) -> Unit | type:
    if get_origin(hint) is Annotated:
        return read_unit(str(get_args(hint)[1]))
    if not isinstance(hint, type):
        raise InputError(
            _("a solver function cannot take or give {hint}", hint=hint), _('Annotate it like Annotated[float, "mm"].')
        )
    return NO_UNIT if hint in (float, int) else hint
