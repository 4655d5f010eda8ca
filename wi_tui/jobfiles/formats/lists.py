"""Lists as homework is typed: `Processing times: 8, 9, 6`, or `p = [8, 9, 6]`."""

import re
from collections.abc import Iterator

from wi_tui.jobfiles.cells.dates import count_values
from wi_tui.jobfiles.cells.headings import read_heading
from wi_tui.jobfiles.cells.start import start_value
from wi_tui.jobfiles.faults import Notice
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.grid import Cell, Row, Table, check_extent, line_finder, quoted, row_of
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.tables.find import find_tables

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
_LOOSE_LABEL = re.compile(r"(?m)^ *([^\W\d][^\n\d:=,;]{0,60}?)(:? *\n| -)?[ \t]*(?=\d[\d.]*, )")
_COUNT_LABEL = re.compile(r"n|n_?jobs|(num(ber)?|no\.?)?[ _]?(of )?(jobs|tasks)", re.IGNORECASE)
_COMMENTED_START = re.compile(r"(?im)^[ \t]*(#.*start.*)$")


def read(file: File, options: ReadOptions) -> list[Table] | None:
    """The jobs in two or more labelled lists of numbers, or None if the file has none."""
    labelled = list(_labelled_values(_tidied(file.text)))
    lists = [row for row, is_list in labelled if is_list]
    settings = [row for row, is_list in labelled if not is_list]
    if sum(2 * count_values(row) >= len(row) for row in lists) < 2:
        return None

    line_at = line_finder(file.text)
    comments = [[Cell(m[1], line_at(m.start(1)))] for m in _COMMENTED_START.finditer(file.text)]
    starts = [row for row in [*comments, *settings] if start_value(row)]
    counts = [
        row for row in settings if _COUNT_LABEL.fullmatch(row[0].text) and row[1].text.isdigit()
    ]
    ignored = [row for row in settings if row not in starts and row not in counts]
    notices = [
        Notice(f"ignored: {quoted(row)}", row[0].line) for row in ignored if count_values(row)
    ]
    return [
        table._replace(
            above=starts,
            stated_count=counts[0][1] if counts else None,
            body=[job for job in table.body if job],
            jobs_only=True,
            notices=[*notices, *table.notices],
        )
        for table in find_tables(lists, "", options)
    ]


def _tidied(text: str) -> str:
    """The text without bullets or bold type, and with a colon after each heading that is known."""

    def with_colon(match: re.Match[str]) -> str:
        if not read_heading(match[1]).role:
            return match[0]
        return "\n" * match[0].count("\n") + f"{match[1]}: "  # the lines keep their numbers

    return _LOOSE_LABEL.sub(with_colon, _DECORATION.sub("", text))


def _labelled_values(text: str) -> Iterator[tuple[Row, bool]]:
    """Each label with its values, and whether they are a list or a single setting."""
    line_at = line_finder(text)
    for count, match in enumerate(_LABELLED.finditer(text)):
        values = match["bare"] or match["bracketed"] or match["vector"] or ""
        items = _items(values.strip().rstrip(".;,"))
        check_extent(count, columns=len(items))
        row = row_of([match["label"], *items], line_at(match.start("label")))
        if items:
            yield row, len(items) > 1 or not match["bare"]


def _items(values: str) -> list[str]:
    """The values between semicolons, or commas, or else spaces."""
    if "\n" in values:
        lines = (line.strip().strip(",;") for line in values.split("\n"))
        return [item for line in lines for item in _items(line)]
    has_decimal_commas = re.search(r"\d\s+[-\d]", values) and not re.search(r",\s", values)
    if ";" in values:
        items = values.split(";")
    elif "," in values and not has_decimal_commas:
        items = values.split(",")
    else:
        items = values.split()
    return [item.strip().removeprefix("and ").strip("'\"") for item in items]
