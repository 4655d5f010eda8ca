"""Rows that look just like jobs, but only sum up the others."""

import re
from fractions import Fraction

from wi_tui.jobfiles.cells.numbers import ReadNumber
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.values.rows import JobCells


def without_summaries(rows: list[JobCells], read: ReadNumber, notices: list[str]) -> list[JobCells]:
    """The rows but for totals, which need a label (or no name) and a gap or the right sum."""
    jobs: list[JobCells] = []
    for row in rows:
        is_last = row is rows[-1]
        if jobs and (row.has_total_label or (is_last and _stands_out_unnamed(row, jobs))):
            if (row.has_total_label and row.after_gap) or _adds_up(row, jobs, read):
                notices.append(f"line {row.line}: the total row is skipped")
                continue
            if row.has_total_label and is_last:
                notices.append(f"line {row.t.line}: read as a job, since its t is not the total")
        jobs.append(row)
    return jobs


def _stands_out_unnamed(row: JobCells, jobs: list[JobCells]) -> bool:
    """Whether the row lacks a name where the jobs have one, or lacks a due date as well."""
    return len(jobs) > 1 and not row.id.text and (bool(jobs[-1].id.text) or not row.d.text)


def _adds_up(row: JobCells, jobs: list[JobCells], read: ReadNumber) -> bool:
    try:
        total, value = sum(read(job.t, "") for job in jobs), read(row.t, "")
    except Fault:  # reported in its turn, with the job's name
        return False
    if re.match("av|mean", row.id.text, re.IGNORECASE):  # perhaps rounded to a whole number
        return abs(value - Fraction(total, len(jobs))) <= Fraction(1, 2)
    return value == total
