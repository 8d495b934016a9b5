"""The JSON form of the record of what was issued, complete enough to grade from years later."""

import base64
import json
import math
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from typing import Any

from examsmith.generator.exam import Exam
from examsmith.generator.exam_reader import read_exam
from examsmith.generator.paper import Paper, PaperQuestion, Record, Student
from examsmith.problem_templates.bundle import Bundle
from examsmith.problem_templates.choices.printed_options import has_its_options
from examsmith.problem_templates.givens import Given, Printed
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.variant import Variant, solve_step, value_from_plain
from examsmith.solver.formula.scope import ArrayKind
from examsmith.solver.tables.table import Row, Table

MANIFEST_FORMAT = 2  # format 1 has no time factors, withdrawals or former ids

Json = dict[str, Any]


def record_from_json(stored: Json) -> Record:
    """Return the record that a manifest holds. A damaged one raises ValueError, LookupError or the like."""
    _expect(stored["exam"] in stored["files"], "its exam file is not among its files")
    exam = exam_from_json(stored)
    record = Record(exam, tuple(paper_from_json(paper, exam) for paper in stored["students"]), stored["format"] == 1)
    _expect(0 < len(record.by_id) == len(record.papers), "a student is listed twice, or none is")
    return record


def manifest_bytes(exam: Exam, papers: Iterable[Json]) -> bytes:
    """Return JSON with a line for each student."""
    head = json.dumps({"format": MANIFEST_FORMAT, **exam_to_json(exam)}, ensure_ascii=False, indent=1)
    students = ",\n".join(json.dumps(paper, ensure_ascii=False) for paper in papers)
    return f'{head[:-2]},\n "students": [\n{students}\n]}}\n'.encode("utf-8", "replace")


def exam_to_json(exam: Exam) -> Json:
    files = {name: _file_to_json(data) for name, data in sorted(exam.files.items())}
    return {"exam": exam.file, "files": files} | ({"solved_forms": exam.solved_forms} if exam.solved_forms else {})


def exam_from_json(stored: Json) -> Exam:
    return read_exam(bundle_from_json(stored), stored["exam"])


def bundle_from_json(stored: Json) -> Bundle:
    files = {
        name: file["text"].encode() if "text" in file else base64.b64decode(file["base64"])
        for name, file in stored["files"].items()
    }
    return Bundle(None, files, stored.get("solved_forms"))


def _file_to_json(data: bytes) -> Json:
    try:
        return {"text": data.decode()}
    except UnicodeDecodeError:
        return {"base64": base64.b64encode(data).decode()}


def paper_to_json(paper: Paper) -> Json:
    student = paper.student
    questions = [{"question": q.index + 1, **_variant_to_json(q.variant)} for q in paper.questions]
    person: Json = {"id": student.id, "name": student.name, "email": student.email, "aliases": list(student.aliases)}
    if student.time_factor != 1:
        person["time_factor"] = student.time_factor
    if student.withdrawn:
        person["withdrawn"] = True
    if student.former_ids:
        person["former_ids"] = list(student.former_ids)
    return {**person, "code": paper.code, "questions": questions}


def paper_from_json(stored: Json, exam: Exam) -> Paper:
    asked = sorted(entry["question"] for entry in stored["questions"])
    _expect(asked == list(range(1, len(exam.questions) + 1)), "a paper does not have each question once")
    questions = []
    for number, entry in enumerate(stored["questions"], 1):
        question = exam.questions[entry["question"] - 1]
        problem = {problem.id: problem for problem in question.problems}[entry["problem"]]
        variant = _variant(entry, problem)
        questions.append(PaperQuestion(number, entry["question"] - 1, variant, question.points, question.bonus))
    student = Student(
        stored["id"],
        stored["name"],
        stored["email"],
        tuple(stored["aliases"]),
        time_factor=float(stored.get("time_factor", 1)),
        withdrawn=bool(stored.get("withdrawn")),
        former_ids=tuple(map(str, stored.get("former_ids", ()))),
    )
    _expect(0 < student.time_factor < math.inf, "a time factor is not a positive number")
    "".join((student.id, student.name, student.email, *student.aliases, stored["code"])).encode()  # all must be text
    return Paper(student, stored["code"], tuple(questions))


def _variant_to_json(variant: Variant) -> Json:
    problem = variant.problem
    keyed = [name for name, step in problem.steps.items() if step.has_key]
    return {
        "problem": problem.id,
        "given": {name: printed_text(printed) for name, printed in variant.givens.items()},
        "key": {name: variant.plain(name) for name in keyed},
    } | ({"options": dict(variant.option_order)} if variant.option_order else {})


def printed_text(printed: Printed) -> str:
    """Return a given as it is stored: a row's name, a word, or a number with its printed digits."""
    if isinstance(printed, Row):
        return printed.name
    return f"{printed:f}" if isinstance(printed, Decimal) else printed


def printed_from_text(given: Given, text: str) -> Printed:
    if isinstance(given.kind, Table):
        return {row.name: row for row in reversed(given.kind.rows)}[text]
    if isinstance(given.kind, ArrayKind):
        return text  # `Given.value` refuses a damaged one
    if given.words:
        _expect(text in given.words, "a given is not one of its words")
        return text
    _expect(isinstance(text, str) and math.isfinite(float(text)), "a given is not a number")
    return Decimal(text)


@lru_cache(maxsize=16384)
def _given(problem: Problem, name: str, text: str) -> tuple[Printed, Any]:
    """Return a stored given as printed and as formulas see it. It is cached, since each given has few values."""
    printed = printed_from_text(problem.givens[name], text)
    return printed, problem.givens[name].value(printed)


def _variant(stored: Json, problem: Problem) -> Variant:
    """Return the variant with its key as stored. Only models, which have no stored form, are built again."""
    givens: dict[str, Printed] = {}
    values: dict[str, Any] = {}
    for name in problem.givens:
        givens[name], values[name] = _given(problem, name, stored["given"][name])
    for name, step in problem.steps.items():
        if step.has_key:
            values[name] = value_from_plain(step, stored["key"][name], values)
        elif step.working:
            values[name] = solve_step(step, values)
    orders = {name: tuple(order) for name, order in stored.get("options", {}).items()}
    variant = Variant(problem, givens, values, orders)
    _expect(has_its_options(variant), "options are missing")
    return variant


def _expect(holds: bool, otherwise: str) -> None:
    if not holds:
        raise ValueError(otherwise)
