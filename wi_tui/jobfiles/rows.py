"""Which rows of a table are jobs, and which are comments, notes, units or another table."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from wi_tui.core.times import Time
from wi_tui.jobfiles.cells import Cell, Row, Table, cell_at, filled, is_comment, quoted
from wi_tui.jobfiles.columns import is_header
from wi_tui.jobfiles.dates import is_date
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.headings import unit_in
from wi_tui.jobfiles.numbers import is_number
from wi_tui.jobfiles.options import Naming, Places
from wi_tui.jobfiles.start import start_value
from wi_tui.text import clip, plural

SUMMARY = re.compile(
    r"((grand|sub) ?)?(totals?|totale|sum|summe|somme|suma|gesamt|average|avg|mean|makespan|σ)\b"
    r"( time)?[ :]*",
    re.IGNORECASE,
)
_UNKNOWN = re.compile(r"n/?a|nan|null|none|tb[acd]|\?+|#\S+[!?A]", re.IGNORECASE)

Read = Callable[[Cell, str], Time]


class Entry(NamedTuple):
    """A row that is a job, unless it turns out to be the others' total."""

    row: Row
    id: Cell
    t: Cell
    d: Cell
    summary: bool  # it has a label such as "Total"
    after_gap: bool


def units_row(table: Table, places: Places) -> Row:
    """The row under the header, if it gives units in place of numbers."""
    row = table.body[0] if table.header and table.body and not table.tidy else []
    texts = [cell_at(row, places[role]).text for role in "td"] if row else []
    if any(texts) and not re.search(r"\d", "".join(texts)):
        unnamed = "id" in places and cell_at(row, places["id"]).text in ("", "-")
        if unnamed or all((t.isalpha() and unit_in(t)) or t[:1] in "([" for t in texts):
            return row
    return []


def entries(table: Table, places: Places, naming: Naming, notices: list[str]) -> Iterator[Entry]:
    after_gap = started = False
    for row in table.body[bool(units_row(table, places)) :]:
        if not row:
            after_gap = started
            continue
        job, t, d = (cell_at(row, places.get(role)) for role in ("id", "t", "d"))
        if table.tidy:
            yield Entry(row, job, t, d, False, False)
            continue
        line = f"line {row[0].line}"
        numbers = is_number(t.text) + (is_number(d.text) or is_date(d.text))
        wordy = not (numbers or any(is_number(c.text) or _UNKNOWN.fullmatch(c.text) for c in row))
        # With both numbers it may be a job called "Total recall", so the label must be exact.
        labelled = SUMMARY.fullmatch if numbers == 2 else SUMMARY.match
        summary = any(labelled(cell.text) for cell in (filled(row)[0], job))
        if is_comment(row) and not (numbers and re.match(r"#+[^\s#]", filled(row)[0].text)):
            if start_value(row, table.separator):
                notices.append(f"{line}: a start time must be above the jobs; this is ignored")
            elif numbers == 2:
                notices.append(f"{line}: a job that is commented out is skipped")
        elif (
            wordy and started and (is_header(row, naming) or _opens_a_table(row, table, after_gap))
        ):
            notices.append(f"{line}: a second table begins here; only the first is read")
            return
        elif summary and numbers < 2 and started:
            notices.append(_skipped_total(row))
        elif not (t.text or d.text) or (wordy and (after_gap or _is_stray(row, table))):
            notices.append(f"{line}: skipped, as it holds no job: {clip(quoted(row), 40)}")
        else:
            _check_width(row, table)
            yield Entry(row, job, t, d, summary, after_gap)
            after_gap, started = False, True


def _skipped_total(row: Row) -> str:
    return f"line {row[0].line}: the total row is skipped"


def _opens_a_table(row: Row, table: Table, after_gap: bool) -> bool:
    texts = [cell.text for cell in filled(row)]
    headings = after_gap and len(set(texts)) == len(texts) > 1
    return headings and not _is_stray(row, table)


def _model(table: Table) -> Row:
    return table.header or table.body[0]


def _is_stray(row: Row, table: Table) -> bool:
    """Whether a row of words is a remark: at the end of each line, or cut up by the separator."""
    if table.sideways and row is table.body[-1] and not re.search(r"\d", quoted(row[1:])):
        return True
    return len(row) == 1 or (table.separator == " " and len(row) != len(_model(table)))


def _check_width(row: Row, table: Table) -> None:
    """A value too many or too few would shift the others into the wrong columns."""
    if table.sideways:  # its cells were made up to one length when it was turned
        return
    model = _model(table)
    named = max(k for k, cell in enumerate(model) if cell.text) + 1
    if table.separator == " " and len(row) != len(model):
        hint = "between spaces no value may be missing, and a name with spaces needs quotes"
    elif table.separator and len(row) > len(model) and filled(row[named:]):
        hint = "a value with the separator in it needs quotes"
    else:
        return
    raise Fault(
        f"{plural(len(row), 'value')}, where line {model[0].line} has {len(model)}; {hint}",
        row[0].line,
    )


def without_totals(rows: list[Entry], read: Read, notices: list[str]) -> list[Entry]:
    """A row is a total if its label, or lack of one, suggests so and its place or sum agrees."""
    jobs: list[Entry] = []
    for row in rows:
        last = row is rows[-1]
        unnamed = (
            last and len(jobs) > 1 and not row.id.text and bool(jobs[-1].id.text or not row.d.text)
        )
        if jobs and (row.summary or unnamed):
            if (row.summary and row.after_gap) or _adds_up(row, jobs, read):
                notices.append(_skipped_total(row.row))
                continue
            if row.summary and last:
                notices.append(f"line {row.t.line}: read as a job, since its t is not the total")
        jobs.append(row)
    return jobs


def _adds_up(row: Entry, jobs: list[Entry], read: Read) -> bool:
    try:
        total, value = sum(read(job.t, "") for job in jobs), read(row.t, "")
    except Fault:  # reported in its turn, with the job's name
        return False
    if re.match("av|mean", row.id.text, re.IGNORECASE):  # perhaps rounded to a whole number
        return -len(jobs) <= 2 * (value * len(jobs) - total) <= len(jobs)
    return value == total
