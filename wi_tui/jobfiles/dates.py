"""Calendar dates as planners write them, and the due dates that they come to."""

import re
from collections.abc import Sequence
from datetime import date
from functools import cache, lru_cache
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.core.times import Time
from wi_tui.jobfiles.cells import Cell
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.numbers import is_number, read_option
from wi_tui.jobfiles.options import DateOrder, ReadOptions
from wi_tui.jobfiles.words import listed, words_in
from wi_tui.text import clip

_CLOCK = re.compile(r"[T ,]+(\d\d?:\d\d[\d:.]*) ?([ap]m)? ?(z|utc|[+-][\d:]+)?$", re.IGNORECASE)
_YEAR_FIRST = re.compile(r"(\d{4})(?:([-/.])(\d\d?)\2|年(\d\d?)月)(\d\d?)日?", re.ASCII)
_YEAR_LAST = re.compile(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)", re.ASCII)
_COMPACT = re.compile(r"(20\d\d)(0\d|1[012])([0-3]\d)", re.ASCII)


class Written(NamedTuple):
    """A date's text, taken apart. With both orders, its day and month could change places."""

    year: int  # 0 if there is none, and below 100 if the century is left out
    orders: dict[str, tuple[int, int]]  # the month and the day; by "" if the order is plain
    has_clock: bool


def is_value(text: str) -> bool:
    return is_number(text) or is_date(text)


def is_date(text: str) -> bool:
    """With a year: without one it may well be a name, such as "Marker 2"."""
    written = None if text.isdigit() else _take_apart(text)
    return bool(written and written.year)


def is_compact_date(text: str) -> bool:
    return bool(_COMPACT.fullmatch(text))


def starts_on_date(options: ReadOptions) -> bool:
    start = (options.start or "").strip()
    return is_date(start) or (options.day is not None and is_compact_date(start))


def due_dates(cells: Sequence[Cell], options: ReadOptions, notices: list[str]) -> list[Time]:
    """A job is due at the end of its date, and time 0 is the beginning of the start date."""
    if options.day is None:
        raise InputError("a start date needs --day: how many units of t a day holds")
    if (day := read_option(options.day, "--day")) <= 0:
        raise InputError("--day must be more than 0")
    written = list(map(_written, cells))
    order = options.dates or _settle_order(cells, written)
    start = Cell((options.start or "").strip(), 0)
    try:
        zero = _date(start, _written(start), order)
    except Fault as fault:
        raise InputError(f"--start: {fault}; write it as YYYY-MM-DD") from None
    if any(each.has_clock for each in [*written, _written(start)]):
        notices.append("times of day are dropped: a job is due at the end of its date")
    if any(each.year < 100 for each in written):
        notices.append("two-digit years are read as standing last, and as from 2000 on")
    dates = [_date(cell, each, order) for cell, each in zip(cells, written, strict=True)]
    if early := [cell for cell, due in zip(cells, dates, strict=True) if due < zero]:
        notices.append(f"line {early[0].line}: this due date is before the start date")
    return [((due - zero).days + 1) * day for due in dates]


def _written(cell: Cell) -> Written:
    written, shown = _take_apart(cell.text), clip(cell.text, 30)
    if written is None:
        raise Fault(f"the start is a date, but the due date '{shown}' is not", cell.line)
    if not written.year:
        raise Fault(f"the date '{shown}' has no year", cell.line)
    return written


def _settle_order(cells: Sequence[Cell], written: Sequence[Written]) -> DateOrder | None:
    """A day past the 12th shows which comes first, in its own row and so in all."""
    pairs = list(zip(cells, written, strict=True))
    shown = {
        order: cell
        for cell, each in reversed(pairs)
        for order, (month, day) in each.orders.items()
        if order and month <= 12 < day
    }
    if len(shown) > 1:
        day_first, month_first = shown["dmy"], shown["mdy"]
        raise Fault(
            f"{month_first.text} has the month first, "
            f"but {day_first.text} on line {day_first.line} has the day first",
            month_first.line,
        )
    if shown:
        return "dmy" if "dmy" in shown else "mdy"
    for cell, each in pairs:
        if len(set(each.orders.values())) > 1:
            cause = f"{cell.text} could have the day or the month first"
            raise Fault(cause, cell.line, [{"dates": "dmy"}, {"dates": "mdy"}])
    return None


def _date(cell: Cell, written: Written, order: DateOrder | None) -> date:
    readings = {written.orders[order]} if order in written.orders else set(written.orders.values())
    dates = set()
    for month, day in readings:
        try:
            dates.add(date(written.year + 2000 * (written.year < 100), month, day))
        except ValueError:
            continue
    if len(dates) != 1:
        cause = "could have the day or the month first" if dates else "is no day of the calendar"
        how = f", read as {order}" if order in written.orders else ""
        raise Fault(f"'{clip(cell.text, 30)}' {cause}{how}", cell.line)
    return dates.pop()


@lru_cache(maxsize=1 << 14)
def _take_apart(text: str) -> Written | None:
    if not 4 < len(text) <= 60:
        return None
    clock = _CLOCK.search(text)
    timed = bool(clock and re.search("[1-9]", clock[1]))
    text = text[: clock.start()] if clock else text
    if match := _YEAR_FIRST.fullmatch(text):
        return Written(int(match[1]), {"": (int(match[3] or match[4]), int(match[5]))}, timed)
    if match := _COMPACT.fullmatch(text):
        return Written(int(match[1]), {"": (int(match[2]), int(match[3]))}, timed)
    if match := _YEAR_LAST.fullmatch(text):
        first, second = int(match[1]), int(match[3])
        return Written(int(match[4]), {"dmy": (second, first), "mdy": (first, second)}, timed)
    words = words_in(re.sub(r"(?<=\d)(st|nd|rd|th|er)\b|(?<=\d)(?=\D)|(?<=\D)(?=\d)", " ", text))
    months = [month for word in words for stem, month in _months() if word.startswith(stem)]
    numbers = [word for word in words if word.isascii() and word.isdigit()]
    if not (months and 0 < len(numbers) <= 2 and min(map(len, numbers)) <= 2):
        return None
    # The last such word is the month, since a Spanish or French Tuesday begins like March.
    day, *year = sorted(numbers, key=lambda digits: len(digits) > 2)
    return Written(int(year[0]) if year else 0, {"": (months[-1], int(day))}, timed)


@cache
def _months() -> list[tuple[str, int]]:
    return [(words_in(stem)[0], month) for _, month, stems in listed("month") for stem in stems]
