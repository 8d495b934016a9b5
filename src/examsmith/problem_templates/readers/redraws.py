"""Reads a given's `where`, and the `distinct` of a repeated given."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from examsmith.problem_templates.givens import Converted, Given, Listed, Source
from examsmith.problem_templates.readers.formulas import read_formula, require_format_2
from examsmith.problem_templates.readers.yaml_file import Entry, Fields, is_set
from examsmith.problem_templates.redraws import Redraw
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.scope import ArrayKind, Scope
from examsmith.translation import _

_KEYS = ("where", "distinct")


def read_redraws(
    givens: Mapping[str, Given], written: Fields, changes: Fields, copies: Iterable[tuple[str, ...]], scope: Scope
) -> dict[str, Redraw]:
    """Return how each given is drawn again. An exam's range keeps the problem's conditions, or replaces them."""
    families = {name: family for family in copies for name in family}
    redraws = {}
    for name, given in givens.items():
        fields = _conditions(written[name], scope) | _conditions(changes.get(name), scope)
        others: tuple[Given, ...] = ()
        if is_set(fields, "distinct"):
            if name not in families and not isinstance(given.kind, ArrayKind):
                mend = _("Write a condition such as `where: {name} != a`.", name=name)
                raise fields["distinct"].error(_("`distinct` goes on data, or on a given that repeats"), mend)
            others = tuple(givens[other] for other in families.get(name, ()) if other != name and other in givens)
        if _formula(given) and ("where" in fields or others):
            raise _not_drawn(given, fields.get("where") or fields["distinct"], givens)
        if "where" in fields:
            condition = read_formula(fields["where"], scope, bool)
            later = _later_givens(name, condition.names, givens, fields["where"])
            redraws[name] = Redraw(fields["where"].place, condition, later, others)
        elif others:
            redraws[name] = Redraw(fields["distinct"].place, differs_from=others)
    return redraws


def _conditions(entry: Entry | None, scope: Scope) -> dict[str, Entry]:
    fields = entry.content if entry and isinstance(entry.content, Mapping) else {}
    found = {key: fields[key] for key in _KEYS if key in fields and fields[key].content != ""}
    for key, each in found.items():
        require_format_2(each, key, scope)
    return found


def _made_from(names: Iterable[str], givens: Mapping[str, Given]) -> list[Given]:
    """Return these givens, and all from which their formulas make them, in the file's order."""
    needed = set(names)
    for given in reversed(list(givens.values())):
        if given.name in needed and (formula := _formula(given)):
            needed |= formula.names
    return [given for given in givens.values() if given.name in needed]


def _source(given: Given) -> Source:
    return given.source.source if isinstance(given.source, Converted) else given.source


def _formula(given: Given) -> Formula | None:
    return replace(given, source=_source(given)).formula


def _is_drawn(given: Given) -> bool:
    source = _source(given)
    return not (_formula(given) or (isinstance(source, Listed) and len(source.options) == 1))


def _later_givens(name: str, used: Iterable[str], givens: Mapping[str, Given], entry: Entry) -> tuple[Given, ...]:
    needed = _made_from(used, givens)
    if not any(given.name == name for given in needed):
        cause = _("this condition does not depend on {name}, so drawing it again cannot help", name=name)
        raise entry.error(cause, _("Put the condition on another given, or under `require`."))
    order = list(givens)
    later = tuple(given for given in needed if order.index(given.name) > order.index(name))
    if drawn := [given.name for given in later if _is_drawn(given)]:
        cause = _("this condition needs {other}, which is drawn after {name}", other=drawn[-1], name=name)
        raise entry.error(cause, _("Put the condition on {other}, or change their order.", other=drawn[-1]))
    return later


def _not_drawn(given: Given, entry: Entry, givens: Mapping[str, Given]) -> Exception:
    drawn = [each.name for each in _made_from([given.name], givens) if _is_drawn(each)]
    cause = _("{name} has a formula, so it cannot be drawn again", name=given.name)
    if not drawn:
        return entry.error(cause)
    mend = _(
        "Move this line to {other}, which is drawn. Its `where` may test {name}.", other=drawn[-1], name=given.name
    )
    return entry.error(cause, mend)
