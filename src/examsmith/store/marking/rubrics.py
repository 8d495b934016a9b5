"""The rubric items and reusable comments of an asked step, and the hand marks that are made of them.

They are decisions in the folder's journal, so a changed item and the marks that it changes are saved and undone
together. A mark is stored with its points and its reason, and `grade` needs to know nothing of rubrics.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, replace

from examsmith import limits
from examsmith.errors import InputError
from examsmith.grading.overrides import PRINTED_ROUNDING, ExamStep, HandMark, steps_of, too_many_points
from examsmith.intake.notices import quoted
from examsmith.store.decisions import Batch, Decision, Subject
from examsmith.store.marking.mark_book import MarkBook, NewMark
from examsmith.translation import Phrase, _

MOST_ITEMS = 9  # one for each number key
MOST_COMMENTS = 40

_FIRST_ITEMS = ((Phrase("Correct."), 1.0), (Phrase("Partly correct."), 0.5), (Phrase("Not correct."), 0.0))
_POINTS = re.compile(r"([-+−–]?) ?(%?) ?(\d{1,7}(?:[.,]\d{0,9})?|[.,]\d{1,9}) ?(%?)", re.ASCII)


@dataclass(frozen=True)
class RubricItem:
    """`share` is of the answer's maximum, so that it follows `rekey`. A deduction takes it away."""

    id: str
    text: str
    share: float
    is_deduction: bool = False

    @property
    def stands_alone(self) -> bool:
        """Whether it gives all of the points or none, so that no other item goes with it."""
        return self.share in (0, 1) and not self.is_deduction


@dataclass(frozen=True)
class Rubric:
    items: tuple[RubricItem, ...]
    comments: tuple[str, ...] = ()

    def chosen(self, ids: Iterable[str]) -> list[RubricItem]:
        wanted = set(ids)
        return [item for item in self.items if item.id in wanted]


@dataclass(frozen=True)
class Move:
    """A mark that a change of the rubric rewrites. `after` is None if it loses its last item."""

    mark: NewMark
    before: float
    after: float | None


def share_of(items: Sequence[RubricItem]) -> float:
    """Return what the items earn together. Deductions alone are taken from the maximum."""
    earned = [item.share for item in items if not item.is_deduction]
    taken = sum(item.share for item in items if item.is_deduction)
    return min(1.0, max(0.0, (sum(earned) if earned else 1.0) - taken))


def with_points(item: RubricItem, typed: str, out_of: float) -> RubricItem:
    """Return the item with points as they are typed: 2, -1,5 or 50%. A deduction that becomes 0 stays a deduction."""
    match = _POINTS.fullmatch(typed.strip())
    if not match:
        mend = _("Write points such as 2, a deduction such as -1, or a share such as 50%.")
        raise InputError(_("{text} is not a number of points", text=quoted(typed)), mend)
    number = float(match[3].replace(",", "."))
    most = 100.0 if match[2] or match[4] else out_of
    if number > most + PRINTED_ROUNDING:
        raise too_many_points(typed, most)
    is_deduction = match[1] not in ("", "+") or (item.is_deduction and not number and not match[1])
    is_as_printed = abs(number - item.share * most) < PRINTED_ROUNDING
    share = 1.0 if number > most - PRINTED_ROUNDING and number else number / most if most else 0.0
    return replace(item, share=item.share if is_as_printed else share, is_deduction=is_deduction)


def chosen_in(mark: HandMark | None) -> tuple[list[str], str]:
    """Return the ids of a hand mark's rubric items, and its comment."""
    if mark is None:
        return [], ""
    details = mark.details if isinstance(mark.details, dict) else {}
    return details.get("items", []), details.get("comment", mark.override.reason)


class Rubrics:
    """The rubrics of an issued folder. `origin` is the caller's note of where a decision was made, for `undo`."""

    def __init__(self, book: MarkBook) -> None:
        self.book = book

    def of(self, step: ExamStep) -> Rubric:
        """Return a step's rubric. Until it is changed, it has items for all, half and none of the points."""
        name = self._name(step)
        stored = [each.details for _batch, each in self.book.folder.decisions.each(Subject.RUBRIC) if each.name == name]
        if stored:
            return Rubric(tuple(RubricItem(**item) for item in stored[-1]["items"]), tuple(stored[-1]["comments"]))
        language = self.book.folder.record.exam.language
        return Rubric(
            tuple(RubricItem(str(id), text(language), share) for id, (text, share) in enumerate(_FIRST_ITEMS, 1))
        )

    def mark(
        self,
        student_id: str,
        step: ExamStep,
        *,
        items: Sequence[str] = (),
        points: str | float = "",
        comment: str = "",
        origin: str = "",
    ) -> None:
        """Save a mark that is made of rubric items, or else of `points`. A new comment is kept for reuse."""
        rubric = self.of(step)
        chosen = rubric.chosen(items)
        if len(chosen) != len(set(items)):
            raise InputError(_("The rubric has changed. Choose the items again."))
        if chosen and points != "":
            raise InputError(_("Choose rubric items or type the points, but not both."))
        mark = self._new_mark(student_id, step, chosen, comment, origin)
        beside = []
        if comment and comment not in rubric.comments and len(rubric.comments) < MOST_COMMENTS:
            beside.append(self._decision(step, replace(rubric, comments=(*rubric.comments, comment)), origin))
        self.book.save(mark if chosen else replace(mark, points=points), beside=beside)

    def moves(self, step: ExamStep, rubric: Rubric) -> list[Move]:
        """Return the marks that a new rubric would change, in their points or their words. Nothing is saved."""
        earlier = self.of(step)
        moves = []
        for student_id, own in self.book.hand_marks().items():
            ids, comment = chosen_in(own.get(step))
            chosen = rubric.chosen(ids)
            if student_id is not None and chosen != earlier.chosen(ids):
                after = share_of(chosen) * own[step].out_of if chosen else None
                moves.append(Move(self._new_mark(student_id, step, chosen, comment, ""), own[step].points, after))
        return moves

    def change(self, step: ExamStep, rubric: Rubric, origin: str = "") -> None:
        """Save a rubric, and with it the marks of everyone who got an item that has changed."""
        if len(rubric.comments) > MOST_COMMENTS:
            raise InputError(_("At most {limit} comments can be kept for reuse.", limit=MOST_COMMENTS))
        limits.require_cell_length(*rubric.comments, *(item.text for item in rubric.items))
        marks = [move.mark for move in self.moves(step, rubric)]
        self.book.save(*marks, beside=[self._decision(step, rubric, origin)])

    def undo(self) -> str | None:
        """Take back the last mark or change that has an origin, and return that. Return None if there is none."""
        for batch in reversed(self.book.folder.decisions.batches()):
            if origin := _origin(batch):
                self.book.undo(batch.id)
                return origin
        return None

    def _new_mark(
        self, student_id: str, step: ExamStep, items: Sequence[RubricItem], comment: str, origin: str
    ) -> NewMark:
        paper = self.book.folder.record.paper_of(student_id)
        slot = dict(zip(steps_of(paper), paper.answers, strict=True))[step]
        texts = [text for text in (*(item.text for item in items), comment) if text]
        sentences = [f"{text}." if text[-1].isalnum() else text for text in texts[:-1]] + texts[-1:]
        details = {"items": [item.id for item in items], "comment": comment, "origin": origin}
        return NewMark(
            student_id, slot.name, share_of(items) * slot.points if items else "", " ".join(sentences), details
        )

    def _decision(self, step: ExamStep, rubric: Rubric, origin: str) -> Decision:
        return Decision(Subject.RUBRIC, "", self._name(step), details=asdict(rubric) | {"origin": origin})

    def _name(self, step: ExamStep) -> str:
        return f"{self.book.folder.record.exam.questions[step.question].key} {step.problem}.{step.name}"


def _origin(batch: Batch) -> str:
    details = batch.decisions[0].details if batch.decisions else None
    return details.get("origin", "") if isinstance(details, dict) else ""
