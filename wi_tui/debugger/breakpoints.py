"""Breakpoints: events and pivots, which the cache can find, and conditions, which it cannot."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.core.mdd import Ties
from wi_tui.core.pair import Form
from wi_tui.core.steps import State
from wi_tui.debugger.condition import parse_condition
from wi_tui.tasks import Task
from wi_tui.text import clip
from wi_tui.timeline.events import DIVERGE, JUMP, SWAP, TIE, Wanted
from wi_tui.timeline.repairs import RepairCache
from wi_tui.timeline.search import Direction, Test, find, scan

KINDS = {
    "jump": "the jump condition holds",
    "swap": "the later job of the pair goes first",
    "tie": "the two forms decide this pair differently",
    "diverge": "W-I and MDD decide this pair differently",
    "job=ID": "that job is the pivot",
}


@dataclass(frozen=True)
class Breakpoint:
    spec: str
    meaning: str
    wanted: Wanted = Wanted()  # noqa: RUF009 - it is frozen
    condition: Test | None = None

    def hits(self, state: State, form: Form) -> bool:
        return bool(self.condition(state)) if self.condition else self.wanted.holds(state, form)


def parse_breakpoint(spec: str, instance: Instance, ties: Ties) -> Breakpoint:
    spec = spec.strip()
    word = spec.lower()
    events = {"jump": JUMP, "swap": SWAP, "tie": TIE, "diverge": DIVERGE[ties]}
    if word in events:
        return Breakpoint(word, KINDS[word], Wanted(events[word]))
    if match := re.fullmatch(r"job\s*=\s*(.*)", spec, re.IGNORECASE | re.DOTALL):
        known = {job.id for job in instance.jobs}
        job = match[1] if match[1] in known else match[1].strip("'\"")
        if job not in known:
            raise InputError(f"there is no job '{clip(match[1], 30)}' to break on")
        return Breakpoint(f"job={job}", KINDS["job=ID"], Wanted(pivots=frozenset([job])))
    if re.fullmatch(r"\w*", spec):
        raise InputError(
            f"'{clip(spec, 30)}' is not a breakpoint: "
            f"give {', '.join(KINDS)}, or a condition such as T > 100"
        )
    return Breakpoint(spec, "the condition holds", condition=parse_condition(spec, instance))


def nearest_hit(
    cache: RepairCache, breakpoints: Sequence[Breakpoint], index: int, direction: Direction
) -> Task[State | None]:
    """The nearest state from `index` on at which a breakpoint hits."""
    if index < 0:
        return None
    wanted = Wanted()
    for point in breakpoints:
        wanted |= point.wanted
    hit = None if wanted == Wanted() else (yield from find(cache, wanted, index, direction))
    if conditions := [point.condition for point in breakpoints if point.condition]:

        def test(state: State) -> bool:
            return any(condition(state) for condition in conditions)

        limit = hit.index if hit else None
        hit = (yield from scan(cache, test, index, limit, direction)) or hit
    return hit
