"""Jobs in JSON: an object for each job, or a list for each quantity. The keys are the headings."""

import json
import re
from functools import lru_cache
from itertools import islice
from typing import Any

from wi_tui.jobfiles.cells.headings import role_of
from wi_tui.jobfiles.faults import Fault, Unusable
from wi_tui.jobfiles.grid import NESTED, Cell, Table, check_extent, line_finder, row_of, transposed
from wi_tui.jobfiles.options import ReadOptions

_OPENING = re.compile(r'\s*(\[\s*[{\]]|\{\s*["}])')
_COMMENT_LINE = re.compile(r"(?m)^[ \t]*//.*")
_BRACES = re.compile(r'"[^"\\]*+(?:\\.[^"\\]*+)*+"|([{}])')
_CODE_BLOCK = re.compile(r"(?ms)^ *(```|~~~)[ \w]*$(.*?)(^ *\1|\Z)")
_MOST_CODE_BLOCKS = 20
_KEY = re.compile(r'"([^"\\]*)"\s*:\s*\[')
_MACHINES_KEY = re.compile("(n|num|number_?of)?_?machines", re.IGNORECASE)
_START_KEY = re.compile("start_?(time)?", re.IGNORECASE)
_MOST_OBJECTS_A_JOB = 4


class _Number(str):
    """Kept as it is written, so that it can be read exactly."""

    __slots__ = ()


class _Object(dict[str, Any]):
    line = 1


def read(text: str, options: ReadOptions) -> list[Table]:
    """The jobs in a JSON document, or in each code block of Markdown that holds one."""
    text = _COMMENT_LINE.sub("", text)
    if _OPENING.match(text):
        return [_table(text)]
    line_at = line_finder(text)
    blocks = islice(_CODE_BLOCK.finditer(text), _MOST_CODE_BLOCKS)
    return [
        _table("\n" * (line_at(block.start(2)) - 1) + block[2])  # the lines keep their numbers
        for block in blocks
        if _OPENING.match(block[2])
    ]


def _table(text: str) -> Table:
    try:
        document = _parse(text)
    except json.JSONDecodeError as error:
        raise Fault(f"this is not valid JSON ({error.msg})", error.lineno) from None
    top = document if isinstance(document, dict) else {}
    machines = (value for key, value in top.items() if _MACHINES_KEY.fullmatch(key))
    if any(isinstance(count, _Number) and count != "1" for count in machines):
        raise Unusable("this problem has several machines, and wi-tui is for one")
    jobs = top.get("jobs", document)
    if jobs and isinstance(jobs, list) and all(isinstance(job, _Object) for job in jobs):
        table = _with_constraints(_an_object_a_job(jobs), top)
    else:
        table = _a_list_a_quantity(jobs if isinstance(jobs, dict) else top, text)
    starts = [
        [Cell("# start:", 1), _cell(top[key], 1)] for key in filter(_START_KEY.fullmatch, top)
    ]
    settings = (key for key in top if isinstance(top[key], str) and key not in ("n", "jobs"))
    others = ". ".join(f"{key}: {top[key]}" for key in settings)
    return table._replace(above=starts, jobs_only=True, settings={1: others})


def _with_constraints(table: Table, top: dict[str, Any]) -> Table:
    """A column for the setups or precedences beside the jobs, so that they are asked about."""
    keys = [key for key in top if role_of(key) in ("setup", "predecessor") and top[key]]
    values = row_of((_cell(top[key], 1).text for key in keys), table.header[0].line)
    return table._replace(
        header=table.header + row_of(keys, table.header[0].line),
        body=[row + values for row in table.body],
    )


def _an_object_a_job(jobs: list[_Object]) -> Table:
    keys = list(dict.fromkeys(key for job in jobs for key in job))
    # `id` first, so that it wins over a key such as `name`.
    keys.sort(key=lambda key: key != "id")
    check_extent(len(jobs), len(jobs) * len(keys), len(keys))
    if not keys:
        raise Fault("no jobs found: the objects are empty")
    body = [[_cell(job.get(key), job.line) for key in keys] for job in jobs]
    for job, row in zip(jobs, body, strict=True):
        if isinstance(job.get("id"), str):  # it is kept just as a trace would keep it
            row[0] = Cell(job["id"], job.line, typed=True)
    return Table(row_of(keys, jobs[0].line), body)


def _a_list_a_quantity(document: dict[str, Any], text: str) -> Table:
    lists = {key: value for key, value in document.items() if isinstance(value, list) and value}
    if not lists:
        raise Fault("no jobs found: JSON needs an object for each job, or a list for t and for d")
    needed = [values for key, values in lists.items() if role_of(key) in ("t", "d")]
    size = max(map(len, needed or lists.values()))
    check_extent(len(lists), size * len(lists), size)
    line_at = line_finder(text)
    line_of = {
        match[1]: line_at(match.start()) for match in _KEY.finditer(text) if match[1] in lists
    }
    lines = [
        [
            Cell(key, line_of.get(key, 1)),
            *(_cell(value, line_of.get(key, 1)) for value in values[:size]),
        ]
        for key, values in lists.items()
        if len(values) == size or role_of(key) in ("t", "d", "setup")
    ]
    header, *body = transposed(lines)
    return Table(header, body, sideways=True)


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
        raise Unusable("the JSON is nested too deep to read") from None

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
    return Cell(NESTED if value else "", line)
