"""OpenDocument spreadsheets. Their XML is plain, and tells what calamine does not: hidden rows,
merged cells and formulas."""

import re
from datetime import timedelta
from itertools import product
from typing import TYPE_CHECKING

from wi_tui.jobfiles.cells.numbers import is_error_value
from wi_tui.jobfiles.formats.workbook import (
    ZIP,
    MergedCell,
    Sheet,
    Workbook,
    as_cell,
    damage_reported,
    unzip,
)
from wi_tui.jobfiles.grid import Cell, check_extent

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element


_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "text", "style")
)


def open_book(data: bytes) -> Workbook | None:
    """The .ods workbook, or None if the file is not one."""
    if not (data.startswith(ZIP) and "content.xml" in (archive := unzip(data)).namelist()):
        return None
    from xml.etree.ElementTree import fromstring

    with damage_reported():
        content = fromstring(archive.read("content.xml"))
    unseen = {
        style.get(f"{_STYLE}name")
        for style in content.iter(f"{_STYLE}style")
        if any(each.get(f"{_TABLE}display") == "false" for each in style)
    }
    tables = {each.get(f"{_TABLE}name") or "1": each for each in content.iter(f"{_TABLE}table")}
    visible = {name: each.get(f"{_TABLE}style-name") not in unseen for name, each in tables.items()}
    return Workbook(visible, lambda name: _sheet(tables[name]))


def _sheet(table: "Element") -> Sheet:
    sheet, rows = Sheet(), range(0)
    for row in table.iter(f"{_TABLE}table-row"):
        rows, columns = range(rows.stop, rows.stop + _count(row, "rows-repeated")), range(0)
        for each in row:
            columns = range(columns.stop, columns.stop + _count(each, "columns-repeated"))
            if each.tag != f"{_TABLE}table-cell" or not (cell := _cell(each)).text:
                continue
            check_extent(len(rows), len(sheet.cells) + len(rows) * len(columns))
            sheet.cells |= {(r, c): cell._replace(line=r + 1) for r, c in product(rows, columns)}
            if below := _count(each, "rows-spanned") - 1:
                sheet.merged.append(MergedCell((rows[0], columns[0]), rows[0] + below))
            if row.get(f"{_TABLE}visibility", "visible") != "visible":
                sheet.hidden.update(rows)
    return sheet


def _count(element: "Element", what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))


def _cell(element: "Element") -> Cell:
    """A cell with its stored value. The text that it shows may be rounded by a number format."""
    kind, formula = element.get(f"{_OFFICE}value-type"), element.get(f"{_TABLE}formula")
    paragraphs = element.findall(f"{_TEXT}p")
    shown = "\n".join(map(_text, paragraphs)).strip()
    value = element.get(f"{_OFFICE}value")
    if is_error_value(shown) and not float(value or 0):  # an error is stored with a 0
        return Cell(shown, 0)
    if value:
        # A program that cannot calculate stores a formula with a 0, and no text to show.
        return as_cell(float(value), 0)._replace(unsure=bool(formula and not shown))
    if kind == "date":
        return Cell(element.get(f"{_OFFICE}date-value", "").replace("T", " "), 0)
    if kind == "time":
        return as_cell(_duration(element.get(f"{_OFFICE}time-value", "")), 0)
    if kind == "boolean":
        return as_cell(element.get(f"{_OFFICE}boolean-value") == "true", 0)
    # A formula that has given "" has an empty paragraph. One never calculated has none.
    if formula and not paragraphs and kind != "string":
        return Cell("=" + formula.partition("=")[2], 0)
    return Cell(element.get(f"{_OFFICE}string-value", "").strip() or shown, 0)


def _duration(text: str) -> timedelta:
    """From ISO 8601, such as PT01H30M00S."""
    amounts = {unit: float(number) for number, unit in re.findall(r"([0-9.]+)([DHMS])", text)}
    days, hours, minutes, seconds = (amounts.get(unit, 0) for unit in "DHMS")
    return timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds)


def _text(element: "Element") -> str:
    if element.tag == f"{_TEXT}s":
        return " " * min(int(element.get(f"{_TEXT}c", 1)), 100)
    return (element.text or "") + "".join(_text(each) + (each.tail or "") for each in element)
