"""The units of t and d. They must be the same: wi-tui converts none, as a day may have 8 hours."""

import re

from wi_tui.jobfiles.cells.headings import read_heading, split_unit, unit_in
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.cells.words import has_word_of
from wi_tui.jobfiles.faults import Choice, Fault, Question
from wi_tui.jobfiles.grid import Cell, Table, cell_at
from wi_tui.jobfiles.options import ReadOptions, RoleColumns
from wi_tui.jobfiles.values.columns import as_option
from wi_tui.jobfiles.values.rows import JobRow, units_row


class UnitClash(Fault):
    """The cells themselves are in different units, so only retyping them helps."""


def with_unit_columns(rows: list[JobRow], table: Table, columns: RoleColumns) -> list[JobRow]:
    """The rows with each unit from a column of units written into its cell, as in `8 days`."""
    for k, heading in enumerate(table.header):
        if k in columns.values():
            continue
        # The units are those of the column on their left, unless that has one. Else they are t's.
        on_left = next((role for role in "td" if columns[role] == k - 1), "")
        if has_word_of("unit heading", heading.text):
            role = on_left if on_left and not read_heading(table.header[k - 1].text).unit else "t"
        elif on_left and not heading.text and not _has_capitals(rows, k):
            role = on_left
        else:
            continue
        rows = [_with_unit(row, role, cell_at(row.cells, k).text) for row in rows]
    return rows


def _has_capitals(rows: list[JobRow], column: int) -> bool:
    """Under no heading, `d` is days, but `D` may be a job's name."""
    return any(cell_at(row.cells, column).text.isupper() for row in rows)


def _with_unit(row: JobRow, role: str, unit: str) -> JobRow:
    cell = row.t if role == "t" else row.d
    if not split_unit(text := f"{cell.text} {unit}"):
        return row
    cell = Cell(text, cell.line)
    return row._replace(t=cell) if role == "t" else row._replace(d=cell)


def without_units(
    rows: list[JobRow], table: Table, columns: RoleColumns, options: ReadOptions
) -> list[JobRow]:
    """The rows with `8 days` turned into 8. Raises a Fault if the units differ."""
    times, t_in_cells = _bare([row.t for row in rows])
    dates, d_in_cells = _bare([row.d for row in rows])
    t_unit = t_in_cells or _in_heading("t", table, columns)
    d_unit = d_in_cells or _in_heading("d", table, columns)
    if t_unit and d_unit and t_unit != d_unit and not options.starts_on_date:
        cause = f"t and d are in different units: {t_unit} and {d_unit}"
        if t_in_cells or d_in_cells:
            raise UnitClash(f"{cause}; convert one", rows[0].line)
        if re.search(r"[(\[]\W*d\W*[)\]]", table.header[columns["d"]].text):
            cause = f"the processing times are in {t_unit}, and (d) may be a symbol or mean days"
        if not options.spec.option:
            choice = Choice(as_option(table, columns), "yes; if not, convert one in the file")
            lines = sorted({table.header[columns[role]].line for role in "td"})
            raise Question(cause, lines, "Are they in one unit after all?", [choice])
    if not (t_in_cells or d_in_cells):
        return rows
    return [row._replace(t=t, d=d) for row, t, d in zip(rows, times, dates, strict=True)]


def _bare(cells: list[Cell]) -> tuple[list[Cell], str]:
    """The cells without their unit, and that unit. If only some have one, they stay as they are."""
    if any(is_number(cell.text) for cell in cells):
        return cells, ""
    bare, line_of_unit = [], {}
    for cell in cells:
        number, unit = split_unit(cell.text) or (cell.text, "")
        bare.append(cell._replace(text=number))
        if unit:
            line_of_unit[unit] = cell.line
    if len(line_of_unit) > 1:
        cause = f"the times are in different units, {' and '.join(line_of_unit)}"
        raise UnitClash(cause, max(line_of_unit.values()))
    return bare, "".join(line_of_unit)


def _in_heading(role: str, table: Table, columns: RoleColumns) -> str:
    heading, below = (
        cell_at(row, columns[role]).text for row in (table.header, units_row(table, columns))
    )
    return read_heading(heading).unit or unit_in(below)
