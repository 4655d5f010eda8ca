"""One job's part in a run, read off the table of turns."""

from collections.abc import Iterator
from itertools import accumulate
from typing import Literal, NamedTuple

from wi_tui.core.jobs import Job, Timetable, ids
from wi_tui.debugger.condition import parse_condition
from wi_tui.debugger.view import names_in
from wi_tui.tasks import complete
from wi_tui.text import number, plural
from wi_tui.timeline.search import find
from wi_tui.timeline.table import TurnTable
from wi_tui.timeline.turn import Turn

MOST_PASSES = 100  # told one by one, at each end of a longer list

EventKind = Literal["turn", "passes", "lands", "passed", "settles", "ends"]


class Event(NamedTuple):
    """One line of a story, with the state that shows it and the other job in it."""

    state: int
    kind: EventKind
    text: str
    other: Job | None = None


def story(table: TurnTable, job: Job) -> list[Event]:
    """What happens to a job, each event at the first state that shows it."""
    jobs = table.instance.edd
    j = ids(jobs).index(job.id)
    position = table.order.index(j)
    settles = step_that_settles(table, position) + 1
    slot = Timetable((jobs[k] for k in table.order), table.instance.start)[position]
    how = f"with tardiness {number(slot.tardiness)}" if slot.tardiness else "on time"
    ending = f"It completes at {number(slot.completion)} and is due at {number(job.d)}: {how}."
    settled = f"It settles in position {position + 1:,}, and never moves again."
    return [
        *_own_turn(table, j),
        *_abridged(list(_passed_by(table, j)), "pass it"),
        Event(settles, "settles", settled),
        Event(table.steps, "ends", ending),
    ]


def step_that_settles(table: TurnTable, position: int) -> int:
    """The state whose step fills this position, counted from 0, for good."""
    # After that step the list is never so short again. A restart also fills position 0 anew.
    restart = "" if position else ' or outcome == "restart"'
    target = parse_condition(f"len(scheduled) <= {position}{restart}", table.instance)
    state = complete(find(table, [target], table.steps, -1))
    assert state
    return state.index


def _own_turn(table: TurnTable, j: int) -> Iterator[Event]:
    jobs, turn, mention = table.instance.edd, Turn.outermost(table, j), names_in(table).mention
    if j == 0:
        yield Event(0, "turn", "It is the first by due date, so Step 1 begins with it.")
        return
    rival = jobs[table.pivots[j]]
    yield Event(
        turn.first, "turn", f"Its turn comes: it is tested against {mention(rival)}.", rival
    )
    passed = sorted((k for k in range(j) if table.passes(j, k)), key=table.t.__getitem__)
    passes = [
        Event(_passing(turn, n), "passes", f"It {_verb(n)} {mention(jobs[k])}.", jobs[k])
        for n, k in enumerate(reversed(passed))
    ]
    yield from _abridged(passes, "are passed")
    if passed:
        text = f"It is scheduled in position {j - len(passed) + 1:,}"
        repair = f", and those {len(passed):,} jobs are sequenced again" if len(passed) > 1 else ""
        yield Event(turn.landed, "lands", f"{text}{repair}.")


def _passed_by(table: TurnTable, j: int) -> Iterator[Event]:
    jobs, t, mention = table.instance.edd, table.t, names_in(table).mention
    later = ((t[i], i) > (t[j], j) and table.fixing_turn[i] > j for i in range(len(t)))
    behind = list(accumulate(later, initial=0))  # how many stand behind j as k's turn begins
    for k in range(j + 1, table.fixing_turn[j]):
        if table.passes(k, j):
            text = f"The shorter {mention(jobs[k])} {_verb(behind[k])} it."
            yield Event(_passing(Turn.outermost(table, k), behind[k]), "passed", text, jobs[k])


def _passing(turn: Turn, already: int) -> int:
    """The state at which the walk passes one more job: first by a swap, then by jumps."""
    return turn.first + max(2 * already - 1, 0)


def _verb(already: int) -> str:
    return "jumps" if already else "passes"


def _abridged(events: list[Event], predicate: str) -> list[Event]:
    others = len(events) - 2 * MOST_PASSES
    if others < 2:
        return events
    rest = events[MOST_PASSES]._replace(text=f"… from here, {plural(others, 'job')} {predicate} …")
    return [*events[:MOST_PASSES], rest, *events[-MOST_PASSES:]]
