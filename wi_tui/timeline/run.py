"""A whole run, for programs: its length and any of its states."""

from collections.abc import Iterator
from numbers import Real

from wi_tui.core.jobs import Instance, check_instance
from wi_tui.core.pair import Form
from wi_tui.core.steps import State
from wi_tui.timeline.seek import last_state, states
from wi_tui.timeline.table import TurnTable


class Run:
    """W-I's run on an instance, of any length."""

    def __init__(self, instance: Instance, form: Form = "strict") -> None:
        check_instance(instance)
        self._table = TurnTable(instance, form)

    @property
    def steps(self) -> int:
        """The exact number of steps. The states are numbered from 0 to this."""
        return self._table.steps

    @property
    def final(self) -> State:
        """The `done` state, whose `scheduled` is W-I's answer."""
        return last_state(self._table)

    def state(self, index: int) -> State:
        """The state with this number. Raises IndexError if there is none."""
        return next(self.states(index))

    def states(self, first: int = 0, last: int | None = None) -> Iterator[State]:
        """The states from `first` to `last`, both included, or to the end of the run."""
        for number in (first, last or 0):
            if not isinstance(number, Real) or number % 1:
                raise TypeError(f"a state's number must be an int, not {number!r}")
        if not 0 <= first <= self.steps:
            raise IndexError(f"the run has no state {first}")
        return states(self._table, int(first), None if last is None else int(last))
