"""Reads the steps in which options are put in `order`, or are to `match` statements."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from itertools import permutations

from examsmith.problem_templates.choices.options import Option
from examsmith.problem_templates.choices.orders import Order, Ranking, RightOrder
from examsmith.problem_templates.readers.formulas import read_dimensions, read_formula, require_format_2
from examsmith.problem_templates.readers.options import MOST_OPTIONS, has_keys
from examsmith.problem_templates.readers.quantities import parse_points
from examsmith.problem_templates.readers.working import ReadWorking
from examsmith.problem_templates.readers.yaml_file import Entry, Fields, is_set
from examsmith.problem_templates.steps import StepKind
from examsmith.problem_templates.text.labels import read_wording
from examsmith.solver.formula.scope import Scope
from examsmith.translation import LANGUAGES, _

ITEM_KEYS = ("text", "after", "value")
MOST_RANKED = 10
MATCH_KEYS = ("match", "extra", "label", "points", "note", "figure", "ask_if")


def read_order(name: str, fields: Fields, scope: Scope) -> ReadWorking:
    entry = fields["order"]
    texts: dict[str, Entry] = {}
    earlier: dict[str, frozenset[str]] = {}
    quantities: dict[str, Entry] = {}
    items = entry.content.items() if isinstance(entry.content, Mapping) else [("", item) for item in entry.items()]
    for given_name, item in items:
        if "," in given_name:
            raise item.error(_("the name of the option '{name}' has a comma", name=given_name), _("Rename it."))
        parts = item.fields(ITEM_KEYS, required=("text",)) if has_keys(item, ITEM_KEYS) else {"text": item}
        word = given_name or _name_of(parts["text"])
        after = [_item_above(each, earlier) for each in parts["after"].items()] if "after" in parts else [*earlier][-1:]
        earlier[word] = frozenset(after).union(*(earlier[each] for each in after))
        texts[word] = parts["text"]
        if "value" in parts and "after" not in parts:
            quantities[word] = parts["value"]
        elif "value" in parts:
            raise item.clash("after", "value")
    extras = _named_extras(fields, texts)
    texts |= dict(extras)
    if not any(earlier.values()):
        mend = _("List at least two items in their right order. If any order will do, use `tick_all`.")
        raise entry.error(_("there is nothing to put in order"), mend)
    if len(set(map(_name_of, texts.values()))) < len(items) + len(extras):
        raise entry.error(_("two options read the same"), _("Change one of them."))
    _require_few_enough(entry, len(texts))
    options = {word: Option(read_wording(text, scope), word in earlier, pinned=False) for word, text in texts.items()}
    all_or_nothing = is_set(fields, "all_or_nothing")
    if quantities:
        return ReadWorking(StepKind.ORDER, _ranking(options, quantities, fields, scope), Order)
    right = (RightOrder(earlier), *_other_orders(fields, options))
    order = Order(options, right=right, all_or_nothing=all_or_nothing)
    return ReadWorking(StepKind.ORDER, _with_show(order, fields["show"]) if "show" in fields else order, Order)


def _with_show(order: Order, entry: Entry) -> Order:
    """Read how many items a paper prints: those of every right order, and some of the others."""
    fewest, most = len(order.needed) + 1, len(order.options)
    if fewest > most:
        raise entry.error(_("`show` draws among the `extra` items, and there are none"), _("Remove `show`."))
    if entry.content not in [str(count) for count in range(fewest, most + 1)]:
        cause = _("write a number of options from {fewest} to {most}", fewest=fewest, most=most)
        raise entry.error(cause, _("A paper shows every item of a right order, and at least one other."))
    return replace(order, show=int(entry.text()) % most)


def _named_extras(fields: Fields, items: Collection[str]) -> list[tuple[str, Entry]]:
    """Return the options of `extra` with their names. A map by language is one option."""
    content = fields["extra"].content if "extra" in fields else ()
    if not isinstance(content, Mapping) or _is_one_text(content):
        return [(_name_of(item), item) for item in _extras(fields)]
    for name, item in content.items():
        if "," in name:
            raise item.error(_("the name of the option '{name}' has a comma", name=name), _("Rename it."))
        if name in items:
            raise item.error(_("'{name}' is already the name of an item", name=name), _("Rename it."))
    return list(content.items())


def _is_one_text(keys: Collection[str]) -> bool:
    return all(len(key) == 2 and key.islower() for key in keys) or any(key in keys for key in (*LANGUAGES, "text"))


def _other_orders(fields: Fields, options: Mapping[str, Option]) -> list[RightOrder]:
    """Read `also`: one list of names, or several. Names in a list of their own may come in any order."""
    listed = fields["also"].items() if "also" in fields else ()
    are_several = all(isinstance(each.content, tuple) for each in listed)
    orders = []
    for entry in listed if are_several else (fields["also"],):
        groups = [[name.one_of(options) for name in group.items()] for group in entry.items()]
        order = RightOrder.of(groups)
        if not order.pair_count or len(order.earlier) < sum(map(len, groups)):
            mend = _("Write it like: also: [[first, second, last]]")
            raise entry.error(_("another right order names at least two items, each once"), mend)
        orders.append(order)
    named = [name for order in orders for name in order.earlier]
    if orders[1:] and len(set(named)) == len(named) and any(options[name].when for name in named):
        cause = _("each of these lists would be a whole right answer, but they have no item in common")
        raise fields["also"].error(cause, _("For one order of groups, add brackets: also: [[[a, b], [c, d]]]"))
    return orders


def _ranking(options: Mapping[str, Option], quantities: Mapping[str, Entry], fields: Fields, scope: Scope) -> Ranking:
    entry = fields["order"]
    require_format_2(entry, "value", scope)
    for key in ("extra", "also", "show"):
        if key in fields:
            raise fields[key].clash(key, "value")
    if not len(options) == len(quantities) <= MOST_RANKED:
        raise entry.error(_("to rank them, give each of at most {most} items a `value`", most=MOST_RANKED))
    for each in quantities.values():
        read_dimensions(each, scope)  # so that an error names the item's own line
    # Written out, a comparison converts temperatures and checks dimensions like any other.
    is_less = {
        (a, b): read_formula(Entry(f"({less.text()}) < ({greater.text()})", greater.place), scope, bool)
        for (a, less), (b, greater) in permutations(quantities.items(), 2)
    }
    return Ranking(options, all_or_nothing=is_set(fields, "all_or_nothing"), is_less=is_less)


def _item_above(entry: Entry, above: Mapping[str, object]) -> str:
    if entry.text() not in above:
        mend = _("Write the items in one right order, and name in `after` only those above.")
        raise entry.error(_("no item above is named '{name}'", name=entry.text()), mend)
    return entry.text()


def choices_of_match(name: str, entry: Entry) -> dict[str, Entry]:
    """Write a `match` out as a `choice` step for each statement. They share the points and the options."""
    fields = entry.fields(MATCH_KEYS, required=("match", "points"))
    pairs = _pairs(fields["match"])
    answers = {_name_of(each): each for each in (*(answer for _statement, answer in pairs), *_extras(fields))}
    _require_few_enough(fields["match"], len(answers))

    def value(text: object) -> Entry:
        return Entry(str(text), entry.place)

    choices = {}
    for number, (statement, answer) in enumerate(pairs, 1):
        options = {
            key: Entry({"text": text, "correct": value(key == _name_of(answer)), "pinned": value(False)}, text.place)
            for key, text in answers.items()
        }
        own = {"choice": Entry(options, fields["match"].place), "label": statement}
        own["points"] = value(fields["points"].parsed(parse_points) / len(pairs))
        if number == 1 and "label" in fields:
            own["text"] = fields["label"]
        shared = ("ask_if", "note", "figure") if number == len(pairs) else ("ask_if",)
        choices[f"{name}_{number}"] = Entry(own | {key: fields[key] for key in shared if key in fields}, entry.place)
    return choices


def _pairs(entry: Entry) -> list[tuple[Entry, ...]]:
    if isinstance(entry.content, Mapping):
        pairs: list[tuple[Entry, ...]] = [(Entry(key, item.place), item) for key, item in entry.content.items()]
    else:
        pairs = [item.items() for item in entry.items()]
    is_whole = all(len(pair) == 2 and all(part.content for part in pair) for pair in pairs)
    if not is_whole or len({_name_of(answer) for _statement, answer in pairs}) < 2:
        mend = _("Write each on a line, as 'Iron: Fe' or as '- [Iron, Fe]'.")
        raise entry.error(_("`match` needs pairs of a statement and its answer, with at least two answers"), mend)
    return pairs


def _extras(fields: Fields) -> tuple[Entry, ...]:
    return fields["extra"].items() if "extra" in fields else ()


def _name_of(entry: Entry) -> str:
    """Name an option by its text. Its number would not do, since a key is corrected by moving the options."""
    versions = entry.content if isinstance(entry.content, Mapping) else {"en": entry}
    if not (text := next((versions[each].text() for each in ("en", *versions) if each in versions), "")):
        raise entry.error(_("this option has no text"))
    return " ".join(text.split()).replace(", ", ",").rstrip(",") or "comma"


def _require_few_enough(entry: Entry, count: int) -> None:
    if count > MOST_OPTIONS:
        raise entry.error(_("a step may have {most} options", most=MOST_OPTIONS), _("Split it into several steps."))
