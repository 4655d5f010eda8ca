"""scheptk's instances: one `[TAG=value]` a line."""

import re

from wi_tui.jobfiles.cells.headings import role_of
from wi_tui.jobfiles.faults import SEVERAL_MACHINES, Fault, Unusable
from wi_tui.jobfiles.grid import NESTED, Cell, Table, check_extent, line_finder, row_of, transposed
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.text import clip

_TAG = re.compile(r"^[ \t]*\[(\w+) *=([^\[\]]*)\]", re.MULTILINE)
_VECTORS = ("PT", "DD", "W", "R")


def read(text: str, options: ReadOptions) -> list[Table]:
    """The jobs in a scheptk file, or none if the file is not one."""
    if not {match[1].upper() for match in _TAG.finditer(text)} & {"PT", "DD"}:
        return []
    if re.search(r"(?m)^[^#\n\d]*\d", _TAG.sub("", text[text.index("[") :])):
        return []  # with numbers below them, the tags are only a title
    options.refuse_positions("a scheptk")
    line_at = line_finder(text)
    tags: dict[str, Cell] = {}
    for match in _TAG.finditer(text):
        cell = Cell(match[2].strip().rstrip(";"), line_at(match.start()))
        if match[1].upper() in tags:
            raise Fault(f"a second {clip(match[1], 20)}", cell.line)
        tags[match[1].upper()] = cell
    if "PT" not in tags:
        raise Fault("there are no processing times, which [PT=…] would give")
    machines, count = tags.pop("MACHINES", Cell("1", 0)), tags.pop("JOBS", None)
    if ";" in tags["PT"].text or machines.text != "1":
        raise Unusable(SEVERAL_MACHINES, tags["PT"].line)
    if "DD" not in tags:
        raise Fault("there are no due dates, which [DD=…] would give")
    known = {tag: tags.pop(tag) for tag in _VECTORS if tag in tags}
    check_extent(columns=max(cell.text.count(",") for cell in known.values()))
    vectors = [row_of(map(str.strip, cell.text.split(",")), cell.line) for cell in known.values()]
    header = [Cell(tag, cell.line) for tag, cell in known.items()]
    body = transposed(vectors)
    if setups := next((cell for tag, cell in tags.items() if role_of(tag) == "setup"), None):
        header.append(Cell("setup", setups.line))
        body = [[*row, Cell(NESTED, setups.line)] for row in body]
    return [Table(header, body, stated_count=count, jobs_only=True, settings={})]
