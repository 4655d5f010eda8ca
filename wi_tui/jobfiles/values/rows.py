"""Which rows of a table are meant as jobs, and which are comments, units or remarks."""

import re
from collections.abc import Callable
from typing import NamedTuple

from wi_tui.core.times import Time
from wi_tui.jobfiles.cells.dates import count_values
from wi_tui.jobfiles.cells.headings import is_amount, role_of, unit_in
from wi_tui.jobfiles.cells.numbers import is_error_value
from wi_tui.jobfiles.cells.words import is_a_total
from wi_tui.jobfiles.grid import Cell, Row, Table, cell_at, filled, first_text, is_comment
from wi_tui.jobfiles.options import RoleColumns
from wi_tui.text import plural

ValueOf = Callable[[Cell], Time | None]
"""A cell's number, or None if it holds none."""

_PLACEHOLDER = re.compile(r"n/?a|nan|null|none|tb[acd]|\?+|-+", re.IGNORECASE)
_LABEL = re.compile(r"[^\W\d][^:=]*[:=]")
_ANSWER = re.compile(r"(answer|sequence|solution)\s*[:=]", re.IGNORECASE)


class JobRow(NamedTuple):
    """A row that is meant as a job, though it may have a bad cell, or turn out to be a sum."""

    cells: Row
    name: Cell
    t: Cell
    d: Cell
    after_gap: bool  # whether an empty row stands between it and the row before

    @property
    def line(self) -> int:
        """The line of its processing time."""
        return self.t.line

    @property
    def label(self) -> str:
        """Its name, or else its first cell, where a word such as "Total" would stand."""
        return self.name.text or first_text(self.cells)

    @property
    def values_given(self) -> int:
        """How many of t and d it has, good or bad."""
        return sum(map(_stands_for_a_number, (self.t.text, self.d.text)))


def job_rows(table: Table, columns: RoleColumns) -> list[JobRow]:
    """The rows but for comments, a row of units, and remarks below the last job."""
    name, t, d = columns.get("id"), columns["t"], columns["d"]
    rows: list[JobRow] = []
    units, after_gap = units_row(table, columns), False
    for cells in table.body:
        if not cells:
            after_gap = bool(rows)
            continue
        row = JobRow(cells, cell_at(cells, name), cell_at(cells, t), cell_at(cells, d), after_gap)
        is_a_note = name is not None and _is_only_a_note(row)
        if table.jobs_only or not (cells is units or is_a_note or _is_comment(row)):
            rows.append(row)
            after_gap = False
    return rows if table.jobs_only else _without_remarks(rows, table)


def units_row(table: Table, columns: RoleColumns) -> Row:
    """The row that gives units in place of numbers, if there is one. Else an empty row."""
    if not (table.header and table.body) or table.jobs_only:
        return []
    for row in (table.body[0], table.body[-1]) if table.sideways else table.body[:1]:
        texts = [cell_at(row, columns[role]).text for role in "td"]
        if not any(texts) or re.search(r"\d", "".join(texts)) or any(map(is_error_value, texts)):
            continue
        has_no_name = "id" in columns and cell_at(row, columns["id"]).text in ("", "-")
        if has_no_name or all(map(_may_be_a_unit, texts)):
            return row
    return []


def has_label(row: JobRow) -> bool:
    """Whether it begins as `Note:` or `n =` does."""
    return bool(_LABEL.match(" ".join(cell.text for cell in filled(row.cells)[:2])))


def wrong_width(row: JobRow, table: Table, model: Row) -> str:
    """The fault of a value too many or too few, which would shift the others. Else ""."""
    cells = row.cells
    if len(cells) == len(model) or table.sideways or not table.separator:
        return ""
    if table.separator == " ":
        hint = "between spaces no value may be missing, and a name with spaces needs quotes"
    elif filled(cells[len(model) :]):
        hint = "a value with the separator in it needs quotes"
    else:
        return ""
    return f"{plural(len(cells), 'value')}, where line {model[0].line} has {len(model)}; {hint}"


def _stands_for_a_number(text: str) -> bool:
    is_error = is_error_value(text) and ": " not in text  # `Err:502`, but not the remark `Lab: 512`
    return is_amount(text) or is_error or bool(_PLACEHOLDER.fullmatch(text))


def _may_be_a_unit(text: str) -> bool:
    return not text or text.startswith(("(", "[")) or (text.isalpha() and bool(unit_in(text)))


def _is_comment(row: JobRow) -> bool:
    """`#note` is one too, but `#1,8,6` is a job, and `#REF!` an error."""
    text = first_text(row.cells)
    if not text.startswith("#"):
        return False
    return is_comment(row.cells) or not (row.values_given or _is_surely_an_error(text))


def _is_only_a_note(row: JobRow) -> bool:
    """Whether its name, t and d are all empty, as in the second line of a tall row."""
    if row.name.text or row.t.text or row.d.text:
        return False
    return not any(_is_surely_an_error(cell.text) for cell in row.cells)


def _is_surely_an_error(text: str) -> bool:
    return is_error_value(text) and text.isupper()


def _without_remarks(rows: list[JobRow], table: Table) -> list[JobRow]:
    """Only what stands below the last job can be a remark. Among the jobs, it is a fault."""
    end = len(rows)
    while end and not _is_whole(rows[end - 1], table):
        end -= 1
    jobs, below = rows[:end], rows[end:]
    is_double_spaced = len(jobs) > 1 and all(row.after_gap for row in jobs[1:])
    is_set_apart = False
    for row in below:
        is_set_apart |= row.after_gap and not is_double_spaced
        if not (end and _is_a_remark(row, table, is_set_apart, rows[end - 1])):
            jobs.append(row)
    return jobs


def _is_whole(row: JobRow, table: Table) -> bool:
    """Whether it has both numbers, and is no answer to the exercise, as `Answer: 3 1 2` is."""
    if not (is_amount(row.t.text) and is_amount(row.d.text)):
        return False
    if table.is_plain and len(row.cells) == len(table.header):
        return True
    is_misshapen = bool(wrong_width(row, table, table.header or table.body[0]))
    return not (_ANSWER.match(first_text(row.cells)) or (has_label(row) and is_misshapen))


def _is_a_remark(row: JobRow, table: Table, is_set_apart: bool, last_job: JobRow) -> bool:
    if has_label(row) and not has_label(last_job):
        return True
    if table.sideways:  # a last column of notes
        return not row.values_given and (not row.name.text or role_of(row.name.text) == "other")
    words = " ".join(cell.text for cell in row.cells).split()
    if table.separator == " " and is_set_apart and count_values(row.cells) < 2 < len(words):
        return True  # in `Optimal tardiness 42`, the number is under t or d only by chance
    if row.values_given or any(_is_surely_an_error(cell.text) for cell in row.cells):
        return False
    is_a_sentence = len(filled(row.cells)) == 1 and len(words) > len(last_job.label.split()) + 1
    is_a_note = not row.name.text and not (row.t.text or row.d.text)
    return is_set_apart or is_a_sentence or is_a_note or bool(words and is_a_total(words[0]))
