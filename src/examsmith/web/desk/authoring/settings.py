"""The form of an exam's settings. Its fields come from the exam file's schema."""

from dataclasses import dataclass, replace
from typing import Any

from flask import request
from werkzeug import Response

from examsmith.errors import InputError
from examsmith.generator.schemas import exam_schema
from examsmith.problem_templates.text.authored import Text
from examsmith.translation import _
from examsmith.web.desk.authoring import setting_words as words
from examsmith.web.desk.authoring.exam_file import (
    ExamFile,
    as_list,
    changed_field,
    field_text,
    field_value,
    with_decimal_points,
)
from examsmith.web.desk.authoring.yaml_edits import KeyPath, with_value
from examsmith.web.desk.frame import course, exam_pages, go, page, tell
from examsmith.web.desk.uploads import keep_uploads

pages = exam_pages("settings")

_NOT_SETTINGS = ("format", "questions")
_FILES = {"logo": (".png", ".jpg", ".jpeg", ".svg"), "stylesheet": (".css",), "functions": (".py",)}
_OF_ATTEMPTS = ("attempts", "attempt_cost")  # two fields for one key
_LISTS = ("tolerance", "partial")
_NUMERIC = (*_LISTS, "duration", "follow_through", "slip_credit", "missing_unit_penalty", "late")


@dataclass(frozen=True)
class Setting:
    """One field. `path` is the key, with the language if the file has a text for each. `options` make it a choice."""

    key: str
    path: KeyPath
    text: str
    label: str
    hint: str = ""
    options: tuple[tuple[str, str], ...] = ()


@pages.get("/settings")
def index() -> str:
    file = ExamFile()
    settings = _settings(file)
    groups = {_(title): [settings.pop(key) for key in keys if key in settings] for title, keys in words.GROUPS.items()}
    groups[_("Other settings")] = list(settings.values())
    return page("settings.html", file=file, groups=groups)


@pages.post("/settings")
def save() -> Response:
    file = ExamFile()
    file.require_unchanged(request.form["stamp"])
    text = file.text
    for setting in _settings(file).values():
        typed = changed_field(setting.key, setting.text)
        if setting.key == "logo" and request.files.get("new_logo"):
            typed = file.reference_to(keep_uploads("new_logo", file.path.parent)[0])
        if typed is not None and setting.key not in _OF_ATTEMPTS:
            text = with_value(text, setting.path, _value(setting.key, typed))
    file.change(_with_attempts(file, text))
    tell(_("Saved."))
    return go("settings.index")


def _settings(file: ExamFile) -> dict[str, Setting]:
    properties = exam_schema()["properties"]
    settings = {key: _setting(file, key, schema) for key, schema in properties.items() if key not in _NOT_SETTINGS}
    attempts = file.data.get("attempts")
    cost = field_text(attempts.get("cost", "")) if isinstance(attempts, dict) else ""
    return settings | {"attempt_cost": replace(_setting(file, "attempt_cost", {}), text=cost)}


def _with_attempts(file: ExamFile, text: str) -> str:
    settings = _settings(file)
    if all(changed_field(key, settings[key].text) is None for key in _OF_ATTEMPTS):
        return text
    tries, cost = (request.form.get(key, settings[key].text).strip() for key in _OF_ATTEMPTS)
    return with_value(
        text, ("attempts",), {"tries": tries, "cost": with_decimal_points(cost)} if cost else tries or None
    )


def _setting(file: ExamFile, key: str, schema: dict[str, Any]) -> Setting:
    value = file.data.get(key, "")
    path: KeyPath = (key,)
    if key == "attempts" and isinstance(value, dict):
        value = value.get("tries", "")
    elif isinstance(value, dict) and value and key not in _LISTS:
        part = "file" if key in _FILES else Text(value).version_for(field_text(file.data.get("language", "en")))
        path = (key, part)
        value = value.get(part, "")
    label, hint = words.LABELS.get(key, (key, schema.get("description", "")))
    setting = Setting(
        key, path, _bands_text(value) if key == "partial" else field_text(value), _(label), hint and _(hint)
    )
    if key in _FILES:
        names = [file.reference_to(each) for each in course().files(*_FILES[key])]
        options = {"": _("None")} | {name: name for name in names}
    elif key in words.CHOICES or "enum" in schema:
        known = words.CHOICES.get(key, {})
        options = {each: _(known.get(each, each)) for each in map(str, (*known, *schema.get("enum", ())))}
        default = next(iter(options))
        if setting.text != default:  # the first is what a file without the key gets
            options = {"": options.pop(default), **options}
    else:
        return setting
    options.setdefault(setting.text, setting.text)
    return replace(setting, options=tuple(options.items()))


def _bands_text(value: Any) -> str:
    bands = as_list(value)
    if all(
        isinstance(band, dict) and [type(band.get(key)) for key in ("within", "credit")] == [str, str] for band in bands
    ):
        return "; ".join(f"{band['within']} = {band['credit']}" for band in bands)
    return field_text(value)


def _value(key: str, typed: str) -> Any:
    if key in _NUMERIC:
        typed = with_decimal_points(typed)
    if key not in _LISTS:
        return typed or None
    if key != "partial" or typed.startswith(("{", "[")):
        return field_value(typed)
    bands = [band.split("=") for band in as_list(field_value(typed))]
    if any(len(band) != 2 for band in bands):
        raise InputError(_("Write partial credit like 5% = 50%; 10% = 25%."))
    return [{"within": within.strip(), "credit": credit.strip()} for within, credit in bands] or None
