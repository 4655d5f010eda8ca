"""An answer that is a JSON object with states or a result, whatever is printed around it."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice
from typing import Any, NamedTuple

from wi_tui.checking.answers.answer import Answer, own_id
from wi_tui.checking.answers.lines import first_id_among, words_of
from wi_tui.checking.answers.places import pattern_of
from wi_tui.checking.answers.rules import rule_of_label
from wi_tui.checking.trace_differences import unchecked_keys
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.traces.records import FIELDS, LISTS, MARKS, Record
from wi_tui.traces.trace import DOCUMENT_KEYS, Trace, as_trace

_KEYS_WITH_IDS = (*MARKS, *LISTS, "sequence")
_KEYS_WITH_RULE = ("rule", "method", "algorithm", "heuristic", "name")
_FLAT_OBJECT = re.compile(r"\{[^{}]*\}")
_JSON_BEGINS = re.compile(r'\{\s*"')
# `json` is slow to build each error, as it counts all the lines before it.
_MOST_FAILURES = 2_000


@dataclass(frozen=True)
class JsonFormat:
    """How one program prints its JSON."""

    first_id: int
    rule: str
    answer_text: str | None
    has_rivals: bool  # whether the probe's output had other such objects
    has_bare_states: bool = False  # whether its states stand in a list, or one a line

    def read(self, output: str, instance: Instance) -> Answer:
        """The answer in that object. Raises InputError if there is none fit to check."""
        document = _choose(_documents(output), output, self.rule, self.answer_text)
        if self.has_bare_states:
            listed = document if document and "states" in document else None
            document = _with_bare_states(document, output, self.answer_text) or listed
        if document is None:
            raise InputError("it has no JSON with states or a result, as the other cases have")
        return self._answer_in(document, instance)

    def read_unfinished(self, output: str, instance: Instance, most: int) -> Answer | None:
        """The first so many whole states of a run that did not end well. None if there are none."""
        if self.has_bare_states:
            output = _from_answer_text(output, self.answer_text)
        else:  # any other object is the program's own business
            _, key, rest = output.rpartition('"states"')
            output = rest if key else ""
        states = list(islice(whole_states(output), most))
        try:
            return self._answer_in({"states": states}, instance) if states else None
        except InputError:
            return None

    def _answer_in(self, document: Record, instance: Instance) -> Answer:
        for record in _records_in(document):
            for key in record.keys() & _KEYS_WITH_IDS:
                record[key] = self._with_own_ids(record[key])
        for key in list(document):
            if set(words_of(key)) == {"total", "tardiness"}:
                document["tardiness"] = document.pop(key)

        jobs = [{"id": job.id, "t": job.t, "d": job.d} for job in instance.jobs]
        trace = as_trace(document | {"jobs": jobs, "start": 0}, "")
        unchecked = [*sorted(document.keys() - DOCUMENT_KEYS), *unchecked_keys(trace)]
        return Answer(_claimed_sequence(trace), trace=trace, unchecked_keys=tuple(unchecked))

    def describe(self) -> str:
        """Where the answer is read from, as the rest of a sentence."""
        return f"the answer is its JSON, with ids from {self.first_id}"

    def _with_own_ids(self, value: object) -> object:
        if isinstance(value, list):
            return [self._with_own_id(item) for item in value]
        return self._with_own_id(value)

    def _with_own_id(self, value: object) -> object:
        digits = _digits_of_id(value)
        return value if digits is None else own_id(digits, self.first_id)


def learn_json_format(
    output: str, size: int, rule: str, answer_text: str | None
) -> JsonFormat | None:
    """The format, if the output for a probe of so many jobs has such an object."""
    documents = _documents(output)
    document = _choose(documents, output, rule, answer_text)
    if document is None:
        return None
    named = _ids_in(document)
    # JSON with no states is read as text if it names no jobs, or if `--answer` was given, since
    # that may point at any key or line.
    if "states" not in document and (not named or answer_text is not None):
        return None
    return JsonFormat(first_id_among(named, size), rule, answer_text, len(documents) > 1)


def learn_bare_states(
    output: str, size: int, rule: str, answer_text: str | None
) -> JsonFormat | None:
    """The format, if the states are not under "states", but in a bare list or one a line."""
    document = _choose(_documents(output), output, rule, answer_text)
    if document and "states" in document:
        return None
    document = _with_bare_states(document, output, answer_text)
    if document is None:
        return None
    first_id = first_id_among(_ids_in(document), size)
    return JsonFormat(first_id, rule, answer_text, has_rivals=False, has_bare_states=True)


def _with_bare_states(result: Record | None, output: str, answer_text: str | None) -> Record | None:
    """Each object that has a field of a state, as the states of one trace with this result."""
    found = [each for each in _objects(output) if each.record.keys() & FIELDS]
    if answer_text is not None:  # if the text stands below the states, it points at the sequence
        starts = [match.start() for match in pattern_of(answer_text, output).finditer(output)]
        found = [each for each in found if starts and each.end > starts[-1]] or found
    if not found:
        return None
    summary = {key: value for key, value in (result or {}).items() if key not in (*FIELDS, "index")}
    return summary | {"states": [each.record for each in found]}


def whole_states(output: str) -> Iterator[Record]:
    """Each state in an output that may be cut short, also inside a list that is never closed."""
    for match in _FLAT_OBJECT.finditer(output):
        with suppress(ValueError, ArithmeticError, RecursionError):
            record = json.loads(match[0], parse_float=Decimal, parse_constant=Decimal)
            if record.keys() & FIELDS:
                yield record


def _from_answer_text(output: str, answer_text: str | None) -> str:
    """The output from the last place that has the text of `--answer`, if states come after that."""
    places = pattern_of(answer_text, output).finditer(output) if answer_text else ()
    rest = output[max((place.start() for place in places), default=0) :]
    return rest if any(whole_states(rest)) else output


def _digits_of_id(value: object) -> str | None:
    """The number in an id such as 2, "2" or "J2"."""
    if type(value) not in (int, str):
        return None
    match = re.fullmatch(r"(?:[^\W\d]+ ?)?0*([0-9]+)", str(value))
    return match[1] if match else None


class _Document(NamedTuple):
    record: Record
    end: int  # its place in the output
    rule: str | None  # which a key such as "method" names, or else the text before it


def _documents(output: str) -> list[_Document]:
    """Each JSON object with states or a result."""
    keys = {"states", "sequence", "result"}
    return [each for each in _objects(output) if each.record.keys() & keys]


def _objects(output: str) -> list[_Document]:
    """Each JSON object that stands in no other."""
    decoder = json.JSONDecoder(parse_float=Decimal, parse_constant=Decimal)
    documents, position, failures = [], 0, 0
    while failures < _MOST_FAILURES and (match := _JSON_BEGINS.search(output, position)):
        before = output[position : match.start()].rstrip().rpartition("\n")[2]
        try:
            record, position = decoder.raw_decode(output, match.start())
        except json.JSONDecodeError as error:
            position, failures = max(error.pos, match.end()), failures + 1
            continue
        except (ValueError, ArithmeticError, RecursionError):  # too long a number, or too deep
            return []
        names = [record[key] for key in _KEYS_WITH_RULE if isinstance(record.get(key), str)]
        rule = rule_of_label(" ".join(names)) or rule_of_label(before)
        documents.append(_Document(record, position, rule))
    return documents


def _choose(
    documents: list[_Document], output: str, rule: str, answer_text: str | None
) -> Record | None:
    """The first at or after the text of `--answer`, or else the last that is no other rule's."""
    if answer_text is None:
        chosen = [each for each in documents if each.rule in (None, rule)][-1:] or documents[-1:]
    else:
        starts = [match.start() for match in pattern_of(answer_text, output).finditer(output)]
        chosen = [each for each in documents if starts and each.end > starts[-1]]
    return chosen[0].record if chosen else None


def _records_in(document: Record) -> list[Record]:
    """The objects that may name jobs: the document, its result, each method's, and the states."""
    result, states = document.get("result"), document.get("states")
    parts: list[Any] = [document, result]
    parts += result.values() if isinstance(result, dict) else []
    parts += states if isinstance(states, list) else []
    return [part for part in parts if isinstance(part, dict)]


def _ids_in(document: Record) -> set[str]:
    values = [record.get(key) for record in _records_in(document) for key in _KEYS_WITH_IDS]
    items = (item for value in values for item in (value if isinstance(value, list) else [value]))
    return set(filter(None, map(_digits_of_id, items)))


def _claimed_sequence(trace: Trace) -> list[str] | None:
    """The sequence in its result, or else the scheduled list of its last state."""
    results = (trace.result.get(method) for method in ("wi", "mdd"))
    claims = [result.get("sequence") for result in results if isinstance(result, dict)]
    claims += [state.get("scheduled") for state in trace.states[-1:]]
    return next((list(map(str, claim)) for claim in claims if isinstance(claim, list)), None)
