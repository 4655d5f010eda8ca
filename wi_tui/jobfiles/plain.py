"""The plain form, which is the one that wi-tui writes: a `job,t,d` header and a row a job.

An unfinished table has the same form, with whatever was typed in its cells.
"""

import csv
import re
from collections.abc import Iterable
from io import StringIO
from pathlib import Path
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import MAX_JOBS, Instance
from wi_tui.core.times import decimal_text
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.values.names import ESCAPED, escape, unescape
from wi_tui.jobfiles.values.total_rows import statistic_named

HEADINGS = ("job", "t", "d", "w")
UNFINISHED = "# unfinished: wi-tui new opens this table"

_HEADER = re.compile(r" *job *, *t *, *d *(?P<weights>, *w *)?,*")
_START = re.compile(r"# ?start:(.*)")
_COMMENT = re.compile(r'\s*"?#+(\s|$)')


class TextTable(NamedTuple):
    """Jobs as text, which need not be numbers. Each row has a cell for each heading."""

    start: str = "0"
    rows: tuple[tuple[str, ...], ...] = ()
    has_weights: bool = False

    @property
    def headings(self) -> tuple[str, ...]:
        """The headings of its three or four columns."""
        return HEADINGS if self.has_weights else HEADINGS[:3]

    @classmethod
    def of(cls, instance: Instance) -> "TextTable":
        """An instance's jobs, with every digit of their numbers."""
        rows = []
        for job in instance.jobs:
            weight = [instance.weights[job.id]] if instance.weights else []
            rows.append((job.id, *map(decimal_text, (job.t, job.d, *weight))))
        return cls(decimal_text(instance.start), tuple(rows), bool(instance.weights))


def job_file(instance: Instance, comment: str = "") -> str:
    """The text of a plain job file, which reads back as the same instance."""
    return _write(TextTable.of(instance), [f"# {comment}"] if comment else [])


def unfinished_file(table: TextTable) -> str:
    """The text of a table that has bad or empty cells, which `read_plain` reads back."""
    return _write(table, [UNFINISHED])


def check_extension(path: Path) -> None:
    """Refuse a name that promises another format, which other programs would then fail to open."""
    if path.suffix.lower() in (".xlsx", ".xls", ".ods", ".json"):
        raise InputError("the jobs are saved as plain text, so the name should end in .csv")


def _write(table: TextTable, comments: list[str]) -> str:
    rows = [(escape(name), *map(_as_value, values)) for name, *values in table.rows]
    # A last job called Max would be read back as a summary row.
    if rows and statistic_named(rows[-1][0]):
        rows[-1] = (f"'{rows[-1][0]}", *rows[-1][1:])
    start = _as_value(table.start)
    if start != "0":
        comments.append(f"# start: {start}")
    if any(cell.startswith("'") for row in [*rows, [start]] for cell in row):
        comments.append(ESCAPED)
    text = StringIO()
    text.writelines(f"{comment}\n" for comment in comments)
    csv.writer(text, lineterminator="\n").writerows([table.headings, *rows])
    return text.getvalue()


def _as_value(text: str) -> str:
    """A t, d or w as it is written. One such as `=1+1` is escaped, so no spreadsheet runs it."""
    return text if not text or is_number(text) else escape(text)


def is_plain(text: str) -> bool:
    """Whether the first line that is no comment is the plain header."""
    first = re.search(r"(?m)^[ \t]*[^#\s].*", text)
    return bool(first and _HEADER.fullmatch(first[0].rstrip()))


def comments_in(text: str) -> list[str]:
    """The comments, but for those that wi-tui writes again when it saves the jobs."""
    comments = (line for line in text.splitlines() if _COMMENT.match(line))
    return [
        line for line in comments if line not in (ESCAPED, UNFINISHED) and not _START.match(line)
    ]


def read_plain(text: str) -> TextTable | None:
    """A plain file's cells as they stand, good or bad. None if the file is not plain."""
    if not is_plain(text):
        return None
    lines = [line for line in text.split("\n") if line.strip(" \t\r,")]
    first = next(k for k, line in enumerate(lines) if _HEADER.fullmatch(line.rstrip()))
    above, body = lines[:first], [line for line in lines[first + 1 :] if not _COMMENT.match(line)]
    if len(body) > MAX_JOBS:
        return None

    def as_typed(cell: str) -> str:
        cell = cell.strip()
        return unescape(cell) if ESCAPED in above else cell

    starts = [match[1] for line in above if (match := _START.match(line))]
    table = TextTable(as_typed(starts[-1]) if starts else "0", has_weights="w" in lines[first])
    rows = (_fitted(map(as_typed, _cells(line)), len(table.headings)) for line in body)
    return table._replace(rows=tuple(rows))


def _cells(line: str) -> list[str]:
    try:
        return next(csv.reader([line], strict=True))
    except csv.Error:
        return line.split(",")


def _fitted(texts: Iterable[str], width: int) -> tuple[str, ...]:
    """The cells, padded or cut to this width.

    Surplus values join the last cell, as in `6 | 99`, so the editor marks it and loses nothing.
    """
    cells = [*texts, *[""] * width]
    extra = [text for text in cells[width:] if text]
    return (*cells[: width - 1], " | ".join([cells[width - 1], *extra]))
