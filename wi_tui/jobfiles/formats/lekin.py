"""LEKIN's .job files: a `Job:` block each, of `Key: value` lines."""

import re

from wi_tui.jobfiles.faults import Fault, Unusable
from wi_tui.jobfiles.grid import Cell, Table, check_extent, line_finder, row_of
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.text import clip

_LINE = re.compile(r"^[ \t]*(job|oper|due|weight|release):(.*)", re.IGNORECASE | re.MULTILINE)
_JOB = re.compile(r"(?im)^[ \t]*job:")
_OPERATION = re.compile(r"(?im)^[ \t]*oper:.*;")
_FOREIGN_LINE = re.compile(r"(?m)^[^:#\n\d]*\d[^:\n]*$")  # with a number, but no key
_DEFAULTS = {"job": "", "t": "", "due": "0", "weight": "1", "release": "0"}
_NEEDED = ("job", "t", "due")


def read(text: str, options: ReadOptions) -> list[Table]:
    """The jobs in a LEKIN file, or none if the file is not one."""
    operation = _OPERATION.search(text)
    if not (operation and _JOB.search(text)) or _FOREIGN_LINE.search(text, operation.end()):
        return []
    options.refuse_positions("a LEKIN")
    jobs = _read_blocks(text)
    keys = [key for key in _DEFAULTS if key in _NEEDED or any(key in job for job in jobs)]
    body = [[job.get(key, Cell(_DEFAULTS[key], job["job"].line)) for key in keys] for job in jobs]
    return [Table(row_of(keys, 1), body, jobs_only=True, settings={})]


def _read_blocks(text: str) -> list[dict[str, Cell]]:
    """Each job's values by their keys. An operation's time is under "t"."""
    jobs: list[dict[str, Cell]] = []
    machines: set[str] = set()
    line_at = line_finder(text)
    for match in _LINE.finditer(text):
        key, value, line = match[1].lower(), match[2].strip(), line_at(match.start())
        if key == "job":
            jobs.append({})
            check_extent(len(jobs))
        elif not jobs:
            raise Fault(f"{match[1]} stands before the first Job", line)
        if key == "oper":
            machine, time, *_ = (part.strip() for part in f"{value};".split(";"))
            machines.add(machine)
            key, value = "t", time

        job = jobs[-1]
        if key in job or len(machines) > 1:
            raise Unusable(f"job {clip(job['job'].text, 30)} {_excess(key, key in job)}", line)
        job[key] = Cell(value, line)
    return jobs


def _excess(key: str, is_repeated: bool) -> str:
    """What a job has too much of, as the rest of a sentence."""
    if key != "t":
        return f"has a second {key.capitalize()}"
    what = "has two operations" if is_repeated else "runs on a second machine"
    return f"{what}, and wi-tui is for one machine"
