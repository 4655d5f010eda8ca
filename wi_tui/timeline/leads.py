"""Leads: the nearest state that the table cannot rule out, which is then worth a look."""

from bisect import bisect, bisect_left
from collections.abc import Callable, Iterator

from wi_tui.timeline.bounds import Stretch
from wi_tui.timeline.seek import turns_holding
from wi_tui.timeline.table import TurnTable
from wi_tui.timeline.turn import Direction, Turn

Lead = Callable[[int], int]
"""From a state on, the nearest lead. If there is none, a number just outside the run."""

Leads = Callable[[TurnTable, Direction], Lead]

_SHORT = 4  # states; a longer walk is halved until the bounds tell where in it to look
_PATIENCE = 400  # looks before the next turn is given as a lead, so that a search can pause


def close_calls(table: TurnTable, direction: Direction) -> Lead:
    """The tests whose sides are equal. By Proposition 1, no other can tie or diverge."""
    indices = [-1, table.steps + 1]
    for k, j in table.close_calls.items():
        turn = Turn.outermost(table, k)
        indices += range(max(turn.first, turn.landed - 3), turn.landed)
        if table.passes(k, j):  # in the repair j comes to the front, and looks back at k
            indices.append(turn.landed + table.lengths[j] - 1)
    indices.sort()
    if direction > 0:
        return lambda index: indices[bisect_left(indices, index)]
    return lambda index: indices[bisect(indices, index) - 1]


class Prospector:
    """Passes over each stretch of the run that `may_hold` rules out.

    A `local` target sees nothing that differs between two occurrences of a repair, so one is
    searched and the others are passed over.
    """

    def __init__(
        self,
        may_hold: Callable[[Stretch], bool],
        local: bool,
        table: TurnTable,
        direction: Direction,
    ) -> None:
        self._may_hold = may_hold
        self._local = local
        self._table = table
        self._direction = direction
        self._searched: set[int] = set()

    def __call__(self, index: int) -> int:
        forward, last = self._direction > 0, self._table.firsts[-1]
        # Bounds speak only of states that have α, β and γ, and follow one that has them.
        if not 1 < index < last:
            return index
        path = turns_holding(self._table, index)
        stack = [*map(self._beyond, path), self._inside(path[-1], with_repair=forward)]
        looks = 0
        while stack:
            item = next(stack[-1], None)
            if item is None:
                stack.pop()
                continue
            nearest = item.first if forward else item.stop - 1
            if isinstance(item, Turn):
                if (looks := looks + 1) > _PATIENCE:
                    return nearest
                stack.append(self._inside(item))
            elif (item.stop > index if forward else item.first <= index) and self._may_hold(item):
                if item.stop - item.first > _SHORT:
                    stack.append(iter(item.halves()[:: self._direction]))
                    looks += 1
                    continue
                return max(nearest, index) if forward else max(min(nearest, index), 1)
        return last if forward else 1

    def _inside(self, turn: Turn, with_repair: bool = True) -> Iterator[Stretch | Turn]:
        if self._direction > 0:
            yield from self._walk(turn)
        if with_repair and turn.k not in self._searched and self._repair_may_hold(turn):
            if self._local:
                self._searched.add(turn.k)
            yield from turn.inner(self._direction)
        if self._direction < 0:
            yield from self._walk(turn)

    def _beyond(self, turn: Turn) -> Iterator[Stretch | Turn]:
        """What is left of the turn that holds this one, or else of the run."""
        if turn.outer is None or self._repair_may_hold(turn.outer):
            yield from turn.siblings(self._direction)
        if turn.outer and self._direction < 0:
            yield from self._walk(turn.outer)

    def _walk(self, turn: Turn) -> list[Stretch]:
        opening = Stretch(turn, "opening", turn.first, turn.first + 1)
        if not turn.passed:
            return [opening]
        return [opening, Stretch(turn, "look back", opening.stop, turn.landed)][:: self._direction]

    def _repair_may_hold(self, turn: Turn) -> bool:
        return turn.passed > 1 and self._may_hold(Stretch(turn, "repair", turn.landed, turn.stop))
