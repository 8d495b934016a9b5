"""The language in which a problem is printed, and the notices for problems that lack the one asked for."""

from collections.abc import Iterable

from examsmith.problem_templates.problem import Problem
from examsmith.solver.tables.table import Table
from examsmith.translation import _, chosen_language


def default_language(problem: Problem) -> str:
    """Return the instructor's language if the problem is written in it, or else the problem's first."""
    chosen = chosen_language()
    return chosen if chosen and chosen in problem.languages else next(iter(problem.languages), "en")


def fallback_notices(problems: Iterable[Problem], language: str) -> tuple[str, ...]:
    """Name the problems and tables that have no text in this language, and are printed in another."""
    by_id = {problem.id: problem for problem in problems}
    ids = ", ".join(id for id, problem in by_id.items() if not _has_language(problem, language))
    tables = {table.name for problem in by_id.values() for table in problem.tables if _lacks_language(table, language)}
    notices = []
    if ids:
        notices.append(
            _("Text in '{language}' is missing, so another language is printed, in: {ids}.", language=language, ids=ids)
        )
    if tables:
        notices.append(
            _(
                "These tables have no headings in '{language}', so another language is printed: {tables}.",
                language=language,
                tables=", ".join(sorted(tables)),
            )
        )
    return tuple(notices)


def _has_language(problem: Problem, language: str) -> bool:
    texts = (problem.title, problem.text, *(step.label for step in problem.asked))
    return all(text.covers(language) for text in texts)


def _lacks_language(table: Table, language: str) -> bool:
    """A table whose title is written only once is meant for every language."""
    written = {key.removeprefix("title.") for key in table.notes if key.startswith("title.")}
    if "title" in table.notes:
        written.add("en")
    return len(written) > 1 and language not in written
