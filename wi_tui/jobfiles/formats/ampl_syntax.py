"""The statements of an AMPL or GLPK file: the model's declarations, and the data."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import takewhile

from wi_tui.jobfiles.cells.headings import read_heading
from wi_tui.jobfiles.faults import Fault, Unusable
from wi_tui.jobfiles.grid import Cell, Row, check_extent, line_finder
from wi_tui.text import clip

_TOKEN = re.compile(
    r"""
    \#.* | /\*(?s:.*?)(?:\*/|\Z)                                    # comments
    | ( "[^"\n]*" | '[^'\n]*' | := | [:;{}] | [^\s,:;{}\#\[\]]+ )   # commas and [ ] only part words
    """,
    re.VERBOSE,
)
# The statements that may stand among the data. Any other first word is refused, since it may be a
# misspelt `param`, or data that a stray semicolon has cut off.
_KNOWN = {
    *("set", "var", "let", "table", "write", "option", "reset", "model", "solve", "check", "fix"),
    *("display", "print", "printf", "expand", "show", "close", "for", "if", "else", "repeat"),
    *("minimize", "maximize", "subject", "s.t.", "quit", "exit"),
}


@dataclass(eq=False)
class Param:
    """All that the model and the data say of one param."""

    name: Cell
    values: dict[str, Cell] = field(default_factory=dict)  # by job
    scalar: Cell | None = None
    default: Cell | None = None
    index: Row = field(default_factory=list)  # the words between its declaration's braces
    is_matrix: bool = False
    is_computed: bool = False  # the model gives a formula for it


@dataclass
class Statements:
    """A file's params and sets, by name. A set is the words that define it."""

    params: dict[str, Param] = field(default_factory=dict)
    sets: dict[str, Row] = field(default_factory=dict)
    # Their words are members, and never a formula.
    sets_in_data: set[str] = field(default_factory=set)

    def param(self, name: Cell) -> Param:
        """The param of this name, which is new if none has been mentioned yet."""
        return self.params.setdefault(name.text, Param(name))


def parse(text: str) -> Statements:
    """The params and sets of an AMPL file.

    Its data begin at `data;` and stop at `end;`. In a file with no `data;`, a statement with a
    brace, such as `param p{J};`, is taken as part of the model.
    """
    statements = list(_split(text))
    has_model = any(_texts(words) == ["data"] for words in statements)
    result, in_data, assignments = Statements(), not has_model, []
    for words in statements:
        texts = _texts(words)
        if texts == ["end"]:
            break
        if texts in (["data"], ["model"]):
            in_data = texts == ["data"]
        elif texts[0] == "set" and ":=" in texts:
            result.sets[texts[1]] = words[texts.index(":=") + 1 :]
            if has_model and in_data:
                result.sets_in_data.add(texts[1])
        elif texts[0] == "set" and len(words) > 1:
            result.sets.setdefault(texts[1], [])
        elif texts[0] == "param" and len(words) > 1:
            if in_data and "{" not in texts:
                _read_data(words, result)
            else:
                _read_declaration(words, result)
        elif target := _target_of_let(texts):
            assignments.append((target, words[0]))
        elif _reads_data(texts) or (has_model and in_data and texts[0] not in _KNOWN):
            _refuse(words[0])
    job_data = _job_data(result, statements)
    for target, first_word in assignments:
        if target in job_data:
            _refuse(first_word)
    return result


def _refuse(first_word: Cell) -> None:
    raise Unusable(
        f"wi-tui does not understand '{clip(first_word.text, 24)}' here", first_word.line
    )


def _job_data(found: Statements, statements: list[Row]) -> set[str]:
    """The names that a `let` must not change: t, d and w, the listed sets, and what defines those.

    A script may set any other, such as its own `Late[j]`, or a clock that it calls `t`.
    """
    names = {name for name, members in found.sets.items() if members}
    for name, param in found.params.items():
        # Until the data give it values, `T{J}` is more likely the tardiness than the time.
        is_by_job = param.values or (param.index and name != "T")
        if is_by_job and read_heading(name).role in ("t", "d", "w"):
            names.add(name)
    defined_by: dict[str, set[str]] = {}
    for words in statements:
        if words[0].text in ("set", "param") and len(words) > 1:
            defined_by.setdefault(words[1].text, set()).update(names_in(words[2:]))
    waiting = list(names)
    while waiting:
        further = defined_by.pop(waiting.pop(), set()) - names
        names |= further
        waiting += further
    return names


def names_in(words: Row) -> list[str]:
    """The names in an expression, such as n in `0..n-1`."""
    return re.findall(r"\w+", " ".join(word.text for word in words if word.text[0] not in "'\""))


def _commands(texts: list[str]) -> list[str]:
    """The words that may be commands: the first, or inside a `for` or an `if`, any."""
    return texts if texts[0] in ("for", "if", "else", "repeat") else texts[:1]


def _target_of_let(texts: list[str]) -> str:
    """What the statement assigns to, such as `p` in `let {j in J} p[j] := 1`. Else ""."""
    if "let" not in _commands(texts):
        return ""
    words = texts[texts.index("let") + 1 :]
    if words[:1] == ["{"] and "}" in words:
        words = words[words.index("}") + 1 :]
    return words[0] if ":=" in words else ""


def _reads_data(texts: list[str]) -> bool:
    reads_table = texts[0] == "table" and "OUT" not in texts
    return reads_table or any(
        word in ("read", "update", "include", "data") for word in _commands(texts)
    )


def unquoted(word: str) -> str:
    """A member's name without its quotes."""
    return word[1:-1] if word[0] in "'\"" else word


def _split(text: str) -> Iterator[Row]:
    words: Row = []
    line_at = line_finder(text)
    for count, match in enumerate(_TOKEN.finditer(text + "\n;")):
        check_extent(cells=count)
        if match[1] == ";":
            if words:
                yield words
            words = []
        elif match[1] and (words or match[1] != "}"):  # that brace closed a block of the model
            words.append(Cell(match[1], line_at(match.start())))


def _texts(words: Row) -> list[str]:
    return [word.text for word in words]


def _read_declaration(words: Row, statements: Statements) -> None:
    """Note the index, the default and any formula in one like `param p{J} >= 0, default 4;`."""
    param, texts = statements.param(words[1]), _texts(words)
    if texts[2:3] == ["{"] and "}" in texts:
        param.index = words[3 : texts.index("}")]
    if "default" in texts[:-1]:
        param.default = _expression(words[texts.index("default") + 1 :])
    if assigns := [k for k, text in enumerate(texts[:-1]) if text in (":=", "=")]:
        param.is_computed = True
        param.scalar = None if param.index else _expression(words[assigns[-1] + 1 :])


def _expression(words: Row) -> Cell:
    """The words up to the next attribute, as one text, which may be no number."""
    is_attribute = re.compile("integer|binary|symbolic|in|[<>]=?.*").fullmatch
    texts = takewhile(lambda text: not is_attribute(text), _texts(words))
    return Cell("".join(texts), words[0].line)


def _read_data(words: Row, statements: Statements) -> None:
    """Note the values in `param n := 6;`, `param p := A 8 B 9;` or `param: J: p d := A 8 6;`."""
    texts = _texts(words)
    split = texts.index(":=") if ":=" in texts else len(words)
    head, values = words[1:split], words[split + 1 :]
    default = None
    if "default" in _texts(head[:-1]):
        at = _texts(head).index("default")
        default, head = head[at + 1], head[:at] + head[at + 2 :]
    if not head:
        return

    colons = [k for k, word in enumerate(head) if word.text == ":"]
    if not colons and len(head) > 1:  # the := may be left out
        head, values = head[:1], head[1:] + values
    if colons[:1] not in ([], [0]) or ":" in _texts(values):
        statements.param(head[0]).is_matrix = True
        return
    params = [statements.param(name) for name in (head[colons[-1] + 1 :] if colons else head)]
    for param in params:
        param.default = default or param.default
    if not colons and len(values) == 1:
        params[0].scalar = values[0]
    elif _has_two_indices(values, len(params)):
        for param in params:
            param.is_matrix = True
    else:
        jobs = _read_rows(values, params)
        if len(colons) > 1:  # the table defines a set too
            statements.sets[head[1].text] = jobs
            statements.sets_in_data.add(head[1].text)


def _read_rows(values: Row, params: list[Param]) -> Row:
    """Give each param its column. Returns the jobs, which begin the rows."""
    width = len(params) + 1
    rows = [values[k : k + width] for k in range(0, len(values), width)]
    jobs = [unquoted(row[0].text) for row in rows]
    is_uneven = len(values) % width != 0
    if is_uneven or len(set(jobs)) < len(jobs):
        cause = "a value is missing, or one too many" if is_uneven else "a job is listed twice"
        torn = next((row for row in rows if row[0].line != row[-1].line), rows[-1])
        raise Fault(f"{cause} in this param", torn[0].line)
    for job, (_, *cells) in zip(jobs, rows, strict=True):
        for param, cell in zip(params, cells, strict=True):
            if job in param.values:
                raise Fault(f"param {clip(param.name.text, 24)} is given twice", cell.line)
            param.values[job] = cell
    return [row[0] for row in rows]


def _has_two_indices(values: Row, params: int) -> bool:
    """Whether the values are a matrix, as in `1 1 8  1 2 5  2 1 9`: job, machine, time.

    Then each first index comes several times, but no pair of indices does.
    """
    texts = _texts(values)
    # AMPL's `[A,*]` picks one row of a matrix.
    if "*" in texts:
        return True
    firsts, seconds = texts[:: params + 2], texts[1 :: params + 2]
    if len(texts) % (params + 2) or len(set(zip(firsts, seconds, strict=True))) < len(firsts):
        return False
    single = texts[:: params + 1]
    fits_one_index = len(texts) % (params + 1) == 0 and len(set(single)) == len(single)
    return len(set(firsts)) < len(firsts) and not fits_one_index
