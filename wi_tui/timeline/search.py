"""The nearest state of some kind, in either direction.

The table only says where to look. Every hit is a state of the generator that passes the test.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from wi_tui.core.steps import State
from wi_tui.tasks import Progress, Task
from wi_tui.timeline.leads import Leads
from wi_tui.timeline.seek import states
from wi_tui.timeline.table import TurnTable
from wi_tui.timeline.turn import Direction

Test = Callable[[State, State | None], bool]
"""Of a state, and of the one before it."""

_LEAST_BLOCK, _MOST_BLOCK = 4, 2_048  # states looked at after one seek


class Target(NamedTuple):
    holds: Test
    leads: Leads


def find(
    table: TurnTable, targets: Sequence[Target], index: int, direction: Direction
) -> Task[State | None]:
    """The nearest state from `index` on at which a target holds."""
    if not targets:
        return None
    finders = [target.leads(table, direction) for target in targets]
    leads = [index - direction] * len(targets)
    origin, size = index, _LEAST_BLOCK
    extent = 1 + (table.steps - index if direction > 0 else index)
    while 0 <= index <= table.steps:
        for n, finder in enumerate(finders):
            if (leads[n] - index) * direction < 0:
                leads[n] = finder(index)
        lead = min(leads) if direction > 0 else max(leads)
        # Where the leads come thick, longer blocks save seeks.
        size = min(2 * size, _MOST_BLOCK) if abs(lead - index) < size else _LEAST_BLOCK
        index = lead + direction * size
        progress = Progress("Searching", abs(lead - origin) / extent)
        hit = None
        for state, before in _block(table, *sorted((lead, index - direction))):
            if any(target.holds(state, before) for target in targets):
                hit = state
                if direction > 0:
                    break
            if state.index % 128 == 127:
                yield progress
        if hit:
            return hit
        yield progress
    return None


def _block(table: TurnTable, first: int, last: int) -> Iterator[tuple[State, State | None]]:
    before = None
    for state in states(table, max(first - 1, 0), last):
        if state.index >= first:
            yield state, before
        before = state
