"""The parts of parsed JSON that a trace and a checked answer both have. A bad one raises Fault."""

from collections.abc import Collection
from decimal import Decimal
from typing import Any

from wi_tui.jobfiles import Fault

MARKS = ("alpha", "beta", "gamma")
LISTS = ("scheduled", "unscheduled")
FIELDS = ("step", "outcome", "T", *MARKS, *LISTS)
RESULT_KEYS = ("sequence", "tardiness")

_MAX_INDEX = 10**4_000  # Python will not print an integer of over 4,300 digits
_MAX_DEPTH = 20
_KINDS = {int: "a whole number", str: "text", bool: "true or false", list: "a list"}

Record = dict[str, Any]


def read_states(document: Record) -> list[Record]:
    """The states, each with its "index". One that has none follows the one before it."""
    states, index = list_at(document, "states", dict), -1
    for state in states:
        index = state["index"] = value_at(state, "index", int, index + 1)
        if index < 0:
            raise Fault('a state has a negative "index"')
        if index > _MAX_INDEX:
            raise Fault('a state has an "index" far beyond the end of any run')
        if state.get("step") == "done":
            state["step"] = None
        check_depth([state.get(field) for field in FIELDS])
    return states


def read_result(document: Record, has_states: bool) -> Record:
    """The result by method. W-I's may also stand bare: at the top, or right under "result"."""
    check_depth([document.get(key) for key in ("result", *([] if has_states else RESULT_KEYS))])
    result: Record = value_at(document, "result", dict, {})
    bare = [(key, place[key]) for place in (document, result) for key in place.keys() & RESULT_KEYS]
    if has_states:  # beside states, a program may use these keys in its own way
        bare = [claim for claim in bare if _looks_like_result(*claim)]
    own: Record = dict(result["wi"]) if isinstance(result.get("wi"), dict) else {}
    for key, value in bare:
        if own.setdefault(key, value) != value:
            raise Fault(f'"{key}" is given twice, with different values')
    return result | {"wi": own} if own else result


def unchecked_keys(document: Record, known: Collection[str]) -> list[str]:
    """The keys of a trace, of its result and of its states that give nothing to compare."""
    states = document.get("states") or []
    result = document.get("result") or {}
    keys = (document.keys() - known) | (result.keys() - {"wi", "mdd", *RESULT_KEYS})
    keys |= {key for state in states for key in state} - {"index", *FIELDS}
    for method in result.keys() & {"wi", "mdd"}:
        claims = result[method]
        keys |= claims.keys() - RESULT_KEYS if isinstance(claims, dict) else {method}
    for place in (document, result) if states else ():
        keys |= {
            key for key in place.keys() & RESULT_KEYS if not _looks_like_result(key, place[key])
        }
    return sorted(keys)


def _looks_like_result(key: str, value: object) -> bool:
    if key == "sequence":
        return isinstance(value, list) and all(isinstance(item, str) for item in value)
    return type(value) in (int, Decimal)


def check_depth(values: list[Any]) -> None:
    """Refuse values that are nested too deep to show, since showing them recurses."""
    for _ in range(_MAX_DEPTH):
        nested = (each for each in values if isinstance(each, list | dict))
        inner = (each.values() if isinstance(each, dict) else each for each in nested)
        values = [item for items in inner if not set(map(type, items)) <= {str} for item in items]
        if not values:
            return
    raise Fault("a value in the trace is nested too deep")


def value_at(record: Record, key: str, kind: type, default: object) -> Any:
    """The value under a key, which must be of this kind. A null counts as no value."""
    value = record.get(key)
    if value is not None and type(value) is not kind:
        raise Fault(f'"{key}" must be {_KINDS.get(kind, "an object")}')
    return default if value is None else value


def list_at(record: Record, key: str, kind: type) -> list[Any]:
    """The list under a key, whose items must be of this kind."""
    items: list[Any] = value_at(record, key, list, [])
    if any(type(item) is not kind for item in items):
        raise Fault(f'each item of "{key}" must be {_KINDS.get(kind, "an object")}')
    return items


def choice_at(record: Record, key: str, choices: tuple[str, ...]) -> Any:
    """One of these words, of which the first is the default."""
    value = value_at(record, key, str, choices[0])
    if value not in choices:
        raise Fault(f'"{key}" must be {" or ".join(choices)}')
    return value
