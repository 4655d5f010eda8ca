"""When the jobs arrive. W-I has every job at hand from the start."""

import re
from collections.abc import Sequence

from wi_tui.core.jobs import Job
from wi_tui.core.times import Time, decimal_text
from wi_tui.jobfiles.cells.headings import split_unit
from wi_tui.jobfiles.faults import Choice, Fault, Question
from wi_tui.jobfiles.grid import Cell, Table, cell_at
from wi_tui.jobfiles.options import RoleColumns
from wi_tui.jobfiles.values.calendar import Calendar
from wi_tui.jobfiles.values.columns import as_option, heading_of
from wi_tui.jobfiles.values.jobs import Values
from wi_tui.jobfiles.values.rows import JobRow
from wi_tui.text import clip

_ASKS = "W-I needs every job at the start. What is to be done?"


def in_order_of_arrival(
    jobs: Sequence[Job],
    rows: Sequence[JobRow],
    table: Table,
    columns: RoleColumns,
    values: Values,
    calendar: Calendar | None,
    start: Time,
) -> list[Job]:
    """The jobs as they arrived. Raises a Question if one arrives after the start."""
    cells = [cell_at(row.cells, columns["r"]) for row in rows]
    heading = heading_of(table, columns["r"])
    heading_line = [cell_at(table.header, columns["r"]).line] if table.header else []
    others = {role: column for role, column in columns.items() if role != "r"}
    leave_out = Choice(as_option(table, others), f"leave out {heading}, as if all jobs were there")

    def is_dated(cell: Cell) -> bool:
        return values.number_or_none(cell) is None

    def arrival(cell: Cell) -> Time:
        if not re.search(r"\d", cell.text):
            return start
        try:
            if calendar and is_dated(cell):
                return calendar.arrival(cell)
            number, _unit = split_unit(cell.text) or (cell.text, "")
            return values.number(cell._replace(text=number), "")
        except Fault:
            cause = f"by {heading}, a job arrives at '{clip(cell.text, 30)}', which is no number"
            raise Question(cause, [cell.line, *heading_line], _ASKS, [leave_out]) from None

    times = list(map(arrival, cells))
    if (last := max(times)) > start:
        cell, choices = cells[times.index(last)], [leave_out]
        if not calendar or is_dated(cell):
            when = calendar.date_in(cell).isoformat() if calendar else decimal_text(last)
            meaning = f"start at {when}, when the last job has arrived"
            choices.insert(0, Choice({"start": when}, meaning))
        cause = f"by {heading}, a job arrives at {clip(cell.text, 30)}, which is after the start"
        raise Question(cause, [cell.line, *heading_line], _ASKS, choices)
    return [jobs[k] for k in sorted(range(len(jobs)), key=times.__getitem__)]
