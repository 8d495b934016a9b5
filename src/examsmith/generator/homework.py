"""The exam keys `attempts` and `feedback`: how often an answer may be checked online, and what is shown."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from examsmith.errors import InputError
from examsmith.problem_templates.readers.quantities import parse_share
from examsmith.problem_templates.readers.yaml_file import Entry
from examsmith.translation import _

ATTEMPTS_KEYS = ("tries", "cost")
MOST_TRIES = 100
DEFAULT_COST = 0.1


class Feedback(StrEnum):
    MARKS = "marks"  # right or not
    HINTS = "hints"
    ANSWERS = "answers"  # hints, and the right answers once a question has no try left


@dataclass(frozen=True)
class Homework:
    """Each wrong try takes `cost`, a share of its points, from a later answer."""

    tries: int
    cost: float = DEFAULT_COST
    feedback: Feedback = Feedback.HINTS


def read_homework(fields: Mapping[str, Entry]) -> Homework | None:
    """Read `attempts: 3` or `attempts: {tries: 3, cost: 20%}`, and `feedback`, from an exam's keys."""
    if "attempts" not in fields:
        if "feedback" in fields:
            raise fields["feedback"].error(_("`feedback` needs `attempts`"), _("Add a line such as attempts: 3."))
        return None
    entry = fields["attempts"]
    parts = {"tries": entry} if isinstance(entry.content, str) else entry.fields(ATTEMPTS_KEYS, required=("tries",))
    levels = [level.value for level in Feedback]
    return Homework(
        tries=parts["tries"].parsed(_parse_tries),
        cost=parts["cost"].parsed(parse_share) if "cost" in parts else DEFAULT_COST,
        feedback=Feedback(fields["feedback"].one_of(levels)) if "feedback" in fields else Feedback.HINTS,
    )


def _parse_tries(text: str) -> int:
    if not (text.isdecimal() and len(text) < 5 and 1 <= int(text) <= MOST_TRIES):
        raise InputError(
            _("'{text}' is not a number of tries from 1 to {most}", text=text[:40], most=MOST_TRIES),
            _("Write it like {example}.", example="attempts: {tries: 3, cost: 10%}"),
        )
    return int(text)
