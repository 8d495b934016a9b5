"""Puts a term's exams into one table."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from examsmith.errors import InputError, Place, did_you_mean
from examsmith.files import csv_bytes, refuse_existing, write_bytes
from examsmith.generator.paper import Student
from examsmith.generator.roster_changes import same_people
from examsmith.grading.outcomes import Status
from examsmith.grading.reasons import percent
from examsmith.grading.term_totals import LetterScale, Weighting
from examsmith.intake.notices import listed, quoted
from examsmith.intake.sheets import read_sheets
from examsmith.output.issued_sheets import points_number
from examsmith.output.workbook import table_workbook
from examsmith.store.folder import IssuedFolder
from examsmith.store.results.grades import Grade
from examsmith.translation import _, interface_language

_LAST_COLUMNS = ("status", "notes")


@dataclass(frozen=True)
class Totalled:
    """`totals` are out of 100, by student id, without those who sat no exam. The `incomplete` have no letter."""

    path: Path
    totals: Mapping[str, float]
    letters: Mapping[str, str]
    incomplete: tuple[str, ...]
    absent: tuple[str, ...]
    notices: tuple[str, ...]


@dataclass
class _Row:
    student: Student
    grades: dict[str, Grade] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    total: float | None = None
    status: Status = Status.COMPLETE


def total(
    *folders: str | Path,
    output: str | Path,
    weights: Sequence[float] | Mapping[str, float] | None = None,
    drop_lowest: int = 0,
    among: Collection[str] = (),
    make_ups: Mapping[str, str] | None = None,
    letters: str | Mapping[str, float] | None = None,
    results: Mapping[str, str | Path] | None = None,
) -> Totalled:
    """Write each student's percentage in every exam, and their total out of 100. An exam is named by its folder.

    Args:
        *folders: The issued folders, all graded.
        output: The table to write, as CSV or XLSX. `export.gradebook` takes it in place of a folder.
        weights: The weight of each exam but the make-ups, in order or by name. By default all count equally.
        drop_lowest: How many of each student's lowest percentages are left out.
        among: The exams that may be dropped, by default all. They must have the same weight.
        make_ups: For each make-up, the exam that it replaces for those who sat it.
        letters: The least total for each letter, as a mapping or as `A=90,B=75,F=0`.
        results: For an exam, the folder that `grade -o` wrote. It is found by itself if it is the only one, and
            the exam has no results of its own.

    Returns:
        The `path`, `totals` and `letters` by student id, the ids that are `incomplete` and `absent`, and `notices`.

    Raises:
        InputError: A folder's grades are missing or out of date, an option does not fit the exams, or the output
            is another file.
    """
    path = Path(output)
    exams = _Exams([*map(Path, folders), *map(Path, make_ups or {})], count=len(folders))
    replaced = {exams.name(make_up): exams.name(exam) for make_up, exam in (make_ups or {}).items()}
    notices: list[str] = []
    weighting = _weighting(exams, replaced, weights, drop_lowest, among)
    scale = None if letters is None else LetterScale.of(letters)
    _refuse_other_file(path)
    named = {exams.name(exam): Path(folder) for exam, folder in (results or {}).items()}
    graded = {name: _with_results(name, folder, named.get(name), notices) for name, folder in exams.folders.items()}
    rows = _rows(graded, notices)
    remarks: dict[str, list[str]] = {}
    for row in rows:
        _add_total(row, weighting, replaced)
        for note in row.notes:
            remarks.setdefault(note, []).append(row.student.id)
        if row.total is not None and weighting.drop:
            dropped = weighting.dropped(_percents(_counted(row, weighting, replaced)))
            row.notes.append(_("Dropped: {exams}", exams=", ".join(dropped)))
    given = {
        row.student.id: scale.letter(row.total)
        for row in rows
        if scale and row.total is not None and row.status is Status.COMPLETE
    }
    _write(path, list(exams.folders), rows, given if scale else None)
    whole = sum(weighting.weights.values())
    shares = ", ".join(
        f"{name} {percent(round(weight / whole, 4), interface_language())}"
        for name, weight in weighting.weights.items()
    )
    notices += [f"{note}: {listed(ids)}." for note, ids in remarks.items()]
    return Totalled(
        path=path,
        totals={row.student.id: row.total for row in rows if row.total is not None},
        letters=given,
        incomplete=tuple(row.student.id for row in rows if row.status is Status.INCOMPLETE),
        absent=tuple(row.student.id for row in rows if row.status is Status.ABSENT),
        notices=(_("The weights are: {weights}.", weights=shares), *notices),
    )


class _Exams:
    """The folders by name: the folder's own or, if two share it, the path as given. Past `count`, they may repeat."""

    def __init__(self, paths: Sequence[Path], count: int) -> None:
        distinct: dict[Path, Path] = {}
        for number, path in enumerate(paths):
            if number < count and path.resolve() in distinct:
                raise InputError(_("is named twice"), _("Name each exam once."), Place(str(path)))
            if number < count or str(path) not in [each.name for each in distinct]:
                distinct.setdefault(path.resolve(), path)
        are_unique = len({path.name for path in distinct}) == len(distinct)
        self.folders = {
            full.name if are_unique else path.as_posix(): IssuedFolder(path) for full, path in distinct.items()
        }
        for folder in self.folders.values():
            folder.require_issued()

    def name(self, text: str | Path) -> str:
        for name, folder in self.folders.items():
            if str(text) == name or Path(text).resolve() == folder.path.resolve():
                return name
        cause = _("{text} is not one of the exams", text=quoted(str(text)))
        raise InputError(cause, did_you_mean(str(text), self.folders))


def _with_results(name: str, issued: IssuedFolder, named: Path | None, notices: list[str]) -> IssuedFolder:
    """Return the folder with the results that count: those named, or else its own, or else the only others."""
    if named:
        return IssuedFolder(issued.path, named)
    others = issued.results().other_places()
    if not others:
        return issued
    choose = _("To choose, add --results {exam}=FOLDER.", exam=name)
    if not issued.is_graded and len(others) > 1:
        cause = _("was graded into several folders: {folders}", folders=listed(list(map(str, others))))
        raise InputError(cause, choose, Place(str(issued.path)))
    if issued.is_graded:
        text = _(
            "The results of {exam} in {folder} count, and not those in {others}.",
            exam=name,
            folder=issued.results_path,
            others=listed(list(map(str, others))),
        )
        notices.append(f"{text} {choose}")
        return issued
    notices.append(_("The results of {exam} were read from {folder}.", exam=name, folder=others[0]))
    return IssuedFolder(issued.path, others[0])


def _weighting(
    exams: _Exams,
    replaced: Mapping[str, str],
    weights: Sequence[float] | Mapping[str, float] | None,
    drop: int,
    among: Collection[str],
) -> Weighting:
    names = [name for name in exams.folders if name not in replaced]
    if not names or not set(replaced.values()) <= set(names) or len(set(replaced.values())) < len(replaced):
        raise InputError(_("each make-up must replace an exam of its own"), _("Write it like make-up=final."))
    if isinstance(weights, Mapping):
        by_name = {exams.name(name): weight for name, weight in weights.items()}
    else:
        in_order = [1.0] * len(names) if weights is None else weights
        by_name = dict(zip(names, in_order, strict=True)) if len(in_order) == len(names) else {}
    if (
        by_name.keys() != set(names)
        or not all(0 <= weight < math.inf for weight in by_name.values())
        or not any(by_name.values())
    ):
        raise InputError(
            _("the weights do not fit the exams"), _("Give one for each of: {exams}.", exams=listed(names))
        )
    droppable = list(dict.fromkeys(map(exams.name, among))) or names
    if (drop or among) and not (0 < drop < len(droppable) and set(droppable) <= set(names)):
        cause = _("the lowest {count} of {exams} cannot be dropped", count=drop, exams=listed(droppable))
        raise InputError(cause, _("Drop at least one and keep at least one. A make-up goes with its exam."))
    if drop and len({by_name[name] for name in droppable}) > 1:
        raise InputError(
            _("the exams that may be dropped have different weights"), _("Name those of the same weight with --among.")
        )
    return Weighting({name: by_name[name] for name in names}, drop, droppable if drop else ())


def _rows(folders: Mapping[str, IssuedFolder], notices: list[str]) -> list[_Row]:
    """Return a row for each student who is still in any exam. A rename in one folder holds for all."""
    records = {name: folder.record for name, folder in folders.items()}
    rows: dict[str, _Row] = {}
    renamed = {old: new for record in records.values() for old, new in record.renamed.items()}
    # The first release kept the # of Brightspace's ids.
    ids = {id for record in records.values() for id in record.by_id}
    renamed = {f"#{id}": renamed.get(id, id) for id in ids} | renamed
    for name, folder in folders.items():
        record = records[name]
        for id, grade in folder.grades().items():
            if not grade.out_of:
                raise InputError(_("the exam is out of 0 points"), place=Place(str(folder.path)))
            present = renamed[id] if id in renamed and renamed[id] not in record.by_id else id
            student = replace(record.by_id[id].student, id=present)
            row = rows.setdefault(present, _Row(student))
            row.grades[name] = grade
            if student.name and row.student.name and not any(same_people([row.student], [student])):
                text = _(
                    "{id} is {one} in one exam, and {other} in {exam}.",
                    id=id,
                    one=row.student.name,
                    other=student.name,
                    exam=name,
                )
                notices.append(text)
    notices += _probable_duplicates(list(rows.values()), len(folders))
    if left := sorted({id for record in records.values() for id in record.withdrawn} - rows.keys()):
        notices.append(_("Withdrawn, and left out: {students}.", students=listed(left)))
    return list(rows.values())


def _probable_duplicates(rows: Sequence[_Row], exams: int) -> Iterator[str]:
    """Point out a student who seems to stand under one id in some exams, and under another in the rest."""
    partial = {row.student.id: row for row in rows if len(row.grades) < exams}
    students = [row.student for row in partial.values()]
    for one, other in same_people(students, students):
        if one.id < other.id and not partial[one.id].grades.keys() & partial[other.id].grades.keys():
            text = _(
                "{one} and {other} may be the same student. If so, use `examsmith rename`.", one=one.id, other=other.id
            )
            yield text


def _counted(row: _Row, weighting: Weighting, replaced: Mapping[str, str]) -> dict[str, Grade | None]:
    grades = {name: row.grades.get(name) for name in weighting.weights}
    for make_up, exam in replaced.items():
        if make_up in row.grades and row.grades[make_up].status is not Status.ABSENT:
            grades[exam] = row.grades[make_up]
    return grades


def _percent(grade: Grade | None) -> float:
    return 100 * grade.total / grade.out_of if grade else 0.0


def _percents(grades: Mapping[str, Grade | None]) -> dict[str, float]:
    return {name: _percent(grade) for name, grade in grades.items()}


def _add_total(row: _Row, weighting: Weighting, replaced: Mapping[str, str]) -> None:
    grades = _counted(row, weighting, replaced)
    for name, grade in grades.items():
        if grade is None:
            row.notes.append(_("Not on the list of {exam}, which counts as 0", exam=name))
        elif grade.status is Status.ABSENT:
            row.notes.append(_("Absent from {exam}, which counts as 0", exam=name))
        elif grade.status is Status.INCOMPLETE:
            row.notes.append(_("Not yet fully marked in {exam}", exam=name))
        if round(_percent(grade), 2) > 100:
            row.notes.append(_("Above full marks in {exam}, which counts as more than 100%", exam=name))
        if grade is not row.grades.get(name):
            is_lower = _percent(grade) < _percent(row.grades.get(name))
            row.notes.append(
                _("A lower make-up replaces {exam}", exam=name)
                if is_lower
                else _("A make-up replaces {exam}", exam=name)
            )
    if all(grade is None or grade.status is Status.ABSENT for grade in grades.values()):
        row.status = Status.ABSENT
        return
    if any(grade is None or grade.status is Status.INCOMPLETE for grade in grades.values()):
        row.status = Status.INCOMPLETE
    row.total = weighting.total(_percents(grades))


def _refuse_other_file(path: Path) -> None:
    """Raise InputError if the file exists and is not an earlier table of totals."""
    with suppress(InputError):
        if tuple(filter(None, read_sheets(path)[0].rows[0].cells))[-2:] == _LAST_COLUMNS:
            return
    refuse_existing(path)


def _write(path: Path, exams: Sequence[str], rows: Sequence[_Row], letters: Mapping[str, str] | None) -> None:
    header = ["student_id", "name", "email", "user_name", *(f"{name} (%)" for name in exams), "total", "out_of"]
    header += [*(() if letters is None else ("letter",)), *_LAST_COLUMNS]
    body: list[list[str | float | None]] = []
    for row in rows:
        student = row.student
        sat = {name: grade for name, grade in row.grades.items() if grade.status is not Status.ABSENT}
        percents = [round(_percent(sat[name]), 2) if name in sat else None for name in exams]
        letter = () if letters is None else (letters.get(student.id, ""),)
        person = student.id, student.name, student.email, next(iter(student.aliases), "")
        body.append([*person, *percents, row.total, 100.0, *letter, row.status.value, "; ".join(row.notes)])
    if path.suffix.lower() == ".xlsx":
        write_bytes(path, table_workbook("total", header, body))
    else:
        texts = ([points_number(cell) if isinstance(cell, float) else cell or "" for cell in row] for row in body)
        write_bytes(path, csv_bytes([header, *texts]))
