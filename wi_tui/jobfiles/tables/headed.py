"""Tables that have headings for t and d: above the jobs, or to the left of them."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile

from wi_tui.jobfiles.cells.headings import Rank, is_amount, read_heading, role_of
from wi_tui.jobfiles.cells.numbers import count_up, is_number
from wi_tui.jobfiles.grid import (
    Cell,
    Row,
    Table,
    cell_at,
    filled,
    is_comment,
    is_count,
    transposed,
)
from wi_tui.jobfiles.options import ColumnSpec

HEADER_ROWS = 200  # how far down a header is looked for

Candidates = dict[str, list[int]]
"""For each role, the columns that could have it, the surest first."""


def headed_tables(rows: list[Row], separator: str, spec: ColumnSpec) -> list[Table]:
    """A table for each header.

    If headings stand both ways, as when jobs are called P and D, the better known ones count.
    """
    ways = [_down(rows, separator, spec), _sideways(rows[:HEADER_ROWS], spec)]
    found = [tables for tables in ways if tables]
    if not found:
        return []

    def merit(tables: list[Table]) -> tuple[bool, float, int]:
        first = tables[0]
        known = [cell.text for cell in first.header if role_of(cell.text)]
        has_jobs = len(numbers_of(first, spec)) > first.sideways  # `Time,8` may be just a remark
        return has_jobs, len(known) / len(filled(first.header)), len("".join(known))

    return [table._replace(separator=separator) for table in max(found, key=merit)]


def candidates_in(row: Row, spec: ColumnSpec) -> Candidates:
    """The columns that could have each role. A heading that the user has named comes first."""
    candidates = {role: _columns_headed(row, text) for role, text in spec.headings.items()}
    named = {column for columns in candidates.values() for column in columns}
    headings = [(read_heading(cell.text), k) for k, cell in enumerate(row) if k not in named]
    for heading, column in sorted(headings, key=lambda pair: pair[0].rank):
        if heading.role and heading.role not in spec.headings:
            candidates.setdefault(heading.role, []).append(column)
    return candidates


def is_header(row: Row, spec: ColumnSpec) -> bool:
    """Whether the row has headings for t, for d, and for all that the user has named."""
    candidates = candidates_in(row, spec)
    if not all(candidates.get(role) for role in ("t", "d", *spec.headings)):
        return False
    # In the names `A B C D … P`, the P and the D are no headings.
    texts = [row[candidates[role][0]].text for role in "td"]
    are_letters = all(len(text) == 1 and text.isupper() for text in texts)
    return not are_letters or 2 * sum(map(len, candidates.values())) > len(filled(row))


def numbers_of(table: Table, spec: ColumnSpec) -> tuple[tuple[str, str], ...]:
    """The t and d of each row that has both, under the likeliest headings."""
    candidates = candidates_in(table.header, spec)
    t, d = candidates["t"][0], candidates["d"][0]
    pairs = ((cell_at(row, t).text, cell_at(row, d).text) for row in table.body if row)
    return tuple(pair for pair in pairs if all(map(is_amount, pair)))


def is_regular(table: Table) -> bool:
    """Whether every row with numbers is as wide as the header, but for a labelled remark."""
    rows = (row for row in table.body if row and ":" not in row[0].text and not is_comment(row))
    return all(len(row) == len(table.header) for row in rows if _has_numbers(row))


def fits_positions(table: Table, spec: ColumnSpec) -> bool:
    """Whether the positions that were given can be meant for this table."""
    if table.sideways != (spec.option == "--rows") or spec.width > len(table.header):
        return False
    t, d = spec.positions["t"], spec.positions["d"]
    return any(
        is_amount(cell_at(row, t).text) and is_amount(cell_at(row, d).text) for row in table.body
    )


def _has_numbers(row: Row) -> bool:
    return sum(is_amount(cell.text) for cell in row) > 1


def _columns_headed(row: Row, heading: str) -> list[int]:
    """Those with just this heading, or else with it in another case or spacing."""
    exact = [k for k, cell in enumerate(row) if cell.text == heading]
    words = heading.casefold().split()
    return exact or [k for k, cell in enumerate(row) if cell.text.casefold().split() == words]


# A row for each job


def _down(rows: list[Row], separator: str, spec: ColumnSpec) -> list[Table]:
    first = next((k for k, row in enumerate(rows[:HEADER_ROWS]) if is_header(row, spec)), None)
    if first is None:
        return []
    tops = [first] + [
        k
        for k, row in enumerate(rows)
        if k > first and not (_has_numbers(row) or is_comment(row)) and is_header(row, spec)
    ]
    tables = list(cut_at(tops, rows))
    if separator == " ":
        tables = list(map(_with_unheaded_names, tables))
    return [table for table in tables if numbers_of(table, spec)] or tables[-1:]


def cut_at(tops: Sequence[int], rows: list[Row]) -> Iterator[Table]:
    """The table under each of these header rows. The titles just above a header belong to it."""
    above = rows[: tops[0]]
    for top, stop in pairwise([*tops, len(rows)]):
        body = rows[top + 1 : stop]
        titles = list(takewhile(lambda row: not _has_numbers(row), reversed(body)))[::-1]
        if stop < len(rows):
            body = body[: len(body) - len(titles)]
        if body and is_count(body[0]) and int(body[0][0].text) == sum(map(_has_numbers, body)):
            body = body[1:]
        yield Table(rows[top], body, above)
        above = titles if body else [*above, *titles]


def _with_unheaded_names(table: Table) -> Table:
    """Between spaces, an empty heading over the names does not show. This puts it back."""
    rows = [row for row in table.body if _has_numbers(row) and ":" not in row[0].text]
    names = [row[0].text for row in rows]
    are_names = count_up(names, fewest=2) or not all(map(is_amount, names))
    if rows and are_names and all(len(row) == len(table.header) + 1 for row in rows):
        return table._replace(header=[Cell("", table.header[0].line), *table.header])
    return table


# A column for each job


def _sideways(rows: list[Row], spec: ColumnSpec) -> list[Table]:
    """A new table begins where a label comes again below an empty row."""
    groups: list[list[Row]] = [[]]
    for before, row in pairwise([[], *rows]):
        if len(filled(row)) < 2 or is_comment(row):
            continue
        labels = [each[0] for each in groups[-1]]
        comes_again = any(label.text == row[0].text for label in labels)
        if len(filled(before)) < 2 and comes_again and is_header(labels, spec):
            groups.append([])
        groups[-1].append(row)
    tables, last_line = [], 0
    for group in groups:
        if table := _turned(group, spec):
            first_line = table.header[0].line
            above = [row for row in rows if row and last_line < row[0].line < first_line]
            tables.append(table._replace(above=above))
            last_line = table.header[-1].line
    return tables


def _turned(lines: list[Row], spec: ColumnSpec) -> Table | None:
    labels = [row[0] for row in lines]
    if not is_header(labels, spec):
        return None
    candidates = candidates_in(labels, spec)
    known = {k for columns in candidates.values() for k in columns}
    size = max(len(filled(lines[candidates[role][0]])) for role in "td") - 1
    kept = []
    for k, row in enumerate(lines):
        has_no_label = k < min(candidates["t"] + candidates["d"]) and len(row) == size
        if has_no_label and not _is_a_label(row[0]):  # the names, where white space parts the cells
            kept.append([Cell("", row[0].line), *row])
        elif k in known or len(filled(row[1:])) >= size:  # any other is a remark
            kept.append(row)
    header, *body = transposed(kept)
    return Table(header, body, sideways=True)


def _is_a_label(cell: Cell) -> bool:
    heading = read_heading(cell.text)
    is_a_name = bool(heading.role) and heading.rank == Rank.NAME
    return not cell.text or (is_a_name and not is_number(cell.text[-1]))
