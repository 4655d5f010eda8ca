"""The solution that a student would hand in. Every number comes from the generator or from MDD."""

from collections.abc import Iterator
from dataclasses import replace

from wi_tui.classroom.measures import measures_row
from wi_tui.classroom.solution import steps_table, wording
from wi_tui.classroom.solution.document import Chart, Document, Grid, Section, Words
from wi_tui.classroom.solution.rule_tables import worked_rules
from wi_tui.classroom.solution.steps_table import ChosenStates
from wi_tui.classroom.solution.wording import Labels, listed, numbers
from wi_tui.core.jobs import Timetable
from wi_tui.core.mdd import priority
from wi_tui.core.times import decimal_text
from wi_tui.debugger.view import View
from wi_tui.study.comparison import Comparison
from wi_tui.study.measures import measure
from wi_tui.timeline.seek import last_state

_TITLE = "Worked solution"

_MOST_JOBS_IN_A_SENTENCE = 25
_NUMBER_WIDTH = 14


def worked_solution(
    view: View, span: ChosenStates, comparison: Comparison, labels: Labels
) -> Document:
    """The problem, the method, W-I's steps in `span`, the result, the measures, and the rules."""
    answer = _answer_of(view)
    slots = [slot._replace(job=replace(slot.job, id=labels[slot.job.id])) for slot in answer]
    chart = Chart(answer.start, answer.end, slots, _result_table(answer, labels))
    measures = _measures_table(view, answer, comparison)
    sections = [
        Section(wording.PROBLEM, wording.problem(view.instance, labels)),
        Section(wording.METHOD, wording.method(view.form)),
        Section(wording.STEPS, list(_steps(view, span, labels))),
        Section(wording.RESULT, [_in_a_sentence(answer, labels), chart]),
        Section(wording.MEASURES, [wording.ABOUT_MEASURES, measures]),
        Section(wording.STAGES, list(_mdd_stages(view, answer, labels))),
        *worked_rules(view.instance, comparison, labels),
    ]
    return Document(_TITLE, sections)


def _answer_of(view: View) -> Timetable:
    """W-I's sequence, with its times."""
    return Timetable(last_state(view.table).scheduled, view.instance.start)


def _steps(view: View, span: ChosenStates, labels: Labels) -> Iterator[Grid | Words]:
    shown, edd = steps_table.steps_shown(view.table, span), view.instance.edd
    opening: Words = ["In EDD order the jobs are ", *listed([labels[job.id] for job in edd]), ". "]
    yield [*(opening if len(edd) <= _MOST_JOBS_IN_A_SENTENCE else ()), steps_table.HOW_TO_READ]
    run = steps_table.steps_in(view.table, shown)
    yield steps_table.steps_grid([steps_table.step_row(*step, view.form, labels) for step in run])
    yield from steps_table.note_of_cut(view.table, shown)
    if ties := steps_table.ties_in(view.table, ", no. "):
        sign = "≤" if view.form == "strict" else "<"
        yield [
            f"At no. {ties} the sides of (1) are equal and (2) fails: a tie. "
            f"A textbook with {sign} in (1) goes the other way there."
        ]


def _in_a_sentence(answer: Timetable, labels: Labels) -> Words:
    total = f"total tardiness of {decimal_text(answer.tardiness)}."
    if len(answer) > _MOST_JOBS_IN_A_SENTENCE:
        return [f"The sequence has a {total}"]
    return [
        "The sequence is ",
        *listed([labels[job.id] for job in answer.jobs]),
        f", with a {total}",
    ]


def _result_table(answer: Timetable, labels: Labels) -> Grid:
    """The sequence, with each job's completion, lateness and tardiness."""
    return wording.result_grid(
        [
            [*numbers(k), [labels[job.id]], *numbers(job.t, job.d, C, C - job.d, tardiness)]
            for k, (job, _, C, tardiness) in enumerate(answer, 1)
        ]
    )


def _measures_table(view: View, answer: Timetable, comparison: Comparison) -> Grid:
    """The measures of W-I, MDD and the textbook rules."""
    instance, rules = view.instance, comparison.measured
    orders = (rule.order(instance, comparison.ties) for rule in rules)
    sequences = (answer.jobs, view.mdd_run.jobs, *orders)
    return wording.measures_grid(
        rules,
        [
            [decimal_text(each.tardiness), str(each.late_jobs), *measures_row(each, _NUMBER_WIDTH)]
            for each in (measure(instance, jobs) for jobs in sequences)
        ],
    )


def _mdd_stages(view: View, answer: Timetable, labels: Labels) -> Iterator[Grid | Words]:
    """MDD's rule, every job's index at each stage, and how its result compares."""
    picks = view.mdd_run
    yield wording.how_mdd_goes(view.ties)
    stage_of = {job.id: stage for stage, job in enumerate(picks.jobs)}
    for jobs in wording.index_columns(view.instance.edd):
        rows = []
        for stage, (pick, T, _, _) in enumerate(picks):
            indices = [
                [decimal_text(priority(job, T)) if stage_of[job.id] >= stage else "-"]
                for job in jobs
            ]
            rows.append(
                [*numbers(stage + 1, T), *indices, [labels[pick.id]], *numbers(priority(pick, T))]
            )
        yield wording.stages_grid([labels[job.id] for job in jobs], rows)
    same = "the same sequence as W-I" if picks.jobs == answer.jobs else "another sequence than W-I"
    yield [f"MDD gives {same}, with total tardiness {decimal_text(picks.tardiness)}."]
