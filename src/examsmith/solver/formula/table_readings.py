"""`lookup` and `interpolate`: a table's value at one key, or at two, as in a table of superheated steam."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby, pairwise

from examsmith.errors import InputError
from examsmith.solver.arrays import MOST_ENTRIES
from examsmith.solver.formula import functions
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.tree import ENTRY, Call, Field, Name, Node, Number, Several, children, unparse, walk
from examsmith.solver.tables.table import Row, Table
from examsmith.translation import _

TABLE_FUNCTIONS = ("lookup", "interpolate")


@dataclass(frozen=True)
class TableReading:
    """The column `result` of a table, which is entered with one of `arguments` in each column of `keys`."""

    table: Table
    keys: tuple[Field, ...]
    result: Field
    arguments: tuple[Node, ...]
    interpolates: bool

    @classmethod
    def of(cls, node: Call, scope: Scope) -> "TableReading":
        """Take a call apart, or raise InputError."""
        count = len(node.operands) // 2
        columns = [column for column in node.operands[: count + 1] if isinstance(column, Field)]
        is_whole = len(node.operands) in (3, 5) and len(columns) > count and not node.keywords
        table = scope.find_table(columns[0].name) if is_whole and len({each.name for each in columns}) == 1 else None
        if table is None:
            mend = _(
                "Write {function}(t.key, t.value, x), or with two keys {function}(t.p, t.T, t.h, p, T). A table of your"
                " own goes under `tables`.",
                function=node.function,
            )
            raise InputError(_("{function} needs columns of one known table", function=node.function), mend)
        *keys, result = columns
        return cls(table, tuple(keys), result, node.operands[count + 1 :], node.function == "interpolate")

    @property
    def rows(self) -> list[Row]:
        """The rows that have all the cells, in the table's own order."""
        return [row for row in self.table.rows if all(each.column in row.values for each in (*self.keys, self.result))]

    def cells(self, row: Row) -> tuple[float, ...]:
        return tuple(float(row.values[each.column]) for each in (*self.keys, self.result))

    def groups(self, rows: Sequence[Row], level: int = 0) -> "list[Group]":
        """Sort the rows by their key at this level. At the last level, each row is a group of its own."""
        ordered = sorted(rows, key=self.cells)
        if level + 1 == len(self.keys):
            return [Group(self.cells(row)[level], row, []) for row in ordered]
        alike = ((key, list(each)) for key, each in groupby(ordered, lambda row: self.cells(row)[level]))
        return [Group(key, each[0], self.groups(each, level + 1)) for key, each in alike]

    def groups_read(self, groups: "Sequence[Group]", x: float) -> "Sequence[Group]":
        """Return the group that is read at `x`, or the two between which the value is interpolated."""
        index = next((at for at, group in enumerate(groups) if functions.at_most(x, group.key)), None)
        if index == 0 and self.interpolates and functions.at_most(groups[0].key, x):
            return [group for group in groups if group.key == groups[0].key][-1:]  # where the first line starts
        if index is not None and (not self.interpolates or functions.at_most(groups[index].key, x)):
            return groups[index : index + 1]
        if not index:
            raise ValueError(
                _("the value lies outside the table")
                if self.interpolates
                else _("the value lies beyond the end of the table")
            )
        return groups[index - 1 : index + 1]

    def value(self, groups: "Sequence[Group]", entered: Sequence[float]) -> float:
        x, *others = entered
        points = [
            (each.key, self.value(each.inner, others) if others else float(each.row.values[self.result.column]))
            for each in self.groups_read(groups, x)
        ]
        return functions.interpolate(points, x) if points[1:] else points[0][1]


@dataclass(frozen=True)
class Group:
    """The rows that share a `key`: the first of them, and all of them by their next key."""

    key: float
    row: Row
    inner: "list[Group]"


def is_table_reading(node: Node) -> bool:
    """Tell whether the node reads a table's columns. `interpolate` may also read two lists."""
    is_reading = isinstance(node, Call) and node.function in TABLE_FUNCTIONS
    return is_reading and any(isinstance(first, Field) for first in children(node)[:1])


def result_column(node: Call) -> Node:
    return node.operands[len(node.operands) // 2]


def keys_entered(node: Call, scope: Scope) -> list[tuple[Node, Node]]:
    """Return each argument of `lookup` or `interpolate` with each key at which it goes on to another row."""
    if not isinstance(keys := node.operands[0], Field):
        kind = scope.kinds.get(keys.name) if isinstance(keys, Name) else None
        size = len(keys.operands) if isinstance(keys, Several) else getattr(kind, "shape", (None,))[0]
        places = range(1, 1 + (size if isinstance(size, int) else MOST_ENTRIES))
        return [(node.operands[-1], Call(ENTRY, (keys, Number(Decimal(place))))) for place in places]
    reading = TableReading.of(node, scope)
    cells = (zip(reading.arguments, reading.cells(row), strict=False) for row in reading.rows)
    return [(argument, Number(Decimal(key))) for row in cells for argument, key in row]


def doubtful_readings(node: Node, scope: Scope) -> Iterator[str]:
    """Warn of keys that do not decide the value: they repeat, or they rise and fall while the rows are read sorted."""
    for call in dict.fromkeys(part for part in walk(node) if isinstance(part, Call) and is_table_reading(part)):
        reading = TableReading.of(call, scope)
        cells = [reading.cells(row) for row in reading.rows]
        last_key = unparse(reading.keys[-1])
        if len({row[:-1] for row in cells}) < len(set(cells)):
            yield _(
                "several rows have the same {key}, so {function} may read the wrong one. If a second column tells them"
                " apart, write {function}(t.p, t.T, t.h, p, T).",
                key=last_key,
                function=call.function,
            )
        elif reading.interpolates and _turns_back(cells):
            yield _(
                "{key} both rises and falls down the table, so interpolate may join rows that are not neighbours."
                " Sort the rows, or keep one branch of the curve.",
                key=last_key,
            )


def _turns_back(cells: Sequence[tuple[float, ...]]) -> bool:
    """Tell whether the last key both rises and falls, among rows that share the key before it."""
    for _outer, rows in groupby(sorted(cells, key=lambda row: row[:-2]), lambda row: row[:-2]):
        if len({below[-2] > above[-2] for above, below in pairwise(rows) if below[-2] != above[-2]}) > 1:
            return True
    return False
