"""Where a program prints its sequence, told in a way that holds for any case."""

import re
from itertools import takewhile
from typing import NamedTuple

from wi_tui.checking.answers.layouts import Layout, NumberList, lists_by_layout
from wi_tui.checking.answers.lines import (
    OutputLine,
    Words,
    text_lines,
    title_above,
    with_numbers,
    words_of,
)
from wi_tui.checking.answers.rules import BRUTE_FORCE, rule_of_heading, split_at_rules, split_output
from wi_tui.core.errors import InputError
from wi_tui.text import clip


class Region(NamedTuple):
    """All the lines of an output, and which of them may hold the answer."""

    lines: list[OutputLine]
    start: int
    stop: int | None = None

    def lists(self, layout: Layout, header: Words) -> list[NumberList]:
        """Its lists of numbers that have this layout: those under this header, if any are."""
        lists = lists_by_layout(self.lines[self.start : self.stop])[layout]
        return [each for each in lists if header and self.header_of(each) == header] or lists

    def header_of(self, numbers: NumberList) -> Words:
        """The words above a list."""
        return words_of(title_above(numbers[0].line, self.lines))


class UnderHeading(NamedTuple):
    """The region below one heading and above the next. By default, the whole output."""

    heading: Words | None = None
    later_headings: frozenset[Words] = frozenset()

    def region(self, output: str) -> Region:
        """That region. If the heading is missing, it begins at the top."""
        lines = split_output(output)
        headings = {k: words_of(line.text) for k, line in enumerate(lines) if rule_of_heading(line)}
        start = max((k for k in headings if headings[k] == self.heading), default=0)
        ends = (k for k in headings if k > start and headings[k] in self.later_headings)
        return Region(lines, start, next(ends, None))


class FromText(NamedTuple):
    """The region from the last line that holds the text of `--answer`."""

    text: str
    skips_numbers_before: bool = False  # on that line, as in `theirs: 1 2, mine: 2 1`

    def region(self, output: str) -> Region:
        """That region. Raises InputError if the text is not there."""
        lines = text_lines(output)
        pattern = pattern_of(self.text, "\n".join(lines))
        start = max((k for k, line in enumerate(lines) if pattern.search(line)), default=None)
        if start is None:
            raise InputError(f"it never prints '{clip(self.text, 40)}', the text of --answer")
        *_, match = pattern.finditer(lines[start])
        before, rest = lines[start][: match.start()], lines[start][match.start() :]
        if self.skips_numbers_before and re.search(r"\d", before):
            lines[start : start + 1] = before, rest
            start += 1
        parts = [split_at_rules(line) for line in lines]
        all_lines = with_numbers([part for line in parts for part in line])
        return Region(all_lines, sum(map(len, parts[:start])))


def pattern_of(text: str, output: str) -> re.Pattern[str]:
    """The text of `--answer` or `--total`, in any case and with any spacing.

    Spaces may also come or go beside a sign, as in `Total :`, if nothing else matches.
    """
    as_spaced = re.compile(r"\s+".join(map(re.escape, text.split())), re.IGNORECASE)
    if as_spaced.search(output):
        return as_spaced
    return re.compile(r"\s*".join(map(re.escape, re.findall(r"\w+|\S", text))), re.IGNORECASE)


class IdPattern(NamedTuple):
    """Which numbers of a list are the ids."""

    numbers_before: int
    stride: int  # from one id to the next
    numbers_after: int
    joining_words: frozenset[str] | None  # such as "J" or "then"; None if any may stand between

    def ids_in(self, numbers: NumberList) -> NumberList:
        """The ids. They end at a word that begins something else, such as "tardiness"."""
        numbers = numbers[self.numbers_before :]
        if (words := self.joining_words) is not None:
            joined = takewhile(lambda each: words.issuperset(words_of(each.before)), numbers[1:])
            numbers = [*numbers[:1], *joined]
        return numbers[: len(numbers) - self.numbers_after : self.stride]


class SequencePlace(NamedTuple):
    """One of the lists of a layout, in one region of the output."""

    where: UnderHeading | FromText
    layout: Layout
    header: Words  # of a table
    occurrence: int  # from 0 for the first, or from -1 for the last

    def numbers_in(self, region: Region) -> NumberList:
        """The list at this place. Raises InputError if there is none."""
        lists = region.lists(self.layout, self.header)
        if self.occurrence < 0:
            lists = without_brute_force(lists, region.lines)
        if not -len(lists) <= self.occurrence < len(lists) or not lists[self.occurrence]:
            raise InputError("there is no sequence where the other cases have it")
        return lists[self.occurrence]


def without_brute_force(lists: list[NumberList], lines: list[OutputLine]) -> list[NumberList]:
    """The lists, without the last if its heading says that brute force found it.

    Programs run brute force only on small cases, so it must not count when we count from the end.
    """
    if len(lists) < 2:
        return lists
    between = lines[lists[-2][-1].line + 1 : lists[-1][0].line]
    titles = [line for line in between if words_of(line.text)]
    return lists[:-1] if titles and rule_of_heading(titles[-1]) == BRUTE_FORCE else lists
