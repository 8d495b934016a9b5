"""Copies a shipped problem, for an author to change."""

from pathlib import Path

from examsmith.errors import InputError, command_line, did_you_mean
from examsmith.files import refuse_existing, write_bytes
from examsmith.problem_templates.bundle import shipped_problems
from examsmith.translation import _


def copy_problem(problem: str, destination: str | Path | None = None) -> Path:
    """Copy a shipped problem to a file or into a folder.

    Args:
        problem: The id of a shipped problem.
        destination: A .yaml file, or a folder; by default the current one.

    Returns:
        The path of the copy.

    Raises:
        InputError: There is no such problem, or the file already exists or cannot be written.
    """
    if problem not in shipped_problems():
        mend = did_you_mean(
            problem, shipped_problems(), _("Find its id with: {command}", command=command_line("list", problem))
        )
        raise InputError(_("there is no shipped problem '{problem}'", problem=problem), mend)
    path = Path(destination or ".")
    if path.suffix.lower() not in (".yaml", ".yml"):
        path /= f"{problem}.yaml"
    refuse_existing(path)
    write_bytes(path, shipped_problems()[problem].read_bytes())
    return path
