"""A problem or exam file as the desk edits it. Saving never replaces a change that was made elsewhere."""

import threading
from pathlib import Path

from examsmith import limits
from examsmith.confinement import require_inside
from examsmith.errors import InputError, Place
from examsmith.files import decode, read_bytes, write_bytes
from examsmith.store.stamps import stamp
from examsmith.translation import _

_saving = threading.Lock()


class ChangedOutside(InputError):
    """The file is no longer as it was when the page was opened."""


class TextFile:
    """`text` has plain line ends. `stamp` goes into a form, and comes back with it."""

    def __init__(self, path: Path) -> None:
        self.path = require_inside(path)
        data = read_bytes(path, limits.YAML_BYTES)
        try:
            text = decode(data)[0]
        except InputError as error:
            raise error.at(Place(str(path))) from None
        self._line_end = "\r\n" if "\r\n" in text else "\n"
        self.text = plain_line_ends(text)
        self.stamp = stamp(data)

    def require_unchanged(self, earlier_stamp: str) -> None:
        """Raise ChangedOutside unless the file on the disk still has that stamp."""
        if stamp(read_bytes(self.path, limits.YAML_BYTES)) != earlier_stamp:
            cause = _("was changed elsewhere after you opened this page, so nothing was saved")
            raise ChangedOutside(cause, place=Place(str(self.path)))

    def save(self, text: str, earlier_stamp: str) -> None:
        """Write the text as UTF-8, with the file's own line ends."""
        text = plain_line_ends(text)
        data = text.replace("\n", self._line_end).encode("utf-8", "replace")
        if len(data) > limits.YAML_BYTES:
            raise InputError(_("That is too large to send."))
        with _saving:
            self.require_unchanged(earlier_stamp)
            if text != self.text:
                write_bytes(self.path.resolve(), data)
                self.text = text
                self.stamp = stamp(data)


def plain_line_ends(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")
