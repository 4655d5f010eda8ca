"""The solution that a student would hand in. Every number comes from the generator or from MDD."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise

from wi_tui.classroom.solution import wording
from wi_tui.classroom.solution.document import Chart, Document, Grid, Name, Section, Words
from wi_tui.classroom.solution.wording import PAGE_STEPS, numbers
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Job, Timetable
from wi_tui.core.mdd import priority
from wi_tui.core.pair import other_form
from wi_tui.core.steps import State, tested_pair
from wi_tui.core.times import Time, decimal_text
from wi_tui.debugger.explain import clauses
from wi_tui.debugger.view import View
from wi_tui.tasks import complete
from wi_tui.text import format_count, plural
from wi_tui.timeline import events
from wi_tui.timeline.search import find
from wi_tui.timeline.seek import last_state, states

MOST_STEPS = 2_000

_LISTED_JOBS = 15  # of a longer list, only the end is given
_TIES_NAMED = 6


def worked_solution(view: View, span: tuple[int, int] | None = None) -> Document:
    """The problem, W-I's steps in `span`, MDD's stages and the result."""
    answer = Timetable(last_state(view.table).scheduled, view.instance.start)
    sections = [
        Section(wording.PROBLEM, wording.problem(view.source, view.instance, in_edd_order=True)),
        Section(wording.STEPS, list(_steps(view, span))),
        Section(wording.STAGES, list(_mdd(view, answer))),
        Section(wording.RESULT, list(_result(answer))),
    ]
    return Document("Worked solution", sections)


def _steps(view: View, span: tuple[int, int] | None) -> Iterator[Grid | Words]:
    first, last = span or (0, PAGE_STEPS - 1)
    last = min(last, view.steps - 1)
    if last - first >= MOST_STEPS:
        raise InputError(f"--states: a solution shows at most {MOST_STEPS:,} steps")
    yield wording.how_wi_goes(view.form)
    run = pairwise(states(view.table, first, last + 1))
    yield wording.steps_grid([_step(state, after, view) for state, after in run])
    if (first, last) != (0, view.steps - 1):
        why = "" if span else ", too many for a page"
        yield [
            f"The run has {plural(view.steps, 'step')}{why}. ",
            f"Only states {format_count(first)} to {format_count(max(first, last))} are shown; ",
            "the option --states A:B picks others.",
        ]
    yield from _ties(view)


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
    """The sums without their spaces, so that a row fits on a narrow page."""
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


def _ties(view: View) -> Iterator[Words]:
    """A note of the states at which the other form would go the other way, if there are any."""
    ties: list[int] = []
    while len(ties) <= _TIES_NAMED:
        tie = complete(find(view.table, [events.tie()], ties[-1] + 1 if ties else 0, 1))
        if tie is None:
            break
        ties.append(tie.index)
    if not ties:
        return
    where = "state " if len(ties) == 1 else "states "
    where += "; ".join(map(format_count, ties[:_TIES_NAMED]))
    if len(ties) > _TIES_NAMED:
        where += " and more"
    who = "A textbook with ≤" if view.form == "strict" else "The paper, with <,"
    yield [
        f"Tie at {where}: the sides of clause 1 are equal, and clause 2 fails. ",
        f"{who} (the {other_form(view.form)} form) goes the other way there.",
    ]


def _mdd(view: View, answer: Timetable) -> Iterator[Grid | Words]:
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
                [*numbers(stage + 1, T), *indices, [Name(pick.id)], *numbers(priority(pick, T))]
            )
        yield wording.stages_grid(jobs, rows)
    same = "the same sequence as W-I" if picks.jobs == answer.jobs else "another sequence than W-I"
    yield [f"MDD gives {same}, with total tardiness {decimal_text(picks.tardiness)}."]


def _result(answer: Timetable) -> Iterator[Grid | Chart]:
    yield wording.result_grid(
        [
            [*numbers(k), [Name(job.id)], *numbers(job.t, job.d, C, C - job.d, tardiness)]
            for k, (job, _, C, tardiness) in enumerate(answer, 1)
        ]
    )
    yield Chart(answer.start, answer.end, list(answer))
    tardiness = [slot.tardiness for slot in answer]
    total, greatest = decimal_text(answer.tardiness), decimal_text(max(tardiness))
    tardy_jobs = len([each for each in tardiness if each > 0])
    mean_flow_time = _mean([C - answer.start for C in answer.completions])
    yield wording.measures_grid(
        [total, _mean(tardiness), greatest, str(tardy_jobs), mean_flow_time]
    )


def _listed(jobs: Sequence[Job], cut: bool) -> Words:
    pieces = [piece for job in jobs for piece in (", ", Name(job.id))]
    return ["…", *pieces] if cut else pieces[1:] or ["-"]


def _mean(values: Sequence[Time]) -> str:
    mean = Fraction(sum(values), len(values))
    rounded = round(mean, 2 if abs(mean) >= 1 else 6)
    return decimal_text(mean) if rounded == mean else f"≈{decimal_text(rounded)}"
