"""Calendar dates as planners write them."""

import re
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.cells.words import word_lists, words_in
from wi_tui.jobfiles.grid import Row

DateOrder = Literal["dmy", "mdy"]

_SHORTEST_DATE, _LONGEST_DATE = 5, 60  # characters
_CLOCK = re.compile(r"[T ,]+(\d\d?:\d\d[\d:.]*) ?([ap]m)? ?(z|utc|[+-][\d:]+)?$", re.IGNORECASE)
_YEAR_FIRST = re.compile(r"(\d{4})(?:([-/.])(\d\d?)\2|年(\d\d?)月)(\d\d?)日?", re.ASCII)
_YEAR_LAST = re.compile(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)", re.ASCII)
_COMPACT = re.compile(r"(20\d\d)(0\d|1[012])([0-3]\d)", re.ASCII)
_ORDINAL_OR_EDGE_OF_NUMBER = re.compile(r"(?<=\d)(st|nd|rd|th|er)\b|(?<=\d)(?=\D)|(?<=\D)(?=\d)")


class MonthDay(NamedTuple):
    """A day of the year, which has not been checked against the calendar."""

    month: int
    day: int


class WrittenDate(NamedTuple):
    """A date's text, taken apart."""

    year: int  # 0 if there is none, and below 100 if the century is left out
    # For 03/04/2031 one for each order; else one, under None.
    readings: dict[DateOrder | None, MonthDay]


def is_value(text: str) -> bool:
    """Whether the text is a number or a date, as a job's times are."""
    return is_number(text) or is_date(text)


def count_values(row: Row) -> int:
    """How many of the row's cells are numbers or dates."""
    return sum(is_value(cell.text) for cell in row)


def is_date(text: str) -> bool:
    """Whether the text is a date with a year. Without one it may be a name, such as "Marker 2"."""
    written = None if text.isdigit() else parse_date(text)
    return written is not None and written.year > 0


def is_compact_date(text: str) -> bool:
    """Whether the text is like 20310306, which may be a date or a number."""
    return bool(_COMPACT.fullmatch(text))


@lru_cache(maxsize=1 << 14)
def parse_date(text: str) -> WrittenDate | None:
    """The parts of a date, or None if the text is no date."""
    if not _SHORTEST_DATE <= len(text) <= _LONGEST_DATE:
        return None
    text = _CLOCK.sub("", text)

    if match := _YEAR_FIRST.fullmatch(text):
        month = int(match[3] or match[4])
        return WrittenDate(int(match[1]), {None: MonthDay(month, int(match[5]))})
    if match := _COMPACT.fullmatch(text):
        return WrittenDate(int(match[1]), {None: MonthDay(int(match[2]), int(match[3]))})
    if match := _YEAR_LAST.fullmatch(text):
        first, second = int(match[1]), int(match[3])
        day_first, month_first = MonthDay(second, first), MonthDay(first, second)
        return WrittenDate(int(match[4]), {"dmy": day_first, "mdy": month_first})
    return _parse_with_month_name(text)


def _parse_with_month_name(text: str) -> WrittenDate | None:
    words = words_in(_ORDINAL_OR_EDGE_OF_NUMBER.sub(" ", text))
    months = [month for word in words for stem, month in _month_stems() if word.startswith(stem)]
    numbers = [word for word in words if word.isascii() and word.isdigit()]
    days = [digits for digits in numbers if len(digits) <= 2]
    if not months or not days or len(numbers) > 2:
        return None
    numbers.remove(days[0])
    year = int(numbers[0]) if numbers else 0
    # Take the last word that begins like a month. In `martes 6 mayo`, the weekday looks like March.
    return WrittenDate(year, {None: MonthDay(months[-1], int(days[0]))})


@cache
def _month_stems() -> list[tuple[str, int]]:
    return [(words_in(stem)[0], month) for _, month, stems in word_lists("month") for stem in stems]
