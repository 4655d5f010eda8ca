"""Text → cells, by whichever separator makes a table of it."""

import csv
import re
from collections.abc import Iterator

from wi_tui.jobfiles.cells import Cell, Row, Sheet, check_extent, is_comment
from wi_tui.jobfiles.columns import Columns, find_header
from wi_tui.jobfiles.numbers import is_number

_ALIGNED, _SPACE = "  ", " "
_SEPARATORS = ("\t", ";", "|", ",", _ALIGNED, _SPACE)
_LONGEST_CELL = 50  # lines, so that an open quote cannot swallow the file

_RULE = re.compile(r"```\w*|[-=+|:\s]*[-=]{3}[-=+|:\s]*")  # a code fence, or a line of dashes
_WORD = re.compile(
    r"""
    "[^"]*" | (?:
        (?:process(?:ing)?|proc\.?|due|release|ready)\ (?:time|date)s?\b:?  # one heading, two words
      | job\ (?:id|name|no|number|code)\b\.?
      | [^ \t]+
    ) (?:\ [(\[][^()\[\]]{1,30}[)\]])?                                    # and its unit
    """,
    re.VERBOSE | re.IGNORECASE,
)


def split(text: str, columns: Columns) -> Sheet:
    lines = re.split(r"\r\r\n|\r\n|\r|\n", text)
    check_extent(len(lines) - lines.count(""), 0)
    if declared := re.fullmatch(r'"?sep=([^\w"])"?\W*', lines[0]):
        separator, lines[0] = declared[1], ""
    else:
        sample = [line[:2000] for line in lines if line.strip()][:300]
        separator = max(_SEPARATORS, key=lambda each: _fit(list(_rows(sample, each)), columns))
    check_extent(0, text.count(separator) if separator.strip(" ") else len(text.split()))
    return Sheet(list(_rows(lines, separator)), separator[0])


def _fit(rows: list[Row], columns: Columns) -> tuple[bool, int, int]:
    """How much like a job table the rows are. Greater is better."""
    rows = [row for row in rows if row]
    data = [row for row in rows if not is_comment(row)]
    numeric = [row for row in data if sum(is_number(cell.text) for cell in row) >= 2]
    header = find_header(rows, columns)
    # A header that no row below lines up with is an accident of the wrong separator.
    if header and (rows[header.row] is rows[-1] or any(row[1:] for row in rows[header.row + 1 :])):
        width = len(rows[header.row])
        return True, sum(len(row) == width for row in numeric), 0
    words = sum(bool(cell.text) and not is_number(cell.text) for row in numeric for cell in row)
    return False, len(numeric), -words if numeric else sum(len(row) > 1 for row in data)


def _rows(lines: list[str], separator: str) -> Iterator[Row]:
    done = 0
    blank = False
    while done < len(lines):
        line, used = lines[done], 1
        if separator in (_ALIGNED, _SPACE):
            texts = [word.strip('"') for word in _words(line.strip(" \t"), separator)]
        elif '"' in line:
            texts, used = _record(lines[done : done + _LONGEST_CELL], separator)
        else:
            texts = line.split(separator)
        row = [Cell(text.strip(), done + 1) for text in texts]
        done += used
        if not any(cell.text for cell in row):
            if not blank:
                yield []
            blank = True
        elif not (len(line) < 500 and _RULE.fullmatch(line)):
            blank = False
            yield row


def _words(line: str, separator: str) -> list[str]:
    if separator == _ALIGNED:
        return re.split(r"[ \t]{2,}|\t", line)
    words = _WORD.findall(line)
    if words[:1] == ["#"]:  # a comment mark is no column, and `# job t d` may be the header
        words[:2] = [" ".join(words[:2])]
    return words


def _record(lines: list[str], separator: str) -> tuple[list[str], int]:
    """The first record and how many lines it takes. A quote that never closes is plain text."""
    if lines[0].startswith("#"):
        lines = lines[:1]
    tidy = [re.sub(f'" +(?={re.escape(separator)}|$)', '"', line) + "\n" for line in lines[:1]]
    tidy += [line + "\n" for line in lines[1:]]
    reader = csv.reader(tidy, delimiter=separator, skipinitialspace=True, strict=True)
    try:
        return next(reader), reader.line_num
    except csv.Error:
        return lines[0].split(separator), 1
