"""Which row is the header, and which of its columns could have each role."""

from collections.abc import Sequence
from typing import NamedTuple

from wi_tui.jobfiles.cells.headings import Heading, read_heading
from wi_tui.jobfiles.grid import Row, filled, is_comment
from wi_tui.jobfiles.options import ColumnSpec

HEADER_ROWS = 200  # how far down a header is looked for

Candidates = dict[str, list[int]]
"""For each role, the columns that could have it, surest first."""


class Header(NamedTuple):
    """A row that has headings for both t and d."""

    row: int
    is_usual: bool  # whether its usual headings alone make it a header
    share_known: float  # of its headings


def find_header(rows: Sequence[Row], spec: ColumnSpec) -> Header | None:
    """The first row that has headings for both t and d.

    A row with the usual English names or symbols wins over an earlier one with rarer words, as `t,
    d` under `Dauer, Termin` does.
    """
    return _first_header(rows, spec, usual_only=True) or _first_header(rows, spec, usual_only=False)


def is_header(row: Row, spec: ColumnSpec, usual_only: bool = False) -> bool:
    """Whether the row has headings for t, for d, and for all that the user has named."""
    candidates = candidates_in(row, spec, usual_only)
    return all(candidates.get(role) for role in ("t", "d", *spec.headings))


def candidates_in(row: Row, spec: ColumnSpec, usual_only: bool = False) -> Candidates:
    """The columns that could have each role. A heading that the user has named comes first."""
    candidates = {role: _columns_headed(row, heading) for role, heading in spec.headings.items()}
    named = {column for columns in candidates.values() for column in columns}
    known = [
        (column, heading)
        for column, cell in enumerate(row)
        if column not in named and _is_known(heading := read_heading(cell.text), usual_only)
    ]
    for column, heading in sorted(known, key=lambda pair: pair[1].rank):
        if heading.role not in spec.headings:
            candidates.setdefault(heading.role, []).append(column)
    return candidates


def _first_header(rows: Sequence[Row], spec: ColumnSpec, usual_only: bool) -> Header | None:
    """A comment such as `# job t d` is the header, unless a real one follows at once."""
    found = None
    for index, row in enumerate(rows[:HEADER_ROWS]):
        if is_header(row, spec, usual_only):
            known = sum(_is_known(read_heading(cell.text), usual_only) for cell in row)
            found = Header(index, usual_only, (known + len(spec.headings)) / len(filled(row)))
        if found and row and not is_comment(row):
            break
    return found


def _is_known(heading: Heading, usual_only: bool) -> bool:
    return heading.is_usual if usual_only else bool(heading.role)


def _columns_headed(row: Row, heading: str) -> list[int]:
    """Those with just this heading, or else with it in another case or spacing."""
    exact = [column for column, cell in enumerate(row) if cell.text == heading]
    folded = _folded(heading)
    return exact or [column for column, cell in enumerate(row) if _folded(cell.text) == folded]


def _folded(text: str) -> str:
    return " ".join(text.casefold().split())
