"""The page on which a student writes, and the notices that reach it while it is open."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from flask import get_template_attribute, render_template
from markupsafe import Markup

from examsmith.generator.exam import Exam
from examsmith.generator.paper import Paper, PaperQuestion
from examsmith.grading.attempts import Check
from examsmith.grading.reasons import percent
from examsmith.limits import MEGABYTE
from examsmith.output.document import AnswerBox, Block
from examsmith.output.documents.front import student_document
from examsmith.output.documents.paper import instructions
from examsmith.output.documents.questions import question_blocks
from examsmith.output.documents.tables import Pictures, table_block, tables_of
from examsmith.output.render.html import HtmlWriter, html_line
from examsmith.solver.tables.table import Table
from examsmith.store.online.sittings import SavedText, SavedWork
from examsmith.store.stamps import digest, stamp
from examsmith.translation import Phrase
from examsmith.web.blocks import page_blocks, page_figure
from examsmith.web.data_file import data_link
from examsmith.web.exam import answering, attachments, homework
from examsmith.web.exam.online_exam import Candidate, OnlineExam
from examsmith.web.exam.readings import echo
from examsmith.web.exam.schedule import local_time
from examsmith.web.exam.visitors import csrf_token

PREPARED_AHEAD = 1000  # about 0.2 MB each; the others are prepared when their students sign in

_GAP = "\0"  # no text in a page has it
_CLOCK_GAPS = {macro: f"{_GAP}{macro}" for macro in ("clock_data", "clock_text")}
_NO_WORK = SavedWork({}, ())

_QUESTION_CORRECTED = Phrase("Question {number} was corrected after you began. Read it again.")
_FRONT_CORRECTED = Phrase("The instructions or the tables were corrected after you began. Read them again.")
_ANNOUNCED = Phrase("Announcement ({time}): {text}")
_LATE = Phrase(
    "The closing time has passed. What you change now is late, and each day begun costs {share} of your points."
    " If your earlier answers earn more, they count."
)


@dataclass(frozen=True)
class _PreparedQuestion:
    """A question's HTML: `texts` stand around the fields for its `boxes`."""

    question: PaperQuestion
    texts: tuple[str, ...]
    boxes: tuple[AnswerBox, ...]
    blank_fields: tuple[str, ...]


@dataclass(frozen=True)
class PreparedPaper:
    """All of the page that is slow to make. `digests` are by question number, and by "front" for the rest.

    `first_page` holds the whole page while the student waits to start, under what it was made from.
    """

    questions: tuple[_PreparedQuestion, ...]
    tables: tuple[tuple[Markup, Markup], ...]
    digests: Mapping[str, str]
    first_page: dict[Hashable, bytes]


def prepared(online: OnlineExam, paper: Paper) -> PreparedPaper:
    """Return the paper's HTML, which is made before the student starts so that a whole class can start at once."""
    made_from = online.exam_digest, paper.code, paper.student
    found = online.prepared_papers.get(paper.student.id)
    if found is None or found[0] != made_from:
        found = made_from, _prepare(online.record.exam, paper)
        # A request that began before a correction may still hold the earlier paper.
        if online.record.by_id.get(paper.student.id) is paper:
            online.prepared_papers[paper.student.id] = found
    assert isinstance(found[1], PreparedPaper)
    return found[1]


def _prepare(exam: Exam, paper: Paper) -> PreparedPaper:
    questions = tuple(_prepare_question(exam, question) for question in paper.questions)
    problems = (question.variant.problem for question in paper.questions)
    tables = tuple(_table(table, exam.language, pictures) for table, pictures in tables_of(problems).items())
    digests = {
        str(each.question.number): digest(*each.texts, *(_wording(box, exam.language) for box in each.boxes))[:16]
        for each in questions
    }
    digests["front"] = digest(exam.instructions, *(html for _caption, html in tables))[:16]
    return PreparedPaper(questions, tables, digests, first_page={})


def _wording(box: AnswerBox, language: str) -> str:
    figure = page_blocks(box.draw_on, language) if box.draw_on else ""
    return "".join((html_line(box.label), box.note, figure, *(html_line(says) for _typed, says in box.options)))


def _prepare_question(exam: Exam, question: PaperQuestion) -> _PreparedQuestion:
    boxes = []

    def leave_gap(box: AnswerBox, writer: HtmlWriter) -> Markup:
        boxes.append(box)
        return (Markup() if boxes[1:] else data_link(question, exam.language)) + _GAP

    texts = str(page_blocks(question_blocks(question, exam.language), exam.language, leave_gap)).split(_GAP)
    blank_fields = _fields(exam, question, boxes, _NO_WORK, checks=(), now_ms=None)
    return _PreparedQuestion(question, tuple(texts), tuple(boxes), tuple(blank_fields))


@lru_cache(maxsize=256)
def _table(table: Table, language: str, pictures: Pictures) -> tuple[Markup, Markup]:
    block = table_block(table, language, pictures)
    return html_line(block.caption), page_blocks([block], language)


def _fields(
    exam: Exam,
    question: PaperQuestion,
    boxes: Iterable[AnswerBox],
    work: SavedWork,
    checks: Sequence[Check],
    now_ms: int | None,
) -> list[str]:
    """Return the question's form fields. Without `now_ms`, each has a gap for the time at which it is shown."""
    slots = {slot.name: slot for slot in question.answers}
    reports = homework.reports(exam, question, checks)
    exam_field = get_template_attribute("fields.html", "exam_field")
    fields = []
    for box in boxes:
        saved = work.answers.get(box.name, SavedText())
        shown_at = _GAP if now_ms is None else max(now_ms, saved.stamp + 1)
        html = exam_field(
            box,
            HtmlWriter(figure=page_figure),
            draw_on=page_blocks(box.draw_on, exam.language) if box.draw_on else "",
            saved=saved,
            shown=f"{shown_at} {fingerprint(saved.text)}",
            echo=echo(slots[box.name], saved.text, exam),
            longest=answering.longest(slots[box.name]),
            files=work.attached(box.name),
            most_files=attachments.FILES_AN_ANSWER,
            megabytes=attachments.FILE_BYTES // MEGABYTE,
            report=reports.get(box.name),
        )
        fields.append(str(html))
    return fields


def fingerprint(text: str) -> str:
    return digest(text)[:16]


def front(online: OnlineExam, candidate: Candidate) -> Markup:
    """Return the masthead and the instructions, with the duration that this student really has."""
    exam = replace(online.record.exam, duration_minutes=candidate.minutes)
    # The time factor is already in the duration.
    paper = replace(candidate.paper, student=replace(candidate.paper.student, time_factor=1.0))
    blocks: Sequence[Block] = student_document(exam, paper, (instructions(exam),)).blocks
    return page_blocks(blocks, exam.language)


def prepare_first_page(online: OnlineExam, candidate: Candidate, notices: Sequence[str]) -> None:
    """Make the page that Start will send to this browser, with gaps for the times."""
    paper = prepared(online, candidate.paper)
    depends_on = _first_page_inputs(candidate, notices)
    if depends_on not in paper.first_page:
        html = _page(online, candidate, paper, work=_NO_WORK, checks=(), notices=notices, problems=(), now_ms=None)
        paper.first_page.clear()
        paper.first_page[depends_on] = html.encode()


def _first_page_inputs(candidate: Candidate, notices: Sequence[str]) -> Hashable:
    return csrf_token(), candidate.minutes, candidate.deadline is None, tuple(notices)


def paper_page(online: OnlineExam, candidate: Candidate, problems: Sequence[str] = ()) -> str | bytes:
    paper = prepared(online, candidate.paper)
    candidate, is_first = answering.note_sent(online, candidate, paper.digests)
    work = online.work(candidate)
    texts = notices(online, candidate, is_first=is_first)
    now_ms = int(1000 * candidate.now)
    page = paper.first_page.pop(_first_page_inputs(candidate, texts), None)
    if page is None or work != _NO_WORK or problems:
        checks = online.checks(candidate)
        return _page(
            online, candidate, paper, work=work, checks=checks, notices=texts, problems=problems, now_ms=now_ms
        )
    for macro, gap in _CLOCK_GAPS.items():
        page = page.replace(gap.encode(), get_template_attribute("parts.html", macro)(candidate).encode(), 1)
    return page.replace(_GAP.encode(), b"%d" % now_ms)


def _page(
    online: OnlineExam,
    candidate: Candidate,
    paper: PreparedPaper,
    *,
    work: SavedWork,
    checks: Sequence[Check],
    notices: Sequence[str],
    problems: Sequence[str],
    now_ms: int | None,
) -> str:
    """Return the page. Without `now_ms`, it has gaps for the times."""
    exam = online.record.exam
    questions = []
    for each in paper.questions:
        if any(box.name in work.answers or work.attached(box.name) for box in each.boxes):
            fields = _fields(exam, each.question, each.boxes, work, checks, now_ms)
        else:
            fields = [blank.replace(_GAP, str(now_ms or _GAP)) for blank in each.blank_fields]
        html = "".join(part for pair in zip(each.texts, (*fields, ""), strict=True) for part in pair)
        names = {box.name for box in each.boxes}
        own_version = f"{paper.digests[str(each.question.number)]} {sum(check.answer in names for check in checks)}"
        questions.append((each.question.number, f"{own_version} {online.exam_digest}", Markup(html)))
    return render_template(
        "paper.html",
        candidate=candidate,
        front=front(online, candidate),
        questions=questions,
        tables=paper.tables,
        exam_version=online.exam_digest,
        paper_version=version(online, checks),
        notices=notices,
        gaps=None if now_ms else _CLOCK_GAPS,
        problems=problems,
        too_large=attachments.TOO_LARGE(exam.language, megabytes=attachments.FILE_BYTES // MEGABYTE),
        file_bytes=attachments.FILE_BYTES,
    )


def version(online: OnlineExam, checks: Sequence[Check]) -> str:
    """Return a text that changes whenever an open page must fetch its questions again."""
    return stamp(f"{online.exam_digest} {len(checks)}")


def notices(online: OnlineExam, candidate: Candidate, *, is_first: bool = False) -> list[str]:
    """Return the announcements, and what the student must know of corrections and of being late."""
    exam = online.record.exam
    texts = [
        _ANNOUNCED(exam.language, time=f"{local_time(each.made_at, online.zone):%H:%M}", text=each.text)
        for each in online.store.announcements.current()
    ]
    # If the exam is as it was at the start, a part can differ only because an upgrade draws it differently.
    has_changed = online.changed_at >= (candidate.progress.started or 0)
    if has_changed and candidate.sitting and not is_first and not candidate.state.is_over:
        first = online.store.sittings.first_shown(candidate.sitting) or {}
        for part, now in prepared(online, candidate.paper).digests.items():
            if first.get(part, now) != now:
                phrase = _FRONT_CORRECTED if part == "front" else _QUESTION_CORRECTED
                texts.append(phrase(exam.language, number=part))
    if candidate.is_late and not candidate.state.is_over:
        texts.append(_LATE(exam.language, share=percent(exam.late.per_day, exam.language)))
    return texts
