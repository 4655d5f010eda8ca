"""The question about rows that may or may not be jobs. `--lines` answers it."""

import re
from collections.abc import Collection, Iterable, Iterator
from itertools import chain, pairwise

from wi_tui.core.times import Time
from wi_tui.jobfiles.cells.headings import is_amount
from wi_tui.jobfiles.cells.words import has_word_of, is_a_total
from wi_tui.jobfiles.faults import Choice, Question
from wi_tui.jobfiles.grid import Table, cell_at, first_text, is_comment, quoted
from wi_tui.jobfiles.line_ranges import LineRanges
from wi_tui.jobfiles.options import RoleColumns
from wi_tui.jobfiles.values.rows import JobRow, ValueOf, has_label
from wi_tui.text import clip, plural

Doubts = Iterator[tuple[int, str]]
"""The place of each doubtful row among the jobs, and why it is in doubt."""

_MOST_CAUSES, _MOST_PARTS = 3, 7
_MOST_BELOW_A_SUM = 2  # rows, such as a mean and a maximum


def ask_about_rows(
    rows: list[JobRow], table: Table, columns: RoleColumns, hidden: Collection[int], value: ValueOf
) -> None:
    """Raise one Question about all the rows that are in doubt, if there are any."""
    # A row that lacks a number is a fault with or without --lines, so it can wait.
    jobs = [row for row in rows if is_amount(row.t.text) and is_amount(row.d.text)]
    if not jobs:
        return
    _ask_if_several_problems(jobs, table)
    found = chain(_at_the_top(jobs, table), _marked(jobs, table, hidden), _sums(jobs, value))
    if doubts := dict(sorted(found)):
        lines = [jobs[k].line for k in doubts]
        asks, it = ("Are those jobs?", "them") if lines[1:] else ("Is that a job?", "it")
        choices = [_without([], f"yes, keep {it}")]
        if not table.sideways and len(doubts) < len(jobs):  # a column has no line to leave out
            choices.insert(0, _without(lines, f"no, leave {it} out"))
        causes = list(dict.fromkeys(doubts.values()))[:_MOST_CAUSES]
        raise Question("; ".join(causes), lines, asks, choices)
    _ask_about_rows_above(table, columns)


def _without(lines: Iterable[int], meaning: str) -> Choice:
    return Choice({"lines": str(LineRanges().without(lines))}, meaning)


def _quote(row: JobRow) -> str:
    return f"'{clip(row.label, 24)}'"


def _at_the_top(jobs: list[JobRow], table: Table) -> Doubts:
    first, below = jobs[0], len(jobs) - 1
    has_nothing_above = not (table.header or table.stated_count or table.sideways)
    if has_nothing_above and below > 1 and first.cells[0].text == str(below):
        yield 0, f"this may be a count of the {below:,} jobs below it"
    numbering = [str(k) for k in range(1, len(table.header) + 1)]
    counts_columns = [cell.text.strip("()") for cell in first.cells] == numbering
    if counts_columns and len(numbering) > 2 and below and jobs[1].name.text != "2":
        yield 0, "this row may only number the columns"


def _marked(jobs: list[JobRow], table: Table, hidden: Collection[int]) -> Doubts:
    """The rows that something sets apart from the rest."""
    all_have_hashes = all(row.label.startswith("#") for row in jobs)
    for k, row in enumerate(jobs):
        if row.label.startswith("#") and not all_have_hashes:
            yield k, f"{_quote(row)} may be commented out"
        elif is_a_total(row.label) and len(jobs) > 1:
            yield k, f"{_quote(row)} does not add up"
        elif row.line in hidden and not table.sideways:
            yield k, f"the row of {_quote(row)} is hidden"
    *others, last = jobs
    if others and has_label(last) and not any(map(has_label, others)):
        yield len(others), f"{_quote(last)} may be a remark"


def _sums(jobs: list[JobRow], value: ValueOf) -> Doubts:
    """The rows that are the sum of those above them, under a label that we do not know."""
    times: Time = 0
    dates: Time = 0
    latest: Time = 0
    for k, row in enumerate(jobs):
        t, d = value(row.t) or 0, value(row.d) or 0
        # Among a few small jobs, a t that equals the sum would often be chance.
        d_fits = d == dates or (row is jobs[-1] and k > 2 and d == latest)
        if k > 1 and t == times != 0 and d_fits:
            yield k, f"{_quote(row)} may be the sum of the rows above it"
            if len(below := jobs[k + 1 :]) <= _MOST_BELOW_A_SUM:
                for place, later in enumerate(below, k + 1):
                    yield place, f"{_quote(later)} stands below that"
        times, dates, latest = times + t, dates + d, max(latest, d)


def _ask_if_several_problems(jobs: list[JobRow], table: Table) -> None:
    starts, cause = _where_names_start_again(jobs), "the names start again"
    if not starts:
        starts, cause = _where_the_problem_changes(jobs, table), "the problem's name changes"
    if not starts:
        return
    choices = []
    for first, stop in [] if table.sideways else list(pairwise([*starts, len(jobs)]))[:_MOST_PARTS]:
        others = (row.line for row in jobs[:first] + jobs[stop:])
        meaning = f"only the {plural(stop - first, 'job')} from line {jobs[first].line}"
        choices.append(_without(others, meaning))
    raise Question(
        f"{cause}, so the table may hold several problems",
        [jobs[k].line for k in starts[1:]],
        "Which jobs are meant?",
        [*choices, _without([], "all together")],
    )


def _where_names_start_again(jobs: list[JobRow]) -> list[int]:
    """The place of each part's first job, if the names go 1, 2, 3, 1, 2."""
    names = [row.name.text for row in jobs]
    starts = [k for k in range(len(names)) if names[k : k + 2] == names[:2]]
    if not names[0] or len(starts) < 2:
        return []
    first_part = names[: starts[1]]
    return starts if len(set(first_part)) == len(first_part) > 1 else []


def _where_the_problem_changes(jobs: list[JobRow], table: Table) -> list[int]:
    """The place of each part's first job, if a column such as `Instance` groups the jobs."""
    for column, heading in enumerate(table.header):
        if has_word_of("problem", heading.text):
            labels = [cell_at(row.cells, column).text for row in jobs]
            starts = [k for k, label in enumerate(labels) if label and labels[k - 1 : k] != [label]]
            if 1 < len(starts) == len(set(labels) - {""}) < len(jobs) and starts[0] == 0:
                return starts
    return []


def _ask_about_rows_above(table: Table, columns: RoleColumns) -> None:
    """Sorting a sheet may move its header down among the jobs."""
    if table.sideways or table.separator == " " or not table.header:
        return
    strays = [
        row
        for row in table.above
        if row and not is_comment(row) and not re.search("[:=]", first_text(row))
        if all(is_amount(cell_at(row, columns[role]).text) for role in "td")
    ]
    if strays:
        lines = [row[0].line for row in strays]
        choice = _without(lines, "yes; if it is a job, move it below the header")
        cause = f"'{quoted(strays[0], 4)}' looks like a job, but stands above the header"
        raise Question(cause, lines, "Is it to be left out?", [choice])
