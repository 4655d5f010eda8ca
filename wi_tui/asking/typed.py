"""A list of numbers that the user types or pastes, where none of those on offer is right."""

import re

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import MAX_JOBS
from wi_tui.core.times import decimal_text
from wi_tui.jobfiles import is_number, read_option
from wi_tui.text import clip, plural


def items_in(text: str) -> list[str]:
    """What stands between the spaces, commas, semicolons and line breaks."""
    return re.findall(r"[^\s,;]+", text.strip().strip("[](){}"))


def read_times(text: str) -> list[str]:
    """The processing times, written plainly. Raises InputError."""
    times = _numbers(text)
    if negative := next((each for each in times if each.startswith("-")), None):
        raise InputError(f"{clip(negative, 20)} is negative, which no processing time can be")
    if len(times) > MAX_JOBS:
        raise InputError(f"the limit is {MAX_JOBS:,} jobs")
    return times


def read_due_dates(text: str, jobs: int) -> list[str]:
    """One due date for each of so many jobs, written plainly. Raises InputError."""
    dates = _numbers(text)
    if len(dates) != jobs:
        raise InputError(f"that is {plural(len(dates), 'due date')}, for {plural(jobs, 'job')}")
    return dates


def read_start(text: str) -> str:
    """The start time, written plainly. Raises InputError."""
    first, *others = _numbers(text)
    if others:
        raise InputError("give one number, with a point for decimals")
    return first


def _numbers(text: str) -> list[str]:
    items = items_in(text)
    if not items:
        raise InputError("there are no numbers yet")
    if word := next((each for each in items if not is_number(each)), None):
        raise InputError(f"'{clip(word, 20)}' is not a number")
    return [decimal_text(read_option(each, "a value")) for each in items]
