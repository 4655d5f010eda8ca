"""JSON: a list of objects, bare or under "jobs", whose keys are headings like any others."""

import json
import re
from typing import Any

from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.grid import Cell, Table, check_extent, line_finder, row_of
from wi_tui.jobfiles.options import ReadOptions

_BRACES = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|([{}])')


class _Number(str):
    """Kept as it is written, so that it can be read exactly."""


class _Object(dict[str, Any]):
    line = 1


def read(file: File, options: ReadOptions) -> list[Table] | None:
    """The jobs in a JSON list of objects, or None if the file is not JSON."""
    if not re.match(r'\s*(\[\s*[{\]]|\{\s*")', file.text):
        return None
    document = _parse(file.text)
    jobs = document.get("jobs") if isinstance(document, dict) else document
    if not (jobs and isinstance(jobs, list) and all(isinstance(job, _Object) for job in jobs)):
        raise Fault("no jobs found: JSON needs a list with an object for each")
    keys = list(dict.fromkeys(key for job in jobs for key in job))
    keys.sort(key=lambda key: key != "id")  # it names the jobs, if several keys could
    check_extent(len(jobs), len(jobs) * len(keys), len(keys))
    if not keys:
        raise Fault("no jobs found: the objects are empty")
    body = [[_cell(job.get(key), job.line) for key in keys] for job in jobs]
    above = []
    if isinstance(document, dict):
        starts = [key for key in document if re.fullmatch("start_?(time)?", key, re.IGNORECASE)]
        above = [[Cell("# start:", 1), _cell(document[key], 1)] for key in starts]
    return [Table(row_of(keys, jobs[0].line), body, above, jobs_only=True)]


def _parse(text: str) -> Any:
    objects: list[_Object] = []

    def keep(record: dict[str, Any]) -> _Object:
        objects.append(_Object(record))
        check_extent(len(objects) // 4)
        return objects[-1]

    try:
        numbers: dict[str, Any] = dict.fromkeys(("parse_int", "parse_float"), _Number)
        document = json.loads(text, object_hook=keep, parse_constant=str, **numbers)
    except json.JSONDecodeError as error:
        raise Fault(f"this is not valid JSON ({error.msg})", error.lineno) from None
    except RecursionError:
        raise Fault("the JSON is nested too deep to read") from None
    # The parser tells no lines, but it finishes the objects in the order in which they close.
    line_at, opened, closing = line_finder(text), [], iter(objects)
    for match in _BRACES.finditer(text):
        if match[1] == "{":
            opened.append(line_at(match.start()))
        elif match[1]:
            next(closing).line = opened.pop()
    return document


def _cell(value: object, line: int) -> Cell:
    if isinstance(value, str):
        return Cell(value.strip(), line, typed=isinstance(value, _Number))
    if isinstance(value, bool):
        return Cell(json.dumps(value), line)
    return Cell("[…]" if value else "", line)
