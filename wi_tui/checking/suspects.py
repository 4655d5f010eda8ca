"""The usual mistakes. Each is tried by making the generator err in that way, and seeing whether
that run is the one recorded."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import chain, islice, pairwise
from typing import NamedTuple

from wi_tui.checking.compare import check, comparable, fields_of, result_fields
from wi_tui.core.jobs import Instance, Job
from wi_tui.core.pair import Form, other_form
from wi_tui.core.steps import State, wilkerson_irwin
from wi_tui.tasks import Progress, Task
from wi_tui.timeline.seek import last_state, seek
from wi_tui.timeline.table import TurnTable
from wi_tui.traces.trace import Record, Trace, state_record

_MOST_WORK = 400_000  # states times jobs, for each suspect

OTHER_SIGN = {
    "strict": "it tests with ≤ where the strict form has <",
    "conventional": "it tests with < where the conventional form has ≤",
}

Slip = Callable[[State, State], State]
"""From a state and the right one after it, the state that a faulty step leaves."""

Run = Iterator[tuple[Record, State]]
"""What a program would record, each with the state that it has reached."""


class Fit(NamedTuple):
    mistake: str
    whole: bool  # else it fits up to and including the first difference


class _FileOrder(Instance):
    @cached_property
    def edd(self) -> tuple[Job, ...]:
        return tuple(sorted(self.jobs, key=lambda job: job.d))


def other_form_matches(trace: Trace, form: Form) -> Task[bool]:
    return not (yield from check(trace, TurnTable(trace.instance, other_form(form))))


def fitting_mistakes(trace: Trace, table: TurnTable, index: int | None) -> Task[list[Fit]]:
    """`index` is the first state that differs, or None if only the result does."""
    records = {record["index"]: record for record in comparable(trace)}
    limit = max(_MOST_WORK // (len(trace.instance.jobs) + 50), 100)
    first = min(records, default=0)
    origin = seek(table, first - 1) if first > limit // 2 else None
    claims = result_fields(trace, "wi", last_state(table).scheduled)
    if index is None and all(each.agrees for each in claims):
        return []
    fits = []
    for mistake, run in _suspects(table, origin):
        yield Progress("Trying the usual mistakes")
        matched, result = set(), None
        for made, state in islice(run, limit):
            record = records.get(made["index"], {})
            if not all(field.agrees for field in fields_of(record, made)):
                break
            matched.add(made["index"])
            if state.step is None:
                result = all(each.agrees for each in result_fields(trace, "wi", state.scheduled))
        whole = matched >= records.keys() and bool(result or not claims)
        if whole if index is None else index in matched:
            fits.append(Fit(mistake, whole))
    best = [fit for fit in fits if fit.whole] or fits
    return list(dict.fromkeys(best))


def _suspects(table: TurnTable, origin: State | None) -> Iterator[tuple[str, Run]]:
    instance, form = table.instance, table.form

    def plain(instance: Instance = instance, form: Form = form) -> Iterator[State]:
        return wilkerson_irwin(instance, form, resume=origin)

    def slipping(slip: Slip) -> Run:
        state = next(plain())
        yield state_record(state), state
        while state.step:
            _, after = islice(wilkerson_irwin(instance, form, resume=state), 2)
            state = next(wilkerson_irwin(instance, form, resume=slip(state, after)))
            yield state_record(state), state

    yield OTHER_SIGN[form], _as_it_is(plain(form=other_form(form)))
    late = "it logs each state after its step, and not on entry to it"
    for own_step in (True, False):
        yield late, _logged_after(plain(), own_step)
    yield "it numbers the states from 1, and not from 0", _from_one(plain())
    in_file_order = plain(_FileOrder(instance.jobs, instance.start))
    yield "it leaves equal due dates in file order, not shortest first", _as_it_is(in_file_order)
    yield "it does not lower T in Step 4", slipping(_keep_time)
    for steps in ((2, 4), (2,), (4,)):
        for front in (True, False):
            end = "front" if front else "end"
            mistake = f"it puts a job back at the {end} of the unscheduled list, out of EDD order"
            yield mistake, slipping(_put_back(steps, front))
    yield "it starts from time 0", _as_it_is(plain(replace(instance, start=0)))


def _as_it_is(run: Iterator[State]) -> Run:
    return ((state_record(state), state) for state in run)


def _from_one(run: Iterator[State]) -> Run:
    return ((state_record(state) | {"index": state.index + 1}, state) for state in run)


def _logged_after(run: Iterator[State], own_step: bool) -> Run:
    """With the number and outcome of the step just taken, or of the one to come."""
    for state, after in pairwise(chain(run, [None])):
        assert state
        own = {"step": state.step, "outcome": state.outcome} if own_step else {}
        yield state_record(after or state) | own | {"index": state.index}, after or state


def _keep_time(state: State, after: State) -> State:
    return replace(after, T=after.T + state.alpha.t) if state.step == 4 and state.alpha else after


def _put_back(steps: tuple[int, ...], front: bool) -> Slip:
    def slip(state: State, after: State) -> State:
        if state.step not in steps or (state.step == 2 and state.outcome != "swap"):
            return after
        job = state.alpha if state.step == 4 else state.beta
        rest = state.unscheduled[state.step == 2 :]
        assert job
        jobs = (job, *rest) if front else (*rest, job)
        if state.outcome == "restart":  # which goes on to take the next pivot
            return replace(after, beta=jobs[0], unscheduled=jobs[1:])
        return replace(after, unscheduled=jobs)

    return slip
