"""Reads the steps that are answered by ticking or with a word."""

import re
from collections.abc import Mapping
from dataclasses import replace

from examsmith.errors import did_you_mean
from examsmith.problem_templates.choices.options import Choice, Fact, OneOfSeveral, Option, TickAll, TickRule
from examsmith.problem_templates.choices.printed_options import always_shown, says_none_is_right, speaks_of_the_others
from examsmith.problem_templates.choices.short_text import GAP, ShortText, TextAnswer
from examsmith.problem_templates.readers.formulas import printable_parts, read_formula
from examsmith.problem_templates.readers.quantities import parse_share
from examsmith.problem_templates.readers.working import ReadWorking
from examsmith.problem_templates.readers.yaml_file import Entry, Fields, is_set
from examsmith.problem_templates.steps import Calculation, StepKind
from examsmith.problem_templates.text.authored import ANY_LANGUAGE, NO_STATEMENT, Text, read_statement
from examsmith.problem_templates.text.labels import read_wording
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.scope import OneOf, Scope
from examsmith.solver.formula.tree import Name
from examsmith.solver.tables.table import Table
from examsmith.translation import _

OPTION_KEYS = ("text", "when", "correct", "pinned", "note", "credit")
TEXT_ANSWER_KEYS = ("text", "when")
MOST_OPTIONS = 26
LARGEST_POOL = 300
LONGEST_SPELLING = 100

_COUNTS = re.compile(r"([0-9]{1,3})(?: *\.\. *([0-9]{1,3}))?")


def read_choice(name: str, fields: Fields, scope: Scope) -> ReadWorking:
    entry = fields["choice"]
    options = _options(entry, fields, scope)
    show = _show(fields, options)
    if sum(option.when is True for option in options.values()) > 1:
        if "show" in fields:
            return ReadWorking(StepKind.CHOICE, _one_of_several(entry, options, show or len(options)), OneOfSeveral)
        mend = _("Keep 'correct: true' on one of them, or write `tick_all` in place of `choice`.")
        raise entry.error(_("several options are marked correct, where exactly one must be"), mend)
    return ReadWorking(StepKind.CHOICE, Choice(options, show), OneOf(tuple(options)))


def _one_of_several(entry: Entry, options: Mapping[str, Option], show: int) -> OneOfSeveral:
    _refuse_commas(entry, options)
    right = [word for word, option in options.items() if option.when is True]
    none = next((word for word in right if says_none_is_right(options[word])), "")
    pinned = always_shown(options) - {none}
    if pinned.intersection(right) or any(isinstance(option.when, Formula) for option in options.values()):
        mend = _("Beside several options with 'correct: true', none has `when`, and only wrong ones are pinned.")
        raise entry.error(_("several options are marked correct, where exactly one must be"), mend)
    if len(options) - len(right) < show - 1 or len(pinned) + bool(none) >= show:
        cause = _(
            "a paper prints one right option, so `show: {show}` needs {wrong} wrong ones", show=show, wrong=show - 1
        )
        raise entry.error(cause, _("Add wrong options, or show fewer."))
    return OneOfSeveral(options, show, none=none)


def _refuse_commas(entry: Entry, options: Mapping[str, Option]) -> None:
    for word in options:
        if "," in word:
            raise entry.error(_("the name of the option '{name}' has a comma", name=word), _("Rename it."))


def read_tick_all(name: str, fields: Fields, scope: Scope) -> ReadWorking:
    entry = fields["tick_all"]
    options = _options(entry, fields, scope)
    if all(option.when is True for option in options.values()):
        raise entry.error(_("every option is right, so ticking everything would pay"), _("Add a wrong option."))
    _refuse_commas(entry, options)
    if any(option.credit for option in options.values()):
        raise entry.clash("credit", "tick_all")
    show = _show(fields, options)
    ticks = TickAll(
        options,
        show,
        all_or_nothing=is_set(fields, "all_or_nothing"),
        rule=_tick_rule(fields),
        show_right=_show_right(fields, show or len(options)),
    )
    return ReadWorking(StepKind.TICK_ALL, ticks, TickAll)


def read_true_or_false(name: str, fields: Fields, scope: Scope) -> ReadWorking:
    entry = fields["true_or_false"]
    if "label" not in fields:
        raise entry.error(_("there is no statement to judge"), _("Write it as the step's `label`."))
    if entry.text().isalpha() and entry.text() not in scope.kinds:
        return ReadWorking(StepKind.TRUE_OR_FALSE, Fact(entry.flag()), bool)
    return ReadWorking(StepKind.TRUE_OR_FALSE, Calculation(read_formula(entry, scope, bool)), bool)


def read_short_text(name: str, fields: Fields, scope: Scope) -> ReadWorking:
    entry = fields["short_text"]
    items = entry.items()
    if any(has_keys(item, TEXT_ANSWER_KEYS) for item in items):
        listed = [item.fields(TEXT_ANSWER_KEYS, required=TEXT_ANSWER_KEYS) for item in items]
        answers = [TextAnswer(_spellings(each["text"]), read_formula(each["when"], scope, bool)) for each in listed]
    else:
        answers = [TextAnswer(_spellings(entry))]
    texts = [text for answer in answers for spelling in answer.spellings for text in spelling.versions.values()]
    names = dict.fromkeys(name for text in texts for name in _names_in_gaps(text, entry, scope))
    working = ShortText(
        tuple(answers),
        case_sensitive=is_set(fields, "case_sensitive"),
        gaps=tuple(Formula(Name(name), scope.kinds[name], scope) for name in names),
    )
    return ReadWorking(StepKind.SHORT_TEXT, working, ShortText)


def has_keys(entry: Entry, keys: tuple[str, ...]) -> bool:
    return isinstance(entry.content, Mapping) and any(key in entry.content for key in keys)


def _options(entry: Entry, fields: Fields, scope: Scope) -> dict[str, Option]:
    all_pinned = fields["pinned"].flag() if "pinned" in fields else None
    listed = enumerate(entry.items(), 1)
    entries = {str(n): item for n, item in listed} if isinstance(entry.content, tuple) else entry.mapping()
    options = {}
    for word, item in entries.items():
        parts = item.fields(OPTION_KEYS, required=("text",)) if has_keys(item, OPTION_KEYS) else {"text": item}
        correct = is_set(parts, "correct")
        if correct and "credit" in parts and "when" not in parts:
            cause = _("an option with 'correct: true' earns all the points, whatever its `credit`")
            raise parts["credit"].error(cause, _("Remove one of the two."))
        options[word] = Option(
            read_wording(parts["text"], scope),
            when=read_formula(parts["when"], scope, bool) if "when" in parts else correct,
            pinned=parts["pinned"].flag() if "pinned" in parts else all_pinned,
            note=read_statement(parts["note"], printable_parts(scope)) if "note" in parts else NO_STATEMENT,
            credit=parts["credit"].parsed(parse_share) if "credit" in parts else 0.0,
            says_both="when" in parts and "correct" in parts,
        )
        if all_pinned is False and "pinned" not in parts and speaks_of_the_others(options[word]):
            options[word] = replace(options[word], pinned=True)  # "None of the above" means nothing higher up
    most = LARGEST_POOL if "show" in fields else MOST_OPTIONS
    if not 2 <= len(options) <= most or not any(option.when for option in options.values()):
        mend = _("Give the right option 'correct: true', or give each a condition under 'when'.")
        raise entry.error(_("a choice needs 2 to {most} options, and a right one", most=most), mend)
    return options


def _show(fields: Fields, options: Mapping[str, Option]) -> int:
    """Read how many of the options a paper prints. All of them is 0."""
    if "show" not in fields:
        return 0
    entry = fields["show"]
    fewest = min(len(always_shown(options)) + 2, len(options))
    most = min(len(options), MOST_OPTIONS)
    if entry.content not in [str(count) for count in range(fewest, most + 1)]:
        cause = _("write a number of options from {fewest} to {most}", fewest=fewest, most=most)
        raise entry.error(cause, _("A paper shows every pinned option, and at least two others."))
    return int(entry.text()) % len(options)


def _show_right(fields: Fields, shown: int) -> range | None:
    """Read how many of the printed options are right: a number, or a range."""
    if "show_right" not in fields:
        return None
    entry = fields["show_right"]
    if "show" not in fields:
        raise entry.error(_("'{key}' is missing", key="show"), _("Add a line '{key}: ...'.", key="show"))
    written = _COUNTS.fullmatch(entry.content.strip()) if isinstance(entry.content, str) else None
    fewest, most = (int(written[1]), int(written[2] or written[1])) if written else (0, 0)
    if not 0 < fewest <= most < shown:
        cause = _("write a number or a range within 1..{most}", most=shown - 1)
        raise entry.error(cause, _("A paper shows at least one right option, and one wrong one."))
    return range(fewest, most + 1)


def _tick_rule(fields: Fields) -> TickRule:
    if "partial" not in fields:
        return TickRule.USUAL
    entry = fields["partial"]
    if not isinstance(entry.content, str) or entry.text().lower() not in [rule.value for rule in TickRule if rule]:
        mend = _("Leave `partial` out for the usual rule, or write `all_or_nothing: true`.")
        raise entry.error(_("for ticks, `partial` can only be net, each or coverage"), mend)
    if is_set(fields, "all_or_nothing"):
        raise entry.error(_("`all_or_nothing` gives no partial credit"), _("Remove one of the two."))
    return TickRule(entry.text().lower())


def _spellings(entry: Entry) -> tuple[Text, ...]:
    """Read one spelling or a list. Each may be a map by language, in which a language may again have a list."""
    spellings = []
    for item in entry.items():
        by_language = item.content if isinstance(item.content, Mapping) else {ANY_LANGUAGE: item}
        for language, texts in by_language.items():
            if language and not (len(language) == 2 and language.islower()):
                mend = _("A text with a gap goes in single quotes: '{{{{ metal.code }}}}'.")
                raise item.error(_("'{language}' is not a language code", language=language), mend)
            spellings += [Text({language: each.text()}, each.place) for each in texts.items()]
    if not spellings or not all(0 < len(each("")) <= LONGEST_SPELLING for each in spellings):
        mend = _("A longer answer is marked by hand: use `manual`.")
        raise entry.error(_("an accepted text has 1 to {most} characters", most=LONGEST_SPELLING), mend)
    return tuple(spellings)


def _names_in_gaps(text: str, entry: Entry, scope: Scope) -> list[str]:
    mend = _("A gap here prints a drawn word, a row or its cell. For other cases, list answers with `text` and `when`.")
    if any(mark in GAP.sub("", text) for mark in ("{{", "{%")):
        raise entry.error(_("'{text}' cannot be an accepted text", text=text), mend)
    gaps = GAP.findall(text)
    for name, column in gaps:
        with entry.blamed():
            kind = scope.kind(name)
        if not isinstance(kind, Table) and (column or not isinstance(kind, OneOf)):
            raise entry.error(_("'{text}' cannot be an accepted text", text=text), mend)
        if isinstance(kind, Table) and column and column not in kind.columns:
            raise entry.error(_("unknown part '.{attr}' in the text", attr=column), did_you_mean(column, kind.columns))
    return [name for name, _column in gaps]
