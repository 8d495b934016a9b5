"""Changes one value in a YAML text, and leaves every other character, so comments and layout stay.

Round-trip libraries write the whole file anew, and drop the comments that follow a removed key.
"""

import json
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from copy import deepcopy
from typing import Any

import yaml
from yaml import MappingNode, Node, ScalarNode, SequenceNode

from examsmith.errors import InputError
from examsmith.problem_templates.readers.yaml_file import Entry, parse_yaml
from examsmith.translation import _

KeyPath = Sequence[str | int]

_PLAIN = re.compile(r"(?!- )[\w.(+-][\w ./%()+*^°²³~-]*")


def plain(entry: Entry) -> Any:
    """Return an entry as texts, lists and dicts."""
    if isinstance(entry.content, Mapping):
        return {key: plain(value) for key, value in entry.content.items()}
    return entry.content if isinstance(entry.content, str) else [plain(item) for item in entry.content]


def inline(value: Any) -> str:
    """Return a value as YAML on one line."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{inline(key)}: {inline(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(inline, value)) + "]"
    if _PLAIN.fullmatch(value) and value == value.strip() and value != "-":
        return str(value)
    return "'" + value.replace("'", "''") + "'" if value.isprintable() else json.dumps(value, ensure_ascii=False)


def with_value(text: str, path: KeyPath, value: Any) -> str:
    """Return the text with this value at the path. None removes the key."""
    wanted = read_plain(text)
    if not _put(wanted, path, value):
        return text
    node = _root(text)
    data = wanted
    for depth, step in enumerate(path, 1):
        if not _is_block(node):
            return _checked(_replaced(text, node, inline(data)), wanted)
        if isinstance(step, int):
            node = node.value[step]
        else:
            key, child = next((pair for pair in node.value if pair[0].value == step), (None, None))
            if key is None or child is None:
                return _checked(_with_key(text, node, step, data[step]), wanted)
            if step not in data:
                return _checked(_without_key(text, key, child), wanted)
            if depth == len(path) or not _is_block(child):
                return _checked(_with_key_value(text, key, child, data[step]), wanted)
            node = child
        data = data[step]
    return _checked(_replaced(text, node, inline(data)), wanted)


def with_items(text: str, key: str, items: Sequence[int | dict[str, Any]]) -> str:
    """Return the text with these items in a list at the top level. A number is an item that is there, from 0."""
    wanted = read_plain(text)
    earlier = wanted[key] if isinstance(wanted[key], list) else [wanted[key]] if wanted[key] else []
    wanted[key] = [earlier[item] if isinstance(item, int) else item for item in items] or ""
    text = text if text.endswith("\n") else text + "\n"
    root = _root(text)
    if not _is_block(root):
        return _checked(_replaced(text, root, inline(wanted)), wanted)
    name, node = next(pair for pair in root.value if pair[0].value == key)
    if isinstance(node, SequenceNode) and _is_block(node):
        indent = " " * node.start_mark.column
        # An item takes with it the comments above it.
        bounds = [_next_line(text, name.end_mark.index), *(_next_line(text, _end(text, each)) for each in node.value)]
        chunks = [text[bounds[n] : bounds[n + 1]] for n in range(len(node.value))]
        head, tail = text[: bounds[0]], text[bounds[-1] :]
    else:
        indent = " " * (name.start_mark.column + 2)
        chunks = [_item(indent, each) for each in earlier]
        text = text[: name.end_mark.index] + ":" + text[_end(text, node) :]
        cut = _next_line(text, name.end_mark.index)
        head, tail = text[:cut], text[cut:]
    lines = (chunks[item] if isinstance(item, int) else _item(indent, item) for item in items)
    return _checked(head + "".join(lines) + tail, wanted)


def _item(indent: str, value: Any) -> str:
    pairs = [f"{key}: {inline(each)}" for key, each in value.items()] if isinstance(value, dict) else [inline(value)]
    return f"{indent}- " + f"\n{indent}  ".join(pairs) + "\n"


def read_plain(text: str) -> Any:
    return plain(parse_yaml(text, ""))


def _root(text: str) -> Node:
    with suppress(yaml.YAMLError):
        if node := yaml.compose(text, Loader=yaml.BaseLoader):
            return node
    raise _too_unusual()


def _put(data: Any, path: KeyPath, value: Any) -> bool:
    """Change the plain data, and tell whether that made a difference. A mapping that is left empty is removed."""
    before = deepcopy(data)
    step = path[0]
    if len(path) > 1:
        child = data[step] if isinstance(step, int) else data.get(step) or {}
        _put(child, path[1:], value)
        value = child or None
    if value is not None:
        data[step] = value
    elif isinstance(data, dict):
        data.pop(step, None)
    return bool(data != before)


def _is_block(node: Node) -> bool:
    return isinstance(node, MappingNode | SequenceNode) and not node.flow_style


def _end(text: str, node: Node) -> int:
    """Return where a node's own text ends. The parser's mark lies after the comments that follow a block."""
    if _is_block(node):
        return _end(text, node.value[-1][1] if isinstance(node, MappingNode) else node.value[-1])
    end: int = node.end_mark.index
    return len(text[:end].rstrip()) if isinstance(node, ScalarNode) else end


def _next_line(text: str, index: int) -> int:
    return text.find("\n", index) + 1 or len(text)


def _replaced(text: str, node: Node, new: str) -> str:
    return text[: node.start_mark.index] + new + text[_end(text, node) :]


def _with_key_value(text: str, key: Node, node: Node, value: Any) -> str:
    return f"{text[: key.end_mark.index]}: {inline(value)}{text[_end(text, node) :]}"


def _with_key(text: str, mapping: Node, key: str, value: Any) -> str:
    """Add a line after the last key with a short value, so that a setting stands above the list of questions."""
    short = [child for _key, child in mapping.value if not _is_block(child) and child.value]
    at = _next_line(text, _end(text, short[-1] if short else mapping))
    head = text[:at] if text[:at].endswith("\n") else text[:at] + "\n"
    return f"{head}{' ' * mapping.value[0][0].start_mark.column}{inline(key)}: {inline(value)}\n{text[at:]}"


def _without_key(text: str, key: Node, node: Node) -> str:
    start = key.start_mark.index
    end = _end(text, node)
    line_start = start - key.start_mark.column
    if not (text[line_start:start] + text[end : _next_line(text, end)]).strip():
        start = line_start
        end = _next_line(text, end)
    elif not text[end : _next_line(text, end)].strip():  # the first key of an item: the next moves up to the dash
        end = len(text) - len(text[end:].lstrip())
    return text[:start] + text[end:]


def _checked(text: str, wanted: Any) -> str:
    """Return the text if it reads as it should. It may not where the file uses anchors."""
    with suppress(InputError):
        if read_plain(text) == read_plain(yaml.safe_dump(wanted, allow_unicode=True)):
            return text
    raise _too_unusual()


def _too_unusual() -> InputError:
    return InputError(_("This file is written in a way that the form cannot change safely."), _("Edit it as text."))
