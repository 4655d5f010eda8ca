"""Jobs in JSON: an object for each job, or a list for each quantity. The keys are the headings."""

import json
import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from itertools import islice
from typing import Any

from wi_tui.jobfiles.cells.headings import read_heading
from wi_tui.jobfiles.faults import Fault, Notice, TooLarge
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.grid import Cell, Row, Table, check_extent, line_finder, row_of, transposed
from wi_tui.jobfiles.options import ReadOptions, RoleColumns
from wi_tui.text import clip

_OPENING = re.compile(r'\s*(\[\s*[{\]]|\{\s*["}])')
_BRACES = re.compile(r'"[^"\\]*+(?:\\.[^"\\]*+)*+"|([{}])')
_CODE_BLOCK = re.compile(r"(?ms)^ *(```|~~~)[ \w]*$(.*?)(^ *\1|\Z)")
_MOST_CODE_BLOCKS = 20
_KEY = re.compile(r'"([^"\\]*)"\s*:\s*\[')
_START_KEY = re.compile("start_?(time)?", re.IGNORECASE)
_MOST_OBJECTS_A_JOB = 4


class _Number(str):
    """Kept as it is written, so that it can be read exactly."""

    __slots__ = ()


class _Object(dict[str, Any]):
    line = 1


def read(file: File, options: ReadOptions) -> list[Table] | None:
    """The jobs in a JSON document, or None if the file is not valid JSON."""
    return _tables(file.text, options)


def read_fenced(file: File, options: ReadOptions) -> list[Table] | None:
    """The same, for each code block of Markdown."""
    tables, line_at = [], line_finder(file.text)
    for match in islice(_CODE_BLOCK.finditer(file.text), _MOST_CODE_BLOCKS):
        tables += _tables("\n" * (line_at(match.start(2)) - 1) + match[2], options) or []
    return tables or None


def _tables(text: str, options: ReadOptions) -> list[Table] | None:
    if not _OPENING.match(text):
        return None
    try:
        document = _parse(text)
    except json.JSONDecodeError:
        return None

    top = document if isinstance(document, dict) else {}
    jobs = top.get("jobs", document)
    if jobs and isinstance(jobs, list) and all(isinstance(job, _Object) for job in jobs):
        if top and not options.spec.option and all(map(_has_t_and_d, jobs)):
            return [_with_keys_as_in_a_trace(jobs, top)]
        table = _an_object_a_job(jobs)
    else:
        table = _a_list_a_quantity(jobs if isinstance(jobs, dict) else top, text)
    return [table._replace(above=_start_lines(top, filter(_START_KEY.fullmatch, top)))]


def refuse(file: File, options: ReadOptions) -> None:
    """Say what is wrong with a file that begins like JSON, and is not that."""
    try:
        if _OPENING.match(file.text) or file.text.lstrip().startswith("{'"):
            _parse(file.text)
    except json.JSONDecodeError as error:
        raise Fault(f"this is not valid JSON ({error.msg})", error.lineno) from None


def _an_object_a_job(jobs: list[_Object]) -> Table:
    keys = list(dict.fromkeys(key for job in jobs for key in job))
    # `id` first, so that it wins over a key such as `name`.
    keys.sort(key=lambda key: key != "id")
    check_extent(len(jobs), len(jobs) * len(keys), len(keys))
    if not keys:
        raise Fault("no jobs found: the objects are empty")
    body = [[_cell(job.get(key), job.line) for key in keys] for job in jobs]
    return Table(row_of(keys, jobs[0].line), body, jobs_only=True)


def _has_t_and_d(job: _Object) -> bool:
    return isinstance(job.get("t"), _Number) and isinstance(job.get("d"), _Number)


def _with_keys_as_in_a_trace(jobs: list[_Object], top: dict[str, Any]) -> Table:
    """The table of a document with a "jobs" list, in which `id`, `t` and `d` are the keys.

    Another key, such as `name`, never takes their place. So a trace gives the same jobs whether or
    not it still has its states.
    """
    table = _an_object_a_job(jobs)
    keys = [cell.text for cell in table.header]
    columns: RoleColumns = {key: k for k, key in enumerate(keys) if key in ("id", "t", "d")}
    if weight := next((key for key in keys if read_heading(key).role == "w"), None):
        columns["w"] = keys.index("w" if "w" in keys else weight)
    for job, row in zip(jobs, table.body, strict=True):
        if isinstance(job.get("id"), str):
            row[columns["id"]] = Cell(job["id"], job.line, typed=True)

    notices = [
        Notice(
            f"the key '{clip(key, 24)}' is not read; the start time is under 'start', or --start"
        )
        for key in top
        if key != "start" and _START_KEY.fullmatch(key)
    ]
    above = _start_lines(top, top.keys() & {"start"})
    return table._replace(above=above, columns=columns, notices=notices)


def _a_list_a_quantity(document: dict[str, Any], text: str) -> Table:
    lists = {key: value for key, value in document.items() if _is_list_of_values(value)}
    if not lists:
        raise Fault("no jobs found: JSON needs an object for each job, or a list for t and for d")
    check_extent(len(lists), columns=max(map(len, lists.values())))
    needed = [values for key, values in lists.items() if read_heading(key).role in ("t", "d")]
    size = Counter(map(len, needed or lists.values())).most_common(1)[0][0]

    lines: list[Row] = []
    notices, line_at = [], line_finder(text)
    keys = (match for match in _KEY.finditer(text) if match[1] in lists)
    line_of = {match[1]: line_at(match.start()) for match in keys}
    for key, values in lists.items():
        line = line_of.get(key, 1)
        if len(values) == size or read_heading(key).role in ("t", "d"):
            check_extent(cells=(len(lines) + 1) * len(values))
            lines.append([Cell(key, line), *(_cell(value, line) for value in values)])
        else:
            notices.append(Notice(f"'{clip(key, 24)}' is ignored, as it has another length", line))
    header, *body = (column for column in transposed(lines) if column)
    return Table(header, body, sideways=True, jobs_only=True, notices=notices)


def _is_list_of_values(value: object) -> bool:
    if not isinstance(value, list) or not value:
        return False
    return not any(isinstance(item, list | dict) for item in value)


def _start_lines(top: dict[str, Any], keys: Iterable[str]) -> list[Row]:
    """The start time, as the line that a text file would have."""
    return [[Cell("# start:", 1), _cell(top[key], 1)] for key in keys]


def _parse(text: str) -> Any:
    objects: list[_Object] = []

    def keep(record: dict[str, Any]) -> _Object:
        objects.append(_Object(record))
        check_extent(len(objects) // _MOST_OBJECTS_A_JOB)
        return objects[-1]

    number = lru_cache(maxsize=1 << 16)(_Number)  # share equal numbers, to save memory
    try:
        document = json.loads(
            text, object_hook=keep, parse_int=number, parse_float=number, parse_constant=str
        )
    except RecursionError:
        raise TooLarge("the JSON is nested too deep to read") from None

    # `json` gives no line numbers. But it hands over the objects in the order of their closing
    # braces, so each can be matched with its opening brace in the text.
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
