"""Tables copied from a slide or a PDF, of whose columns only single spaces are left.

Such a table is read only if every word of its header belongs to a known heading. Otherwise the
words might stand over the wrong numbers, and the 1 of `Job 1` be taken for a time.
"""

import re
from collections.abc import Iterator
from itertools import islice

from wi_tui.jobfiles.cells.headings import is_amount, role_of, split_unit
from wi_tui.jobfiles.cells.numbers import count_up, is_number
from wi_tui.jobfiles.grid import Cell, Row, Table, is_comment
from wi_tui.jobfiles.options import ColumnSpec
from wi_tui.jobfiles.tables.headed import HEADER_ROWS, candidates_in, cut_at, is_header, numbers_of

_MOST_WORDS = 24  # of a header
_MOST_WAYS = 64  # to group them
_OPEN_BRACKET = re.compile(r"[(\[][^)\]]*$")


def spaced_tables(rows: list[Row], separator: str, spec: ColumnSpec) -> list[Table]:
    """A table for each header, if its words can be grouped in just one way that fits the rows."""
    first = next((k for k, row in enumerate(rows[:HEADER_ROWS]) if _headers(row, spec)), None)
    if first is None:
        return []
    later = range(first + 1, len(rows))
    tops = [first, *(k for k in later if not is_comment(rows[k]) and _headers(rows[k], spec))]
    tables = []
    for words in cut_at(tops, rows):
        ways = [_fitted(words._replace(header=each), spec) for each in _headers(words.header, spec)]
        fitting = [table for table in ways if table]
        fitting = [table for table in fitting if numbers_of(table, spec)] or fitting
        if len({numbers_of(table, spec) for table in fitting}) != 1:
            return []
        tables.append(fitting[0]._replace(separator=separator))
    return [table for table in tables if numbers_of(table, spec)] or tables[-1:]


def joined(words: Row) -> Cell:
    """These words as one cell."""
    return Cell(" ".join(word.text for word in words), words[0].line)


def _headers(row: Row, spec: ColumnSpec) -> list[Row]:
    """Each way to group the row's words into known headings, with one t and one d."""
    if not 1 < len(row) <= _MOST_WORDS or any(is_number(word.text) for word in row):
        return []
    words: Row = []
    for word in row:  # a unit or a symbol in brackets belongs to the word before it
        goes_on = words and (
            _OPEN_BRACKET.search(words[-1].text) or word.text.startswith(("(", "["))
        )
        words.append(joined([words.pop(), word]) if goes_on else word)
    named = {text.casefold() for text in spec.headings.values()}
    return [
        way
        for way in islice(_groupings(words, named), _MOST_WAYS)
        if is_header(way, spec) and all(len(candidates_in(way, spec)[role]) == 1 for role in "td")
    ]


def _groupings(words: Row, named: set[str]) -> Iterator[Row]:
    """The longest headings come first, so "processing time" beats "time"."""
    if not words:
        yield []
    for size in range(len(words), 0, -1):
        heading = joined(words[:size])
        if heading.text.casefold() in named or _is_one_heading(words[:size]):
            yield from ([heading, *rest] for rest in _groupings(words[size:], named))


def _is_one_heading(words: Row) -> bool:
    role = role_of(joined(words).text)
    if len(words) == 1 or not role:
        return bool(role)
    first, last = role_of(words[0].text), role_of(words[-1].text)
    # "Job p" and "d w" are known as a job's time and as d in weeks, but here each is surely two.
    has_other_symbol = len(words[-1].text) == 1 and last not in ("", role)
    return not has_other_symbol and (first != "id" or role == "id")


def _fitted(table: Table, spec: ColumnSpec) -> Table | None:
    """The table with a cell under each heading. A name takes the words that are left over.

    None if the rows do not fit the header.
    """
    header = table.header
    rows = [row if is_comment(row) else _with_units_joined(row) for row in table.body]
    jobs = [row for row in rows if _is_a_job(row)]
    if role_of(header[0].text) != "id" and jobs and all(len(row) > len(header) for row in jobs):
        header = [Cell("", header[0].line), *header]
    values = len(header) - 1
    if header[0].text and role_of(header[0].text) != "id":
        is_whole = all(len(row) <= len(header) for row in jobs)
        return table._replace(body=rows) if is_whole else None

    def with_name(row: Row) -> Row:
        return [joined(row[:-values]), *row[-values:]] if len(row) > len(header) else row

    if not all(_may_be_a_name(row[:-values]) for row in jobs if len(row) >= len(header)):
        return None
    names = [with_name(row)[0].text for row in jobs]
    if not header[0].text and all(map(is_amount, names)) and not count_up(names, fewest=2):
        return None
    body = [with_name(row) if _is_a_job(row) else row for row in rows]
    return table._replace(header=header, body=body)


def _is_a_job(row: Row) -> bool:
    """Whether it has two numbers, and is no labelled remark such as `Answer: 3 1 2`."""
    has_label = any(word.text.endswith((":", "=")) for word in row)
    return sum(is_amount(word.text) for word in row) > 1 and not (has_label or is_comment(row))


def _may_be_a_name(words: Row) -> bool:
    """A name has a number only as in `Job 1`. A bare `Job` has lost its number to the next cell."""
    first, *others = (word.text for word in words)
    is_a_word_for_job = len(first) > 2 and role_of(first) == "id"
    if any(map(is_amount, others)):
        return is_a_word_for_job and len(others) == 1
    return not (is_amount(first) if others else is_a_word_for_job)


def _with_units_joined(row: Row) -> Row:
    """The row with each `8 days` as one cell. In `8 D`, the capital is more likely a name."""
    cells: Row = []
    for word in row:
        is_unit = cells and not word.text.isupper() and split_unit(f"{cells[-1].text} {word.text}")
        cells.append(joined([cells.pop(), word]) if is_unit else word)
    return cells
