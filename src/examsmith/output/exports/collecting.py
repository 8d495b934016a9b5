"""What students put their answers into: a workbook each, or one form for all. Neither holds anything of a key."""

from collections.abc import Iterator
from io import BytesIO
from typing import Any

from examsmith.generator.exam import Exam
from examsmith.generator.paper import AnswerSlot, Paper, Record, letters
from examsmith.grading.kinds.number import WRITE_THE_UNIT
from examsmith.output.document import AnswerBox
from examsmith.output.documents.front import STUDENT_NUMBER
from examsmith.output.documents.questions import answer_box
from examsmith.output.plain_text import plain_line
from examsmith.output.text_workbook import new_workbook, write_text
from examsmith.problem_templates.choices.orders import Order
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.text.authored import Statement
from examsmith.translation import Phrase

_HEADER_ROW, _ENTRY = 4, 3
_WIDTHS = (16, 10, 62, 24, 12)
_LETTERS_ON_A_LINE, _LINE_HEIGHT = 60, 15

_SHEET = Phrase("Answers")
_HEADERS = (STUDENT_NUMBER, Phrase("Question"), Phrase("What is asked"), Phrase("Answer"))
_UNIT = Phrase("Unit")
_USUAL_UNIT = Phrase("Usual unit")  # not read back, so it does not count as a unit that was typed
_TYPE_HERE = Phrase("Type into the yellow cells, save the file, and hand it in.")
_BARE = Phrase("A number without a unit is read in the unit on your paper.")
_WITH_UNITS = Phrase("Write the unit with each answer.")
_BY_HAND = Phrase("Hand this in as your instructor asks.")
_LETTER = Phrase("The letter of the option on your paper.")
_LETTERS = Phrase("Write the letters of all the options that apply, such as A, C.")
_AS_ON_PAPER = Phrase("As on your own paper. Leave it empty if your paper has no {name}.")
_FORM = Phrase(
    "Make each line below that is not indented a short-answer question with exactly that title.\n"
    "The indented line is its description. Require only the first, and set no validation."
)
_FORM_TITLE, _FORM_TEXT = Phrase("Title of the form"), Phrase("Description")
_LAST_COUNTS = Phrase("If you submit again, fill in everything again: only the last submission counts.")
_AS_PRINTED = Phrase("As printed on your paper.")


def answer_workbook(exam: Exam, paper: Paper) -> bytes:
    """Write a workbook with a row for each answer. Every cell is text, so that Excel turns nothing into a date."""
    file = BytesIO()
    language = exam.language
    student = paper.student
    with new_workbook(file) as workbook:

        def style(**more: object) -> Any:
            return workbook.add_format({"num_format": "@", "valign": "vcenter", **more})

        ruled = {"border": 1, "border_color": "#999999"}
        fixed, entry = style(text_wrap=True, **ruled), style(locked=False, bg_color="#FFF9DB", **ruled)
        sheet = workbook.add_worksheet(_SHEET(language))
        for column, width in enumerate(_WIDTHS):
            sheet.set_column(column, column, width)
        write_text(sheet, 0, 0, exam.title, style(bold=True, font_size=14))
        write_text(sheet, 1, 0, " · ".join(filter(None, (student.name, student.id, paper.code))), style())
        write_text(sheet, 2, 0, f"{_TYPE_HERE(language)} {_about_units(exam)}", style(italic=True))
        for column, header in enumerate((*_HEADERS, _USUAL_UNIT if exam.marking.require_units else _UNIT)):
            write_text(sheet, _HEADER_ROW, column, header(language), style(bold=True, bg_color="#E7E7E7", **ruled))
        for row, asked in enumerate(paper.answers, _HEADER_ROW + 1):
            box = answer_box(asked, language)
            lines = [_label(asked, box, language), *(f"{key}) {plain_line(says)}" for key, says in box.options if says)]
            for column, text in {0: student.id, 1: asked.name, 2: "\n".join(lines), 4: box.unit}.items():
                write_text(sheet, row, column, text, fixed)
            sheet.write_blank(row, _ENTRY, None, entry)
            sheet.set_row(row, 6 + _LINE_HEIGHT * sum(1 + len(line) // _LETTERS_ON_A_LINE for line in lines))
            if box.options and not box.several:
                keys = [key for key, _ in box.options]
                sheet.data_validation(
                    row, _ENTRY, row, _ENTRY, {"validate": "list", "source": keys, "show_error": False}
                )
        sheet.set_selection(_HEADER_ROW + 1, _ENTRY, _HEADER_ROW + 1, _ENTRY)
        sheet.ignore_errors({"number_stored_as_text": "A1:E1048576"})
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.protect(options={"format_columns": True, "format_rows": True})
    return file.getvalue()


def _about_units(exam: Exam) -> str:
    return (_WITH_UNITS if exam.marking.require_units else _BARE)(exam.language)


def _label(asked: AnswerSlot, box: AnswerBox, language: str) -> str:
    label = plain_line(box.label)
    symbol = plain_line((box.symbol,)) if box.symbol else ""
    if asked.step.is_manual:
        return f"{label.rstrip('.')}. {_BY_HAND(language)}"
    if box.several:
        return f"{label.rstrip('.')}. {_LETTERS(language)}"
    label = f"{label}, {symbol}" if symbol and symbol not in label.split() else label
    return f"{label} ({WRITE_THE_UNIT(language)})" if asked.step.require_units else label


def form_questions(record: Record) -> list[tuple[str, str]]:
    """Return each question's title and description. Titles are bare names, which no label can make ambiguous."""
    return [(STUDENT_NUMBER(record.exam.language), _AS_PRINTED(record.exam.language)), *_answer_fields(record)]


def _answer_fields(record: Record) -> Iterator[tuple[str, str]]:
    """Yield each answer's title and description. They also suit a student who is added later."""
    exam = record.exam
    language = record.exam.language
    for index, question in enumerate(exam.questions):
        problems = [p for each in (exam.questions if exam.shuffle else [question]) for p in each.problems]
        if len(problems) > 1 or not record.papers or _differs_by_student(problems[0]):
            names = (f"Q{index + 1}{letters(part)}" for part in range(max(len(p.asked) for p in problems)))
            yield from ((name, _AS_ON_PAPER(language, name=name)) for name in names)
            continue
        for asked in record.papers[0].questions[index].answers:
            box = answer_box(asked, language)
            # The options of a choice stand in another order on each paper.
            form = (
                _LETTER(language)
                if any(text for _letter, text in box.options) and not box.several
                else " / ".join(key for key, says in box.options if not says)
            )
            label = _label(asked, box, language)
            yield asked.name, f"{label} ({(box.unit or form).rstrip('.')})" if box.unit or form else label


def _differs_by_student(problem: Problem) -> bool:
    """Tell whether the papers differ in what they ask, or in a label: its values, or the items to be ordered."""
    return problem.has_cases or any(
        isinstance(step.label, Statement) or isinstance(step.working, Order) for step in problem.asked
    )


def form_text(record: Record) -> bytes:
    exam = record.exam
    language = record.exam.language
    head = f"{_FORM_TITLE(language)}: {plain_line((exam.title,))}\n"
    head += f"{_FORM_TEXT(language)}: {_about_units(exam)} {_LAST_COUNTS(language)}\n\n{_FORM(language)}\n"
    fields = "".join(f"\n{title}\n    {description}\n" for title, description in form_questions(record))
    return (head + fields).encode("utf-8-sig", "replace")
