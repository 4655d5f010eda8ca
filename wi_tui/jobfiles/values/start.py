"""When the work starts: the line that says so, and the questions where none does."""

import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import accumulate
from typing import NamedTuple

from wi_tui.core.jobs import Job
from wi_tui.core.times import Time, decimal_text, exact
from wi_tui.jobfiles.cells.dates import is_compact_date
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.cells.words import speaks_of_start
from wi_tui.jobfiles.faults import Choice, Fault, Question
from wi_tui.jobfiles.grid import Cell, Row, filled
from wi_tui.text import clip

ASKS = "When does the work start?"
AT_ANOTHER_TIME = Choice(
    {"start": "T"}, "at another time, on the clock of the due dates", is_typed=True
)
ON_A_DATE = Choice(
    {"start": "DATE", "day": "UNITS"},
    "on a date, such as 2031-03-06; a day holds UNITS of t",
    is_typed=True,
)
_AT_ZERO = Choice({"start": "0"}, "at 0")

_START_LINE = re.compile(
    r"(?P<comment>#*)\s*start(?:[ _]?time)?(?P<colon>[\s,;]*[:=])?[\s,;]*(?P<value>.*?)[\s,;]*",
    re.IGNORECASE,
)
# Digits that follow a Latin letter are part of a name, such as J1 or t0. A dash that follows a word
# or a number is no minus sign.
_NUMBER = re.compile(
    r"(?:(?<![\w)\]-])[-−])?(?<![A-Za-z_\d])(?<!\d[.,])[0-9]{1,15}(?:[.,][0-9]{1,9})?(?!\d)"
)
_END_OF_SENTENCE = re.compile(r"[.!?。]\s")
_DAY_AND_MONTH = re.compile(r"(0?[1-9]|[12][0-9]|3[01])\.(0[1-9]|1[012])\.?")
_LONGEST_LINE = 2_000
_MOST_OFFERED = 6
_FAR_OFF = 200  # a single job is doubted only if it is due after 200 times its length


class _Mention(NamedTuple):
    """A number outside the table."""

    time: Time
    line: int
    quote: str
    has_start_word: bool


def start_line(text: str) -> str | None:
    """The time in a line such as `# start: 10`. None for any other line."""
    match = _START_LINE.fullmatch(_unquoted(text[:_LONGEST_LINE].strip()))
    if match is None:
        return None
    # `# start: x` is surely a start time, so a bad value is refused later.
    is_sure = match["comment"] and match["colon"]
    return _unquoted(match["value"]) if is_sure or is_number(match["value"]) else None


def _unquoted(text: str) -> str:
    return re.sub('^"(.*)"$', r"\1", text)


def find_start(above: Sequence[Row], separator: str) -> Cell | None:
    """The start time that these rows give, if any. Two different ones are a Fault."""
    found = None
    for cells in filter(None, map(filled, above)):
        # The separator may have cut a decimal comma. But `start,8,6` is a job of that name.
        text = ("," if separator == "," else " ").join(cell.text for cell in cells)
        value = start_line(text) if len(cells) < 3 or re.search("[:=]", text) else None
        if value is None:
            continue
        if found and found.text != value:
            raise Fault(f"a second start time; line {found.line} gave one", cells[0].line)
        found = Cell(value, cells[0].line, typed=cells[-1].typed)
    return found


def ask_if_mentioned(
    unread: Mapping[int, str], jobs: Sequence[Job], any_number: bool = False
) -> None:
    """Raise a Question if a number in these lines may be the start time.

    Such a number has a word such as "today" beside it. With `any_number`, it needs no word.
    """
    latest = max((job.d for job in jobs), default=0)
    are_whole = all(job.t.denominator == job.d.denominator == 1 for job in jobs)

    def is_possible(mention: _Mention) -> bool:
        return mention.time < latest and (mention.time.denominator == 1 or not are_whole)

    mentions = [each for line in unread for each in _mentions(line, unread) if each.time]
    worded = [each for each in mentions if each.has_start_word]
    candidates = list(filter(is_possible, worded)) or worded
    if any_number and not worded:
        candidates = list(filter(is_possible, mentions))
    by_time: dict[Time, _Mention] = {}
    for each in candidates:
        by_time.setdefault(each.time, each)
    if not (offered := list(by_time.values())[:_MOST_OFFERED]):
        return

    choices = []
    for each in offered:
        time = decimal_text(each.time)
        choices.append(Choice({"start": time}, f"at {time}, as on line {each.line}"))
    choices.insert(len(choices) if worded else 0, _AT_ZERO)  # the likeliest comes first
    cause = f"'{offered[0].quote}' may say when the work starts"
    lines = list(dict.fromkeys(each.line for each in offered))
    raise Question(cause, lines, ASKS, [*choices, AT_ANOTHER_TIME])


def _mentions(line: int, unread: Mapping[int, str]) -> Iterator[_Mention]:
    text = " ".join(unread[line][:_LONGEST_LINE].split())
    above = _END_OF_SENTENCE.split(unread.get(line - 1, "")[-_LONGEST_LINE:] + " ")[-1]
    for k, sentence in enumerate(_END_OF_SENTENCE.split(text)):
        if k == 0 and _NUMBER.match(sentence) and not _NUMBER.search(above):
            sentence = f"{above.strip()} {sentence}".strip()  # it may go on from the line above
        numbers = _NUMBER.findall(sentence)
        has_start_word = bool(numbers) and speaks_of_start(sentence)
        for number in numbers:
            for time in _readings(number.replace("−", "-")):
                yield _Mention(time, line, clip(sentence.strip(" ,;|"), 60), has_start_word)


def _readings(number: str) -> list[Time]:
    """What a number may mean: `1,200` is 1200 or 1.2."""
    texts = [number.replace(",", ".")]
    if re.fullmatch(r"-?[1-9]\d{0,2}[.,]\d{3}", number):
        texts.insert(0, re.sub("[.,]", "", number))
    return [exact(Decimal(text)) for text in texts]


def edd_has_no_late_job(jobs: Sequence[Job]) -> bool:
    """Whether every job can be on time from time 0. An exercise seldom means that."""
    edd = sorted((job.d, job.t) for job in jobs)
    return all(end <= d for end, (d, _) in zip(accumulate(t for _, t in edd), edd, strict=True))


def ask_if_like_dates(jobs: Sequence[Job], due: Sequence[Cell]) -> None:
    """Raise a Question if the due dates look like calendar dates or times of day."""
    texts, lines = [cell.text for cell in due], sorted({cell.line for cell in due[:3]})
    as_they_are = _AT_ZERO._replace(meaning="at 0, and the due dates are plain numbers")
    if all(map(is_compact_date, texts)):
        raise Question(
            "the due dates look like calendar dates", lines, ASKS, [ON_A_DATE, as_they_are]
        )
    is_no_chance = len(texts) > 2 or any(text.startswith("0") for text in texts)
    if all(map(_DAY_AND_MONTH.fullmatch, texts)) and is_no_chance:
        cause = "the due dates may be days and months; if they are, add their year in the file"
        raise Question(cause, lines, ASKS, [as_they_are, AT_ANOTHER_TIME])
    if all(0 < job.d < 1 <= job.t for job in jobs):
        cause = "every due date is below 1, so they may be clock times, kept as parts of a day"
        raise Question(cause, lines, ASKS, [as_they_are, AT_ANOTHER_TIME])


def ask_if_never_late(jobs: Sequence[Job], lines: Sequence[int]) -> None:
    """Raise a Question if no order could miss a due date."""
    work = sum(job.t for job in jobs) * (1 if len(jobs) > 1 else _FAR_OFF)
    if 0 < work <= min(job.d for job in jobs):
        cause = "from time 0 no job can be late in any order, so the work may start later"
        raise Question(cause, lines, ASKS, [_AT_ZERO, AT_ANOTHER_TIME])
