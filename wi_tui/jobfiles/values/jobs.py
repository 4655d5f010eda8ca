"""From a table and its columns' roles to an instance."""

from contextlib import suppress
from functools import partial

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import MAX_JOBS, Instance, Job, check_size
from wi_tui.core.times import Time, decimal_text
from wi_tui.jobfiles.cells.dates import is_date
from wi_tui.jobfiles.cells.numbers import ReadNumber, choose_mark, is_number, read_number
from wi_tui.jobfiles.cells.start import find_start
from wi_tui.jobfiles.faults import DoubtfulLine, Fault, Notice, TooLarge, Unusable
from wi_tui.jobfiles.grid import Cell, Table, cell_at
from wi_tui.jobfiles.options import ReadOptions, RoleColumns
from wi_tui.jobfiles.values.calendar import due_dates
from wi_tui.jobfiles.values.doubts import TableAsRead, doubts
from wi_tui.jobfiles.values.names import distinct_names
from wi_tui.jobfiles.values.rows import JobCells, check_width, job_rows
from wi_tui.jobfiles.values.total_rows import without_total_rows
from wi_tui.jobfiles.values.units import check_units, without_units
from wi_tui.text import clip, plural


def read_values(
    table: Table, columns: RoleColumns, options: ReadOptions, notices: list[Notice]
) -> TableAsRead:
    """Read the table's jobs, its start time and its weights."""
    table = without_units(table, columns)
    check_units(table, columns, options, notices)
    rows = list(job_rows(table, columns, options.spec, notices))
    for job in rows:
        check_width(job.row, table)
    if len(rows) != MAX_JOBS + 1:  # one row too many may yet turn out to be a total
        _check_size(len(rows), table)
    start = find_start(table.above, table.separator, notices)
    read = _number_reader(rows, start, table, options, notices)
    if not table.jobs_only:
        rows = without_total_rows(rows, read, notices)
    _check_size(len(rows), table)

    names = distinct_names([row.id for row in rows], table.above, notices)
    jobs = _jobs(rows, names, read, options, notices)
    _check_stated_count(table, len(jobs))
    weights = {}
    if "w" in columns:
        weights = _weights([cell_at(job.row, columns["w"]) for job in rows], names, read, notices)
    instance = Instance(jobs, read(start, "the start time") if start else 0, weights=weights)

    result = TableAsRead(table, columns, rows, instance)
    notices += doubts(result, options)
    return result


def read_cells(
    table: Table, columns: RoleColumns, options: ReadOptions
) -> tuple[str, list[tuple[str, ...]]]:
    """The start time and the jobs as text, good or bad, with each good number written plainly."""
    notices: list[Notice] = []
    with suppress(Fault):
        table = without_units(table, columns)
    rows = list(job_rows(table, columns, options.spec, notices))
    start = find_start(table.above, table.separator, notices)
    read = _number_reader(rows, start, table, options, notices)
    rows = rows if table.jobs_only else without_total_rows(rows, read, notices)
    _check_size(len(rows), table)

    def plainly(cell: Cell) -> str:
        try:
            return decimal_text(read(cell, ""))
        # `1,234` may mean two things, so it is shown as the bad cell `1,234?`.
        except Fault:
            return f"{cell.text}?" if is_number(cell.text) else cell.text

    def values(job: JobCells) -> list[str]:
        texts = [plainly(cell_at(job.row, columns[role])) for role in "tdw" if role in columns]
        try:
            check_width(job.row, table)
        except Fault:  # the row has a value too many or too few, so show them all in one bad cell
            texts[0] = " | ".join(cell.text for cell in job.row if cell is not job.id) + "?"
        return texts

    names = distinct_names([job.id for job in rows], table.above, notices)
    names = names if "id" in columns else [""] * len(rows)
    cells = [(name, *values(job)) for name, job in zip(names, rows, strict=True)]
    return plainly(start) if start else "0", cells


def _number_reader(
    rows: list[JobCells],
    start: Cell | None,
    table: Table,
    options: ReadOptions,
    notices: list[Notice],
) -> ReadNumber:
    """A reader for this table's numbers, which all have one decimal mark."""
    needed = {
        "processing times": [row.t for row in rows],
        "due dates": [row.d for row in rows],
        "start time": [start] if start else [],
    }
    _check_calculated(needed)
    if options.decimal:
        return partial(read_number, mark=options.decimal, forced=True)
    cells = [cell for each in needed.values() for cell in each]
    return partial(read_number, mark=choose_mark(cells, table.separator, notices))


def _check_size(count: int, table: Table) -> None:
    if count == 0 and table.header:
        raise Fault("there are no jobs under this header", table.header[0].line)
    try:
        check_size(count)
    except InputError as error:
        raise (TooLarge if count else Fault)(str(error)) from None


def _check_stated_count(table: Table, count: int) -> None:
    stated = table.stated_count
    if stated and stated.text.lstrip("0") != str(count):
        cause = f"the count is {clip(stated.text, 20)}, but the file has {plural(count, 'job')}"
        raise Fault(cause, stated.line)


def _check_calculated(needed: dict[str, list[Cell]]) -> None:
    """Refuse formulas whose stored values are all 0.

    A library that writes workbooks but cannot calculate, such as XlsxWriter, stores 0 for each.
    """
    formulas = [(what, cell) for what, cells in needed.items() for cell in cells if cell.unsure]
    if formulas and all(cell.text == "0" for _, cell in formulas):
        what = " and the ".join(dict(formulas))
        raise Unusable(
            f"the {what} are formulas that were never calculated; "
            "open the workbook in a spreadsheet, recalculate it and save it",
            formulas[0][1].line,
        )


def _jobs(
    rows: list[JobCells],
    names: list[str],
    read: ReadNumber,
    options: ReadOptions,
    notices: list[Notice],
) -> list[Job]:
    by_calendar = options.starts_on_date
    times, dates = [], []
    for row, name in zip(rows, names, strict=True):
        job = f"job {clip(name, 30)}"
        times.append(_processing_time(row, job, read))
        if not by_calendar:
            dates.append(_due_date(row.d, job, read, options))
    if by_calendar:
        dates = due_dates([row.d for row in rows], options, notices)
    elif options.day is not None:
        raise Fault("--day is for calendar dates, and these due dates are plain numbers")
    return list(map(Job, names, times, dates))


def _processing_time(row: JobCells, job: str, read: ReadNumber) -> Time:
    """The job's t, if it has both values. A line with neither number may be a remark instead."""
    may_be_remark = row.values_given == 0 and row.t.line == row.d.line
    kind = DoubtfulLine if may_be_remark else Fault
    for cell, what in ((row.t, "processing time"), (row.d, "due date")):
        if not cell.text:
            raise kind(f"{job} has no {what}", cell.line)
    try:
        time = read(row.t, f"the processing time of {job}")
    except Fault as fault:
        raise kind(str(fault), fault.line, fault.offers) from None
    if time < 0:
        raise Fault(f"{job} has a negative processing time, {clip(row.t.text, 30)}", row.t.line)
    return time


def _due_date(cell: Cell, job: str, read: ReadNumber, options: ReadOptions) -> Time:
    if is_date(cell.text):
        start = "give --start DATE" if options.start is None else "the start must be a date too"
        day = " and --day UNITS, the units of t that a day holds" if options.day is None else ""
        shown = clip(cell.text.removesuffix(" 00:00:00"), 30)
        raise Unusable(
            f"the due date of {job} is a calendar date, {shown}; {start}{day}", cell.line
        )
    return read(cell, f"the due date of {job}")


def _weights(
    cells: list[Cell], names: list[str], read: ReadNumber, notices: list[Notice]
) -> dict[str, Time]:
    """Each job's weight. W-I needs none, so if one is bad all are dropped, and the file opens."""
    try:
        _check_calculated({"weights": cells})
        return {name: _weight(cell, name, read) for cell, name in zip(cells, names, strict=True)}
    except Fault as fault:
        if any(cell.text for cell in cells):
            notices.append(Notice(f"no weights are kept, as {fault}", fault.line))
        return {}


def _weight(cell: Cell, name: str, read: ReadNumber) -> Time:
    what = f"the weight of job {clip(name, 30)}"
    if not cell.text:
        raise Fault(f"{what} is missing", cell.line)
    weight = read(cell, what)
    if weight < 0:
        raise Fault(f"{what} is negative", cell.line)
    return weight
