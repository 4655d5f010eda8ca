"""A labelled list for each quantity: `Processing times: 8, 9, 6`, `p = [8, 9, 6]` or `pj 8 9 6`."""

import re
from collections.abc import Iterator

from wi_tui.jobfiles.cells.headings import is_amount, role_of, split_unit, unit_in
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.grid import Cell, Row, Table, check_extent, line_finder, row_of, transposed
from wi_tui.jobfiles.options import ColumnSpec
from wi_tui.jobfiles.tables.headed import candidates_in, is_header

_LABELLED = re.compile(
    r"""
    (?: ^ | (?<=[\])}]) [,;] ) [ \t]*
    (?P<label> [^\W\d] [^\n:=]{0,60}? ) [ \t]* (?: :=|[:=]|<- ) [ \t]*
    (?:
        (?: [\w.]+ [ ]? \( )? [\[({] (?P<bracketed> [^\[\](){}]* ) [\])}] \)?  # as np.array()
      | c [ ]* \( (?P<vector> [^()]* ) \)
      | (?P<bare> [^\n#]+ (?: \n [ \t]* \d [-\d.,; \t]* $ )* )             # it may run on
    )
    """,
    re.MULTILINE | re.VERBOSE,
)
_DECORATION = re.compile(r"(?m)^[ \t]*([-*•]|\d{1,2}[.)]|[a-z]\))[ \t]+(?=[^\W\d]|\*\*)|\*\*")
_WITHOUT_COLON = re.compile(
    r"""
    ^ [ ]* (?P<label> [^\W\d] [^\n\d:=,;\t]{0,60}? )
    (?: (?: :?[ ]*\n | [ ]- )? [ ]+ (?=[-−]?\d)      # its numbers follow,
      | :?[ ]*\n (?= \d[\d.]* [, ][ ]* \d )          # or fill the next line
    )
    """,
    re.MULTILINE | re.VERBOSE,
)
_MOST_LINES_ABOVE = 3  # the lists, among which the names are looked for
_MOST_WORDS_OF_A_LABEL = 4


def labelled_lists(text: str, spec: ColumnSpec) -> list[Table]:
    """The jobs in the lists for t and d, with those for any other known quantity."""
    text = _DECORATION.sub("", re.sub(r"[^\S\n\t]", " ", text))
    labelled = list(_labelled_values(_with_colons(text, spec)))
    lists = [row for row, is_list in labelled if is_list]
    if not is_header([row[0] for row in lists], spec):
        return []
    candidates = candidates_in([row[0] for row in lists], spec)
    size = max(len(lists[candidates[role][0]]) for role in "td") - 1
    quantities = [lists[k] for role, found in candidates.items() if role != "id" for k in found]
    quantities.sort(key=lambda row: row[0].line)

    lines = text.split("\n")
    first_line = quantities[0][0].line
    names = [row for k in candidates.get("id", ()) if len(row := lists[k]) == size + 1]
    names = names or _names_above(lines[: first_line - 1], size)
    header, *body = transposed([*names, *quantities])
    used = {cell.line for cell in header}
    numbered = enumerate(map(str.strip, lines), 1)
    others = [[Cell(line, k)] for k, line in numbered if line and k not in used]
    return [Table(header, body, others, sideways=True)]


def _with_colons(text: str, spec: ColumnSpec) -> str:
    """The text with a colon between each known heading and the number that follows it."""
    named = {heading.casefold() for heading in spec.headings.values()}

    def with_colon(match: re.Match[str]) -> str:
        label = match["label"]
        if role_of(label) in ("", "id") and label.casefold() not in named:
            return match[0]
        return "\n" * match[0].count("\n") + f"{label}: "  # the lines keep their numbers

    return _WITHOUT_COLON.sub(with_colon, text)


def _labelled_values(text: str) -> Iterator[tuple[Row, bool]]:
    """Each label with its values, and whether they are a list or a single setting."""
    line_at = line_finder(text)
    for count, match in enumerate(_LABELLED.finditer(text)):
        values = match["bare"] or match["bracketed"] or match["vector"] or ""
        label, items = match["label"], _items(values.strip().rstrip(".;,"))
        check_extent(count, columns=len(items))
        if len(items) > 1 and all(map(is_number, items[:-1])) and unit_in(items[-1]):
            # In `8, 9, 6 days`, the unit is for all.
            number, unit = split_unit(items[-1]) or ("", items[-1])
            label, items = f"{label} ({unit})", [*items[:-1], *filter(None, [number])]
        if items:
            is_list = len(items) > 1 or not match["bare"]
            yield row_of([label, *items], line_at(match.start("label"))), is_list


def _items(values: str) -> list[str]:
    """The values between semicolons, or commas, or else spaces."""
    if "\n" in values:
        lines = (line.strip().strip(",;") for line in values.split("\n"))
        return [item for line in lines for item in _items(line)]
    has_decimal_commas = re.search(r"\d\s+[-\d]", values) and not re.search(r",\s", values)
    if ";" in values:
        items = values.split(";")
    elif "," in values and not has_decimal_commas:
        items = re.split(r",(?: *and )?| and ", values)
    else:
        items = values.split()
        pairs = _in_pairs(items)
        items = pairs if pairs and all(map(split_unit, pairs)) else items
    return [item.strip().strip("'\"") for item in items]


def _in_pairs(words: list[str]) -> list[str]:
    return [] if len(words) % 2 else [" ".join(words[k : k + 2]) for k in range(0, len(words), 2)]


def _names_above(lines: list[str], size: int) -> list[Row]:
    """The line of names that stands above the lists, if there is one."""
    filled = [(k, line) for k, line in enumerate(lines, 1) if line.strip()]
    for number, line in reversed(filled[-_MOST_LINES_ABOVE:]):
        words = line.split()
        for cut in range(min(_MOST_WORDS_OF_A_LABEL, len(words)), -1, -1):
            label = " ".join(words[:cut])
            if names := _as_names(label, words[cut:], size):
                return [row_of([label if role_of(label) == "id" else "job", *names], number)]
        if role_of(words[0]) != "other":  # such as a line of customers
            break
    return []


def _as_names(label: str, words: list[str], size: int) -> list[str]:
    """The words as `size` different names, if they can be that under this label."""
    role = role_of(label)
    is_for_another_use = role == "other" and all(map(is_amount, words))
    if (label and role not in ("id", "other")) or is_for_another_use:
        return []
    if len(words) == 2 * size > 2 and len(set(words[::2])) == 1:  # `Job 1 Job 2`
        words = _in_pairs(words)
    elif not label and len(set(map(_shape, words))) > 1:
        return []  # a title may have as many words, but they are not all of one shape
    return words if len(set(words)) == len(words) == size else []


def _shape(word: str) -> str:
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d]", "a", word))
