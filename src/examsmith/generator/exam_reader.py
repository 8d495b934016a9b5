"""Reads an exam file, and the problems that it names."""

import math
from collections import Counter
from datetime import datetime
from pathlib import Path
from zoneinfo import ZoneInfo

from examsmith import limits
from examsmith.errors import InputError, did_you_mean
from examsmith.generator.exam import Exam, Marking, Question
from examsmith.generator.homework import read_homework
from examsmith.generator.late_rule import LateRule, parse_late_rule
from examsmith.generator.own_functions import load_functions
from examsmith.language import read_moment
from examsmith.problem_templates.bundle import Bundle
from examsmith.problem_templates.loader import find_problem, is_exam, read_problem
from examsmith.problem_templates.pictures.figure import read_image
from examsmith.problem_templates.readers.asking import with_multiple_choice
from examsmith.problem_templates.readers.quantities import parse_points, parse_quantity, parse_share
from examsmith.problem_templates.readers.steps import Defaults, read_bands
from examsmith.problem_templates.readers.yaml_file import Entry, Fields, check_format, is_set
from examsmith.problem_templates.text.authored import read_text
from examsmith.problem_templates.text.languages import fallback_notices
from examsmith.problem_templates.tolerance import DEFAULT_TOLERANCE, read_tolerance
from examsmith.solver.units import parse_unit
from examsmith.translation import LANGUAGES, _

EXAM_FORMAT = 2  # only adds keys, so format 1 is read in the same way
EXAM_KEYS = (
    *("format", "title", "seed", "questions", "language", "institution", "course", "logo", "date", "duration"),
    *("instructions", "paper", "shuffle", "units", "tolerance", "partial", "follow_through", "require_units"),
    *("missing_unit_penalty", "slip_credit", "engine", "stylesheet", "functions", "opens", "closes", "timezone"),
    *("calculator", "page_codes", "answers", "late", "attempts", "feedback", "versions", "layout"),
)
QUESTION_KEYS = ("problem", "pick", "points", "given", "bonus", "multiple_choice")
DEFAULT_UNIT_PENALTY = 0.25


def load_exam(path: Path) -> Exam:
    return read_exam(Bundle(path.parent), path.name)


def is_exam_file(path: Path) -> bool:
    bundle = Bundle(path.parent)
    return bundle.exists(path.name) and is_exam(bundle.yaml(path.name))


def exam_language(path: Path) -> str:
    """Return the language that an exam file names, without reading its problems."""
    entry = Bundle(path.parent).yaml(path.name).mapping().get("language")
    return entry.one_of(LANGUAGES) if entry and entry.content else "en"


def read_exam(bundle: Bundle, file: str) -> Exam:
    root = bundle.yaml(file)
    if "steps" in root.mapping():
        raise root.error(
            _("this is a problem, where an exam is needed"), _("Name it under `questions` in an exam file.")
        )
    check_format(root, EXAM_FORMAT)
    fields = root.fields(EXAM_KEYS, required=("title", "seed", "questions"))

    def word(key: str, *words: str) -> str:
        return fields[key].one_of(words) if key in fields else words[0]

    language = word("language", *LANGUAGES)

    def text(key: str) -> str:
        return read_text(fields.get(key))(language)

    defaults = _defaults(fields, word("units", "SI", "technical") == "technical", bundle, file)
    questions = _questions(fields["questions"], defaults, bundle, file)
    opens, closes = (_moment(fields.get(key), fields.get("timezone")) for key in ("opens", "closes"))
    if opens and closes and closes <= opens:
        raise fields["closes"].error(_("the exam closes before it opens"))
    if "late" in fields and closes is None:
        raise fields["late"].error(_("`late` needs a closing time"), _("Add a line such as closes: 2027-01-18 10:00."))
    if all(question.bonus for question in questions):
        raise fields["questions"].error(_("every question is a bonus, so the exam is out of 0 points"))
    return Exam(
        title=text("title"),
        seed=fields["seed"].text(),
        questions=questions,
        language=language,
        institution=text("institution"),
        course=text("course"),
        date=text("date"),
        duration_minutes=fields["duration"].parsed(_minutes) if "duration" in fields else None,
        instructions=text("instructions"),
        logo=read_image(fields["logo"], bundle, file) if "logo" in fields else None,
        paper_size=word("paper", "A4", "letter"),
        page_codes="page_codes" not in fields or fields["page_codes"].flag(),
        answer_sheet=word("answers", "boxes", "sheet") == "sheet",
        compact=word("layout", "full", "compact") == "compact",
        versions=fields["versions"].parsed(_versions) if "versions" in fields else 0,
        shuffle=is_set(fields, "shuffle"),
        technical_units=defaults.technical_units,
        marking=_marking(fields),
        engine=word("engine", "typst", "weasyprint"),
        stylesheet=bundle.text(bundle.referred(file, fields["stylesheet"])) if "stylesheet" in fields else "",
        opens=opens,
        closes=closes,
        zone=read_zone(fields.get("timezone")) if opens or closes else None,
        late=fields["late"].parsed(parse_late_rule) if "late" in fields else LateRule(),
        homework=read_homework(fields),
        file=file,
        files=bundle.files,
        solved_forms=bundle.solved_forms,
        notices=fallback_notices((problem for question in questions for problem in question.problems), language),
    )


def _defaults(fields: Fields, technical_units: bool, bundle: Bundle, file: str) -> Defaults:
    module = bundle.referred(file, fields["functions"]) if "functions" in fields else None
    return Defaults(
        read_tolerance(fields["tolerance"], None) if "tolerance" in fields else DEFAULT_TOLERANCE,
        read_bands(fields["partial"], lambda within: read_tolerance(within, None)) if "partial" in fields else (),
        technical_units,
        load_functions(bundle.text(module), bundle.shown(module)) if module else {},
        calculator=is_set(fields, "calculator"),
    )


def _marking(fields: Fields) -> Marking:
    def share(key: str, default: float) -> float:
        if key in fields and fields[key].text().isalpha():
            return float(fields[key].flag())
        return fields[key].parsed(parse_share) if key in fields else default

    required = fields["require_units"].flag() if "require_units" in fields else "missing_unit_penalty" in fields
    penalty = share("missing_unit_penalty", DEFAULT_UNIT_PENALTY) if required else 0.0
    return Marking(share("follow_through", 1.0), required, penalty, share("slip_credit", 0.0))


def _versions(text: str) -> int:
    if text not in map(str, range(1, 27)):
        raise InputError(_("'{text}' is not a number of groups", text=text), _("Write a whole number from 1 to 26."))
    return int(text)


def _minutes(text: str) -> float:
    minutes = float(parse_quantity(text).in_unit(parse_unit("min")))
    if not 0 < minutes < 1e7:
        raise InputError(_("'{text}' is not a duration", text=text), _("Write it like 100 min or 2 h."))
    return minutes


def read_zone(entry: Entry | None) -> ZoneInfo | None:
    """Return the time zone that an exam's `timezone` names, if it has one."""
    if entry is None:
        return None
    try:
        return ZoneInfo(entry.text())
    except (KeyError, ValueError, OSError):
        raise entry.error(_("unknown time zone"), _("Write it like Europe/Istanbul.")) from None


def _moment(entry: Entry | None, zone: Entry | None) -> datetime | None:
    """A time without a zone of its own is in `zone`, or else in the zone of the computer that reads it."""
    if entry is None:
        return None
    tzinfo = read_zone(zone)
    try:
        moment = read_moment(entry.text())
        return moment if moment.tzinfo else moment.replace(tzinfo=tzinfo) if tzinfo else moment.astimezone()
    except (ValueError, OverflowError, OSError):
        raise entry.error(
            _("'{text}' is not a date and time", text=entry.text()), _("Write it like 2027-01-18 10:00.")
        ) from None


def _questions(entry: Entry, defaults: Defaults, bundle: Bundle, file: str) -> tuple[Question, ...]:
    if not 1 <= len(entry.items()) <= limits.QUESTIONS:
        raise entry.error(
            _("an exam has 1 to {limit} questions", limit=limits.QUESTIONS), _("Start each with '- problem: ...'.")
        )
    seen: Counter[str] = Counter()
    return tuple(_question(item, defaults, bundle, file, seen) for item in entry.items())


def _question(entry: Entry, defaults: Defaults, bundle: Bundle, file: str, seen: Counter[str]) -> Question:
    fields = {"problem": entry} if isinstance(entry.content, str) else entry.fields(QUESTION_KEYS)
    references = fields["pick"].items() if "pick" in fields else (fields["problem"],) if "problem" in fields else ()
    if not references or ("pick" in fields and "problem" in fields):
        raise entry.error(_("a question has either `problem` or `pick`"), _("Write 'problem: ID' or 'pick: [ID, ID]'."))
    changes = fields["given"].mapping() if "given" in fields else {}
    if len(references) > limits.POOL:
        raise entry.error(
            _("a pool may have {limit} problems", limit=limits.POOL), _("Split it into several questions.")
        )
    files = [reference.parsed(lambda text: find_problem(bundle, file, text)) for reference in references]
    problems = tuple(read_problem(bundle, name, defaults, changes) for name in files)
    if "multiple_choice" in fields:
        problems = with_multiple_choice(problems, fields["multiple_choice"])
    known = {name: None for problem in problems for name in (*problem.givens, *sorted(problem.repeated_givens))}
    for name, change in changes.items():
        if name not in known:
            raise change.error(_("the problem has no given '{name}'", name=name), did_you_mean(name, known))
    ids = [problem.id for problem in problems]
    for reference, problem in zip(references, problems, strict=True):
        if ids.count(problem.id) > 1:
            raise reference.error(
                _("duplicate id: '{id}' is in this pool twice", id=problem.id), _("Remove or rename one.")
            )
        if not problem.asked:
            raise reference.error(
                _("{id} asks nothing", id=problem.id), _("Give `points` to at least one of its steps.")
            )
    points = fields["points"].parsed(parse_points) if "points" in fields else problems[0].points
    if "points" not in fields and not all(math.isclose(problem.points, points) for problem in problems):
        raise entry.error(
            _("the problems of this pool are worth different points"), _("Give the question its `points`.")
        )
    name = " ".join(sorted(ids))
    seen[name] += 1
    return Question(f"{name}#{seen[name]}", problems, points, entry.place, is_set(fields, "bonus"))
