"""Breakpoints, as people type them."""

import re
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.core.mdd import Ties
from wi_tui.debugger.condition import parse_condition
from wi_tui.text import clip
from wi_tui.timeline import events
from wi_tui.timeline.search import Target

KINDS = {
    "jump": "the jump condition holds",
    "swap": "the later job of the pair goes first",
    "tie": "the two forms decide this pair differently",
    "diverge": "W-I and MDD decide this pair differently",
    "job=ID": "that job is the pivot",
}


class Breakpoint(NamedTuple):
    """What the user typed, what it means in words, and how to search for it."""

    spec: str
    meaning: str
    target: Target
    on: bool = True


def parse_breakpoint(spec: str, instance: Instance, ties: Ties) -> Breakpoint:
    """Read one of the KINDS, or a condition. Raises InputError if the text is neither."""
    spec = spec.strip()
    word = spec.lower()
    kinds = {"jump": events.outcome_is("jump"), "swap": events.outcome_is("swap")}
    kinds |= {"tie": events.tie(), "diverge": events.divergence(ties)}
    if word in kinds:
        return Breakpoint(word, KINDS[word], kinds[word])
    if match := re.fullmatch(r"job\s*=\s*(.*)", spec, re.IGNORECASE | re.DOTALL):
        known = {job.id: job for job in instance.jobs}
        job = known.get(match[1]) or known.get(match[1].strip("'\""))
        if job is None:
            raise InputError(f"there is no job '{clip(match[1], 30)}' to break on")
        return Breakpoint(f"job={job.id}", KINDS["job=ID"], events.pivot_is(job, instance))
    if re.fullmatch(r"\w*", spec):
        raise InputError(
            f"'{clip(spec, 30)}' is not a breakpoint: "
            f"give {', '.join(KINDS)}, or a condition such as T > 100"
        )
    return Breakpoint(spec, "the condition holds", parse_condition(spec, instance))
