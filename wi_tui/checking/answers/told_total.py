"""The total that `--total` points at, and other ways to read a total that seems wrong."""

import re
from collections.abc import Iterator

from wi_tui.checking.answers.lines import text_lines
from wi_tui.checking.answers.places import pattern_of
from wi_tui.checking.answers.printed_totals import NUMBER, PrintedTotal

_REST_OF_A_SUM = re.compile(r"(?:\s*\+\s*[-\d.]+)+\s*=\s*(?=-?\d)")
# Thousands, as in 1.608; minutes or seconds, as in 0 h 1 min; and hours of a day.
_BASES = (1_000, 60, 24)
_MOST_GROUPS, _LONGEST_GROUP = 40, 18


def total_after(text: str, output: str, skipped: int = 0) -> PrintedTotal | None:
    """The number after the text of `--total`, on the last line that holds it or else next below.

    So many numbers are `skipped` first. Of a sum such as `3 + 4 = 7`, it is the result.
    """
    lines = text_lines(output)
    pattern = pattern_of(text, "\n".join(lines))
    k = next((k for k in reversed(range(len(lines))) if pattern.search(lines[k])), None)
    if k is None:
        return None
    line, found = lines[k], pattern.search(lines[k])
    assert found
    if len(NUMBER.findall(line, found.end())) <= skipped:
        below = next((each for each in lines[k + 1 :] if re.search(r"\w", each)), "")
        line = f"{line} {below}"
    numbers = list(NUMBER.finditer(line, found.end()))
    if len(numbers) <= skipped:
        return None
    number = numbers[skipped]
    if rest := _REST_OF_A_SUM.match(line, number.end()):
        number = next(each for each in numbers if each.start() >= rest.end())
    return PrintedTotal((), number[0], quote=line, span=(found.end(), number.end()))


def numbers_to_skip(text: str, output: str, jobs: int) -> int:
    """1 if the text is followed by the count of jobs, as in `for 12 jobs: 272`. Else 0.

    This is learnt on a probe, whose total is far above its count of jobs.
    """
    first = total_after(text, output)
    return int(first is not None and first.value == jobs and bool(total_after(text, output, 1)))


def other_readings(total: PrintedTotal, any_number: bool) -> Iterator[int]:
    """What else the total's line may mean: its number with those beside it, as in `1.608`.

    With `any_number`, each other number of the line is a reading too.
    """
    start, end = (0, len(total.quote)) if any_number else total.span
    matches = list(re.finditer(rf"\d{{1,{_LONGEST_GROUP}}}", total.quote))[:_MOST_GROUPS]
    groups = [match for match in matches if match.start() >= start]
    for first in range(len(groups)):
        if groups[first].start() >= end:
            return
        for base in _BASES:
            value = 0
            for count, group in enumerate(groups[first:], 1):
                value = value * base + int(group[0])
                if any_number or count > 1:
                    yield value
