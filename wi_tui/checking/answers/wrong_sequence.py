"""The test at which a wrong sequence parts from the run, where no usual mistake explains it.

What these searches find is a fact about the run, and no guess at what someone thought.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from wi_tui.checking.answers.equal_jobs import first_real_difference
from wi_tui.checking.answers.likely_cause import most_steps
from wi_tui.core.jobs import Job
from wi_tui.core.pair import Pair
from wi_tui.core.steps import State, four_steps, tested_pair
from wi_tui.core.times import Time
from wi_tui.debugger.story import step_that_settles
from wi_tui.debugger.view import names_in
from wi_tui.timeline.seek import states
from wi_tui.timeline.table import TurnTable

# The first search runs W-I again from each test. It may take so many times `most_steps` in all.
_RUNS_AGAIN = 5
_MOST_NAMED = 4


class Parting(NamedTuple):
    """A state to open at, and what there is to see there."""

    state: int
    text: str


def find_partings(jobs: Sequence[Job], table: TurnTable) -> list[Parting]:
    """Where a sequence of all the jobs parts from the run. Each of several is just as likely."""
    return _single_wrong_tests(jobs, table) or [
        _first_pair_the_other_way(jobs, table) or first_wrong_position(jobs, table)
    ]


def _single_wrong_tests(jobs: Sequence[Job], table: TurnTable) -> list[Parting]:
    """Each test that, if it alone is answered the other way, leads to this sequence."""
    if table.steps**2 // 2 > _RUNS_AGAIN * most_steps(table.instance):
        return []
    called, partings = names_in(table).called, []
    for state, (i, j, _) in _tests(table):
        result = _with_one_wrong_test(state, table)
        if result and first_real_difference(jobs, result) is None:
            stays = state.outcome == "add"
            should, does = ("should", "does not") if stays else ("should not", "does")
            text = f"Here {called(i)} {should} stay ahead of {called(j)}. "
            partings.append(Parting(state.index, f"{text}If it {does}, W-I gives your sequence."))
    return partings[:_MOST_NAMED]


def _with_one_wrong_test(at: State, table: TurnTable) -> tuple[Job, ...] | None:
    """W-I's sequence if this state's test is answered the other way. None if it takes too long."""
    is_wrong = iter([True])  # only the first test from here on

    def stays(pair: Pair) -> bool:
        return pair.stays(table.form) != next(is_wrong, False)

    run = four_steps(table.instance, {1: stays, 2: stays, 3: stays}, at)
    in_time = islice(run, most_steps(table.instance))
    return next((state.scheduled for state in in_time if state.step is None), None)


def _first_pair_the_other_way(jobs: Sequence[Job], table: TurnTable) -> Parting | None:
    """The first test that puts two jobs in their final order, where this sequence has the other."""
    final = {job.id: position for position, job in enumerate(table.answer)}
    # Equal jobs may stand either way round, so exchanging them must not mend it.
    readings = (
        {job.id: position for position, job in enumerate(jobs)},
        _positions(jobs, table.answer),
    )
    for state, (i, j, _) in _tests(table):
        ahead, behind = (i, j) if state.outcome == "add" else (j, i)
        is_the_other_way = all(given[ahead.id] > given[behind.id] for given in readings)
        if final[ahead.id] < final[behind.id] and is_the_other_way:
            first, second = map(names_in(table).called, (ahead, behind))
            return Parting(
                state.index,
                f"Here W-I puts {first} ahead of {second}, and that is their final order. "
                f"Yours has {second} ahead of {first}.",
            )
    return None


def _tests(table: TurnTable) -> Iterator[tuple[State, Pair]]:
    """The run's tests, as far as there is time to follow it."""
    for state in islice(states(table, 0), most_steps(table.instance)):
        if pair := tested_pair(state):
            yield state, pair


def _positions(jobs: Sequence[Job], right: Sequence[Job]) -> dict[str, int]:
    """Each job's position in a sequence. Equal jobs count as standing in the right order."""
    of_equals: defaultdict[tuple[Time, Time], list[int]] = defaultdict(list)
    for position, job in enumerate(jobs):
        of_equals[job.t, job.d].append(position)
    return {job.id: of_equals[job.t, job.d].pop() for job in reversed(right)}


def first_wrong_position(jobs: Sequence[Job | None], table: TurnTable) -> Parting:
    """The step that settles the first position that differs. None stands for an unknown name."""
    called, seen = names_in(table).called, set()
    for position, right in enumerate(table.answer):
        job = jobs[position] if position < len(jobs) else None
        if job is None or job in seen or (job.t, job.d) != (right.t, right.d):
            yours = f"has {called(job)} there" if job else "has none of the jobs there"
            return Parting(
                step_that_settles(table, position),
                f"Here {called(right)} gets its final position, {position + 1:,}. Yours {yours}.",
            )
        seen.add(job)
    return Parting(table.steps, "")
