"""The page of one problem: its marks, the help taken on each part, and what that help costs."""

from collections.abc import Mapping
from dataclasses import dataclass

from flask import render_template, request
from markupsafe import Markup

from examsmith.generator.paper import PaperQuestion
from examsmith.grading.outcomes import Mark
from examsmith.grading.reasons import percent
from examsmith.output.documents.paper import table_blocks
from examsmith.output.documents.solutions import approach_blocks, conclusion_blocks, worked_steps
from examsmith.web.blocks import page_blocks
from examsmith.web.practice.answers import marked, question_html, typed_answers
from examsmith.web.practice.contents import Contents
from examsmith.web.practice.help_levels import HelpLevel, help_levels, sources
from examsmith.web.practice.verdicts import Verdict, verdicts

# The share of a part's points that is lost in all, once this level has been seen.
COSTS = {0: 0.0, HelpLevel.IDEA: 0.1, HelpLevel.FORMULA: 0.25, HelpLevel.NUMBERS: 0.5, HelpLevel.RESULT: 1.0}


@dataclass
class HelpTaken:
    """The highest level that was `seen`, and the highest that was `paid` for. Help after a right answer is free."""

    seen: int
    paid: int

    @classmethod
    def on(cls, name: str) -> "HelpTaken":
        seen = _number(f"help.{name}", HelpLevel.RESULT)
        return cls(seen, _number(f"paid.{name}", seen) if f"paid.{name}" in request.args else seen)

    def advance_to(self, level: int, *, is_free: bool) -> None:
        if level > self.seen:
            self.seen = level
            self.paid = self.paid if is_free else level

    def fields(self, name: str) -> dict[str, int]:
        """Return what the address holds of it."""
        paid = {f"paid.{name}": int(self.paid)} if self.paid < self.seen else {}
        return {f"help.{name}": int(self.seen), **paid} if self.seen else {}


@dataclass(frozen=True)
class Part:
    """An answer's verdict, its points after the cost of help, the levels seen, and the next with its cost."""

    verdict: Verdict | None
    points: float
    cost: str
    levels: Mapping[HelpLevel, Markup]
    next_level: HelpLevel | None
    next_cost: str
    waits_for: tuple[str, ...]


def _number(name: str, most: int) -> int:
    return max(0, min(request.args.get(name, 0, type=int), most))


def problem_page(contents: Contents, name: str, language: str) -> str:
    seed = request.args.get("variant", "")
    variant = contents.variant(name, seed)
    question = PaperQuestion.alone(variant)
    marks = marked(question, contents.by_name[name].marking, language)
    judged = verdicts(marks, language)
    right = {answer for answer, verdict in judged.items() if verdict.tone == "right"}

    steps = worked_steps(question, language)
    shown = _number("steps", len(steps))
    if reveal := request.args.get("reveal"):
        shown = len(steps) if reveal == "all" else min(shown + 1, len(steps))
    revealed = {step.name for step in steps[:shown]}
    approach = approach_blocks(variant, language) if shown else ()
    conclusion = conclusion_blocks(variant, language) if shown == len(steps) else ()

    taken = {answer: HelpTaken.on(answer) for answer in marks}
    asked_answer, _dot, asked_level = request.args.get("ask", "").partition(".")
    for answer, own in taken.items():
        if answer in revealed:
            own.advance_to(HelpLevel.RESULT, is_free=answer in right)
        elif answer == asked_answer and asked_level in (str(level.value) for level in HelpLevel):
            own.advance_to(int(asked_level), is_free=answer in right)
    closed = {
        mark.slot.step.name: answer
        for answer, mark in marks.items()
        if answer not in right and taken[answer].seen < HelpLevel.RESULT
    }
    parts = {
        answer: _part(mark, judged.get(answer), taken[answer], closed, language, is_revealed=answer in revealed)
        for answer, mark in marks.items()
    }
    topic = contents.asked_topic()
    return render_template(
        "practice/problem.html",
        name=name,
        seed=seed,
        topic=topic,
        next_name=contents.after(name, language, topic),
        problem=variant.problem,
        title=contents.title(name, language),
        question=question_html(question, language, "practice_field", parts=parts),
        tables=page_blocks(table_blocks([question], language), language),
        typed=typed_answers(question),
        taken={key: value for answer, own in taken.items() for key, value in own.fields(answer).items()},
        helped=any(own.paid for own in taken.values()),
        points=sum(part.points for part in parts.values()),
        out_of=sum(mark.out_of for mark in marks.values() if mark.points is not None),
        solution=page_blocks((*approach, *steps[:shown], *conclusion), language),
        shown=shown,
        steps=len(steps),
    )


def _part(
    mark: Mark,
    verdict: Verdict | None,
    taken: HelpTaken,
    closed: Mapping[str, str],
    language: str,
    *,
    is_revealed: bool,
) -> Part:
    """Return what the page shows of one answer. `closed` has the answer's name for each closed step."""
    step = mark.slot.step
    variant = mark.slot.variant
    offered = {} if is_revealed else help_levels(variant, step, closed, language)
    is_right = verdict is not None and verdict.tone == "right"
    is_scored = mark.points is not None
    ahead = [level for level in offered if level > taken.seen]
    next_level = ahead[-1 if is_right else 0] if ahead else None
    used = sources(variant, step)
    return Part(
        verdict,
        points=(mark.points or 0.0) * (1 - COSTS[taken.paid]),
        cost=percent(COSTS[taken.paid], language) if taken.paid and is_scored else "",
        levels={level: page_blocks(blocks, language) for level, blocks in offered.items() if level <= taken.seen},
        next_level=next_level,
        next_cost=percent(COSTS[next_level], language) if next_level and is_scored and not is_right else "",
        waits_for=tuple(closed[name] for name in closed if name in used),
    )
