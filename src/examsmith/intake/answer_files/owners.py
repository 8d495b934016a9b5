"""Whose a file is that holds one student's answers."""

from collections.abc import Iterable, Sequence

from examsmith.intake.answer_files.columns import AnswerNames
from examsmith.intake.answer_files.lists import split_label
from examsmith.intake.answer_files.sources import Source
from examsmith.intake.headers import Header, id_column_error
from examsmith.intake.people import Directory, Match, uploader_name
from examsmith.intake.rows import Row
from examsmith.intake.titles import NAMES, Role, role_of
from examsmith.translation import _

_LABELS_OF_IDS = (Role.ID, Role.PLAIN_ID, Role.EMAIL, Role.USER_NAME)


def is_about_the_student(label: str) -> bool:
    """Tell whether a line with this label holds an id, an address or a name."""
    return role_of(label) in (*_LABELS_OF_IDS, *NAMES)


def clues_in(lines: Iterable[tuple[str, str]]) -> tuple[list[str], str]:
    """Return the identifiers and the name in lines such as "Student number: 0420017"."""
    filled = [(role_of(label), text) for label, text in lines if text]
    identifiers = [text for role, text in filled if role in _LABELS_OF_IDS]
    return identifiers, " ".join(text for role, text in filled if role in NAMES)


def table_owner(
    directory: Directory, source: Source, header: Header, body: Sequence[Row], names: AnswerNames, *, several: bool
) -> Match | None:
    """Find the student of a table, or return None if each row names its own."""
    people = header.identifying or header.columns(*NAMES)
    if several:
        if people:
            return None
        if (match := directory.find_by_path(source.parts)).id and len(body) <= 2:
            return match
        raise id_column_error(header.sheet, header.sheet.place(header.row))
    clues = (*header.identifying, *header.columns(*NAMES))
    if not body or any(row.text(column) != body[0].text(column) for row in body for column in clues):
        return None
    above = (split_label(row, header.sheet.separator, names)[:2] for row in header.sheet.rows[: header.index])
    identifiers, name = clues_in(above)
    if own := [text for column in header.identifying if (text := body[0].text(column))]:
        identifiers = own
        name = ""
    return file_owner(directory, source, identifiers, header.person_name(body[0]) or name)


def file_owner(directory: Directory, source: Source, identifiers: Sequence[str], name: str) -> Match:
    """Find the student on whom the file's name and the clues inside it agree."""
    named = directory.find_by_path(source.parts)
    if not identifiers and not name:
        return named
    inside = directory.identify(identifiers, name)
    if inside.candidates:
        return inside
    if named.id is None:
        return directory.checked_by_name(inside, uploader_name(source.parts))
    if inside.id is None:
        note = _("{note}; the file's name identifies {named}", note=inside.note, named=named.id)
        return directory.checked_by_name(Match(named.id, note if identifiers else named.note), name)
    if inside.id != named.id:
        cause = _("the file is named after {named}, but its content names {id}", named=named.id, id=inside.id)
        return Match(None, cause, (named.id, inside.id))
    return inside
