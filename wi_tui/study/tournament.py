"""A kinetic tournament, which finds the least index without looking at every job.

A job's index, max(floor, d − T) / w, falls along a straight line as T grows, and then stays level.
The jobs meet in a binary tree of matches. Two lines cross at a time that is known beforehand, so a
match is played again only when that time has come, or when one of its players has changed.
"""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

_FINAL = 1  # the winners of matches 2k and 2k + 1 meet in match k


class Entrant(NamedTuple):
    """A job, in whole units. Its weight is above 0."""

    floor: int
    d: int
    w: int


class _Line(NamedTuple):
    """A job's index for the time being: (height − fall × T) / w."""

    entrant: int
    height: int
    fall: int
    w: int


class Tournament:
    """Of equal indices, the entrant that is listed first wins. Time must not go back."""

    def __init__(self, entrants: Sequence[Entrant]) -> None:
        self._first_leaf = 1 << len(entrants).bit_length()
        self._waiting = dict(enumerate(entrants))
        self._winners: list[_Line | None] = [None] * (2 * self._first_leaf)
        self._expiries: list[float] = [-inf] * (2 * self._first_leaf)  # when a result may change

    def take_winner(self, T: int) -> int:
        """Remove the entrant of the least index at time T, and return its place in the list."""
        self._replay(_FINAL, T)
        winner = self._winners[_FINAL]
        assert winner
        del self._waiting[winner.entrant]
        match = self._first_leaf + winner.entrant
        while match:
            self._expiries[match] = -inf
            match //= 2
        return winner.entrant

    def _replay(self, match: int, T: int) -> None:
        """Bring a match up to time T, after those below it that have expired."""
        winners, expiries = self._winners, self._expiries
        if match >= self._first_leaf:
            winners[match], expiries[match] = self._line(match - self._first_leaf, T)
            return
        left, right = 2 * match, 2 * match + 1
        for earlier in (left, right):
            if expiries[earlier] <= T:
                self._replay(earlier, T)
        winners[match], crossing = _play(winners[left], winners[right], T)
        expiries[match] = min(crossing, expiries[left], expiries[right])

    def _line(self, entrant: int, T: int) -> tuple[_Line | None, float]:
        """An entrant's line at time T, and when it ends."""
        if entrant not in self._waiting:
            return None, inf
        floor, d, w = self._waiting[entrant]
        if d - T > floor:
            return _Line(entrant, d, 1, w), d - floor
        return _Line(entrant, floor, 0, w), inf


def _play(first: _Line | None, second: _Line | None, T: int) -> tuple[_Line | None, float]:
    """The lower of two lines at time T, and a time before which it stays the lower."""
    if first is None or second is None:
        return first or second, inf
    # The first index less the second is (lead − closing × T), over the product of their weights.
    lead = first.height * second.w - second.height * first.w
    closing = first.fall * second.w - second.fall * first.w
    if lead <= closing * T:
        return first, lead // closing if closing < 0 else inf
    return second, lead // closing if closing > 0 else inf
