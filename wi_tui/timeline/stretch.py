"""A stretch of a run: some states of one part of one turn.

A turn has three parts. Its walk is the *opening* Step 2 and then the *look back* (Steps 3 and 4),
and after the walk comes the *repair*. α, β and γ all exist in each of them.
"""

from typing import Literal, NamedTuple

from wi_tui.core.steps import Outcome
from wi_tui.timeline.turn import Turn

Part = Literal["opening", "look back", "repair"]


class Move(NamedTuple):
    """A step, with one of its outcomes."""

    step: int
    outcome: Outcome


_JUMPING = [Move(3, "jump"), Move(4, "remove")]
_IN_A_REPAIR = [Move(2, "add"), Move(2, "swap"), Move(3, "add"), *_JUMPING]


class Stretch(NamedTuple):
    """The states from `first` up to but not including `stop`."""

    turn: Turn
    part: Part
    first: int
    stop: int

    @property
    def length(self) -> int:
        """How many states it has."""
        return self.stop - self.first

    def moves(self) -> list[Move]:
        """The steps and outcomes that may occur in it."""
        if self.part == "opening":
            return [Move(2, "swap" if self.turn.passed else "add")]
        if self.part == "repair":
            return _IN_A_REPAIR
        if self.stop < self.turn.landed:
            return _JUMPING
        landing = Move(4, "restart") if self.turn.restarts else Move(3, "add")
        return [landing, *_JUMPING] if self.length > 1 else [landing]

    def halves(self) -> list["Stretch"]:
        """Its earlier and its later half."""
        middle = (self.first + self.stop) // 2
        return [self._replace(stop=middle), self._replace(first=middle)]

    def may_have_pivot(self, j: int) -> bool:
        """Whether job j may be β in it."""
        table, k = self.turn.table, self.turn.k
        if self.part == "opening":
            return j == table.pivots[k]
        if self.part == "look back":
            return j == k
        return table.passes(k, j)
