"""What can be said of a stretch of a run without visiting its states.

A turn has three stretches: its opening Step 2, its look back (Steps 3 and 4), and its repair.
α, β and γ all exist in each of them.
"""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from wi_tui.core.steps import Outcome
from wi_tui.timeline.table import TurnTable
from wi_tui.timeline.turn import Turn

Span = tuple[Any, Any]
"""The least and the greatest that a value can be."""

NO, MAYBE, YES = (False, False), (False, True), (True, True)

Part = Literal["opening", "look back", "repair"]
Case = tuple[int, Outcome]

_IN_A_REPAIR: list[Case] = [(2, "add"), (2, "swap"), (3, "add"), (3, "jump"), (4, "remove")]


class Stretch(NamedTuple):
    """The states from `first` up to but not including `stop`."""

    turn: Turn
    part: Part
    first: int
    stop: int

    def cases(self) -> list[Case]:
        """The steps and outcomes that may occur."""
        passed, restarts = self.turn.passed, self.turn.restarts
        if self.part == "opening":
            return [(2, "swap" if passed else "add")]
        if self.part == "repair":
            return _IN_A_REPAIR
        cases: list[Case] = [(4, "restart") if restarts else (3, "add")]
        return cases + _IN_A_REPAIR[3:] if passed > 1 else cases

    def may_pivot(self, j: int) -> bool:
        table, k = self.turn.table, self.turn.k
        if self.part == "repair":
            return table.passes(k, j)
        return j == (table.pivots[k] if self.part == "opening" else k)

    def bounds(self) -> Iterator["Bounds"]:
        """For each case. T and the list are at their longest as the turn opens."""
        turn, table = self.turn, self.turn.table
        latest = table.time(turn.end - table.t[table.pivots[turn.k]])
        T, scheduled = (latest, latest), (turn.placed - 1, turn.placed - 1)
        if self.part != "opening":
            T = table.time(turn.end - table.work[turn.k]), latest
            scheduled = turn.placed - turn.passed, turn.placed - 1
        index = self.first, self.stop - 1
        for step, outcome in self.cases():
            yield Bounds(table, self, index, T, scheduled, (step, step), (outcome, outcome))


class Bounds(NamedTuple):
    """Spans for the fields of a state. A job is a number, or a role such as "beta"."""

    table: TurnTable
    stretch: Stretch | None  # None if nothing is known about the jobs
    number: Span
    T: Span
    scheduled: Span
    step: Span
    outcome: Span

    def with_state_before(self) -> "Bounds":
        """Only a turn's opening follows a state that lies outside its spans of T and the list."""
        table, T, scheduled = self.table, self.T, self.scheduled
        if self.stretch and self.stretch.part == "opening":
            longest = table.instance.spt[-1].t
            T, scheduled = (T[0] - longest, T[1] + longest), (scheduled[0] - 1, scheduled[1])
        number = self.number[0] - 1, self.number[1]
        return Bounds(table, None, number, T, scheduled, (2, 4), ("a", "z"))

    def same(self, a: int | str, b: int | str) -> Span:
        if type(a) is not type(b):
            a, b = self._resolved(a), self._resolved(b)
        if type(a) is type(b):
            return YES if a == b else NO
        role, j = (a, b) if isinstance(a, str) else (b, a)
        assert isinstance(j, int)
        if not (self.stretch and self._is_in_turn(role)):
            return MAYBE
        k, passed = self.stretch.turn.k, self.table.passed[j]
        if role == "beta":  # a job that passes others is the pivot only as it looks back
            step, outcome = self.step[0], self.outcome[0]
            if bool(passed) != (step > 2) or (passed == 1 and outcome != "add"):
                return NO
        return MAYBE if self.table.passes(k, j) or (j == k and role == "alpha") else NO

    def time(self, job: int | str, attribute: str) -> Span:
        """The span of a job's `t` or `d`."""
        job, instance = self._resolved(job), self.table.instance
        order = instance.spt if attribute == "t" else instance.edd
        least, most = order[0], order[-1]
        if isinstance(job, int):
            least = most = instance.edd[job]
        elif self.stretch and attribute == "d" and self._is_in_turn(job):
            most = self.stretch.turn.job
        elif self.stretch and self._is_in_turn(job):
            turn = self.stretch.turn
            least, most = turn.job, instance.edd[self.table.pivots[turn.k]]
        return getattr(least, attribute), getattr(most, attribute)

    def is_on(self, job: int | str, which: str) -> Span:
        """Whether a job is on the `scheduled` or the `unscheduled` list."""
        if isinstance(job, str):
            return YES if job == {"scheduled": "alpha", "unscheduled": "gamma"}[which] else NO
        if self.stretch is None:
            return MAYBE
        turn, table = self.stretch.turn, self.table
        if job == turn.k or job == table.pivots[turn.k] or table.passes(turn.k, job):
            return MAYBE
        while job > turn.k and turn.outer:
            turn = turn.outer
        waits = job > turn.k or table.passes(turn.k, job)
        return YES if waits == (which == "unscheduled") else NO

    def _resolved(self, job: int | str) -> int | str:
        """The number of the job that has this role, if only one can."""
        match self.stretch and self.stretch.part, job:
            case ("opening", "gamma") | ("look back", "beta") if self.stretch:
                return self.stretch.turn.k
            case "opening", "beta" if self.stretch:
                return self.table.pivots[self.stretch.turn.k]
        return job

    def _is_in_turn(self, role: int | str) -> bool:
        """α alone can be a job from outside the turn: as the walk opens, and as it lands."""
        assert self.stretch
        jumping = self.outcome[0] not in ("add", "swap")
        return role != "alpha" or self.stretch.part == "repair" or jumping
