"""Places in a run to come back to: those visited, and those marked."""

from typing import NamedTuple

from wi_tui.core.pair import Form
from wi_tui.timeline.turn import Direction

MAX_NOTE = 200


class StateAddress(NamedTuple):
    """A state's number, with the form of the run in which it counts."""

    form: Form
    number: int


Bookmarks = dict[StateAddress, str]
"""Each with its note, which may be empty."""


class History:
    """The places that were left by a leap, as a browser keeps them. Single steps are not."""

    def __init__(self) -> None:
        self._places: dict[int, list[StateAddress]] = {-1: [], 1: []}

    def leave(self, place: StateAddress) -> None:
        """Note the place that a leap leaves. That forgets the way forward."""
        self._places[-1].append(place)
        self._places[1].clear()

    def travel(self, here: StateAddress, direction: Direction) -> StateAddress | None:
        """The place before or after `here`, or None if there is none."""
        if not self._places[direction]:
            return None
        self._places[-direction].append(here)
        return self._places[direction].pop()
