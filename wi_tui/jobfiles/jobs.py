"""A table and its columns' roles → jobs."""

from functools import partial

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import MAX_JOBS, Instance, Job, check_size
from wi_tui.core.times import Time
from wi_tui.jobfiles.cells import Cell, Table, cell_at
from wi_tui.jobfiles.columns import MEANINGS
from wi_tui.jobfiles.dates import due_dates, is_date, starts_on_date
from wi_tui.jobfiles.doubts import check_units, notice_doubts
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.names import distinct_names
from wi_tui.jobfiles.numbers import choose_mark, read_number
from wi_tui.jobfiles.options import Places, ReadOptions
from wi_tui.jobfiles.rows import Entry, Read, entries, without_totals
from wi_tui.jobfiles.start import find_start
from wi_tui.text import clip, plural


def to_instance(table: Table, places: Places, options: ReadOptions, notices: list[str]) -> Instance:
    check_units(table, places, options, notices)
    rows = list(entries(table, places, options.naming, notices))
    _check_size(len(rows) - (len(rows) == MAX_JOBS + 1), table)  # the last may be a total
    start = find_start(table.above, table.separator, notices)
    needed = {
        "processing times": [row.t for row in rows],
        "due dates": [row.d for row in rows],
        "start time": [start] if start else [],
    }
    _check_calculated(needed)
    cells = [cell for each in needed.values() for cell in each]
    mark = options.decimal or choose_mark(cells, table.separator, notices)
    read = partial(read_number, mark=mark, forced=bool(options.decimal))
    rows = rows if table.tidy else without_totals(rows, read, notices)
    _check_size(len(rows), table)
    names = distinct_names([row.id for row in rows], table.above, notices)
    jobs = _jobs(rows, names, read, options, notices)
    if table.stated and table.stated.text.lstrip("0") != str(len(jobs)):
        stated = clip(table.stated.text, 20)
        cause = f"the count is {stated}, but the file has {plural(len(jobs), 'job')}"
        raise Fault(cause, table.stated.line)
    weights = {}
    if "w" in places:
        weights = _weights([cell_at(row.row, places["w"]) for row in rows], names, read, notices)
    notice_doubts(table, places, rows, options, weights, notices)
    return Instance(jobs, read(start, "the start time") if start else 0, weights=weights)


def _check_size(count: int, table: Table) -> None:
    if not count and table.header:
        raise Fault("there are no jobs under this header", table.header[0].line)
    try:
        check_size(count)
    except InputError as error:
        raise Fault(str(error)) from None


def _check_calculated(needed: dict[str, list[Cell]]) -> None:
    """A program that writes a workbook but cannot calculate stores 0 for every formula."""
    formulas = [(what, cell) for what, cells in needed.items() for cell in cells if cell.unsure]
    if formulas and all(cell.text == "0" for _, cell in formulas):
        what = " and the ".join(dict(formulas))
        raise Fault(
            f"the {what} are formulas that were never calculated; "
            "open the workbook in a spreadsheet, recalculate it and save it",
            formulas[0][1].line,
        )


def _jobs(
    rows: list[Entry], names: list[str], read: Read, options: ReadOptions, notices: list[str]
) -> list[Job]:
    calendar = starts_on_date(options)
    times, dates = [], []
    for row, name in zip(rows, names, strict=True):
        job = f"job {clip(name, 30)}"
        for cell, meaning in zip((row.t, row.d), MEANINGS.values(), strict=True):
            if not cell.text:
                raise Fault(f"{job} has no {meaning}", cell.line)
        times.append(read(row.t, f"the processing time of {job}"))
        if times[-1] < 0:
            shown = clip(row.t.text, 30)
            raise Fault(f"{job} has a negative processing time, {shown}", row.t.line)
        if not calendar:
            _check_no_date(row.d, job, options)
            dates.append(read(row.d, f"the due date of {job}"))
    if calendar:
        dates = due_dates([row.d for row in rows], options, notices)
    elif options.day is not None:
        raise Fault("--day is for calendar dates, and these due dates are plain numbers")
    return list(map(Job, names, times, dates))


def _check_no_date(cell: Cell, job: str, options: ReadOptions) -> None:
    if is_date(cell.text):
        start = "give --start DATE" if options.start is None else "the start must be a date too"
        day = " and --day UNITS, the units of t that a day holds" if options.day is None else ""
        shown = clip(cell.text.removesuffix(" 00:00:00"), 30)
        raise Fault(f"the due date of {job} is a calendar date, {shown}; {start}{day}", cell.line)


def _weights(
    cells: list[Cell], names: list[str], read: Read, notices: list[str]
) -> dict[str, Time]:
    """W-I needs none, so weights that will not do are dropped, and the file still opens."""
    weights = {}
    try:
        _check_calculated({"weights": cells})
        for cell, name in zip(cells, names, strict=True):
            what = f"the weight of job {clip(name, 30)}"
            weights[name] = read(cell, what) if cell.text else -1
            if weights[name] < 0:
                raise Fault(f"{what} is {'negative' if cell.text else 'missing'}", cell.line)
    except Fault as fault:
        if any(cell.text for cell in cells):
            notices.append(f"line {fault.line}: no weights are kept, as {fault}")
        return {}
    return weights
