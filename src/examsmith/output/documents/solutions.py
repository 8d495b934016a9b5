"""A worked solution: for each step its formula, the formula with the numbers put in, and the result."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache
from typing import assert_never

from examsmith.errors import InputError
from examsmith.generator.paper import PaperQuestion
from examsmith.grading import reasons
from examsmith.grading.kinds import kind_of
from examsmith.grading.kinds.base import Part
from examsmith.grading.kinds.choice import ChoiceAnswer
from examsmith.grading.outcomes import Mark
from examsmith.grading.own_keys import marked_value, own_variant, own_variants
from examsmith.output.document import (
    Block,
    Formula,
    Heading,
    Inline,
    Line,
    LineBreak,
    Panel,
    Paragraph,
    Styled,
    Table,
    Together,
    WorkedStep,
)
from examsmith.output.documents.array_math import MOST_COLUMNS, array_inline
from examsmith.output.documents.formulas import name_math
from examsmith.output.documents.function_math import function_math
from examsmith.output.documents.pictures import picture_blocks
from examsmith.output.documents.questions import points_text, problem_blocks, step_label
from examsmith.output.documents.sketches import key_figure, other_right_loads
from examsmith.output.documents.statements import arrays_printed, statement_blocks, text_line, wording_line
from examsmith.output.documents.tables import excerpt
from examsmith.output.documents.working.algebra import (
    calculation_blocks,
    equation_blocks,
    function_blocks,
    unknown_blocks,
)
from examsmith.output.documents.working.formula_facts import symbols_math
from examsmith.output.documents.working.lines import THEREFORE, Working
from examsmith.output.documents.working.restated import without_restated
from examsmith.output.markup import parse_line
from examsmith.output.mathematics import Math
from examsmith.problem_templates.choices.options import Choice, Fact
from examsmith.problem_templates.choices.short_text import ShortText
from examsmith.problem_templates.equations import Equations, Unknown
from examsmith.problem_templates.free_body import FreeBody
from examsmith.problem_templates.functions import FunctionOf
from examsmith.problem_templates.pictures.figure import names_shown
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.steps import Calculation, Root, Selection, SolvedUnknown, Step, StepKind
from examsmith.problem_templates.text.authored import Statement, Text
from examsmith.problem_templates.text.printing import array_kind, value_text
from examsmith.problem_templates.variant import Variant
from examsmith.solver.arrays import Array
from examsmith.solver.formula import tree
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.solver.formula.formula import Formula as Checked
from examsmith.solver.tables.table import Row
from examsmith.translation import Phrase

_MOST_LISTED = 60
_GIVEN = Phrase("Given: ")
_APPROACH = Phrase("Approach.", context="in a key")
_CONCLUSION = Phrase("Conclusion.", context="in a key")
_RIGHT = Phrase("Right.", context="an option in a key")
_WRONG = Phrase("Wrong.", context="an option in a key")
_RUBRIC = Phrase("Marked by the instructor.", context="in a key")
_AN_EXAMPLE = Phrase("This is one example. Any answer is right that meets this condition:")
_LATER_STEPS = Phrase("The later steps are worked here from the example, but marked from the student's own choice.")
_FROM_YOURS = Phrase("The later steps are worked from the student's own choice.")
_FIRST = Phrase(" is the first for which this holds.")
_FIRST_AFTER = Phrase(" is the first for which this holds; {before} falls short.")


def givens_paragraph(variant: Variant, language: str) -> tuple[Paragraph, ...]:
    """Return the givens that the paper shows, each with its value."""
    content: list[Inline] = []
    for name, printed in variant.givens.items():
        is_long = len(getattr(variant.values[name], "entries", ())) > MOST_COLUMNS
        if is_long and name in arrays_printed(variant.problem.text, variant, language):
            continue  # the list stands just above
        if is_long and _is_only_plotted(variant, name):
            continue
        if lead := _given_lead(variant.problem, name, isinstance(printed, Decimal), language):
            value = array_inline if array_kind(variant.problem, name) else value_text
            content += "; " if content else _GIVEN(language), *lead, value(variant, name, language)
            if variant.problem.givens[name].base:  # the working is in decimal
                content.append(f"\u00a0=\u00a0{variant.plain(name)}")
    return (Paragraph(tuple(content), small=True),) if content else ()


def _is_only_plotted(variant: Variant, name: str) -> bool:
    """Tell whether a figure shows a list that no step calculates with, or that is too long to be read."""
    problem = variant.problem
    is_used = any(name in step.uses for step in problem.steps.values())
    if is_used and len(variant.values[name].entries) <= _MOST_LISTED:
        return False
    return any(name in names_shown(figure, variant.values) for figure in problem.figures)


@lru_cache(maxsize=4096)
def _given_lead(problem: Problem, name: str, is_number: bool, language: str) -> Line:
    """Return what stands before a given's value: its label, its symbol or the heading of its table; or nothing."""
    if name in problem.of_other_cases or name in problem.of_options or problem.givens[name].is_hidden:
        return ()
    if (kind := array_kind(problem, name)) and kind.shape[1:] and name in problem.text.printed_whole:
        return ()  # the matrix stands just above
    table = problem.table_of(name)
    label = text_line(problem.givens[name].label, language)
    if table and not label and name in problem.text.printed_whole:
        if any(other != name and problem.table_of(other) == table for other in problem.givens):
            return ()  # the table's heading would not tell its rows apart, and the statement does
        label = parse_line(table.note("heading.name", language) or table.name)
    if is_number or kind:
        return *label, " " * bool(label), name_math(problem, name, language), "\u00a0=\u00a0"
    return label and (*label, ":\u00a0")


def approach_blocks(variant: Variant, language: str) -> tuple[Block, ...]:
    """Return what stands between the statement and the first step: the givens, and the plan of the solution."""
    return *givens_paragraph(variant, language), *_led_by(
        (Styled((_APPROACH(language),)),), variant.problem.approach, variant, language
    )


def conclusion_blocks(variant: Variant, language: str) -> tuple[Block, ...]:
    blocks = _led_by((Styled((_CONCLUSION(language),)),), variant.problem.conclusion, variant, language)
    return blocks and (Panel(blocks),)


def _led_by(lead: Line, statement: Statement, variant: Variant, language: str) -> tuple[Block, ...]:
    blocks = statement_blocks(statement, variant, language)
    if blocks and isinstance(blocks[0], Paragraph):
        return Paragraph((*lead, " ", *blocks[0].content)), *blocks[1:]
    return blocks and (Paragraph(lead), *blocks)


def solution_blocks(
    question: PaperQuestion, heading: Heading, steps: Sequence[WorkedStep], language: str, marks: Sequence[Mark] = ()
) -> tuple[Block, ...]:
    """Return a solution that stands alone: the statement and its figure, the approach, the steps, the conclusion."""
    variant = question.variant
    return (
        Together((heading, *problem_blocks(variant, language))),
        *approach_blocks(variant, language),
        *steps,
        *conclusion_blocks(own_variant(question, marks, language) if marks else variant, language),
    )


def answer_line(variant: Variant, step: Step, language: str) -> Line:
    """Return the right answer alone, for people to read."""
    if step.kind is StepKind.FUNCTION:
        return (function_math(variant, step.name, language),)
    return parts_line(kind_of(step).printed_key(variant, language), variant, step, language)


def parts_line(parts: Iterable[Part], variant: Variant, step: Step, language: str) -> Line:
    """Typeset the pieces in which a kind of answer writes a value."""
    line: list[Inline] = []
    for part in parts:
        if isinstance(part, str):
            line.append(part)
        elif isinstance(part, Text):
            line += wording_line(part, variant, language)
        else:
            line.append(symbols_math(part, variant.problem, language))
    return tuple(line)


def worked_steps(question: PaperQuestion, language: str, marks: Sequence[Mark] = ()) -> tuple[WorkedStep, ...]:
    """Return the key's working. With a student's `marks`, it goes on from their own free choices."""
    sketched = (mark for mark in marks if mark.slot.step.sketch)
    drawn = {mark.slot.step.name: marked_value(mark, question.variant, language) for mark in sketched}
    if own := own_variants(question, marks, language):
        with suppress(InputError):  # a figure cannot be drawn for every choice
            return _worked_steps(question, own, drawn, language)
    return _worked_steps(question, {}, drawn, language)


def _worked_steps(
    question: PaperQuestion, own: Mapping[str, Variant], drawn: Mapping[str, Array | str | None], language: str
) -> tuple[WorkedStep, ...]:
    problem = question.variant.problem
    slots = {slot.step.name: slot for slot in question.answers}
    worked = []
    stated: set[Math] = set()
    for name, step in problem.steps.items():
        if name in problem.of_other_cases or name in problem.of_requirements:
            continue
        variant = own.get(name, question.variant)
        leads_on = step.condition and any(name in problem.ancestors[each] for each in slots)
        working = tuple(_option_blocks(variant, step, language)) if name in slots else ()
        blocks = (
            *statement_blocks(step.note, variant, language),
            *without_restated(working or working_blocks(variant, step, language), step, problem, language, stated),
            *([Paragraph(((_FROM_YOURS if own else _LATER_STEPS)(language),), small=True)] if leads_on else ()),
            *([_answer(variant, step, language)] if step.option_count and name in slots else ()),
            *(key_figure(question, step.sketch, own, drawn, language) if step.sketch and name in slots else ()),
            *picture_blocks(step.figure, variant, language),
        )
        label = step_label(variant, step, language) if step.label or name in slots else ()
        if name in slots:
            lead = statement_blocks(step.text, variant, language)
            worked.append(WorkedStep(label, blocks, slots[name].name, points_text(slots[name].points, language), lead))
        elif blocks:
            worked.append(WorkedStep(label, blocks))
    return tuple(worked)


def _option_blocks(variant: Variant, step: Step, language: str) -> Iterator[Block]:
    """Yield each printed option once, with its note or else its comparisons, and then the right letters.

    Yield nothing if no option has a reason of its own.
    """
    if not isinstance(kind := kind_of(step), ChoiceAnswer):
        return
    options = list(kind.explained_options(variant))
    conditions = list(kind.deciding_conditions(variant))
    is_explained = any(option.note or option.credit for _parts, _is_right, option in options)
    if not (is_explained or any(parts for parts, _when in conditions)):
        return

    def comparisons(of: tuple[Part, ...]) -> list[Block]:
        own = (when for parts, when in conditions if parts == of)
        return [block for when in own for block in _condition(variant, when, language).blocks]

    yield from comparisons(())
    for parts, is_right, option in options:
        line = parts_line(parts, variant, step, language)
        line = (Styled(line),) if is_right else line
        verdict = (_RIGHT if is_right else _WRONG)(language)
        if is_partly_right := option.credit and not is_right:
            verdict = reasons.SHARE(language, share=reasons.percent(option.credit, language))
        # A note starts a line with a word, since any sign after an option could be read as part of its formula.
        judged: Line = (*line, LineBreak(), Styled((verdict,), "emphasis"))
        explained = _led_by(judged, option.note, variant, language)
        yield from explained or (Paragraph(judged if is_partly_right else line), *comparisons(parts))
    yield Paragraph((THEREFORE, " ", Styled((kind.key_text(variant, language),))))


def working_blocks(variant: Variant, step: Step, language: str) -> tuple[Block, ...]:
    if step.working is None:
        return Paragraph((_RUBRIC(language),), small=True), *statement_blocks(step.rubric, variant, language)
    if isinstance(step.working, Equations):
        return equation_blocks(variant, step.working, language)
    if isinstance(step.working, FunctionOf):
        return function_blocks(variant, step, step.working, language)
    if not step.has_key:
        return ()
    match how := step.working:
        case SolvedUnknown() | Unknown():
            return unknown_blocks(variant, step, how, language)
        case Calculation(formula) if formula.kind is bool:
            return *_condition(variant, formula, language).blocks, _answer(variant, step, language)
        case Calculation(formula) if step.base:
            return *calculation_blocks(variant, step, formula, language), _answer(variant, step, language)
        case Calculation(formula):
            return *calculation_blocks(variant, step, formula, language), *_other_answers(variant, step, language)
        case Selection():
            return _selection(variant, step, how, language)
        case Root():
            working = Working(variant, how.left.scope, language)
            working.add_root(step, how)
            return tuple(working.blocks)
        case FreeBody():
            return _answer(variant, step, language), *other_right_loads(how, language)
        case Choice() | ShortText() | Fact():
            blocks: list[Block] = []
            for parts, when in kind_of(step).deciding_conditions(variant):
                if parts:
                    blocks.append(Paragraph(parts_line(parts, variant, step, language)))
                blocks += [each for each in _condition(variant, when, language).blocks if parts or each not in blocks]
            return *blocks, _answer(variant, step, language)
        case _:
            assert_never(how)


def _answer(variant: Variant, step: Step, language: str) -> Paragraph:
    return Paragraph((THEREFORE, " ", Styled(answer_line(variant, step, language))))


def _condition(variant: Variant, formula: Checked, language: str) -> Working:
    working = Working(variant, formula.scope, language)
    working.add_comparisons(working.readable(formula.tree), asked=True)
    return working


def _other_answers(variant: Variant, step: Step, language: str) -> tuple[Block, ...]:
    """Return the condition of a step with many right answers, and how the example meets it, unless it is drawn."""
    if not step.condition:
        return ()
    where = step.condition.where
    working = Working(variant, where.scope, language)
    posed = working.readable(where.tree)
    is_stated = (step.sketch or isinstance(posed, tree.Operation)) and not working.asks_a_model(posed)
    if is_stated:
        working.blocks.append(Formula((working.symbols(posed),)))
    if not (is_stated and step.sketch):
        working.add_comparisons(posed, asked=True)
    return Paragraph((_AN_EXAMPLE(language),)), *working.blocks


def _selection(variant: Variant, step: Step, selection: Selection, language: str) -> tuple[Block, ...]:
    """Return the numbers of the chosen candidate, those by which the one before it fails, and the rows of both."""
    candidates = selection.admitted(variant.values)
    index = _index(candidates, variant.values[step.name])
    chosen = Styled((value_text(variant, step.name, language),))
    working = _condition(variant, selection.where, language)
    if index:
        working.variant = replace(variant, values={**variant.values, step.name: candidates[index - 1]})
        before = value_text(working.variant, step.name, language)
        working.blocks.append(Paragraph((chosen, _FIRST_AFTER(language, before=before))))
        with suppress(*UNDEFINED):  # an empty cell
            working.add_comparisons(working.readable(selection.where.tree), asked=True, row=before)
    else:
        working.blocks.append(Paragraph((chosen, _FIRST(language))))
    if selection.table:
        working.blocks.append(_rows_tried(step, tuple(candidates[max(index - 1, 0) : index + 1]), language))
    return tuple(working.blocks)


def _index(candidates: Sequence[Row | float], value: Row | float) -> int:
    """Return the place of a row, or of the nearest number."""
    if isinstance(value, Row):
        return next((index for index, row in enumerate(candidates) if row == value), 0)
    distances = [abs(candidate - value) if isinstance(candidate, float) else math.inf for candidate in candidates]
    return distances.index(min(distances))


@lru_cache(maxsize=1024)
def _rows_tried(step: Step, rows: tuple[Row, ...], language: str) -> Table:
    """Return rows of a step's table, of which the last is chosen, in the columns that matter."""
    selection = step.working
    assert isinstance(selection, Selection) and selection.table
    nodes = [node for formula in selection.formulas for node in tree.walk(formula.tree)]
    used = {node.column for node in nodes if isinstance(node, tree.Field) and node.name == step.name}
    shown = [c for c in selection.table.columns if c in used or c in selection.table.listed("print")[:6]]
    return excerpt(selection.table, rows, shown, len(rows) - 1, language)
