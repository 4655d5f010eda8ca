"""The debugger proper: a cursor over a run, and every way to move it.

A move returns a line for the user, or "". A search may be slow, so it is a task, and changes
the cursor in one assignment: dropped half-way, it leaves the debugger whole.
"""

from collections.abc import Sequence
from fractions import Fraction

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Timetable
from wi_tui.core.mdd import Ties, mdd_sequence
from wi_tui.core.pair import Form, other_form
from wi_tui.core.steps import State
from wi_tui.debugger.breakpoints import Breakpoint, parse_breakpoint
from wi_tui.debugger.explain import describe_repair
from wi_tui.debugger.positions import END, Position
from wi_tui.debugger.view import View
from wi_tui.study.optimum import Optimum, optimum
from wi_tui.tasks import Task
from wi_tui.text import clip, count, plural
from wi_tui.timeline.search import find
from wi_tui.timeline.seek import repair_stack, seek
from wi_tui.timeline.table import TurnTable
from wi_tui.timeline.turn import Direction, Turn


class Debugger:
    def __init__(
        self,
        instance: Instance,
        form: Form = "strict",
        ties: Ties = "spt",
        source: str = "",
        notices: Sequence[str] = (),
    ) -> None:
        self.instance = instance
        self.ties: Ties = ties
        self.source = source
        self.notices = list(notices)
        self.breakpoints: list[Breakpoint] = []
        self.table = TurnTable(instance, form)
        self.state = seek(self.table, 0)
        self.optimum: Optimum | None = None
        self._mdd_run = Timetable(mdd_sequence(instance, ties), instance.start)

    def view(self) -> View:
        return View(
            source=self.source,
            table=self.table,
            ties=self.ties,
            state=self.state,
            mdd_run=self._mdd_run,
            breakpoints=tuple(point.spec for point in self.breakpoints),
            optimum=self.optimum,
        )

    def add_breakpoint(self, spec: str) -> None:
        point = parse_breakpoint(spec, self.instance, self.ties)
        if all(point.spec != other.spec for other in self.breakpoints):
            self.breakpoints.append(point)

    def why_stopped(self) -> str:
        """Which breakpoint hits at the cursor, or "" if none does."""
        index = self.state.index
        before = seek(self.table, index - 1) if index and self.breakpoints else None
        for point in self.breakpoints:
            if point.target.holds(self.state, before):
                return f"Stopped by {clip(point.spec, 40)}: {point.meaning}."
        return ""

    def solve(self) -> Task[str]:
        self.optimum = yield from optimum(self.instance)
        return ""

    def index_of(self, position: Position) -> int:
        return int(position * self.table.steps) if isinstance(position, Fraction) else position

    def state_at(self, position: Position) -> State:
        index, last = self.index_of(position), self.table.steps
        if index > last:
            raise InputError(f"there is no state {count(index)}: the last is {count(last)}")
        return seek(self.table, index)

    def go_to(self, position: Position) -> str:
        self.state = self.state_at(position)
        return ""

    def step(self, direction: Direction) -> str:
        if not 0 <= self.state.index + direction <= self.table.steps:
            return f"This is the {_end(direction)} state."
        return self.go_to(self.state.index + direction)

    def step_over(self, direction: Direction) -> str:
        """One step, except that a repair which the step would enter is passed over whole."""
        here = repair_stack(self.table, self.state.index)
        there = repair_stack(self.table, max(self.state.index + direction, 0))
        if len(there) <= len(here):
            return self.step(direction)
        return self._leave(there[len(here)], direction, "Stepped over")

    def finish(self) -> str:
        """Go to the first state after the innermost repair."""
        stack = repair_stack(self.table, self.state.index)
        return self._leave(stack[-1], 1, "Finished") if stack else "No repair is in progress here."

    def go_to_next(self, kind: str, direction: Direction) -> Task[str]:
        """Go to the nearest state of a kind, such as `jump`, or stay if there is none."""
        target = parse_breakpoint(kind, self.instance, self.ties).target
        hit = yield from find(self.table, [target], self.state.index + direction, direction)
        if hit is None:
            return f"There is no {kind} {'after' if direction > 0 else 'before'} this state."
        self.state = hit
        return ""

    def nearest_hit(self, index: int, direction: Direction) -> Task[State | None]:
        """The nearest state from `index` on at which a breakpoint hits."""
        return find(self.table, [point.target for point in self.breakpoints], index, direction)

    def resume(self, direction: Direction) -> Task[str]:
        """Continue to the nearest breakpoint, or else to that end of the run."""
        if hit := (yield from self.nearest_hit(self.state.index + direction, direction)):
            self.state = hit
            return self.why_stopped()
        self.go_to(END if direction > 0 else 0)
        why = "No breakpoint hit" if self.breakpoints else "No breakpoints are set (b adds one)"
        return f"{why}, so this is the {_end(direction)} state."

    def switch_form(self) -> str:
        """Keep the state number, or stay at the end, in the other form's run."""
        table = self.table = TurnTable(self.instance, other_form(self.table.form))
        self.state = seek(table, self.state.index if self.state.step else table.steps)
        return f"Switched to the {table.form} form."

    def _leave(self, turn: Turn, direction: Direction, verb: str) -> str:
        self.go_to(turn.stop if direction > 0 else turn.landed - 1)
        return f"{verb} {describe_repair(turn)} ({plural(turn.stop - turn.landed, 'step')} in all)."


def _end(direction: Direction) -> str:
    return "last" if direction > 0 else "first"
