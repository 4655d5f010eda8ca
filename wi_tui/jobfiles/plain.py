"""The plain form, which is the one that wi-tui writes: a `job,t,d` header and a row a job.

An unfinished table has the same form, with whatever was typed in its cells.
"""

import csv
import re
from io import StringIO
from pathlib import Path

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.jobfiles.cells.ids import ESCAPED, escape
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.grid import Table, is_comment
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.tables.splitting import split_text
from wi_tui.jobfiles.text_file import TextFile
from wi_tui.jobfiles.text_table import TextTable

_UNFINISHED = "# unfinished: wi-tui new opens this table"
_HEADER = re.compile(r"(?m)^ *job *, *t *, *d *(?:, *w *)?,*[ \t]*$")
_FIRST_LINE = re.compile(r'(?m)^[ \t]*(?!"#)[^#\s,].*')  # that is no comment
_START = re.compile(r"# ?start:")
_SEPARATOR = re.compile('[,;"]')
_COMMENT = re.compile(r'\s*"?#+(\s|$)')


def job_file(instance: Instance, comment: str = "") -> str:
    """The text of a plain job file, which reads back as the same instance."""
    return _write(TextTable.of(instance), [f"# {comment}"] if comment else [])


def unfinished_file(table: TextTable) -> str:
    """The text of a table that has bad or empty cells, which the editor opens again."""
    return _write(table, [_UNFINISHED])


def check_extension(path: Path) -> None:
    """Refuse a name that promises another format, which other programs would then fail to open."""
    if path.suffix.lower() in (".xlsx", ".xls", ".ods", ".json"):
        raise InputError("the jobs are saved as plain text, so the name should end in .csv")


def _write(table: TextTable, comments: list[str]) -> str:
    rows = [(escape(name), *map(_as_value, values)) for name, *values in table.rows]
    start = _as_start(table.start)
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


def _as_start(text: str) -> str:
    """A start time as it is written. A comment has no quotes to protect a separator."""
    written = _as_value(text)
    if is_number(text) or not _SEPARATOR.search(written):
        return written
    escaped = written if written.startswith("'") else "'" + written.replace("\\", "\\\\")
    return _SEPARATOR.sub(lambda match: f"\\x{ord(match[0]):02x}", escaped)


def is_plain(text: str) -> bool:
    """Whether the first line that is no comment is the plain header, and no other line is."""
    first = _FIRST_LINE.search(text)
    return bool(first and _HEADER.fullmatch(first[0]) and not _HEADER.search(text, first.end()))


def comments_in(text: str) -> list[str]:
    """The comments, but for those that wi-tui writes again when it saves the jobs."""
    comments = (line for line in text.splitlines() if _COMMENT.match(line))
    return [
        line for line in comments if line not in (ESCAPED, _UNFINISHED) and not _START.match(line)
    ]


def plain_table(file: TextFile, options: ReadOptions) -> Table | None:
    """The table of a plain file. None for any other, or if `--rows` asks for another layout."""
    if options.rows or not is_plain(file.text):
        return None
    rows = split_text(file, ",")
    top = next(k for k, row in enumerate(rows) if row and row[0].text == "job")
    table = Table(rows[top], rows[top + 1 :], rows[:top], separator=",", is_plain=True)
    if any(row and row[0].text == _UNFINISHED for row in table.above):
        # The editor saved it, so a row with no times is a job that is still to be typed.
        jobs = [row for row in table.body if row and not is_comment(row)]
        return table._replace(body=jobs, jobs_only=True)
    return table
