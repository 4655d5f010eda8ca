"""A choice of a file's lines, as `--lines` gives it: `5:10`, `2:`, `1,4:9`."""

import re
import sys
from collections.abc import Iterable
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.jobfiles.faults import Notice
from wi_tui.text import clip

END = sys.maxsize
"""A line past the end of any file."""


class Lines(NamedTuple):
    """Ranges of line numbers, counted from 1. They are in order, and do not touch."""

    ranges: tuple[range, ...]

    @classmethod
    def of(cls, ranges: Iterable[range]) -> "Lines":
        """The lines in any of these ranges."""
        merged: list[range] = []
        for each in sorted(filter(None, ranges), key=lambda each: each.start):
            if merged and each.start <= merged[-1].stop:
                merged[-1] = range(merged[-1].start, max(merged[-1].stop, each.stop))
            else:
                merged.append(each)
        return cls(tuple(merged))

    @classmethod
    def parse(cls, text: str) -> "Lines":
        """Read the option's value. Both ends of a range count, and either may be left out."""
        ranges = []
        for part in text.replace(" ", "").split(","):
            match = re.fullmatch("([0-9]{0,9})(:([0-9]{0,9}))?", part)
            if not part or not match:
                raise InputError(f"--lines {clip(text, 40)}: give lines as in 5:10, 2: or 1,4:9")
            first = int(match[1] or 1)
            last = int(match[3] or END - 1) if match[2] else first
            if not 1 <= first <= last:
                raise InputError(f"--lines {part}: lines count from 1, and a range runs upward")
            ranges.append(range(first, last + 1))
        return cls.of(ranges)

    def __str__(self) -> str:
        return ",".join(map(_as_text, self.ranges))

    def has(self, line: int) -> bool:
        """Whether this line is chosen."""
        return any(line in each for each in self.ranges)

    def within(self, span: range) -> "Lines":
        """Those of the lines that lie in a span."""
        return Lines.of(
            range(max(r.start, span.start), min(r.stop, span.stop)) for r in self.ranges
        )

    def without(self, span: range) -> "Lines":
        """Those of the lines that lie outside a span."""
        before, after = self.within(range(1, span.start)), self.within(range(span.stop, END))
        return Lines.of([*before.ranges, *after.ranges])


ALL_LINES = Lines((range(1, END),))


def doubt_line(line: int, cause: str) -> Notice:
    """A notice about one line, to which `advice` adds the `--lines` that leaves it out."""
    return Notice(cause, line, doubtful=range(line, line + 1))


def doubt_rest(line: int, cause: str) -> Notice:
    """A notice about all the lines from this one on, which may be a second table."""
    return Notice(cause, line, doubtful=range(line, END))


def _as_text(span: range) -> str:
    if span.stop == END:
        return f"{span.start}:"
    return str(span.start) if len(span) == 1 else f"{span.start}:{span[-1]}"
