"""Checks of the steps that are answered by ticking: what guessing earns, and whether the key can be spotted."""

from collections import Counter
from collections.abc import Sequence
from math import comb
from statistics import fmean

from examsmith.problem_templates.check.findings import Findings, percent_text
from examsmith.problem_templates.choices.distractors import drawn_numbers, mistaken_numbers, place_of_key
from examsmith.problem_templates.choices.options import Choice, TickAll, TickRule
from examsmith.problem_templates.choices.orders import Order
from examsmith.problem_templates.choices.printed_options import right_count_shares
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.steps import Step, StepKind
from examsmith.problem_templates.variant import Variant
from examsmith.translation import _

CHECKED_DRAWS = 200
FEWEST_TO_JUDGE = 100
EASILY_SPOTTED = 0.2  # by how much the commonest place of the key may beat a blind guess
TOO_MUCH_FOR_ALL_TICKS = 0.25
TOO_MUCH_FOR_A_GUESS = 0.6  # under the rules by which, as for true or false, it earns about a half


def check_options(problem: Problem, variants: Sequence[Variant], findings: Findings) -> None:
    for step in problem.asked:
        asked = [variant for variant in variants if variant.asks(step)]
        if not asked:
            continue
        if isinstance(step.working, TickAll):
            _check_tick_all(step, step.working, asked, findings)
        elif isinstance(step.working, Order):
            _check_order(step, step.working, asked[0], findings)
        elif step.option_count:
            _check_numbers(step, asked[:CHECKED_DRAWS], findings)
        elif isinstance(step.working, Choice) or step.kind is StepKind.TRUE_OR_FALSE:
            count = step.working.printed_count if isinstance(step.working, Choice) else 2
            share = (1 + fmean(_credit_of_wrong_options(step, variant) for variant in asked)) / count
            findings.details.append(_("{step}: a guess earns {share}", step=step.name, share=percent_text(share)))


def _credit_of_wrong_options(step: Step, variant: Variant) -> float:
    if not isinstance(choice := step.working, Choice):
        return 0.0
    printed = set(variant.option_order.get(step.name, choice.options))
    return sum(choice.options[name].credit for name in printed - set(choice.names_in(variant.values[step.name])))


def share_by_guessing(tick_all: TickAll, right: int, ticks: int) -> float:
    """Return the mean share that this many ticks earn, placed at random among options of which `right` are right."""
    options = tick_all.printed_count
    wrong = options - right
    ways = ((hits, comb(right, hits) * comb(wrong, ticks - hits)) for hits in range(min(ticks, right) + 1))
    earned = sum(count * tick_all.share_of(hits, ticks - hits, right=right, wrong=wrong) for hits, count in ways)
    return earned / comb(options, ticks)


def _check_tick_all(step: Step, ticks: TickAll, variants: Sequence[Variant], findings: Findings) -> None:
    count = ticks.printed_count
    rights = right_count_shares(step.name, ticks, variants)
    shares = [
        sum(papers * share_by_guessing(ticks, right, ticked) for right, papers in rights.items())
        for ticked in range(count + 1)
    ]
    detail = _(
        "{step}: a guess earns at most {share}; ticking everything earns {everything}, and nothing {nothing}",
        step=step.name,
        share=percent_text(max(shares)),
        everything=percent_text(shares[-1]),
        nothing=percent_text(shares[0]),
    )
    findings.details.append(detail)
    if ticks.rule in (TickRule.EACH, TickRule.COVERAGE):
        if round(max(shares), 9) > TOO_MUCH_FOR_A_GUESS:
            message = _(
                "a guess earns {share}; make about half of the options right, or remove `partial`",
                share=percent_text(max(shares)),
            )
            findings.warn(message, step.place)
    elif round(shares[-1], 9) > TOO_MUCH_FOR_ALL_TICKS:
        message = _(
            "ticking everything earns {share}; show more wrong options, or remove `partial: net`",
            share=percent_text(shares[-1]),
        )
        findings.warn(message, step.place)


def _check_order(step: Step, order: Order, variant: Variant, findings: Findings) -> None:
    key = variant.values[step.name]
    printed = [name for name in order.options if name in variant.option_order.get(step.name, order.options)]
    guesses = (KeyedRandom("check", str(index)).shuffled("guess", printed) for index in range(CHECKED_DRAWS))
    share = fmean(order.share(order.value_of(guess), key) for guess in guesses)
    findings.details.append(_("{step}: a guess earns {share}", step=step.name, share=percent_text(share)))


def _check_numbers(step: Step, variants: Sequence[Variant], findings: Findings) -> None:
    ranks: Counter[int] = Counter()
    counts = []
    from_mistakes = []
    for index, variant in enumerate(variants):
        own = variant.problem.steps[step.name]
        options = [float(each) for each in drawn_numbers(variant, own, KeyedRandom("check", str(index)))]
        key = variant.values[step.name] / step.unit.factor
        rank = place_of_key(own, options, key)
        ranks[rank] += 1
        counts.append(len(options) + step.offers_none)
        mistakes = [number for _erring, number in mistaken_numbers(variant, step)]
        wrong = options[:rank] + options[rank + 1 :]
        from_mistakes.append(fmean([any(own.tolerance.accepts(each, m) for m in mistakes) for each in wrong] or [0]))
    blind = fmean(1 / count for count in counts)
    best = max(ranks.values()) / len(variants)
    detail = _(
        "{step}: a guess is right in {share}, the best letter in {best}; {known} of the wrong options are mistakes",
        step=step.name,
        share=percent_text(blind),
        best=percent_text(best),
        known=percent_text(fmean(from_mistakes)),
    )
    findings.details.append(detail)
    if min(counts) < step.option_count:
        findings.warn(_("some papers get only {count} options", count=min(counts)), step.place)
    if len(variants) >= FEWEST_TO_JUDGE and best > blind + EASILY_SPOTTED:
        message = _("one letter is right in {share} of the draws; widen the ranges", share=percent_text(best))
        findings.warn(message, step.place)
