"""Typst's compilers, and which letters their fonts can print."""

import json
import re
from functools import cache, lru_cache
from pathlib import Path
from threading import Lock
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import typst

COMPILING = Lock()

# Hebrew, Arabic, the scripts of Asia and Africa, and emoji. The built-in fonts have Latin, Greek, Cyrillic and signs.
_OTHER_SCRIPTS = re.compile("[\u0530-\u1cff\u2c00-\ud7ff\uf900-\ufffd\U0001f000-\U0003ffff]")
_ASCII = bytes(range(128))


@cache
def compiler(system_fonts: bool = False) -> "typst.Compiler":
    """Return the compiler. With only the fonts inside the wheel, a paper is the same on every computer."""
    import typst

    return typst.Compiler(root=Path(__file__).parent, font_paths=typst.Fonts(include_system_fonts=system_fonts))


def needs_system_fonts(source: bytes) -> bool:
    return bool(_OTHER_SCRIPTS.search(source.translate(None, _ASCII).decode()))


def can_print(text: str) -> bool:
    """Tell whether a font, built in or of this computer, has each letter of another script in the text."""
    return all(map(_has_font, _OTHER_SCRIPTS.findall(text)))


@lru_cache(maxsize=8192)
def _has_font(letter: str) -> bool:
    import typst

    source = f"#{json.dumps(letter, ensure_ascii=False)}".encode()
    try:
        with COMPILING:  # PDF/A is the one way to make Typst refuse a letter that it would print as a box
            compiler(system_fonts=True).compile(source, format="pdf", pdf_standards=["a-2b"], timestamp=0)
    except typst.TypstError:
        return False
    return True
