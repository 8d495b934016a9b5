"""The real command and server, on loopback."""

import mimetypes
import re
import runpy
import socket
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from course_files import pdf_pages, read_csv, run
from online_exams import issue, running

from examsmith.errors import InputError
from examsmith.translation import using_language
from examsmith.web import server
from examsmith.web.exam.access_slips import write_codes
from examsmith.web.exam.serving import BackgroundExam


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def test_a_kill_under_load_loses_no_acknowledged_answer_and_no_session(tmp_path):
    benchmark = runpy.run_path(str(Path(__file__).parents[2] / "benchmarks/online_exam.py"))
    result = benchmark["hold_exam"](tmp_path, benchmark["Load"](12, seconds=2, interval=0.05, kill=True))
    assert (result.errors, result.lost) == ([], 0)
    assert result.retried and 0 < result.before_kill < len(result.acknowledged)


def test_a_restart_keeps_the_secret_the_codes_and_the_times(tmp_path):
    folder = issue(tmp_path, duration="60 min")
    with running("serve", folder, "--duration", "75") as (_, url, first):
        codes, second_server = read_csv(folder / "online/access-codes.csv"), run("serve", folder, "--port", 0)
    with running("serve", folder) as (process, _, again):
        process.terminate()
        assert sys.platform == "win32" or (process.wait(20) == 0 and "examsmith grade" in process.stdout.read())
    assert url.startswith("http://127.0.0.1:") and "75 min" in first and "75 min" in again
    assert re.search(r"Secret: +\S{23}\n", first)[0] in again
    assert codes == read_csv(folder / "online/access-codes.csv") and (folder / "online/answers.csv").exists()
    assert second_server.exit_code == 2 and "already being served" in second_server.stderr


def test_behind_a_proxy_links_keep_the_prefix_and_the_cookie_is_secure(tmp_path):
    port = free_port()
    with running("serve", issue(tmp_path), "--url", "https://exams.example.edu/final", port=port):
        connection = HTTPConnection("127.0.0.1", port)
        connection.request("GET", "/final/")
        response = connection.getresponse()
        page, cookie = response.read().decode(), response.getheader("Set-Cookie")
        connection.request("POST", "/final/paper", headers={"Content-Length": str(server.REQUEST_BYTES + 1)})
        assert connection.getresponse().status == 413
        connection.close()
    assert response.getheader("Connection") == "close"
    assert 'action="/final/sign-in"' in page and 'href="/final/static/site.css' in page
    assert {"Secure", "HttpOnly", "Path=/final", "SameSite=Lax"} <= set(cookie.split("; "))


def test_a_port_in_use_is_explained(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        for command in (("serve", issue(tmp_path)), ("practice", tmp_path / "tie.yaml", "--web")):
            result = run(*command, "--port", taken.getsockname()[1])
            assert result.exit_code == 2 and "already in use" in result.stderr and "--port" in result.stderr


@pytest.mark.parametrize(
    ("flags", "cause"), [(("--closes", "noon"), "not a date and time"), (("--url", "example"), "not a web address")]
)
def test_bad_flags_are_explained(tmp_path, flags, cause):
    result = run("serve", issue(tmp_path), "--port", 0, *flags)
    assert result.exit_code == 2 and cause in result.stderr


def test_a_folder_that_was_not_issued_is_left_alone(tmp_path):
    assert "not an issued exam" in run("serve", tmp_path, "--port", 0).stderr
    assert not list(tmp_path.iterdir())


def test_each_slip_has_its_students_code_and_the_address(site):
    write_codes(site.online, server.Address("https://exams.example.edu/final/", on_loopback=True))
    slips = " ".join(pdf_pages(site.folder / "online/access-slips.pdf"))
    rows = read_csv(site.folder / "online/access-codes.csv")
    assert re.findall(r"(s\d+) Access code: (\S+)", slips) == [(row["student_id"], row["access_code"]) for row in rows]
    assert slips.count("https://exams.example.edu/final/") == 3
    assert site.visitor().sign_in("s002", rows[2]["access_code"]).status_code == 303


def test_the_sites_threads_speak_the_language_that_it_was_started_in(open_site):
    with using_language("tr"):
        site = open_site()
    (site.folder / "results").write_text("")
    refused = site.instructor().post("/instructor/release", level="marks", anyway="on")
    assert refused.status_code == 409 and "klasör gerekiyor" in refused.text


def test_scripts_have_their_type_whatever_the_system_says(site, monkeypatch):
    mimetypes.init()
    for suffix in (".js", ".css"):
        monkeypatch.setitem(mimetypes.types_map, suffix, "text/plain")
    for file, media_type in (("paper.js", "text/javascript"), ("site.css", "text/css")):
        assert mimetypes.guess_type(file)[0] == "text/plain"
        with site.visitor().client.get(f"/static/{file}") as response:
            assert response.mimetype == media_type


def test_the_exam_is_served_in_the_background_and_no_held_connection_blocks_it(tmp_path, monkeypatch):
    monkeypatch.setattr(server, "MOST_IDLE", 10)
    monkeypatch.setattr(server, "_CONNECTIONS", 5)
    folder = issue(tmp_path, 1)
    served = BackgroundExam(folder, port=0)
    port = urlsplit(served.address.url).port
    with ExitStack() as held:
        held.callback(served.stop)
        for _count in range(30):
            held.enter_context(socket.create_connection(("127.0.0.1", port)))
            browser = held.enter_context(closing(HTTPConnection("127.0.0.1", port, timeout=20)))
            browser.request("GET", "/static/paper.js")
            response = browser.getresponse()
            assert b"function" in response.read() and response.will_close
        with pytest.raises(InputError, match="already in use"):
            BackgroundExam(folder, port=port)
    again = BackgroundExam(folder, port=port, duration=5)
    assert again.is_serving() and again.online.times.duration == 5
    with ThreadPoolExecutor() as other_thread:
        other_thread.submit(again.stop).result()
    assert not again.is_serving()
