"""The nearest state of some kind, in either direction.

The table only says where to look. Every hit is a state of the generator that passes the test.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from wi_tui.core.steps import State
from wi_tui.tasks import Progress, Task
from wi_tui.timeline.leads import Leads
from wi_tui.timeline.seek import states
from wi_tui.timeline.table import TurnTable
from wi_tui.timeline.turn import Direction

# How many states are looked at after one seek. Where the leads come thick, the block doubles.
_SHORTEST_BLOCK, _LONGEST_BLOCK = 4, 2_048
_STATES_BETWEEN_PAUSES = 128


class Target(NamedTuple):
    """What a search looks for."""

    holds: Callable[[State, State | None], bool]  # of a state, and of the one before it
    leads: Leads


def find(
    table: TurnTable, targets: Sequence[Target], index: int, direction: Direction
) -> Task[State | None]:
    """The nearest state from `index` on at which a target holds."""
    if not targets:
        return None
    finders = [target.leads(table, direction) for target in targets]
    leads = [index - direction] * len(targets)  # all behind the search, so each is asked for
    origin, block = index, _SHORTEST_BLOCK
    extent = 1 + (table.steps - index if direction > 0 else index)
    while 0 <= index <= table.steps:
        for n, next_lead in enumerate(finders):
            is_behind = (leads[n] - index) * direction < 0
            if is_behind:
                leads[n] = next_lead(index)
        lead = min(leads) if direction > 0 else max(leads)
        block = min(2 * block, _LONGEST_BLOCK) if abs(lead - index) < block else _SHORTEST_BLOCK
        index = lead + direction * block

        progress = Progress("Searching", abs(lead - origin) / extent)
        first, last = sorted((lead, index - direction))
        if hit := (yield from _scan(table, targets, first, last, direction, progress)):
            return hit
        yield progress
    return None


def _scan(
    table: TurnTable,
    targets: Sequence[Target],
    first: int,
    last: int,
    direction: Direction,
    progress: Progress,
) -> Task[State | None]:
    """The first hit among these states, or for a backward search the last."""
    hit = before = None
    for state in states(table, max(first - 1, 0), last):
        if state.index >= first and any(target.holds(state, before) for target in targets):
            if direction > 0:
                return state
            hit = state  # the generator runs only forward, so a nearer hit may follow
        before = state
        if (state.index + 1) % _STATES_BETWEEN_PAUSES == 0:
            yield progress
    return hit
