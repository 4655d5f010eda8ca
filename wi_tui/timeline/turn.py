"""One occurrence of a job's turn, and the ways from it to the turns around it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from wi_tui.core.jobs import Job
from wi_tui.timeline.table import TurnTable

Direction = Literal[1, -1]


@dataclass(slots=True, eq=False, repr=False)
class Turn:
    """It begins at state `first`, with `placed` jobs in place (β included) that end at `end`."""

    table: TurnTable
    k: int
    first: int
    placed: int
    end: int
    outer: "Turn | None" = None  # the turn in whose repair this one lies

    @classmethod
    def outermost(cls, table: TurnTable, k: int) -> "Turn":
        return cls(table, k, table.firsts[k], k, table.ends[k])

    @property
    def job(self) -> Job:
        return self.table.instance.edd[self.k]

    @property
    def passed(self) -> int:
        return self.table.passed[self.k]

    @property
    def restarts(self) -> bool:
        return self.outer is None and self.table.restarts(self.k)

    @property
    def landed(self) -> int:
        """The first state after the walk, which is the first of the repair if there is one."""
        return self.first + (2 * self.passed - self.restarts or 1)

    @property
    def stop(self) -> int:
        """The first state after the turn."""
        return self.first + self.table.lengths[self.k] - self.restarts

    def inner(self, direction: Direction) -> Iterator["Turn"]:
        """The turns of the repair, from its beginning or from its end."""
        table, k = self.table, self.k
        # A stand-in just outside the repair: its first job, or a turn after its last.
        if direction < 0:
            edge = Turn(table, k, self.stop, self.placed + 1, self.end + table.t[k], self)
        else:
            j = next(j for j in range(k) if table.passes(k, j))
            placed, end = self.placed - self.passed + 1, self.end - table.work[k] + table.t[k]
            edge = Turn(table, j, self.landed - 1, placed, end, self)
        return edge.siblings(direction)

    def siblings(self, direction: Direction) -> Iterator["Turn"]:
        """The later or the earlier turns of the same repair, or of the run, nearest first."""
        table, outer = self.table, self.outer
        stop = 0 if direction < 0 else outer.k if outer else len(table.t)
        others = range(self.k + direction, stop, direction)
        if outer is None:
            yield from (Turn.outermost(table, k) for k in others)
            return
        k, first, placed, end = self.k, self.first, self.placed, self.end
        for j in others:
            if table.passes(outer.k, j):
                between, k = min(j, k), j
                first += direction * table.lengths[between]
                placed += direction
                end += direction * table.t[between]
                if first < outer.landed:
                    return
                yield Turn(table, k, first, placed, end, outer)
