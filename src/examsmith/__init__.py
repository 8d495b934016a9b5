"""Individual engineering exams, marked fairly.

The names in `__all__` are the whole Python interface; docs/python.md describes it. The modules inside the package
are not part of it.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from examsmith.errors import InputError
from examsmith.language import require_known_language_variable
from examsmith.version import __version__ as __version__

if TYPE_CHECKING:
    from examsmith.workflows import export
    from examsmith.workflows.check import check
    from examsmith.workflows.copy_problem import copy_problem
    from examsmith.workflows.demo import demo
    from examsmith.workflows.generate import generate
    from examsmith.workflows.grade import grade
    from examsmith.workflows.init import init
    from examsmith.workflows.list_problems import list_problems
    from examsmith.workflows.practice import practice
    from examsmith.workflows.preview import preview
    from examsmith.workflows.rekey import rekey
    from examsmith.workflows.rename import rename
    from examsmith.workflows.scan import scan
    from examsmith.workflows.schema import schema
    from examsmith.workflows.solve import solve
    from examsmith.workflows.total import total
    from examsmith.workflows.withdraw import withdraw

__all__ = [
    "InputError",
    "check",
    "copy_problem",
    "demo",
    "export",
    "generate",
    "grade",
    "init",
    "list_problems",
    "practice",
    "preview",
    "rekey",
    "rename",
    "scan",
    "schema",
    "serve",  # noqa: F822 - importing web here, even for types, would break the layers
    "serve_practice",  # noqa: F822
    "solve",
    "total",
    "withdraw",
]

_SERVERS = {"serve": "web.exam.serving", "serve_practice": "web.practice"}


def __getattr__(name: str) -> Any:
    """Import a public function when it is first used, so that the command starts at once."""
    if name not in __all__:
        raise AttributeError(f"module 'examsmith' has no attribute '{name}'")
    require_known_language_variable()
    if name == "export":
        return import_module("examsmith.workflows.export")
    module = _SERVERS.get(name, f"workflows.{name}")
    return getattr(import_module(f"examsmith.{module}"), name)
