"""What a worked solution and a worksheet have in common: titles, headings and instructions."""

from collections.abc import Iterator, Sequence

from wi_tui.classroom.solution.document import Grid, Name, Words
from wi_tui.core.jobs import Instance, Job
from wi_tui.core.mdd import Ties
from wi_tui.core.pair import Form
from wi_tui.core.times import Time, decimal_text
from wi_tui.text import plural

PROBLEM = "The problem"
STEPS = "Wilkerson-Irwin, step by step"
STAGES = "The modified due date rule (MDD)"
RESULT = "The result of W-I"

PAGE_STEPS = 60
MEASURES = (
    "total tardiness",
    "mean tardiness",
    "greatest tardiness",
    "tardy jobs",
    "mean flow time, from the start",
)

Rows = Sequence[Sequence[Words]]

_INDEX_COLUMNS, _INDEXED_JOBS = 12, 48


def problem(source: str, instance: Instance, in_edd_order: bool) -> list[Grid | Words]:
    """The start time and the jobs."""
    size, start = plural(len(instance.jobs), "job"), decimal_text(instance.start)
    order = " In EDD order:" if in_edd_order else ""
    jobs = instance.edd if in_edd_order else instance.jobs
    rows = [[[Name(job.id)], *numbers(job.t, job.d)] for job in jobs]
    return [
        [Name(source), f": {size} on a machine that is free from time {start}.{order}"],
        _grid(("job", "processing time t", "due date d"), rows, "lrr"),
    ]


def how_wi_goes(form: Form) -> Words:
    """The notation and the test."""
    less = "<" if form == "strict" else "≤"
    return [
        "α is the last scheduled job, β the pivot and γ the first unscheduled job. T, also ",
        "written F_α, is the time at which α completes. Step 1 tests the first two jobs, Step 2 ",
        "β and γ, and Step 3 α and β. The first job of the pair stays ahead if either clause ",
        f"holds. Clause 1: the pair's start + the longer t {less} the later d. Clause 2: its t ≤ ",
        f"the other's t. This is the {form} form. To add β is to schedule it and make γ the ",
        "pivot. The list is the scheduled list after the step.",
    ]


def how_mdd_goes(ties: Ties) -> Words:
    """The rule and its tie-break."""
    rule = "the shorter job" if ties == "spt" else "the earlier due date"
    return [f"At each time T, pick the least priority index max(d, T + t). A draw goes to {rule}."]


def steps_grid(rows: Rows) -> Grid:
    """W-I's table, with a row for each step."""
    headings = ("state", "step", "α", "β", "γ", "T", "clause 1", "clause 2", "decision", "list")
    return _grid(headings, rows, "rrlllrllpp")


def index_columns(jobs: Sequence[Job]) -> Iterator[Sequence[Job]]:
    """For each of MDD's tables, the jobs whose indices it shows. Of very many, it shows none."""
    shown = jobs if len(jobs) <= _INDEXED_JOBS else ()
    for first in range(0, len(shown) or 1, _INDEX_COLUMNS):
        yield shown[first : first + _INDEX_COLUMNS]


def stages_grid(jobs: Sequence[Job], rows: Rows) -> Grid:
    """One of MDD's tables, with a row for each stage and a column for each of these jobs."""
    headings = ("stage", "T", *(Name(job.id) for job in jobs), "pick", "its index")
    return _grid(headings, rows, "r" * (len(jobs) + 2) + "lr")


def result_grid(rows: Rows) -> Grid:
    """The table of the sequence, with a row for each position."""
    headings = ("position", "job", "t", "d", "completion C", "lateness C − d", "tardiness")
    return _grid(headings, rows, "rlrrrrr")


def measures_grid(values: Sequence[str]) -> Grid:
    """The table of the MEASURES."""
    rows = [[[measure], [value]] for measure, value in zip(MEASURES, values, strict=True)]
    return _grid(("measure", "value"), rows, "lr")


def numbers(*values: Time) -> list[Words]:
    """A cell for each number."""
    return [[decimal_text(value)] for value in values]


def _grid(headings: Sequence[str], rows: Rows, align: str) -> Grid:
    return Grid([[heading] for heading in headings], rows, align)
