"""One job's part in a run, read off the table of turns."""

from collections.abc import Iterator
from itertools import accumulate
from typing import Literal, NamedTuple

from wi_tui.core.jobs import Job, Timetable, ids
from wi_tui.text import mention, number, plural
from wi_tui.timeline.table import TurnTable
from wi_tui.timeline.turn import Turn

MOST_PASSES = 100  # told one by one, at each end of a longer list

Kind = Literal["turn", "passes", "lands", "passed", "settles", "ends"]


class Event(NamedTuple):
    """One line of a story, with the state that shows it and the other job in it."""

    state: int
    kind: Kind
    text: str
    other: Job | None = None


def story(table: TurnTable, job: Job) -> list[Event]:
    """What happens to a job, each event at the first state that shows it."""
    jobs = table.instance.edd
    j = ids(jobs).index(job.id)
    position, turn = table.order.index(j), table.settling_turn[j]
    settles = table.firsts[turn]
    if position == turn - 1:  # it settles as the pivot, and is on the list one state later
        settles += 1
    slot = Timetable((jobs[k] for k in table.order), table.instance.start)[position]
    how = f"with tardiness {number(slot.tardiness)}" if slot.tardiness else "on time"
    ending = f"It completes at {number(slot.completion)} and is due at {number(job.d)}: {how}."
    return [
        *_own_turn(table, j),
        *_abridged(list(_passed_by(table, j)), "pass it"),
        Event(
            settles, "settles", f"It settles in position {position + 1:,}, and never moves again."
        ),
        Event(table.steps, "ends", ending),
    ]


def _own_turn(table: TurnTable, j: int) -> Iterator[Event]:
    jobs, turn = table.instance.edd, Turn.outermost(table, j)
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
    jobs, t = table.instance.edd, table.t
    later = ((t[i], i) > (t[j], j) and table.settling_turn[i] > j for i in range(len(t)))
    behind = list(accumulate(later, initial=0))  # how many stand behind j as k's turn begins
    for k in range(j + 1, table.settling_turn[j]):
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
