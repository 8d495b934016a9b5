"""The product's own words, looked up in the gettext catalogues of locale/.

A `Phrase` is printed in the language of a document or a page, which its caller names. `_` and `ngettext` speak to
the instructor, in the interface language. Each takes the English text, whose `{named}` gaps are filled by keyword.
"""

import gettext
import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

LOCALE = Path(__file__).with_name("locale")
DOMAIN = "messages"
LANGUAGES = ("en", *sorted(folder.name for folder in LOCALE.iterdir() if (folder / "LC_MESSAGES").is_dir()))
LANGUAGE_VARIABLE = "EXAMSMITH_LANGUAGE"

_chosen: ContextVar[str | None] = ContextVar("interface_language", default=None)


@dataclass(frozen=True)
class Phrase:
    """A text to print later, in a named language. `context` tells apart texts that are the same only in English."""

    english: str
    context: str = ""

    def __call__(self, language: str, /, **gaps: object) -> str:
        return _translated(self.english, self.context, language).format_map(gaps)


def template_translator(language: Callable[[], str]) -> Callable[..., str]:
    """Return a template's `t("English", "context", gap=...)`, which prints a phrase in the present language."""
    return lambda english, context="", /, **gaps: Phrase(english, context)(language(), **gaps)


def _(english: str, /, **gaps: object) -> str:
    """Return a message in the interface language."""
    return translate(english).format(**gaps)


def N_(english: str, /) -> str:
    """Mark a message that is stored at import, for `_` or `translate` to translate when it is needed."""
    return english


def translate(english: str, plural: str = "", count: int = 1, /) -> str:
    """Return a message in the interface language without filling its gaps, as gettext itself does."""
    catalogue = _catalogue(interface_language())
    return catalogue.ngettext(english, plural, count) if plural else catalogue.gettext(english)


def ngettext(singular: str, plural: str, count: int, /, **gaps: object) -> str:
    """Return a message about a number of things in the interface language. The number fills the gap `{count}`."""
    return translate(singular, plural, count).format(count=count, **gaps)


@lru_cache(maxsize=64)
def language_code(text: str) -> str | None:
    """Return the known language that `tr`, `TR` or `tr_TR.UTF-8` names, or None."""
    code = re.split(r"[-_.@]", text.strip().lower())[0]
    return code if code in LANGUAGES else None


def chosen_language() -> str | None:
    """Return the language that the instructor asked for, by `using_language` or EXAMSMITH_LANGUAGE, if any."""
    return _chosen.get() or language_code(os.environ.get(LANGUAGE_VARIABLE, ""))


def interface_language() -> str:
    """Return the language of messages to the instructor."""
    return chosen_language() or "en"


@contextmanager
def using_language(language: str | None) -> Iterator[None]:
    """Set the interface language for this thread. None keeps the present one."""
    token = _chosen.set(language or _chosen.get())
    try:
        yield
    finally:
        _chosen.reset(token)


@lru_cache(maxsize=8192)
def _translated(english: str, context: str, language: str) -> str:
    catalogue = _catalogue(language)
    return catalogue.pgettext(context, english) if context else catalogue.gettext(english)


@cache
def _catalogue(language: str) -> gettext.NullTranslations:
    return gettext.translation(DOMAIN, LOCALE, [language], fallback=True)
