"""The units of t and d, which must be the same, since wi-tui converts none."""

import re

from wi_tui.jobfiles.cells.headings import read_heading, split_unit, unit_in
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.cells.words import has_word_of
from wi_tui.jobfiles.faults import Fault, Notice, UnitClash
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


def without_units(table: Table, columns: RoleColumns) -> Table:
    """The table with cells such as `8 days` turned into 8. The unit is kept for `check_units`.

    A column that mixes bare numbers with units is left alone, and so is refused later.
    """
    units: dict[str, str] = {}
    for role in "td":
        column = columns[role]
        if any(is_number(cell_at(row, column).text) for row in table.body):
            continue
        amounts = [split_unit(cell_at(row, column).text) for row in table.body]
        found = {amount[1]: row for amount, row in zip(amounts, table.body, strict=True) if amount}
        if len(found) > 1:
            line = cell_at(list(found.values())[1], column).line
            raise UnitClash(f"the times are in different units, {' and '.join(found)}", line)
        body = [
            [*row[:column], row[column]._replace(text=amount[0]), *row[column + 1 :]]
            if amount
            else row
            for amount, row in zip(amounts, table.body, strict=True)
        ]
        units[role] = "".join(found)
        table = table._replace(body=body, units=units) if found else table
    return table


def check_units(
    table: Table, columns: RoleColumns, options: ReadOptions, notices: list[Notice]
) -> None:
    """Refuse times in different units. Only give notice if the user or the cells settle it."""
    if below := units_row(table, columns):
        notices.append(Notice("the row of units is skipped", below[0].line))
    t_units = _units_of("t", table, columns)
    d_units = [] if options.starts_on_date else _units_of("d", table, columns)
    if len(t_units) > 1 or len(d_units) > 1:
        mixed = " and ".join(t_units if len(t_units) > 1 else d_units)
        cause = f"the times are in different units, {mixed}"
    elif t_units and d_units and t_units != d_units:
        cause = f"processing times are in {t_units[0]} but due dates in {d_units[0]}"
    else:
        return
    in_cells = table.units or {}
    cells_agree = in_cells.get("t") and in_cells["t"] == in_cells.get("d")
    if cells_agree or (options.spec.option and not in_cells):
        notices.append(Notice(f"{cause}, and neither is converted"))
        return
    kind: type[Fault] = UnitClash
    # `(d)` may be the due date's symbol. Beside a short `(h)` or `(min)` it surely means days.
    t_heading, d_heading = (cell_at(table.header, columns[role]).text for role in "td")
    may_be_symbol = re.search(r"[(\[]\W*d\W*[)\]]", d_heading) and not in_cells.get("d")
    if may_be_symbol and len(t_units) < 2 and not re.search(r"[(\[][hms]\w{0,2}[)\]]", t_heading):
        kind, cause = Fault, f"t is in {t_units[0]}, and (d) may be a symbol or mean days"
    if in_cells:
        raise kind(f"{cause}; convert one", next(filter(None, table.body))[0].line)
    offers = [as_offer(columns, table.header, table.sideways)]
    cause += "; convert one, unless the numbers are right as they are"
    raise kind(cause, table.header[0].line, offers)


def _units_of(role: str, table: Table, columns: RoleColumns) -> list[str]:
    """The units that the file names for t or d: in the heading, under it, or in a column."""
    column = columns[role]
    heading = read_heading(cell_at(table.header, column).text)
    units = [heading.unit or unit_in(cell_at(units_row(table, columns), column).text)]
    units.append(table.units.get(role, "") if table.units else "")
    for k, cell in enumerate(table.header):
        if _role_measured_by(k, cell.text, table, columns) == role:
            units += map(unit_in, _words_in_column(k, table))
    return [unit for unit in dict.fromkeys(units) if unit]


def _role_measured_by(column: int, heading: str, table: Table, columns: RoleColumns) -> str | None:
    """If this column holds units, the role that they measure: "t" or "d". Else None.

    They measure the column on their left, if that is t or d, and else t.
    """
    if column in columns.values():
        return None
    on_its_left = next((role for role in "td" if columns[role] == column - 1), None)
    if has_word_of("unit heading", heading):
        # A time whose heading has a unit needs no column of them.
        needs_one = on_its_left and not read_heading(table.header[column - 1].text).unit
        return on_its_left if needs_one else "t"
    if heading or not on_its_left:
        return None
    # Under no heading, `d` is days but `D` may be a job's name.
    words = _words_in_column(column, table)
    return on_its_left if all(unit_in(word) and not word.isupper() for word in words) else None


def _words_in_column(column: int, table: Table) -> list[str]:
    texts = dict.fromkeys(cell_at(row, column).text for row in table.body)
    return [text for text in texts if text.rstrip(".").isalpha()]


def _may_be_a_unit(text: str) -> bool:
    is_known_unit = text.isalpha() and bool(unit_in(text))
    return is_known_unit or not text or text.startswith(("(", "["))
