"""The exam's file, for the forms that change it."""

import os
import re
from contextlib import suppress
from pathlib import Path
from typing import Any

from flask import request

from examsmith.errors import InputError, Place
from examsmith.generator.exam import Exam
from examsmith.generator.exam_reader import read_exam
from examsmith.problem_templates.bundle import SHIPPED, Bundle, shipped_problems
from examsmith.problem_templates.readers.yaml_file import parse_yaml
from examsmith.translation import _
from examsmith.web.desk.authoring.setting_words import LABELS
from examsmith.web.desk.authoring.text_files import TextFile, plain_line_ends
from examsmith.web.desk.authoring.yaml_edits import inline, plain, with_items
from examsmith.web.desk.frame import exam

_DECIMAL_COMMA = re.compile(r"(?<!\D),(?=\d\d?(?!\d))|(?<=\b0),(?=\d)")  # not that of 1,500, which may group digits


class ExamFile(TextFile):
    """The file of the exam in the address. `data` is its content as texts, lists and dicts."""

    def __init__(self) -> None:
        path = exam().file
        if path is None:
            raise InputError(_("The exam file of this issued folder is not in the course folder."))
        super().__init__(path)
        root = parse_yaml(self.text, str(path))
        self.data: dict[str, Any] = {key: plain(entry) for key, entry in root.mapping().items()}

    @property
    def questions(self) -> list[dict[str, Any]]:
        """Each question as a dict, also one that is written as a bare id."""
        items = as_list(self.data.get("questions"))
        return [item if isinstance(item, dict) else {"problem": item} for item in items]

    def bundle(self, text: str | None = None) -> Bundle:
        return Bundle(self.path.parent, {self.path.name: (self.text if text is None else text).encode()})

    def reference_to(self, path: Path) -> str:
        """Return how this file names another."""
        return Path(os.path.relpath(path, self.path.parent)).as_posix()

    def change(self, text: str) -> None:
        """Save what a form made of the text. A change that would spoil a good file is refused."""
        self.require_unchanged(request.form["stamp"])
        try:
            self._read(text)
        except InputError as error:
            was_good = False
            with suppress(InputError):
                was_good = bool(self._read(self.text))
            if was_good:
                place = error.place
                if place and place.file == str(self.path):
                    place = Place(key=_(LABELS[place.key][0]) if place.key in LABELS else place.key)
                refused = InputError(error.cause, error.mend, place)
                raise InputError(_("Nothing was saved. {error}", error=refused)) from None
        self.save(text, request.form["stamp"])

    def _read(self, text: str) -> Exam:
        if not parse_yaml(text, str(self.path)).mapping()["questions"].content:
            # An exam needs a question, but its settings can be checked before it has one.
            text = with_items(text, "questions", [{"problem": SHIPPED + next(iter(shipped_problems()))}])
        return read_exam(self.bundle(text), self.path.name)


def as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value] if value else []


def field_text(value: Any) -> str:
    """Return a value as a form shows it. A list is parted by semicolons."""
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, list) and all(isinstance(item, str) and ";" not in item for item in value):
        return "; ".join(value)
    return inline(value) if value else ""


def field_value(text: str) -> Any:
    """Read what `field_text` writes. An empty field is None."""
    if text.startswith(("{", "[")):
        return plain(parse_yaml(text, ""))
    items = [item.strip() for item in text.split(";") if item.strip()]
    return items if len(items) > 1 else items[0] if items else None


def with_decimal_points(typed: str) -> str:
    """Return a field's numbers as an exam file writes them: 1,5% as 1.5%."""
    return typed if typed.startswith(("{", "[")) else _DECIMAL_COMMA.sub(".", typed)


def changed_field(name: str, shown: str) -> str | None:
    """Return what was typed into a field, or None if the form lacks it or left it as it was."""
    typed = plain_line_ends(request.form.get(name, shown)).strip()
    return None if typed.split() == shown.split() and typed.count("\n") == shown.count("\n") else typed
