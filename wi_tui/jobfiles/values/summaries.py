"""Rows that only sum up the jobs.

A job may be called `Total` or `Max`. So a row is left out unasked only if its label and its numbers
both say that it is a summary.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from statistics import median

from wi_tui.core.times import Time, decimal_text
from wi_tui.jobfiles.cells.headings import is_amount
from wi_tui.jobfiles.cells.words import is_a_total, summary_named
from wi_tui.jobfiles.grid import Cell, first_text
from wi_tui.jobfiles.values.rows import JobRow, ValueOf

_STATISTICS: dict[str, Callable[[Sequence[Time]], Time]] = {
    "sum": sum,
    "mean": lambda values: Fraction(sum(values), len(values)),
    "min": min,
    "max": max,
    "median": lambda values: median(map(Fraction, values)),
}
_MOST_TRIED = 200  # labelled rows, as each is compared with all the others


def without_summaries(rows: list[JobRow], value: ValueOf) -> tuple[list[JobRow], list[JobRow]]:
    """The jobs, and the rows that only sum them up."""
    labels = [_statistic_named(row, is_last=row is rows[-1]) for row in rows]
    unlabelled = [row for row, label in zip(rows, labels, strict=True) if not label]
    jobs: list[JobRow] = []
    summaries: list[JobRow] = []
    group_begins = tried = 0  # the first job since the last subtotal
    for index, (row, label) in enumerate(zip(rows, labels, strict=True)):
        tried += bool(label)
        # A row called Max with ordinary jobs below it is a job.
        if label and tried <= _MOST_TRIED and (label == "sum" or all(labels[index:])):
            groups = (jobs, jobs[group_begins:], unlabelled)
            lacks_a_number = not (row.t.text and row.d.text)
            cannot_be_a_job = lacks_a_number and is_a_total(row.label) and unlabelled
            if cannot_be_a_job or any(_sums_up(row, label, group, value) for group in groups):
                summaries.append(row)
                group_begins = len(jobs)
                continue
        jobs.append(row)
    return jobs, summaries


def _statistic_named(row: JobRow, is_last: bool) -> str:
    """What its label says that it is. A last row with nothing but a t may be their sum."""
    if label := summary_named(row.name.text) or summary_named(first_text(row.cells)):
        return label
    if is_last and not row.d.text:
        return summary_named(row.label.partition(" ")[0]) or ("" if row.name.text else "sum")
    return ""


def _sums_up(row: JobRow, label: str, jobs: list[JobRow], value: ValueOf) -> bool:
    times = [time for job in jobs if (time := value(job.t)) is not None]
    dates = [date for job in jobs if (date := value(job.d)) is not None]
    if len(times) < len(jobs) or len(jobs) < (1 if label == "sum" else 2):
        return False

    def fits(cell: Cell, column: list[Time], statistic: str) -> bool:
        given = value(cell)
        if given is None or not column:
            return not is_amount(cell.text) or not column
        error = Fraction(given - _STATISTICS[statistic](column))
        return abs(error) < _last_place(given) if statistic == "mean" else error == 0

    # Due dates have no sum that means anything, so a total may give their mean or the latest.
    for_dates = ("sum", "max", "mean") if label == "sum" else (label,)
    has_a_number = value(row.t) is not None or (label != "sum" and value(row.d) is not None)
    return (
        has_a_number
        and fits(row.t, times, label)
        and any(fits(row.d, dates, each) for each in for_dates)
    )


def _last_place(mean: Time) -> Fraction:
    """How far a mean may be out by its rounding: 0.01 for 7.67."""
    return Fraction(1, 10 ** len(decimal_text(mean).partition(".")[2]))
