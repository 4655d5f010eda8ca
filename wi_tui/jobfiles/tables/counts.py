"""Benchmark files: a count and that many jobs, perhaps an answer, perhaps all that again."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.cells.start import is_content
from wi_tui.jobfiles.faults import Notice
from wi_tui.jobfiles.grid import Cell, Row, filled, is_comment, is_count
from wi_tui.jobfiles.lines import doubt_rest
from wi_tui.text import plural


class Block(NamedTuple):
    """The rows of one instance."""

    above: list[Row]  # what stands above the file's first count
    stated_count: Cell | None
    rows: list[Row]

    @property
    def size(self) -> int:
        """How many jobs the count states, or 0 if there is no count."""
        return int(self.stated_count.text) if self.stated_count else 0


def is_data(row: Row) -> bool:
    """Whether the row has several values, of which one at least is a number."""
    has_number = any(is_number(cell.text) for cell in row)
    return has_number and len(filled(row)) > 1 and is_content(row)


def blocks(rows: list[Row]) -> list[Block]:
    """The rows, cut at each count that opens an instance. Without one, all are one block."""
    starts = list(_rows_of_counts(rows))
    if not starts:
        return [Block([], None, rows)]
    stops = [*starts[1:], len(rows)]
    return [
        Block(rows[: starts[0]], rows[start][0], rows[start + 1 : stop])
        for start, stop in zip(starts, stops, strict=True)
    ]


def without_answer(rows: list[Row], size: int, notices: list[Notice]) -> list[Row]:
    """The rows of the first `size` jobs, without an answer that is printed below them.

    If the next row looks like one more job, all rows are kept, and the wrong count is refused
    later.
    """
    data = [k for k, row in enumerate(rows) if is_data(row)]
    if not 0 < size <= len(data):
        return rows
    last = data[size - 1]
    rest = [row for row in rows[last + 1 :] if row and not is_comment(row)]
    if not rest or _which_are_numbers(rest[0]) == _which_are_numbers(rows[last]):
        return rows
    text = f"the lines after the {plural(size, 'job')} are skipped"
    notices.append(doubt_rest(rest[0][0].line, text))
    return rows[: last + 1]


def _which_are_numbers(row: Row) -> list[bool]:
    return [is_number(cell.text) for cell in filled(row)]


def _rows_of_counts(rows: list[Row]) -> Iterator[int]:
    """Where each lone number stands that has an instance's data under it."""
    indices = [k for k, row in enumerate(rows) if row and not is_comment(row)]
    size = None  # of the instance before
    for n, index in enumerate(indices):
        row = rows[index]
        if size is None and is_data(row) and _is_mostly_numbers(row):
            return  # jobs with no count above them
        if not is_count(row):
            continue
        below = [rows[k] for k in indices[n + 1 : n + 4]]
        if below and len(filled(below[0])) > 1 and not is_data(below[0]):
            below.pop(0)  # a header, or a start time
        if below and is_data(below[0]) and not (size and _is_answer(below, size)):
            size = int(row[0].text)
            yield index


def _is_mostly_numbers(row: Row) -> bool:
    return 2 * sum(_which_are_numbers(row)) > len(filled(row))


def _is_answer(rows: Sequence[Row], size: int) -> bool:
    """Whether the first row is an answer, such as `3 1 2`, and the last row with numbers.

    Then the lone number above it is that answer's cost, and not the count of another instance.
    """
    numbers = {cell.text for cell in filled(rows[0])}
    if len(numbers) != size or (len(rows) > 1 and is_data(rows[1])):
        return False
    return any(numbers == {str(first + k) for k in range(size)} for first in (0, 1))
