"""A student's share of the normal time, as a roster states it: 1.5, 1,5, 150% or +50%."""

import re

from examsmith.errors import InputError
from examsmith.intake.headers import Header
from examsmith.intake.notices import Notices, quoted
from examsmith.intake.rows import Row
from examsmith.intake.titles import Role, plain
from examsmith.translation import _

LARGEST_FACTOR = 5

_FACTOR = re.compile(
    r"(?P<plus>\+?)[x×]?(?P<before>%?)(?P<number>\d{1,3}(?:[.,]\d{1,9})?(?:e\+?0{1,2})?)(?P<after>%?)(?:x|×|kat)?"
)
_NORMAL_TIME = ("", "-", "no", "none", "yok", "hayir", "nein", "n/a", "na")


def time_factor(header: Header, row: Row, notices: Notices) -> float:
    """Return the row's time factor. Raise InputError if a column of factors holds something else.

    A column of extra time may be the instructor's own notes, so what cannot be read there gets a notice.
    """
    for column in header.columns(Role.TIME_FACTOR, Role.EXTRA_TIME):
        is_extra = column in header.columns(Role.EXTRA_TIME)
        text = plain(row.text(column)).replace(" ", "").lstrip("'")
        if text in _NORMAL_TIME or (is_extra and text in ("0", "0%")):
            continue
        if factor := _factor(text, is_extra=is_extra):
            return factor
        place = header.sheet.place(row, column)
        cause = _("{text} is not a time factor from 1 to {most}", text=quoted(row.text(column)), most=LARGEST_FACTOR)
        mend = _("For a quarter more time write 1.25, 125% or +25%, in a column formatted as text.")
        if not is_extra:
            raise InputError(cause, mend, place)
        text = _("{place}: no extra time is given, as {cause}.", place=place, cause=cause)
        notices.add(_("time factors"), f"{text} {mend}")
    return 1.0


def _factor(text: str, *, is_extra: bool) -> float | None:
    if not (found := _FACTOR.fullmatch(text)):
        return None
    number = float(found["number"].replace(",", "."))
    if not (found["before"] or found["after"]):
        # Under "extra time", 2 may be minutes or hours.
        factor = 0 if found["plus"] or (is_extra and text.isdecimal()) else number
    elif found["plus"] or (is_extra and number < 100):
        factor = 1 + number / 100
    else:
        factor = 0 if is_extra and number == 100 else number / 100
    return round(factor, 6) if 1 <= factor <= LARGEST_FACTOR else None
