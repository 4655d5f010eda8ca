"""The problem, with empty tables. It is not given the run, so nothing in it can tell the answer."""

from itertools import islice

from wi_tui.classroom.solution import steps_table, wording
from wi_tui.classroom.solution.document import Chart, Document, Grid, Section, SectionPart, Words
from wi_tui.classroom.solution.rule_tables import blank_rules
from wi_tui.classroom.solution.wording import Labels, to_fill_in
from wi_tui.core.jobs import Instance, Job
from wi_tui.core.mdd import Ties
from wi_tui.core.pair import Form
from wi_tui.core.steps import wilkerson_irwin
from wi_tui.study.comparison import Comparison

_TITLE = "Worksheet"

_HOW_TO_FILL_IN = (
    "List the jobs in W-I's order, and draw a bar for each. Lateness is completion − d."
)
_ROWS_A_JOB = 3  # enough for any exercise that `generate --with` makes
_EXAMPLE = Instance([Job("P", 30, 20), Job("Q", 70, 50), Job("R", 40, 90), Job("U", 60, 200)])


def worksheet(
    instance: Instance, form: Form, ties: Ties, comparison: Comparison, labels: Labels
) -> Document:
    """The whole method, and the same tables as a worked solution has, to be filled in by hand."""
    size = len(instance.jobs)
    numbered = [wording.numbers(k) for k in range(_rows_for(instance))]
    steps: list[SectionPart] = [
        *_example(form),
        [f"Now your own. The jobs in EDD order: {'_' * 30}"],
        ["Stop when every job is scheduled. You may need fewer rows than these, or more."],
        to_fill_in(steps_table.steps_grid(numbered)._replace(align="rrlprlrpprrp")),
    ]
    end = instance.start + sum(job.t for job in instance.jobs)
    chart = Chart(instance.start, end, [None] * size, _empty_result(instance))
    measures = to_fill_in(wording.measures_grid(comparison.measured))
    sections = [
        Section("", [[f"Name: {'_' * 40}"]]),
        Section(wording.PROBLEM, wording.problem(instance, labels)),
        Section(wording.METHOD, wording.method(form)),
        Section(wording.STEPS, steps),
        Section(wording.RESULT, [[_HOW_TO_FILL_IN], chart]),
        Section(wording.MEASURES, [wording.ABOUT_MEASURES, measures]),
        Section(wording.STAGES, [wording.how_mdd_goes(ties), *_empty_stages(instance, labels)]),
        *blank_rules(instance, comparison, labels),
    ]
    return Document(_TITLE, sections)


def _rows_for(instance: Instance) -> int:
    """How many rows to leave for the steps. The true number would give something away."""
    return min(_ROWS_A_JOB * len(instance.jobs), wording.PAGE_STEPS)


def _empty_result(instance: Instance) -> Grid:
    """The table of the sequence, with only the positions filled in."""
    return to_fill_in(wording.result_grid(_counting(instance)))


def _empty_stages(instance: Instance, labels: Labels) -> list[Grid]:
    """MDD's tables, with only the stages filled in."""
    return [
        to_fill_in(wording.stages_grid([labels[job.id] for job in jobs], _counting(instance)))
        for jobs in wording.index_columns(instance.jobs)
    ]


def _counting(instance: Instance) -> list[list[Words]]:
    return [wording.numbers(k) for k in range(1, len(instance.jobs) + 1)]


def _example(form: Form) -> list[SectionPart]:
    """The second step of another problem, which is a swap."""
    state, after = islice(wilkerson_irwin(_EXAMPLE, form), 1, 3)
    jobs = ", ".join(f"{job.id} ({job.t}, {job.d})" for job in _EXAMPLE.jobs)
    row = steps_table.step_row(state, after, form, wording.labels_of(_EXAMPLE))
    return [
        [
            f"{steps_table.HOW_TO_READ} Here is one from another problem, whose jobs (t, d) are "
            f"{jobs}. Before it, P is scheduled, T is {state.T} and Q is the pivot."
        ],
        steps_table.steps_grid([row]),
    ]
