"""The desk's pages, and the tabs of an exam."""

from collections.abc import Iterator
from dataclasses import dataclass

from flask import request, url_for

from examsmith.translation import N_, _
from examsmith.web.desk import frame_pages, home, issuing
from examsmith.web.desk.authoring import editor, library, questions, settings
from examsmith.web.desk.collecting import answer_files, online, scans, scans_confirm, typing_grid
from examsmith.web.desk.finishing import correcting, results, student, term_total
from examsmith.web.desk.frame import exam
from examsmith.web.desk.marking import rubric, screen

# Each has a blueprint named `pages`.
PAGE_MODULES = (
    *(frame_pages, home, issuing),
    *(library, editor, questions, settings),
    *(answer_files, typing_grid, online, scans, scans_confirm),
    *(screen, rubric),
    *(results, student, correcting, term_total),
)


@dataclass(frozen=True)
class Tab:
    """A tab leads to the first blueprint's `index`, and is current on the pages of all its blueprints."""

    label: str
    blueprints: tuple[str, ...]
    needs_issued: bool = False
    needs_file: bool = False


_TABS = (
    Tab(N_("Questions"), ("questions",), needs_file=True),
    Tab(N_("Settings"), ("settings",), needs_file=True),
    Tab(N_("Class and papers"), ("issuing",)),
    Tab(N_("Collect"), ("collecting", "typing", "online"), needs_issued=True),
    Tab(N_("Scans"), ("scans", "confirming"), needs_issued=True),
    Tab(N_("Mark"), ("marking", "rubric"), needs_issued=True),
    Tab(N_("Finish"), ("finishing", "student", "correcting"), needs_issued=True),
)


def exam_tabs() -> Iterator[tuple[str, str | None, bool]]:
    """Yield each tab's label, its address or None if it cannot be used yet, and whether it is the current one."""
    for tab in _TABS:
        usable = (exam().issued.is_issued or not tab.needs_issued) and (exam().file or not tab.needs_file)
        address = url_for(f"{tab.blueprints[0]}.index") if usable else None
        yield _(tab.label), address, request.blueprint in tab.blueprints
