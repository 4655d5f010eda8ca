"""The jobs as a table of text that is being edited, which may have bad values in it."""

import re
from collections.abc import Iterator, Sequence
from itertools import count, product
from string import ascii_uppercase
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import MAX_JOBS, Instance, Job
from wi_tui.core.times import Time, decimal_text
from wi_tui.jobfiles.cells.numbers import is_number, read_option
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.read import read_jobs
from wi_tui.jobfiles.source import Source

START = -1
"""The row of the start time, which stands above the jobs."""

Spot = tuple[int, int]
"""A row and a column."""

_MEANINGS = ("the name", "the processing time", "the due date", "the weight")


class DraftCells(NamedTuple):
    start: str
    rows: tuple[tuple[str, ...], ...]


class Draft:
    def __init__(self, instance: Instance | None = None) -> None:
        weighted = instance is not None and bool(instance.weights)
        self.headings = ("job", "t", "d", "w") if weighted else ("job", "t", "d")
        self.sheet = DraftCells("0", ())
        if instance:
            self.sheet = DraftCells(decimal_text(instance.start), tuple(self._rows_of(instance)))
        self._done: list[DraftCells] = []
        self._undone: list[DraftCells] = []

    def text(self, spot: Spot) -> str:
        row, column = spot
        if row == START:
            return self.sheet.start
        return self.sheet.rows[row][column] if row < len(self.sheet.rows) else ""

    def write(self, spot: Spot, text: str) -> None:
        """Writing just below the last job adds one."""
        if spot[0] == START:
            self._change(self.sheet._replace(start=text.strip()))
        else:
            self._fill(spot, [[text.strip()]])

    def insert(self, row: int) -> None:
        rows = self.sheet.rows
        blank = self._blank(next(self._free_names(rows)))
        self._change(self.sheet._replace(rows=(*rows[:row], blank, *rows[row:])))

    def remove(self, row: int) -> None:
        rows = self.sheet.rows
        self._change(self.sheet._replace(rows=rows[:row] + rows[row + 1 :]))

    def paste(self, spot: Spot, text: str) -> str:
        """Cells go in from this one on, as in a spreadsheet. Under a header, each to its column.

        Returns what was left out, if anything.
        """
        notices: list[str] = []
        lines = [line for line in text.splitlines() if line.strip()]
        if spot[0] == START and len(lines) == 1 and is_number(lines[0].strip()):
            self.write(spot, lines[0])
            return ""
        separator = next((each for each in "\t;," if each in text), None)
        if separator == "," and spot[1] and all(is_number(line.strip()) for line in lines):
            separator = "\t"  # a column of numbers with decimal commas
        cells = [[cell.strip() for cell in line.split(separator)] for line in lines]
        row, column = (0, 0) if spot[0] == START else spot
        if cells[1:] and len(cells[0]) > 1 and not re.search(r"\d", "".join(cells[0])):
            pasted = Source("the pasted rows", "", text.encode(errors="replace"))
            instance, notices = read_jobs(pasted, ReadOptions())
            cells, column = list(map(list, self._rows_of(instance))), 0
        elif column == 0 and all(len(each) == 2 and all(map(is_number, each)) for each in cells):
            column = 1  # times and due dates, with no names
        if cells and column + max(map(len, cells)) > len(self.headings):
            columns = ", ".join(self.headings[column:])
            raise InputError(f"the pasted rows have more columns than there are here: {columns}")
        self._fill((row, column), cells)
        return f"Note: {notices[0]}." if notices else ""

    def undo(self) -> bool:
        return self._move(self._done, self._undone)

    def redo(self) -> bool:
        return self._move(self._undone, self._done)

    def read(self) -> tuple[Instance | None, dict[Spot, str]]:
        """The instance, or else what is wrong, and where."""
        faults: dict[Spot, str] = {}

        def value(spot: Spot, what: str, signed: bool) -> Time:
            try:
                if not self.text(spot):
                    raise InputError(f"{what} is missing")
                if (number := read_option(self.text(spot), what)) < 0 and not signed:
                    raise InputError(f"{what} cannot be negative")
            except InputError as error:
                faults[spot] = str(error)
                return 0
            return number

        start = value((START, 1), "the start time", signed=True)
        jobs: dict[str, Job] = {}
        weights: dict[str, Time] = {}
        for row, (name, *cells) in enumerate(self.sheet.rows):
            if name in jobs:
                faults[row, 0] = "another job has this name"
            t, d, *w = (value((row, k), _MEANINGS[k], k == 2) for k in range(1, len(cells) + 1))
            jobs[name] = Job(name, t, d)
            if w:
                weights[name] = w[0]
        whole = jobs and not faults
        return Instance(list(jobs.values()), start, weights=weights) if whole else None, faults

    def _rows_of(self, instance: Instance) -> Iterator[tuple[str, ...]]:
        for job in instance.jobs:
            numbers = job.t, job.d, instance.weights.get(job.id, 1)
            yield (job.id, *map(decimal_text, numbers))[: len(self.headings)]

    def _fill(self, spot: Spot, cells: Sequence[Sequence[str]]) -> None:
        (first, column), rows = spot, list(self.sheet.rows)
        names = self._free_names([*rows, *(cells if column == 0 else ())])
        for row, new in enumerate(cells, first):
            if row == len(rows):
                rows.append(self._blank(""))
            name, *rest = (*rows[row][:column], *new, *rows[row][column + len(new) :])
            rows[row] = (name or next(names), *rest)
        self._change(self.sheet._replace(rows=tuple(rows)))

    def _blank(self, name: str) -> tuple[str, ...]:
        return (name, "", "", "1")[: len(self.headings)]

    @staticmethod
    def _free_names(rows: Sequence[Sequence[str]]) -> Iterator[str]:
        """Numbers if the jobs have numbers, and else letters."""
        taken = {row[0] for row in rows} - {""}
        letters = ("".join(word) for n in count(1) for word in product(ascii_uppercase, repeat=n))
        names = map(str, count(1)) if taken and all(map(str.isdigit, taken)) else letters
        return (name for name in names if name not in taken)

    def _change(self, sheet: DraftCells) -> None:
        if len(sheet.rows) > MAX_JOBS:
            raise InputError(f"the limit is {MAX_JOBS:,} jobs")
        if sheet != self.sheet:
            self._done.append(self.sheet)
            self._undone.clear()
            self.sheet = sheet

    def _move(self, source: list[DraftCells], target: list[DraftCells]) -> bool:
        if not source:
            return False
        target.append(self.sheet)
        self.sheet = source.pop()
        return True
