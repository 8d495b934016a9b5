"""A Canvas quiz in QTI 1.2. An item holds one answer, so each part of a question is a group of whole problems."""

import hashlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from xml.etree.ElementTree import Element

from examsmith.errors import InputError
from examsmith.generator.exam import Exam
from examsmith.generator.paper import AnswerSlot, PaperQuestion, letters
from examsmith.grading.kinds.base import PlatformField
from examsmith.language import format_points
from examsmith.output.document import Block, Inline, Line, Paragraph, Table
from examsmith.output.documents.questions import step_label
from examsmith.output.documents.statements import statement_blocks
from examsmith.output.documents.tables import table_block, tables_of
from examsmith.output.exports.archives import zip_bytes
from examsmith.output.exports.banks.credits import (
    Interval,
    MenuOption,
    accepted_texts,
    field_of,
    is_case_sensitive,
    is_typed,
    key_interval,
    menu,
    ticks,
)
from examsmith.output.exports.banks.platform_html import (
    Page,
    child,
    how_to_type,
    solution,
    titled_statement,
    xml_bytes,
)
from examsmith.output.exports.banks.pools import (
    Package,
    Pool,
    markable_answers,
    question_name,
    steps_of,
    unsupported_notices,
)
from examsmith.output.exports.banks.scales import Resolution, Scale, rescaling_notice, scale_for
from examsmith.output.issued_sheets import points_number
from examsmith.output.markup import parse_markdown
from examsmith.output.plain_text import plain_line
from examsmith.problem_templates.choices.options import TickAll, TickRule
from examsmith.problem_templates.sampling import identity
from examsmith.translation import Phrase, _, interface_language

PLATFORM = "Canvas"
RESOLUTION = Resolution(PLATFORM, 4)
LONGEST_TEXT = 15_000  # the importer discards a text of over 16,384 characters, counted after it has rewritten it

_IMAGES = "images"
_RESPONSE = "response1"
_QUESTION_TYPES = {
    PlatformField.NUMBER: "numerical_question",
    PlatformField.MENU: "multiple_choice_question",
    PlatformField.TICKS: "multiple_answers_question",
    PlatformField.TEXT: "short_answer_question",
}
_OWN_NUMBERS = Phrase("Each item stands alone and has its own numbers, even where its problem recurs.")
_EARLIER_STEPS = Phrase("Earlier steps, not asked here: ")
_ASKED = Phrase("Asked:")
_DECIMAL_MARK = Phrase(
    "Use the decimal mark of the language in which you see Canvas: a point in English, a comma in Turkish or German."
)
_TABLES = Phrase("Tables")
_TABLES_BELOW = Phrase("The tables are at the end of the quiz.")


@dataclass(frozen=True)
class _Item:
    question: PaperQuestion
    slot: AnswerSlot
    scale: Scale


def canvas_quiz(exam: Exam, pools: Sequence[Pool]) -> Package:
    """Return the zip that Canvas imports."""
    quiz = _Quiz(exam, pools)
    for pool in pools:
        if pool.markable.variants:
            quiz.add_question(pool.markable)
    return quiz.package()


def _canvas_notices(exam: Exam, pools: Sequence[Pool]) -> Iterator[str]:
    yield from unsupported_notices(exam, pools, PLATFORM)
    yield _("Canvas reads a decimal mark by each user's language, so each item says which mark to type.")
    if exam.marking.slip_credit or any(step.mistakes or step.bands for step in steps_of(pools)):
        yield _("Known mistakes and partial credit are left out: Canvas would give them full marks.")
    slots = [slot for pool in pools for question in pool.variants for slot in question.answers]
    rules = {slot.step.working.rule for slot in slots if isinstance(slot.step.working, TickAll) and field_of(slot)}
    if rules - {TickRule.NET}:
        yield _(
            "Canvas marks tick-all by its own rule, in which a wrong tick cancels a right one."
            " Ticking everything then earns points if most options are right."
        )
    if any(map(is_case_sensitive, slots)):
        yield _("Canvas ignores letter case in a short text.")
    if any(len(markable_answers(question)) > 1 for pool in pools for question in pool.variants):
        yield _("Each part of a question is an item of its own, drawn with its own numbers. Allow more time for that.")


class _Quiz:
    def __init__(self, exam: Exam, pools: Sequence[Pool]) -> None:
        self.exam = exam
        self.language = exam.language
        self.title = plain_line((exam.title,))
        self.notices = list(_canvas_notices(exam, pools))
        self.page = Page(f"%24IMS-CC-FILEBASE%24/{_IMAGES}")
        self.points = 0.0
        self.long_tables: dict[Table, None] = {}
        # Canvas replaces what an earlier import brought under the same identifier.
        drawn = (identity(question.variant.givens) for pool in pools for question in pool.variants)
        self.ident = "e" + hashlib.sha256(repr((self.title, self.language, *drawn)).encode()).hexdigest()[:24]
        self.root = Element("questestinterop", xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
        assessment = child(self.root, "assessment", ident=self.ident, title=self.title)
        _add_metadata(assessment, cc_maxattempts="1")
        self.section = child(assessment, "section", ident="root_section")

    def add_question(self, pool: Pool) -> None:
        for index, (items, points) in enumerate(self._groups(pool)):
            name = f"Q{pool.number}{letters(index)}"
            group = child(self.section, "section", ident=f"{self.ident}_{name}", title=name)
            selection = child(child(group, "selection_ordering"), "selection")
            child(selection, "selection_number", "1")
            child(child(selection, "selection_extension"), "points_per_item", points_number(points))
            self.points += points
            for number, item in enumerate(items, 1):
                element = child(group, "item", ident=f"{self.ident}_{name}_{number}", title=f"{name} {number}")
                self._fill(element, replace(item, slot=replace(item.slot, points=points)))

    def _groups(self, pool: Pool) -> Iterator[tuple[list[_Item], float]]:
        """Yield each part's items and points. A group has one value, so problems with other parts are evened out."""
        problems = list(pool.by_problem.values())
        count = min(len(markable_answers(questions[0])) for questions in problems)
        splits = [[slot.points for slot in markable_answers(questions[0])] for questions in problems]
        total = max(map(sum, splits))
        shares = [sum(s[part] / sum(s[-count:]) for s in splits if any(s)) for part in range(-count, 0)]
        if len({tuple(map(points_number, split)) for split in splits}) > 1:
            notice = _(
                "Question {number}: its problems differ in their parts, so the last {parts} of each are asked,"
                " for {points} points in all.",
                number=pool.number,
                parts=count,
                points=format_points(total, interface_language()),
            )
            self.notices.append(notice)
        for part, share in zip(range(-count, 0), shares, strict=True):
            items = []
            for questions in problems:
                answers = [markable_answers(question)[part] for question in questions]
                if (scale := scale_for(answers, RESOLUTION)).power:
                    self.notices.append(rescaling_notice(question_name(questions[0]), answers[0], scale, PLATFORM))
                items += [_Item(question, slot, scale) for question, slot in zip(questions, answers, strict=True)]
            yield items, total * share / len(splits)

    def _fill(self, element: Element, item: _Item) -> None:
        field = field_of(item.slot)
        assert field
        presentation = _add_text(element, _QUESTION_TYPES[field], item.slot.points, self._text(item))
        notes: dict[int, Line] = {}
        if field is PlatformField.NUMBER:
            response = child(presentation, "response_str", ident=_RESPONSE, rcardinality="Single")
            child(child(response, "render_fib", fibtype="Decimal"), "response_label", ident="answer1")
            _add_interval(_add_scoring(element), item.scale.applied(key_interval(item.slot)))
        elif field is PlatformField.TEXT:
            response = child(presentation, "response_str", ident=_RESPONSE, rcardinality="Single")
            child(child(response, "render_fib"), "response_label", ident="answer1", rshuffle="No")
            condition = _add_scoring(element)
            for spelling in accepted_texts(item.slot, self.language):
                child(condition, "varequal", spelling, respident=_RESPONSE)
        elif field is PlatformField.TICKS:
            options = ticks(item.slot, self.language)
            self._add_options(presentation, options, "Multiple")
            notes = _option_notes(item.slot, options)
            every = child(_add_scoring(element, notes), "and")
            for number, option in enumerate(options, 1):
                child(every if option.is_key else child(every, "not"), "varequal", str(number), respident=_RESPONSE)
        else:
            options = menu(item.slot, self.exam.marking, self.language)
            self._add_options(presentation, options, "Single")
            right = next(number for number, option in enumerate(options, 1) if option.is_key)
            notes = _option_notes(item.slot, options)
            child(_add_scoring(element, notes), "varequal", str(right), respident=_RESPONSE)
        worked = solution(item.question, self.language, {item.slot.name: ""})
        _add_html(child(child(element, "itemfeedback", ident="general_fb"), "flow_mat"), self.page.blocks(worked))
        for number, note in notes.items():
            _add_html(child(child(element, "itemfeedback", ident=f"{number}_fb"), "flow_mat"), self.page.line(note))

    def _add_options(self, presentation: Element, options: Sequence[MenuOption], cardinality: str) -> None:
        choices = child(child(presentation, "response_lid", ident=_RESPONSE, rcardinality=cardinality), "render_choice")
        for number, option in enumerate(options, 1):
            _add_html(child(choices, "response_label", ident=str(number)), self.page.line(option.text))

    def _text(self, item: _Item) -> str:
        page = self.page
        language = self.language
        problem = item.question.variant.problem
        box = item.scale.box(item.slot, language)
        text = page.blocks(
            (*titled_statement(item.question, language), *self._texts_so_far(item), *self._earlier_steps(item))
        )
        text += f"\n<p><strong>{_ASKED(language)}</strong> {page.label(box)}</p>"
        if is_typed(item.slot):
            text += f"\n<p>{page.symbol(box)} ______ {page.line((box.unit,))}</p>\n"
            text += page.blocks(
                [Paragraph((f"{how_to_type(item.question, language)} {_DECIMAL_MARK(language)}",), small=True)]
            )
        if len(text) > LONGEST_TEXT:
            cause = _("the statement of {id} is longer than Canvas allows", id=problem.id)
            raise InputError(cause, _("Shorten it, or move its tables under `tables`."), problem.place)
        tables = [table_block(table, language, pictures) for table, pictures in tables_of([problem]).items()]
        if len(whole := text + page.blocks(tables)) <= LONGEST_TEXT:
            return whole
        self.long_tables |= dict.fromkeys(tables)
        return text + page.blocks([Paragraph((_TABLES_BELOW(language),), small=True)])

    def _texts_so_far(self, item: _Item) -> Iterator[Block]:
        """Yield the texts between the parts, as far as this one."""
        for slot in item.question.answers:
            yield from statement_blocks(slot.step.text, slot.variant, self.language)
            if slot.name == item.slot.name:
                return

    def _earlier_steps(self, item: _Item) -> list[Block]:
        """List the parts before this one, which a label such as "the stress in that bolt" needs."""
        variant = item.slot.variant
        content = list[Inline]()
        for step in variant.problem.asked:
            if step.name in variant.problem.ancestors[item.slot.step.name]:
                content += "; " if content else _EARLIER_STEPS(self.language), *step_label(variant, step, self.language)
        return [Paragraph((*content, "."), small=True)] if content else []

    def _pieces(self, table: Table) -> Iterator[str]:
        """Yield a table's HTML, cut between rows into pieces that Canvas accepts."""
        if len(html := self.page.blocks([table])) <= LONGEST_TEXT or len(table.rows) < 2:
            yield html
            return
        half = len(table.rows) // 2
        yield from self._pieces(replace(table, rows=table.rows[:half], note=()))
        yield from self._pieces(replace(table, rows=table.rows[half:]))

    def package(self) -> Package:
        pieces = [piece for table in self.long_tables for piece in self._pieces(table)]
        for number, html in enumerate(pieces, 1):
            element = child(self.section, "item", ident=f"{self.ident}_T{number}", title=_TABLES(self.language))
            _add_text(element, "text_only_question", 0, html)
        if pieces:
            self.notices.append(_("Tables that are too long for an item stand once, at the end of the quiz."))
        documents = {f"{self.ident}/{self.ident}.xml": self.root, f"{self.ident}/assessment_meta.xml": self._settings()}
        images = {f"{_IMAGES}/{name}": data for name, data in self.page.files.items()}
        documents = {"imsmanifest.xml": self._manifest(list(documents), list(images)), **documents}
        files = {name: xml_bytes(root) for name, root in documents.items()} | images
        return Package(zip_bytes(files.items()), tuple(self.notices))

    def _settings(self) -> Element:
        quiz = Element("quiz", identifier=self.ident, xmlns="http://canvas.instructure.com/xsd/cccv1p0")
        description = (*parse_markdown(self.exam.instructions), Paragraph((_OWN_NUMBERS(self.language),)))
        child(quiz, "title", self.title)
        child(quiz, "description", self.page.blocks(description))
        child(quiz, "quiz_type", "assignment")
        child(quiz, "points_possible", points_number(self.points))
        child(quiz, "shuffle_answers", "false")
        child(quiz, "allowed_attempts", "1")
        child(quiz, "available", "false")
        # The worked solution of one part gives away the method of the next, and of a classmate's quiz.
        child(quiz, "hide_results", "always")
        return quiz

    def _manifest(self, documents: Sequence[str], images: Sequence[str]) -> Element:
        questions, settings = documents
        namespace = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
        manifest = Element("manifest", identifier=f"{self.ident}_manifest", xmlns=namespace)
        metadata = child(manifest, "metadata")
        child(metadata, "schema", "IMS Content")
        child(metadata, "schemaversion", "1.1.3")
        child(manifest, "organizations")
        resources = child(manifest, "resources")
        quiz = child(resources, "resource", identifier=self.ident, type="imsqti_xmlv1p2")
        child(quiz, "file", href=questions)
        child(quiz, "dependency", identifierref=f"{self.ident}_0")
        for number, path in enumerate((settings, *images)):
            kind = "webcontent" if number else "associatedcontent/imscc_xmlv1p1/learning-application-resource"
            resource = child(resources, "resource", identifier=f"{self.ident}_{number}", type=kind, href=path)
            child(resource, "file", href=path)
        return manifest


def _add_metadata(parent: Element, **fields: str) -> None:
    metadata = child(parent, "qtimetadata")
    for label, entry in fields.items():
        field = child(metadata, "qtimetadatafield")
        child(field, "fieldlabel", label)
        child(field, "fieldentry", entry)


def _add_html(parent: Element, html: str) -> None:
    child(child(parent, "material"), "mattext", html, texttype="text/html")


def _add_text(item: Element, kind: str, points: float, html: str) -> Element:
    _add_metadata(child(item, "itemmetadata"), question_type=kind, points_possible=points_number(points))
    presentation = child(item, "presentation")
    _add_html(presentation, html)
    return presentation


def _option_notes(slot: AnswerSlot, options: Sequence[MenuOption]) -> dict[int, Line]:
    """Return the author's notes on the options, by their numbers."""
    return {number: each.feedback for number, each in enumerate(options, 1) if each.feedback and slot.step.option_notes}


def _add_scoring(item: Element, explained: Iterable[int] = ()) -> Element:
    """Show the solution, and the note of a ticked option. Give full marks under the condition that is returned."""
    processing = child(item, "resprocessing")
    child(child(processing, "outcomes"), "decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    always = child(processing, "respcondition", **{"continue": "Yes"})
    child(child(always, "conditionvar"), "other")
    child(always, "displayfeedback", feedbacktype="Response", linkrefid="general_fb")
    for number in explained:
        ticked = child(processing, "respcondition", **{"continue": "Yes"})
        child(child(ticked, "conditionvar"), "varequal", str(number), respident=_RESPONSE)
        child(ticked, "displayfeedback", feedbacktype="Response", linkrefid=f"{number}_fb")
    right = child(processing, "respcondition", **{"continue": "No"})
    condition = child(right, "conditionvar")
    child(right, "setvar", "100", action="Set", varname="SCORE")
    return condition


def _add_interval(condition: Element, key: Interval) -> None:
    either = child(condition, "or")
    child(either, "varequal", f"{key.centre:f}", respident=_RESPONSE)
    both = child(either, "and")
    child(both, "vargte", f"{key.centre - key.margin:f}", respident=_RESPONSE)
    child(both, "varlte", f"{key.centre + key.margin:f}", respident=_RESPONSE)
