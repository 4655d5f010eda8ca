"""What can be said of the states of a stretch without visiting them."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate
from typing import Any, NamedTuple, get_args

from wi_tui.core.steps import Outcome
from wi_tui.timeline.stretch import Stretch
from wi_tui.timeline.table import TurnTable

Interval = tuple[Any, Any]
"""The least and the greatest that a value can be."""

# The intervals of a truth value.
NO, MAYBE, YES = (False, False), (False, True), (True, True)

JobOrRole = int | str
"""A job's number in EDD order, or else "alpha", "beta" or "gamma"."""

_ANY_STEP_OF_A_TURN = (2, 4)
_ANY_OUTCOME = (min(get_args(Outcome)), max(get_args(Outcome)))
_ROLE_ON_LIST = {"scheduled": "alpha", "unscheduled": "gamma"}


class Bounds(NamedTuple):
    """An interval for each field of a state, and what is known of its jobs."""

    table: TurnTable
    stretch: Stretch | None  # None if nothing is known about the jobs
    state_number: Interval
    T: Interval
    scheduled: Interval  # the length of the list
    step: Interval
    outcome: Interval

    def with_state_before(self) -> "Bounds":
        """Bounds that hold for these states and also for the one before each."""
        assert self.stretch
        # One step moves T by at most one job's time, and the list by at most one job.
        longest = self.table.instance.spt[-1].t
        T = self.T[0] - longest, self.T[1] + longest
        least, most = self.scheduled
        if self.stretch.part != "look back":
            least -= 1
        elif self.stretch.first > self.stretch.turn.first + 1:  # it may follow a Step 4
            most += 1
        numbers = self.state_number[0] - 1, self.state_number[1]
        return Bounds(
            self.table, None, numbers, T, (least, most), _ANY_STEP_OF_A_TURN, _ANY_OUTCOME
        )

    def is_same_job(self, a: JobOrRole, b: JobOrRole) -> Interval:
        """Whether two jobs, each given by its number or its role, are one."""
        if isinstance(a, str) and isinstance(b, int):
            return self._has_role(b, a)
        if isinstance(a, int) and isinstance(b, str):
            return self._has_role(a, b)
        return YES if a == b else NO  # no job has two numbers, or two roles

    def time(self, job: JobOrRole, attribute: str) -> Interval:
        """The interval of a job's `t` or `d`."""
        job, instance = self._resolved(job), self.table.instance
        order = instance.spt if attribute == "t" else instance.edd
        least, most = order[0], order[-1]
        if isinstance(job, int):
            least = most = instance.edd[job]
        elif self.stretch and self._is_in_turn(job):
            # The turn's own job is the shortest of its jobs and the last due.
            turn = self.stretch.turn
            if attribute == "d":
                most = turn.job
            else:
                least, most = turn.job, instance.edd[self.table.pivots[turn.k]]
        return getattr(least, attribute), getattr(most, attribute)

    def is_on_list(self, job: JobOrRole, which: str) -> Interval:
        """Whether a job is on the `scheduled` or the `unscheduled` list."""
        if isinstance(job, str):
            return YES if job == _ROLE_ON_LIST[which] else NO
        if self.stretch is None:
            return MAYBE
        turn, table = self.stretch.turn, self.table
        moves_in_turn = job in (turn.k, table.pivots[turn.k]) or table.passes(turn.k, job)
        if moves_in_turn:
            return MAYBE

        # A later job waits if an enclosing turn has passed it, or if no turn has reached it.
        while job > turn.k and turn.outer:
            turn = turn.outer
        waits = job > turn.k or table.passes(turn.k, job)
        its_list = "unscheduled" if waits else "scheduled"
        return YES if which == its_list else NO

    def _has_role(self, j: int, role: str) -> Interval:
        if self.stretch is None:
            return MAYBE
        holder = self._resolved(role)
        if isinstance(holder, int):
            return YES if j == holder else NO
        if not self._is_in_turn(role):
            return MAYBE if self._may_be_alpha_at_edge(j, self.stretch) else NO
        if role == "beta" and not self._may_be_pivot_of_this_move(j):
            return NO
        k = self.stretch.turn.k
        has_landed_as_alpha = role == "alpha" and j == k
        return MAYBE if has_landed_as_alpha or self.table.passes(k, j) else NO

    def _may_be_pivot_of_this_move(self, j: int) -> bool:
        """Whether job j can be β, within a repair, at this step and with this outcome."""
        passed, step, outcome = self.table.passed[j], self.step[0], self.outcome[0]
        looks_back = step > 2
        if passed == 0:
            return not looks_back
        if passed == 1:  # it passes its one job by the swap, and so never jumps
            return looks_back and bool(outcome == "add")
        return bool(looks_back)

    def _may_be_alpha_at_edge(self, j: int, stretch: Stretch) -> bool:
        """Whether job j can be α as the walk opens or as it lands."""
        k, table = stretch.turn.k, self.table
        if j == k or self.is_on_list(j, "unscheduled") == YES:
            return False
        if stretch.part == "opening" and stretch.turn.passed > 1:
            # β is the first job to be passed, and α the second.
            return table.passes(k, j) and j != table.pivots[k]
        return not table.passes(k, j)

    def _resolved(self, job: JobOrRole) -> JobOrRole:
        """The number of the job that has this role, if only one job can. Else the role."""
        if self.stretch is None:
            return job
        k = self.stretch.turn.k
        match self.stretch.part, job:
            case ("opening", "gamma") | ("look back", "beta"):
                return k
            case ("opening", "beta"):
                return self.table.pivots[k]
        return job

    def _is_in_turn(self, role: str) -> bool:
        """Whether the job in this role is surely the turn's own, or one that it passes.

        Only α can come from outside the turn: as the walk opens, and as it lands.
        """
        assert self.stretch
        is_jumped = self.outcome[0] not in ("add", "swap")
        return role != "alpha" or self.stretch.part == "repair" or is_jumped


class _ListBounds(NamedTuple):
    """When the scheduled list ends, in the table's units, and how long it is."""

    earliest: int
    latest: int
    fewest: int
    most: int


def bounds_of(stretch: Stretch) -> Iterator[Bounds]:
    """The bounds of a stretch, once for each move that may occur in it."""
    table = stretch.turn.table
    earliest, latest, fewest, most = _list_bounds(stretch)
    numbers = stretch.first, stretch.stop - 1
    T = table.time(earliest), table.time(latest)
    for step, outcome in stretch.moves():
        yield Bounds(table, stretch, numbers, T, (fewest, most), (step, step), (outcome, outcome))


def _list_bounds(stretch: Stretch) -> _ListBounds:
    """The scheduled list is at its longest as a turn opens, and shortest as the walk lands."""
    turn, table, k = stretch.turn, stretch.turn.table, stretch.turn.k
    opening_time, opening_length = turn.end - table.t[table.pivots[k]], turn.placed - 1
    if stretch.part == "opening":
        return _ListBounds(opening_time, opening_time, opening_length, opening_length)

    landing_time, landing_length = turn.end - table.work[k], turn.placed - turn.passed
    if stretch.part == "repair":  # job k is on the list too, by now
        earliest = landing_time + table.t[k]
        return _ListBounds(earliest, opening_time, landing_length + 1, opening_length)

    is_whole_look_back = (stretch.first, stretch.stop) == (turn.first + 1, turn.landed)
    if is_whole_look_back:
        return _ListBounds(landing_time, opening_time, landing_length, opening_length)

    # The walk's Step 2 removes the longest job, and each Step 4 the next longest.
    removed_at_first = (stretch.first - turn.first + 1) // 2
    removed_at_last = (stretch.stop - turn.first) // 2
    time_removed = _time_of_longest_passed(table, k)
    return _ListBounds(
        earliest=turn.end - time_removed[removed_at_last],
        latest=turn.end - time_removed[removed_at_first],
        fewest=turn.placed - removed_at_last,
        most=turn.placed - removed_at_first,
    )


@lru_cache(maxsize=1)
def _time_of_longest_passed(table: TurnTable, k: int) -> list[int]:
    """The processing time of the n longest jobs of D(k), for each n."""
    t, fixing_turn = table.t, table.fixing_turn
    times = [t[j] for j in range(k) if t[j] > t[k] and fixing_turn[j] > k]
    return list(accumulate(sorted(times, reverse=True), initial=0))
