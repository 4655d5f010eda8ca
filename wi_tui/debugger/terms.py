"""The parts of a condition. Each has a value at a state, and an interval over a stretch of the run.

A value is None where something is absent, as `beta.t` is while there is no β. The interval of a job
or of a list is its name or number, which `Bounds` knows what to make of.
"""

import operator
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from wi_tui.core.steps import State
from wi_tui.timeline.bounds import MAYBE, NO, YES, Bounds, Interval

NUMBER, TRUTH, TEXT, NONE = "a number", "true or false", "text", "None"
JOB, JOBS, OUTCOME = "a job", "a list of jobs", "an outcome"

FIELDS = {"index": NUMBER, "step": NUMBER, "T": NUMBER, "outcome": OUTCOME}
FIELDS |= {"alpha": JOB, "beta": JOB, "gamma": JOB, "scheduled": JOBS, "unscheduled": JOBS}

Operation = Callable[[Any, Any], Any]


class Term(NamedTuple):
    """A part of a condition: what kind of thing it is, and how to evaluate it."""

    kind: str
    value: Callable[[State, State | None], Any]  # of a state, and of the one before it
    interval: Callable[[Bounds], Any]


def constant(kind: str, value: object, interval: object = None) -> Term:
    """A value that is the same at every state."""
    interval = (value, value) if interval is None else interval
    return Term(kind, lambda *_: value, lambda _: interval)


def field(name: str) -> Term:
    """One of the FIELDS of a state."""
    kind, value = FIELDS[name], operator.attrgetter(name)
    interval = operator.attrgetter("state_number" if name == "index" else name)
    return Term(kind, lambda s, _: value(s), (lambda _: name) if kind in (JOB, JOBS) else interval)


def time_of(job: Term, attribute: str) -> Term:
    """A job's `t` or `d`."""
    return Term(
        NUMBER,
        lambda *at: getattr(job.value(*at), attribute, None),
        lambda bounds: bounds.time(job.interval(bounds), attribute),
    )


def length(jobs: Term) -> Term:
    """The length of a list of jobs."""

    def interval(bounds: Bounds) -> Interval:
        least, most = bounds.scheduled
        others = len(bounds.table.t) - 1
        return (
            (least, most)
            if jobs.interval(bounds) == "scheduled"
            else (others - most, others - least)
        )

    return Term(NUMBER, lambda *at: len(jobs.value(*at)), interval)


def binary(kind: str, operation: Operation, left: Term, right: Term) -> Term:
    """One of +, −, × and the comparisons of size, all of which are extreme at a corner."""

    def value(*at: Any) -> Any:
        a, b = left.value(*at), right.value(*at)
        if a is None or b is None:
            return False if kind == TRUTH else None
        return operation(a, b)

    def interval(bounds: Bounds) -> Interval:
        (a, b), (c, d) = left.interval(bounds), right.interval(bounds)
        corners = operation(a, c), operation(a, d), operation(b, c), operation(b, d)
        return min(corners), max(corners)

    return Term(kind, value, interval)


def equal(left: Term, right: Term) -> Term:
    """Whether two terms of one kind are equal."""

    def interval(bounds: Bounds) -> Interval:
        if NONE in (left.kind, right.kind):
            return YES if left.kind == right.kind else NO
        if left.kind == JOB:
            return bounds.is_same_job(left.interval(bounds), right.interval(bounds))
        if left.kind == JOBS:
            return MAYBE
        (a, b), (c, d) = left.interval(bounds), right.interval(bounds)
        if b < c or d < a:
            return NO
        return YES if a == b == c == d else MAYBE

    return Term(TRUTH, lambda *at: left.value(*at) == right.value(*at), interval)


def member(job: Term, jobs: Term) -> Term:
    """Whether a job is on a list."""

    def value(*at: Any) -> bool:
        wanted = job.value(*at)
        return any(each is wanted for each in jobs.value(*at))

    return Term(
        TRUTH, value, lambda bounds: bounds.is_on_list(job.interval(bounds), jobs.interval(bounds))
    )


def negation(test: Term) -> Term:
    """`not`."""

    def interval(bounds: Bounds) -> Interval:
        surely, possibly = test.interval(bounds)
        return not possibly, not surely

    return Term(TRUTH, lambda *at: not test.value(*at), interval)


def joined(tests: Sequence[Term], every: bool) -> Term:
    """`and` if every test must hold, else `or`."""
    combine, decisive = (all, NO) if every else (any, YES)

    def interval(bounds: Bounds) -> Interval:
        result = YES if every else NO
        for test in tests:
            if (each := test.interval(bounds)) == decisive:
                return decisive
            if each == MAYBE:
                result = MAYBE
        return result

    whole = Term(TRUTH, lambda *at: combine(test.value(*at) for test in tests), interval)
    return whole if len(tests) > 1 else tests[0]


def changed(term: Term) -> Term:
    """Whether the term's value differs from that at the state before."""

    def value(state: State, before: State | None) -> bool:
        return before is not None and term.value(state, None) != term.value(before, None)

    def interval(bounds: Bounds) -> Interval:
        if term.kind in (JOB, JOBS):
            return MAYBE
        least, most = term.interval(bounds.with_state_before())
        return NO if least == most else MAYBE

    return Term(TRUTH, value, interval)
