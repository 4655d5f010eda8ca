"""The units of t and d, which must be the same, since wi-tui converts none."""

import re

from wi_tui.jobfiles.cells.headings import read_heading, unit_in
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.grid import Row, Table, cell_at
from wi_tui.jobfiles.options import ReadOptions, RoleColumns
from wi_tui.jobfiles.tables.columns import as_offer


def units_row(table: Table, columns: RoleColumns) -> Row:
    """The row under the header, if it gives units in place of numbers. Else an empty row."""
    if not table.header or not table.body or table.jobs_only:
        return []
    row = table.body[0]
    texts = [cell_at(row, columns[role]).text for role in "td"]
    if not any(texts) or re.search(r"\d", "".join(texts)):
        return []
    has_no_name = "id" in columns and cell_at(row, columns["id"]).text in ("", "-")
    return row if has_no_name or all(map(_may_be_a_unit, texts)) else []


def check_units(
    table: Table, columns: RoleColumns, options: ReadOptions, notices: list[str]
) -> None:
    """Refuse t and d in different units. If the user has named the columns, only give notice."""
    if not table.header:
        return
    below = units_row(table, columns)
    if below:
        notices.append(f"line {below[0].line}: the row of units is skipped")
    t_unit, d_unit = (
        read_heading(cell_at(table.header, columns[role]).text).unit
        or unit_in(cell_at(below, columns[role]).text)
        for role in "td"
    )
    if not t_unit or not d_unit or t_unit == d_unit or options.starts_on_date:
        return
    cause = f"processing times are in {t_unit} but due dates in {d_unit}"
    if options.spec.option:
        notices.append(f"{cause}, and neither is converted")
        return
    offers = [as_offer(columns, table.header, table.sideways)]
    detail = "; convert one, unless the numbers are right as they are"
    raise Fault(cause, table.header[0].line, offers, detail)


def _may_be_a_unit(text: str) -> bool:
    is_known_unit = text.isalpha() and bool(unit_in(text))
    return is_known_unit or not text or text.startswith(("(", "["))
