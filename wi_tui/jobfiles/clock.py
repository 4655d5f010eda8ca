"""Lines that may say when the work starts, as "Today is day 22" does.

No word is looked for, as the line may be in any language. It is enough that a line of words is not
read, and holds a number above 0 and below the latest due date.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from wi_tui.core.times import decimal_text, exact
from wi_tui.jobfiles.faults import Notice, Remedy
from wi_tui.jobfiles.values.rows import TOTAL_LABEL
from wi_tui.text import clip, printable

# Digits that follow a Latin letter are part of a name, such as J1 or p_2.
_NUMBER = re.compile(r"(?<![A-Za-z_\d])(?<!\d[.,])[0-9]{1,15}(?:[.,][0-9]{1,9})*(?!\d)")
_WORD = re.compile(r"[^\W\d_]+")
_COMMENT = re.compile(r"""\s*["']?(?:#|//|/\*|%)""")
_PLAIN_DECIMAL = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
_MOST_LINES, _LONGEST_LINE = 3, 2_000
_QUOTE_WIDTH = 48


class PossibleStart(NamedTuple):
    """A number that may be the start time, with its line."""

    time: str
    line: int
    quote: str  # the words around it


def possible_starts(unread: Mapping[int, str], due_dates: Iterable[str]) -> list[PossibleStart]:
    """The numbers in these lines that could be the start time, each once.

    Of many lines it takes those with the most words, since a title has few.
    """
    latest = max((Decimal(d) for d in due_dates if _PLAIN_DECIMAL.fullmatch(d)), default=Decimal(0))
    found = {line: _in_line(line, text[:_LONGEST_LINE], latest) for line, text in unread.items()}
    lines = [line for line in found if found[line]]
    lines.sort(key=lambda line: -len(_WORD.findall(unread[line][:_LONGEST_LINE])))
    by_time: dict[str, PossibleStart] = {}
    for line in lines[:_MOST_LINES]:
        for start in found[line]:
            by_time.setdefault(start.time, start)
    return list(by_time.values())


def _in_line(line: int, text: str, latest: Decimal) -> list[PossibleStart]:
    numbers = list(_NUMBER.finditer(text))
    if not numbers or _COMMENT.match(text):
        return []
    words = _WORD.findall(text)
    is_of_words = len(words) > len(numbers) or len(words) == len(numbers) == 1
    if not is_of_words or TOTAL_LABEL.fullmatch(" ".join(words)):
        return []
    return [
        PossibleStart(decimal_text(exact(value)), line, _around(number))
        for number in numbers
        for value in _readings(number[0])
        if 0 < value < latest
    ]


def _readings(text: str) -> list[Decimal]:
    """What a number may mean: `1,200` is 1200 or 1.2."""
    is_grouped = re.fullmatch(r"[1-9]\d{0,2}(?:[.,]\d{3})+", text)
    readings = [re.sub("[.,]", "", text)] if is_grouped else []
    return [Decimal(each) for each in [*readings, text.replace(",", ".")] if each.count(".") < 2]


def _around(number: re.Match[str]) -> str:
    """Its line or, of a long line, the words around it."""
    before, after = (
        re.sub(r"\s+", " ", part)
        for part in (number.string[: number.start()], number.string[number.end() :])
    )
    before, after = before.lstrip(" ,;|"), after.rstrip(" ,;|")
    room = _QUOTE_WIDTH - len(number[0])
    kept_before = max(2 * room // 3, room - len(after))
    if len(before) > kept_before:
        before = (
            "…" + before[-kept_before:].partition(" ")[2]
            if " " in before[-kept_before:]
            else "…" + before[-kept_before:]
        )
    if len(after) > room - len(before):
        after = after[: max(room - len(before), 0)].rpartition(" ")[0] + "…"
    return printable(before + number[0] + after)


def notice_of_start(starts: Sequence[PossibleStart]) -> list[Notice]:
    """One notice that quotes those lines, or none if there are none."""
    if not starts:
        return []
    first = starts[0]
    quotes = dict.fromkeys(
        (start.line, start.quote) for start in starts[1:] if start[1:] != first[1:]
    )
    others = "".join(f", or '{quote}' on line {line}" for line, quote in list(quotes)[:2])
    cause = (
        f"the work starts at 0, but '{first.quote}'{others}{others and ','} may give another time"
    )
    remedy = Remedy({"start": "" if starts[1:] else clip(first.time, 30)}, "sets it")
    return [Notice(cause, first.line, remedy, about="start")]
