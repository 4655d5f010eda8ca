"""The statements of an AMPL model or data file, as far as they give params and sets."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from wi_tui.jobfiles.cells.headings import role_of
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.grid import Cell, Row, check_extent, line_finder
from wi_tui.text import clip

COUNT = re.compile("n|n_?jobs|num_?jobs", re.IGNORECASE)

_TOKEN = re.compile(
    r"""
    \#.* | /\*(?s:.*?)(?:\*/|\Z)                                    # comments
    | ( "[^"\n]*" | '[^'\n]*' | := | [:;{}] | [^\s,:;{}\#\[\]]+ )   # commas and [ ] only part words
    """,
    re.VERBOSE,
)
# Among the data any other first word is refused, since it may be a misspelt `param`.
_HARMLESS = {
    *("var", "let", "table", "write", "option", "reset", "model", "solve", "check", "fix", "for"),
    *("display", "print", "printf", "expand", "show", "close", "if", "else", "repeat", "quit"),
}


@dataclass
class Param:
    """All that the model and the data say of one param."""

    name: Cell
    values: dict[str, Cell] = field(default_factory=dict)  # by job
    scalar: Cell | None = None
    default: Cell | None = None
    index: Row = field(default_factory=list)  # the words between its declaration's braces
    is_matrix: bool = False

    @property
    def role(self) -> str:
        """What its name says that it holds. A `T` with no values is the length of the schedule."""
        return "" if self.name.text == "T" and not self.values else role_of(self.name.text)


def parse(text: str) -> tuple[dict[str, Param], dict[str, Row]]:
    """The params, and the words that define each set. After a model, `data;` opens the data."""
    statements = list(_statements(text))
    has_model = any(texts_of(words) == ["data"] for words in statements)
    params: dict[str, Param] = {}
    sets: dict[str, Row] = {}
    in_data, scripts = not has_model, []
    for words in statements:
        first, *texts = texts_of(words)
        if first == "end":
            break
        if first in ("data", "model") and not texts:
            in_data = first == "data"
        elif first == "set" and texts:
            sets.setdefault(texts[0], [])
            if ":=" in texts:
                sets[texts[0]] = words[texts.index(":=") + 2 :]
        elif first == "param" and texts and in_data and "{" not in texts:
            _read_data(words, params, sets)
        elif first == "param" and texts:
            _read_declaration(words, params.setdefault(texts[0], Param(words[1])))
        elif has_model and in_data and first not in _HARMLESS:
            raise _not_understood(words)
        else:
            scripts.append(words)
    names = sets.keys() | {name for name in params if params[name].values or COUNT.fullmatch(name)}
    for words in scripts:
        if _may_change(texts_of(words), names):
            raise _not_understood(words)
    return params, sets


def _not_understood(words: Row) -> Fault:
    cause = f"'{clip(words[0].text, 24)}' here could change the jobs, and wi-tui runs no script"
    return Fault(cause, words[0].line)


def _may_change(texts: list[str], names: set[str]) -> bool:
    """Whether a statement reads data, or assigns to one of these names."""
    if texts[0] == "table":
        return "OUT" not in texts
    if "let" in texts:
        target = re.search(r"\blet (?:\{.*?\} )?(\S+)", " ".join(texts))
        return bool(target and target[1] in names)
    return not {"read", "update", "include", "data"}.isdisjoint(texts)


def _statements(text: str) -> Iterator[Row]:
    words: Row = []
    line_at = line_finder(text)
    for count, match in enumerate(_TOKEN.finditer(text + "\n;")):
        check_extent(cells=count)
        if match[1] == ";":
            yield from [words] if words else []
            words = []
        elif match[1] and (words or match[1] != "}"):  # that brace closed a block of the model
            words.append(Cell(match[1], line_at(match.start())))


def texts_of(words: Row) -> list[str]:
    """The words without their lines."""
    return [word.text for word in words]


def unquoted(word: str) -> str:
    """A name without the quotes that it may have."""
    return word[1:-1] if word[0] in "'\"" else word


def _read_declaration(words: Row, param: Param) -> None:
    """Note the index and the default in one like `param p{J} >= 0, default 4;`."""
    texts = texts_of(words)
    if texts[2:3] == ["{"] and "}" in texts:
        param.index = words[3 : texts.index("}")]
    if "default" in texts[:-1]:  # a formula is kept whole, and so is refused as no number
        formula = " ".join(texts[texts.index("default") + 1 :])
        param.default = Cell(re.sub(r" (integer|[<>]).*", "", formula), words[0].line)
    if ":=" in texts[:-1] or "=" in texts[:-1]:
        if param.index and param.role in ("t", "d"):
            cause = f"the model computes param {clip(param.name.text, 24)}, which wi-tui cannot do"
            raise Fault(cause, words[0].line)
        param.scalar = words[-1] if len(words) == 4 else None


def _read_data(words: Row, params: dict[str, Param], sets: dict[str, Row]) -> None:
    """Note the values in `param n := 6;`, `param p := A 8 B 9;` or `param: J: p d := A 8 6;`."""
    split = texts_of(words).index(":=") if ":=" in texts_of(words) else len(words)
    head, values, default = words[1:split], words[split + 1 :], None
    if "default" in texts_of(head[:-1]):
        at = texts_of(head).index("default")
        default, head = head[at + 1], head[:at] + head[at + 2 :]
    colons = [k for k, word in enumerate(head) if word.text == ":"]
    if not colons:  # the := may be left out
        head, values = head[:1], head[1:] + values
    is_a_table = colons[:1] == [0]
    names = head[colons[-1] + 1 :] if is_a_table else head[:1]
    given = [params.setdefault(name.text, Param(name)) for name in names]
    is_matrix = (bool(colons) and not is_a_table) or _has_two_indices(texts_of(values), len(given))
    for param in given:
        param.default = default or param.default
        param.is_matrix = is_matrix
    if is_matrix or not given:
        return
    if not colons and len(values) == 1:
        given[0].scalar = values[0]
        return
    width = len(given) + 1
    rows = [values[k : k + width] for k in range(0, len(values), width)]
    if len(values) % width:
        torn = next((row for row in rows if row[0].line != row[-1].line), rows[-1])
        raise Fault("a value is missing, or one too many, in this param", torn[0].line)
    for job, *cells in rows:
        for param, cell in zip(given, cells, strict=True):
            if param.values.setdefault(unquoted(job.text), cell) is not cell:
                raise Fault(f"job {clip(job.text, 24)} is listed twice in this param", cell.line)
    if len(colons) > 1:  # the table defines a set too
        sets[head[1].text] = [row[0] for row in rows]


def _has_two_indices(texts: list[str], params: int) -> bool:
    """Whether the values are a matrix, as in `1 1 8  1 2 5  2 1 9`: job, machine, time."""
    if "*" in texts or ":" in texts:  # `[A,*]` picks one row of a matrix
        return True
    firsts, seconds = texts[:: params + 2], texts[1 :: params + 2]
    single = texts[:: params + 1]
    fits_one_index = len(texts) % (params + 1) == 0 and len(set(single)) == len(single)
    if fits_one_index or len(texts) % (params + 2):
        return False
    return len(set(firsts)) < len(firsts) == len(set(zip(firsts, seconds, strict=True)))
