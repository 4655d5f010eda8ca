"""The solution and the worksheet for CSV. Programs read these, so their layout must not change."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from wi_tui.classroom.solution import steps_table, wording, worked, worksheet
from wi_tui.classroom.solution.document import Document, Grid, Name, Section, Words
from wi_tui.classroom.solution.rule_tables import blank_rules, worked_rules
from wi_tui.classroom.solution.steps_table import Span
from wi_tui.classroom.solution.wording import Labels, Rows, grid, numbers, to_fill_in
from wi_tui.core.jobs import Job
from wi_tui.core.pair import Form, other_form
from wi_tui.core.steps import State, tested_pair
from wi_tui.core.times import decimal_text
from wi_tui.debugger.explain import clauses
from wi_tui.debugger.view import View
from wi_tui.study.comparison import Comparison
from wi_tui.study.measures import measure
from wi_tui.text import format_count, plural, rounded

_STEPS, _RESULT = "Wilkerson-Irwin, step by step", "The result of W-I"
_MEASURES = (
    *("total tardiness", "mean tardiness", "greatest tardiness", "tardy jobs"),
    "mean flow time, from the start",
)
_LISTED_JOBS = 15  # of a longer list, only the end is given


def solution_sheet(view: View, span: Span, comparison: Comparison) -> Document:
    """The worked solution."""
    answer, names = worked.answer_of(view), _full_names(view)
    found = measure(view.instance, answer.jobs)
    values = [
        decimal_text(found.tardiness),
        _mean(found.mean_tardiness),
        decimal_text(found.max_tardiness),
    ]
    values += [str(found.late_jobs), _mean(found.mean_flow_time)]
    sections = [
        _problem(view, view.instance.edd, " In EDD order:"),
        Section(_STEPS, list(_steps(view, span))),
        Section(wording.STAGES, list(worked.mdd_stages(view, answer, names))),
        Section(_RESULT, [_as_result(worked.result_table(answer, names)), _measures_grid(values)]),
        Section(wording.MEASURES, [worked.measures_table(view, answer, comparison)]),
        *worked_rules(view.instance, comparison, names),
    ]
    return Document(worked.TITLE, sections)


def blank_sheet(view: View, comparison: Comparison) -> Document:
    """The worksheet."""
    instance = view.instance
    advice = ["Put the jobs in EDD order first. You may need fewer rows than these, or more."]
    steps = to_fill_in(_steps_grid([[]] * worksheet.rows_for(instance)))
    result = _as_result(worksheet.empty_result(instance))
    stages = worksheet.empty_stages(instance, _full_names(view))
    sections = [
        _problem(view, instance.jobs, ""),
        Section(_STEPS, [_notation(view.form), advice, steps]),
        Section(wording.STAGES, [wording.how_mdd_goes(view.ties), *stages]),
        Section(_RESULT, [result, _measures_grid([""] * len(_MEASURES))]),
        Section(wording.METHOD, wording.method(view.form)),
    ]
    if comparison.rules:
        measures = to_fill_in(wording.measures_grid(comparison.measured))
        sections.append(Section(wording.MEASURES, [measures]))
        sections += blank_rules(instance, comparison, _full_names(view))
    return Document(worksheet.TITLE, sections)


def _full_names(view: View) -> Labels:
    return {job.id: Name(job.id) for job in view.instance.jobs}


def _problem(view: View, jobs: Sequence[Job], order: str) -> Section:
    size, start = plural(len(jobs), "job"), decimal_text(view.instance.start)
    opening = [Name(view.source), f": {size} on a machine that is free from time {start}.{order}"]
    rows = [[[Name(job.id)], *numbers(job.t, job.d)] for job in jobs]
    return Section(
        wording.PROBLEM, [opening, grid(("job", "processing time t", "due date d"), rows, "lrr")]
    )


def _notation(form: Form) -> Words:
    less = "<" if form == "strict" else "≤"
    return [
        "α is the last scheduled job, β the pivot and γ the first unscheduled job. T, also ",
        "written F_α, is the time at which α completes. Step 1 tests the first two jobs, Step 2 ",
        "β and γ, and Step 3 α and β. The first job of the pair stays ahead if either clause ",
        f"holds. Clause 1: the pair's start + the longer t {less} the later d. Clause 2: its t ≤ ",
        f"the other's t. This is the {form} form. To add β is to schedule it and make γ the ",
        "pivot. The list is the scheduled list after the step.",
    ]


def _steps(view: View, span: Span) -> Iterator[Grid | Words]:
    shown = steps_table.steps_shown(view.table, span)
    yield _notation(view.form)
    yield _steps_grid([_step(*step, view) for step in steps_table.steps_in(view.table, shown)])
    yield from steps_table.note_of_cut(view.table, shown)
    if ties := steps_table.ties_in(view.table, "; "):
        who = "A textbook with ≤" if view.form == "strict" else "The paper, with <,"
        yield [
            f"Tie at {'states' if ';' in ties else 'state'} {ties}: the sides of clause 1 are ",
            f"equal, and clause 2 fails. {who} (the {other_form(view.form)} form) goes the other ",
            "way there.",
        ]


def _steps_grid(rows: Rows) -> Grid:
    headings = ("state", "step", "α", "β", "γ", "T", "clause 1", "clause 2", "decision", "list")
    return grid(headings, rows, "rrlllrllpp")


def _step(state: State, after: State, view: View) -> list[Words]:
    pair = tested_pair(state)
    tests = clauses(state, pair, view.form) if pair else ()
    marks = (state.alpha, state.beta, state.gamma)
    return [
        [format_count(state.index)],
        [str(state.step)],
        *([Name(job.id) if job else "-"] for job in marks),
        [decimal_text(state.T)],
        *([[f"{_tight(each.workings[0])} {each.answer}"] for each in tests] or [["-"], ["-"]]),
        _decision(state, after),
        _listed(after.scheduled[-_LISTED_JOBS:], len(after.scheduled) > _LISTED_JOBS),
    ]


def _tight(working: str) -> str:
    """The sums without their spaces."""
    return working.replace(" + ", "+").replace(" − ", "−")


def _decision(state: State, after: State) -> Words:
    def named(job: Job | None) -> Name:
        assert job
        return Name(job.id)

    if state.outcome == "jump":
        return ["jump"]
    if state.step == 4:
        restart = [", add ", named(state.beta)] if state.outcome == "restart" else []
        return ["remove ", named(state.alpha), *restart]
    if state.step == 1:
        return ["swap, " if state.outcome == "swap" else "", named(after.alpha), " first"]
    if state.outcome == "swap":
        return ["swap, β = ", named(after.beta)]
    return ["add ", named(state.beta)]


def _as_result(table: Grid) -> Grid:
    headings = ("position", "job", "t", "d", "completion C", "lateness C − d", "tardiness")
    return grid(headings, table.rows, table.align)


def _measures_grid(values: Sequence[str]) -> Grid:
    rows = [[[name], [value]] for name, value in zip(_MEASURES, values, strict=True)]
    return grid(("measure", "value"), rows, "lr")


def _listed(jobs: Sequence[Job], cut: bool) -> Words:
    pieces = [piece for job in jobs for piece in (", ", Name(job.id))]
    return ["…", *pieces] if cut else pieces[1:] or ["-"]


def _mean(mean: Fraction) -> str:
    shown = rounded(mean, 2 if abs(mean) >= 1 else 6)
    return decimal_text(mean) if shown == mean else f"≈{decimal_text(shown)}"
