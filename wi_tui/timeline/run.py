"""A whole run, for programs: its length and any of its states."""

from collections.abc import Iterator

from wi_tui.core.jobs import Instance
from wi_tui.core.pair import Form
from wi_tui.core.steps import State
from wi_tui.tasks import complete
from wi_tui.timeline.repairs import RepairCache
from wi_tui.timeline.seek import last_state, seek, states


class Run:
    """W-I's run on an instance, of any length. Only the part that is asked for is worked out."""

    def __init__(self, instance: Instance, form: Form = "strict") -> None:
        self._cache = RepairCache(instance, form)

    @property
    def steps(self) -> int:
        """The exact number of steps. The states are numbered from 0 to this."""
        return complete(self._cache.count())

    @property
    def final(self) -> State:
        """The `done` state, whose `scheduled` is W-I's answer."""
        return complete(last_state(self._cache))

    def state(self, index: int) -> State:
        """The state with this number. Raises IndexError if there is none."""
        state = complete(seek(self._cache, max(index, 0)))
        if state.index != index:
            raise IndexError(f"the run has no state {index}")
        return state

    def states(self, first: int = 0, last: int | None = None) -> Iterator[State]:
        """The states from `first` to `last`, both included, or to the end of the run."""
        return states(self._cache, self.state(first), last)
