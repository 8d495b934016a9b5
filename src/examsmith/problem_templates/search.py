"""Finds problems by the words in them, in any of their languages."""

import re
from collections.abc import Iterable

from examsmith.language import fold
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.topics import other_names, topic_name
from examsmith.translation import LANGUAGES


def search_problems(problems: Iterable[Problem], search: str) -> list[Problem]:
    """Return the problems that hold all the words, with those first that have them in their title, id or topics."""
    words = fold(search).split()
    found = (problem for problem in problems if _mentions(problem, words))
    return sorted(found, key=lambda problem: not _is_about(problem, words))


def _is_about(problem: Problem, words: list[str]) -> bool:
    return _has_words([problem.id, *problem.topics, *problem.title.versions.values()], words)


def _mentions(problem: Problem, words: list[str]) -> bool:
    texts = (problem.title, problem.text, *(step.label for step in problem.steps.values()))
    versions = (version for text in texts for version in text.versions.values())
    synonyms = [name for topic in problem.topics for name in other_names(topic)]
    synonyms += (topic_name(topic, language) for topic in problem.topics for language in LANGUAGES)
    return _has_words([problem.id, *problem.topics, *versions, *synonyms], words)


def _has_words(texts: list[str], words: list[str]) -> bool:
    """Tell whether each word starts a word of the texts. It may go on, as with a Turkish suffix."""
    everything = fold(" ".join(texts))
    return all(re.search(rf"(?<!\w){re.escape(word)}", everything) for word in words)
