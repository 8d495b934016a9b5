"""Runs a site on waitress."""

import errno
import ipaddress
import logging
import signal
import socket
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from examsmith.errors import InputError
from examsmith.limits import MEGABYTE
from examsmith.translation import _
from examsmith.web.connections import MOST_IDLE, IdleConnections

DEFAULT_HOST = "127.0.0.1"
EXAM_PORT, PRACTICE_PORT = 8000, 8001
REQUEST_BYTES = 50 * MEGABYTE

_THREADS = 4
_CONNECTIONS = 480  # Windows can watch 512 sockets; any more wait their turn
_QUEUED_REQUESTS = 16
_BACKLOG = 4096
_OPEN_FILES = 10_000
_IDLE_SECONDS = 30


@dataclass(frozen=True)
class Address:
    """`url` is what people open, and ends in a slash."""

    url: str
    on_loopback: bool

    @property
    def is_https(self) -> bool:
        return urlsplit(self.url).scheme == "https"

    @property
    def prefix(self) -> str:
        return urlsplit(self.url).path.rstrip("/")

    @property
    def is_private(self) -> bool:
        """Whether only this computer can open it."""
        return _is_loopback(urlsplit(self.url).hostname or "")


def listen(host: str, port: int, url: str | None = None) -> tuple[socket.socket, Address]:
    """Open a listening socket. Port 0 takes any that is free."""
    url = url and _checked(url)
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, OverflowError, TypeError) as error:
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            mend = _("Stop the program that uses it, or choose another with --port.")
            raise InputError(_("port {port} is already in use", port=port), mend) from None
        if isinstance(error, PermissionError | OverflowError):
            mend = _("Give --port another number from 1024 to 65535.")
        else:
            mend = _("Give --host an address of this computer, or 0.0.0.0 for all of them.")
        raise InputError(
            _("cannot listen on {host}, port {port}: {error}", host=host, port=port, error=error), mend
        ) from None
    bound, port = listener.getsockname()[:2]
    name = _own_name() if ipaddress.ip_address(bound).is_unspecified else f"[{host}]" if ":" in host else host
    return listener, Address(url or f"http://{name}:{port}/", _is_loopback(bound))


def _checked(url: str) -> str:
    with suppress(ValueError):
        parts = urlsplit(url)
        plain = parts.path.isascii() and not set(url) & set("?#%; ")
        if parts.scheme in ("http", "https") and parts.hostname and plain:
            return url.rstrip("/") + "/"
    raise InputError(_("'{url}' is not a web address", url=url), _("Write --url like https://exams.example.edu/final."))


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def _own_name() -> str:
    """Return this computer's IP address, or else its name, which a phone seldom knows."""
    name = socket.gethostname()
    with suppress(OSError):
        return next((number for number in socket.gethostbyname_ex(name)[2] if not _is_loopback(number)), name)
    return name


def run(
    app: WSGIApplication,
    listener: socket.socket,
    address: Address,
    announcement: str,
    *,
    request_bytes: int = REQUEST_BYTES,
) -> None:
    """Serve until Ctrl+C or a request to terminate."""
    with serving(app, listener, address, request_bytes=request_bytes) as is_serving:
        wait_for_interrupt(announcement, is_serving)


def wait_for_interrupt(announcement: str, is_serving: Callable[[], bool]) -> None:
    """Print the announcement, and return on Ctrl+C or a request to terminate."""
    is_main = threading.current_thread() is threading.main_thread()
    earlier = signal.signal(signal.SIGTERM, signal.default_int_handler) if is_main else None
    try:
        with suppress(KeyboardInterrupt):
            print(announcement, flush=True)
            while is_serving():
                time.sleep(0.5)
            raise RuntimeError("the server has stopped by itself")
    finally:
        if earlier is not None:
            signal.signal(signal.SIGTERM, earlier)


@contextmanager
def serving(
    app: WSGIApplication, listener: socket.socket, address: Address, *, request_bytes: int = REQUEST_BYTES
) -> Iterator[Callable[[], bool]]:
    """Serve in threads of its own while the block runs. It gives a function that tells whether they are alive."""
    from waitress import create_server, wasyncore

    logging.getLogger("waitress").setLevel(logging.ERROR)  # it would report every request that has to queue
    channels: dict[int, Any] = {}
    server: Any = create_server(
        _one_request_a_connection(app),
        map=channels,
        sockets=[listener],
        threads=_THREADS,
        backlog=_BACKLOG,
        channel_timeout=_IDLE_SECONDS,
        cleanup_interval=5,
        max_request_body_size=request_bytes,
        url_scheme="https" if address.is_https else "http",
        url_prefix=address.prefix,
        ident="examsmith",
    )
    server.accepting = False  # IdleConnections does
    channel_class = _channel_class()
    idle = IdleConnections(listener, server.pull_trigger, min(MOST_IDLE, allow_open_files() * 2 // 3))
    stopping = threading.Event()

    def answer_requests() -> None:
        while not stopping.is_set():
            room = min(_CONNECTIONS - len(channels), _QUEUED_REQUESTS - len(server.task_dispatcher.queue))
            for _count in range(min(room, len(idle.ready))):
                connection, visitor = idle.ready.popleft()
                try:
                    server.set_socket_options(connection)
                    channel_class(server, connection, visitor, server.adj, map=channels)
                except OSError:  # the visitor has left
                    connection.close()
            wasyncore.loop(timeout=1, use_poll=True, map=channels, count=1)

    threads = [
        threading.Thread(target=answer_requests, daemon=True),
        threading.Thread(target=idle.watch, args=(stopping,), daemon=True),
    ]
    for thread in threads:
        thread.start()
    try:
        yield lambda: all(thread.is_alive() for thread in threads)
    finally:
        stopping.set()
        server.pull_trigger()
        for thread in threads:
            thread.join()
        server.task_dispatcher.shutdown()
        wasyncore.close_all(channels)


def _channel_class() -> Any:
    """Return Waitress's class of connections, changed to leave the sending to a thread while it answers a request.

    Waitress's loop would spin until that thread has sent the reply, and so keep it from running. The thread wakes the
    loop when it is done, or when its buffer is full.
    """
    from waitress.channel import HTTPChannel

    class Channel(HTTPChannel):  # type: ignore[misc]
        def writable(self) -> bool:
            is_answering = self.requests and self.total_outbufs_len <= self.adj.outbuf_high_watermark
            return bool(super().writable() and not is_answering)

    return Channel


def _one_request_a_connection(app: WSGIApplication) -> WSGIApplication:
    """Close each connection after its reply, or a class's idle ones would use up all there are.

    Waitress closes a connection after a reply of unstated length.
    """

    def without_length(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        def start(status: str, headers: list[tuple[str, str]], error: Any = None, /) -> Any:
            return start_response(status, [pair for pair in headers if pair[0].lower() != "content-length"], error)

        environ.pop("wsgi.file_wrapper", None)  # with it, Waitress states the length of a file
        return app(environ, start)

    return without_length


def allow_open_files() -> int:
    """Raise the limit on open files, which is 256 on macOS, and return it."""
    if sys.platform == "win32":
        return _OPEN_FILES
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if 0 <= soft < _OPEN_FILES:
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (_OPEN_FILES if hard < 0 else min(_OPEN_FILES, hard), hard))
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    return soft if soft > 0 else _OPEN_FILES
