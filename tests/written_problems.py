"""One-step problems, written from a line of givens and a formula."""

from examsmith.problem_templates.bundle import Bundle
from examsmith.problem_templates.loader import read_problem
from examsmith.problem_templates.readers.steps import Defaults
from examsmith.problem_templates.sampling import draw_variant


def problem_text(givens, equation, unit="", *, version=2, more=""):
    """`givens` is like "m: 2 kg, k: 5 N/m", and `equation` like "f = sqrt(k/m)"."""
    name, formula = equation.split(" = ", 1)
    in_unit = f'unit: "{unit}", ' if unit else ""
    step = f'{name}: {{formula: "{formula}", {in_unit}points: 1}}'
    return f"format: {version}\ntitle: T\ntext: T\ngiven: {{{givens}}}\nsteps:\n  {step}\n{more}"


def loaded(text, files=None, **defaults):
    stored = {name: content.encode() for name, content in {"p.yaml": text, **(files or {})}.items()}
    return read_problem(Bundle(None, stored), "p.yaml", Defaults(**defaults))


def key_of(problem):
    """Return the key of the last step."""
    return draw_variant(problem, "").plain(list(problem.steps)[-1])
