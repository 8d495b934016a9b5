"""All that a release told programs and problem files to call is still there, and is called in the same way.

public_interface.txt is from 8e0c5cd (0.3.0). To write it for a new release, run this file with Python. A line names a
thing, and then lists its parts. A later release may add things and parts, but nothing that a caller must give.
"""

import inspect
from contextlib import closing
from dataclasses import fields, is_dataclass
from importlib import import_module
from pathlib import Path
from shutil import copytree
from tempfile import TemporaryDirectory
from typing import get_args, get_type_hints

import click

import examsmith
from examsmith.cli import commands
from examsmith.figures import kit
from examsmith.figures.registry import drawing_names, drawing_summary
from examsmith.solver.methods.registry import shipped_methods
from examsmith.store.folder import IssuedFolder
from examsmith.web.desk.app import desk_site
from examsmith.web.desk.course import Course
from examsmith.web.desk.frame import Desk
from examsmith.web.exam.app import exam_site
from examsmith.web.exam.online_exam import OnlineExam
from examsmith.web.practice import practice_site
from examsmith.web.server import Address

RELEASED = Path(__file__).with_name("public_interface.txt")
REQUIRED = "!"
# What python.md, files.md, methods.md and figures.md name, besides `examsmith.__all__` and the kit.
DOCUMENTED = {
    "intake.roster": ["read_roster"],
    "intake.answers": ["read_answers", "Columns"],
    "solver.methods.bending": ["shear_diagram", "moment_diagram"],
    "figures.geometry": ["proportion"],
    "figures.lettering": ["named", "bare", "symbol_of"],
    **{f"figures.{name}": [] for name in ("sheet", "dimensioning", "statics", "parts", "plot")},
}
# The results' fields are public down to these, which are the program's own.
PRIVATE_TYPES = ("examsmith.generator", "examsmith.problem_templates")


def parameters(function):
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        name = {each.VAR_POSITIONAL: f"*{each.name}", each.VAR_KEYWORD: "**", each.KEYWORD_ONLY: each.name}
        yield name.get(each.kind, f"{place}.{each.name}") + default(each)


def default(parameter):
    if parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
        return ""
    if parameter.default is parameter.empty:
        return REQUIRED
    return f"={parameter.default}" if type(parameter.default) in (bool, int, float, type(None)) else ""


def result_fields(kind, prefix="->"):
    if is_dataclass(kind) and not kind.__module__.startswith(PRIVATE_TYPES):
        hints = get_type_hints(kind)
        for field in fields(kind):
            yield prefix + field.name
            yield from result_fields(hints[field.name], f"{prefix}{field.name}.")
    for inner in get_args(kind):
        yield from result_fields(inner, prefix)


def python_names():
    modules = {"examsmith": examsmith.__all__, "examsmith.figures.kit": kit.__all__}
    modules |= {f"examsmith.{name}": names for name, names in DOCUMENTED.items()}
    named = {f"examsmith.export.{name}": getattr(examsmith.export, name) for name in examsmith.export.__all__}
    for path, names in modules.items():
        module = import_module(path)
        named |= {f"{path}.{name}": getattr(module, name) for name in names}
    named |= {
        f"Surface.{name}": each for name, each in inspect.getmembers(kit.Surface, inspect.isfunction) if name[0] != "_"
    }
    for name, each in named.items():
        is_called = inspect.isfunction(each) or name.endswith((".Columns", ".InputError"))
        result = inspect.signature(each).return_annotation if is_called and "figures" not in each.__module__ else None
        yield name, [*parameters(each), *result_fields(result)] if is_called else []


def command_lines(command, name):
    options = (each for each in command.params if isinstance(each, click.Option))
    arguments = (each for each in command.params if isinstance(each, click.Argument))
    flags = [flag + REQUIRED * each.required for each in options for flag in each.opts]
    yield name, [*(f"{place}x{each.nargs}" + REQUIRED * each.required for place, each in enumerate(arguments)), *flags]
    for word, below in getattr(command, "commands", {}).items():
        yield from command_lines(below, f"{name} {word}")


def routes(folder):
    issued = IssuedFolder(copytree(Path(__file__).parent / "store/format_2", folder / "issued"))
    with closing(OnlineExam(issued)) as online:
        exam = exam_site(online, Address("http://127.0.0.1:8000/", on_loopback=True))
    for name, site in {
        "serve": exam,
        "practice": practice_site([]),
        "desk": desk_site(Desk(Course(folder), "en")),
    }.items():
        rules = site.url_map.iter_rules()
        yield (
            f"routes of {name}",
            sorted(f"{method}{rule}".replace(" ", "") for rule in rules for method in rule.methods & {"GET", "POST"}),
        )


def problem_calls():
    for name in drawing_names():
        yield f"drawing {name}", [key + REQUIRED * needed for key, needed in drawing_summary(name)[1].items()]
    yield "solver functions", sorted(shipped_methods())


def interface(folder):
    return dict([*python_names(), *command_lines(commands, "examsmith"), *routes(folder), *problem_calls()])


def test_nothing_that_was_released_is_gone_or_asks_for_more(tmp_path):
    present = interface(tmp_path)
    lines = (line.partition(":") for line in RELEASED.read_text(encoding="utf-8").splitlines())
    released = {name: parts.split() for name, _colon, parts in lines}
    assert released.keys() - present.keys() == set()
    broken = []
    for name, parts in released.items():
        optional = {part.partition("=")[0] + REQUIRED for part in present[name]}
        broken += (f"{name} lacks {part}" for part in parts if part not in {*present[name], *optional})
        broken += (f"{name} needs {part}" for part in present[name] if part.endswith(REQUIRED) and part not in parts)
    assert broken == []


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        lines = [" ".join([f"{name}:", *parts]) for name, parts in interface(Path(scratch)).items()]
    RELEASED.write_bytes("\n".join([*lines, ""]).encode())
