"""LEKIN's .job files: a `Job:` block each, of `Key: value` lines."""

import re

from wi_tui.jobfiles.cells import Cell, Table, check_extent, labels, line_finder
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.formats import File
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.text import clip

_LINE = re.compile(r"^[ \t]*(job|oper|due|weight|release):(.*)", re.IGNORECASE | re.MULTILINE)
_DEFAULTS = {"job": "", "t": "", "due": "0", "weight": "1", "release": "0"}


def read(file: File, options: ReadOptions) -> list[Table] | None:
    if not (re.match(r"\w+:", file.opening) and re.search(r"(?im)^[ \t]*oper:.*;", file.text)):
        return None
    options.forbid_places("a LEKIN")
    jobs: list[dict[str, Cell]] = []
    machines: dict[str, None] = {}
    line_at = line_finder(file.text)
    for match in _LINE.finditer(file.text):
        key, cell = match[1].lower(), Cell(match[2].strip(), line_at(match.start()))
        if key == "job":
            jobs.append({})
            check_extent(len(jobs))
        elif not jobs:
            raise Fault(f"{match[1]} stands before the first Job", cell.line)
        job = jobs[-1]
        if key == "oper":
            machine, time, *_ = map(str.strip, f"{cell.text};".split(";"))
            key, cell, machines[machine] = "t", Cell(time, cell.line), None
        if key in job or len(machines) > 1:
            raise Fault(f"job {clip(job['job'].text, 30)} {_too_much(key, key in job)}", cell.line)
        job[key] = cell
    keys = [key for key in _DEFAULTS if key != "weight" or any(key in job for job in jobs)]
    body = [[job.get(key, Cell(_DEFAULTS[key], job["job"].line)) for key in keys] for job in jobs]
    return [Table(labels(keys, 1), body, tidy=True)]


def _too_much(key: str, repeated: bool) -> str:
    if key != "t":
        return f"has a second {key.capitalize()}"
    what = "has two operations" if repeated else "runs on a second machine"
    return f"{what}, and wi-tui is for one machine"
