"""Writes SymPy's results for the shipped problems. Run it after changing their equations or their calculus."""

import json
from pathlib import Path

from examsmith.problem_templates.bundle import SHIPPED, Bundle, shipped_problems
from examsmith.problem_templates.loader import find_problem, read_problem
from examsmith.problem_templates.readers.steps import Defaults
from examsmith.solver.algebra.solved_forms import SHIPPED_FORMS


def main() -> None:
    SHIPPED_FORMS.write_text("{}", encoding="utf-8")
    bundle = Bundle(Path())
    for id in shipped_problems():
        read_problem(bundle, find_problem(bundle, "", SHIPPED + id), Defaults())
    SHIPPED_FORMS.write_text(json.dumps(bundle.solved_forms, indent=1) + "\n", encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
