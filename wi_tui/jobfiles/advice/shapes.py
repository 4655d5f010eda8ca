"""The ways of seeing some rows as a table, when no header says how."""

import re
from typing import NamedTuple

from wi_tui.jobfiles.cells.dates import count_values, is_value
from wi_tui.jobfiles.grid import Row, cell_at, filled, transposed
from wi_tui.jobfiles.tables.counts import Block, without_answer

_MOST_LINES_OF_QUANTITIES = 5  # with more lines than this, each is surely a job
_MOST_NUMBERS_OF_A_JOB = 4  # id, t, d and w; a line with more is likely a quantity


class Shape(NamedTuple):
    """One way of seeing the rows as a table, turned if need be so that a job is a row."""

    header: Row
    body: list[Row]
    sideways: bool = False
    stream_jobs: int | None = None  # how many numbers each quantity has, if it runs over lines

    @property
    def first_row(self) -> Row:
        """The header, or the first job if there is none."""
        return self.header or self.body[0]

    def column(self, k: int) -> list[str]:
        """The texts under one heading."""
        return [cell_at(row, k).text for row in self.body]


def possible_shapes(block: Block) -> list[Shape]:
    """The shapes that these rows could have, the likelier first."""
    header, body = _header_and_body(block)
    if not header and (wrapped := _wrapped_quantities(body, block.size)):
        return [wrapped]

    down = Shape(header, body)
    height, width = len(body), count_values(body[0])
    count_fits_only_down = block.size == height and block.size != width
    could_be_quantities = 2 <= height <= min(_MOST_LINES_OF_QUANTITIES, width)
    if count_fits_only_down or not could_be_quantities:
        return [down]

    across = _turned(header, body)
    has_labels = bool(across.header)
    count_fits_only_across = block.size == width and block.size != height
    if count_fits_only_across or width > max(_MOST_NUMBERS_OF_A_JOB, height):
        header_is_job_names = has_labels and _are_job_names(header)
        return [down] if header and not header_is_job_names else [across]
    labels_are_job_names = has_labels and width <= height
    return [down] if header or labels_are_job_names else [down, across]


def _header_and_body(block: Block) -> tuple[Row, list[Row]]:
    """The rows that have values, and the row above them if it is wide enough to head them."""
    rows = block.rows
    enough = min(2, max(map(count_values, rows)))
    first = next(k for k, row in enumerate(rows) if count_values(row) >= enough)
    jobs = without_answer(rows[first:], block.size, [])
    body = [row for row in jobs if count_values(row) >= enough]
    above = rows[first - 1] if first else []
    is_wide_enough = len(filled(above)) >= min(2, len(filled(body[0])))
    return above if is_wide_enough else [], body


def _turned(header: Row, body: list[Row]) -> Shape:
    """A job a column. Labels at the beginnings of the lines become the header."""
    lines = [header, *body] if header else body
    columns = [column for column in transposed(lines) if column]
    has_labels = not any(is_value(cell.text) for cell in columns[0][-len(body) :])
    labels = columns.pop(0) if has_labels else []
    return Shape(labels, columns, sideways=True)


def _are_job_names(header: Row) -> bool:
    """Whether these differ only in a letter or a number, as A, B, C or J1, J2, J3 do."""
    return len({re.sub(r"\d+|\b\w\b", "", cell.text) for cell in header[1:]}) == 1


def _wrapped_quantities(body: list[Row], stated_count: int) -> Shape | None:
    """The shape in which each quantity takes some full lines and a shorter one, if that fits."""
    widths = [count_values(row) for row in body]
    lines_each = next((k + 1 for k, width in enumerate(widths) if width < widths[0]), 0)
    if lines_each == 0:
        return None
    repeats = len(widths) // lines_each
    if repeats < 2 or widths != widths[:lines_each] * repeats:
        return None
    vectors = [
        [cell for row in body[first : first + lines_each] for cell in row]
        for first in range(0, len(body), lines_each)
    ]
    quantities = 3 if len(vectors) % 3 == 0 else 2
    return Shape([], transposed(vectors[:quantities]), True, stated_count or len(vectors[0]))
