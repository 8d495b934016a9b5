"""Starting and stopping the online exam, and releasing its results."""

from contextlib import closing

from flask import abort, request
from werkzeug import Response

from examsmith.errors import InputError
from examsmith.store import layout
from examsmith.store.online.releases import ReleaseLevel
from examsmith.translation import _, ngettext
from examsmith.web import server
from examsmith.web.desk.frame import confirm, desk, exam, exam_pages, go, page, tell
from examsmith.web.exam.online_exam import OnlineExam
from examsmith.web.exam.release import release
from examsmith.web.exam.serving import BackgroundExam

pages = exam_pages("online")

_EVERY_ADDRESS = "0.0.0.0"


@pages.get("/online")
def index() -> str:
    issued = exam().issued
    running = desk().served.get(issued.path)
    files = {layout.ACCESS_SLIPS: _("Access slips to print"), layout.ACCESS_CODES: _("Access codes, as a table")}
    paths = {label: issued.path / layout.ONLINE / name for name, label in files.items()}
    return page(
        "online.html",
        settings=issued.record.exam,
        running=running,
        writing=_writing(running.online) if running else 0,
        port=server.EXAM_PORT,
        downloads={label: path for label, path in paths.items() if path.is_file()},
    )


@pages.post("/online/start")
def start() -> Response:
    folder = exam().issued.path
    port = request.form.get("port", type=int)
    if port is None or not 0 <= port <= 65535:
        raise InputError(_("The port is a number from 1024 to 65535."))
    if folder not in desk().served:
        host = _EVERY_ADDRESS if request.form.get("reach") == "network" else server.DEFAULT_HOST
        given = {name: request.form.get(name, "").strip() or None for name in ("url", "opens", "closes", "duration")}
        desk().served[folder] = BackgroundExam(folder, host=host, port=port, **given)
        desk().closing.callback(desk().served[folder].stop)
    return go("online.index")


@pages.post("/online/stop")
def stop() -> Response:
    if running := desk().served.get(exam().issued.path):
        if writing := _writing(running.online):
            said = ngettext("{count} student is still writing.", "{count} students are still writing.", writing)
            kept = _("Saved answers are kept, but nobody can go on until you start the exam again.")
            confirm(_("Stop the online exam?"), [said, kept], _("Stop the online exam"))
        running.stop()
        desk().served.pop(exam().issued.path, None)
    tell(_("The online exam is stopped. Its answers are kept, and count when you grade."))
    return go("online.index")


@pages.post("/release")
def release_results() -> Response:
    if request.form["level"] not in tuple(ReleaseLevel) or not exam().issued.was_served:
        abort(400)
    level = ReleaseLevel(request.form["level"])
    with closing(OnlineExam(exam().issued)) as online:
        unfinished = online.count_unfinished()
        if unfinished and level is not ReleaseLevel.NOTHING:
            said = ngettext(
                "{count} student can still write, and could learn from the others' results.",
                "{count} students can still write, and could learn from the others' results.",
                unfinished,
            )
            confirm(_("Release the results now?"), [said], _("Release"))
        notices = release(online, level)
    if level is ReleaseLevel.NOTHING:
        tell(_("Students see no results."), notices)
    else:
        tell(_("Released. Students see their results whenever the online exam is running."), notices)
    return go("finishing.index")


def _writing(online: OnlineExam) -> int:
    return sum(each.sitting is not None and not each.state.is_over for each in online.candidates())
