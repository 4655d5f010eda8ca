"""Leads. A lead is the nearest state that the table of turns cannot rule out for a search."""

from bisect import bisect, bisect_left
from collections.abc import Callable, Iterator

from wi_tui.timeline.seek import turns_holding
from wi_tui.timeline.stretch import Stretch
from wi_tui.timeline.table import TurnTable
from wi_tui.timeline.turn import Direction, Turn

NextLead = Callable[[int], int]
"""From a state on, the nearest lead. If there is none, a number just outside the run."""

Leads = Callable[[TurnTable, Direction], NextLead]
"""Sets up the leads of one search."""

# A stretch of more states than this is halved, until the bounds tell where in it to look.
_SHORT_STRETCH = 4

# After so many turns and halvings, the next turn is given as a lead, so that a search can pause.
_MOST_LOOKS = 400

# A walk's last two tests, with the Step 4 between them.
_END_OF_WALK = 3


def close_calls(table: TurnTable, direction: Direction) -> NextLead:
    """Leads to the tests whose sides are equal. By Proposition 1, no other can tie or diverge."""
    leads = [-1, table.steps + 1]
    for k, j in table.close_calls.items():
        turn = Turn.outermost(table, k)
        leads += range(max(turn.first, turn.landed - _END_OF_WALK), turn.landed)
        if table.passes(k, j):  # in the repair j comes to the front, and looks back at k
            leads.append(turn.landed + table.lengths[j] - 1)
    leads.sort()
    if direction > 0:
        return lambda index: leads[bisect_left(leads, index)]
    return lambda index: leads[bisect(leads, index) - 1]


class LeadFinder:
    """Finds leads by going through the turns, and passing over each stretch that is ruled out.

    `may_hold` says whether the target may hold somewhere in a stretch. If the target is the
    `same_in_every_repair` of a job, only one of that job's repairs is searched.
    """

    def __init__(
        self,
        table: TurnTable,
        direction: Direction,
        *,
        may_hold: Callable[[Stretch], bool],
        same_in_every_repair: bool,
    ) -> None:
        self._table = table
        self._direction = direction
        self._forward = direction > 0
        self._may_hold = may_hold
        self._same_in_every_repair = same_in_every_repair
        self._searched_repairs: set[int] = set()

    def __call__(self, index: int) -> int:
        """The nearest lead from this state on."""
        # Bounds speak only of the states that have α, β and γ, and that follow one which has
        # them. So the two states at each end of the run are always leads.
        last_step = self._table.firsts[-1]
        if not 1 < index < last_step:
            return index
        lead = self._first_not_ruled_out(index)
        if self._forward:
            return last_step if lead is None else max(lead, index)
        return 1 if lead is None else max(min(lead, index), 1)

    def _first_not_ruled_out(self, index: int) -> int | None:
        """Search depth first, on a stack of our own, since repairs nest too deep to recurse."""
        turns = turns_holding(self._table, index)
        stack = [self._rest_of_outer_turn(turn) for turn in turns]
        # The state is in the last turn's walk, so that turn's repair lies ahead of it.
        stack.append(self._parts_of(turns[-1]) if self._forward else iter(self._walk(turns[-1])))
        looks = 0
        while stack:
            item = next(stack[-1], None)
            if item is None:
                stack.pop()
            elif isinstance(item, Turn):
                looks += 1
                if looks > _MOST_LOOKS:
                    return self._near_end(item)
                stack.append(self._parts_of(item))
            elif self._reaches_past(item, index) and self._may_hold(item):
                if item.length <= _SHORT_STRETCH:
                    return self._near_end(item)
                looks += 1
                stack.append(iter(self._in_search_order(item.halves())))
        return None

    def _parts_of(self, turn: Turn) -> Iterator[Stretch | Turn]:
        """The stretches of a turn's walk, and the turns of its repair."""
        if self._forward:
            yield from self._walk(turn)
            yield from self._repair(turn)
        else:
            yield from self._repair(turn)
            yield from self._walk(turn)

    def _rest_of_outer_turn(self, turn: Turn) -> Iterator[Stretch | Turn]:
        """What the search has still to see of the turn that holds this one, or else of the run."""
        if turn.outer is None or self._repair_may_hold(turn.outer):
            yield from turn.siblings(self._direction)
        if turn.outer and not self._forward:
            yield from self._walk(turn.outer)

    def _walk(self, turn: Turn) -> list[Stretch]:
        opening = Stretch(turn, "opening", turn.first, turn.first + 1)
        if not turn.passed:
            return [opening]
        look_back = Stretch(turn, "look back", opening.stop, turn.landed)
        return self._in_search_order([opening, look_back])

    def _repair(self, turn: Turn) -> Iterator[Turn]:
        if turn.k in self._searched_repairs or not self._repair_may_hold(turn):
            return
        if self._same_in_every_repair:
            self._searched_repairs.add(turn.k)
        yield from turn.inner(self._direction)

    def _repair_may_hold(self, turn: Turn) -> bool:
        has_repair = turn.passed > 1
        return has_repair and self._may_hold(Stretch(turn, "repair", turn.landed, turn.stop))

    def _reaches_past(self, stretch: Stretch, index: int) -> bool:
        """Whether any of the stretch lies at this state, or beyond it in the search's direction."""
        return stretch.stop > index if self._forward else stretch.first <= index

    def _near_end(self, item: Stretch | Turn) -> int:
        """The first of its states that the search would come to."""
        return item.first if self._forward else item.stop - 1

    def _in_search_order(self, stretches: list[Stretch]) -> list[Stretch]:
        return stretches if self._forward else stretches[::-1]
