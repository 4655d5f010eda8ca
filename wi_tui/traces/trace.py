"""The trace format, and reading it. See docs/traces.md."""

import json
import sys
from collections.abc import Iterator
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
from wi_tui.debugger.cursor import SavedSession
from wi_tui.debugger.places import StateAddress
from wi_tui.jobfiles.cells.numbers import bounded
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.messages import Refusal, refusal_text
from wi_tui.jobfiles.source import Source
from wi_tui.text import clip

FORMAT = "wi-tui-trace"
VERSION = 1

MARKS = ("alpha", "beta", "gamma")
LISTS = ("scheduled", "unscheduled")
FIELDS = ("step", "outcome", "T", *MARKS, *LISTS)

_MAX_INDEX = 10**4_000  # Python will not print an integer of over 4,300 digits
_MAX_DEPTH = 20
_RESULT = ("sequence", "tardiness")

DOCUMENT_KEYS = frozenset(
    {"format", "version", "environment", "source", "start", "form", "mdd_ties", "jobs", "cursor"}
    | {"breakpoints", "breakpoints_off", "bookmarks", "focus", "steps", "complete", "result"}
    | {"error", "states", *_RESULT}
)

_ANSWER_KEYS = ("states", "result", *_RESULT, "steps", "complete", "missing")

Record = dict[str, Any]


@dataclass(frozen=True)
class Trace:
    """What a trace file says. Its states and its result have not been checked."""

    instance: Instance
    form: Form
    ties: Ties
    source: str
    session: SavedSession
    steps: int | None
    complete: bool
    result: Record
    error: Record
    states: list[Record]  # each has an index, and may have any of FIELDS
    checked: Record | None = None  # someone's answer, which has been found to be well formed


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
        return replace(as_trace(document, source.name), checked=_checked(document))
    except Fault as fault:
        raise InputError(refusal_text(Refusal(source.label, "", fault))) from None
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
    version = _get(document, "version", int, VERSION)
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
    jobs = [_job(job, k) for k, job in enumerate(_list(document, "jobs", dict), 1)]
    states = _list(document, "states", dict)
    index = -1
    for state in states:
        index = state["index"] = _get(state, "index", int, index + 1)
        if index < 0:
            raise Fault('a state has a negative "index"')
        if index > _MAX_INDEX:
            raise Fault('a state has an "index" far beyond the end of any run')
        _check_depth([state.get(field) for field in FIELDS])
    _check_depth([document.get(key) for key in ("result", "error", *([] if states else _RESULT))])
    cursor = _get(document, "cursor", int, None)
    if cursor is not None and cursor < 0:
        raise Fault('"cursor" is negative')
    start, form = (
        _time(document.get("start", 0), '"start"'),
        _choice(document, "form", get_args(Form)),
    )
    return Trace(
        instance=Instance(jobs, start, weights=_weights(_list(document, "jobs", dict), jobs)),
        form=form,
        ties=_choice(document, "mdd_ties", get_args(Ties)),
        source=_get(document, "source", str, name),
        session=SavedSession(
            cursor,
            breakpoints=dict.fromkeys(_list(document, "breakpoints", str), True)
            | dict.fromkeys(_extras(document, "breakpoints_off", str), False),
            bookmarks=dict(_bookmarks(document, form)),
            focus=focus if isinstance(focus := document.get("focus"), dict) else {},
        ),
        steps=_get(document, "steps", int, None),
        complete=_get(document, "complete", bool, False),
        result=_result(document, bool(states)),
        error=_get(document, "error", dict, {}),
        states=states,
    )


def _checked(document: Record) -> Record | None:
    """The answer under "checked". Another program's trace may use that key in its own way."""
    checked, environment = document.get("checked"), document.get("environment")
    is_ours = isinstance(environment, dict) and "wi-tui" in environment
    has_an_answer = isinstance(checked, dict) and any(key in checked for key in _ANSWER_KEYS)
    if checked is None or not (is_ours or has_an_answer):
        return None
    try:
        if not (isinstance(checked, dict) and has_an_answer):
            raise Fault('it must be an object with a "sequence", a "tardiness" or "states"')
        _check_answer(checked)
        as_trace(checked | {"jobs": document["jobs"]}, "")  # which also numbers its states
    except Fault as fault:
        raise Fault(f'in "checked", {fault}') from None
    return checked


def _check_answer(checked: Record) -> None:
    _list(checked, "sequence", str)
    if checked.get("tardiness") is not None and type(checked["tardiness"]) not in (int, Decimal):
        raise Fault('"tardiness" must be a number')
    _choice(checked, "by", ("program", "hand"))
    _choice(checked, "rule", ("wi", "mdd"))
    _get(checked, "missing", str, "")
    causes = _get(checked, "causes", dict, {})
    for cause in (_get(causes, form, dict, {}) for form in get_args(Form)):
        for key in ("text", "brief", "effect"):
            _get(cause, key, str, "")
        if _get(cause, "state", int, 0) < 0:
            raise Fault('a cause has a negative "state"')
    _check_depth(list(checked.values()))


def _result(document: Record, has_states: bool) -> Record:
    """The result by method. W-I's may also stand bare: at the top, or right under "result"."""
    result: Record = _get(document, "result", dict, {})
    bare = {key: place[key] for place in (document, result) for key in _RESULT if key in place}
    if has_states:  # beside states, a program may use these keys in its own way
        bare = {key: value for key, value in bare.items() if _looks_like_result(key, value)}
    return {"wi": bare} | result if bare else result


def _looks_like_result(key: str, value: object) -> bool:
    if key == "sequence":
        return isinstance(value, list) and all(isinstance(item, str) for item in value)
    return type(value) in (int, Decimal)


def _check_depth(values: list[Any]) -> None:
    """Refuse values that are nested too deep to show, since showing them recurses."""
    for _ in range(_MAX_DEPTH):
        nested = (each for each in values if isinstance(each, list | dict))
        inner = (each.values() if isinstance(each, dict) else each for each in nested)
        values = [item for items in inner if not set(map(type, items)) <= {str} for item in items]
        if not values:
            return
    raise Fault("a value in the trace is nested too deep")


def _job(record: Record, number: int) -> Job:
    t, d = (_time(record.get(key), f'"{key}" of job number {number}') for key in "td")
    return Job(_get(record, "id", str, str(number)), t, d)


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


_KINDS = {int: "a whole number", str: "text", bool: "true or false", list: "a list"}


def _get(record: Record, key: str, kind: type, default: object) -> Any:
    value = record.get(key)
    if value is not None and type(value) is not kind:
        raise Fault(f'"{key}" must be {_KINDS.get(kind, "an object")}')
    return default if value is None else value


def _list(record: Record, key: str, kind: type) -> list[Any]:
    items: list[Any] = _get(record, key, list, [])
    if any(type(item) is not kind for item in items):
        raise Fault(f'each item of "{key}" must be {_KINDS.get(kind, "an object")}')
    return items


def _choice(record: Record, key: str, choices: tuple[str, ...]) -> Any:
    value = _get(record, key, str, choices[0])
    if value not in choices:
        raise Fault(f'"{key}" must be {" or ".join(choices)}')
    return value
