"""Compares a roster with the students to whom papers were issued."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from examsmith.errors import command_line
from examsmith.generator.paper import Record, Student
from examsmith.intake.notices import listed
from examsmith.language import fold
from examsmith.problem_templates.warnings import as_warning
from examsmith.translation import _

_MOST_IN_A_COMMAND = 30


def same_people(some: Sequence[Student], others: Sequence[Student]) -> Iterator[tuple[Student, Student]]:
    """Yield the pairs that share an address, a user name, or a name in any order."""
    holders: dict[str, list[Student]] = {}
    for student in others:
        for clue in _clues(student):
            holders.setdefault(clue, []).append(student)
    for student in some:
        for other in dict.fromkeys(other for clue in _clues(student) for other in holders.get(clue, ())):
            yield student, other


def _name_words(student: Student) -> set[str]:
    return set(fold(student.name).replace(",", " ").split())


def _clues(student: Student) -> list[str]:
    name = " ".join(sorted(_name_words(student)))
    return [clue for clue in (fold(student.email), *map(fold, student.aliases), name) if clue]


def students_to_issue(issued: Record, roster: Sequence[Student], folder: Path) -> tuple[list[Student], list[str]]:
    """Return the roster's students as the record is to hold them, and notices.

    One who seems to have a paper under another id is left out, and gets no second paper.
    """
    notices = []
    ids = {student.id for student in roster}
    students = []
    for student in roster:
        present = issued.renamed.get(student.id, student.id)
        if student.id not in issued.by_id and f"#{student.id}" in issued.by_id:
            present = f"#{student.id}"  # as the first release read a Brightspace list
        elif present != student.id and present not in ids:
            notices.append(_("{old} was renamed to {new}. Correct the roster too.", old=student.id, new=present))
        known = issued.by_id.get(present if present not in ids else student.id)
        if known:
            before = known.student
            students.append(replace(student, id=before.id, withdrawn=before.withdrawn, former_ids=before.former_ids))
        else:
            students.append(student)
    notices += _other_holder_warnings(issued, students)
    notices += _time_factor_warnings(issued, students)
    ids = {student.id for student in students}
    missing = [paper.student for paper in issued.active_papers if paper.student.id not in ids]
    doubles = list(same_people([student for student in students if student.id not in issued.by_id], missing))
    notices += (_second_paper_warning(new, old, folder) for new, old in doubles)
    matched = {student.id for pair in doubles for student in pair}
    if left := [student.id for student in missing if student.id not in matched]:
        notices.append(_left_notice(left, folder, has_new=bool(ids - matched - issued.by_id.keys())))
    if back := [student.id for student in students if student.withdrawn]:
        command = command_line("withdraw", "--undo", folder, *back[:_MOST_IN_A_COMMAND])
        text = _(
            "On the roster, but withdrawn: {students}. To bring them back, run: {command}",
            students=listed(back),
            command=command,
        )
        notices.append(text)
    return [student for student in students if student.id not in matched], notices


def _other_holder_warnings(issued: Record, students: Sequence[Student]) -> Iterator[str]:
    """Point out the ids that the roster gives to someone else than the one whose paper has them."""
    before = {id: paper.student for id, paper in issued.by_id.items()}
    changed = [
        student
        for student in students
        if student.id in before
        and student.name
        and before[student.id].name
        and not set(_clues(student)) & set(_clues(before[student.id]))
    ]
    with_other_papers = {student.id for student, _other in same_people(changed, list(before.values()))}
    for student in changed:
        holder = before[student.id]
        if student.id in with_other_papers or not _name_words(student) & _name_words(holder):
            warning = _(
                "{id} was issued to {before}, and is now {after}, who gets that paper with its answers and marks."
                " If the numbers were mixed up, generate with the earlier roster, and use `examsmith rename`.",
                id=student.id,
                before=holder.name,
                after=student.name,
            )
            yield as_warning(warning)


def _time_factor_warnings(issued: Record, students: Sequence[Student]) -> Iterator[str]:
    """Point out extra time that the roster takes away, as a new download of it does."""
    before = {id: paper.student.time_factor for id, paper in issued.by_id.items()}
    if lost := [student.id for student in students if student.time_factor == 1 < before.get(student.id, 1)]:
        warning = _(
            "These students had a time factor, and have none on this roster: {students}."
            " To keep their extra time, add the column time_factor and generate again.",
            students=listed(lost),
        )
        yield as_warning(warning)


def _second_paper_warning(new: Student, old: Student, folder: Path) -> str:
    warning = _(
        "{new} ({name}) seems to be {old}, who has a paper, so no second one was issued. To correct the number, run:"
        "\n  {rename}\nIf they are two people, run this, and generate again:\n  {withdraw}",
        new=new.id,
        name=new.name,
        old=old.id,
        rename=command_line("rename", folder, old.id, new.id),
        withdraw=command_line("withdraw", folder, old.id),
    )
    return as_warning(warning)


def _left_notice(left: Sequence[str], folder: Path, *, has_new: bool) -> str:
    sentences = [
        _(
            "{count} student(s) no longer on the roster keep their issued papers: {students}.",
            count=len(left),
            students=listed(left),
        )
    ]
    if has_new:
        sentences.append(_("If only a number was corrected, use `examsmith rename`."))
    command = command_line("withdraw", folder, *left[:_MOST_IN_A_COMMAND])
    return " ".join((*sentences, _("If they left the course, run: {command}", command=command)))
