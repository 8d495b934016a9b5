"""The problems of a practice site: their addresses, topics, order and variants, and the page that lists them."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import count

from flask import abort, current_app, render_template, request
from markupsafe import Markup

from examsmith.errors import InputError
from examsmith.files import safe_name
from examsmith.language import fold
from examsmith.output.documents.statements import text_line
from examsmith.output.render.html import html_line
from examsmith.problem_templates.search import search_problems
from examsmith.problem_templates.topics import OTHER, topic_name
from examsmith.problem_templates.variant import Variant
from examsmith.store.exercises import Exercise
from examsmith.translation import Phrase
from examsmith.web.site import Refusal

_SEED_LENGTH = 64
_SEARCH_LENGTH = 200
_MOST_UNFOLDED = 20
_NO_VARIANT = Phrase("This problem has no variant to practise on.")


class Contents:
    """`by_name` has each exercise by the name in its address."""

    def __init__(self, exercises: Sequence[Exercise]) -> None:
        self.by_name: dict[str, Exercise] = {}
        for exercise in exercises:  # two exams may set the same problem with other ranges
            names = (safe_name(exercise.problem.id) + (f"-{n}" if n > 1 else "") for n in count(1))
            self.by_name[next(name for name in names if name not in self.by_name)] = exercise
        self.variant = lru_cache(maxsize=512)(self._variant)

    def _variant(self, name: str, seed: str) -> Variant:
        if name not in self.by_name or not 0 < len(seed) <= _SEED_LENGTH:
            abort(404)
        try:
            return next(self.by_name[name].variants(seed))
        except InputError as error:
            current_app.logger.warning("%s", error)
            raise Refusal(404, _NO_VARIANT) from None

    def title(self, name: str, language: str) -> Markup:
        return html_line(text_line(self.by_name[name].problem.title, language))

    def topics_of(self, name: str) -> tuple[str, ...]:
        return self.by_name[name].problem.topics or (OTHER,)

    def topic_names(self, language: str) -> dict[str, str]:
        """Return the name of every topic, in alphabetical order."""
        names = {topic: topic_name(topic, language) for name in self.by_name for topic in self.topics_of(name)}
        return dict(sorted(names.items(), key=lambda pair: fold(pair[1])))

    def by_topic(self, language: str, chosen: str | None = None) -> dict[str, list[str]]:
        """Return each problem under its first topic, or all that touch the chosen one."""
        groups: dict[str, list[str]] = {topic: [] for topic in self.topic_names(language)}
        for name in sorted(self.by_name, key=lambda name: fold(self.by_name[name].problem.title(language))):
            if chosen is None or chosen in self.topics_of(name):
                groups[chosen or self.topics_of(name)[0]].append(name)
        return {topic: names for topic, names in groups.items() if names}

    def in_order(self, language: str, chosen: str | None = None) -> list[str]:
        return [name for names in self.by_topic(language, chosen).values() for name in names]

    def after(self, name: str, language: str, chosen: str | None = None) -> str | None:
        """Return the next problem of the chosen topic, or else of the whole list, which starts again at its end."""
        for names in (self.in_order(language, chosen), self.in_order(language)):
            if name in names and len(names) > 1:
                return names[(names.index(name) + 1) % len(names)]
        return None

    def asked_topic(self) -> str | None:
        """Return the topic that the address names, if there is such a one."""
        topic = request.args.get("topic")
        return topic if any(topic in self.topics_of(name) for name in self.by_name) else None


def contents_page(contents: Contents, language: str) -> str:
    chosen = contents.asked_topic()
    search = request.args.get("search", "")[:_SEARCH_LENGTH].strip()
    names = contents.in_order(language, chosen)
    problems = {name: contents.by_name[name].problem for name in names}
    matching = dict.fromkeys(search_problems(problems.values(), search) if search else ())
    return render_template(
        "practice/contents.html",
        contents=contents,
        topics=contents.topic_names(language),
        chosen=chosen,
        search=search,
        found=[name for problem in matching for name in names if problems[name] is problem],
        groups=contents.by_topic(language, chosen),
        unfolded=bool(chosen) or len(names) <= _MOST_UNFOLDED,
    )
