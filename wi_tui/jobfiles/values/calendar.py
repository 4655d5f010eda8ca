"""From calendar due dates to times, counted from `--start DATE` in units of `--day`."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import date

from wi_tui.core.errors import InputError
from wi_tui.core.times import Time
from wi_tui.jobfiles.cells.dates import DateOrder, WrittenDate, parse_date
from wi_tui.jobfiles.cells.numbers import read_option
from wi_tui.jobfiles.faults import Fault, Notice
from wi_tui.jobfiles.grid import Cell
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.text import clip

_CENTURY = 2000  # of a year that has only two digits


def due_dates(cells: Sequence[Cell], options: ReadOptions, notices: list[Notice]) -> list[Time]:
    """Each date as a time. A job is due at the end of its date, and the start date begins at 0."""
    units_a_day = _units_a_day(options)
    written = [_parse(cell) for cell in cells]
    order = options.dates or _order_shown_by(cells, written)
    start = Cell((options.start or "").strip(), 0)
    try:
        start_date = _as_date(start, order)
    except Fault as fault:
        raise InputError(f"--start: {fault}; write it as YYYY-MM-DD") from None

    if any(each.has_clock for each in [*written, _parse(start)]):
        notices.append(Notice("times of day are dropped: a job is due at the end of its date"))
    if any(each.year < 100 for each in written):
        notices.append(Notice("two-digit years are read as standing last, and as from 2000 on"))
    dates = [_as_date(cell, order) for cell in cells]
    if early := [cell for cell, due in zip(cells, dates, strict=True) if due < start_date]:
        notices.append(Notice("this due date is before the start date", early[0].line))
    return [((due - start_date).days + 1) * units_a_day for due in dates]


def _units_a_day(options: ReadOptions) -> Time:
    if options.day is None:
        raise InputError("a start date needs --day: how many units of t a day holds")
    units = read_option(options.day, "--day")
    if units <= 0:
        raise InputError("--day must be more than 0")
    return units


def _parse(cell: Cell) -> WrittenDate:
    written, shown = parse_date(cell.text), clip(cell.text, 30)
    if written is None:
        raise Fault(f"the start is a date, but the due date '{shown}' is not", cell.line)
    if not written.year:
        raise Fault(f"the date '{shown}' has no year", cell.line)
    return written


def _order_shown_by(cells: Sequence[Cell], written: Sequence[WrittenDate]) -> DateOrder | None:
    """Whether the day or the month comes first, which any day past the 12th shows.

    None if it makes no difference.
    """
    first_showing: dict[DateOrder, Cell] = {}
    for cell, each in zip(cells, written, strict=True):
        for order, (month, day) in each.readings.items():
            if order and month <= 12 < day:
                first_showing.setdefault(order, cell)
    if len(first_showing) > 1:
        day_first, month_first = first_showing["dmy"], first_showing["mdy"]
        raise Fault(
            f"{month_first.text} has the month first, "
            f"but {day_first.text} on line {day_first.line} has the day first",
            month_first.line,
        )
    if first_showing:
        return next(iter(first_showing))

    for cell, each in zip(cells, written, strict=True):
        if len(set(each.readings.values())) > 1:
            cause = f"{cell.text} could have the day or the month first"
            raise Fault(cause, cell.line, [{"dates": "dmy"}, {"dates": "mdy"}])
    return None


def _as_date(cell: Cell, order: DateOrder | None) -> date:
    written = _parse(cell)
    year = written.year + _CENTURY if written.year < 100 else written.year
    order_applies = order is not None and order in written.readings
    readings = [written.readings[order]] if order_applies else written.readings.values()
    dates = set()
    for month, day in readings:
        with suppress(ValueError):
            dates.add(date(year, month, day))
    if len(dates) != 1:
        cause = "could have the day or the month first" if dates else "is no day of the calendar"
        how = f", read as {order}" if order_applies else ""
        raise Fault(f"'{clip(cell.text, 30)}' {cause}{how}", cell.line)
    return dates.pop()
