"""What stands around a table: other tables, a count of the jobs, and text that is not read."""

import re
from collections.abc import Collection, Sequence
from itertools import count
from typing import NamedTuple

from wi_tui.jobfiles.cells.dates import count_values
from wi_tui.jobfiles.cells.words import speaks_of_start
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.grid import Cell, Table, cell_at, filled
from wi_tui.jobfiles.options import RoleColumns
from wi_tui.jobfiles.source import Page
from wi_tui.jobfiles.values.rows import JobRow
from wi_tui.text import clip, plural

_COUNT = re.compile(
    r"(?:n|(?:n|nb|num|number of|no\.? of)?[ _]?jobs)\s*[:=\s]\s*([0-9]{1,9})", re.IGNORECASE
)


class Surroundings(NamedTuple):
    """A text or a sheet, and all the tables on it."""

    tables: list[Table]
    page: Page
    hidden: Collection[int] = ()  # lines

    def unread(self, table: Table, read: set[int]) -> dict[int, str]:
        """The lines that belong to no table. `read` has those of the table that was chosen."""
        if table.settings is not None:
            return dict(table.settings)
        taken = set(read)
        for other in self.tables:
            if other.stated_count:
                taken.add(other.stated_count.line)
            if other is not table:
                rows = [other.header, *(row for row in other.body if count_values(row) > 1)]
                taken.update(cell.line for row in rows for cell in row)
        return {
            number: text
            for number, text in self.page.lines.items()
            if number not in taken and not _COUNT.fullmatch(text.strip(" \t,;"))
        }


def beside_the_table(table: Table, columns: RoleColumns, rows: Sequence[JobRow]) -> dict[int, str]:
    """Notes to the right of the jobs, and a column such as `Today`, as if they were lines."""
    header = [cell.text for cell in table.header]
    for k, heading in enumerate(header):
        if k not in columns.values() and speaks_of_start(heading):
            texts = {cell_at(row.cells, k).text for row in rows} - {""}
            if len(texts) == 1:
                return {table.header[k].line: f"{heading} {texts.pop()}"}
    if table.sideways or not header:
        return {}
    last_read = max(columns.values())
    edge = next(k for k in count(last_read + 1) if not cell_at(table.header, k).text)
    notes = (filled(cells[edge:]) for cells in (table.header, *(row.cells for row in rows)))
    return {note[0].line: " ".join(cell.text for cell in note) for note in notes if note}


def check_stated_count(table: Table, jobs: int) -> None:
    """Refuse a file that says how many jobs it has, and has another number of them."""
    stated = table.stated_count or _labelled_count(table)
    if stated and stated.text.lstrip("0") != str(jobs):
        cause = f"the count is {clip(stated.text, 20)}, but the file has {plural(jobs, 'job')}"
        raise Fault(f"{cause}; --lines says which lines to read", stated.line)


def _labelled_count(table: Table) -> Cell | None:
    """The number in a line such as `n = 6`."""
    for row in filter(None, table.above):
        if match := _COUNT.fullmatch(" ".join(cell.text for cell in filled(row))):
            return Cell(match[1], row[0].line)
    return None
