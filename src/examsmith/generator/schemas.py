"""JSON Schemas of problem and exam files, built from the keys that their readers accept."""

from collections.abc import Iterable, Mapping
from typing import Any

from examsmith.generator.exam_reader import EXAM_KEYS, QUESTION_KEYS
from examsmith.generator.homework import ATTEMPTS_KEYS, Feedback
from examsmith.problem_templates.bundle import shipped_problems
from examsmith.problem_templates.loader import PROBLEM_KEYS
from examsmith.problem_templates.pictures.figure import FIGURE_KEYS, IMAGE_KEYS, LABEL_KEYS
from examsmith.problem_templates.pictures.plots import AXIS_KEYS, CURVE_KEYS
from examsmith.problem_templates.pictures.sketch import DRAW_FORMS
from examsmith.problem_templates.readers.equations import UNKNOWN_KEYS
from examsmith.problem_templates.readers.examples import EXAMPLE_KEYS
from examsmith.problem_templates.readers.free_body import LOAD_KEYS
from examsmith.problem_templates.readers.functions import VARIABLE_KEYS
from examsmith.problem_templates.readers.givens import GIVEN_KEYS
from examsmith.problem_templates.readers.repeated_terms import DOTS
from examsmith.problem_templates.readers.steps import BAND_KEYS, MISTAKE_KEYS, STEP_KEYS
from examsmith.problem_templates.readers.tables import TABLE_KEYS
from examsmith.solver.tables.shipped import shipped_table_names
from examsmith.translation import LANGUAGES

Schema = dict[str, Any]

_SCALAR: Schema = {"type": ["string", "number", "boolean"]}
_VALUE: Schema = {"type": ["string", "number", "boolean", "array"]}
_TEXT: Schema = {"anyOf": [_SCALAR, {"type": "object", "additionalProperties": _SCALAR}]}
_TEXT_KEYS = {"title", "text", "label", "note", "hint", "rubric", "symbol", "description", "manual"}
_TEXT_KEYS |= {"approach", "conclusion", "institution", "course", "date", "instructions"}

_HELP = {
    "all_or_nothing": "A tick-all, an order, a vector or a matrix earns its points only if all of it is right.",
    "also": "Other routes to this step's value, which follow-through accepts; for an `order`, other right orders.",
    "among": "Which rows are in the running at all, such as choice == 1.",
    "any_order": "The entries of this list may be given in any order, as the roots of an equation may.",
    "approach": "A line on how the problem is solved. It opens the worked key.",
    "arrow": "An arrow from its tail to its tip: [[0, 0], [F_x, F_y]].",
    "ask_if": "Asks this step only for some draws of a given with `words`, such as find == 'V'.",
    "at": "A label's centre, in pixels from the top left. With `draw`: a tail, or places along x. Or a load's point.",
    "base": "2, 8 or 16: this whole number is printed, or answered, in that base.",
    "box": "A box plot of a list of data, along the x axis.",
    "calculator": "Students keep all of a calculator's digits, so `examsmith check` accepts a tight tolerance.",
    "case_sensitive": "Whether letter case counts in a short text.",
    "choice": "Options, each with `text`, and `correct: true` or `when: <comparison>`; perhaps `pinned` and `note`.",
    "circle": "The centre of a circle, as [x, y]. It needs a `radius`.",
    "complex": "A complex number, such as 3+4j, 230∠-30° or 2..9 + 1..5j.",
    "conclusion": "What the result means. It ends the worked key, and may print any step.",
    "couple": "A couple on a free body: any, or a number that is positive if it turns anticlockwise.",
    "credit": "The share of the points that this earns, such as 25%.",
    "csv": "A table written in the problem, as CSV text after |. It needs a `name`.",
    "data": "A list of values, or one range with a `size`. It is worked entry by entry, as in count(x > a).",
    "distinct": "No value is drawn twice: in this list, or among the copies of a repeated given.",
    "draw": "What the step's value is on the plot in `draw_on`: a point, an arrow, a line or a curve.",
    "draw_on": "A figure for the student to draw on. With `draw`, it is a plot, and later steps may share it.",
    "duration": "Such as 100 min.",
    "equations": "Simultaneous equations, such as R_A + R_B = F, one for each of the `unknowns`.",
    "examples": "Known cases, which `examsmith check` works.",
    "extra": "Options of an `order` or a `match` that belong in no answer.",
    "figure": "A shipped drawing, such as jack(bore=D, pressure=p), a PNG, JPEG or SVG file, a plot, or a list.",
    "follow_through": "The share earned by an answer that follows from the student's own earlier slip.",
    "force": "The angle of a force on a free body, anticlockwise from the right.",
    "formula": "Such as p * pi * D^2 / 4. A quantity is written 0.4[cm].",
    "free_body": "The loads that act at the lettered points of `draw_on`. Students decide which there are.",
    "functions": "A Python file of your own solver functions. It is run.",
    "given": "Each is a value, a range such as 3..12 bar step 0.5, a list, a table's row or a formula.",
    "hidden": "The given is not printed, on purpose: students know it, work it out, or it only builds the data.",
    "hinges": "The box runs between Tukey's hinges, which five_numbers gives, and not between Excel's quartiles.",
    "histogram": "A histogram of a list of data. The `step` of the x axis is the width of its classes.",
    "labels": "Text on a PNG or JPEG, each with `text` and `at`.",
    "layout": "compact sets a short quiz on one sheet.",
    "log": "The axis is logarithmic.",
    "match": "Statements with their answers, as Iron: Fe or as [Iron, Fe]. Each is asked as a choice.",
    "matrix": "Rows of numbers or ranges, such as [[1, 2], [3, 4..9]].",
    "mistakes": "Likely mistakes, each with a hint for the student.",
    "multiple_choice": "Sets a number as multiple choice: true, 4 (options), or '4 or none'. An exam may name steps.",
    "order": "Items in their right order. One with `text` and `after` need only follow those. Or each has a `value`.",
    "partial": "Wider bands that earn a share of the points. For a tick-all, its rule: net, each or coverage.",
    "pick": "Each student gets one of these problems.",
    "pinned": "The option keeps its place. On a step, all its options do.",
    "plot": "Curves: each a `formula` in the name of the x axis, a `line`, `points`, a shape or a plot of data.",
    "points": "A step with points is asked. On a question, they scale its steps' points.",
    "reaction": "The angle of a force that may be drawn in either sense, or any for two components.",
    "repeat": "Indices, such as i: 1..3 or S: [A, B]. A name or a list's item with <i> is written for each value.",
    "polygon": "The corners of a shaded body: [[0, 0], [b, 0], [0, h]].",
    "require": "Comparisons over givens and steps. A draw that fails one is drawn again.",
    "require_units": "The student must write the unit. On a step, its box then shows none.",
    "root": "An equation in this step's own name. The smallest root from `from` to `to` is taken.",
    "seed": "Any secret text. It decides every student's numbers.",
    "select": "A table, or a list of sizes. The first for which `where` holds is the answer.",
    "short_text": "The accepted spellings of a word or two, or several answers, each with `text` and `when`.",
    "show": "How many of the options each student gets. They include a right one, a wrong one and the pinned ones.",
    "show_right": "How many of the options that a tick-all shows are right: 2, or a range such as 2..4.",
    "size": "How many entries are drawn from the range: 8, a formula such as n or count(x), or [rows, columns].",
    "symbolic": "The student answers with an expression in the givens' symbols, or with a function of the `variables`.",
    "text": "Markdown with $LaTeX$. {{ F }} prints a given with its unit, and {{ A[1, 2] }} one of its entries.",
    "tick_all": "Options as for `choice`, of which several may be right. It gives partial credit.",
    "to_scale": "A unit is equally long on both axes, so that angles are true.",
    "tolerance": "2%, 0.5 mm, 3 sig, 2 dec, exact, a formula over the givens, or a list of which any may hold.",
    "true_or_false": "true, false or a comparison. The statement is the `label`.",
    "unit": "Such as N*m or N/mm^2.",
    "unknowns": "Each is a step of its own. `from` and `to` choose among several solutions.",
    "variables": "Free variables, such as x: 0..4 m. A step that depends on one is a function.",
    "vector": "Components, each a number or a range, such as [3, -4..4, 0].",
    "versions": "The number of groups (A, B, ...), in place of a paper for each student.",
    "when": "A comparison. The figure is shown, or the option is right, if it holds.",
    "where": "A condition on its own name. It limits the draws of a given, or lets a step accept many answers.",
}


def problem_schema() -> Schema:
    table = _suggesting(shipped_table_names())
    mistake = _object(MISTAKE_KEYS, required=["hint"])
    step = _object(
        [key for keys in STEP_KEYS.values() for key in keys],
        select={"anyOf": [table, _some(_SCALAR)]},
        choice={"type": ["object", "array"]},
        tick_all={"type": ["object", "array"]},
        order={"type": ["object", "array"]},
        match={"type": ["object", "array"]},
        extra={"anyOf": [_some(_TEXT), _each(_TEXT)]},
        partial={"anyOf": [{"enum": ["net", "each", "coverage"]}, _usual("partial")]},
        short_text={"type": ["object", "array", "string", "number"]},
        mistakes=_some(mistake),
        also=_some(_VALUE),
        equations=_some(_SCALAR),
        unknowns=_each(_object(UNKNOWN_KEYS, mistakes=_some(mistake), also=_some(_SCALAR))),
        draw={"enum": list(DRAW_FORMS)},
        free_body=_some(_object(LOAD_KEYS, required=["at"])),
        at=_some(_SCALAR),
        yes_means={"enum": ["safe", "unsafe"]},
    )
    example = _object(EXAMPLE_KEYS, required=["expect"], given=_each(_VALUE), expect=_each(_VALUE))
    problem = _object(
        PROBLEM_KEYS,
        required=["title", "text", "steps"],
        topics=_some(_SCALAR),
        repeat=_each(_some(_SCALAR)),
        require=_some(_SCALAR),
        given=_each(_given()),
        variables=_each({"anyOf": [_SCALAR, _object(VARIABLE_KEYS, required=["from", "to"])]}),
        tables=_some({"anyOf": [table, _object(TABLE_KEYS)]}),
        steps=_each(step),
        examples=_some(example),
    )
    return _titled("An examsmith problem", problem)


def exam_schema() -> Schema:
    problem = _suggesting(shipped_problems())
    steps = {"anyOf": [_some(_SCALAR), _each(_SCALAR)]}
    question = _object(
        QUESTION_KEYS, problem=problem, pick=_some(problem), given=_each(_given()), multiple_choice=steps
    )
    exam = _object(
        EXAM_KEYS,
        required=["title", "seed", "questions"],
        questions=_some({"anyOf": [problem, question]}),
        language={"enum": list(LANGUAGES)},
        paper={"enum": ["A4", "letter"]},
        layout={"enum": ["full", "compact"]},
        answers={"enum": ["boxes", "sheet"]},
        units={"enum": ["SI", "technical"]},
        feedback={"enum": [level.value for level in Feedback]},
        attempts={"anyOf": [_SCALAR, _object(ATTEMPTS_KEYS, required=["tries"])]},
        engine={"enum": ["typst", "weasyprint"]},
    )
    return _titled("An examsmith exam", exam)


def _given() -> Schema:
    keys = [key for keys in GIVEN_KEYS.values() for key in keys]
    arrays = dict.fromkeys(("vector", "matrix", "data", "size"), _VALUE)
    return {
        "anyOf": [
            _some(_SCALAR),
            _object(keys, **arrays, value=_some(_SCALAR), rows=_some(_SCALAR), words=_each(_TEXT)),
        ]
    }


def _figure() -> Schema:
    pair = {"type": "array", "items": _SCALAR, "minItems": 2, "maxItems": 2}
    points = {
        "anyOf": [
            {"type": "array", "items": {"anyOf": [pair, {"enum": list(DOTS)}, {"type": "string"}]}},
            _each(_SCALAR),
        ]
    }
    curve = _object(CURVE_KEYS, line=points, points=points, arrow=points, polygon=points, circle=pair)
    axis = _object(AXIS_KEYS)
    return _object(
        [key for keys in FIGURE_KEYS.values() for key in keys],
        labels=_some(_object(LABEL_KEYS, required=LABEL_KEYS, at=pair)),
        plot=_some({"anyOf": [_SCALAR, curve]}),
        x=axis,
        y=axis,
    )


def _usual(key: str) -> Schema:
    if key in ("figure", "draw_on"):
        return _some({"anyOf": [_SCALAR, _figure()]})
    if key == "logo":
        return {"anyOf": [_SCALAR, _object(IMAGE_KEYS, required=["file"])]}
    if key == "partial":
        return _some(_object(BAND_KEYS, required=BAND_KEYS))
    if key in ("tolerance", "within"):
        return _some(_SCALAR)
    return _TEXT if key in _TEXT_KEYS else _SCALAR


def _object(keys: Iterable[str], required: Iterable[str] = (), **special: Schema) -> Schema:
    properties = {
        key: (special.get(key) or _usual(key)) | ({"description": _HELP[key]} if key in _HELP else {}) for key in keys
    }
    return {"type": "object", "properties": properties, "required": list(required), "additionalProperties": False}


def _some(item: Schema) -> Schema:
    return {"anyOf": [{"type": "array", "items": item}, item]}


def _each(value: Schema) -> Schema:
    return {"type": "object", "additionalProperties": value}


def _suggesting(names: Iterable[str]) -> Schema:
    return {"anyOf": [{"enum": list(names)}, {"type": "string"}]}


def _titled(title: str, schema: Mapping[str, Any]) -> Schema:
    return {"$schema": "http://json-schema.org/draft-07/schema#", "title": title, **schema}


SCHEMAS = {"problem": problem_schema, "exam": exam_schema}
