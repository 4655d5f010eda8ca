"""Tables copied from a slide or a PDF, of whose columns only single spaces are left.

The numbers show how many cells a line has, and the words are grouped to fit.
"""

from collections.abc import Iterator
from itertools import takewhile
from statistics import mode

from wi_tui.jobfiles.cells.dates import count_values, is_value
from wi_tui.jobfiles.cells.headings import is_amount, names_a_machine, read_heading, split_unit
from wi_tui.jobfiles.cells.start import is_content
from wi_tui.jobfiles.cells.words import has_word_of
from wi_tui.jobfiles.grid import Cell, NoTable, Row, has_label
from wi_tui.jobfiles.options import ColumnSpec
from wi_tui.jobfiles.tables.header import HEADER_ROWS, candidates_in, find_header, is_header

_MOST_QUANTITIES = 12
_MOST_WORDS_OF_A_HEADER = 20


def with_units_joined(rows: list[Row], spec: ColumnSpec) -> list[Row]:
    """The rows with each `8 days` as one cell, unless the units have a heading of their own."""
    header = find_header(rows, spec)
    if header and any(has_word_of("unit heading", cell.text) for cell in rows[header.row]):
        return rows
    return list(map(_with_units_joined, rows))


def _with_units_joined(row: Row) -> Row:
    """The row with each `8 days` as one cell. In `8 D`, the capital is more likely a name."""
    joined: Row = []
    for cell in row:
        is_unit = (
            joined and not cell.text.isupper() and split_unit(f"{joined[-1].text} {cell.text}")
        )
        joined.append(_one_cell([joined.pop(), cell]) if is_unit else cell)
    return joined


def with_labels_joined(rows: list[Row], spec: ColumnSpec) -> list[Row]:
    """Rows that have a line for each quantity, with each label and each name as one cell."""
    lines = [row for row in rows[:HEADER_ROWS] if is_content(row)]
    if spec.option == "--columns" or find_header(rows, spec):
        return rows
    labelled = [row for row in lines if 0 < _run_of_values(row) < len(row)]
    labels = [_one_cell(row[: -_run_of_values(row)]) for row in labelled]
    known = candidates_in(labels, spec)
    quantities = [labelled[known[role][0]] for role in "td" if known.get(role)]
    # With no known labels, the lines are taken for quantities only if each has more numbers than
    # there are lines, and at least five.
    if len(quantities) < 2:
        quantities = [row for row in labelled if _run_of_values(row) > max(len(labelled), 4)]
    sizes = set(map(_run_of_values, quantities))
    if len(quantities) < 2 or len(sizes) != 1 or len(labelled) > _MOST_QUANTITIES:
        return rows
    if any(cell.text.endswith(",") for row in quantities for cell in row):
        return rows  # they are lists, as in `Times: 8, 9, 6`
    size = sizes.pop()
    above = rows[: min(map(rows.index, quantities))]
    names = above[-1] if above else None
    return [_line_of(size, row, row is names) if is_content(row) else row for row in rows]


def _line_of(size: int, row: Row, may_lack_label: bool) -> Row:
    """The row as one cell for its label and one for each of `size` jobs, if that is what it holds.

    For three jobs, `Due date 6 7 8` becomes four cells, and `Job 1 Job 2 Job 3` a row of names. A
    title becomes a single cell, so that its words are not taken for names.
    """
    first, words, names = row[0], row[-2 * size :: 2], row[-2 * size + 1 :: 2]
    repeats_a_word = len({cell.text for cell in words}) == 1 and not is_value(words[0].text)
    if size > 1 and len(row) >= 2 * size and repeats_a_word and len(set(names)) == size:
        label = row[: -2 * size] or [first._replace(text="job")]
        return [_one_cell(label), *(_one_cell([*pair]) for pair in zip(words, names, strict=True))]
    if len(row) > size:
        label_of_row = _one_cell(row[:-size])
        is_a_label = has_label([label_of_row]) or _run_of_values(row) == size
        if is_a_label or _heads_names(label_of_row):
            return [label_of_row, *row[-size:]]
        if _heads_names(first) or (len(row) == size + 1 and not _has_sign(row[1:])):
            return row
        if not _run_of_values(row) and count_values(row) == size:
            return row  # a word follows the numbers, as in `Due date 6 7 8 9 10 hari`
        # `Work order A B C` has the names. Any other line, such as a title, must not give them.
        has_names = _heads_names(row[-size - 1])
        return [label_of_row, *row[-size:]] if has_names else [_one_cell(row)]
    is_labelled = _heads_names(first) and len(first.text) > 1
    has_a_cell_a_job = len(row) == size and size > 1
    if may_lack_label and has_a_cell_a_job and not (_is_a_title(row) or is_labelled):
        return [first._replace(text="job"), *row]
    return [_one_cell(row)] if _is_a_title(row) and not (is_labelled or _is_quantity(row)) else row


def _heads_names(label: Cell) -> bool:
    return read_heading(label.text).role == "id"


def _is_quantity(row: Row) -> bool:
    """Whether the row is labelled as t or d. If it is too short, it is refused, and not skipped."""
    return bool(_run_of_values(row)) and any(
        read_heading(cell.text).role in ("t", "d") for cell in row
    )


def _has_sign(row: Row) -> bool:
    return any(not any(map(str.isalnum, cell.text)) or cell.text[-1] == ":" for cell in row)


def _is_a_title(row: Row) -> bool:
    """Whether the row is a title, and not the jobs' names.

    It is if it has a sign (`n = 3`), a lower-case word (`Data for Monday`), or both a word and a
    number (`Example 2.3`) but no code such as `B12`.
    """
    words = [cell.text for cell in row if cell.text.isalpha() and len(cell.text) > 2]
    has_code = any(cell.text[0].isalpha() and cell.text[-1].isdigit() for cell in row if cell.text)
    is_numbered = bool(words and count_values(row)) and not has_code
    return _has_sign(row) or any(map(str.islower, words)) or is_numbered


def with_names_joined(rows: list[Row]) -> list[Row]:
    """The rows with `Job 1` or `Job A` as one cell, if every job begins with the same word."""
    jobs = [row for row in rows if _is_job(row[2:])]
    word = mode(row[0].text for row in jobs) if jobs else ""
    numbered = [row for row in jobs if row[0].text == word]
    are_distinct = len({row[1].text for row in numbered}) == len(numbered)
    if len(numbered) < max(2, len(jobs) - 1) or not are_distinct or is_value(word):
        return rows
    # A row that is a value short must be joined too, or the 1 of `Job 1 8` would be its time.
    return [
        [_one_cell(row[:2]), *row[2:]] if count_values(row) and row[0].text == word else row
        for row in rows
    ]


def with_headings_joined(rows: list[Row], spec: ColumnSpec) -> list[Row]:
    """Rows that have a job each, with the header's words grouped into a heading for each column.

    If the words cannot be grouped, only `--columns` by position can say which column is which.
    """
    first = next((k for k, row in enumerate(rows) if _is_job(row)), 0)
    above = [k for k in range(first) if rows[k]]
    if not above or not is_content(header := rows[above[-1]]) or count_values(header):
        return rows
    widths = [len(row) for row in takewhile(_is_job, rows[first:])]
    width = max(set(widths), key=widths.count)
    if len(header) <= width or len(header) in widths:
        return rows

    fitting = [each for each in _groupings(header, width) if is_header(each, spec)]
    if len({str(candidates_in(each, spec)) for each in fitting}) == 1:
        return [*rows[: above[-1]], fitting[0], *rows[first:]]
    if not spec.columns and candidates_in(header, spec):
        raise NoTable(rows)
    return [*rows[: above[-1]], [_one_cell(header)], *rows[first:]]


def _groupings(words: Row, count: int, is_first: bool = True) -> Iterator[Row]:
    """Each way to join neighbouring words into `count` headings.

    Words are joined only into a heading that we know: `Job Due date` gives `Job` and `Due date`.
    """
    if count == 0 or len(words) > _MOST_WORDS_OF_A_HEADER:
        yield from [] if words else [[]]
        return
    for size in range(1, len(words) - count + 2):
        heading = _one_cell(words[:size])
        role = read_heading(heading.text).role
        # "Job p" is a known heading, but at the left of a header it is surely two.
        takes_the_names = is_first and _heads_names(words[0]) and role != "id"
        if size == 1 or names_a_machine(heading.text) or (role and not takes_the_names):
            for rest in _groupings(words[size:], count - 1, is_first=False):
                yield [heading, *rest]


def _is_job(row: Row) -> bool:
    return sum(is_amount(cell.text) for cell in row) >= 2 and is_content(row)


def _run_of_values(row: Row) -> int:
    """How many values end the row."""
    return sum(1 for _ in takewhile(is_amount, (cell.text for cell in reversed(row))))


def _one_cell(words: Row) -> Cell:
    return Cell(" ".join(word.text for word in words), words[0].line)
