"""The layouts that `--rows` names: a line for each quantity, or one stream of numbers."""

from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.cells.start import is_content, start_value
from wi_tui.jobfiles.faults import Fault, Notice
from wi_tui.jobfiles.grid import Cell, Row, Table, filled, is_count, transposed
from wi_tui.jobfiles.lines import doubt_rest
from wi_tui.jobfiles.options import ColumnSpec
from wi_tui.jobfiles.tables.counts import Block, blocks, is_data
from wi_tui.jobfiles.tables.header import is_header
from wi_tui.text import plural


def by_lines(rows: list[Row], spec: ColumnSpec) -> list[Table]:
    """A table for each instance, in which each quantity has a line."""
    if size := _count_of_wrapped_quantities(rows, spec.width):
        return by_stream(rows, spec.width, size)
    return [table for block in blocks(rows) for table in _tables_in(block, spec)]


def by_stream(rows: list[Row], quantities: int, size: int) -> list[Table]:
    """A table for each instance: `size` numbers of each quantity in turn, wherever lines break."""
    per_instance = quantities * size
    numbers = _numbers_without_counts(rows, per_instance, size)
    if not numbers or len(numbers) % per_instance:
        raise Fault(
            f"the file has {plural(len(numbers), 'number')}, which is not a multiple of "
            f"{per_instance:,}: {quantities} for each of {plural(size, 'job')}"
        )
    vectors = [numbers[k : k + size] for k in range(0, len(numbers), size)]
    above = [row for row in rows if start_value(row)]
    return [
        Table([], transposed(vectors[k : k + quantities]), above, sideways=True, jobs_only=True)
        for k in range(0, len(vectors), quantities)
    ]


def _lines_with_numbers(rows: list[Row]) -> list[Row]:
    return [row for row in rows if any(is_number(cell.text) for cell in row) and is_content(row)]


def _count_of_wrapped_quantities(rows: list[Row], quantities: int) -> int:
    """The count of jobs at the top, if the times run on over several lines. Else 0."""
    lines = _lines_with_numbers(rows)
    if not lines or not is_count(lines[0]):
        return 0
    size, below = int(lines[0][0].text), lines[1:]
    fits = sum(len(filled(row)) for row in below) == quantities * size
    # With one job, each line is a lone number, which `blocks` would take for another count.
    return size if fits and (len(below) > quantities or size == 1) else 0


def _numbers_without_counts(rows: list[Row], per_instance: int, size: int) -> list[Cell]:
    """All the numbers but the counts of jobs, which may stand before each instance or the first."""
    lines = _lines_with_numbers(rows)
    numbers = [cell for row in lines for cell in filled(row)]
    stride = per_instance + 1
    if len(numbers) % stride == 0 and {cell.text for cell in numbers[::stride]} == {str(size)}:
        del numbers[::stride]
    elif len(numbers) % per_instance == 1 and is_count(lines[0]):
        del numbers[0]
    return numbers


def _tables_in(block: Block, spec: ColumnSpec) -> list[Table]:
    lines, quantities = _lines_from_first_quantity(block, spec), spec.width
    if len(lines) < quantities:
        verb = "is" if len(lines) == 1 else "are"
        raise Fault(f"--rows names {quantities} lines, but there {verb} only {len(lines)}")

    groups = [lines[k : k + quantities] for k in range(0, len(lines), quantities)]
    # With `--rows t,d`, six lines are three instances, if each pair of them is equally long.
    are_whole_tables = len(lines) % quantities == 0 and all(map(_are_equally_long, groups))
    notices: list[Notice] = []
    if len(groups) > 1 and (block.stated_count or not are_whole_tables):
        next_line = lines[quantities]
        if not _are_equally_long(groups[0]) and is_data(next_line):
            raise Fault("the lines differ in length; if a quantity runs on, --jobs N says how far")
        text = "the lines from here on are skipped"
        notices.append(doubt_rest(next_line[0].line, text))
        groups = groups[:1]

    above = [*block.above, *(row for row in block.rows if start_value(row))]
    return [
        _turned(group, spec)._replace(above=above, stated_count=block.stated_count, notices=notices)
        for group in groups
    ]


def _lines_from_first_quantity(block: Block, spec: ColumnSpec) -> list[Row]:
    lines = [row for row in block.rows if is_content(row)]
    first = next((k for k, row in enumerate(lines) if is_data(row)), len(lines))
    names_come_first = spec.columns.get("id") == 0
    if names_come_first and first > 0 and len(filled(lines[first - 1])) > 1:
        first -= 1  # a line of names has no number in it
    for row in lines[:first]:
        if is_header(row, spec, usual_only=True):
            raise Fault("this header heads columns, so there are no lines to name", row[0].line)
    return lines[first:]


def _are_equally_long(lines: list[Row]) -> bool:
    return len({len(filled(row)) for row in lines}) == 1


def _turned(lines: list[Row], spec: ColumnSpec) -> Table:
    """The lines as columns. Labels at their beginnings become the header."""
    body = [column for column in transposed(lines) if column]
    is_labelled = not any(is_number(body[0][spec.columns[role]].text) for role in "td")
    header = body.pop(0) if is_labelled else []
    return Table(header, body, sideways=True)
