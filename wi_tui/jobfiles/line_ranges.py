"""A choice of a file's lines, as `--lines` gives it: `5:10`, `2:`, `1,4:9`."""

import re
import sys
from collections.abc import Iterable
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.text import clip

_END = sys.maxsize  # a line past the end of any file


class LineRanges(NamedTuple):
    """Ranges of line numbers, counted from 1."""

    ranges: tuple[range, ...] = (range(1, _END),)

    @classmethod
    def parse(cls, text: str) -> "LineRanges":
        """Read the option's value. Both ends of a range count, and either may be left out."""
        ranges = []
        for part in text.replace(" ", "").split(","):
            match = re.fullmatch("([0-9]{0,9})(:([0-9]{0,9}))?", part)
            if not part or not match:
                raise InputError(f"--lines {clip(text, 40)}: give lines as in 5:10, 2: or 1,4:9")
            first = int(match[1] or 1)
            last = int(match[3] or _END - 1) if match[2] else first
            if not 1 <= first <= last:
                raise InputError(f"--lines {part}: lines count from 1, and a range runs upward")
            ranges.append(range(first, last + 1))
        return cls(tuple(ranges))

    def __str__(self) -> str:
        return ",".join(map(_as_text, self.ranges))

    def has(self, line: int) -> bool:
        """Whether this line is chosen."""
        return any(line in each for each in self.ranges)

    def without(self, lines: Iterable[int]) -> "LineRanges":
        """The choice without these lines."""
        left_out = sorted(set(lines))
        parts = []
        for span in self.ranges:
            start = span.start
            for line in filter(span.__contains__, left_out):
                parts.append(range(start, line))
                start = line + 1
            parts.append(range(start, span.stop))
        return LineRanges(tuple(filter(None, parts)))


def _as_text(span: range) -> str:
    if span.stop == _END:
        return f"{span.start}:"
    return str(span.start) if len(span) == 1 else f"{span.start}:{span[-1]}"
