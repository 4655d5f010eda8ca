"""Lines that may say when the work starts, as "Today is day 22" does.

No word is looked for, as the line may be in any language. It is enough that a line of words is not
read, and holds a number below the latest due date. If no job need be late when the work starts at
0, that start is suspect, and the line needs no words.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from itertools import accumulate
from typing import NamedTuple

from wi_tui.core.times import decimal_text, exact
from wi_tui.jobfiles.faults import Notice, Remedy
from wi_tui.jobfiles.values.rows import TOTAL_LABEL
from wi_tui.text import clip, printable

# Digits that follow a Latin letter are part of a name, such as J1 or p_2. A dash that follows a
# word or a number is no minus sign.
_NUMBER = re.compile(
    r"(?P<minus>(?<![\w)\]-])[-−])?(?<![A-Za-z_\d])(?<!\d[.,])"
    r"(?P<digits>[0-9]{1,15}(?:[.,][0-9]{1,9})*)(?!\d)"
)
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


class _Clock(NamedTuple):
    """What the jobs' own numbers tell of a start time."""

    latest: Decimal  # due date
    places: int  # the most decimals that any of them has
    is_easy: bool  # whether EDD order has no late job, from time 0

    @classmethod
    def of(cls, jobs: Iterable[tuple[str, str]]) -> "_Clock":
        edd = sorted((_value(d), _value(t)) for t, d in jobs if _PLAIN_DECIMAL.fullmatch(d))
        ends = accumulate(t for _, t in edd)
        return cls(
            latest=edd[-1][0] if edd else Decimal("-Infinity"),
            places=max((_places(value) for job in edd for value in job), default=0),
            is_easy=all(end <= d for end, (d, _) in zip(ends, edd, strict=True)),
        )

    def could_start_at(self, time: Decimal) -> bool:
        return time != 0 and time < self.latest and _places(time) <= self.places


def _value(text: str) -> Decimal:
    """A cell that is still to be mended counts as 0."""
    return Decimal(text if _PLAIN_DECIMAL.fullmatch(text) else 0)


def _places(value: Decimal) -> int:
    return len(f"{value:f}".partition(".")[2].rstrip("0"))


def possible_starts(
    unread: Mapping[int, str], jobs: Iterable[tuple[str, str]]
) -> list[PossibleStart]:
    """The numbers in these lines that could be the start time of jobs (t, d), each once.

    Of many lines it takes those with the most words, since a title has few.
    """
    if not any(map(_NUMBER.search, unread.values())):
        return []
    clock = _Clock.of(jobs)
    found = {line: _in_line(line, text[:_LONGEST_LINE], clock) for line, text in unread.items()}
    lines = [line for line in found if found[line]]
    lines.sort(key=lambda line: -len(_WORD.findall(unread[line][:_LONGEST_LINE])))
    by_time: dict[str, PossibleStart] = {}
    for line in lines[:_MOST_LINES]:
        for start in found[line]:
            by_time.setdefault(start.time, start)
    return list(by_time.values())


def _in_line(line: int, text: str, clock: _Clock) -> list[PossibleStart]:
    numbers = list(_NUMBER.finditer(text))
    if not numbers or _COMMENT.match(text):
        return []
    words = _WORD.findall(text)
    is_of_words = len(words) > len(numbers) or len(words) == len(numbers) == 1
    if not (is_of_words or clock.is_easy) or TOTAL_LABEL.fullmatch(" ".join(words)):
        return []
    return [
        PossibleStart(decimal_text(exact(value)), line, _around(number))
        for number in numbers
        for value in _readings(number)
        if clock.could_start_at(value)
    ]


def _readings(number: re.Match[str]) -> list[Decimal]:
    """What a number may mean: `1,200` is 1200 or 1.2."""
    sign, text = "-" if number["minus"] else "", number["digits"]
    is_grouped = re.fullmatch(r"[1-9]\d{0,2}(?:[.,]\d{3})+", text)
    readings = [re.sub("[.,]", "", text)] if is_grouped else []
    readings.append(text.replace(",", "."))
    return [Decimal(sign + each) for each in readings if each.count(".") < 2]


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
