"""AMPL and GLPK data: `param: p d := ...;`, or a `param p := ...;` for each quantity."""

import re
from collections.abc import KeysView

from wi_tui.jobfiles.cells.headings import read_heading
from wi_tui.jobfiles.faults import SEVERAL_MACHINES, Fault, Notice, Unusable
from wi_tui.jobfiles.formats.ampl_syntax import Param, Statements, names_in, parse, unquoted
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.grid import Cell, Row, Table, check_extent
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.text import clip

_OPENING = re.compile(r"/\*|(data|model|set|param|var|option|reset)\b")
_COUNT = re.compile("n|n_?jobs|num_?jobs", re.IGNORECASE)
_START = re.compile("start_?(time)?|t_?0", re.IGNORECASE)
_SET_OPERATORS = {"union", "diff", "symdiff", "inter", "cross", "setof", "in", "if"}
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
        # `param study :=` may be the title of an ordinary table.
        if not any(_role(each) == "t" for each in params):
            return None
        raise Fault("no param gives a value for each job")

    by_job = [key, *(each for each in params if _role(each) in ("t", "d", "w"))]
    listed = list(dict.fromkeys(job for each in by_job for job in each.values))
    members = _all_jobs(listed, key, statements)
    jobs = dict.fromkeys(members or listed)
    columns = [each for each in params if _is_column(each, jobs.keys())]
    check_extent(cells=len(jobs) * len(columns))
    body = []
    for job in jobs:
        line = key.values.get(job, key.name).line
        body.append([Cell(job, line), *(_value(each, job, line) for each in columns)])

    ignored = [each.name for each in params if _matters(each) and not _is_column(each, jobs.keys())]
    notices = [Notice(f"param {clip(name.text, 24)} is ignored", name.line) for name in ignored]
    if members is None and key.default:
        cause = "the set of jobs is not worked out, so a job that has only defaults is left out"
        notices.append(Notice(cause, key.name.line))
    header = [Cell("job", key.name.line), *(each.name for each in columns)]
    return [Table(header, body, jobs_only=True, is_program=True, notices=notices)]


def _role(param: Param) -> str:
    return read_heading(param.name.text).role


def _is_by_job(param: Param) -> bool:
    """Whether it has a value for some job, or a default for all."""
    has_only_a_default = param.default is not None and param.scalar is None
    return not param.is_matrix and (bool(param.values) or has_only_a_default)


def _is_column(param: Param, jobs: KeysView[str]) -> bool:
    if param.values:
        return not param.values.keys().isdisjoint(jobs)
    # A bare `param T default 99` is the length of the schedule, and not each job's time.
    return _is_by_job(param) and _role(param) in ("t", "d", "w") and param.name.text != "T"


def _matters(param: Param) -> bool:
    """Whether a param that is not read deserves a notice. A single number such as `M` does not."""
    return bool(param.values or param.is_matrix or _START.fullmatch(param.name.text))


def _refuse_unreadable_times(params: list[Param]) -> None:
    for role in "td":
        candidates = [each for each in params if _role(each) == role]
        if any(each.values for each in candidates):
            continue
        for param in candidates:
            name, line = clip(param.name.text, 24), param.name.line
            if param.is_matrix:
                raise Unusable(f"{name} is a matrix: {SEVERAL_MACHINES}", line)
            if param.is_computed and param.index:
                raise Unusable(f"the model computes param {name}, which wi-tui cannot do", line)


def _value(param: Param, job: str, line: int) -> Cell:
    given = param.values.get(job)
    if given and given.text != _USE_THE_DEFAULT:
        return given
    return param.default or Cell("", line)


def _all_jobs(listed: list[str], key: Param, statements: Statements) -> list[str] | None:
    """The members of the set that indexes the times, since a job may be in no list at all.

    None if that set is an expression, which is not worked out.
    """
    if key.index:
        index = key.index[2:] if [word.text for word in key.index[1:2]] == ["in"] else key.index
        is_named = len(index) == 1 and index[0].text in statements.sets
        members = _members(index[0].text, statements) if is_named else _range(index, statements)
        return None if members is None else list(dict.fromkeys([*_as_names(members), *listed]))

    # A data file without its model does not say which set holds the jobs. So take the smallest set
    # that has every job which the data list.
    sets = [_members(name, statements) for name in statements.sets]
    for name, param in statements.params.items():
        if key.default and param.scalar and _COUNT.fullmatch(name):
            sets.append(_range([Cell(f"1..{name}", 0)], statements))
    wanted = set(listed)
    numbers = [int(job) if re.fullmatch("0|[1-9][0-9]{0,8}", job) else -1 for job in listed]
    ends = [min(numbers), max(numbers)] if numbers else []
    holding = [
        each
        for each in filter(None, sets)
        if (all(k in each for k in ends) if isinstance(each, range) else wanted <= set(each))
    ]
    if not holding:
        return None if None in sets else listed
    return _as_names(min(holding, key=len))


def _members(name: str, statements: Statements) -> list[str] | range | None:
    """The members of a set that is plainly listed, as `A B C` or `1..n`. None for any other."""
    words = [word for word in statements.sets[name] if word.text not in ("{", "}")]
    if any(".." in word.text and word.text == unquoted(word.text) for word in words):
        return _range(words, statements)
    if name not in statements.sets_in_data:
        names = {each for each in names_in(words) if not each.isdigit()}
        are_all_defined = all(
            each in statements.sets or each in statements.params for each in names
        )
        if names & _SET_OPERATORS or (names and are_all_defined):
            return None
    return list(dict.fromkeys(unquoted(word.text) for word in words)) or None


def _range(words: Row, statements: Statements) -> range | None:
    """The numbers in `1..n`, if that is all that the words say."""
    match = re.fullmatch(r"(\w+) ?\.\. ?(\w+)", " ".join(word.text for word in words))
    first, last = (_whole_number(match[k], statements) if match else None for k in (1, 2))
    return None if first is None or last is None else range(first, last + 1)


def _as_names(members: list[str] | range) -> list[str]:
    check_extent(len(members))
    return list(map(str, members))


def _whole_number(text: str, statements: Statements) -> int | None:
    """The number, or the value of the param that has this name."""
    if param := statements.params.get(text):
        value = param.scalar or param.default
        text = value.text if value else ""
    return int(text) if re.fullmatch("[0-9]{1,9}", text) else None
