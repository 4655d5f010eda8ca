"""AMPL and GLPK data: `param: p d := ...;`, or a `param p := ...;` for each quantity.

Nothing is computed. A file that would need that is refused.
"""

import re

from wi_tui.jobfiles.cells.headings import role_of
from wi_tui.jobfiles.faults import SEVERAL_MACHINES, Fault, Unusable
from wi_tui.jobfiles.formats.ampl_syntax import COUNT, Param, parse, texts_of, unquoted
from wi_tui.jobfiles.grid import NESTED, Cell, Row, Table, check_extent
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.text import clip

_A_PARAM = re.compile(r"(?m)(^|;)\s*param\b[^;]{0,200}?:=")
_OPENS_STATEMENT = re.compile(r"\s*(#.*\s*)*(/\*|(data|model|set|param|var|option|reset)\b)")
_OPERATORS = {"in", "union", "diff", "setof"}


def read(text: str, options: ReadOptions) -> list[Table]:
    """The jobs in AMPL data, or none if the text is not that."""
    if not (_OPENS_STATEMENT.match(text[:100_000]) and _A_PARAM.search(text)):
        return []
    params, sets = parse(text)
    times = [each for each in params.values() if each.role == "t"]
    if not times:  # `param study :=` may be the title of an ordinary table
        return []
    key = max(times, key=lambda each: len(each.values))
    if not key.values and any(each.is_matrix for each in times):
        raise Unusable(f"{clip(key.name.text, 24)} is a matrix: {SEVERAL_MACHINES}", key.name.line)

    needed = [
        each
        for each in params.values()
        if each.role in ("t", "d", "w") and (each.values or (each.default and not each.scalar))
    ]
    longest_first = sorted([key, *needed], key=lambda each: len(each.values), reverse=True)
    jobs = list(dict.fromkeys(job for each in longest_first for job in each.values))
    candidates = _sets_of_jobs(key, params, sets)
    if None in candidates and {"t", "d"} <= {each.role for each in needed if each.default}:
        # A job may then be in no list at all.
        cause = "the set of jobs would have to be computed, which wi-tui cannot do"
        raise Fault(cause, key.name.line)
    holding = (members for members in candidates if members and set(jobs) <= set(members))
    jobs = min(holding, key=len, default=jobs)
    columns = [
        each
        for each in params.values()
        if each in needed or each.is_matrix or not each.values.keys().isdisjoint(jobs)
    ]
    check_extent(len(jobs), len(jobs) * len(columns))
    body = [
        [Cell(job, key.values.get(job, key.name).line), *(_value(each, job) for each in columns)]
        for job in jobs
    ]
    settings = {
        each.name.line: f"{each.name.text} = {each.scalar.text}"
        for each in params.values()
        if each.scalar and not COUNT.fullmatch(each.name.text)
    }
    header = [Cell("job", key.name.line), *(each.name for each in columns)]
    return [Table(header, body, jobs_only=True, settings=settings)]


def _value(param: Param, job: str) -> Cell:
    given = param.values.get(job)
    if given and given.text != ".":  # a dot stands for the default
        return given
    return param.default or Cell(NESTED if param.is_matrix else "", param.name.line)


def _sets_of_jobs(
    key: Param, params: dict[str, Param], sets: dict[str, Row]
) -> list[list[str] | None]:
    """The members of the set that the model names, or else of each that the jobs may come from."""
    if key.index:
        index = key.index[2:] if texts_of(key.index[1:2]) == ["in"] else key.index
        definitions = [sets.get(index[0].text, index) if len(index) == 1 else index]
    else:  # a range with no model is as likely to count the days
        definitions = [words for words in sets.values() if ".." not in "".join(texts_of(words))]
        definitions += [[Cell(f"1..{name}", 0)] for name in params if COUNT.fullmatch(name)]
        definitions += [sets[name] for name in sets if role_of(name) == "id"]
    return [_members(words, params, sets) for words in definitions]


def _members(words: Row, params: dict[str, Param], sets: dict[str, Row]) -> list[str] | None:
    """The members of a set that is listed, or is `1..n`. None for any other."""
    texts = [text for text in texts_of(words) if text not in ("{", "}")]
    if match := re.fullmatch(r"(\w+) ?\.\. ?(\w+)", " ".join(texts)):
        given = (params[end].scalar if end in params else Cell(end, 0) for end in match.groups())
        ends = [int(end.text) for end in given if end and re.fullmatch("[0-9]{1,9}", end.text)]
        check_extent(max(ends, default=0))
        return [str(k) for k in range(ends[0], ends[1] + 1)] if len(ends) == 2 else None
    is_formula = any(text in sets or text in _OPERATORS or ".." in text for text in texts)
    return None if is_formula else list(dict.fromkeys(map(unquoted, texts)))
