"""Table → jobs."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import MAX_JOBS, Instance, Job, check_size
from wi_tui.core.times import Time
from wi_tui.jobfiles.cells import Cell, cell_at, is_comment
from wi_tui.jobfiles.columns import MEANINGS, as_option
from wi_tui.jobfiles.headings import read_heading, unit_in
from wi_tui.jobfiles.numbers import DecimalMark, choose_mark, read_number
from wi_tui.jobfiles.rows import Entry, entries, skipped_total, units_row
from wi_tui.jobfiles.source import Fault
from wi_tui.jobfiles.start import find_start
from wi_tui.jobfiles.table import Table
from wi_tui.text import clip, plural

# Columns that would change the problem: what to call them, and the value that changes nothing.
_IGNORED = {
    "weight": ("weights", "1"),
    "release": ("release dates", "0"),
    "setup": ("setup times", "0"),
    "predecessor": ("precedences", "-"),
    "machine": ("machines", "1"),
}
_MAX_NOTICES = 20

_Read = Callable[[Cell, str], Time]


def to_instance(table: Table, decimal: DecimalMark | None, notices: list[str]) -> Instance:
    _check_units(table, notices)
    rows = list(entries(table, notices))
    _check_size(len(rows) - (len(rows) == MAX_JOBS + 1), table)  # the last may be a total
    start = find_start(table.above, table.separator, notices)
    cells = [cell for row in rows for cell in (row.t, row.d)] + ([start] if start else [])
    mark = decimal or choose_mark(cells, table.separator, notices)

    def read(cell: Cell, what: str) -> Time:
        return read_number(cell, what, mark, forced=bool(decimal))

    rows = _without_totals(rows, read, notices)
    _check_size(len(rows), table)
    jobs = [_job(row, name, read) for row, name in zip(rows, _names(rows, notices), strict=True)]
    if table.stated_count and int(table.stated_count.text) != len(jobs):
        cause = (
            f"the count is {table.stated_count.text}, but the file has {plural(len(jobs), 'job')}"
        )
        raise Fault(cause, table.stated_count.line)
    _notice_ignored(table, rows, notices)
    if len(notices) > _MAX_NOTICES:
        notices[_MAX_NOTICES // 2 : -_MAX_NOTICES // 2] = [f"({len(notices) - _MAX_NOTICES} more)"]
    return Instance(jobs, read(start, "the start time") if start else 0)


def _check_size(count: int, table: Table) -> None:
    if not count and table.header:
        raise Fault("there are no jobs under this header", table.header[0].line)
    try:
        check_size(count)
    except InputError as error:
        raise Fault(str(error)) from None


def _job(row: Entry, name: str, read: _Read) -> Job:
    job = f"job {clip(name, 30)}"
    for cell, meaning in zip((row.t, row.d), MEANINGS.values(), strict=True):
        if not cell.text:
            raise Fault(f"{job} has no {meaning}", cell.line)
    t = read(row.t, f"the processing time of {job}")
    if t < 0:
        raise Fault(f"{job} has a negative processing time, {clip(row.t.text, 30)}", row.t.line)
    return Job(name, t, read(row.d, f"the due date of {job}"))


def _without_totals(rows: list[Entry], read: _Read, notices: list[str]) -> list[Entry]:
    """A row is a total if its label, or lack of one, suggests so and its place or sum agrees."""
    jobs: list[Entry] = []
    for row in rows:
        last = row is rows[-1]
        unnamed = (
            last and len(jobs) > 1 and not row.id.text and bool(jobs[-1].id.text or not row.d.text)
        )
        if jobs and (row.summary or unnamed):
            if (row.summary and row.after_gap) or _adds_up(row, jobs, read):
                notices.append(skipped_total(row.row))
                continue
            if row.summary and last:
                notices.append(f"line {row.t.line}: read as a job, since its t is not the total")
        jobs.append(row)
    return jobs


def _adds_up(row: Entry, jobs: list[Entry], read: _Read) -> bool:
    try:
        total, value = sum(read(job.t, "") for job in jobs), read(row.t, "")
    except Fault:  # reported in its turn, with the job's name
        return False
    if re.match("av|mean", row.id.text, re.IGNORECASE):  # perhaps rounded to a whole number
        return -len(jobs) <= 2 * (value * len(jobs) - total) <= len(jobs)
    return value == total


def _names(rows: list[Entry], notices: list[str]) -> list[str]:
    """A distinct name for each job: its own, or else its number."""
    given = [unicodedata.normalize("NFC", row.id.text) for row in rows]
    taken, unclaimed = set(given), set(given) - {""}
    copies: Counter[str] = Counter()
    names = []
    for number, (row, own) in enumerate(zip(rows, given, strict=True), 1):
        name = stem = own or str(number)
        while own not in unclaimed and name in taken:
            copies[stem] += 1
            name = f"{stem}_{copies[stem] + 1}"
        unclaimed.discard(own)
        taken.add(name)
        names.append(name)
        if name != own and any(given):
            change = f"a second {clip(own, 24)} is renamed" if own else "a job with no id is named"
            notices.append(f"line {row.id.line}: {change} {clip(name, 24)}")
    return names


def _check_units(table: Table, notices: list[str]) -> None:
    if not table.header:
        return
    below = units_row(table)
    t, d = (
        read_heading(cell_at(table.header, k).text).unit
        or (unit_in(cell_at(below, k).text) if below else "")
        for k in (table.places["t"], table.places["d"])
    )
    if below:
        notices.append(f"line {below[0].line}: the row of units is skipped")
    if t and d and t != d:
        cause = f"processing times are in {t} but due dates in {d}"
        if not (table.columns.places or table.columns.headings):
            option = as_option(table.places, len(table.header))
            hint = f"convert one, or give {option} to take the numbers as they are"
            raise Fault(f"{cause}; {hint}", table.header[0].line)
        notices.append(f"{cause}, and neither is converted")


def _notice_ignored(table: Table, rows: list[Entry], notices: list[str]) -> None:
    for k, cell in enumerate(table.header):
        role = read_heading(cell.text).role
        if role in _IGNORED and k not in table.places.values():
            things, neutral = _IGNORED[role]
            values = (cell_at(row.row, k).text for row in rows)
            if not all(re.fullmatch(rf"({neutral}([.,]0*)?)?", value) for value in values):
                notices.append(f"the {things} in column '{clip(cell.text, 24)}' are ignored")
    marked = [row for row in rows if is_comment(row.row)]
    if 0 < len(marked) < len(rows):
        notices.append(f"line {marked[0].t.line}: read as a job; a comment needs a space after #")
    if all(re.fullmatch(r"20\d\d(0\d|1[012])[0-3]\d", row.d.text) for row in rows):
        notices.append("the due dates look like calendar dates, but are read as plain numbers")
