"""Any other text: cells between whichever separator makes a table of them."""

import csv
import re
from collections.abc import Iterator
from itertools import compress, count, islice

from wi_tui.jobfiles.cells import Cell, Row, Table, check_extent, is_comment
from wi_tui.jobfiles.columns import find_header
from wi_tui.jobfiles.dates import is_value
from wi_tui.jobfiles.formats import File
from wi_tui.jobfiles.layout import find_tables
from wi_tui.jobfiles.options import Naming, ReadOptions

TURN = 2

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


def read(file: File, options: ReadOptions) -> list[Table]:
    text = file.text
    lines = text.split("\n")
    check_extent(len(lines) - lines.count(""))
    if declared := re.fullmatch(r'"?sep=([^\w"])"?\W*', lines[0]):
        separator, lines[0] = declared[1], ""
    else:
        sample = [line[:2000] for line in islice(filter(str.strip, lines), 300)]
        separator = _separator(sample, options.naming)
    check_extent(cells=text.count(separator) if separator.strip(" ") else len(text.split()))
    return find_tables(list(_rows(lines, separator)), separator[0], options)


def _separator(sample: list[str], naming: Naming) -> str:
    splits = {each: list(_rows(sample, each)) for each in _SEPARATORS}
    # Where tabs line a header up with its numbers, the spaces inside its headings part nothing.
    rows = [row for row in splits["\t"] if row and not is_comment(row)]
    first = next((k for k, row in enumerate(rows) if _values(row) >= 2), 0)
    header = rows[first - 1] if first else []
    if any(" " in cell.text for cell in header) and len(header) == len(rows[first]):
        del splits[_ALIGNED], splits[_SPACE]
    return max(splits, key=lambda each: _fit(splits[each], naming))


def _values(row: Row) -> int:
    return sum(is_value(cell.text) for cell in row)


def _fit(rows: list[Row], naming: Naming) -> tuple[bool, int, int]:
    """How much like a job table the rows are. Greater is better."""
    rows = [row for row in rows if row]
    data = [row for row in rows if not is_comment(row)]
    numeric = [row for row in data if _values(row) >= 2]
    header = find_header(rows, naming)
    # A header that no row below lines up with is an accident of the wrong separator.
    if header and (rows[header.row] is rows[-1] or any(row[1:] for row in rows[header.row + 1 :])):
        width = len(rows[header.row])
        return True, sum(len(row) == width for row in numeric), header.clarity[0]
    words = sum(bool(cell.text) and not is_value(cell.text) for row in numeric for cell in row)
    return False, len(numeric), -words if numeric else sum(len(row) > 1 for row in data)


def _rows(lines: list[str], separator: str) -> Iterator[Row]:
    """Empty lines give one empty row, however many they are."""
    done, blank = 0, False
    for first in compress(count(), lines):
        if first < done:  # inside a quoted cell
            continue
        if first > done and not blank:
            blank = True
            yield []
        line, used = lines[first], 1
        if separator in (_ALIGNED, _SPACE):
            texts = [word.strip('"') for word in _words(line.strip(" \t"), separator)]
        elif '"' in line:
            texts, used = _record(lines[first : first + _LONGEST_CELL], separator)
        else:
            texts = line.split(separator)
        check_extent(columns=len(texts))
        row = [Cell(text.strip(), first + 1) for text in texts]
        done = first + used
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
