"""The jobs as a table of text that is being edited, which may have bad values in it."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import count, product
from string import ascii_uppercase
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import MAX_JOBS, Instance, Job
from wi_tui.core.times import Time, decimal_text
from wi_tui.jobfiles import TextTable, is_number, job_file, read_option, unfinished_file

START_ROW = -1
"""The row of the start time, which stands above the jobs."""

NAME, TIME, DUE, WEIGHT = range(4)
"""The columns."""

_MEANINGS = {TIME: "t", DUE: "d", WEIGHT: "the weight"}
_NEW_ROW = ("", "", "", "1")


class Spot(NamedTuple):
    """Where a cell is. The row just below the last job is where a new one is typed."""

    row: int
    column: int


START = Spot(START_ROW, TIME)


class CheckedTable(NamedTuple):
    """A table's instance if it has jobs and no fault, and what is wrong with each bad cell."""

    instance: Instance | None
    faults: dict[Spot, str]


def text_at(table: TextTable, spot: Spot) -> str:
    """What a cell holds."""
    if spot.row == START_ROW:
        return table.start
    return table.rows[spot.row][spot.column] if spot.row < len(table.rows) else ""


def with_cells(table: TextTable, cells: Mapping[Spot, str]) -> TextTable:
    """The table with these texts in it, and with any new rows or column that they need."""
    has_weights = table.has_weights or any(spot.column == WEIGHT for spot in cells)
    table = table._replace(start=cells.get(START, table.start), has_weights=has_weights)
    width = len(table.headings)
    height = max(len(table.rows), *(spot.row + 1 for spot in cells))
    rows = [[*row, *_NEW_ROW[len(row) : width]] for row in table.rows]
    rows += [list(_NEW_ROW[:width]) for _ in range(height - len(rows))]
    for (row, column), text in cells.items():
        if row != START_ROW:
            rows[row][column] = text
    return with_rows(table, rows)


def with_new_row(table: TextTable, row: int) -> TextTable:
    """The table with a job more, which has a name but no times yet."""
    blank = _NEW_ROW[: len(table.headings)]
    return with_rows(table, [*table.rows[:row], blank, *table.rows[row:]])


def with_rows(table: TextTable, rows: Sequence[Sequence[str]]) -> TextTable:
    """The table with these rows in place of its own. A job that has no name gets one."""
    if len(rows) > MAX_JOBS:
        raise InputError(f"the limit is {MAX_JOBS:,} jobs")
    names = _free_names({row[NAME] for row in rows} - {""})
    return table._replace(rows=tuple((name or next(names), *rest) for name, *rest in rows))


def _free_names(taken: set[str]) -> Iterator[str]:
    """Numbers if the jobs have numbers, and else letters."""
    letters = ("".join(word) for n in count(1) for word in product(ascii_uppercase, repeat=n))
    names = map(str, count(1)) if taken and all(map(str.isdigit, taken)) else letters
    return (name for name in names if name not in taken)


def check(table: TextTable) -> CheckedTable:
    """Read every cell."""
    values, faults = _read_cells(table)
    if faults or not table.rows:
        return CheckedTable(None, faults)
    names = [row[NAME] for row in table.rows]
    jobs = [Job(name, values[Spot(k, TIME)], values[Spot(k, DUE)]) for k, name in enumerate(names)]
    weights = {names[row]: value for (row, column), value in values.items() if column == WEIGHT}
    return CheckedTable(Instance(jobs, values[START], weights=weights), {})


def as_file(table: TextTable) -> str:
    """The text of a job file for the table, which says so if the table is unfinished."""
    if instance := check(table).instance:
        return job_file(instance)
    # The good numbers are written out plainly, so that no reader takes 7,5 for anything but 7.5.
    values, _ = _read_cells(table)
    plain = {spot: decimal_text(value) for spot, value in values.items()}
    return unfinished_file(with_cells(table, plain) if plain else table)


def _read_cells(table: TextTable) -> tuple[dict[Spot, Time], dict[Spot, str]]:
    """The value of each good number, and the fault of each bad cell."""
    values: dict[Spot, Time] = {}
    faults: dict[Spot, str] = {}
    columns = range(TIME, len(table.headings))
    for spot in [START, *(Spot(k, column) for k in range(len(table.rows)) for column in columns)]:
        try:
            values[spot] = _number(text_at(table, spot), spot)
        except InputError as error:
            faults[spot] = str(error)

    names = set()
    for k, (name, *_) in enumerate(table.rows):
        if name in names:
            faults[Spot(k, NAME)] = "another job has this name"
        names.add(name)
    return values, faults


def _number(text: str, spot: Spot) -> Time:
    what = "the start time" if spot == START else _MEANINGS[spot.column]
    if not text:
        raise InputError(f"{what} is missing")
    if not is_number(text):  # the editor shows the cell, so the message does not quote it
        raise InputError(f"{what} is not a number")
    number = read_option(text, what)
    if number < 0 and spot != START and spot.column != DUE:
        raise InputError(f"{what} cannot be negative")
    return number
