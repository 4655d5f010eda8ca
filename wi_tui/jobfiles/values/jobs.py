"""The values in the jobs' rows: as numbers, or as text for the editor if some are bad."""

import re
from collections.abc import Sequence

from wi_tui.core.jobs import Job
from wi_tui.core.times import Time, decimal_text
from wi_tui.jobfiles.cells.dates import is_date
from wi_tui.jobfiles.cells.ids import ESCAPED, distinct_names, given_name, unescape
from wi_tui.jobfiles.cells.numbers import decimal_mark, is_error_value, is_number, read_number
from wi_tui.jobfiles.faults import Choice, Fault, Question, Unusable
from wi_tui.jobfiles.grid import Cell, Table, cell_at
from wi_tui.jobfiles.options import ReadOptions, RoleColumns
from wi_tui.jobfiles.text_table import TextTable
from wi_tui.jobfiles.values.calendar import Calendar
from wi_tui.jobfiles.values.rows import JobRow, wrong_width
from wi_tui.jobfiles.values.start import ASKS, ON_A_DATE
from wi_tui.text import clip


class Values:
    """Reads the cells of one table, whose numbers all have one decimal mark."""

    def __init__(
        self,
        table: Table,
        columns: RoleColumns,
        rows: Sequence[JobRow],
        start: Cell | None,
        options: ReadOptions,
    ) -> None:
        """Raises a Question if the numbers leave the mark in doubt."""
        self._table, self._columns, self._start, self._options = table, columns, start, options
        cells = [cell for row in rows for cell in (row.t, row.d)] + ([start] if start else [])
        self._mark = options.decimal or decimal_mark(cells, "point" if table.is_plain else None)
        self._is_escaped = any(row and row[0].text == ESCAPED for row in table.above)

    def number(self, cell: Cell, what: str) -> Time:
        """The cell's number. `what` names it in a Fault."""
        return read_number(cell, what, self._mark, forced=bool(self._options.decimal))

    def number_or_none(self, cell: Cell) -> Time | None:
        """The cell's number, if it has a good one."""
        try:
            return self.number(cell, "")
        except Fault:
            return None

    def is_good(self, row: JobRow, rows: Sequence[JobRow]) -> bool:
        """Whether this one of the rows gives a job, with plain numbers."""
        t, d = self.number_or_none(row.t), self.number_or_none(row.d)
        is_misshapen = wrong_width(row, self._table, self._table.header or rows[0].cells)
        return not (t is None or d is None or t < 0 or is_misshapen)

    def given_names(self, rows: Sequence[JobRow]) -> list[str | None]:
        """The names as the file has them, with None for one that is missing."""
        return [given_name(row.name, self._is_escaped) for row in rows]

    def jobs(
        self, rows: Sequence[JobRow], names: Sequence[str], calendar: Calendar | None
    ) -> list[Job]:
        """The jobs. Raises a Fault at the first bad cell."""
        model, jobs = self._table.header or rows[0].cells, []
        for row, name in zip(rows, names, strict=True):
            t, d = self.number_or_none(row.t), self.number_or_none(row.d)
            if calendar and row.d.text:
                d = calendar.due(row.d)
            if t is None or d is None or t < 0 or wrong_width(row, self._table, model):
                raise self._fault_of(row, name, rows)
            jobs.append(Job(name, t, d))
        return jobs

    def weights(self, rows: Sequence[JobRow], jobs: Sequence[Job]) -> dict[str, Time]:
        """Each job's weight. W-I needs none, so if one is bad there are none."""
        if "w" not in self._columns:
            return {}
        cells = [cell_at(row.cells, self._columns["w"]) for row in rows]
        weights = {}
        for job, cell in zip(jobs, cells, strict=True):
            if (weight := self.number_or_none(cell)) is None or weight < 0:
                return {}
            weights[job.id] = weight
        return {} if never_calculated(cells) else weights

    def draft(self, rows: Sequence[JobRow]) -> TextTable:
        """The jobs as text, good or bad, with each good number written plainly."""
        model = self._table.header or rows[0].cells
        has_names, weight = "id" in self._columns, self._columns.get("w")
        given = self.given_names(rows)
        names = [name or "" for name in given] if self._table.is_plain else distinct_names(given)
        cells = []
        for row, name in zip(rows, names, strict=True):
            values = [row.t, row.d, *([] if weight is None else [cell_at(row.cells, weight)])]
            texts = list(map(self._plainly, values))
            if wrong_width(row, self._table, model):  # so show all its values, in one bad cell
                texts[0] = " | ".join(cell.text for cell in row.cells if cell is not row.name) + "?"
            cells.append((name if has_names else "", *texts))
        start_text = self._options.start or (self._plainly(self._start) if self._start else "0")
        return TextTable(start_text, tuple(cells), weight is not None)

    def _plainly(self, cell: Cell) -> str:
        if (value := self.number_or_none(cell)) is not None:
            return decimal_text(value)
        text = unescape(cell.text) if self._is_escaped else cell.text
        return f"{text}?" if is_number(text) else text

    def _fault_of(self, row: JobRow, name: str, rows: Sequence[JobRow]) -> Fault:
        job = f"job {clip(name, 30)}"
        try:
            self._check(row, job, rows)
        except Fault as fault:
            if isinstance(fault, Question) or self._table.sideways or self._table.jobs_only:
                return fault
            if any(is_error_value(cell.text) for cell in (row.t, row.d)):
                return fault
            return self._or_no_job(fault, row, rows)
        raise AssertionError("the row has no fault")

    def _check(self, row: JobRow, job: str, rows: Sequence[JobRow]) -> None:
        if width := wrong_width(row, self._table, self._table.header or rows[0].cells):
            raise Fault(width, row.line)
        if is_error_value(row.label) and not row.values_given:
            raise Fault(f"this row holds an error value, '{row.label}'; mend its formula", row.line)
        for cell, what in ((row.t, "processing time"), (row.d, "due date")):
            if not cell.text:
                raise Fault(f"{job} has no {what}", cell.line)
        if self.number(row.t, f"the processing time of {job}") < 0:
            raise Fault(f"{job} has a negative processing time, {clip(row.t.text, 30)}", row.line)
        if is_date(row.d.text) and all(is_date(each.d.text) for each in rows if each.d.text):
            shown = clip(row.d.text.removesuffix(" 00:00:00"), 30)
            cause = f"the due date of {job} is a calendar date, {shown}"
            cause += ", so it needs --start DATE and --day"
            raise Question(cause, [row.d.line], ASKS, [ON_A_DATE])
        self.number(row.d, f"the due date of {job}")

    def _or_no_job(self, fault: Fault, row: JobRow, rows: Sequence[JobRow]) -> Fault:
        """A row with no numbers may be a remark or a heading, which `--lines` leaves out."""
        whole = [each for each in rows if each.values_given == 2]
        if not whole or (row.values_given and not (row.after_gap and row.line > whole[-1].line)):
            return fault
        suspects = [each for each in rows if not each.values_given or each is row]
        # Words over the columns of t and d head another table, whose rows are no jobs either.
        heads = [each for each in suspects if re.search(r"[^\W\d]", each.t.text) and each.d.text]
        if heads and row.after_gap:
            suspects += [each for each in rows if each.line > heads[0].line]
        lines = sorted({each.line for each in suspects})
        meaning = f"yes, leave out {'those lines' if lines[1:] else 'that line'}"
        choice = Choice({"lines": str(self._options.kept_lines.without(lines))}, meaning)
        return Question(str(fault), lines, "Is it no job at all?", [choice])


def never_calculated(cells: Sequence[Cell]) -> bool:
    """Whether they have formulas whose stored values are all 0.

    A library that writes workbooks but cannot calculate, such as XlsxWriter, stores 0 for each.
    """
    values = {cell.text for cell in cells if cell.unsure}
    return values == {"0"}


def check_calculated(rows: Sequence[JobRow], start: Cell | None) -> None:
    """Refuse times that are formulas which were never calculated."""
    needed = {
        "processing times": [row.t for row in rows],
        "due dates": [row.d for row in rows],
        "start time": [start] if start else [],
    }
    cells = [cell for column in needed.values() for cell in column if cell.unsure]
    if never_calculated(cells):
        what = " and the ".join(name for name, column in needed.items() if never_calculated(column))
        raise Unusable(
            f"the {what} are formulas that were never calculated; "
            "open the workbook in a spreadsheet, recalculate it and save it",
            cells[0].line,
        )
