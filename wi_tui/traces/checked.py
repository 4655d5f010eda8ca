"""A checked answer as a trace holds it, under the key "checked". See docs/traces.md."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

from wi_tui.core.jobs import Instance
from wi_tui.core.mdd import Ties
from wi_tui.core.pair import Form
from wi_tui.debugger.checked import Cause, CheckedAnswer
from wi_tui.text import printable
from wi_tui.traces.exact_json import dumps
from wi_tui.traces.trace import FIELDS, Record, Trace, as_trace

_CLAIMS = ("states", "result", "sequence", "tardiness", "steps", "complete")


def answer_in(trace: Trace) -> Record:
    """What a program's own trace claims of the run, with only the fields that it has."""
    kept = ("index", *FIELDS)
    states = [{key: state[key] for key in kept if key in state} for state in trace.states]
    results = {
        method: {key: result[key] for key in ("sequence", "tardiness") if key in result}
        for method, result in trace.result.items()
        if method in ("wi", "mdd") and isinstance(result, dict)
    }
    plain = results.pop("wi") if _is_well_formed(results.get("wi")) else {}
    claims = {"result": results, "complete": trace.complete, "states": states}
    steps = {} if trace.steps is None else {"steps": trace.steps}
    return plain | steps | {key: value for key, value in claims.items() if value}


def _is_well_formed(result: Record | None) -> bool:
    if result is None:
        return False
    sequence = result.get("sequence", [])
    has_ids = isinstance(sequence, list) and all(isinstance(each, str) for each in sequence)
    return has_ids and type(result.get("tardiness", 0)) in (int, Decimal)


def as_own_trace(given: Mapping[str, Any], instance: Instance, ties: Ties) -> Trace:
    """The answer as a trace of its own, which is what the checks take."""
    claims = {key: given[key] for key in _CLAIMS if given.get(key) is not None}
    trace = as_trace(claims | {"jobs": [{"t": 0, "d": 0}]}, "")
    return replace(trace, instance=instance, ties=ties)


def stored_causes(given: Mapping[str, Any]) -> dict[str, Cause | None]:
    """The cause that was named in each form. None means that it was looked for, and not found."""
    causes = given.get("causes") or {}
    return {form: _as_cause(cause) for form, cause in causes.items()}


def _as_cause(record: object) -> Cause | None:
    if not (isinstance(record, dict) and isinstance(record.get("text"), str) and record["text"]):
        return None
    text, brief, effect = (
        printable(str(record.get(key) or "")) for key in ("text", "brief", "effect")
    )
    return Cause(text, brief or text, record.get("state"), effect)


def cause_record(cause: Cause | None) -> Record | None:
    """A cause as a trace has it."""
    if cause is None:
        return None
    return {key: value for key, value in cause._asdict().items() if value not in (None, "")}


def checked_record(answer: CheckedAnswer, form: Form, room_bytes: int) -> Record:
    """The answer with its causes. Of too many states, it has those around the first wrong one."""
    record = {key: value for key, value in answer.given.items() if key != "states"}
    if any(not finding.is_right for finding in answer.findings.values()):
        causes = {each: finding.cause for each, finding in answer.findings.items()}
        record["causes"] = {each: cause_record(cause) for each, cause in causes.items()}
    if states := answer.given.get("states"):
        record["states"] = _states_that_fit(states, answer, form, room_bytes)
        finding = answer.findings.get(form)
        is_wrong_in_a_state = finding and finding.wrong_state is not None
        if len(record["states"]) < len(states) and is_wrong_in_a_state:
            record.pop("complete", None)  # or the cut would be blamed on the program
    return record


def _states_that_fit(
    states: list[Record], answer: CheckedAnswer, form: Form, room_bytes: int
) -> list[Record]:
    sample = states[:: max(1, len(states) // 20)]
    most = max(2, room_bytes // max(len(dumps(state, ascii_only=True)) + 4 for state in sample))
    if len(states) <= most:
        return states
    wrong = {each: finding.wrong_state for each, finding in answer.findings.items()}
    middle = next((k for k, state in enumerate(states) if state["index"] == wrong.get(form)), 0)
    first = max(0, min(middle - most // 2, len(states) - most))
    return [
        state
        for k, state in enumerate(states)
        if first <= k < first + most or state["index"] in wrong.values()
    ]
