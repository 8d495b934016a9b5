"""Every file that a problem or an exam was read from.

An issued folder stores the bundle, and reads the exam from it again without the originals or the library.
"""

import posixpath
from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from examsmith import limits
from examsmith.confinement import require_inside
from examsmith.errors import InputError, Place
from examsmith.files import decode, read_bytes
from examsmith.problem_templates.readers.yaml_file import Entry, parse_yaml, refuse_mixed_encodings
from examsmith.solver.tables.shipped import shipped_table_names, shipped_table_text
from examsmith.solver.tables.table import Table, parse_table
from examsmith.translation import _

_LIBRARY = Path(__file__).with_name("library")
SHIPPED = "shipped:"


@cache
def shipped_problems() -> Mapping[str, Path]:
    return {path.stem: path for path in sorted(_LIBRARY.glob("*/*.yaml"))}


class Bundle:
    """Files by their name relative to `folder`. Without a folder, only the `stored` ones exist.

    `solved_forms` has what SymPy found for the problems in them, so that it need not be asked again.
    """

    def __init__(
        self,
        folder: Path | None,
        stored: Mapping[str, bytes] | None = None,
        solved_forms: Mapping[str, Any] | None = None,
    ) -> None:
        self.solved_forms = dict(solved_forms or {})
        self.folder = folder
        self.files = dict(stored or {})

    @staticmethod
    def beside(name: str, reference: str) -> str:
        """The name of the file that `reference`, written inside the file `name`, points to."""
        return posixpath.normpath(posixpath.join(posixpath.dirname(name), reference.replace("\\", "/")))

    def shown(self, name: str) -> str:
        return str(self.folder / name) if self.folder and not name.startswith(SHIPPED) else name

    def exists(self, name: str) -> bool:
        try:
            return name in self.files or bool(self.folder and require_inside(self.folder / name).is_file())
        except OSError:
            return False

    def data(self, name: str, limit: int) -> bytes:
        if name not in self.files:
            if self.folder is None:
                raise InputError(
                    _("the record does not hold {name}", name=name), _("Restore manifest.json from a copy.")
                )
            self.files[name] = read_bytes(require_inside(self.folder / name), limit)
        return self.files[name]

    def text(self, name: str) -> str:
        try:
            data = self.data(name, limits.YAML_BYTES)
            if self.folder:  # what was issued stays as it was read
                refuse_mixed_encodings(data, self.shown(name))
            return decode(data)[0]
        except InputError as error:
            raise error.at(Place(self.shown(name))) from None

    def yaml(self, name: str) -> Entry:
        return parse_yaml(self.text(name), self.shown(name))

    def referred(self, name: str, entry: Entry) -> str:
        """The name of the existing file that `entry`, in the file `name`, points to."""
        target = self.beside(name, entry.text())
        if not self.exists(target):
            raise entry.error(
                _("there is no file '{text}'", text=entry.text()), _("Write its path relative to this file.")
            )
        return target

    def shipped_problem(self, id: str) -> str | None:
        return self._shipped(f"{id}.yaml", id in shipped_problems(), lambda: shipped_problems()[id].read_bytes())

    def shipped_table(self, name: str) -> Table | None:
        file = self._shipped(f"{name}.csv", name in shipped_table_names(), lambda: shipped_table_text(name).encode())
        return self.table(name, file) if file else None

    def table(self, name: str, file: str) -> Table:
        return parsed_table(name, self.text(file), self.shown(file))

    def _shipped(self, file: str, known: bool, read: Callable[[], bytes]) -> str | None:
        name = SHIPPED + file
        if name not in self.files and known and self.folder:
            self.files[name] = read()
        return name if name in self.files else None


# The same text gives the same object, so a table that two problems use is printed once.
parsed_table = lru_cache(maxsize=1024)(parse_table)
