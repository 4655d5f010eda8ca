"""From calendar dates to times, counted from `--start DATE` in units of `--day`."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import date

from wi_tui.core.times import Time
from wi_tui.jobfiles.cells.dates import DateOrder, WrittenDate, parse_date
from wi_tui.jobfiles.cells.numbers import read_option
from wi_tui.jobfiles.faults import Choice, Fault, Question, Unusable
from wi_tui.jobfiles.grid import Cell
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.values.rows import JobRow
from wi_tui.text import clip

_CENTURY = 2000  # of a year that has only two digits
_DAYS = [
    Choice({"day": "1"}, "1, as t is in days"),
    Choice({"day": "8"}, "8, as t is in hours and a day has one shift"),
    Choice({"day": "24"}, "24, as t is in hours and the work never stops"),
    Choice({"day": "UNITS"}, "another number", is_typed=True),
]


def calendar_for(rows: Sequence[JobRow], options: ReadOptions) -> "Calendar | None":
    """The calendar of these due dates, if the start is a date."""
    if options.starts_on_date:
        return Calendar([row.d for row in rows if row.d.text and row.values_given], options)
    if options.day is not None and options.start is not None:
        raise Unusable("--day is for calendar dates, and --start is no date")
    return None


class Calendar:
    """The dates of one table. Time 0 is the beginning of the start date."""

    def __init__(self, due_dates: Sequence[Cell], options: ReadOptions) -> None:
        written = list(map(_parse, due_dates))
        if options.day is None:
            cause = "a start date needs --day"
            raise Question(cause, [], "How many units of t does a day hold?", _DAYS)
        self._units_a_day = read_option(options.day, "--day")
        if self._units_a_day <= 0:
            raise Unusable("--day must be more than 0")
        self._order = options.dates or _order_shown_by(due_dates, written)
        try:
            self._start = self.date_in(Cell((options.start or "").strip(), 0))
        except Fault as fault:
            raise Unusable(f"--start: {fault}; write it as YYYY-MM-DD") from None

    def due(self, cell: Cell) -> Time:
        """A job is due at the end of its date."""
        return self.arrival(cell) + self._units_a_day

    def arrival(self, cell: Cell) -> Time:
        """A job arrives at the beginning of its date."""
        return (self.date_in(cell) - self._start).days * self._units_a_day

    def date_in(self, cell: Cell) -> date:
        """The date that a cell holds. A time of day is dropped."""
        written, order = _parse(cell), self._order
        year = written.year + _CENTURY if written.year < 100 else written.year
        order_applies = order is not None and order in written.readings
        readings = [written.readings[order]] if order_applies else written.readings.values()
        dates = set()
        for month, day in readings:
            with suppress(ValueError):
                dates.add(date(year, month, day))
        if len(dates) != 1:
            cause = (
                "could have the day or the month first" if dates else "is no day of the calendar"
            )
            how = f", read as {order}" if order_applies else ""
            raise Unusable(f"'{clip(cell.text, 30)}' {cause}{how}", cell.line)
        return dates.pop()


def _parse(cell: Cell) -> WrittenDate:
    written, shown = parse_date(cell.text), clip(cell.text, 30)
    if written is None:
        raise Unusable(f"the start is a date, but the due date '{shown}' is not", cell.line)
    if not written.year:
        raise Unusable(f"the date '{shown}' has no year", cell.line)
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
        raise Unusable(
            f"{month_first.text} has the month first, "
            f"but {day_first.text} on line {day_first.line} has the day first",
            month_first.line,
        )
    if first_showing:
        return next(iter(first_showing))

    for cell, each in zip(cells, written, strict=True):
        if len(set(each.readings.values())) > 1:
            choices = [Choice({"dates": "dmy"}, "the day"), Choice({"dates": "mdy"}, "the month")]
            cause = f"{cell.text} could have the day or the month first"
            raise Question(cause, [cell.line], "Which comes first?", choices)
    return None
