"""Writes docs/catalogue.md and docs/drawings.md from the shipped library. Run: python tools/catalogue.py"""

from itertools import groupby
from pathlib import Path

from examsmith.figures.registry import drawing_names, drawing_summary
from examsmith.output.documents.pictures import drawn
from examsmith.problem_templates.pictures.figure import DrawingCall
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.shipped import library

DOCS = Path(__file__).parents[1] / "docs"
HEAD = """\
# The problem library

{count} problems, each in English and Turkish. `examsmith preview ID` shows one with its worked key, and
`examsmith copy ID` gives you its file to edit. The [ready exams](../examples) use them.
Language models wrote and checked them, against their sources' worked values or independent solutions. No instructor has
reviewed them.
`python tools/catalogue.py` writes this page.

**These problems and their solutions are public.** Anyone can install examsmith, put in the numbers of their own paper
with `examsmith solve`, and read off the answers. Your secret seed does not prevent that. In a supervised room this does
no harm, and it makes the library good for practice. For a take-home exam that counts, write problems of your own or
change what is asked, and ask for the working in a manual step.

{contents}
"""
DRAWINGS_HEAD = """\
# Drawings

What a problem's `figure` can call. Arguments in brackets may be left out. The last column names a problem of
[the library](catalogue.md) that uses the drawing. `python tools/catalogue.py` writes this page.

| Drawing | Arguments | Shows | Used by |
|---|---|---|---|
"""


def entry(problem: Problem, files: dict[str, bytes]) -> str:
    asked = "; ".join(" ".join(step.label("en").split()).rstrip(".") for step in problem.asked)
    lines = [
        f"### {problem.title('en')}",
        f"`{problem.id}` · {problem.title('tr')} · {problem.points:g} points · {', '.join(problem.topics)}",
        f"Asks: {asked}.",
    ]
    if isinstance(problem.figure, DrawingCall):
        svg = drawn(problem.figure, draw_variant(problem, "catalogue"), "en").svg
        # A white ground keeps the black lines visible on a dark page.
        files[f"catalogue/{problem.id}.svg"] = svg.replace(b"<svg ", b'<svg style="background:#fff" ', 1)
        lines.append(f"![{problem.title('en')}](catalogue/{problem.id}.svg)")
    return "\n\n".join(lines)


def drawings() -> str:
    pictures = [(p, picture) for p in library() for picture in (p.figure, *(s.figure for s in p.steps.values()))]
    users = {picture.name: problem.id for problem, picture in pictures if isinstance(picture, DrawingCall)}
    rows = []
    for name in drawing_names():
        shows, arguments = drawing_summary(name)
        listed = ", ".join(f"`{key}`" if required else f"[`{key}`]" for key, required in arguments.items())
        rows.append(f"| `{name}` | {listed} | {shows.english} | {users.get(name, '')} |\n")
    return DRAWINGS_HEAD + "".join(rows)


def catalogue() -> dict[str, bytes]:
    """Each file's content by its path under docs/."""
    files: dict[str, bytes] = {}
    problems = sorted(library(), key=lambda problem: (problem.topics[0], problem.id))
    sections = {
        topic: "\n\n".join(entry(problem, files) for problem in group)
        for topic, group in groupby(problems, key=lambda problem: problem.topics[0])
    }
    head = HEAD.format(count=len(problems), contents=" · ".join(f"[{topic}](#{topic})" for topic in sections))
    body = "".join(f"\n## {topic.capitalize()}\n\n{section}\n" for topic, section in sections.items())
    return files | {"catalogue.md": (head + body).encode(), "drawings.md": drawings().encode()}


if __name__ == "__main__":
    (DOCS / "catalogue").mkdir(exist_ok=True)
    for stale in (DOCS / "catalogue").iterdir():
        stale.unlink()
    for name, data in catalogue().items():
        (DOCS / name).write_bytes(data)
