"""Tables copied from a slide or a PDF, of whose columns only single spaces are left.

The numbers show how many cells a line has, and the words are grouped to fit.
"""

from collections.abc import Iterator
from itertools import takewhile

from wi_tui.jobfiles.cells.dates import count_values, is_value
from wi_tui.jobfiles.cells.headings import names_a_machine, read_heading, split_unit
from wi_tui.jobfiles.cells.start import is_content
from wi_tui.jobfiles.cells.words import has_word_of
from wi_tui.jobfiles.grid import Cell, NoTable, Row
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
    """A lone capital is more likely a job's name than a unit."""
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
    if len(quantities) < 2:  # then only a table that is wider than high is surely on its side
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
    """The row as a label and so many cells, if that is what it holds."""
    first, words, names = row[0], row[-2 * size :: 2], row[-2 * size + 1 :: 2]
    repeats_a_word = len({cell.text for cell in words}) == 1 and not is_value(words[0].text)
    if size > 1 and len(row) >= 2 * size and repeats_a_word and len(set(names)) == size:
        label = row[: -2 * size] or [first._replace(text="job")]
        return [_one_cell(label), *(_one_cell([*pair]) for pair in zip(words, names, strict=True))]
    if len(row) > size:
        label_of_row = _one_cell(row[:-size])
        fits = _run_of_values(row) == size or read_heading(label_of_row.text).role == "id"
        return [label_of_row, *row[-size:]] if fits else row
    is_a_title = any(cell.text.islower() and len(cell.text) > 2 for cell in row)
    has_label = read_heading(first.text).role == "id" and len(first.text) > 1
    is_names_alone = may_lack_label and len(row) == size > 1 and not (is_a_title or has_label)
    return [first._replace(text="job"), *row] if is_names_alone else row


def with_headings_joined(rows: list[Row], spec: ColumnSpec) -> list[Row]:
    """Rows that have a job each, with the header's words grouped into a heading for each column.

    If that cannot be done the header is at fault, and only positions can name the columns.
    """
    first = next((k for k, row in enumerate(rows) if _is_job(row)), 0)
    above = [k for k in range(first) if rows[k]]
    if not above or not is_content(header := rows[above[-1]]) or count_values(header):
        return rows
    widths = [len(row) for row in takewhile(_is_job, rows[first:])]
    width = max(set(widths), key=widths.count)
    if len(header) <= width:
        return rows

    fitting = [each for each in _groupings(header, width) if is_header(each, spec)]
    is_settled = len({str(candidates_in(each, spec)) for each in fitting}) == 1
    rows = [*rows[: above[-1]], fitting[0] if is_settled else [_one_cell(header)], *rows[first:]]
    if not is_settled and not spec.columns and candidates_in(header, spec):
        cause = f"the headings of line {header[0].line} are not known, or not {width} in number"
        raise NoTable(rows, cause=cause, line=header[0].line)
    return rows


def _groupings(words: Row, count: int, is_first: bool = True) -> Iterator[Row]:
    """Each way to make so many headings, of which those of several words are known."""
    if count == 0 or len(words) > _MOST_WORDS_OF_A_HEADER:
        yield from [] if words else [[]]
        return
    for size in range(1, len(words) - count + 2):
        heading = _one_cell(words[:size])
        role = read_heading(heading.text).role
        # "Job p" is a known heading, but at the left of a header it is surely two.
        takes_the_names = is_first and read_heading(words[0].text).role == "id" != role
        if size == 1 or names_a_machine(heading.text) or (role and not takes_the_names):
            for rest in _groupings(words[size:], count - 1, is_first=False):
                yield [heading, *rest]


def _is_job(row: Row) -> bool:
    return sum(map(_is_amount, row)) >= 2 and is_content(row)


def _is_amount(cell: Cell) -> bool:
    return is_value(cell.text) or split_unit(cell.text) is not None


def _run_of_values(row: Row) -> int:
    """How many values end the row."""
    return sum(1 for _ in takewhile(_is_amount, reversed(row)))


def _one_cell(words: Row) -> Cell:
    return Cell(" ".join(word.text for word in words), words[0].line)
