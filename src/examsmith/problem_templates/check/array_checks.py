"""Checks of asked vectors and lists: a component that is hardly marked, and a length that gives a count away."""

from collections import Counter
from collections.abc import Sequence

from examsmith.problem_templates.array_tolerance import margin_of_entry
from examsmith.problem_templates.check.findings import Findings
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.steps import Step, StepKind
from examsmith.problem_templates.variant import Variant
from examsmith.solver.arrays import as_array
from examsmith.translation import _

CHECKED_DRAWS = 100
HARDLY_MARKED = 0.25  # the share of itself by which such a component may be off
TOO_OFTEN = 0.5


def check_arrays(problem: Problem, variants: Sequence[Variant], findings: Findings) -> None:
    for step in problem.asked:
        asking = [variant for variant in variants if variant.asks(step)][:CHECKED_DRAWS] if step.is_array else []
        if asking and not step.condition:
            _check_small_components(step, asking, findings)
            _check_length(step, asking, findings)


def _check_small_components(step: Step, variants: Sequence[Variant], findings: Findings) -> None:
    """Warn of a component that has the margin of a much larger one, as the slope beside an intercept may."""
    loose: Counter[int] = Counter()
    for variant in variants:
        sizes = [abs(entry) / step.unit.factor for entry in as_array(variant.values[step.name]).entries]
        tolerance = variant.tolerance_of(step)
        largest = max(sizes)
        for place, size in enumerate(sizes, 1):
            if size and margin_of_entry(tolerance, size, largest) > max(HARDLY_MARKED * size, tolerance.margin(size)):
                loose[place] += 1
    if places := sorted(place for place, count in loose.items() if count > TOO_OFTEN * len(variants)):
        message = _(
            "entry {number} is so small beside the others that a wrong value passes; ask for it in its own step",
            number=places[0],
        )
        findings.warn(message, step.place)


def _check_length(step: Step, variants: Sequence[Variant], findings: Findings) -> None:
    lengths = [len(as_array(variant.values[step.name]).entries) for variant in variants]
    for other in variants[0].problem.asked if len(set(lengths)) > 1 else ():
        if other.kind is StepKind.COUNT and lengths == [variant.values[other.name] for variant in variants]:
            message = _("its box shows the number of entries, which is the answer to {name}", name=other.name)
            findings.warn(message, step.place)
