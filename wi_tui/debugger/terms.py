"""The parts of a condition. Each has a value at a state, and a span over a stretch of the run.

A value is None where something is absent, as `beta.t` is while there is no β. The span of a job
or of a list is its name or number, which `Bounds` knows what to make of.
"""

import operator
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from wi_tui.core.steps import State
from wi_tui.timeline.bounds import MAYBE, NO, YES, Bounds, Span

NUMBER, TRUTH, TEXT, NONE = "a number", "true or false", "text", "None"
JOB, JOBS, OUTCOME = "a job", "a list of jobs", "an outcome"

FIELDS = {"index": NUMBER, "step": NUMBER, "T": NUMBER, "outcome": OUTCOME}
FIELDS |= {"alpha": JOB, "beta": JOB, "gamma": JOB, "scheduled": JOBS, "unscheduled": JOBS}

Operation = Callable[[Any, Any], Any]


class Term(NamedTuple):
    kind: str
    value: Callable[[State, State | None], Any]  # of a state, and of the one before it
    span: Callable[[Bounds], Any]


def constant(kind: str, value: object, span: object = None) -> Term:
    span = (value, value) if span is None else span
    return Term(kind, lambda *_: value, lambda _: span)


def field(name: str) -> Term:
    kind, value = FIELDS[name], operator.attrgetter(name)
    span = operator.attrgetter("number" if name == "index" else name)
    return Term(kind, lambda s, _: value(s), (lambda _: name) if kind in (JOB, JOBS) else span)


def time_of(job: Term, attribute: str) -> Term:
    return Term(
        NUMBER,
        lambda *at: getattr(job.value(*at), attribute, None),
        lambda bounds: bounds.time(job.span(bounds), attribute),
    )


def length(jobs: Term) -> Term:
    def span(bounds: Bounds) -> Span:
        least, most = bounds.scheduled
        others = len(bounds.table.t) - 1
        return (
            (least, most) if jobs.span(bounds) == "scheduled" else (others - most, others - least)
        )

    return Term(NUMBER, lambda *at: len(jobs.value(*at)), span)


def binary(kind: str, operation: Operation, left: Term, right: Term) -> Term:
    """For +, −, × and the comparisons of size, all of which are extreme at a corner."""

    def value(*at: Any) -> Any:
        a, b = left.value(*at), right.value(*at)
        if a is None or b is None:
            return False if kind == TRUTH else None
        return operation(a, b)

    def span(bounds: Bounds) -> Span:
        (a, b), (c, d) = left.span(bounds), right.span(bounds)
        corners = operation(a, c), operation(a, d), operation(b, c), operation(b, d)
        return min(corners), max(corners)

    return Term(kind, value, span)


def equal(left: Term, right: Term) -> Term:
    def span(bounds: Bounds) -> Span:
        if NONE in (left.kind, right.kind):
            return YES if left.kind == right.kind else NO
        if left.kind == JOB:
            return bounds.same(left.span(bounds), right.span(bounds))
        if left.kind == JOBS:
            return MAYBE
        (a, b), (c, d) = left.span(bounds), right.span(bounds)
        return a == b == c == d, a <= d and c <= b

    return Term(TRUTH, lambda *at: left.value(*at) == right.value(*at), span)


def member(job: Term, jobs: Term) -> Term:
    def value(*at: Any) -> bool:
        wanted = job.value(*at)
        return any(each is wanted for each in jobs.value(*at))

    return Term(TRUTH, value, lambda bounds: bounds.is_on(job.span(bounds), jobs.span(bounds)))


def negation(test: Term) -> Term:
    def span(bounds: Bounds) -> Span:
        surely, possibly = test.span(bounds)
        return not possibly, not surely

    return Term(TRUTH, lambda *at: not test.value(*at), span)


def joined(tests: Sequence[Term], every: bool) -> Term:
    """`and` if every test must hold, else `or`."""
    combine, decisive = (all, NO) if every else (any, YES)

    def span(bounds: Bounds) -> Span:
        result = YES if every else NO
        for test in tests:
            if (each := test.span(bounds)) == decisive:
                return decisive
            if each == MAYBE:
                result = MAYBE
        return result

    whole = Term(TRUTH, lambda *at: combine(test.value(*at) for test in tests), span)
    return whole if tests[1:] else tests[0]


def changed(term: Term) -> Term:
    def value(state: State, before: State | None) -> bool:
        return before is not None and term.value(state, None) != term.value(before, None)

    def span(bounds: Bounds) -> Span:
        if term.kind in (JOB, JOBS):
            return MAYBE
        least, most = term.span(bounds.with_state_before())
        return NO if least == most else MAYBE

    return Term(TRUTH, value, span)
