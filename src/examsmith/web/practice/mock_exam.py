"""A timed mock exam. Its address holds its problems, its answers and its end, so a reload changes nothing."""

import math
import secrets
import time
from dataclasses import dataclass
from itertools import zip_longest

from flask import abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from examsmith.generator.paper import PaperQuestion
from examsmith.output.documents.paper import table_blocks
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.web.blocks import page_blocks
from examsmith.web.practice.answers import marked, question_html, typed_answers
from examsmith.web.practice.contents import Contents
from examsmith.web.practice.verdicts import verdicts

MOST_QUESTIONS = 10
MOST_MINUTES = 300
_USUAL_QUESTIONS = 4
_MINUTES_A_QUESTION = 20
_GRACE_SECONDS = 30


@dataclass(frozen=True)
class ShownQuestion:
    """One question as the page shows it. `address` is that of the same answers on the problem's own page."""

    number: int
    title: Markup
    html: Markup
    out_of: float
    points: float = 0.0
    address: str = ""


def settings_page(contents: Contents, language: str) -> str:
    count = min(_USUAL_QUESTIONS, len(contents.by_name))
    return render_template(
        "practice/mock_settings.html",
        topics=contents.topic_names(language),
        groups=contents.by_topic(language),
        count=count,
        minutes=count * _MINUTES_A_QUESTION,
        most_questions=MOST_QUESTIONS,
        most_minutes=MOST_MINUTES,
    )


def new_address(contents: Contents, language: str) -> str:
    """Draw an exam whose questions take the chosen topics in turn, and start its clock."""
    count = _setting("count", _USUAL_QUESTIONS, MOST_QUESTIONS)
    minutes = _setting("minutes", count * _MINUTES_A_QUESTION, MOST_MINUTES)
    seed = secrets.token_hex(3)
    random = KeyedRandom(seed)
    groups = contents.by_topic(language)
    topics = [topic for topic in groups if topic in request.args.getlist("topic")] or list(groups)
    turns = zip_longest(*(random.shuffled(topic, groups[topic]) for topic in random.shuffled("topics", topics)))
    names = [name for turn in turns for name in turn if name]
    chosen = (names * count)[:count]  # a problem that comes twice has other numbers
    return url_for("mock_paper", problem=chosen, variant=seed, ends=int(time.time()) + 60 * minutes, language=language)


def _setting(name: str, usual: int, most: int) -> int:
    value = request.args.get(name, type=int) if request.args.get(name) else usual
    if value is None or not 1 <= value <= most:
        abort(400)
    return value


def paper_page(contents: Contents, language: str) -> ResponseReturnValue:
    """Render the paper, or its marks once it is handed in or its time is up."""
    names = request.args.getlist("problem")
    seed = request.args.get("variant", "")
    ends = request.args.get("ends", 0, type=int)
    now = time.time()
    if not (0 < len(names) <= MOST_QUESTIONS and 0 < ends <= now + 60 * MOST_MINUTES):
        abort(404)
    questions = [PaperQuestion.alone(contents.variant(name, f"{seed}-{n}"), n) for n, name in enumerate(names, 1)]
    handed_in = request.args.get("handed_in", 0, type=int)
    state = {"problem": names, "variant": seed, "ends": ends}
    typed = {name: text for question in questions for name, text in typed_answers(question).items()}
    if "hand_in" in request.args and not handed_in:
        return redirect(url_for("mock_paper", **state, **typed, language=language, handed_in=int(now)))  # type: ignore[arg-type]
    is_over = bool(handed_in) or now >= ends
    sheets = [
        _marked_question(contents, name, question, f"{seed}-{question.number}", language)
        if is_over
        else ShownQuestion(
            question.number,
            contents.title(name, language),
            question_html(question, language, "mock_field"),
            question.points,
        )
        for name, question in zip(names, questions, strict=True)
    ]
    late_seconds = min(handed_in, now) - ends
    return render_template(
        "practice/mock_marks.html" if is_over else "practice/mock_paper.html",
        state=state,
        typed=typed,
        sheets=sheets,
        tables=page_blocks(table_blocks(questions, language), language),
        now=now,
        handed_in=handed_in,
        minutes_left=math.ceil((ends - now) / 60),
        minutes_late=math.ceil(late_seconds / 60) if late_seconds > _GRACE_SECONDS else 0,
    )


def _marked_question(contents: Contents, name: str, question: PaperQuestion, seed: str, language: str) -> ShownQuestion:
    marks = marked(question, contents.by_name[name].marking, language)
    scored = [mark for mark in marks.values() if mark.points is not None]
    alone = PaperQuestion.alone(question.variant)
    typed = {
        slot.name: marks[own.name].typed or None for slot, own in zip(alone.answers, question.answers, strict=True)
    }
    return ShownQuestion(
        question.number,
        contents.title(name, language),
        question_html(question, language, "marked_field", verdicts=verdicts(marks, language)),
        out_of=sum(mark.out_of for mark in scored),
        points=sum(mark.points or 0.0 for mark in scored),
        address=url_for("problem", name=name, variant=seed, language=language, **typed),  # type: ignore[arg-type]
    )
