"""How one program prints its answer: as JSON, or somewhere in ordinary text."""

import json
import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from wi_tui.checking.answers.lines import LabelWords, split_output, words_of
from wi_tui.checking.answers.places import SequencePlace, find_sequence
from wi_tui.checking.answers.totals import PrintedTotal, find_total, read_total
from wi_tui.checking.compare import unchecked_keys
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.text import clip
from wi_tui.traces.trace import DOCUMENT_KEYS, LISTS, MARKS, Record, Trace, as_trace

_KEYS_WITH_IDS = (*MARKS, *LISTS, "sequence")
_JSON_BEGINS = re.compile(r'\{\s*"')


class Answer(NamedTuple):
    """What a program printed for one case, with the jobs called by their own ids."""

    ids: list[str] | None  # its sequence; None if it gives none
    total: PrintedTotal | None = None
    owes_total: bool = False  # whether it printed one for the probe
    trace: Trace | None = None
    unchecked_keys: tuple[str, ...] = ()


@dataclass(frozen=True)
class TextFormat:
    """The answer is at one place in ordinary text."""

    place: SequencePlace
    first_id: int
    total_label: LabelWords | None
    example: str  # the probe's line at which the place begins

    def read(self, output: str, instance: Instance) -> Answer:
        """The answer at this place. Raises InputError if the output has no such place."""
        lines = split_output(output)
        printed = self.place.read(lines)
        if printed is None:
            raise InputError("there is no sequence where the other cases have it")
        ids = [_own_id(text, self.first_id) for text in printed]
        if self.total_label is None:
            return Answer(ids)
        return Answer(ids, read_total(lines, self.total_label), owes_total=True)

    def describe(self) -> str:
        """Where the answer is read from, as the rest of a sentence."""
        where = {
            "line": "the line",
            "column": "a job a line, from the line",
            "whole": "several lines, from the line",
        }[self.place.kind.arrangement]
        total = "no total is labelled as the tardiness"
        if self.total_label is not None:
            total = f"its total is the number after '{' '.join(self.total_label)}'"
        example = clip(" ".join(self.example.split()), 50)
        return f"the sequence is {where} like '{example}', with ids from {self.first_id}; {total}"


@dataclass(frozen=True)
class JsonFormat:
    """The answer is a JSON object with states or a result, whatever else is printed around it."""

    first_id: int

    def read(self, output: str, instance: Instance) -> Answer:
        """The answer in the last such object. Raises InputError if there is none fit to check."""
        document = _last_json_answer(output)
        if document is None:
            raise InputError("it has no JSON with states or a result, as the other cases have")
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
        return value if digits is None else _own_id(digits, self.first_id)


AnswerFormat = TextFormat | JsonFormat


def learn_format(output: str, size: int) -> AnswerFormat | None:
    """How a program prints its answer, from its output for a probe of so many jobs."""
    if document := _last_json_answer(output):
        named = _ids_in(document)
        if named or "states" in document:
            counts_from_zero = "0" in named and str(size) not in named
            return JsonFormat(first_id=0 if counts_from_zero else 1)

    lines = split_output(output)
    sighting = find_sequence(lines, size)
    if sighting is None:
        return None
    total = find_total(lines)
    example = lines[sighting.ids[0].line].text
    return TextFormat(sighting.place, sighting.first_id, total.label if total else None, example)


def _own_id(printed: str, first_id: int) -> str:
    """The id that the job file gives to the job that a program calls so."""
    is_index = first_id == 0 and re.fullmatch("[0-9]{1,9}", printed)
    return str(int(printed) + 1) if is_index else printed


def _digits_of_id(value: object) -> str | None:
    """The number in an id such as 2, "2" or "J2"."""
    if type(value) not in (int, str):
        return None
    match = re.fullmatch(r"(?:[^\W\d]+ ?)?0*([0-9]+)", str(value))
    return match[1] if match else None


def _last_json_answer(output: str) -> Record | None:
    decoder = json.JSONDecoder(parse_float=Decimal, parse_constant=Decimal)
    found, position = None, 0
    while match := _JSON_BEGINS.search(output, position):
        try:
            document, position = decoder.raw_decode(output, match.start())
        except json.JSONDecodeError as error:
            position = max(error.pos, match.end())
        except (ValueError, ArithmeticError, RecursionError):  # too long a number, or too deep
            return None
        else:
            if document.keys() & {"states", "sequence", "result"}:
                found = document
    return found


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
