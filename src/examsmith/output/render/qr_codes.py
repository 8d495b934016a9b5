"""Draws a QR code of 27 digits, as PDF rectangles with a module for their unit."""

import re
from functools import cache, lru_cache, reduce
from operator import xor

MODULES = 21  # version 1, which holds 27 digits at error correction level Q

_DIGITS = 27
_GROUP = 3  # digits that the code stores together
_THIRD = 7  # modules of a row, which are few enough to recur


def rectangles(digits: str) -> str:
    """Return a rectangle for each run of dark modules in a third of a row."""
    assert len(digits) == _DIGITS
    # With a fixed mask, a group of digits flips the same modules whatever the others are. Groups recur; codes do not.
    flips = (_flipped_by(start, digits[start : start + _GROUP]) for start in range(0, _DIGITS, _GROUP))
    dark = reduce(xor, flips, _dark_modules("0" * _DIGITS))
    return "".join([_runs(start, dark >> start & 2**_THIRD - 1) for start in range(0, MODULES**2, _THIRD)])


@cache
def _flipped_by(start: int, group: str) -> int:
    return _dark_modules(("0" * start + group).ljust(_DIGITS, "0")) ^ _dark_modules("0" * _DIGITS)


@lru_cache(maxsize=2)
def _dark_modules(digits: str) -> int:
    """Return a bit for each module, row by row from the lowest bit."""
    import zxingcpp

    # The digits are as good as random, so trying the other masks would only take time.
    code = zxingcpp.create_barcode(digits, zxingcpp.BarcodeFormat.QRCode, ec_level="Q", data_mask=0)
    pixels = bytes(code.to_image(scale=1, add_quiet_zones=False))  # type: ignore[call-overload]
    assert len(pixels) == MODULES**2
    return int(pixels[::-1].translate(b"1" + b"0" * 255), 2)


@cache
def _runs(start: int, dark: int) -> str:
    row, column = divmod(start, MODULES)
    runs = re.finditer("1+", f"{dark:b}"[::-1])
    return "".join(f"{column + run.start()} {row} {len(run[0])} 1 re\n" for run in runs)
