"""A program's answer as JSON: one object with states or a result, or else just the states."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from typing import Any, NamedTuple

from wi_tui.checking.programs.labelled_lines import pattern_of
from wi_tui.traces.records import FIELDS, LISTS, MARKS, Record

_KEYS_WITH_IDS = (*MARKS, *LISTS, "sequence")
_FLAT_OBJECT = re.compile(r"\{[^{}]*\}")
_JSON_BEGINS = re.compile(r'\{\s*"')
_ID = re.compile(r"(?:[^\W\d]+ ?)?0*([0-9]{1,9})")  # such as 2, or J2
# `json` is slow to build each error, as it counts all the lines before it.
_MOST_FAILURES = 2_000


class _Printed(NamedTuple):
    record: Record
    start: int  # its place in the output
    end: int


def documents_in(output: str, answer_text: str | None, needs_states: bool) -> list[Record]:
    """The objects that are the answer. Those with states come before those with only a result."""
    printed = _from_text(_objects(output), output, answer_text)
    records = [each.record for each in printed]
    with_states = [record for record in records if isinstance(record.get("states"), list)]
    results = [record for record in records if _is_a_result(record)]
    # Only on request: a program may log objects of its own, and be right all the same.
    states = [record for record in records if needs_states and record.keys() & FIELDS]
    if states and not with_states:
        summary = results[-1] if results else {}
        summary = {key: summary[key] for key in summary.keys() - {"index", *FIELDS}}
        return [summary | {"states": states}]
    if answer_text is None:
        return with_states or results
    if with_states or not (results and _points_at(answer_text, printed[0], output)):
        return with_states[:1]
    return results[:1]


def states_so_far(output: str) -> Iterator[Record]:
    """Each state of an output that may be cut short, also inside a list that is never closed."""
    for match in _FLAT_OBJECT.finditer(output.rpartition('"states"')[2]):
        with suppress(ValueError, ArithmeticError, RecursionError):
            record = json.loads(match[0], parse_float=Decimal, parse_constant=Decimal)
            if record.keys() & FIELDS:
                yield record


def ids_in(document: Record) -> set[str]:
    """The number of each job that it names."""
    values = [record.get(key) for record in _records_in(document) for key in _KEYS_WITH_IDS]
    items = (item for value in values for item in (value if isinstance(value, list) else [value]))
    return {match[1] for match in map(_as_id, items) if match}


def renumber(document: Record, first_id: int) -> None:
    """Call each job by the id that the job file gives it."""

    def own(value: object) -> object:
        match = _as_id(value)
        return str(int(match[1]) + 1 - first_id) if match else value

    for record in _records_in(document):
        for key in record.keys() & _KEYS_WITH_IDS:
            value = record[key]
            record[key] = list(map(own, value)) if isinstance(value, list) else own(value)


def _as_id(value: object) -> re.Match[str] | None:
    return _ID.fullmatch(str(value)) if type(value) in (int, str) else None


def _is_a_result(record: Record) -> bool:
    return any(isinstance(part.get("sequence"), list) for part in _records_in(record))


def _records_in(document: Record) -> list[Record]:
    """The objects that may name jobs: the document, its result, each method's, and the states."""
    result, states = document.get("result"), document.get("states")
    parts: list[Any] = [document, result]
    parts += result.values() if isinstance(result, dict) else []
    parts += states if isinstance(states, list) else []
    return [part for part in parts if isinstance(part, dict)]


def _objects(output: str) -> list[_Printed]:
    """Each JSON object that stands in no other."""
    decoder = json.JSONDecoder(parse_float=Decimal, parse_constant=Decimal)
    objects, position, failures = [], 0, 0
    while failures < _MOST_FAILURES and (match := _JSON_BEGINS.search(output, position)):
        try:
            record, position = decoder.raw_decode(output, match.start())
            objects.append(_Printed(record, match.start(), position))
        except json.JSONDecodeError as error:
            position, failures = max(error.pos, match.end()), failures + 1
        except (ValueError, ArithmeticError, RecursionError):  # too long a number, or too deep
            position, failures = match.end(), failures + _MOST_FAILURES // 10
    return objects


def _from_text(objects: list[_Printed], output: str, answer_text: str | None) -> list[_Printed]:
    """The objects from the last place that has the text of `--answer`. All, if none comes later."""
    if answer_text is None:
        return objects
    place = max((match.start() for match in pattern_of(answer_text).finditer(output)), default=0)
    return [each for each in objects if each.end > place] or objects


def _points_at(answer_text: str, printed: _Printed, output: str) -> bool:
    """Whether the text stands for this whole object, and not for one of its keys or for a line."""
    matches = list(pattern_of(answer_text).finditer(output))
    if not matches or matches[-1].start() > printed.end:
        return False
    end = matches[-1].end()
    is_a_key = re.match(r'"?\s*:?\s*\[', output[end:])
    return not (is_a_key or re.search(r"\d", output[end : printed.start]))
