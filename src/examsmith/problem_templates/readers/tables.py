"""Reads a problem's `tables`: shipped ones, CSV files, and those written in the problem itself."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import PurePosixPath

from examsmith.problem_templates.bundle import Bundle, parsed_table
from examsmith.problem_templates.readers import format_1
from examsmith.problem_templates.readers.formulas import read_table, require_format_2, require_name
from examsmith.problem_templates.readers.yaml_file import Entry, Fields
from examsmith.solver.formula.scope import Scope
from examsmith.solver.tables.table import Table
from examsmith.translation import _

TABLE_KEYS = ("file", "name", "csv", "print")


def read_tables(entries: tuple[Entry, ...], scope: Scope, bundle: Bundle, file: str) -> tuple[Scope, tuple[Table, ...]]:
    """Return a scope that knows the author's tables and the shipped ones, and the tables to print."""
    own: dict[str, Table] = {}
    scope = replace(scope, find_table=lambda name: own.get(name) or bundle.shipped_table(name))
    written: set[str] = set()
    printed = []
    for entry in entries:
        fields = _fields(entry)
        before = set(own)
        if "csv" in fields:
            require_format_2(fields["csv"], "csv", scope)
            table = _written_table(fields)
            own[table.name] = table
            written.add(table.name)
        elif fields["file"].text().lower().endswith(".csv"):
            path = bundle.referred(file, fields["file"])
            name = PurePosixPath(path).stem
            table = own[name] = bundle.table(name, path) if scope.is_strict else format_1.table(bundle, name, path)
        else:
            table = read_table(fields["file"], scope)
        if table.name in before & written:
            raise entry.error(_("two tables are named '{name}'", name=table.name), _("Rename one of them."))
        if "print" not in fields or fields["print"].flag():
            printed.append(table)
    return scope, tuple(printed)


def _fields(entry: Entry) -> Fields:
    if not isinstance(entry.content, Mapping):
        return {"file": entry}
    if entry.fields(TABLE_KEYS).keys() & {"name", "csv"} and "file" not in entry.content:
        return entry.fields(TABLE_KEYS, required=("name", "csv"))
    return entry.fields(("file", "print"), required=("file",))


def _written_table(fields: Fields) -> Table:
    name, rows = fields["name"].text(), fields["csv"]
    require_name(name, fields["name"])
    if "\n" not in rows.text():
        raise rows.error(_("the table is on one line"), _("Write 'csv: |', and each row on its own line below it."))
    # Blank lines in front give an error the line number that it has in the problem's file.
    return parsed_table(name, "\n" * (rows.place.line or 0) + rows.text(), rows.place.file)
