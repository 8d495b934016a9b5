"""Finds problems in the shipped library."""

from dataclasses import dataclass

from examsmith.errors import InputError
from examsmith.problem_templates.search import search_problems
from examsmith.problem_templates.shipped import find_topic, library, suggest_name_or_topics, topics
from examsmith.translation import _


@dataclass(frozen=True)
class ListedProblem:
    id: str
    title: str
    topics: tuple[str, ...]
    languages: tuple[str, ...]


def list_problems(search: str = "", *, topic: str | None = None, language: str = "en") -> list[ListedProblem]:
    """Find problems in the shipped library.

    Args:
        search: Words that a problem's text must all hold, in any of its languages.
        topic: Only problems of this topic, by its id or by its name in any language.
        language: The language of the titles.

    Returns:
        The problems. Those with the words in their title, id or topics come first.

    Raises:
        InputError: The topic is unknown.
    """
    wanted = topic and find_topic(topic)
    if topic is not None and not wanted:
        raise InputError(_("unknown topic '{topic}'", topic=topic), suggest_name_or_topics(topic, topics()))
    found = search_problems((problem for problem in library() if wanted in (None, *problem.topics)), search)
    return [ListedProblem(problem.id, problem.title(language), problem.topics, problem.languages) for problem in found]
