"""Rows that look just like jobs, but only sum up the others.

A job may be called `Total` or `Max`. So a row is skipped only if its numbers fit its label, or if
it is called a total and stands below an empty row.
"""

import re
from collections.abc import Callable, Sequence
from fractions import Fraction
from statistics import median

from wi_tui.jobfiles.cells.numbers import ReadNumber, is_number
from wi_tui.jobfiles.faults import Fault, Notice
from wi_tui.jobfiles.grid import Cell, filled
from wi_tui.jobfiles.lines import doubt_line
from wi_tui.jobfiles.values.rows import JobCells
from wi_tui.text import clip

Statistic = Callable[[Sequence[Fraction]], Fraction]

_MEAN = re.compile("av|mean", re.IGNORECASE)
_STATISTICS: dict[str, Statistic] = {
    r"m[ií]n(imum|imo|imal)?|lowest|smallest": min,
    r"m[aá](x|ks)(imum|imo|imal)?|highest|largest": max,
    r"mediana?": median,
}


def statistic_named(label: str) -> Statistic | None:
    """The statistic that a label such as "Max" stands for, if it stands for one."""
    word = label.strip(" .:").lower()
    return next((each for names, each in _STATISTICS.items() if re.fullmatch(names, word)), None)


def without_total_rows(
    rows: list[JobCells], read: ReadNumber, notices: list[Notice]
) -> list[JobCells]:
    """The rows but for totals, subtotals, means, minima and the like."""
    closing_rows = _first_of_closing_summaries(rows)
    jobs: list[JobCells] = []
    group_begins = 0  # the first job since the last subtotal
    for index, row in enumerate(rows):
        is_last = index == len(rows) - 1
        may_be_total = row.has_total_label or (is_last and _stands_out_unnamed(row, jobs))
        groups = [jobs, jobs[group_begins:]] if may_be_total else []
        is_set_apart = row.has_total_label and row.after_gap
        is_total = groups and any(_adds_up(row, group, read) for group in groups if group)
        if jobs and (is_set_apart or is_total):
            notices.append(Notice("the total row is skipped", row.line))
            group_begins = len(jobs)
        elif index >= closing_rows and _is_statistic_of(row, jobs, read):
            notices.append(
                Notice(f"the summary row '{clip(_label(row), 20)}' is skipped", row.line)
            )
        else:
            if jobs and row.has_total_label and is_last:
                text = "read as a job, since its t is not the total"
                notices.append(doubt_line(row.t.line, text))
            jobs.append(row)
    return jobs


def _label(row: JobCells) -> str:
    return row.id.text or filled(row.row)[0].text


def _first_of_closing_summaries(rows: list[JobCells]) -> int:
    """Where the table's closing rows with labels such as `Total`, `Min` and `Max` begin.

    A row called `Max` with ordinary jobs below it is a job.
    """
    first = len(rows)
    while first and (rows[first - 1].has_total_label or statistic_named(_label(rows[first - 1]))):
        first -= 1
    return first


def _stands_out_unnamed(row: JobCells, jobs: list[JobCells]) -> bool:
    """Whether the row lacks a name where the jobs have one, or lacks a due date as well."""
    return len(jobs) > 1 and not row.id.text and (bool(jobs[-1].id.text) or not row.d.text)


def _adds_up(row: JobCells, jobs: list[JobCells], read: ReadNumber) -> bool:
    try:
        total, value = sum(read(job.t, "") for job in jobs), read(row.t, "")
    except Fault:  # a bad number is reported later, with its job's name
        return False
    is_near_mean = abs(value - Fraction(total, len(jobs))) <= Fraction(1, 2)  # it may be rounded
    if _MEAN.match(row.id.text):
        return is_near_mean
    return value == total or (is_near_mean and bool(_MEAN.match(_label(row))))


def _is_statistic_of(row: JobCells, jobs: list[JobCells], read: ReadNumber) -> bool:
    """Whether each of t and d that the row gives is what its label says, of two or more jobs."""
    statistic = statistic_named(_label(row))
    if statistic is None or len(jobs) < 2:
        return False

    def value(cell: Cell) -> Fraction:
        return Fraction(read(cell, ""))

    given = [(row.t, [job.t for job in jobs]), (row.d, [job.d for job in jobs])]
    numbers = [(cell, column) for cell, column in given if is_number(cell.text)]
    try:
        return bool(numbers) and all(
            value(cell) == statistic(list(map(value, column))) for cell, column in numbers
        )
    except Fault:
        return False
