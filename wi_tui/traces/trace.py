"""The trace format, and reading it. See docs/traces.md."""

import json
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import PurePath
from typing import Any, get_args

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job, ids
from wi_tui.core.mdd import Ties
from wi_tui.core.pair import Form
from wi_tui.core.steps import State
from wi_tui.core.times import Time
from wi_tui.debugger.checked import GivenAnswer
from wi_tui.debugger.cursor import SavedSession
from wi_tui.debugger.places import StateAddress
from wi_tui.jobfiles import Fault, Source, bounded
from wi_tui.text import clip
from wi_tui.traces.checked import given_answer, read_answer, results_of, unchecked_in_answer
from wi_tui.traces.records import (
    FIELDS,
    LISTS,
    MARKS,
    RESULT_KEYS,
    Record,
    check_depth,
    choice_at,
    list_at,
    read_result,
    read_states,
    unchecked_keys,
    value_at,
)

FORMAT = "wi-tui-trace"
VERSION = 1

_DOCUMENT_KEYS = frozenset(
    {"format", "version", "environment", "source", "start", "form", "mdd_ties", "jobs", "cursor"}
    | {"breakpoints", "breakpoints_off", "bookmarks", "focus", "steps", "complete", "result"}
    | {"error", "states", *RESULT_KEYS}
)


@dataclass(frozen=True)
class Trace:
    """What a trace file says. Its states and its result have not been checked."""

    instance: Instance
    form: Form
    ties: Ties
    source: str
    session: SavedSession
    steps: int | None
    complete: bool | None  # False means that states are left out on purpose
    result: Record
    error: Record
    states: list[Record]  # each has an index, and may have any of FIELDS
    checked: GivenAnswer | None = None
    unchecked_keys: Sequence[str] = ()
    is_ours: bool = False  # whether wi-tui wrote it, and not someone's program


def trace_name(source: str) -> str:
    """The usual name for the trace of a job file, or of a page."""
    return f"{PurePath(source).stem}-trace.json"


def state_record(state: State) -> Record:
    """A state as a trace records it."""
    marks = (state.alpha, state.beta, state.gamma)
    values = (state.step, state.outcome, state.T, *(job and job.id for job in marks))
    lists = (ids(state.scheduled), ids(state.unscheduled))
    return {"index": state.index, **dict(zip(FIELDS, values + lists, strict=True))}


def read_trace(source: Source) -> Trace:
    """Read a trace file. An InputError names it, and the cause."""
    try:
        document = _parse(source.data)
        trace, environment = as_trace(document, source.name), document.get("environment")
        is_ours = isinstance(environment, dict) and "wi-tui" in environment
        checked, keys = read_answer(document.get("checked"), is_ours), set(trace.unchecked_keys)
        if checked:
            keys = keys - {"checked"} | set(unchecked_in_answer(document["checked"]))
        return replace(trace, checked=checked, unchecked_keys=sorted(keys), is_ours=is_ours)
    except Fault as fault:
        raise InputError(fault.message(source.label)) from None
    except InputError as error:
        raise InputError(f"{source.label}: {error}") from None


def _parse(data: bytes) -> Record:
    try:
        document = json.loads(
            data, parse_float=Decimal, parse_constant=Decimal, object_hook=_with_ids_as_text
        )
    except json.JSONDecodeError as error:
        if not error.doc.strip():
            raise Fault("the file is empty") from None
        cut = not error.doc[error.pos :].strip() or error.msg.startswith("Unterminated")
        cause = "the trace is cut short" if cut else f"this is not valid JSON ({error.msg})"
        raise Fault(cause, error.lineno) from None
    except UnicodeError:
        raise Fault("the trace is not UTF-8 text, or is cut short") from None
    except (ValueError, ArithmeticError, RecursionError):
        raise Fault("the trace has a number too long, or is nested too deep, to read") from None
    if not isinstance(document, dict) or document.get("format", FORMAT) != FORMAT:
        raise Fault("this is not a wi-tui trace")
    version = value_at(document, "version", int, VERSION)
    if version > VERSION:
        raise Fault(
            f"the trace has format version {clip(str(version), 12)}, and this wi-tui reads up to "
            f"version {VERSION}; upgrade wi-tui"
        )
    if version < 1:
        raise Fault("format versions begin at 1")
    return document


def _with_ids_as_text(record: Record) -> Record:
    """Let ids be numbers, as other programs write them, and share one copy of each."""
    for key in ("id", *MARKS):
        if key in record:
            record[key] = _id(record[key])
    for key in (*LISTS, "sequence"):
        if isinstance(record.get(key), list):
            record[key] = list(map(_id, record[key]))
    return record


def _id(value: object) -> object:
    return sys.intern(str(value)) if type(value) in (str, int) else value


def as_trace(document: Record, name: str) -> Trace:
    """The trace in parsed JSON, whose ids are text. `name` stands in for a missing "source"."""
    if "jobs" not in document:
        raise Fault('this is not a wi-tui trace: it has no "jobs"')
    jobs = [_job(job, k) for k, job in enumerate(list_at(document, "jobs", dict), 1)]
    states = read_states(document)
    check_depth([document.get("error")])
    cursor = value_at(document, "cursor", int, None)
    if cursor is not None and cursor < 0:
        raise Fault('"cursor" is negative')
    start, form = (
        _time(document.get("start", 0), '"start"'),
        choice_at(document, "form", get_args(Form)),
    )
    return Trace(
        instance=Instance(jobs, start, weights=_weights(list_at(document, "jobs", dict), jobs)),
        form=form,
        ties=choice_at(document, "mdd_ties", get_args(Ties)),
        source=value_at(document, "source", str, name),
        session=SavedSession(
            cursor,
            breakpoints=dict.fromkeys(list_at(document, "breakpoints", str), True)
            | dict.fromkeys(_extras(document, "breakpoints_off", str), False),
            bookmarks=dict(_bookmarks(document, form)),
            focus=focus if isinstance(focus := document.get("focus"), dict) else {},
        ),
        steps=value_at(document, "steps", int, None),
        complete=value_at(document, "complete", bool, None),
        result=read_result(document, bool(states)),
        error=value_at(document, "error", dict, {}),
        states=states,
        unchecked_keys=unchecked_keys(document, _DOCUMENT_KEYS),
    )


def answer_in(trace: Trace) -> GivenAnswer:
    """What a program's own trace claims of the run."""
    return given_answer(trace.states, trace.result, trace.steps, trace.complete)


def as_own_trace(given: GivenAnswer, instance: Instance, form: Form, ties: Ties) -> Trace:
    """The answer as a trace of its own, which is what the checks take."""
    return Trace(
        instance,
        form,
        ties,
        source="",
        session=SavedSession(None, {}, {}, {}),
        steps=given.steps,
        complete=given.complete,
        result=results_of(given),
        error={},
        states=list(map(dict, given.states)),
    )


def _job(record: Record, number: int) -> Job:
    t, d = (_time(record.get(key), f'"{key}" of job number {number}') for key in "td")
    return Job(value_at(record, "id", str, str(number)), t, d)


# Other programs may use these keys in their own way, so what does not fit is passed over.


def _weights(records: list[Record], jobs: list[Job]) -> dict[str, Time]:
    try:
        weights = [_time(each.get("w", each.get("weight")), "") for each in records]
    except Fault:
        return {}
    return dict(zip(ids(jobs), weights, strict=True)) if min(weights, default=0) >= 0 else {}


def _extras(document: Record, key: str, kind: type) -> list[Any]:
    items = document.get(key)
    return [item for item in items if type(item) is kind] if isinstance(items, list) else []


def _bookmarks(document: Record, form: Form) -> Iterator[tuple[StateAddress, str]]:
    for mark in _extras(document, "bookmarks", dict):
        index, note, own = mark.get("index"), mark.get("note", ""), mark.get("form", form)
        if type(index) is int and index >= 0 and type(note) is str and own in get_args(Form):
            yield StateAddress(own, index), note


def _time(value: object, what: str) -> Time:
    if type(value) is int or (isinstance(value, Decimal) and value.is_finite()):
        return bounded(Decimal(value), what)
    raise Fault(f"{what} must be a number")
