"""Photos and PDFs for the answers that the instructor marks. A file's own name and stated type are never used."""

import hashlib
import math
from io import BytesIO
from pathlib import Path

from flask import Response, abort

from examsmith.limits import MEGABYTE
from examsmith.store.online.late_work import LateItem
from examsmith.translation import Phrase
from examsmith.web.exam.answering import require_current_paper, require_writing
from examsmith.web.exam.online_exam import Candidate, OnlineExam
from examsmith.web.exam.schedule import State
from examsmith.web.site import Refusal

FILE_BYTES = 15 * MEGABYTE
FILES_AN_ANSWER = 5
UPLOADS_AN_ANSWER = 20  # a removed file stays on the disk
MEDIA_TYPES = {".jpg": "image/jpeg", ".png": "image/png", ".webp": "image/webp", ".pdf": "application/pdf"}

_SUFFIXES = {"JPEG": ".jpg", "MPO": ".jpg", "PNG": ".png", "WEBP": ".webp"}

TOO_LARGE = Phrase("The file was not attached: it is larger than {megabytes} MB.")
_UNKNOWN = Phrase("The file was not attached: it is not a readable JPEG, PNG, WebP or PDF.")
_TOO_MANY = Phrase("The file was not attached: this answer has too many.")
_NOT_MANUAL = Phrase("This answer takes no file.")


def attach(
    online: OnlineExam, student_id: str, paper_stamp: str, answer: str, data: bytes, stamp: int | None = None
) -> None:
    """Attach a file to an answer, or keep it as late work. Sending it again, as a retry does, adds nothing.

    `stamp` is the millisecond at which the student chose it.
    """
    candidate = require_current_paper(online, student_id, paper_stamp)
    if candidate.sitting is None:
        require_writing(online, student_id, paper_stamp)
    if not any(slot.name == answer and slot.step.is_manual for slot in candidate.paper.answers):
        raise Refusal(400, _NOT_MANUAL)
    if len(data) > FILE_BYTES:
        raise Refusal(413, TOO_LARGE, megabytes=FILE_BYTES // MEGABYTE)
    digest = hashlib.sha256(data).hexdigest()
    if not _is_new(online, candidate, answer, digest):
        return
    sittings = online.store.sittings
    file = sittings.write_upload(student_id, f"{answer}-{digest[:12]}{_suffix(data)}", data)
    with online.store.transaction(writes=True):
        candidate = require_current_paper(online, student_id, paper_stamp)
        if not (candidate.sitting and _is_new(online, candidate, answer, digest)):
            return
        chosen = min(stamp or math.inf, 1000 * candidate.now)
        if candidate.state is State.WRITING:
            sittings.attach(candidate.sitting, answer, file, size=len(data), digest=digest, now=candidate.now)
        if candidate.state is not State.WRITING or (candidate.is_late and chosen <= 1000 * (candidate.due or 0)):
            item = LateItem(
                sitting=candidate.sitting,
                answer=answer,
                file=file,
                size=len(data),
                digest=digest,
                stamp=max(0, int(chosen)),
                arrived_at=candidate.now,
            )
            online.store.late_work.keep(item)


def _is_new(online: OnlineExam, candidate: Candidate, answer: str, digest: str) -> bool:
    """Tell whether the answer lacks this file. Raise Refusal if it has no room for it."""
    digests = [each.digest for each in online.work(candidate).attached(answer)]
    if candidate.state is State.WRITING:
        uploads = online.store.sittings.count_uploads(candidate.sitting, answer)
        is_full = len(digests) >= FILES_AN_ANSWER or uploads >= UPLOADS_AN_ANSWER
    else:
        late = [item for item in online.store.late_work.of(candidate.sitting) if item.file and item.answer == answer]
        digests += (item.digest for item in late)
        is_full = len(late) >= FILES_AN_ANSWER
    if digest not in digests and is_full:
        raise Refusal(413, _TOO_MANY)
    return digest not in digests


def _suffix(data: bytes) -> str:
    import pikepdf
    from PIL import Image

    try:
        if data.startswith(b"%PDF-"):
            with pikepdf.open(BytesIO(data)) as pdf:
                if len(pdf.pages):
                    return ".pdf"
        else:
            with Image.open(BytesIO(data), formats=["JPEG", "PNG", "WEBP"]) as image:
                image.verify()  # without decoding it, which a small file can make very costly
                return _SUFFIXES[str(image.format)]
    except Exception:  # each library has many errors for a damaged file
        pass
    raise Refusal(415, _UNKNOWN)


def remove(online: OnlineExam, student_id: str, paper_stamp: str, attachment: int) -> None:
    with online.store.transaction():
        candidate = require_writing(online, student_id, paper_stamp)
        if any(each.id == attachment for each in online.work(candidate).attachments):
            online.store.sittings.detach(attachment, candidate.now)


def download(online: OnlineExam, candidate: Candidate, attachment: int) -> Response:
    """Send one of this student's attachments."""
    found = (each for each in online.work(candidate).attachments if each.id == attachment)
    return _sent(next(map(online.store.sittings.path_of, found), None))


def download_late(online: OnlineExam, candidate: Candidate, id: int) -> Response:
    """Send one of this student's late files."""
    items = online.store.late_work.of(candidate.sitting)
    return _sent(next((online.store.path / item.file for item in items if item.id == id and item.file), None))


def _sent(path: Path | None) -> Response:
    """Show a picture. A PDF, which can hold scripts, is only handed over."""
    if path is None or not path.is_file():
        abort(404)
    disposition = "attachment" if path.suffix == ".pdf" else "inline"
    headers = {
        "Content-Disposition": f'{disposition}; filename="{path.parent.name}-{path.name}"',
        "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; sandbox",
    }
    return Response(path.read_bytes(), mimetype=MEDIA_TYPES[path.suffix], headers=headers)
