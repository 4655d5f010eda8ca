"""The problem, with empty tables. It is not given the run, so nothing in it can tell the answer."""

from wi_tui.classroom.solution import wording
from wi_tui.classroom.solution.document import Chart, Document, Grid, Part, Section, Words
from wi_tui.core.jobs import Instance
from wi_tui.core.mdd import Ties
from wi_tui.core.pair import Form

_ROWS_A_JOB = 3  # enough for any exercise that `generate --with` makes
_EMPTY: Words = [""]


def worksheet(source: str, instance: Instance, form: Form, ties: Ties) -> Document:
    """The same tables as a worked solution has, to be filled in by hand."""
    size = len(instance.jobs)
    steps_grid = wording.steps_grid([[]] * min(_ROWS_A_JOB * size, wording.PAGE_STEPS))
    steps: list[Grid | Words] = [
        wording.how_wi_goes(form),
        ["Put the jobs in EDD order first. You may need fewer rows than these, or more."],
        _to_fill_in(steps_grid._replace(align="rrlllrpppp")),  # a clause needs room for a sum
    ]
    numbered = [wording.numbers(k) for k in range(1, size + 1)]
    stages = [
        _to_fill_in(wording.stages_grid(jobs, numbered))
        for jobs in wording.index_columns(instance.jobs)
    ]
    result: list[Part] = [
        _to_fill_in(wording.result_grid(numbered)),
        Chart(instance.start, instance.start + sum(job.t for job in instance.jobs), [None] * size),
        _to_fill_in(wording.measures_grid([""] * len(wording.MEASURES))),
    ]
    sections = [
        Section(wording.PROBLEM, wording.problem(source, instance, in_edd_order=False)),
        Section(wording.STEPS, steps),
        Section(wording.STAGES, [wording.how_mdd_goes(ties), *stages]),
        Section(wording.RESULT, result),
    ]
    return Document("Worksheet", sections)


def _to_fill_in(grid: Grid) -> Grid:
    """The grid, with each row made up to its width with empty cells."""
    rows = [[*row, *[_EMPTY] * (len(grid.headings) - len(row))] for row in grid.rows]
    return grid._replace(rows=rows, to_fill_in=True)
