"""One occurrence of a job's turn, and the ways from it to the turns around it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from wi_tui.core.jobs import Job
from wi_tui.timeline.table import TurnTable

Direction = Literal[1, -1]


@dataclass(slots=True, eq=False, repr=False)
class Turn:
    """The turn of job `k` at one place in the run."""

    table: TurnTable
    k: int
    first: int  # the state at which it opens
    placed: int  # how many jobs are in place then: the scheduled ones and β
    end: int  # when those jobs end
    outer: "Turn | None" = None  # the turn in whose repair this one lies

    @classmethod
    def outermost(cls, table: TurnTable, k: int) -> "Turn":
        """The first turn of job k, which lies in no repair."""
        return cls(table, k, table.firsts[k], placed=k, end=table.ends[k])

    @property
    def job(self) -> Job:
        """The job whose turn it is."""
        return self.table.instance.edd[self.k]

    @property
    def passed(self) -> int:
        """How many jobs the walk passes."""
        return self.table.passed[self.k]

    @property
    def restarts(self) -> bool:
        """Whether the walk empties the scheduled list, and so ends one step sooner."""
        return self.outer is None and self.table.restarts(self.k)

    @property
    def landed(self) -> int:
        """The first state after the walk, which is the first of the repair if there is one."""
        landed = self.first + self.table.walk_lengths[self.k]
        return landed - 1 if self.restarts else landed

    @property
    def stop(self) -> int:
        """The first state after the turn."""
        stop = self.first + self.table.lengths[self.k]
        return stop - 1 if self.restarts else stop

    def inner(self, direction: Direction) -> Iterator["Turn"]:
        """The turns of the repair, from its beginning or from its end."""
        table, k = self.table, self.k
        if direction < 0:
            after_the_last = Turn(table, k, self.stop, self.placed + 1, self.end + table.t[k], self)
            return after_the_last.siblings(direction)

        # The first job of a repair takes no turn. One made up for it leads on to the real ones.
        first_job = next(j for j in range(k) if table.passes(k, j))
        placed = self.placed - self.passed + 1
        end = self.end - table.work[k] + table.t[k]
        before_the_first = Turn(table, first_job, self.landed - 1, placed, end, self)
        return before_the_first.siblings(direction)

    def siblings(self, direction: Direction) -> Iterator["Turn"]:
        """The later or the earlier turns of the same repair, or of the run, nearest first."""
        table, outer = self.table, self.outer
        if direction < 0:
            others = range(self.k - 1, 0, -1)
        else:
            others = range(self.k + 1, outer.k if outer else len(table.t))
        if outer is None:
            yield from (Turn.outermost(table, k) for k in others)
            return

        turn = self
        for j in others:
            if not table.passes(outer.k, j):
                continue
            # Two neighbouring turns lie one turn and one job apart: those of the earlier.
            earlier = min(j, turn.k)
            first = turn.first + direction * table.lengths[earlier]
            if first < outer.landed:
                return
            end = turn.end + direction * table.t[earlier]
            turn = Turn(table, j, first, turn.placed + direction, end, outer)
            yield turn
