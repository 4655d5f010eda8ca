"""Which rows of a table are jobs, and which are comments, remarks, totals or another table."""

import re
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from wi_tui.jobfiles.cells.dates import is_value
from wi_tui.jobfiles.cells.headings import read_heading
from wi_tui.jobfiles.cells.numbers import is_error_value, is_number
from wi_tui.jobfiles.cells.start import start_value
from wi_tui.jobfiles.faults import DoubtfulLine, Notice
from wi_tui.jobfiles.grid import (
    Cell,
    Row,
    Table,
    cell_at,
    filled,
    first_text,
    has_label,
    is_comment,
    quoted,
)
from wi_tui.jobfiles.lines import doubt_rest
from wi_tui.jobfiles.options import ColumnSpec, RoleColumns
from wi_tui.jobfiles.tables.header import is_header
from wi_tui.jobfiles.values.units import units_row
from wi_tui.text import clip, plural

TOTAL_LABEL = re.compile(
    r"((grand|sub) ?)?(totals?|totale|sum|summe|somme|suma|gesamt|average|avg|mean|makespan|σ)\b"
    r"( time)?[ :]*",
    re.IGNORECASE,
)
_PLACEHOLDER = re.compile(r"n/?a|nan|null|none|tb[acd]|\?+", re.IGNORECASE)
_NAME_WITH_HASH = re.compile(r"#+[^\s#]")  # such as #1, where a comment would have a space


class JobCells(NamedTuple):
    """A row, with its cells for a job's id, t and d."""

    row: Row
    id: Cell
    t: Cell
    d: Cell
    after_gap: bool  # whether an empty row stands between it and the job before
    values_given: int  # how many of t and d are numbers or, for d, a date
    has_total_label: bool  # whether its name or its first cell is a word such as "Total"

    @property
    def line(self) -> int:
        """The line of the file at which the row begins."""
        return self.row[0].line


def _job_cells(row: Row, columns: RoleColumns, after_gap: bool) -> JobCells:
    job = cell_at(row, columns.get("id"))
    t, d = cell_at(row, columns["t"]), cell_at(row, columns["d"])
    values_given = is_number(t.text) + is_value(d.text)
    # With both numbers it may be a job called "Total recall", so the label must be exact.
    matches = TOTAL_LABEL.fullmatch if values_given == 2 else TOTAL_LABEL.match
    has_total_label = bool(matches(first_text(row)) or matches(job.text))
    return JobCells(row, job, t, d, after_gap, values_given, has_total_label)


class _RowKind(Enum):
    JOB = auto()
    COMMENT = auto()
    SECOND_HEADER = auto()
    TOTAL = auto()
    REMARK = auto()


def job_rows(
    table: Table, columns: RoleColumns, spec: ColumnSpec, notices: list[Notice]
) -> Iterator[JobCells]:
    """The rows that look like jobs. `total_rows.py` then takes out those that sum up the others.

    Each row that is skipped here gets a notice, unless it is a comment.
    """
    body = table.body[1:] if units_row(table, columns) else table.body
    if _begins_with_column_numbers(table, body):
        notices.append(Notice("the row of column numbers is skipped", body[0][0].line))
        body = body[1:]
    last_job: Row = []
    after_gap = False
    for row in body:
        if not row:
            after_gap = bool(last_job)
            continue
        cells = _job_cells(row, columns, after_gap)
        if table.jobs_only:
            yield cells
            continue

        match _kind_of(cells, table, spec, last_job):
            case _RowKind.JOB:
                yield cells
                last_job, after_gap = row, False
            case _RowKind.COMMENT:
                notices += _notices_of_comment(cells, table)
            case _RowKind.TOTAL:
                notices.append(Notice("the total row is skipped", cells.line))
            case _RowKind.REMARK:
                skipped = "a column is skipped" if table.sideways else "skipped"
                text = f"{skipped}, as it holds no job: {clip(quoted(row), 40)}"
                notices.append(Notice(text, cells.line))
            case _RowKind.SECOND_HEADER:
                text = "a second table or a remark begins here, so the rest is not read"
                notices.append(doubt_rest(cells.line, text))
                return


def _begins_with_column_numbers(table: Table, body: list[Row]) -> bool:
    """Whether the row under the header only numbers the columns: `1 2 3`, or `(1) (2) (3)`.

    It could be job 1 with t = 2 and d = 3. It is not, if the other jobs have words for names, or if
    the next one is job 1 too.
    """
    rows = [row for row in body if row]
    if table.jobs_only or len(rows) < 2 or rows[0] is not body[0] or len(table.header) < 3:
        return False
    if [cell.text for cell in table.header][:3] == ["job", "t", "d"]:
        return False  # wi-tui may have written it, and then each row is a job
    first, *others = rows
    texts = [cell.text.strip("()") for cell in first]
    if texts != [str(k) for k in range(1, len(table.header) + 1)]:
        return False
    columns = ([cell_at(row, k).text for row in others] for k in range(len(first)))
    has_names_below = any(all(text and not is_value(text) for text in each) for each in columns)
    numbers_start_again = (
        read_heading(table.header[0].text).role == "id" and others[0][0].text == "1"
    )
    return has_names_below or numbers_start_again


def _kind_of(cells: JobCells, table: Table, spec: ColumnSpec, last_job: Row) -> _RowKind:
    row, values_given, after_job = cells.row, cells.values_given, bool(last_job)
    if is_comment(row) and not (values_given and _NAME_WITH_HASH.match(filled(row)[0].text)):
        return _RowKind.COMMENT

    only_words = not values_given and not any(map(_stands_for_a_number, row))
    if only_words and after_job and (is_header(row, spec) or _is_unknown_header(cells, table)):
        return _RowKind.SECOND_HEADER
    if after_job and values_given < 2 and cells.has_total_label:
        return _RowKind.TOTAL
    if not cells.t.text and not cells.d.text:
        return _RowKind.REMARK
    if only_words and (cells.after_gap or _is_shaped_like_a_remark(row, table)):
        return _RowKind.REMARK
    # Split at its spaces, `Answer: 3 1 2` has as many numbers as a job. No job has such a label.
    if after_job and table.separator == " " and has_label(row) and not has_label(last_job):
        is_last = row is next(filter(None, reversed(table.body)))
        return _RowKind.REMARK if cells.after_gap or is_last else _RowKind.JOB
    return _RowKind.JOB


def _stands_for_a_number(cell: Cell) -> bool:
    text = cell.text
    is_error = is_error_value(text) and ": " not in text  # `Err:502`, but not the remark `Lab: 512`
    return is_number(text) or is_error or bool(_PLACEHOLDER.fullmatch(text))


def _is_unknown_header(cells: JobCells, table: Table) -> bool:
    """Whether a row of words heads another table, though we know none of its headings."""
    texts = [cell.text for cell in filled(cells.row)]
    are_distinct = len(set(texts)) == len(texts)
    could_head = cells.after_gap and are_distinct and len(texts) > 1
    return could_head and not _is_shaped_like_a_remark(cells.row, table)


def _is_shaped_like_a_remark(row: Row, table: Table) -> bool:
    """Whether a row of words is a remark, going by its shape.

    It is if it has one cell, or if it was split at spaces and is not as wide as the table. In a
    table on its side, it is if it holds the word that ends each line, as `days` does in `8 9 6
    days`.
    """
    ends_each_line = table.sideways and row is table.body[-1]
    if ends_each_line and not re.search(r"\d", quoted(row[1:])):
        return True
    return len(row) == 1 or (table.separator == " " and len(row) != len(_model_row(table)))


def _notices_of_comment(cells: JobCells, table: Table) -> list[Notice]:
    if start_value(cells.row, table.separator):
        return [Notice("a start time must be above the jobs; this is ignored", cells.line)]
    if cells.values_given == 2:
        return [Notice("a job that is commented out is skipped", cells.line)]
    return []


def _model_row(table: Table) -> Row:
    """The row that shows how many cells each should have."""
    return table.header or table.body[0]


def check_width(row: Row, table: Table) -> None:
    """Refuse a value too many or too few, which would shift the others into the wrong columns."""
    if table.sideways or table.jobs_only:  # these rows were all padded to one length
        return
    model = _model_row(table)
    if len(row) == len(model):
        return
    named = max(k for k, cell in enumerate(model) if cell.text) + 1
    if table.separator == " ":
        hint = "between spaces no value may be missing, and a name with spaces needs quotes"
    elif table.separator and len(row) > len(model) and filled(row[named:]):
        hint = "a value with the separator in it needs quotes"
    else:
        return
    raise DoubtfulLine(
        f"{plural(len(row), 'value')}, where line {model[0].line} has {len(model)}; {hint}",
        row[0].line,
    )
