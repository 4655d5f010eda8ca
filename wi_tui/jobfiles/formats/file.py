"""A file's bytes, and its text for the formats that ask for that."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from wi_tui.jobfiles.faults import Fault, Notice
from wi_tui.jobfiles.formats.decode import decode
from wi_tui.jobfiles.lines import ALL_LINES, Lines
from wi_tui.text import plural

_OPENING_CHARACTERS = 100_000  # how far the first line that is no comment is looked for


@dataclass
class File:
    """What each format is given to recognise and to read."""

    data: bytes
    encoding: str | None
    kept_lines: Lines = ALL_LINES
    notices: list[Notice] = field(default_factory=list)

    @cached_property
    def whole_text(self) -> str:
        """The text, with \\n for every kind of line end. Raises a Fault if the file is not text."""
        text = decode(self.data, self.encoding, self.notices)
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")

    @cached_property
    def text(self) -> str:
        """The text, in which each line that is not kept is empty, so that none changes number."""
        if self.kept_lines == ALL_LINES:
            return self.whole_text
        lines = self.whole_text.split("\n")
        kept = [""] * len(lines)
        for span in self.kept_lines.ranges:
            kept[span.start - 1 : span.stop - 1] = lines[span.start - 1 : span.stop - 1]
        if not any(map(str.strip, kept)):
            size = plural(len(self.whole_text.rstrip().split("\n")), "line")
            raise Fault(f"--lines {self.kept_lines} keeps nothing; the file has {size}")
        return "\n".join(kept)

    @cached_property
    def opening(self) -> str:
        """The first line that is neither empty nor a comment."""
        without_comments = re.sub(r"(?m)^[ \t]*#.*", "", self.text[:_OPENING_CHARACTERS])
        match = re.search(r"[^#\s].*", without_comments)
        return match[0] if match else ""
