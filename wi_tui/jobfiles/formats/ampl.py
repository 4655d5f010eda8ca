"""AMPL and GLPK data: `param: p d := ...;`, or a `param p := ...;` for each quantity."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from wi_tui.jobfiles.cells.headings import read_heading
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.grid import Cell, Row, Table, check_extent, line_finder
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.text import clip

_TOKEN = re.compile(
    r"""\#.* | /\*(?s:.*?)(?:\*/|\Z) | ( "[^"\n]*" | '[^'\n]*' | := | [:;{] | [^\s,:;{#\[\]]+ )""",
    re.VERBOSE,
)
_OPENING = re.compile(r"/\*|(data|model|set|param|var|option|reset)\b")


class _Param(NamedTuple):
    name: Cell
    values: dict[str, Cell]  # by job; empty for a matrix
    default: str = ""


def read(file: File, options: ReadOptions) -> list[Table] | None:
    """The jobs in AMPL data, or None if the file is not that."""
    if not (_OPENING.match(file.opening) and "param" in file.text and ":=" in file.text):
        return None
    statements = list(_statements(file.text))
    params = [each for words in statements if words[0].text == "param" for each in _params(words)]
    times = [each for each in params if read_heading(each.name.text).role == "t"]
    if times and not any(each.values for each in times):
        cause = (
            "is a matrix: the jobs have times on several machines, and wi-tui is for one machine"
        )
        raise Fault(f"{clip(times[0].name.text, 24)} {cause}", times[0].name.line)
    key = max(times or params, key=lambda each: len(each.values), default=None)
    if not (key and key.values):
        raise Fault("no param gives a value for each job")
    columns = [each for each in params if each.values.keys() & key.values.keys()]
    named = [each for each in columns if read_heading(each.name.text).role in ("t", "d")]
    jobs = list(dict.fromkeys(job for each in (key, *named) for job in each.values))
    for words in statements:  # a set gives the order, and any job that has only default values
        members = list(dict.fromkeys(_unquoted(word.text) for word in words[3:]))
        if words[0].text == "set" and set(members) >= set(jobs):
            jobs = members if key.default or len(members) == len(jobs) else jobs
    body = []
    for job in jobs:
        line = key.values.get(job, key.name).line
        values = [each.values.get(job, Cell(each.default, line)) for each in columns]
        body.append([Cell(job, line), *values])
    ignored = [each.name for each in params if each not in columns]
    notices = [f"line {name.line}: param {clip(name.text, 24)} is ignored" for name in ignored]
    header = [Cell("job", key.name.line), *(each.name for each in columns)]
    return [Table(header, body, jobs_only=True, notices=notices)]


def _statements(text: str) -> Iterator[Row]:
    words: Row = []
    line_at = line_finder(text)
    for count, match in enumerate(_TOKEN.finditer(text + "\n;")):
        check_extent(cells=count)
        if match[1] == ";" and words:
            yield words
            words = []
        elif match[1] and match[1] != ";":
            words.append(Cell(match[1], line_at(match.start())))


def _params(words: Row) -> list[_Param]:
    """Those with an index. Scalars and a model's declarations give none."""
    texts = [word.text for word in words]
    if ":=" not in texts or "{" in texts:
        return []
    head, values = words[1 : texts.index(":=")], words[texts.index(":=") + 1 :]
    default = ""
    if "default" in texts[1 : len(head)]:
        at = texts.index("default") - 1
        default, head = head[at + 1].text, head[:at] + head[at + 2 :]
    colons = [k for k, word in enumerate(head) if word.text == ":"]
    if not head or (not colons and len(values) < 2):
        return []
    if colons[:1] not in ([], [0]) or ":" in texts[-len(values) :]:
        return [_Param(head[0], {})]
    names = head[colons[-1] + 1 :] if colons else head[:1]
    rows = [values[k : k + len(names) + 1] for k in range(0, len(values), len(names) + 1)]
    jobs = [_unquoted(row[0].text) for row in rows]
    if _has_two_indices(values, len(names)):
        return [_Param(name, {}) for name in names]
    uneven = [row for row in rows if len(row) <= len(names)]
    if uneven or len(set(jobs)) < len(jobs):
        cause = "a value is missing, or one too many" if uneven else "a job is listed twice"
        torn = next((row for row in rows if row[0].line != row[-1].line), rows[-1])
        raise Fault(f"{cause} in this param", torn[0].line)
    return [
        _Param(
            name, {j: r[k] for j, r in zip(jobs, rows, strict=True) if r[k].text != "."}, default
        )
        for k, name in enumerate(names, 1)
    ]


def _has_two_indices(values: Row, width: int) -> bool:
    """Then each first index comes again and again, but no pair of indices does."""
    texts = [cell.text for cell in values]
    firsts, seconds = texts[:: width + 2], texts[1 :: width + 2]
    if "*" in texts:  # a slice
        return True
    if len(texts) % (width + 2) or len(set(zip(firsts, seconds, strict=True))) < len(firsts):
        return False
    single = texts[:: width + 1]
    fits_one = len(texts) % (width + 1) == 0 and len(set(single)) == len(single)
    return len(set(firsts)) < len(firsts) and not fits_one


def _unquoted(word: str) -> str:
    return word[1:-1] if word[0] in "'\"" else word
