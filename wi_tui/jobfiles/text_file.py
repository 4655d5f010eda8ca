"""A file's bytes as text."""

import re
from typing import NamedTuple

from wi_tui.decoding import encoding_of
from wi_tui.jobfiles.faults import Unusable
from wi_tui.jobfiles.grid import check_extent
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.source import Page
from wi_tui.text import clip, plural

_MOST_LINES_A_ROW = 10  # JSON and LEKIN take several lines for a job


class TextFile(NamedTuple):
    """A text in which each line that `--lines` leaves out is empty, so that none changes number."""

    text: str
    page: Page  # with all the lines

    @classmethod
    def of(cls, data: bytes, options: ReadOptions) -> "TextFile":
        """Decode the bytes. Raises a Fault if they are no text."""
        text = re.sub(r"\r+\n|\r", "\n", _decode(data, options.encoding))
        lines = text.split("\n")
        check_extent((len(lines) - lines.count("")) // _MOST_LINES_A_ROW)
        page = Page("", {k: line for k, line in enumerate(lines, 1) if line and line.strip()})
        if not page.lines:
            raise Unusable("the file is empty")
        if options.lines is not None:
            kept = [""] * len(lines)
            for span in options.kept_lines.ranges:
                kept[span.start - 1 : span.stop - 1] = lines[span.start - 1 : span.stop - 1]
            text = "\n".join(kept)
            if not text.strip():
                size = plural(max(page.lines), "line")
                raise Unusable(f"--lines {options.lines} keeps nothing; the file has {size}")
        return cls(text, page)


def _decode(data: bytes, encoding: str | None) -> str:
    if data.startswith(b"%PDF"):
        raise Unusable("this is a PDF; copy its table, and paste that into wi-tui new")
    if data.startswith(b"{\\rtf"):
        raise Unusable(
            "this is rich text; save it as plain text, or paste its table into wi-tui new"
        )
    encoding = encoding or encoding_of(data)
    if encoding is None:
        raise Unusable("this is a binary file, not text; save the jobs as .csv or .xlsx")
    try:
        text = data.decode(encoding)
    except LookupError:
        raise Unusable(f"--encoding: '{clip(encoding, 30)}' is not a known encoding") from None
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise Unusable(
            f"the text is not valid {encoding}; --encoding names another", line
        ) from None
    # A DOS end-of-file mark, and byte-order marks left inside by joining files.
    return text.rstrip("\x1a").replace("\ufeff", "")
