"""An exam's own solver functions: the one place where a user's code runs, and only if the exam file names it."""

import inspect
import sys
import traceback
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from types import ModuleType

from examsmith.confinement import require_allowed_code
from examsmith.errors import InputError, Place
from examsmith.problem_templates.bundle import Bundle
from examsmith.problem_templates.readers.steps import Defaults
from examsmith.solver.methods.registry import Method
from examsmith.translation import _


def load_functions(source: str, file: str) -> Mapping[str, Method]:
    """Run this Python source, and return the public functions that it defines."""
    require_allowed_code(source, file)
    return _functions_in(source, file)


@cache
def _functions_in(source: str, file: str) -> Mapping[str, Method]:
    module = ModuleType(f"examsmith_own_functions_{abs(hash(source))}")
    sys.modules[module.__name__] = module  # dataclasses and annotations look their module up
    try:
        exec(compile(source, file, "exec"), vars(module))
    except Exception as error:
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == file]
        line = error.lineno if isinstance(error, SyntaxError) else lines[-1] if lines else None
        raise InputError(f"{type(error).__name__}: {error}", _("Correct the Python code."), Place(file, line)) from None
    return {
        name: Method(item)
        for name, item in vars(module).items()
        if inspect.isfunction(item) and item.__module__ == module.__name__ and not name.startswith("_")
    }


def defaults_with_functions(path: str | Path | None) -> Defaults:
    """Return the defaults for a problem outside an exam, whose functions are named on the command line."""
    if path is None:
        return Defaults()
    return Defaults(methods=load_functions(Bundle(Path()).text(str(path)), str(path)))
