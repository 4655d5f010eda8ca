"""scheptk's instances: one `[TAG=value]` a line."""

import re

from wi_tui.jobfiles.cells import Cell, Table, check_extent, labels, line_finder, transposed
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.formats import File
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.text import clip

_TAG = re.compile(r"^[ \t]*\[(\w+) *=([^\[\]]*)\]", re.MULTILINE)
_VECTORS = ("PT", "DD", "W", "R")


def read(file: File, options: ReadOptions) -> list[Table] | None:
    if not re.match(r"\[\w+ *=", file.opening):
        return None
    options.forbid_places("a scheptk")
    line_at = line_finder(file.text)
    tags: dict[str, Cell] = {}
    for match in _TAG.finditer(file.text):
        cell = Cell(match[2].strip().rstrip(";"), line_at(match.start()))
        if tags.setdefault(match[1].upper(), cell) is not cell:
            raise Fault(f"a second {clip(match[1], 20)}", cell.line)
    if "PT" not in tags:
        raise Fault("there are no processing times, which [PT=…] would give")
    machines, count = tags.pop("MACHINES", Cell("1", 0)), tags.pop("JOBS", None)
    if ";" in tags["PT"].text or machines.text != "1":
        cause = "the jobs have times on several machines, and wi-tui is for one machine"
        raise Fault(cause, tags["PT"].line)
    if "DD" not in tags:
        raise Fault("there are no due dates, which [DD=…] would give")
    known = {tag: tags.pop(tag) for tag in _VECTORS if tag in tags}
    check_extent(columns=max(cell.text.count(",") for cell in known.values()))
    vectors = [labels(map(str.strip, cell.text.split(",")), cell.line) for cell in known.values()]
    notices = [f"line {cell.line}: {clip(tag, 20)} is ignored" for tag, cell in tags.items()]
    header = [Cell(tag, cell.line) for tag, cell in known.items()]
    body = list(filter(None, transposed(vectors)))
    return [Table(header, body, stated=count, tidy=True, notices=notices)]
