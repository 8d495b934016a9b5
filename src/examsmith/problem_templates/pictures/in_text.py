"""Pictures inside an author's text, written ![description](file)."""

import re
from collections.abc import Callable

# Code is matched too, so that what looks like a picture inside it is passed over.
_CODE_OR_PICTURE = re.compile(
    r"(?<!`)(`++).+?(?<!`)\1(?!`)"
    r"|!\[(?P<description>[^\[\]]*)\]\((?P<file>[^()]+)\)"
    r"(?:\{ ?width ?[=:] ?(?P<width>[1-9][0-9]{0,2}(?:\.[0-9]{1,3})?) ?(?P<unit>mm|cm) ?\})?",
    re.DOTALL,
)


def picture_files(markdown: str) -> list[str]:
    return [found["file"] for found in _CODE_OR_PICTURE.finditer(markdown) if found["file"]]


def with_pictures_described(markdown: str) -> str:
    """Replace each picture by its description, or else its file's name."""
    return with_pictures_replaced(markdown, lambda file, description, _width: description or file)


def with_pictures_replaced(markdown: str, replacement: Callable[[str, str, float | None], str | None]) -> str:
    """Replace each picture by what is made of its file, description and width in millimetres, unless that is None."""

    def replaced(found: re.Match[str]) -> str:
        width_mm = float(found["width"]) * (10 if found["unit"] == "cm" else 1) if found["width"] else None
        return (found["file"] and replacement(found["file"], found["description"], width_mm)) or found[0]

    return _CODE_OR_PICTURE.sub(replaced, markdown) if "![" in markdown else markdown
