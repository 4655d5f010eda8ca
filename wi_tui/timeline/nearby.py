"""States close to one that was asked for lately, as in stepping, without a seek for each."""

from functools import lru_cache

from wi_tui.core.steps import State
from wi_tui.timeline.seek import repair_stack, states
from wi_tui.timeline.table import TurnTable
from wi_tui.timeline.turn import Turn

_BLOCK = 32  # states; the generator makes so many in a fraction of the time of one seek


def seek_nearby(table: TurnTable, index: int) -> State:
    """The same state as `seek` gives."""
    block, place = divmod(min(index, table.steps), _BLOCK)
    return _states_of_block(table, block)[place]


def repair_stack_nearby(table: TurnTable, index: int) -> list[Turn]:
    """The same turns as `repair_stack` gives. Only the innermost differ within a block."""
    stack = _stack_at_start_of_block(table, index // _BLOCK)[:]
    while stack and index >= stack[-1].stop:
        stack.pop()
    if not stack:
        return repair_stack(table, index)
    while True:
        turn = next(inner for inner in stack[-1].inner(-1) if inner.first <= index)
        if index < turn.landed:
            return stack
        stack.append(turn)


@lru_cache(maxsize=3)
def _states_of_block(table: TurnTable, block: int) -> list[State]:
    return list(states(table, block * _BLOCK, (block + 1) * _BLOCK - 1))


@lru_cache(maxsize=3)
def _stack_at_start_of_block(table: TurnTable, block: int) -> list[Turn]:
    return repair_stack(table, block * _BLOCK)
