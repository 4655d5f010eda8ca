"""Reading and writing a checked answer, under a trace's key "checked". See docs/traces.md."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any, get_args

from wi_tui.core.pair import Form
from wi_tui.debugger.checked import Cause, CheckedAnswer, Ending, GivenAnswer, Trouble
from wi_tui.jobfiles import Fault
from wi_tui.text import printable
from wi_tui.traces.exact_json import dumps
from wi_tui.traces.privacy import without_folders
from wi_tui.traces.records import (
    FIELDS,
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

_KEYS_OF_AN_ANSWER = ("states", "result", *RESULT_KEYS, "steps", "complete", "missing", "ending")
_NOTES = ("by", "rule", "only_log_differs", "causes")


def given_answer(
    states: Sequence[Record], result: Record, steps: int | None = None, complete: bool | None = None
) -> GivenAnswer:
    """The answer that these parts of a trace give. Keys that mean nothing to us are left out."""
    results = {
        method: {key: claims[key] for key in RESULT_KEYS if key in claims}
        for method, claims in result.items()
        if method in ("wi", "mdd") and isinstance(claims, dict)
    }
    own = results.pop("wi", {}) if _is_well_formed(results.get("wi", {})) else {}
    return GivenAnswer(
        own.get("sequence"),
        own.get("tardiness"),
        states=[{key: each[key] for key in ("index", *FIELDS) if key in each} for each in states],
        other_results=results,
        steps=steps,
        complete=complete,
    )


def _is_well_formed(result: Record) -> bool:
    sequence = result.get("sequence", [])
    has_ids = isinstance(sequence, list) and all(isinstance(each, str) for each in sequence)
    return has_ids and type(result.get("tardiness", 0)) in (int, Decimal)


def results_of(given: GivenAnswer) -> Record:
    """Its results by method, as a trace has them under "result"."""
    own = _own_result(given)
    return ({"wi": own} if own else {}) | dict(given.other_results)


def _own_result(given: GivenAnswer) -> Record:
    sequence = None if given.sequence is None else list(given.sequence)
    return _without_nulls({"sequence": sequence, "tardiness": given.tardiness})


def _without_nulls(record: Record) -> Record:
    return {key: value for key, value in record.items() if value is not None}


# Reading


def read_answer(checked: object, is_ours: bool) -> GivenAnswer | None:
    """The answer under "checked". Another program's trace may use that key in its own way."""
    has_an_answer = isinstance(checked, dict) and any(key in checked for key in _KEYS_OF_AN_ANSWER)
    if checked is None or not (is_ours or has_an_answer):
        return None
    try:
        if not (isinstance(checked, dict) and has_an_answer):
            raise Fault('it must be an object with a "sequence", a "tardiness" or "states"')
        return _read(_without_nulls(checked))
    except Fault as fault:
        raise Fault(f'in "checked", {fault}') from None


def unchecked_in_answer(checked: Record) -> list[str]:
    """The keys of an answer that mean nothing to us."""
    return unchecked_keys(_without_nulls(checked), (*_KEYS_OF_AN_ANSWER, *_NOTES))


def _read(record: Record) -> GivenAnswer:
    check_depth(list(record.values()))
    list_at(record, "sequence", str)
    if type(record.get("tardiness", 0)) not in (int, Decimal):
        raise Fault('"tardiness" must be a number')
    states, causes = read_states(record), value_at(record, "causes", dict, {})
    given = given_answer(
        states,
        read_result(record, bool(states)),
        value_at(record, "steps", int, None),
        value_at(record, "complete", bool, False),
    )
    return replace(
        given,
        by=choice_at(record, "by", ("program", "hand")),
        rule=choice_at(record, "rule", ("wi", "mdd")),
        ending=_read_ending(value_at(record, "ending", dict, {})),
        missing=_text_at(record, "missing"),
        only_log_differs=choice_at(record, "only_log_differs", get_args(Form))
        if "only_log_differs" in record
        else None,
        causes={
            form: _read_cause(value_at(causes, form, dict, {}))
            for form in get_args(Form)
            if form in causes
        },
    )


def _read_ending(record: Record) -> Ending | None:
    if not record:
        return None
    lines = tuple(without_folders(printable(line)) for line in list_at(record, "lines", str))
    message = without_folders(_text_at(record, "message"))
    return Ending(choice_at(record, "kind", get_args(Trouble)), message, lines)


def _read_cause(record: Record) -> Cause | None:
    text, brief, effect = (_text_at(record, key) for key in ("text", "brief", "effect"))
    if value_at(record, "state", int, 0) < 0:
        raise Fault('a cause has a negative "state"')
    return Cause(text, brief or text, record.get("state"), effect) if text else None


def _text_at(record: Record, key: str) -> str:
    return printable(value_at(record, key, str, ""))


# Writing


def checked_record(answer: CheckedAnswer, form: Form, steps: int, room_bytes: int) -> Record:
    """The answer with its causes. Of too many states, it has those around the step that is wrong.

    `steps` is the length of the right run in this form.
    """
    given, causes = answer.given, answer.given.causes
    if any(not finding.is_right for finding in answer.findings.values()):
        causes = {each: finding.cause for each, finding in answer.findings.items()}
    states = _states_that_fit(answer, form, room_bytes)
    complete, missing = given.complete is not False, given.missing
    if len(states) < len(given.states):  # the program must be blamed for its own gaps, not for ours
        finding = answer.findings.get(form)
        has_own_gaps = len(given.state_numbered) < steps and complete
        if finding and has_own_gaps and finding.wrong_state is None and not given.ending:
            missing = missing or finding.difference[0]
        complete = False
    return _without_nulls(
        {
            "by": given.by if given.by == "hand" else None,
            "rule": given.rule if given.rule == "mdd" else None,
            **_own_result(given),
            "steps": given.steps,
            "result": dict(given.other_results) or None,
            "complete": complete if states else None,
            "ending": given.ending and _ending_record(given.ending),
            "missing": missing or None,
            "only_log_differs": given.only_log_differs,
            "causes": {each: _cause_record(cause) for each, cause in causes.items()} or None,
            "states": states or None,
        }
    )


def _ending_record(ending: Ending) -> Record:
    lines = {"lines": list(ending.lines)} if ending.lines else {}
    return {"kind": ending.kind, "message": ending.message, **lines}


def _cause_record(cause: Cause | None) -> Record | None:
    if cause is None:
        return None
    return {key: value for key, value in cause._asdict().items() if value not in (None, "")}


def _states_that_fit(answer: CheckedAnswer, form: Form, room_bytes: int) -> list[Mapping[str, Any]]:
    states = list(answer.given.states)
    sample = states[:: max(1, len(states) // 20)]
    state_bytes = max((len(dumps(state, ascii_only=True)) + 4 for state in sample), default=1)
    most = max(2, room_bytes // state_bytes)
    if len(states) <= most:
        return states
    needed = {
        each: finding.state if finding.wrong_state is None else finding.wrong_state
        for each, finding in answer.findings.items()
    }
    middle = next((k for k, state in enumerate(states) if state["index"] == needed.get(form)), 0)
    first = max(0, min(middle - most // 2, len(states) - most))
    return [
        state
        for k, state in enumerate(states)
        if first <= k < first + most or state["index"] in needed.values()
    ]
