"""Any other text: cells between whichever separator makes a table of them."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import compress, count, islice, pairwise
from typing import NamedTuple

from wi_tui.jobfiles.cells.dates import count_values
from wi_tui.jobfiles.cells.headings import is_amount
from wi_tui.jobfiles.formats import slides
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.grid import (
    Cell,
    NoTable,
    Row,
    Table,
    check_extent,
    filled,
    first_text,
    is_comment,
)
from wi_tui.jobfiles.lines import ALL_LINES, Lines
from wi_tui.jobfiles.options import ColumnSpec, ReadOptions
from wi_tui.jobfiles.tables.find import find_tables
from wi_tui.jobfiles.tables.header import find_header

_ALIGNED, _SPACE = "  ", " "  # columns lined up by runs of spaces, or parted by any space
_SAMPLE_LINES, _SAMPLE_CHARACTERS = 300, 2000  # of each line; the separator is chosen on these
_LONGEST_RULE = 500  # characters
_SEPARATORS = ("\t", ";", "|", ",", _ALIGNED, _SPACE)
_LONGEST_CELL = 50  # lines, so that an open quote cannot swallow the file

_ODD_SPACE = re.compile("[\u00a0\u2000-\u200a\u202f\u3000]")
_RULE = re.compile(r"```\w*|[-=+|:\s]*[-=]{3}[-=+|:\s]*")  # a code fence, or a line of dashes
# The line under a Markdown table's headings, which needs only one dash a column.
_MARKDOWN_RULE = re.compile(r"\s*\|?(?:\s*:?-+:?\s*\|)+\s*:?-+:?\s*\|?\s*")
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


class _Fit(NamedTuple):
    """How much like a job table some rows are. Greater is better."""

    has_header: bool
    job_rows: int
    tie_break: int


def read(file: File, options: ReadOptions) -> list[Table]:
    """The tables in any text, split at the separator that Excel declares or that fits best."""
    rows, separator = _split_text(file.text, file, options)
    if separator == _SPACE:
        rows = slides.with_labels_joined(rows, options.spec)
    return find_tables(rows, separator[0], options)


def read_slide(file: File, options: ReadOptions) -> list[Table] | None:
    """The tables in text copied from a slide, where `Job 1` or `due date` is one cell.

    None if joining words changes nothing, since `read` has then tried these very rows.
    """
    text = _ODD_SPACE.sub(" ", file.text)
    words, separator = _split_text(text, file, options)
    if separator != _SPACE:
        had_odd_spaces = text != file.text and separator == _ALIGNED
        return find_tables(words, separator[0], options) if had_odd_spaces else None
    rows = slides.with_labels_joined(slides.with_units_joined(words, options.spec), options.spec)
    if not options.rows:
        named = rows if options.columns else slides.with_names_joined(rows)
        if named is not rows:
            # If so, try again with the repeated word as a column of its own.
            with suppress(NoTable):
                return find_tables(slides.with_headings_joined(named, options.spec), " ", options)
        rows = slides.with_headings_joined(rows, options.spec)
    return find_tables(rows, " ", options) if rows != words or text != file.text else None


def _split_text(text: str, file: File, options: ReadOptions) -> tuple[list[Row], str]:
    lines = text.split("\n")
    check_extent(len(lines) - lines.count(""))
    if declared := re.fullmatch(r'"?sep=([^\w"])"?\W*', file.whole_text.partition("\n")[0]):
        separator, lines[0] = declared[1], ""
    else:
        sample = [
            line[:_SAMPLE_CHARACTERS] for line in islice(filter(str.strip, lines), _SAMPLE_LINES)
        ]
        separator = _choose_separator(tuple(sample), options.columns, options.rows)
    check_extent(cells=text.count(separator) if separator.strip(" ") else len(text.split()))
    return list(_rows(lines, separator, file.kept_lines)), separator


@lru_cache(maxsize=8)  # a file that is refused is read many times, to find the advice
def _choose_separator(lines: tuple[str, ...], columns: str | None, rows: str | None) -> str:
    sample, spec = list(lines), ReadOptions(columns, rows).spec
    characters = set("".join(sample).replace("\t", "\t "))  # a tab is a space too
    present = [each for each in _SEPARATORS if each[0] in characters] or ["\t"]
    if _is_markdown_table(sample, present, spec):
        return "|"
    splits = {separator: list(_rows(sample, separator)) for separator in present}
    if _tabs_line_up_headings_with_spaces(splits.get("\t", [])):
        splits = {each: split for each, split in splits.items() if each not in (_ALIGNED, _SPACE)}
    return max(splits, key=lambda separator: _fit(splits[separator], spec))


def _is_markdown_table(sample: list[str], separators: list[str], spec: ColumnSpec) -> bool:
    """Whether there is a rule line with rows under it, and no job table in the rest of the text."""
    if not any(_is_markdown_rule(line) and "|" in below for line, below in pairwise(sample)):
        return False
    rest = [line for line in sample if "|" not in line]
    fits = (_fit(list(_rows(rest, separator)), spec) for separator in separators)
    return not any(fit.has_header and fit.job_rows for fit in fits)


def _tabs_line_up_headings_with_spaces(rows: list[Row]) -> bool:
    """Whether the tabs give a header as wide as the jobs, with a heading such as `due date`.

    Then tabs are the separator. Splitting at spaces too would cut that heading in two.
    """
    rows = [row for row in rows if row and not is_comment(row)]
    first = next((k for k, row in enumerate(rows) if count_values(row) >= 2), 0)
    header = rows[first - 1] if first else []
    return any(" " in cell.text for cell in header) and len(header) == len(rows[first])


def _fit(rows: list[Row], spec: ColumnSpec) -> _Fit:
    rows = [row for row in rows if row]
    data = [row for row in rows if not is_comment(row)]
    numeric = [row for row in data if sum(is_amount(cell.text) for cell in row) >= 2]
    if header := find_header(rows, spec):
        below = rows[header.row + 1 :]
        # If only the header has this separator, and no row below it does, it is the wrong one.
        if (header.is_usual and not below) or any(len(row) > 1 for row in below):
            lined_up = sum(len(row) == len(rows[header.row]) for row in numeric)
            return _Fit(True, lined_up, tie_break=1 if header.is_usual else 0)
    if numeric:
        words = sum(len(filled(row)) - count_values(row) for row in numeric)
        return _Fit(False, len(numeric), tie_break=-words)
    return _Fit(False, 0, tie_break=sum(len(row) > 1 for row in data))


def _rows(lines: list[str], separator: str, kept: Lines = ALL_LINES) -> Iterator[Row]:
    """The lines as rows of cells. Empty lines give one empty row, however many they are."""
    next_line = 0
    last_was_empty = False
    # `compress` passes over empty lines, of which there may be millions.
    for index in compress(count(), lines):
        if index < next_line:  # inside a quoted cell
            continue
        texts, lines_taken = _split(lines, index, separator)
        check_extent(columns=len(texts))
        row = [Cell(text.strip(), index + 1) for text in texts]
        is_empty = not first_text(row)
        after_gap = index > next_line and kept.within(range(next_line + 1, index + 1)).ranges
        if (is_empty or after_gap) and not last_was_empty:
            last_was_empty = True
            yield []
        next_line = index + lines_taken
        if not is_empty and not _is_rule(lines[index]):
            last_was_empty = False
            yield row


def _is_rule(line: str) -> bool:
    return len(line) < _LONGEST_RULE and bool(_RULE.fullmatch(line) or _is_markdown_rule(line))


def _is_markdown_rule(line: str) -> bool:
    return len(line) < _LONGEST_RULE and bool(_MARKDOWN_RULE.fullmatch(line))


def _split(lines: list[str], index: int, separator: str) -> tuple[list[str], int]:
    """The texts of the row that begins at this line, and how many lines the row takes."""
    line = lines[index]
    if separator in (_ALIGNED, _SPACE):
        return [word.strip('"') for word in _words(line.strip(" \t"), separator)], 1
    if '"' in line:
        return _split_quoted(lines[index : index + _LONGEST_CELL], separator)
    return line.split(separator), 1


def _words(line: str, separator: str) -> list[str]:
    if separator == _ALIGNED:
        return re.split(r"[ \t]{2,}|\t", line)
    words = _WORD.findall(line)
    if words[:1] == ["#"]:  # a comment mark is no column, and `# job t d` may be the header
        words[:2] = [" ".join(words[:2])]
    return words


def _split_quoted(lines: list[str], separator: str) -> tuple[list[str], int]:
    """The first record and how many lines it takes. A quote that never closes is plain text."""
    first, *rest = lines
    if first.startswith("#"):  # a quote in a comment does not run on
        rest = []
    # `csv` refuses spaces after a closing quote.
    trimmed = re.sub(f'" +(?={re.escape(separator)}|$)', '"', first)
    ended = [line + "\n" for line in (trimmed, *rest)]
    reader = csv.reader(ended, delimiter=separator, skipinitialspace=True, strict=True)
    try:
        return next(reader), reader.line_num
    except csv.Error:
        return first.split(separator), 1
