"""Cutting lines of text into cells. Files, pastes and the question about lists all do it here."""

import csv
import re
from collections.abc import Iterator, Mapping
from itertools import islice

from wi_tui.jobfiles.cells.dates import count_values, is_value
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.grid import Cell, Row, check_extent, filled, is_comment
from wi_tui.jobfiles.text_file import TextFile

RUNS_OF_SPACES, SPACES = "  ", " "
_SEPARATORS = ("\t", ";", "|", ",", RUNS_OF_SPACES, SPACES)
_SAMPLE_LINES, _SAMPLE_CHARACTERS = 300, 2_000  # of each line
_LONGEST_CELL = 50  # lines, so that an open quote cannot swallow the file
_LONGEST_RULE = 500  # characters

_NUMBER = re.compile(r"\b\d")
_DECLARED = re.compile(r'"?sep=([^\w"])"?\W*')  # Excel's first line
# A code fence, a line of dashes, or the line under a Markdown table's headings.
_RULE = re.compile(r"```\w*|[-=+|:\s]*[-=]{3}[-=+|:\s]*|[|:\s]*-[-:\s]*\|[-|:\s]*")
_WORD = re.compile(r'"[^"]*"|\S+')
# Among ordinary spaces, a no-break space groups thousands.
_WORD_OR_GROUPED_NUMBER = re.compile(rf"\d{{1,3}}(?:[\xa0\u202f]\d{{3}})+(?!\S)|{_WORD.pattern}")


def separators_in(lines: Mapping[int, str]) -> list[str]:
    """The separators that are worth a try, the surest first."""
    if declared := _DECLARED.fullmatch(lines.get(1, "")):
        return [declared[1]]
    sample = re.sub(r"[^\S\t]", " ", "".join(_sample(lines).values()))
    return [each for each in _SEPARATORS if each in sample.replace("\t", "\t  ")] or ["\t"]


def likeliest_separator(lines: Mapping[int, str], by_rows: bool = False) -> str:
    """The separator that best parts the numbers of a text that has no header to tell."""
    sample = _sample(lines)

    def merit(separator: str) -> tuple[int, int, int]:
        rows = list(filter(_has_two_numbers, _rows(sample, sample, separator)))
        texts = (cell.text for row in rows for cell in filled(row))
        garbled = sum(not (is_value(text) or re.search(r"[^\W\d]", text)) for text in texts)
        # With a line for each quantity, the first value must not stick to the label: `p 8, 9, 6`.
        return len(rows), -garbled, sum(map(count_values, rows)) if by_rows else 0

    return max(separators_in(lines), key=merit)


def split_text(file: TextFile, separator: str) -> list[Row]:
    """The text as rows of cells. Empty lines give one empty row, however many they are."""
    text = file.text
    kept = {k: line for k, line in enumerate(text.split("\n"), 1) if line}
    if _DECLARED.fullmatch(kept.get(1, "")):
        del kept[1]
    check_extent(len(kept), text.count(separator) if separator.strip(" ") else len(text.split()))
    return without_margin(list(_rows(kept, file.page.lines, separator)))


def split_at(text: str, separator: str) -> list[list[str]]:
    """The cells of each line of a short text. An empty line has none."""
    lines, rows = dict(enumerate(text.split("\n"), 1)), []
    number = 1
    while number in lines:
        cells, taken = _split(lines, number, separator)
        rows.append([cell.strip() for cell in cells] if lines[number] else [])
        number += taken
    return rows


def without_margin(rows: list[Row]) -> list[Row]:
    """The rows without the empty columns left of the table, so that positions count from it."""
    wide = (row for row in rows if len(filled(row)) > 1)
    if any(row[0].text for row in wide):
        return rows
    margins = [row.index(filled(row)[0]) for row in rows if len(filled(row)) > 1]
    margin = min(margins, default=0)
    return [row[margin:] if len(filled(row)) > 1 else filled(row) for row in rows]


def _has_two_numbers(row: Row) -> bool:
    """Whether two cells have one, perhaps with words, as in `March 20`."""
    return sum(bool(_NUMBER.search(cell.text)) for cell in row) > 1 and not is_comment(row)


def _sample(lines: Mapping[int, str]) -> dict[int, str]:
    return {k: line[:_SAMPLE_CHARACTERS] for k, line in islice(lines.items(), _SAMPLE_LINES)}


def _rows(kept: Mapping[int, str], every_line: Mapping[int, str], separator: str) -> Iterator[Row]:
    """A line that is only left out makes no empty row, so `every_line` has those too."""
    next_line, is_after_gap = 1, False
    for number, line in kept.items():
        if number < next_line:  # inside a quoted cell
            continue
        is_after_gap |= number > next_line and number - 1 not in every_line
        texts, lines_taken = _split(kept, number, separator)
        check_extent(columns=len(texts))
        next_line = number + lines_taken
        row = [Cell(text.strip(), number) for text in texts]
        if not (row and (row[0].text or filled(row))):
            is_after_gap = True
        elif line[0].isalnum() or len(line) > _LONGEST_RULE or not _RULE.fullmatch(line):
            if is_after_gap:
                yield []
            is_after_gap = False
            yield row


def _split(lines: Mapping[int, str], number: int, separator: str) -> tuple[list[str], int]:
    """The texts of the row that begins at this line, and how many lines the row takes."""
    line = lines[number]
    if separator in (RUNS_OF_SPACES, SPACES):
        by_runs = separator == RUNS_OF_SPACES or "\t" in line.strip()
        return [text.strip('"') for text in (_at_runs(line) if by_runs else _at_spaces(line))], 1
    if '"' not in line:
        return line.split(separator), 1
    # `csv` refuses spaces after a closing quote. A quote in a comment does not run on.
    first = re.sub(f'" +(?={re.escape(separator)}|$)', '"', line)
    more = 0 if line.startswith("# ") else _LONGEST_CELL
    texts = (lines.get(k, "") if k > number else first for k in range(number, number + more + 1))
    ended = (text + "\n" for text in texts)
    reader = csv.reader(ended, delimiter=separator, skipinitialspace=True, strict=True)
    try:
        return next(reader), reader.line_num
    except csv.Error:  # a quote that never closes is plain text
        return line.split(separator), 1


def _at_runs(line: str) -> Iterator[str]:
    """A wide number may leave just one space before it, so `6 100` is two cells."""
    for text in re.split(r"\s{2,}|\t", line.strip()):
        words = text.split()
        yield from words if words[1:] and all(map(is_number, words)) else [text]


def _at_spaces(line: str) -> list[str]:
    if line.lstrip().startswith("# "):  # the mark stays with the first word, as a comment's
        first, *rest = _at_spaces(line.lstrip()[2:].lstrip("# ")) or [""]
        return [f"# {first}", *rest]
    words = (_WORD_OR_GROUPED_NUMBER if " " in line else _WORD).findall(line)
    return [word.rstrip(",") or word for word in words]
