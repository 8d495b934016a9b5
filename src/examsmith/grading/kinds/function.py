"""A function of free variables in the student's own numbers, such as M = 12.5x - 2.5x^2."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

from examsmith import answers
from examsmith.answers.functions import function_texts
from examsmith.grading import reasons
from examsmith.grading.credit import Credit, MarkingContext
from examsmith.grading.kinds.base import AnswerKind, Box, Part, Target
from examsmith.grading.kinds.symbolic import expression_left_out
from examsmith.grading.outcomes import Outcome
from examsmith.grading.readings import Meaning, Reading, ReadingContext
from examsmith.grading.slips import slips_near
from examsmith.language import decimal_mark, format_number
from examsmith.problem_templates.functions import WorkedFunction
from examsmith.problem_templates.variant import Variant
from examsmith.solver.algebra.calculus import FunctionValue
from examsmith.solver.algebra.terms import Point, Terms, scaled, tree_of, value_of
from examsmith.solver.formula import tree
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.solver.formula.tree import Node
from examsmith.solver.units import NO_UNIT, unit_text
from examsmith.translation import Phrase

_FUNCTION_OF = Phrase("a function of {variables}")
_IN_UNIT = Phrase("{variable} in {unit}")
_WITHIN = Phrase("each coefficient {tolerance}")
_NOT_THE_FUNCTION = Phrase("This is another function: a term is missing, or a term or a coefficient is wrong.")
_NEARLY = Phrase("The values are close, but a term is missing, or a coefficient is outside the tolerance.")
_NO_VALUE = Phrase("The function has no value, or has too many terms.")
_TWO_READINGS = Phrase("The function can be read as {first} or as {second}.")


@dataclass(frozen=True)
class TypedFunction:
    """A student's function in the units of its box: its terms as they were typed, and multiplied out."""

    terms: Terms
    expanded: Terms

    def times(self, factor: float) -> "TypedFunction":
        return TypedFunction(scaled(self.terms, factor), scaled(self.expanded, factor))


class FunctionAnswer(AnswerKind):
    """A meaning's value is a `TypedFunction`."""

    def _key(self, variant: Variant) -> WorkedFunction:
        key: WorkedFunction = variant.values[self.step.name]
        return key

    def read(self, text: str, context: ReadingContext) -> Reading:
        variant = context.variant
        language = context.language
        variables = self._key(variant).variables
        names = [*variables, *(name for name, printed in variant.givens.items() if isinstance(printed, Decimal))]
        symbols = {name: [str(variant.problem.symbol(name, language))] for name in names}
        forms = list(function_texts(text, self.step.unit, variables, language))
        results = [(form, answers.read_expression(form.text, symbols, language)) for form in forms]
        read = [(form, result) for form, result in results if isinstance(result, answers.Expression)]
        if not read:
            failed = results[0][1]
            assert not isinstance(failed, answers.Expression)
            return Reading.failed(failed, language)
        meanings = tuple(
            Meaning(function.times(form.factor), f"{each.read_as} {form.unit}".strip())
            for form, expression in read
            for each in expression.readings(language)
            for function in self._functions(each.trees[0], variant)
        )
        if not meanings:
            return Reading(fault=Outcome.UNREADABLE, reason=_NO_VALUE(language))
        form, first = read[0]
        doubts = [_TWO_READINGS(language, first=first.read_as, second=e.read_as) for f, e in read if f.is_doubtful]
        return Reading(meanings, bool(form.unit), first.notes, first.doubt or next(iter(doubts), ""))

    def _functions(self, node: Node, variant: Variant) -> Iterator[TypedFunction]:
        """Yield a tree's terms. A given's symbol may stand for its printed number, or for the quantity itself."""
        key = self._key(variant)
        numbers = {name: float(printed) for name, printed in variant.givens.items() if isinstance(printed, Decimal)}
        systems = [(numbers, dict.fromkeys(key.variables, 1.0), 1.0)]
        if tree.names_in(node) & numbers.keys():
            systems.insert(0, (dict(variant.values), key.scales, 1 / self.step.unit.factor))
        for values, scales, factor in systems:
            with suppress(*UNDEFINED):
                terms, expanded = (key.collected(node, values, scales, expands=each) for each in (False, True))
                yield TypedFunction(terms, expanded).times(factor)

    def recorded_value(self, meaning: Meaning) -> str:
        return meaning.read_as

    def matches(self, answer: TypedFunction, target: object) -> bool:
        return isinstance(target, WorkedFunction) and target.is_matched_by(
            answer.terms, answer.expanded, self.step.tolerance
        )

    def near_misses(self, meaning: Meaning, targets: Sequence[Target], context: MarkingContext) -> Iterator[Credit]:
        answer = meaning.value
        for target in targets:
            for factor, slip in self._likely_slips(answer, target.value):
                if self.matches(answer.times(1 / factor), target.value):
                    yield context.slip(slip, target.sources)
            for band in self.step.bands:
                if target.value.is_matched_by(answer.terms, answer.expanded, band.tolerance):
                    yield context.partial(Outcome.CLOSE, band.credit, _NEARLY(context.language), target.sources)
        if self._has_close_values(answer, targets[0].value):
            yield Credit.wrong(_NEARLY(context.language), review=_NEARLY(reasons.review_language(context.language)))

    def _likely_slips(self, answer: TypedFunction, target: WorkedFunction) -> list[tuple[float, Phrase]]:
        """Return the slips, such as a wrong sign, that suit the answer's value where the target is greatest."""
        with suppress(*UNDEFINED):
            point = max(target.points[3:28:8], key=lambda each: abs(target.in_units(each)))
            return slips_near(self.step, value_of(answer.terms, point) / target.in_units(point))
        return []

    def _has_close_values(self, answer: TypedFunction, key: WorkedFunction) -> bool:
        with suppress(*UNDEFINED):
            pairs = [(value_of(answer.terms, point), key.in_units(point)) for point in key.points]
            margin = self.step.tolerance.margin(max(abs(right) for _typed, right in pairs))
            return all(abs(typed - right) <= margin for typed, right in pairs)
        return False

    def why_wrong(self, meaning: Meaning, context: MarkingContext) -> str:
        return _NOT_THE_FUNCTION(context.language)

    def carried_value(self, meaning: Meaning, variant: Variant) -> FunctionValue | None:
        """Carry a function forward, unless it only fills the box, as 0, 5 or x does."""
        key = self._key(variant)
        terms = meaning.value.terms
        lacks_variable = not any(term.factors for term in terms) and any(term.factors for term in key.terms or ())
        is_bare = len(terms) == 1 and abs(terms[0].coefficient) == 1 and not any(f.arguments for f in terms[0].factors)
        if (not terms or lacks_variable or is_bare) and not self.matches(meaning.value, key):
            return None

        def in_si(point: Point) -> float:
            return (
                value_of(terms, {name: point[name] / scale for name, scale in key.scales.items()})
                * self.step.unit.factor
            )

        return FunctionValue(key.variables, tree_of(terms, Decimal), {}, in_si)

    @property
    def unit(self) -> str:
        return self.step.unit.text

    def box(self, variant: Variant, language: str) -> Box:
        key = self._key(variant)
        symbols = {name: str(variant.problem.symbol(name, language)) for name in key.variables}
        notes = [_FUNCTION_OF(language, variables=", ".join(symbols.values()))]
        for name, symbol in symbols.items():
            interval = key.working.intervals[name]
            if interval.unit.text:
                notes.append(_IN_UNIT(language, variable=symbol, unit=unit_text(interval.unit, language)))
            if interval.is_printed:
                low, high = (format_number(end, language) for end in key.ends[name])
                notes.append(f"{low} ≤ {symbol} ≤ {high}")
        first, *rest = notes
        notes = [f"{first} ({'; '.join(rest)})" if rest else first]
        notes.append(_WITHIN(language, tolerance=self.step.tolerance.describe(NO_UNIT, language)))
        return Box(" · ".join(notes), has_symbol=True, unit=unit_text(self.step.unit, language), is_wide=True)

    def key_text(self, variant: Variant, language: str) -> str:
        text = self._key(variant).text(self.step.tolerance)
        return text.replace(",", ";").replace(".", decimal_mark(language))

    def printed_key(self, variant: Variant, language: str) -> tuple[Part, ...]:
        unit = unit_text(self.step.unit, language)
        return self._key(variant).printed(self.step.tolerance), *([f"\u2002[{unit}]"] if unit else ())

    def left_out_notice(self, **gaps: str) -> str:
        return expression_left_out(**gaps)
