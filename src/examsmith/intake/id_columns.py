"""Choosing the columns that identify students by what they hold: the ones that match the roster."""

from collections.abc import Collection
from dataclasses import replace
from itertools import islice

from examsmith.intake.headers import Header
from examsmith.intake.people import Directory
from examsmith.intake.titles import IDENTIFYING, Role, role_of

SAMPLE_ROWS = 300
SHORTEST_UNTITLED_ID = 3  # shorter numbers under an unknown header are more often counts or marks


def with_matching_ids(header: Header, directory: Directory, answers: Collection[int] = ()) -> Header:
    """Return the header with the id columns that fit the roster, and without a platform's own ids.

    `answers` are the columns that hold answers, and so no ids.
    """
    rows = list(islice(header.body(), SAMPLE_ROWS))

    def values(column: int) -> set[str]:
        return {row.text(column) for row in rows} - {"", "-"}

    def share_known(column: int) -> float:
        texts = values(column)
        return sum(directory.find(text).id is not None for text in texts) / max(len(texts), 1)

    shares = {column: share_known(column) for column in header.identifying}
    found = []
    if not any(share >= 0.5 for column, share in shares.items() if column not in header.columns(Role.EMAIL)):
        others = [
            column
            for column, title in enumerate(header.titles)
            if column not in shares
            and column not in answers
            and not any(column in columns for columns in header.roles.values())
            and (not title or role_of(title) is None)
            and all(len(text) >= SHORTEST_UNTITLED_ID for text in values(column))
        ]
        others += [column for column in header.columns(*IDENTIFYING) if column not in shares]
        found = [column for column in others if share_known(column) >= 0.5]
    if not found and not any(shares.values()):
        return header
    # One unknown value may be a student's slip. Several, and none known, are another system's ids.
    foreign = {
        column
        for column, share in shares.items()
        if not share and column not in header.columns(Role.EMAIL) and (found or len(values(column)) > 1)
    }
    unused = set(header.columns(*IDENTIFYING)) - shares.keys()
    roles = {
        role: [column for column in columns if column not in foreign | unused] for role, columns in header.roles.items()
    }
    roles[Role.ID] = [*found, *roles.get(Role.ID, ())]
    return replace(header, roles={role: columns for role, columns in roles.items() if columns})
