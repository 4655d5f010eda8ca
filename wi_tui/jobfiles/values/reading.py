"""From one table to an instance, with each question in its turn."""

from collections.abc import Sequence
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import MAX_JOBS, Instance, Job, check_size
from wi_tui.core.times import Time
from wi_tui.jobfiles.cells.ids import distinct_names
from wi_tui.jobfiles.cells.numbers import read_option
from wi_tui.jobfiles.faults import Fault, Unusable
from wi_tui.jobfiles.grid import Cell, Table, cell_at
from wi_tui.jobfiles.options import ReadOptions, RoleColumns
from wi_tui.jobfiles.text_table import TextTable
from wi_tui.jobfiles.values import start as starts
from wi_tui.jobfiles.values import told
from wi_tui.jobfiles.values.arrivals import in_order_of_arrival
from wi_tui.jobfiles.values.calendar import calendar_for
from wi_tui.jobfiles.values.columns import assign_roles, has_quantities
from wi_tui.jobfiles.values.doubtful_rows import ask_about_rows
from wi_tui.jobfiles.values.jobs import Values, check_calculated
from wi_tui.jobfiles.values.rows import JobRow, job_rows
from wi_tui.jobfiles.values.summaries import without_summaries
from wi_tui.jobfiles.values.surroundings import Surroundings, beside_the_table, check_stated_count
from wi_tui.jobfiles.values.units import UnitClash, with_unit_columns, without_units


class Reading(NamedTuple):
    """What the reader made of a file."""

    instance: Instance
    told: str  # what was read, and any remarks on a second line; "" for a tidy plain file
    has_names: bool
    lines: frozenset[int]  # those of the header and the jobs
    unread_columns: str  # in words
    draft: TextTable | None = None  # a plain file's cells, if the editor would mark some


def read_table(table: Table, around: Surroundings, options: ReadOptions) -> Reading:
    """The jobs of a table. Raises a Fault, which may be a Question."""
    columns = assign_roles(table, options.spec)
    rows = with_unit_columns(job_rows(table, columns), table, columns)
    start_cell = starts.find_start(table.above, table.separator)
    check_calculated(rows, start_cell)
    values = Values(table, columns, rows, start_cell, options)

    summaries: list[JobRow] = []
    try:
        rows = without_units(rows, table, columns, options)
        if not table.jobs_only:
            rows, summaries = without_summaries(rows, values.number_or_none)
        _check_size(rows, table)
        if not (table.is_plain or table.jobs_only or options.lines is not None):
            ask_about_rows(rows, table, columns, around.hidden, values.number_or_none)
        calendar = calendar_for(rows, options)
        given_names = values.given_names(rows)
        jobs = values.jobs(rows, distinct_names(given_names), calendar)
        if options.lines is None:
            check_stated_count(table, len(jobs))
        start = _start(start_cell, values, options)
    except Fault as fault:
        if _is_mendable(fault, table, values, rows, options):
            fault.draft = values.draft(rows)
            fault.unread = around.unread(table, _lines_of(table, rows))
        raise

    weights = values.weights(rows, jobs)
    remarks = [
        told.of_instances(len(around.tables) if options.instance is None else 1),
        told.of_summaries(summaries, table),
        told.of_new_names(given_names, jobs),
        told.of_weights(weights),
    ]
    lines = _lines_of(table, rows)

    needs_start = start_cell is None and options.start is None
    unread = around.unread(table, lines | {row.line for row in summaries}) if needs_start else {}
    if needs_start:
        starts.ask_if_mentioned(unread | beside_the_table(table, columns, rows), jobs)
    if "r" in columns:
        jobs = in_order_of_arrival(jobs, rows, table, columns, values, calendar, start)
    if needs_start and not table.is_plain:
        _ask_if_start_is_suspect(table, columns, rows, jobs, unread, options)

    read = {role: column for role, column in columns.items() if role != "w" or weights}
    unread_columns = told.unread_columns(table, rows, read)
    line = ""
    if not table.is_plain or any(remarks) or unread_columns or options.lines or options.spec.option:
        summary = told.what_was_read(table, around.page.name, rows, read, unread_columns)
        line = f"{summary}\n{' '.join(filter(None, remarks))}".rstrip()
    # The editor must show a table as it was left, though the jobs can do without its weights.
    is_unfinished = table.is_plain and (table.jobs_only or read != columns)
    draft = values.draft(rows) if is_unfinished else None
    instance = Instance(jobs, start, weights=weights)
    return Reading(instance, line, "id" in columns, frozenset(lines), unread_columns, draft)


def _lines_of(table: Table, rows: Sequence[JobRow]) -> set[int]:
    return {cell.line for cells in (table.header, *(row.cells for row in rows)) for cell in cells}


def _check_size(rows: Sequence[JobRow], table: Table) -> None:
    if not rows:
        raise Fault("there are no jobs under this header", cell_at(table.header, 0).line)
    try:
        check_size(len(rows))
    except InputError as error:
        raise Unusable(str(error)) from None


def _start(cell: Cell | None, values: Values, options: ReadOptions) -> Time:
    if options.starts_on_date:
        return 0
    if options.day is not None:
        raise Unusable("--day is for calendar dates, and these due dates are plain numbers")
    if options.start is not None:
        return read_option(options.start, "--start")
    return values.number(cell, "the start time") if cell else 0


def _is_mendable(
    fault: Fault, table: Table, values: Values, rows: Sequence[JobRow], options: ReadOptions
) -> bool:
    """Whether the editor can help. A few bad cells are slips, but many mean the wrong columns."""
    if isinstance(fault, Unusable) or options.starts_on_date or len(rows) > MAX_JOBS:
        return False
    if table.is_plain or isinstance(fault, UnitClash):
        return True
    bad = sum(not values.is_good(row, rows) for row in rows)
    return 0 < bad <= max(len(rows) // 2, 1)


def _ask_if_start_is_suspect(
    table: Table,
    columns: RoleColumns,
    rows: Sequence[JobRow],
    jobs: Sequence[Job],
    unread: dict[int, str],
    options: ReadOptions,
) -> None:
    """Raise a Question if the due dates make little sense for a start at 0."""
    due = [row.d for row in rows]
    starts.ask_if_like_dates(jobs, due)
    if not starts.edd_has_no_late_job(jobs):
        return
    if not table.stated_count:  # around a benchmark's numbers stand its settings and its answer
        kept = {k: text for k, text in unread.items() if options.kept_lines.has(k)}
        starts.ask_if_mentioned(kept, jobs, any_number=True)
    if not has_quantities(table, columns):  # a time for one piece explains the slack
        starts.ask_if_never_late(jobs, sorted({cell.line for cell in due[:3]}))
