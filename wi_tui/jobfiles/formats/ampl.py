"""AMPL and GLPK data: `param: p d := ...;`, or a `param p := ...;` for each quantity."""

import re

from wi_tui.jobfiles.cells.headings import read_heading
from wi_tui.jobfiles.faults import SEVERAL_MACHINES, Fault
from wi_tui.jobfiles.formats.ampl_syntax import Param, Statements, parse, unquoted
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.grid import Cell, Row, Table, check_extent
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.text import clip

_OPENING = re.compile(r"/\*|(data|model|set|param|var|option|reset)\b")
_COUNT = re.compile("n|n_?jobs|num_?jobs", re.IGNORECASE)
_START = re.compile("start_?(time)?|t_?0", re.IGNORECASE)
_USE_THE_DEFAULT = "."


def read(file: File, options: ReadOptions) -> list[Table] | None:
    """The jobs in AMPL data, or None if the file is not that."""
    if not (_OPENING.match(file.opening) and "param" in file.text and ":=" in file.text):
        return None
    statements = parse(file.text)
    params = list(statements.params.values())
    _refuse_unreadable_times(params)
    key = max(
        [each for each in params if _role(each) == "t" and _is_by_job(each)] or params,
        key=lambda each: len(each.values),
        default=None,
    )
    if key is None or not _is_by_job(key):
        if not any(_role(each) == "t" for each in params):  # they may be a table's title
            return None
        raise Fault("no param gives a value for each job")

    listed = [key, *(each for each in params if _role(each) in ("t", "d", "w"))]
    jobs = _all_jobs(
        list(dict.fromkeys(job for each in listed for job in each.values)), key, statements
    )
    columns = [each for each in params if _is_column(each, jobs)]
    body = []
    for job in jobs:
        line = key.values.get(job, key.name).line
        body.append([Cell(job, line), *(_value(each, job, line) for each in columns)])

    ignored = [each.name for each in params if each not in columns and _matters(each)]
    notices = [f"line {name.line}: param {clip(name.text, 24)} is ignored" for name in ignored]
    header = [Cell("job", key.name.line), *(each.name for each in columns)]
    return [Table(header, body, jobs_only=True, notices=notices)]


def _role(param: Param) -> str:
    return read_heading(param.name.text).role


def _is_by_job(param: Param) -> bool:
    """Whether it has a value for some job, or a default for all."""
    has_only_a_default = param.default is not None and param.scalar is None
    return not param.is_matrix and (bool(param.values) or has_only_a_default)


def _is_column(param: Param, jobs: list[str]) -> bool:
    if param.values:
        return not param.values.keys().isdisjoint(jobs)
    # A bare `param T default 99` is a horizon, and no time for each job.
    return _is_by_job(param) and _role(param) in ("t", "d", "w") and param.name.text != "T"


def _matters(param: Param) -> bool:
    """Whether to give notice if it is not read. A model's counts and big numbers need none."""
    return bool(param.values or param.is_matrix or _START.fullmatch(param.name.text))


def _refuse_unreadable_times(params: list[Param]) -> None:
    for role in "td":
        candidates = [each for each in params if _role(each) == role]
        if any(each.values for each in candidates):
            continue
        for param in candidates:
            name, line = clip(param.name.text, 24), param.name.line
            if param.is_matrix:
                raise Fault(f"{name} is a matrix: {SEVERAL_MACHINES}", line)
            if param.is_computed and param.index:
                raise Fault(f"the model computes param {name}, which wi-tui cannot do", line)


def _value(param: Param, job: str, line: int) -> Cell:
    given = param.values.get(job)
    if given and given.text != _USE_THE_DEFAULT:
        return given
    return param.default or Cell("", line)


def _all_jobs(listed: list[str], key: Param, statements: Statements) -> list[str]:
    """The members of the set that indexes the times, since a job may be in no list at all."""
    if key.index:
        members = _members(key.index, statements)
        if members is None and key.default:
            name, index = clip(key.name.text, 24), clip(" ".join(w.text for w in key.index), 40)
            raise Fault(f"wi-tui cannot list {{{index}}}, the jobs of param {name}", key.name.line)
        if members is not None:
            return list(dict.fromkeys([*members, *listed]))

    # Data without their model do not say which set it is, so it is the least that has the jobs.
    sets = [_members(words, statements, is_index=False) for words in statements.sets.values()]
    for name, param in statements.params.items():
        if key.default and param.scalar and _COUNT.fullmatch(name):
            sets.append(_members([Cell(f"1..{name}", 0)], statements))
    holding = [members for members in sets if members and set(members) >= set(listed)]
    return min(holding, key=len, default=listed)


def _members(words: Row, statements: Statements, is_index: bool = True) -> list[str] | None:
    """The members of `A B C`, `1..n`, or in an index `J` or `j in J`. None for anything else."""
    texts = [word.text for word in words if word.text not in ("{", "}")]
    if is_index and texts[1:2] == ["in"]:
        texts = texts[2:]
    if match := re.fullmatch(r"(\w+) ?\.\. ?(\w+)", " ".join(texts)):
        first, last = (_whole_number(end, statements) for end in match.groups())
        if first is None or last is None:
            return None
        check_extent(last - first)
        return [str(k) for k in range(first, last + 1)]
    if not is_index:
        return list(dict.fromkeys(map(unquoted, texts)))
    if len(texts) == 1 and texts[0] in statements.sets:
        return _members(statements.sets[texts[0]], statements, is_index=False)
    return None


def _whole_number(text: str, statements: Statements) -> int | None:
    """The number, or the value of the param that has this name."""
    if param := statements.params.get(text):
        value = param.scalar or param.default
        text = value.text if value else ""
    return int(text) if re.fullmatch("[0-9]{1,9}", text) else None
