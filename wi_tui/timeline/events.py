"""What can happen at a state, and be searched for without visiting every state."""

from dataclasses import dataclass

from wi_tui.core.mdd import Ties, keeps_order
from wi_tui.core.pair import Form, Pair
from wi_tui.core.steps import State, tested_pair

# Plain bits, since the cache combines millions of them and enum.Flag is slow at that.
SWAP, JUMP, TIE, DIVERGE_SPT, DIVERGE_EDD = 1, 2, 4, 8, 16
DIVERGE: dict[Ties, int] = {"spt": DIVERGE_SPT, "edd": DIVERGE_EDD}


@dataclass(frozen=True)
class Wanted:
    """States with one of these events, or with one of these job ids as the pivot."""

    events: int = 0
    pivots: frozenset[str] = frozenset()

    def __or__(self, other: "Wanted") -> "Wanted":
        return Wanted(self.events | other.events, self.pivots | other.pivots)

    def holds(self, state: State, form: Form) -> bool:
        if state.beta and state.beta.id in self.pivots:
            return True
        return bool(self.events and self.events & events_at(state, form))


def events_at(state: State, form: Form) -> int:
    pair = tested_pair(state)
    moves = {"swap": SWAP, "jump": JUMP}.get(state.outcome, 0)
    return moves | (pair_events(pair, form) if pair else 0)


def pair_events(pair: Pair, form: Form) -> int:
    stays = pair.stays(form)
    diverging = sum(bit for ties, bit in DIVERGE.items() if keeps_order(pair, ties) != stays)
    return diverging | (TIE if pair.is_tie else 0)
