"""Whole numbers written in binary, octal or hexadecimal."""

BASES = {2: "b", 8: "o", 16: "X"}  # each with its letter for `format`
LARGEST = 2**32  # up to it, the solver's allowance for the noise of arithmetic hides no digit

_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def digits_in_base(number: float, base: int, width: int = 0) -> str:
    """Return the sign and the digits, with zeros in front up to `width` digits."""
    return "-" * (round(number) < 0) + format(abs(round(number)), BASES[base]).zfill(width)


def with_base(digits: str, base: int) -> str:
    """Return the digits as a textbook prints them: 2F₁₆."""
    return digits + str(base).translate(_LOWERED)
