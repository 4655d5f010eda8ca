"""Which rows of a table are jobs, and which are comments, notes, units or another table."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from wi_tui.jobfiles.cells import Cell, Row, cell_at, filled, is_comment, quoted
from wi_tui.jobfiles.columns import is_header
from wi_tui.jobfiles.headings import unit_in
from wi_tui.jobfiles.numbers import is_number
from wi_tui.jobfiles.source import Fault
from wi_tui.jobfiles.start import start_value
from wi_tui.jobfiles.table import Table
from wi_tui.text import clip, plural

_SUMMARY = re.compile(
    r"((grand|sub) ?)?(totals?|totale|sum|summe|somme|suma|gesamt|average|avg|mean|makespan|σ)\b"
    r"( time)?[ :]*",
    re.IGNORECASE,
)
_UNKNOWN = re.compile(r"n/?a|nan|null|none|tb[acd]|\?+|#\S+[!?A]", re.IGNORECASE)


class Entry(NamedTuple):
    """A row that is a job, unless it turns out to be the others' total."""

    row: Row
    id: Cell
    t: Cell
    d: Cell
    summary: bool  # it has a label such as "Total"
    after_gap: bool


def units_row(table: Table) -> Row:
    """The row under the header, if it gives units in place of numbers."""
    row = table.body[0] if table.header and table.body else []
    texts = [cell_at(row, table.places[role]).text for role in "td"] if row else []
    if any(texts) and not re.search(r"\d", "".join(texts)):
        unnamed = "id" in table.places and cell_at(row, table.places["id"]).text in ("", "-")
        if unnamed or all((t.isalpha() and unit_in(t)) or t[:1] in "([" for t in texts):
            return row
    return []


def entries(table: Table, notices: list[str]) -> Iterator[Entry]:
    after_gap = started = False
    for row in table.body[bool(units_row(table)) :]:
        if not row:
            after_gap = started
            continue
        job, t, d = (cell_at(row, table.places.get(role)) for role in ("id", "t", "d"))
        line = f"line {row[0].line}"
        numbers = is_number(t.text) + is_number(d.text)
        wordy = not any(is_number(cell.text) or _UNKNOWN.fullmatch(cell.text) for cell in row)
        # With both numbers it may be a job called "Total recall", so the label must be exact.
        labelled = _SUMMARY.fullmatch if numbers == 2 else _SUMMARY.match
        summary = any(labelled(cell.text) for cell in (filled(row)[0], job))
        if is_comment(row) and not (numbers and re.match(r"#+[^\s#]", filled(row)[0].text)):
            if start_value(row, table.separator):
                notices.append(f"{line}: a start time must be above the jobs; this is ignored")
            elif numbers == 2:
                notices.append(f"{line}: a job that is commented out is skipped")
        elif wordy and started and _opens_a_table(row, table, after_gap):
            notices.append(f"{line}: a second table begins here; only the first is read")
            return
        elif summary and numbers < 2 and started:
            notices.append(skipped_total(row))
        elif not (t.text or d.text) or (wordy and (after_gap or _is_stray(row, table))):
            notices.append(f"{line}: skipped, as it holds no job: {clip(quoted(row), 40)}")
        else:
            _check_width(row, table)
            yield Entry(row, job, t, d, summary, after_gap)
            after_gap, started = False, True


def skipped_total(row: Row) -> str:
    return f"line {row[0].line}: the total row is skipped"


def _opens_a_table(row: Row, table: Table, after_gap: bool) -> bool:
    texts = [cell.text for cell in filled(row)]
    headings = after_gap and len(set(texts)) == len(texts) > 1
    return is_header(row, table.columns) or (headings and not _is_stray(row, table))


def _model(table: Table) -> Row:
    return table.header or table.body[0]


def _is_stray(row: Row, table: Table) -> bool:
    """Whether a row of words is a remark that the separator happened to cut up."""
    return len(row) == 1 or (table.separator == " " and len(row) != len(_model(table)))


def _check_width(row: Row, table: Table) -> None:
    """A value too many or too few would shift the others into the wrong columns."""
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
