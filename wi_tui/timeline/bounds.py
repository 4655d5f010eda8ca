"""What can be said of a stretch of a run without visiting its states.

A turn has three stretches: its opening Step 2, its look back (Steps 3 and 4), and its repair.
α, β and γ all exist in each of them.
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate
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
        landing: Case = (4, "restart") if restarts else (3, "add")
        lands = self.stop == self.turn.landed
        return [landing] * lands + _IN_A_REPAIR[3:] * (self.stop - self.first > lands)

    def halves(self) -> list["Stretch"]:
        middle = (self.first + self.stop) // 2
        return [self._replace(stop=middle), self._replace(first=middle)]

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
        if self.part == "look back" and self.stop - self.first < turn.landed - turn.first - 1:
            # The walk's Step 2 removes the longest job, and each Step 4 the next longest.
            most, least = ((k - turn.first + 1) // 2 for k in (self.stop - 1, self.first))
            work = _longest_first(table, turn.k)
            T = table.time(turn.end - work[most]), table.time(turn.end - work[least])
            scheduled = turn.placed - most, turn.placed - least
        elif self.part != "opening":
            landed = self.part == "repair"
            T = table.time(turn.end - table.work[turn.k] + landed * table.t[turn.k]), latest
            scheduled = turn.placed - turn.passed + landed, turn.placed - 1
        index = self.first, self.stop - 1
        for step, outcome in self.cases():
            yield Bounds(table, self, index, T, scheduled, (step, step), (outcome, outcome))


@lru_cache(maxsize=1)
def _longest_first(table: TurnTable, k: int) -> list[int]:
    """The time of the n longest jobs of D(k), for each n."""
    t, settles = table.t, table.settles
    times = [t[j] for j in range(k) if t[j] > t[k] and settles[j] > k]
    return list(accumulate(sorted(times, reverse=True), initial=0))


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
        """One step moves T by at most one job's time, and the list by at most one job."""
        assert self.stretch
        table, (turn, part, first, _) = self.table, self.stretch
        longest, removing = table.instance.spt[-1].t, part == "look back"
        T = self.T[0] - longest, self.T[1] + longest
        least, most = self.scheduled
        scheduled = least - (not removing), most + (removing and first > turn.first + 1)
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
            return NO if self._cannot_be_alpha(j) else MAYBE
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

    def _cannot_be_alpha(self, j: int) -> bool:
        """As a walk opens, α is the second job that it passes, if any. As it lands, it is none."""
        if self.stretch is None:
            return False
        turn, table = self.stretch.turn, self.table
        second = self.stretch.part == "opening" and turn.passed > 1
        if (
            j == turn.k
            or table.passes(turn.k, j) != second
            or (second and j == table.pivots[turn.k])
        ):
            return True
        return self.is_on(j, "unscheduled") == YES

    def _is_in_turn(self, role: int | str) -> bool:
        """α alone can be a job from outside the turn: as the walk opens, and as it lands."""
        assert self.stretch
        jumping = self.outcome[0] not in ("add", "swap")
        return role != "alpha" or self.stretch.part == "repair" or jumping
