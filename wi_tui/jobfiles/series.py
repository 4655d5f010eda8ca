"""A line a quantity, or one stream of numbers: the layouts that `--rows` names."""

from wi_tui.jobfiles.cells import Row, Table, filled, is_comment, is_count, transposed
from wi_tui.jobfiles.columns import is_header
from wi_tui.jobfiles.counted import Block, blocks, is_data
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.numbers import is_number
from wi_tui.jobfiles.options import Naming
from wi_tui.jobfiles.start import start_value
from wi_tui.text import plural


def by_lines(rows: list[Row], naming: Naming) -> list[Table]:
    lines = list(filter(_holds_numbers, rows))
    if lines and is_count(lines[0]):  # then a quantity may run over several lines
        size = int(lines[0][0].text)
        total = sum(len(filled(row)) for row in lines[1:])
        if total == naming.width * size > 0 and (len(lines) > naming.width + 1 or size == 1):
            return by_stream(rows, naming.width, size)
    return [table for block in blocks(rows) for table in _lines_of(block, naming)]


def by_stream(rows: list[Row], quantities: int, size: int) -> list[Table]:
    """`size` numbers of each quantity in turn, wherever the lines break."""
    lines = [row for row in rows if _holds_numbers(row)]
    numbers = [cell for row in lines for cell in filled(row)]
    each = quantities * size
    # Some files give the count once, and some before each instance.
    if len(numbers) % (each + 1) == 0 and {n.text for n in numbers[:: each + 1]} == {str(size)}:
        numbers = [cell for k, cell in enumerate(numbers) if k % (each + 1)]
    elif len(numbers) % each == 1 and is_count(lines[0]):
        numbers.pop(0)
    if not numbers or len(numbers) % each:
        raise Fault(
            f"the file has {plural(len(numbers), 'number')}, which is not a multiple of "
            f"{each:,}: {quantities} for each of {plural(size, 'job')}"
        )
    vectors = [numbers[k : k + size] for k in range(0, len(numbers), size)]
    above = [row for row in rows if start_value(row)]
    return [
        Table([], transposed(vectors[k : k + quantities]), above, sideways=True, tidy=True)
        for k in range(0, len(vectors), quantities)
    ]


def _holds_numbers(row: Row) -> bool:
    numeric = any(is_number(cell.text) for cell in row)
    return numeric and not is_comment(row) and not start_value(row)


def _lines_of(block: Block, naming: Naming) -> list[Table]:
    size = naming.width
    lines = [row for row in block.rows if row and not is_comment(row) and not start_value(row)]
    first = next((k for k, row in enumerate(lines) if is_data(row)), len(lines))
    if first and naming.places.get("id") == 0 and len(filled(lines[first - 1])) > 1:
        first -= 1  # a line of names has no number in it
    if header := next((row for row in lines[:first] if is_header(row, naming, usual=True)), None):
        raise Fault("this header heads columns, so there are no lines to name", header[0].line)
    lines = lines[first:]
    above = [*block.above, *(row for row in block.rows if start_value(row))]
    if len(lines) < size:
        cause = f"--rows names {size} lines, but there {'is' if len(lines) == 1 else 'are'} only"
        raise Fault(f"{cause} {len(lines)}")
    groups = [lines[k : k + size] for k in range(0, len(lines), size)]
    notices = []
    # Further lines are further instances only if they come out even, as whole tables.
    widths = [{len(filled(row)) for row in group} for group in groups]
    if groups[1:] and (block.stated or len(lines) % size or max(map(len, widths)) > 1):
        if len(widths[0]) > 1 and is_data(lines[size]):
            raise Fault("the lines differ in length; if a quantity runs on, --jobs N says how far")
        notices.append(f"line {lines[size][0].line}: the lines from here on are skipped")
        groups = groups[:1]
    return [
        _turned(group, naming)._replace(above=above, stated=block.stated, notices=notices)
        for group in groups
    ]


def _turned(lines: list[Row], naming: Naming) -> Table:
    body = [column for column in transposed(lines) if column]
    labelled = not any(is_number(body[0][naming.places[role]].text) for role in "td")
    return Table(body.pop(0) if labelled else [], body, sideways=True)
