"""Benchmark files: a count and that many jobs, perhaps an answer, perhaps all that again."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wi_tui.jobfiles.cells import Cell, Row, filled, is_comment, is_count
from wi_tui.jobfiles.numbers import is_number
from wi_tui.jobfiles.start import start_value
from wi_tui.text import plural


class Block(NamedTuple):
    above: list[Row]
    stated: Cell | None
    rows: list[Row]


def is_data(row: Row) -> bool:
    """Whether the row has several values, of which one at least is a number."""
    numeric = len(filled(row)) > 1 and any(is_number(cell.text) for cell in row)
    return numeric and not is_comment(row) and not start_value(row)


def blocks(rows: list[Row]) -> list[Block]:
    """The rows, cut at each count that opens an instance. Without one, all are one block."""
    starts = list(_counts(rows))
    if not starts:
        return [Block([], None, rows)]
    stops = [*starts[1:], len(rows)]
    return [
        Block(rows[: starts[0]], rows[start][0], rows[start + 1 : stop])
        for start, stop in zip(starts, stops, strict=True)
    ]


def without_answer(rows: list[Row], size: int, notices: list[str]) -> list[Row]:
    """The first `size` rows of data. If a row just like them follows, the count is wrong."""
    data = [k for k, row in enumerate(rows) if is_data(row)]
    if not 0 < size <= len(data):
        return rows
    last = data[size - 1]
    rest = [row for row in rows[last + 1 :] if row and not is_comment(row)]
    if not rest or _pattern(rest[0]) == _pattern(rows[last]):
        return rows
    notices.append(f"line {rest[0][0].line}: the lines after the {plural(size, 'job')} are skipped")
    return rows[: last + 1]


def _pattern(row: Row) -> list[bool]:
    return [is_number(cell.text) for cell in filled(row)]


def _counts(rows: list[Row]) -> Iterator[int]:
    lines = [(k, row) for k, row in enumerate(rows) if row and not is_comment(row)]
    size = None
    for n, (k, row) in enumerate(lines):
        numbers = sum(is_number(cell.text) for cell in row)
        if size is None and is_data(row) and 2 * numbers > len(filled(row)):
            return  # jobs with no count above them
        if is_count(row):
            below = [each for _, each in lines[n + 1 : n + 4]]
            if below and len(filled(below[0])) > 1 and not is_data(below[0]):
                below.pop(0)  # a header, or a start time
            if below and is_data(below[0]) and not (size and _is_answer(below, size)):
                size = int(row[0].text)
                yield k


def _is_answer(rows: Sequence[Row], size: int) -> bool:
    """A sequence of the jobs, alone on its line. The number above it is its cost, and no count."""
    numbers = {cell.text for cell in filled(rows[0])}
    ordered = any(numbers == set(map(str, range(k, k + len(numbers)))) for k in (0, 1))
    return ordered and len(numbers) == size and not (rows[1:] and is_data(rows[1]))
