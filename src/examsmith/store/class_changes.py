"""Writes a record in which a student was renamed or withdrawn."""

from collections.abc import Collection

from examsmith.errors import command_line
from examsmith.files import delete
from examsmith.generator.paper import Record
from examsmith.intake.notices import Notices
from examsmith.output.typesetting import known_engine
from examsmith.parallel.workers import Workers
from examsmith.store import layout
from examsmith.store.folder import IssuedFolder
from examsmith.store.publishing import publish
from examsmith.store.results.earlier_release import note_moved_marks
from examsmith.translation import _


def change_class(
    issued: IssuedFolder,
    record: Record,
    reason: str,
    *,
    gone: Collection[str],
    pdf: bool,
    engine: str | None,
    jobs: int | None,
) -> list[str]:
    """Replace the record, and take away the results that it contradicts. The caller holds the lock, and regrades.

    `gone` are the ids whose own files may no longer be handed out. PDFs are made only if the folder has some.
    Return notices.
    The manifest decides: whatever a stopped run leaves under a former id is found through it.
    """
    has_pdfs = (issued.path / layout.PAPERS).is_dir()  # even if a stopped run has left none in sight
    workers = Workers(jobs, None) if pdf and has_pdfs else None
    engine = known_engine(engine or record.exam.engine)
    earlier = issued.record
    results = issued.results()
    notices = Notices()
    if [paper.student for paper in earlier.papers] != [paper.student for paper in record.papers]:
        issued.follow_renames()
        note_moved_marks(results, lambda: issued.marked(Notices()), notices)
        results.keep_earlier(reason, [issued.path / layout.MANIFEST])
        results.withdraw_derived()
    for path in map(issued.feedback_pdf, gone):
        delete(path)
    publish(issued, record, engine=engine, workers=workers, progress=False, earlier=earlier)
    issued.follow_renames()
    lines = list(notices.lines())
    for path in results.other_places():
        command = command_line("grade", issued.path, "-o", path)
        lines.append(_("The results in {folder} are now out of date. Run: {command}", folder=path, command=command))
    if has_pdfs and not pdf:
        lines.append(_("PDFs that were out of date are withdrawn. Run without --no-pdf to make them."))
    return lines
