"""The options of each step as one paper lists them."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from string import ascii_uppercase

from examsmith.language import fold
from examsmith.problem_templates.choices.distractors import drawn_numbers
from examsmith.problem_templates.choices.options import Choice, OneOfSeveral, Option, SeveralRight, TickAll
from examsmith.problem_templates.choices.orders import Order
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.steps import Step, StepKind
from examsmith.problem_templates.text.authored import Statement
from examsmith.problem_templates.text.printing import wording_text
from examsmith.problem_templates.variant import Variant
from examsmith.translation import _

# These are matched in folded text, in whatever language it is written.
_OF_THE_OTHERS = re.compile(
    r"\b(?:of the above|the above(?:\W*$| (?:are|is|options?|answers?)\b)"
    r"|(?:all|none|both|neither|any) (?:of )?(?:the )?above"
    r"|(?:all|none|both|neither) of (?:these|them|the (?:others?|options|previous|preceding))"
    r"(?:\W*$| are| is| options| answers)"
    r"|yukaridaki(?:ler|$| (?:secenek|sik|cevap|yanit))|^(?:hicbiri|hepsi|hic biri)\W*$"
    r"|oben ?genannten|obigen|(?:keine\w*|alle) (?:davon|der genannten|genannten))"
)
_NONE = re.compile(r"\b(?:none|neither|hic ?biri|keine)")
_LONE_LETTER = re.compile(r"(?<![^\W_])[A-Z](?![^\W_])")
_NAMES_LETTERS = re.compile(
    r"^(?:\w+ )?\(?[A-E]\)?(?:, \(?[A-E]\)?)* (?:and|or|nor|ve|veya|ile|und|oder) \(?[A-E]\)?\W*$"
)


def with_drawn_options(variant: Variant, random: KeyedRandom) -> Variant:
    """Draw and shuffle the options of each choice, and draw those of each number that is set as multiple choice."""
    order = {}
    for name, step in variant.problem.steps.items():
        if isinstance(step.working, Choice):
            options = _drawn_options(variant, name, step.working, random)
            order[name] = _shuffled(step.working.match or name, options, random)
            if step.working.match or step.kind is StepKind.ORDER:
                order[name] = _under_own_letters(order[name], options)
        elif step.option_count and step.points:
            order[name] = drawn_numbers(variant, step, random)
    return with_options(variant, order) if order else variant


def with_options(variant: Variant, order: Mapping[str, tuple[str, ...]]) -> Variant:
    """Return the variant with these options printed. A key then names only printed options."""
    values = dict(variant.values)
    for name, printed in order.items():
        if isinstance(pool := variant.problem.steps[name].working, SeveralRight) and pool.show:
            values[name] = pool.right_among(printed, values[name])
    return replace(variant, values=values, option_order=order)


def step_as_printed(variant: Variant, step: Step) -> Step:
    """Return the step without the options that this paper leaves out."""
    choice = step.working
    if not (isinstance(choice, Choice) and choice.show and step.name in variant.option_order):
        return step
    options = {name: choice.options[name] for name in variant.option_order[step.name]}
    return replace(step, working=replace(choice, options=options, show=0))


def step_short_of_options(variant: Variant) -> Step | None:
    """Return the first step for which this draw has too few right or wrong options to meet its `show_right`."""
    for name, step in variant.problem.steps.items():
        ticks = step.working
        if isinstance(ticks, TickAll) and ticks.show_right and not _right_counts(ticks, variant.values[name]):
            return step
    return None


def shown_sets(variant: Variant) -> tuple[frozenset[str], ...]:
    """Return which options the paper prints of each asked step with `show`, in whatever order."""
    return tuple(frozenset(variant.option_order[step.name]) for step in variant.problem.asked if step.is_pool)


def right_count_shares(name: str, ticks: TickAll, variants: Sequence[Variant]) -> dict[int, float]:
    """Return the share of papers with each number of right options. What `show_right` draws is counted exactly."""
    shares: defaultdict[int, float] = defaultdict(float)
    for variant in variants:
        if ticks.show_right:
            counts = _right_counts(ticks, ticks.solve(variant.values))
        else:
            counts = [len(ticks.names_in(variant.values[name]))]
        for count in counts:
            shares[count] += 1 / len(counts)
    return {count: shares[count] / len(variants) for count in sorted(shares)}


def prints_right_and_wrong(variant: Variant, name: str, choice: Choice) -> bool:
    """Tell whether the paper's options for a choice include its key, and a wrong option."""
    return set(choice.names_in(variant.values[name])) < set(variant.option_order[name])


def printed_numbers(variant: Variant, step: Step) -> tuple[str, ...]:
    """Return the options of a number that is set as multiple choice. A variant that was not drawn gets some too."""
    return variant.option_order.get(step.name) or drawn_numbers(variant, step, KeyedRandom(repr(variant.givens)))


def step_with_twins(variant: Variant) -> Step | None:
    """Return the first asked step in which this student's values make two options read the same."""
    for step in variant.problem.asked:
        texts = [option.text for option in step.working.options.values()] if isinstance(step.working, Choice) else []
        if any(isinstance(text, Statement) for text in texts):
            for language in variant.problem.languages or ("en",):
                if len({wording_text(text, variant, language) for text in texts}) < len(texts):
                    return step
    return None


def has_its_options(variant: Variant) -> bool:
    """Tell whether a stored variant lists the options of every step that has some. Raise KeyError if one has none."""
    asked = (step for step in variant.problem.asked if step.has_options)
    for name in {*variant.option_order, *(step.name for step in asked)}:
        step = variant.problem.steps[name]
        listed = variant.option_order[name]
        if isinstance(step.working, Choice):
            is_whole = len(listed) == len(step.working.options.keys() & listed) == step.working.printed_count
            is_whole = is_whole and (not step.working.show or prints_right_and_wrong(variant, name, step.working))
        else:
            is_whole = 1 < len(listed) + step.offers_none <= step.option_count
            is_whole = is_whole and all(math.isfinite(float(each)) for each in listed)
        if not is_whole:
            return False
    return True


def option_warnings(problem: Problem) -> Iterator[str]:
    """Warn of options whose meaning depends on where the others stand, or that follow-through may need."""
    for step in problem.asked:
        is_one_of_a_pool = step.kind is StepKind.CHOICE and step.is_pool
        if is_one_of_a_pool and any(each.name in problem.ancestors[step.name] for each in problem.asked):
            yield _(
                "{place}: with `show`, a student's own earlier answer may lead to an option that their paper lacks."
                " Remove `show` to keep follow-through.",
                place=step.place,
            )
        options = list(step.working.options.values()) if isinstance(step.working, Choice) else []
        if isinstance(step.working, Choice) and step.kind is not StepKind.ORDER and not step.working.match:
            named = list(_own_places(step.working.options, step.working.printed_count).values())
            if named[1:] and any(each.pinned is None for each in options):
                yield _(
                    "{place}: options such as “{text}” are named by letters, but are shuffled under other letters."
                    " List them from A, and give the step 'pinned: true'; or 'pinned: false' to shuffle them anyway.",
                    place=step.place,
                    text=step.working.options[named[0]].text("en"),
                )
        seen: set[tuple[str, str]] = set()
        for option in options:
            gaps = {"place": option.text.place, "text": option.text("en")}
            if option.says_both:
                yield _("{place}: “{text}” has both `correct` and `when`, and only `when` counts. Remove one.", **gaps)
            versions = {(language, text.strip()) for language, text in option.text.versions.items() if text.strip()}
            if versions & seen and step.kind is not StepKind.ORDER:
                yield _("{place}: “{text}” is listed twice, so students cannot tell the two apart.", **gaps)
            seen |= versions
            if option.pinned is None and speaks_of_the_others(option):
                yield _(
                    "{place}: “{text}” speaks of the other options, so it is not shuffled with them."
                    " Add 'pinned: true' to confirm this, or 'pinned: false'.",
                    **gaps,
                )
            names_letters = any(map(_NAMES_LETTERS.search, option.text.versions.values()))
            if names_letters and any(each.pinned is None for each in options):
                yield _(
                    "{place}: “{text}” seems to name other options, whose letters differ from paper to paper."
                    " Give the step 'pinned: true', or 'pinned: false' if the letters mean something else.",
                    **gaps,
                )


def _drawn_options(variant: Variant, name: str, choice: Choice, random: KeyedRandom) -> Mapping[str, Option]:
    """Return the pinned options, the right and wrong ones that those lack, and others up to `show`."""
    if not choice.show:
        return choice.options
    right = choice.names_in(variant.values[name])
    pool = random.shuffled(f"pool/{name}", choice.options)
    kept = choice.needed if isinstance(choice, Order) else always_shown(choice.options)
    least_right = least_wrong = 1
    if isinstance(choice, TickAll) and choice.show_right:
        counts = _right_counts(choice, variant.values[name])
        least_right = counts[random.number(f"right/{name}") % len(counts)]
        least_wrong = choice.show - least_right
    if isinstance(choice, OneOfSeveral):
        # "None of the above" is right as often as any other place on the paper.
        is_none = choice.none and random.number(f"right/{name}") % choice.show == 0
        kept.update(filter(None, [choice.none]))
        right = [word for word in right if word != choice.none]
        least_right = 0 if is_none else 1
        least_wrong = choice.show - least_right
    for is_right, least in ((True, least_right), (False, least_wrong)):
        group = [word for word in pool if (word in right) is is_right]
        lacking = max(0, least - len(kept.intersection(group)))
        kept.update([word for word in group if word not in kept][:lacking])
    kept.update([word for word in pool if word not in kept][: choice.show - len(kept)])
    return {word: option for word, option in choice.options.items() if word in kept}


def _right_counts(ticks: TickAll, key: str) -> list[int]:
    """Return the numbers of `show_right` that a paper can have. `key` names all the right options of the list."""
    right = set(ticks.names_in(key))
    wrong = ticks.options.keys() - right
    pinned = always_shown(ticks.options)
    return [
        count
        for count in ticks.show_right or ()
        if len(pinned & right) <= count <= len(right)
        and len(pinned & wrong) <= ticks.printed_count - count <= len(wrong)
    ]


def _shuffled(name: str, options: Mapping[str, Option], random: KeyedRandom) -> tuple[str, ...]:
    pinned = {word for word, option in options.items() if _is_pinned(option)}
    free = (word for word in random.shuffled(f"options/{name}", options) if word not in pinned)
    return tuple(word if word in pinned else next(free) for word in options)


def _under_own_letters(order: tuple[str, ...], options: Mapping[str, Option]) -> tuple[str, ...]:
    """Letter options such as "Point A" and "Point B" as they are named, so that a written letter has one meaning."""
    placed = _own_places(options, len(order))
    others = (word for word in order if word not in placed.values())
    return tuple(placed[index] if index in placed else next(others) for index in range(len(order)))


def _own_places(options: Mapping[str, Option], count: int) -> dict[int, str]:
    """Return the options that differ only in a letter, by the place that has this letter among `count` places."""
    alike: dict[tuple[str, str, str], dict[int, str]] = {}
    for word, option in options.items():
        for language, text in option.text.versions.items():
            for found in _LONE_LETTER.finditer(text):
                around = language, text[: found.start()], text[found.end() :]
                alike.setdefault(around, {})[ascii_uppercase.index(found[0])] = word
    named = max(alike.values(), key=len, default={})
    return {index: word for index, word in named.items() if index < count and len(named) > 1}


def always_shown(options: Mapping[str, Option]) -> set[str]:
    """Return the pinned options of a pool. If all are pinned, that only keeps their order."""
    pinned = {word for word, option in options.items() if _is_pinned(option)}
    return pinned if len(pinned) < len(options) else set()


def _is_pinned(option: Option) -> bool:
    return speaks_of_the_others(option) if option.pinned is None else option.pinned


def says_none_is_right(option: Option) -> bool:
    return speaks_of_the_others(option) and any(_NONE.search(fold(text)) for text in option.text.versions.values())


def speaks_of_the_others(option: Option) -> bool:
    return any(_OF_THE_OTHERS.search(fold(text)) for text in option.text.versions.values())
