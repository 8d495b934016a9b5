"""Submission times, as forms and platforms write them in English, Turkish and German."""

import re
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta, timezone

from examsmith.language import fold
from examsmith.translation import _

TIME_LENGTH = 80

MONTHS = {
    name: number
    for names in (
        "jan feb mar apr may jun jul aug sep oct nov dec",
        "oca sub mar nis may haz tem agu eyl eki kas ara",
        "jan feb mar apr mai jun jul aug sep okt nov dez",
    )
    for number, name in enumerate(names.split(), 1)
}
_CLOCK = re.compile(
    r"(?:\b(?P<before>oo|os) )?(?P<hour>\d{1,2}):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,](?P<fraction>\d+))?)?"
    r" ?(?P<half>[ap]\.?m\b\.?|oo|os)? ?(?P<utc>gmt|utc|z)?(?:(?P<sign>[-+])(?P<hours>\d\d?):?(?P<minutes>\d\d)?)?"
)
# Only those abbreviations that stand for one zone.
_ZONE_HOURS = {"trt": 3, "tsi": 3, "cet": 1, "cest": 2, "mez": 1, "mesz": 2, "eet": 2, "eest": 3, "wet": 0, "west": 1}
_ZONE_HOURS |= {"est": -5, "edt": -4, "mdt": -6, "mst": -7, "pdt": -7, "pst": -8}
_ZONE_NAME = re.compile(rf"\b({'|'.join(_ZONE_HOURS)})\b")
_DOTTED_CLOCK = re.compile(r"(?<=\d{4} )\d{1,2}\.\d\d(?:\.\d\d)?$")  # Turkish spelling writes 14.05
_SERIAL = re.compile(r"[3-6]\d{4}(?:[.,]\d+)?")
_UNIX = re.compile(r"1\d{9}")


def read_times(texts: Sequence[str], near: datetime | None = None) -> tuple[list[datetime | None], str]:
    """Read a column's times. Also return a note if the order of day and month had to be assumed.

    `near` is a time, such as the deadline, close to which the submissions lie.
    """
    day_first = [_time(text, month_first=False) for text in texts]
    if not any("/" in text[:3] for text in texts):
        return day_first, ""
    month_first = [_time(text, month_first=True) for text in texts]
    if day_first.count(None) != month_first.count(None):
        return min(day_first, month_first, key=lambda times: times.count(None)), ""
    # Submissions lie close together, so the reading that spreads them over less time is the right one.
    spans = _span([*day_first, near]), _span([*month_first, near])
    if spans[1] < spans[0]:
        return month_first, _("dates were read as month/day/year")
    is_clear = day_first == month_first or (spans[0] == spans[1] and not near)
    return day_first, "" if is_clear else _("dates were read as day/month/year")


def _span(times: list[datetime | None]) -> int:
    days = [time.toordinal() for time in times if time]
    return max(days) - min(days) if days else 0


def _time(text: str, *, month_first: bool) -> datetime | None:
    text = text[:TIME_LENGTH]
    text = " ".join(text.lower().split()) if text.isascii() else fold(text)
    if _SERIAL.fullmatch(text):
        return datetime(1899, 12, 30) + timedelta(seconds=round(86_400 * float(text.replace(",", "."))))
    if _UNIX.fullmatch(text):
        return datetime.fromtimestamp(int(text), UTC)
    text = _ZONE_NAME.sub(lambda name: f"gmt{_ZONE_HOURS[name[0]]:+d}", text)
    clock = _CLOCK.search(_DOTTED_CLOCK.sub(lambda dotted: dotted[0].replace(".", ":"), text))
    try:
        day = _day(f"{text[: clock.start()]} {text[clock.end() :]}" if clock else text, month_first=month_first)
        return _at(day, clock) if clock else day
    except (ValueError, OverflowError):
        return None


def _day(text: str, *, month_first: bool) -> datetime:
    numbers = [int(number) for number in re.findall(r"\d+", text)]
    # The month follows the weekday, which in Turkish may begin like one.
    months = [MONTHS[word[:3]] for word in re.findall(r"[a-z]{3,}", text) if word[:3] in MONTHS]
    if months:
        day, year = numbers
        month = months[-1]
    else:
        day, month, year = numbers
        if day > 31:
            day, year = year, day
        elif month_first and "/" in text:
            day, month = month, day
    return datetime(year + 2000 if year < 100 else year, month, day)


def _at(day: datetime, clock: re.Match[str]) -> datetime:
    hour = int(clock["hour"])
    zone = None
    if half := clock["half"] or clock["before"]:
        hour = hour % 12 + (12 if half.startswith(("p", "os")) else 0)
    if clock["utc"] or clock["sign"]:
        offset = timedelta(hours=int(clock["hours"] or 0), minutes=int(clock["minutes"] or 0))
        zone = timezone(-offset if clock["sign"] == "-" else offset)
    micro = int((clock["fraction"] or "").ljust(6, "0")[:6])
    second = int(clock["second"] or 0)
    return day.replace(hour=hour, minute=int(clock["minute"]), second=second, microsecond=micro, tzinfo=zone)
