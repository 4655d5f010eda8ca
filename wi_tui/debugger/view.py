"""Everything there is to show about the cursor's state, frozen."""

from dataclasses import dataclass
from functools import cached_property

from wi_tui.core.jobs import Instance, Job, Timetable
from wi_tui.core.mdd import Ties, candidates
from wi_tui.core.pair import Form
from wi_tui.core.steps import State
from wi_tui.study.optimum import Optimum
from wi_tui.timeline.seek import repair_stack, states
from wi_tui.timeline.table import TurnTable
from wi_tui.timeline.turn import Turn


@dataclass(frozen=True)
class View:
    source: str
    table: TurnTable
    ties: Ties
    state: State
    mdd_run: Timetable
    breakpoints: tuple[str, ...]
    optimum: Optimum | None  # None until it has been searched for

    @property
    def instance(self) -> Instance:
        return self.table.instance

    @property
    def form(self) -> Form:
        return self.table.form

    @property
    def steps(self) -> int:
        return self.table.steps

    @cached_property
    def stack(self) -> list[Turn]:
        return repair_stack(self.table, self.state.index)

    @property
    def done(self) -> bool:
        return self.state.step is None

    @property
    def jumping(self) -> bool:
        """From the jump condition at Step 3 through the Step 4 that acts on it."""
        return self.state.outcome == "jump" or self.state.step == 4

    @cached_property
    def wi(self) -> Timetable:
        return Timetable(self.state.scheduled, self.instance.start)

    @cached_property
    def mdd(self) -> Timetable:
        """MDD in lockstep: its picks for as many positions as W-I has scheduled."""
        return Timetable(self.mdd_run.jobs[: len(self.state.scheduled)], self.instance.start)

    @cached_property
    def mdd_candidates(self) -> list[Job]:
        return candidates(self.mdd_run.jobs[len(self.mdd) :], self.mdd.end, self.ties)

    def around(self, size: int) -> list[State]:
        """Up to `size` states, with the cursor's in the middle."""
        first = max(0, min(self.state.index - size // 2, self.steps - size + 1))
        return list(states(self.table, first, first + size - 1))
