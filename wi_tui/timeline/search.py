"""The nearest state of some kind, in either direction."""

from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple

from wi_tui.core.steps import State
from wi_tui.tasks import Progress, Task
from wi_tui.timeline.events import Wanted
from wi_tui.timeline.repairs import Repair, RepairCache
from wi_tui.timeline.seek import seek, states, turn_holding

Direction = Literal[1, -1]
Test = Callable[[State], bool]

_BLOCK = 2_000  # states replayed at a time when scanning backward


def find(
    cache: RepairCache, wanted: Wanted, index: int, direction: Direction
) -> Task[State | None]:
    """The nearest wanted state from `index` on, passing over every repair that holds none."""
    yield from cache.cover(index)
    search = _Search(cache, wanted, index, direction)
    count = len(cache.instance.jobs)
    nearest = turn_holding(cache, index)
    for rank in range(nearest, count + 1) if direction > 0 else range(nearest, 0, -1):
        if rank < count and rank == len(cache.turns):
            yield from cache.grow()
        # After the last job's turn comes one more step, `last`.
        walks = search.walks(cache.turns[rank]) if rank < count else [_just(cache.frontier)]
        for walk in walks:
            first, last = walk.start, walk.stop - 1
            ends = (max(first, index), last) if direction > 0 else (min(last, index), first)
            hit = yield from scan(cache, lambda s: wanted.holds(s, cache.form), *ends, direction)
            if hit:
                return hit
    return None


def scan(
    cache: RepairCache, test: Test, index: int, limit: int | None, direction: Direction
) -> Task[State | None]:
    """The nearest state from `index` to `limit` that passes the test, looking at each in turn."""
    if direction > 0:
        for state in states(cache, (yield from seek(cache, index)), limit):
            if state.index >= index and test(state):
                return state
            if (seen := state.index - index) % 256 == 255:
                yield _scanning(seen, (limit or cache.steps or index) - index)
        return None
    limit = limit or 0
    for last in range(index, limit - 1, -_BLOCK):
        hit = None
        for state in states(cache, (yield from seek(cache, max(limit, last - _BLOCK + 1))), last):
            if test(state):
                hit = state
            if state.index % 256 == 255:
                yield _scanning(index - last, index - limit)
        if hit:
            return hit
    return None


def _scanning(seen: int, total: int) -> Progress:
    return Progress(f"Scanning: {seen:,} states so far", seen / total if total else None)


def _just(index: int) -> range:
    return range(index, index + 1)


class _Nested(NamedTuple):
    """A turn's inner repair, whose first state has the number `base`."""

    outer: Repair
    base: int


class _Search:
    """Lists the walks that may hold a wanted state, nearest first."""

    def __init__(self, cache: RepairCache, wanted: Wanted, index: int, way: Direction) -> None:
        jobs = enumerate(cache.instance.edd)
        self.pivots = [chr(rank) for rank, job in jobs if job.id in wanted.pivots]
        self.events = wanted.events
        self.index = index
        self.forward = way > 0

    def walks(self, turn: Repair) -> Iterator[range]:
        stack = [self._nearest_first(self._parts(turn, 0, turn.walk_events))]
        while stack:
            part = next(stack[-1], None)
            if part is None:
                stack.pop()
            elif isinstance(part, range):
                yield part
            else:
                stack.append(self._nearest_first(self._inside(*part)))

    def _nearest_first(self, parts: Iterator[range | _Nested]) -> Iterator[range | _Nested]:
        return reversed(list(parts)) if self.forward else parts

    def _inside(self, outer: Repair, base: int) -> Iterator[range | _Nested]:
        """The parts of a turn's inner repair, last first."""
        assert outer.inner
        turn, front = outer.inner, outer.inner.order[0]
        while turn.prefix and not (self.forward and base + turn.steps <= self.index):
            edge_events = outer.edge_events if turn.job == front else 0
            yield from self._parts(turn, base, turn.walk_events | edge_events)
            turn = turn.prefix

    def _parts(self, turn: Repair, base: int, walk_events: int) -> Iterator[range | _Nested]:
        """A turn's inner repair and then its walk, each if it is worth a look."""
        if not turn.prefix:
            return
        first, middle, end = base + turn.walk.start, base + turn.walk.stop, base + turn.steps
        if turn.inner and self._worth(
            middle, end, turn.inner.events | turn.edge_events, turn.inner.order
        ):
            yield _Nested(turn, middle)
        pivots = turn.prefix.order[-1] + (turn.job if turn.passed else "")
        if self._worth(first, middle, walk_events, pivots):
            yield range(first, middle)

    def _worth(self, first: int, end: int, events: int, pivots: str) -> bool:
        if end <= self.index if self.forward else first > self.index:
            return False
        return bool(events & self.events) or any(job in pivots for job in self.pivots)
