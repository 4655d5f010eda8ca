"""The debugger proper: a cursor over a run, and every way to move it.

A move is a task that returns a line for the user, or "". The cursor changes in one
assignment, so a move that is dropped half-way leaves the debugger whole.
"""

from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import islice

from wi_tui.core.errors import CacheFullError, InputError
from wi_tui.core.jobs import Instance, Timetable
from wi_tui.core.mdd import Ties, mdd_sequence
from wi_tui.core.pair import Form, other_form
from wi_tui.core.steps import State, wilkerson_irwin
from wi_tui.debugger.breakpoints import Breakpoint, nearest_hit, parse_breakpoint
from wi_tui.debugger.explain import describe_repair
from wi_tui.debugger.positions import END, Position
from wi_tui.debugger.view import View
from wi_tui.study.optimum import Optimum, optimum
from wi_tui.tasks import Progress, Task, complete
from wi_tui.text import clip, count, plural
from wi_tui.timeline.repairs import RepairCache
from wi_tui.timeline.search import Direction
from wi_tui.timeline.seek import Frame, last_state, repair_stack, seek, states

MARKED_STEPS = 2_000  # in a longer run the jumps would fill the whole timeline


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
        self.cache = RepairCache(instance, form)
        self.state = next(wilkerson_irwin(instance, form))
        self.optimum: Optimum | None = None
        self._jumps: tuple[int, ...] = ()
        self._mdd_run = Timetable(mdd_sequence(instance, ties), instance.start)

    def view(self, with_stack: bool = True) -> View:
        return View(
            source=self.source,
            instance=self.instance,
            form=self.cache.form,
            ties=self.ties,
            state=self.state,
            mdd_run=self._mdd_run,
            breakpoints=tuple(point.spec for point in self.breakpoints),
            steps=self.cache.steps,
            stack=repair_stack(self.cache, self.state.index) if with_stack else None,
            jumps=self._jumps,
            optimum=self.optimum,
        )

    def around(self, state: State, size: int) -> list[State]:
        """Up to `size` states with this one in the middle, as far back as is mapped."""
        first = state.index - size // 2
        first = max(0, min(first, (self.cache.steps or first + size) - size + 1))
        mapped = first < self.cache.frontier or self.cache.steps is not None
        start = complete(seek(self.cache, first)) if mapped else state
        return list(islice(states(self.cache, start), size))

    def add_breakpoint(self, spec: str) -> None:
        point = parse_breakpoint(spec, self.instance, self.ties)
        if all(point.spec != other.spec for other in self.breakpoints):
            self.breakpoints.append(point)

    def why_stopped(self) -> str:
        """Which breakpoint hits at the cursor, or "" if none does."""
        for point in self.breakpoints:
            if point.hits(self.state, self.cache.form):
                return f"Stopped by {clip(point.spec, 40)}: {point.meaning}."
        return ""

    def survey(self) -> Task[str]:
        """Work out the length of the run and, if it is short, where its jumps are."""
        cache = self.cache
        jumps = []
        if (yield from cache.count()) <= MARKED_STEPS:
            for state in wilkerson_irwin(self.instance, cache.form):
                if state.outcome == "jump":
                    jumps.append(state.index)
                if state.index % 256 == 255:
                    yield Progress("Marking the jumps")
        if cache is self.cache:
            self._jumps = tuple(jumps)
        return ""

    def solve(self) -> Task[str]:
        self.optimum = yield from optimum(self.instance)
        return ""

    def index_of(self, position: Position) -> Task[int]:
        if isinstance(position, Fraction):
            return int(position * (yield from self.cache.count())) if position else 0
        return position

    def state_at(self, position: Position) -> Task[State]:
        index = yield from self.index_of(position)
        state = yield from seek(self.cache, index)
        if state.index != index:
            raise InputError(f"there is no state {count(index)}: the last is {count(state.index)}")
        return state

    def go_to(self, position: Position) -> Task[str]:
        self.state = yield from self.state_at(position)
        return ""

    def step(self, direction: Direction) -> Task[str]:
        if self._at_edge(direction):
            return "This is the last state." if direction > 0 else "This is the first state."
        if direction < 0:
            return (yield from self.go_to(self.state.index - 1))
        # Forward needs no cache, so it never waits. The repair stack catches up after.
        self.state = next(islice(states(self.cache, self.state), 1, None))
        with suppress(CacheFullError):
            yield from self.cache.cover(self.state.index)
        return ""

    def step_over(self, direction: Direction) -> Task[str]:
        """One step, except that a repair which the step would enter is passed over whole."""
        if self._at_edge(direction):
            return (yield from self.step(direction))
        here = yield from self._stack(self.state.index)
        there = yield from self._stack(self.state.index + direction)
        if len(there) <= len(here):
            return (yield from self.step(direction))
        return (yield from self._leave(there[len(here)], direction, "Stepped over"))

    def finish(self) -> Task[str]:
        """Go to the first state after the innermost repair."""
        stack = yield from self._stack(self.state.index)
        if not stack:
            return "No repair is in progress here."
        return (yield from self._leave(stack[-1], 1, "Finished"))

    def go_to_next(self, kind: str, direction: Direction) -> Task[str]:
        """Go to the nearest state of a kind, such as `jump`, or stay if there is none."""
        hit = yield from self._next_hit(
            [parse_breakpoint(kind, self.instance, self.ties)], direction
        )
        if hit is None:
            return f"There is no {kind} {'after' if direction > 0 else 'before'} this state."
        self.state = hit
        return ""

    def resume(self, direction: Direction) -> Task[str]:
        """Continue to the nearest breakpoint, or else to that end of the run."""
        if hit := (yield from self._next_hit(self.breakpoints, direction)):
            self.state = hit
            return self.why_stopped()
        yield from self.go_to(END if direction > 0 else 0)
        why = "No breakpoint hit" if self.breakpoints else "No breakpoints are set (b adds one)"
        return f"{why}, so this is the {'last' if direction > 0 else 'first'} state."

    def switch_form(self) -> Task[str]:
        """Keep the state number, or stay at the end, in the other form's run."""
        cache = RepairCache(self.instance, other_form(self.cache.form))
        at_end = self.state.step is None
        state = yield from last_state(cache) if at_end else seek(cache, self.state.index)
        self.cache, self.state, self._jumps = cache, state, ()
        return f"Switched to the {cache.form} form."

    def _at_edge(self, direction: Direction) -> bool:
        return self.state.step is None if direction > 0 else self.state.index == 0

    def _stack(self, index: int) -> Task[tuple[Frame, ...]]:
        yield from self.cache.cover(index)
        return repair_stack(self.cache, index) or ()

    def _leave(self, frame: Frame, direction: Direction, verb: str) -> Task[str]:
        first, end = frame.states.start, frame.states.stop
        yield from self.go_to(end if direction > 0 else first - 1)
        return f"{verb} {describe_repair(frame)} ({plural(end - first, 'step')} in all)."

    def _next_hit(self, points: Sequence[Breakpoint], direction: Direction) -> Task[State | None]:
        return nearest_hit(self.cache, points, self.state.index + direction, direction)
