"""A step that is answered with a word or two."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from examsmith.problem_templates.choices.options import UnclearChoice, are_steady
from examsmith.problem_templates.text.authored import Text
from examsmith.solver.formula.evaluator import Values
from examsmith.solver.formula.formula import Formula
from examsmith.solver.tables.table import Row
from examsmith.translation import _

GAP = re.compile(r"\{\{\s*(\w+)(?:\.(\w+))?\s*\}\}")


@dataclass(frozen=True)
class TextAnswer:
    """The spellings of one answer, which is the right one if `when` holds. The key prints the first."""

    spellings: tuple[Text, ...]
    when: Formula | None = None


@dataclass(frozen=True)
class ShortText:
    """Its value is the first spelling of the one right answer, in the first language that it has.

    `gaps` has a formula for each name in a `{{ gap }}`, and `words` the texts of those that are drawn words.
    """

    answers: tuple[TextAnswer, ...]
    case_sensitive: bool = False
    gaps: tuple[Formula, ...] = ()
    words: Mapping[str, Mapping[str, Text]] = field(default_factory=dict)

    @property
    def conditions(self) -> tuple[Formula, ...]:
        return tuple(answer.when for answer in self.answers if answer.when)

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return *self.conditions, *self.gaps

    def right_answer(self, values: Values) -> TextAnswer:
        right = [answer for answer in self.answers if answer.when is None or answer.when.evaluate(values)]
        if len(right) != 1:
            raise UnclearChoice(_("{number} answers are right, where exactly one must be", number=len(right)))
        return right[0]

    def solve(self, values: Values) -> str:
        return self.spellings(self.right_answer(values), values)[0]

    def is_steady(self, values: Values, result: Any) -> bool:
        return are_steady(self.conditions, values)

    def spellings(self, answer: TextAnswer, values: Values) -> list[str]:
        """Return an answer's spellings in all their languages. Raise KeyError for an empty cell of a table."""
        of_words = [each for texts in self.words.values() for text in texts.values() for each in text.versions]
        found = (
            self.filled(spelling, values, language)
            for spelling in answer.spellings
            for language in dict.fromkeys((*filter(None, (*spelling.versions, *of_words)), ""))
        )
        return list(dict.fromkeys(found))

    def filled(self, spelling: Text, values: Values, language: str) -> str:
        """Return a spelling with each gap replaced by a drawn word, a row's name or one of its cells."""

        def text_of(gap: re.Match[str]) -> str:
            name, column = gap.groups()
            value = values[name]
            if isinstance(value, Row):
                return str(value.printed[column]) if column else value.name
            return self.words[name][value](language)

        return GAP.sub(text_of, spelling(language))
