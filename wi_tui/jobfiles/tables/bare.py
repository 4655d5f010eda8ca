"""Numbers with no known headings: under a count of jobs, or where `--columns` or `--rows` says."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import takewhile
from typing import NamedTuple

from wi_tui.jobfiles.cells.dates import count_values
from wi_tui.jobfiles.cells.headings import is_amount
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.faults import Choice, Fault, Question
from wi_tui.jobfiles.grid import Cell, Row, Table, cell_at, filled, is_comment, is_count, transposed
from wi_tui.jobfiles.options import ColumnSpec, ReadOptions
from wi_tui.jobfiles.tables.spaced import joined
from wi_tui.text import plural

T_THEN_D = ColumnSpec({"t": 0, "d": 1}, {}, width=2)
"""What a benchmark file has under its count."""


class _Block(NamedTuple):
    """The rows of one problem."""

    above: list[Row]
    stated_count: Cell | None
    rows: list[Row]

    @property
    def size(self) -> int:
        """How many jobs the count states, or 0 if there is no count."""
        return int(self.stated_count.text) if self.stated_count else 0


def bare_tables(rows: list[Row], options: ReadOptions) -> list[Table]:
    """A table for each problem. There is none if nothing says what the numbers are."""
    spec = options.spec
    if spec.headings:
        return []
    if options.jobs:
        return by_stream(rows, spec.width, options.jobs)
    if options.rows and (size := _runs_on(rows, spec.width)):
        return by_stream(rows, spec.width, size)
    if options.rows:
        return [table for block in _blocks(rows) for table in _by_lines(block, spec)]
    read = partial(_by_columns, spec=spec) if spec.positions else _counted
    # To skip a block with no table would make `--instance 3` open the fourth.
    return [table for table in takewhile(bool, map(read, _blocks(rows))) if table]


def by_stream(rows: list[Row], quantities: int, size: int) -> list[Table]:
    """A table for each problem: `size` numbers of each quantity in turn, wherever lines break."""
    lines = list(filter(_has_a_number, rows))
    numbers, per_problem = [cell for row in lines for cell in filled(row)], quantities * size
    stride = per_problem + 1
    if len(numbers) % stride == 0 and {cell.text for cell in numbers[::stride]} == {str(size)}:
        del numbers[::stride]  # each problem has its count
    elif len(numbers) % per_problem == 1 and is_count(lines[0]):
        del numbers[0]
    if not numbers or len(numbers) % per_problem:
        raise Fault(
            f"the file has {plural(len(numbers), 'number')}, which is not a multiple of "
            f"{per_problem:,}: {quantities} for each of {plural(size, 'job')}"
        )
    vectors = [numbers[k : k + size] for k in range(0, len(numbers), size)]
    bodies = (transposed(vectors[k : k + quantities]) for k in range(0, len(vectors), quantities))
    comments = [row for row in rows if is_comment(row)]
    return [Table([], b, comments, sideways=True, jobs_only=True, settings={}) for b in bodies]


# A count before each problem


def _blocks(rows: list[Row]) -> list[_Block]:
    """The rows, cut at each count that opens a problem. Without one, all are one block."""
    starts = list(_rows_of_counts(rows))
    if not starts:
        return [_Block([], None, rows)]
    return [
        _Block(rows[: starts[0]], rows[start][0], rows[start + 1 : stop])
        for start, stop in zip(starts, [*starts[1:], len(rows)], strict=True)
    ]


def _rows_of_counts(rows: list[Row]) -> Iterator[int]:
    """Where each lone number stands that has a problem's data under it."""
    indices = [k for k, row in enumerate(rows) if row and not is_comment(row)]
    size = 0  # of the problem before
    for n, index in enumerate(indices):
        if not size and count_values(rows[index]) > 1:
            return  # jobs with no count above them
        if not is_count(rows[index]):
            continue
        below = [rows[k] for k in indices[n + 1 : n + 4]]
        if below and len(filled(below[0])) > 1 and not _is_data(below[0]):
            below.pop(0)  # a header
        if below and _is_data(below[0]) and not _is_answer(below, size):
            size = int(rows[index][0].text)
            yield index


def _is_data(row: Row) -> bool:
    """Whether the row has several cells, of which one at least is a number."""
    return _has_a_number(row) and len(filled(row)) > 1


def _has_a_number(row: Row) -> bool:
    return any(is_number(cell.text) for cell in row) and not is_comment(row)


def _is_answer(rows: Sequence[Row], size: int) -> bool:
    """Whether the first row is an answer, such as `3 1 2`, and the last row with numbers.

    Then the lone number above it is that answer's cost, and not the count of another problem.
    """
    numbers = {cell.text for cell in filled(rows[0])}
    if len(numbers) != size or (len(rows) > 1 and _is_data(rows[1])):
        return False
    return any(numbers == {str(first + k) for k in range(size)} for first in (0, 1))


def _counted(block: _Block) -> Table | None:
    """The table of a benchmark file: a count, then a `t d` pair a row, or a row of each."""
    table = _by_columns(block, T_THEN_D) if block.stated_count else None
    if table is None or table.header or len(filled(table.body[0])) != 2:
        return None
    if block.size == 2 == len(table.body) and not table.sideways:
        choices = [
            Choice({"columns": "t,d"}, "each line is a job"),
            Choice({"rows": "t,d"}, "the first line has the times, and the second the due dates"),
        ]
        cause = "two rows of two numbers could be a job a row or a job a column"
        raise Question(cause, [row[0].line for row in table.body], "Which is it?", choices)
    return table


# A row for each job


def _by_columns(block: _Block, spec: ColumnSpec) -> Table | None:
    """The table that begins at the first row with values for t and d, or None if no row has."""

    def values_given(row: Row) -> int:
        has_label = any(cell.text.endswith((":", "=")) for cell in row[:2])
        if has_label or is_comment(row) or is_count(row):
            return 0
        return sum(is_amount(cell_at(row, spec.positions[role]).text) for role in "td")

    rows = block.rows
    first = next((k for k, row in enumerate(rows) if values_given(row) == 2), None)
    if first is None:
        return None
    width = len(rows[first])
    while first and values_given(rows[first - 1]) and len(rows[first - 1]) == width:
        first -= 1  # a job with one bad value is still a job
    above, body = block.above + rows[:first], rows[first:]
    titles = [row for row in rows[:first] if row and not is_comment(row)]
    has_header = titles and len(titles[-1]) == width and len(filled(titles[-1])) > 1
    header = titles[-1] if has_header else []
    if not block.stated_count:
        return Table(header, body, [row for row in above if row is not header])

    table = Table(header, _without_answer(body, block.size), above, block.stated_count)
    lines = list(takewhile(_is_data, filter(None, body)))
    if len(filled(body[0])) != spec.width and len(lines) == spec.width != block.size:
        # Under the count 3, `8 9 6` and `6 7 8` are the times and the due dates of three jobs.
        return table._replace(body=transposed(lines), sideways=True)
    return table


def _without_answer(rows: list[Row], size: int) -> list[Row]:
    """The rows of the first `size` jobs, without an answer that is printed below them.

    If the next row looks like one more job, all rows are kept, and the wrong count is refused.
    """
    data = [k for k, row in enumerate(rows) if _is_data(row)]
    if not 0 < size <= len(data):
        return rows
    last = data[size - 1]
    rest = [row for row in rows[last + 1 :] if row and not is_comment(row)]
    is_another_job = rest and _shape(rest[0]) == _shape(rows[last])
    return rows if is_another_job else [row for row in rows[: last + 1] if row]


def _shape(row: Row) -> list[bool]:
    return [is_number(cell.text) for cell in filled(row)]


# A line for each quantity


def _runs_on(rows: list[Row], quantities: int) -> int:
    """The count of jobs, if one stands above just their numbers, on too many lines. Else 0."""
    first, *lines = list(filter(_has_a_number, rows)) or [[]]
    size = int(first[0].text) if is_count(first) else 0
    numbers = sum(len(filled(row)) for row in lines)
    is_wrapped = len(lines) > quantities or size == 1
    return size if is_wrapped and numbers == quantities * size else 0


def _by_lines(block: _Block, spec: ColumnSpec) -> list[Table]:
    quantities = spec.width
    if block.stated_count and _runs_on([[block.stated_count], *block.rows], quantities):
        return by_stream(block.rows, quantities, block.size)

    content = [row for row in block.rows if row and not is_comment(row)]
    first = next((k for k, row in enumerate(content) if count_values(row) > 1), len(content))
    if spec.positions.get("id") == 0 and first and len(filled(content[first - 1])) > 1:
        first -= 1  # a line of names has no number in it
    lines = content[first:]
    if len(lines) < quantities:
        raise Fault(f"--rows names {quantities} lines, but the file has only {len(lines)}")

    groups = [lines[k : k + quantities] for k in range(0, len(lines), quantities)]
    are_even = [
        len(group) == quantities and len(set(map(count_values, group))) == 1 for group in groups
    ]
    if groups[1:] and not are_even[0] and _is_data(groups[1][0]) and "id" not in spec.positions:
        raise Fault("the lines differ in length; if a quantity runs on, --jobs N says how far")
    # With `--rows t,d`, six lines are three problems, if each pair of them is equally long.
    groups = groups if all(are_even) and not block.stated_count else groups[:1]
    above = [*block.above, *(row for row in block.rows if row and row[0].line < lines[0][0].line)]
    return [
        _turned(group, spec)._replace(above=above, stated_count=block.stated_count)
        for group in groups
    ]


def _turned(lines: list[Row], spec: ColumnSpec) -> Table:
    """The lines as columns. Labels at their beginnings become the header."""
    t_and_d = [lines[spec.positions[role]] for role in "td"]
    if any(is_amount(row[0].text) for row in t_and_d):
        return Table([], transposed(lines), sideways=True)
    size = max(len(row) - _words_of_label(row) for row in t_and_d)
    header, values = [], []
    for row in lines:
        cut = _words_of_label(row) if count_values(row) else max(len(row) - size, 0)
        header.append(joined(row[:cut]) if cut else Cell("", row[0].line))
        values.append(row[cut:])
    return Table(header, transposed(values), sideways=True)


def _words_of_label(row: Row) -> int:
    return sum(1 for _ in takewhile(lambda cell: not is_amount(cell.text), row))
