"""Work that takes longer than a request, each in a thread of its own."""

import logging
import secrets
import threading
from collections.abc import Callable
from contextvars import Context
from dataclasses import dataclass, field

from examsmith.confinement import CodeNotAllowed, Confinement, confined
from examsmith.errors import InputError
from examsmith.parallel.progress import progress_reported_to
from examsmith.translation import _, interface_language, using_language

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Message:
    """What a page says of the last action. `tone` is good, warning or bad. `download` is a file in the course."""

    text: str
    notices: tuple[str, ...] = ()
    tone: str = "good"
    download: str = ""
    details: tuple[str, ...] = ()  # shown on request


@dataclass
class Job:
    """`then` is the page to go on to when it is done, and `back` the one to return to with its `form` if it fails."""

    title: str
    then: str
    back: str
    form: dict[str, str]
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    stage: str = ""
    done: int = 0
    total: int = 0
    failed: bool = False
    wants_code: CodeNotAllowed | None = None
    finished: threading.Event = field(default_factory=threading.Event)

    def start(self, work: Callable[[], Message], confinement: Confinement, tell: Callable[[Message], None]) -> None:
        """Run the work in the present language. Its message, or its error, goes to `tell`."""
        language = interface_language()

        def run() -> None:
            try:
                with using_language(language), confined(confinement), progress_reported_to(self._advance):
                    tell(self._outcome(work))
            finally:
                self.finished.set()

        threading.Thread(target=Context().run, args=(run,), daemon=True).start()

    def _outcome(self, work: Callable[[], Message]) -> Message:
        try:
            return work()
        except InputError as error:
            message = Message(str(error), tone="bad")
        except CodeNotAllowed as refusal:
            self.wants_code = refusal
            message = Message(_("Nothing was done, since Python code needs your permission first."), tone="warning")
        except Exception as error:
            _log.exception("%s failed", self.title)
            message = Message(_("This failed through a fault in examsmith: {error}", error=repr(error)), tone="bad")
        self.failed = True
        return message

    def _advance(self, stage: str, done: int, total: int) -> None:
        self.stage = stage
        self.done = done
        self.total = total
