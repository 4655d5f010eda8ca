"""Breakpoints, as people type them."""

import re
from collections.abc import Callable
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.core.mdd import Ties
from wi_tui.debugger.condition import parse_condition
from wi_tui.text import clip
from wi_tui.timeline import events
from wi_tui.timeline.search import Target


class Kind(NamedTuple):
    """A breakpoint that is one word."""

    meaning: str
    target: Callable[[Ties], Target]


KINDS = {
    "jump": Kind("the jump condition holds", lambda _: events.outcome_is("jump")),
    "swap": Kind("the later job of the pair goes first", lambda _: events.outcome_is("swap")),
    "tie": Kind("the two forms decide this pair differently", lambda _: events.tie()),
    "diverge": Kind("W-I and MDD decide this pair differently", events.divergence),
}
MEANINGS = {word: kind.meaning for word, kind in KINDS.items()} | {
    "job=ID": "that job is the pivot"
}
"""Every breakpoint but a condition, for the help, the dialog and the errors."""


class Breakpoint(NamedTuple):
    """What the user typed, what it means in words, and how to search for it."""

    spec: str
    meaning: str
    target: Target
    on: bool = True


def parse_breakpoint(spec: str, instance: Instance, ties: Ties) -> Breakpoint:
    """Read one of the MEANINGS, or a condition. Raises InputError if the text is neither."""
    spec = spec.strip()
    word = spec.lower()
    if kind := KINDS.get(word):
        return Breakpoint(word, kind.meaning, kind.target(ties))
    if match := re.fullmatch(r"job\s*=\s*(.*)", spec, re.IGNORECASE | re.DOTALL):
        known = {job.id: job for job in instance.jobs}
        job = known.get(match[1]) or known.get(match[1].strip("'\""))
        if job is None:
            raise InputError(f"there is no job '{clip(match[1], 30)}' to break on")
        return Breakpoint(f"job={job.id}", MEANINGS["job=ID"], events.pivot_is(job, instance))
    if re.fullmatch(r"\w*", spec):
        raise InputError(
            f"'{clip(spec, 30)}' is not a breakpoint: "
            f"give {', '.join(MEANINGS)}, or a condition such as T > 100"
        )
    return Breakpoint(spec, "the condition holds", parse_condition(spec, instance))
