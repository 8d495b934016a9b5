"""Checks of a problem over many draws: that it always solves, really varies, and can be marked fairly."""

import math
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from examsmith.errors import InputError
from examsmith.problem_templates import array_tolerance
from examsmith.problem_templates.check.case_shares import rare_values
from examsmith.problem_templates.check.close_terms import RoundedTerms
from examsmith.problem_templates.check.findings import Findings, percent_text
from examsmith.problem_templates.check.function_checks import FUNCTION_DRAWS, check_functions
from examsmith.problem_templates.check.hand_calculation import HandCalculation, hand_digits
from examsmith.problem_templates.check.key_spread import key_spread
from examsmith.problem_templates.choices.options import SeveralRight
from examsmith.problem_templates.choices.printed_options import shown_sets, with_drawn_options
from examsmith.problem_templates.functions import WorkedFunction
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.problem_templates.pairing import in_order_of
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.redraws import MOST_WASTED, NoValueFits
from examsmith.problem_templates.sampling import Givens, UnmetRequirement, draw_givens, identity, solve_required
from examsmith.problem_templates.steps import Mistake, Route, Step
from examsmith.problem_templates.tolerance import EXACT
from examsmith.problem_templates.variant import Unsolvable, Variant
from examsmith.solver.arrays import Array, as_array
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.solver.formula.tree import unparse
from examsmith.translation import _

MOSTLY_UNSTEADY = 0.4  # a smaller share of steady draws is no fair sample of the ranges
FEW_USABLE_DRAWS = 0.10
FEW_VARIANTS = 300
EASILY_COPIED = 0.25
HARDLY_VARYING = 0.90
UNFAIR_TO_HAND_CALCULATION = 0.01
OFTEN_MISSED = 0.10
CLOSE_TERM_DRAWS = 300
OFTEN_LIKE_THE_KEY = 0.25
SAME_VALUE = 1e-6
_MOST_RARE_VALUES = 6


def check_draws(problem: Problem, draws: int, findings: Findings) -> list[Variant]:
    """Check the problem over many draws, and return those that an exam could issue."""
    variants = _usable_draws(problem, draws, findings)
    if not variants:
        return []
    if any(step.is_pool for step in problem.asked):
        variants = [with_drawn_options(each, KeyedRandom("check", str(index))) for index, each in enumerate(variants)]
    if problem.givens or problem.varies_by_options:
        _check_variety(problem, variants, findings)
    for step in problem.steps.values():
        for route in step.routes:
            _check_route(step, route, variants, findings)
    by_hand = _hand_answers(HandCalculation(problem), variants)
    steps = [step for step in problem.asked if step.has_key and not (step.expression or step.is_function)]
    check_functions(problem, variants, findings)
    copied = [_check_where_asked(step, variants, by_hand, findings) for step in steps]
    if not problem.calculator:
        _check_close_terms(problem, variants[:CLOSE_TERM_DRAWS], by_hand, findings)
    if copied:
        share = _share([all(answers) for answers in zip(*copied, strict=True)])
        findings.details.append(_("a wholly copied question passes {share}", share=percent_text(share, 1)))
        if share > EASILY_COPIED and _rest_on_givens(problem, steps):
            findings.warn(_("another student's answers often pass as they stand; widen the ranges"))
    return variants


def _rest_on_givens(problem: Problem, steps: Sequence[Step]) -> bool:
    """Tell whether other ranges could change one of these answers. One that is marked by hand may use any given."""
    return any(name in problem.ancestors[step.name] or not step.has_key for step in steps for name in problem.givens)


def is_same_value(value: Any, key: Any) -> bool:
    """Return whether a route's value is the key, but for the computer's rounding. Both are in SI."""
    if isinstance(key, WorkedFunction):
        return key.is_same(value)
    if isinstance(value, float) and isinstance(key, float):
        return math.isclose(value, key, rel_tol=SAME_VALUE, abs_tol=0.0 if key else SAME_VALUE)
    if isinstance(key, Array) and value is not None:
        return array_tolerance.is_near(as_array(value), key, SAME_VALUE)
    return bool(value == key)


def _check_route(step: Step, route: Route, variants: list[Variant], findings: Findings) -> None:
    """Check that an `also` gives the key in every draw."""
    for variant in variants[:FUNCTION_DRAWS] if step.is_function else variants:
        try:
            other = replace(variant, values={**variant.values, step.name: route.working.solve(variant.values)})
        except UNDEFINED as error:
            findings.fault(str(Unsolvable.of(step.name, error, route.place)))
            return
        if not is_same_value(other.values[step.name], variant.values[step.name]):
            found, key = (f"{each.plain(step.name)} {step.unit.text}".strip() for each in (other, variant))
            findings.fault(_("this route gives {found}, where the step gives {key}", found=found, key=key), route.place)
            return
    findings.details.append(_("{route} gives the key in every draw", route=route.place.key))


def _check_where_asked(
    step: Step, variants: list[Variant], by_hand: list[dict[str, Any]], findings: Findings
) -> list[bool]:
    """Check an answer in the draws that ask it. In the others, a copied answer counts as passing."""
    asked = [index for index, variant in enumerate(variants) if variant.asks(step)]
    passes = _check_step(step, [variants[n] for n in asked], [by_hand[n] for n in asked], findings) if asked else []
    copied = dict(zip(asked, passes, strict=True))
    return [copied.get(index, True) for index in range(len(variants))]


def _check_step(step: Step, variants: list[Variant], by_hand: list[dict[str, Any]], findings: Findings) -> list[bool]:
    """Check one answer, and return for each draw whether the key of the draw before it passes."""
    keys = [_comparable(step, variant.values[step.name]) for variant in variants]
    copied = [_passes(step, keys[index - 1], variant) for index, variant in enumerate(variants)]
    hand_answers = zip((hand.get(step.name) for hand in by_hand), variants, strict=True)
    missed = _share([not _passes(step, answer, variant, or_nearly=True) for answer, variant in hand_answers])
    detail = _(
        "{step}: {values}; a copied answer passes {copied};"
        " rounding each step's result to {digits} digits passes {by_hand}",
        step=step.name,
        values=key_spread(step, variants),
        copied=percent_text(_share(copied)),
        digits=hand_digits(variants[0].problem),
        by_hand=percent_text(1 - missed, 1),
    )
    findings.details.append(detail)
    _check_answer(step, keys, missed, findings)
    for mistake in step.mistakes:
        _check_mistake(step, mistake, variants, findings)
    return copied


def _share(flags: Sequence[bool]) -> float:
    return sum(flags) / len(flags)


def _usable_draws(problem: Problem, draws: int, findings: Findings) -> list[Variant]:
    random = KeyedRandom("check", problem.id)
    drawn = []
    valid = []
    failed: list[InputError] = []
    unmet: list[InputError] = []
    wasted = 0
    for attempt in range(draws):
        try:
            drawn.append(draw_givens(problem, random, attempt))
            valid.append(solve_required(problem, drawn[-1]))
        except UnmetRequirement as error:
            unmet.append(error)
        except Unsolvable as error:
            failed.append(error)
        except NoValueFits as error:
            unmet.append(error)
            wasted += error.wasted
            if wasted > MOST_WASTED + 100 * len(drawn) or (attempt == draws - 1 and not drawn):
                draws = attempt + 1
                message = _(
                    "only {found} of {draws} draws are completed. {error}", found=len(drawn), draws=draws, error=error
                )
                if not drawn:
                    findings.fault(message)
                    return []
                findings.warn(message)
                break
    steady = [variant for variant in valid if not variant.unsteady()]
    detail = _(
        "{draws} draws: {failed} fail; `require` holds in {met};"
        " {unsteady} are drawn again because rounding could flip a decision",
        draws=draws,
        failed=len(failed),
        met=percent_text(1 - len(unmet) / draws),
        unsteady=percent_text((len(valid) - len(steady)) / draws),
    )
    findings.details.append(detail)
    if failed:
        findings.fault(_("{failed} of {draws} draws fail. {error}", failed=len(failed), draws=draws, error=failed[0]))
    if unmet and not valid:
        findings.fault(_("no draw meets `require`. {error}", error=unmet[0]))
    elif valid and not steady and (step := valid[0].unsteady()):
        findings.fault(_("in every draw, rounding could flip a decision such as this one"), step.place)
    elif len(steady) < MOSTLY_UNSTEADY * len(valid) and (step := next(filter(None, map(Variant.unsteady, valid)))):
        message = _(
            "rounding could flip this decision in most draws, so students get only the few others."
            " To ask which value is the greatest, write a == max(a, b), and not >=."
        )
        findings.warn(message, step.place)
    elif valid and len(steady) < FEW_USABLE_DRAWS * draws:
        share = percent_text(len(steady) / draws, 1)
        findings.warn(_("only {share} of the draws are usable; fit the ranges to `require`", share=share))
    _check_shares(problem, drawn, [variant.givens for variant in steady], findings)
    return steady


def _check_shares(problem: Problem, drawn: list[Givens], usable: list[Givens], findings: Findings) -> None:
    """Report each value of a listed given that redrawing makes rare, and warn if one is lost."""
    for name, given in problem.givens.items():
        rare_ones = list(rare_values(given, drawn, usable))
        shares = [
            _(
                "{value} in {share} instead of {even}",
                value=f"{getattr(rare.value, 'name', rare.value)} {given.unit.text}".strip(),
                share=percent_text(rare.usable_share, 1),
                even=percent_text(rare.drawn_share, 1),
            )
            for rare in rare_ones
        ]
        if shares:
            message = _(
                "a refused draw is drawn again whole, so the usable draws have {name} = {shares};"
                " fit the other ranges to each value, or remove the value",
                name=name,
                shares="; ".join(shares[:_MOST_RARE_VALUES]),
            )
            if all(rare.usable_share for rare in rare_ones):
                findings.details.append(message)
            else:
                findings.warn(message, given.place)


def _check_variety(problem: Problem, variants: list[Variant], findings: Findings) -> None:
    """Estimate the number of variants from how often two draws coincide, and warn if it is small."""
    by_options = problem.varies_by_options
    counts = Counter((identity(variant.givens), shown_sets(variant) if by_options else ()) for variant in variants)
    coinciding = sum(math.comb(count, 2) for count in counts.values())
    estimate = max(math.comb(len(variants), 2) / max(coinciding, 1), len(counts))
    total = f"{float(f'{estimate:.2g}'):.0f}"
    gaps = {"distinct": len(counts), "draws": len(variants), "total": total}
    if coinciding:
        detail = _("{distinct} distinct variants in {draws} usable draws, of about {total} in all", **gaps)
    else:
        detail = _("{distinct} distinct variants in {draws} usable draws, of probably more than {total} in all", **gaps)
    findings.details.append(detail)
    # A question on concepts has no numbers to share.
    if coinciding and estimate < FEW_VARIANTS and _rest_on_givens(problem, problem.asked):
        findings.warn(_("it has about {total} variants, so a large class would share numbers", total=total))


def _check_close_terms(
    problem: Problem, variants: list[Variant], by_hand: list[dict[str, Any]], findings: Findings
) -> None:
    """Warn of each formula whose answers often miss once the terms that it subtracts are rounded too."""
    for name, step in problem.steps.items():
        if not (terms := RoundedTerms.of(step)) or not (difference := terms.closest(variants)):
            continue
        rounded = _hand_answers(HandCalculation(problem, partial(RoundedTerms.in_step, name)), variants)
        draws = list(zip(variants, by_hand, rounded, strict=False))
        for asked in problem.asked:
            if not (asked.is_measured and name in (asked.name, *problem.ancestors[asked.name])):
                continue
            missed = [
                _passes(asked, plain.get(asked.name), variant, or_nearly=True)
                and not _passes(asked, rough.get(asked.name), variant, or_nearly=True)
                for variant, plain, rough in draws
                if variant.asks(asked)
            ]
            if missed and _share(missed) > OFTEN_MISSED:
                message = _(
                    "'{formula}' subtracts close terms, and a student who rounds them to three digits misses {step}"
                    " in {share} of the draws; widen the tolerance, `require` a larger difference,"
                    " or say `calculator: true`",
                    formula=unparse(difference),
                    step=asked.name,
                    share=percent_text(_share(missed)),
                )
                findings.warn(message, step.place)
                break


def _hand_answers(hand: HandCalculation, variants: list[Variant]) -> list[dict[str, Any]]:
    answers: list[dict[str, Any]] = [{} for _variant in variants]
    for index, variant in enumerate(variants):
        with suppress(Unsolvable):
            answers[index] = hand.answers(variant)
    return answers


def _comparable(step: Step, value: Any) -> Any:
    return value / step.unit.factor if step.is_number or step.is_array else value


def _passes(step: Step, answer: Any, variant: Variant, *, or_nearly: bool = False) -> bool:
    """Tell whether an answer is right, or with `or_nearly` misses a condition so narrowly that it goes to review."""
    key = _comparable(step, variant.values[step.name])
    if step.condition and answer is not None and getattr(answer, "shape", ()) == getattr(key, "shape", ()):
        is_met = step.condition.is_nearly_met if or_nearly else step.condition.is_met
        return is_met(answer * step.unit.factor, variant.values)
    if isinstance(pool := step.working, SeveralRight) and pool.show and answer is not None:
        # Only the options on this paper can be ticked.
        return bool(pool.right_among(variant.option_order[step.name], answer) == key)
    if isinstance(key, Array) and answer is not None:
        tolerance = variant.tolerance_of(step)
        typed = in_order_of(key, as_array(answer), tolerance) if step.any_order else as_array(answer)
        return array_tolerance.accepts(tolerance, typed, key)
    if step.is_number and answer is not None:
        return variant.tolerance_of(step).accepts(answer, key)
    return bool(getattr(answer, "name", answer) == getattr(key, "name", key))


def _check_answer(step: Step, keys: list[Any], missed_by_hand: float, findings: Findings) -> None:
    if missed_by_hand:
        message = _(
            "a hand calculation misses the key in {share} of the draws;"
            " widen the tolerance, `require` away the small differences, or say `calculator: true`",
            share=percent_text(missed_by_hand, 1),
        )
        report = findings.fault if missed_by_hand > UNFAIR_TO_HAND_CALCULATION else findings.warn
        report(message, step.place)
    if step.condition:  # its key is only an example
        return
    is_relative = step.tolerance != EXACT and not (step.tolerance.is_drawn or step.tolerance.margin(0.0))
    if is_relative and not all(map(abs, keys)):
        amount = f"0.01 {step.unit.text}".strip()
        message = _("the key can be zero; add an absolute tolerance, as in [2%, {amount}]", amount=amount)
        findings.fault(message, step.place)
    if not step.is_measured and step.uses:
        share = max(Counter(getattr(key, "name", key) for key in keys).values()) / len(keys)
        if share > HARDLY_VARYING:
            findings.warn(_("{share} of the students have the same answer", share=percent_text(share)), step.place)


def _check_mistake(step: Step, mistake: Mistake, variants: list[Variant], findings: Findings) -> None:
    differs = []
    for variant in variants:
        with suppress(*UNDEFINED):
            differs.append(not _passes(step, _comparable(step, mistake.working.solve(variant.values)), variant))
    share = _share(differs) if differs else 0.0
    detail = _("{mistake} can be told from the key in {share}", mistake=mistake.place.key, share=percent_text(share))
    findings.details.append(f"  {detail}")
    if not share:
        findings.fault(_("this mistake can never be told from the key"), mistake.place)
    elif step.tolerance != EXACT and share < 1 - OFTEN_LIKE_THE_KEY:
        message = _("this mistake passes as correct in {share} of the draws", share=percent_text(1 - share))
        findings.warn(message, mistake.place)
