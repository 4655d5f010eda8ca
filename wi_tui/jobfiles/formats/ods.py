"""OpenDocument spreadsheets. Their XML is plain, and tells what calamine does not: hidden rows,
merged cells and formulas."""

from itertools import product
from typing import TYPE_CHECKING

from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.formats.workbook import (
    ZIP,
    MergedCell,
    Sheet,
    as_cell,
    damage_reported,
    read_workbook,
    unzip,
)
from wi_tui.jobfiles.grid import Cell, Table, check_extent
from wi_tui.jobfiles.options import ReadOptions

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element


_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "text", "style")
)


def read(file: File, options: ReadOptions) -> list[Table] | None:
    """The tables in an .ods workbook, or None if the file is not one."""
    if not (
        file.data.startswith(ZIP) and "content.xml" in (archive := unzip(file.data)).namelist()
    ):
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
    return read_workbook(visible, lambda name: _sheet(tables[name]), options)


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
    kind, formula = element.get(f"{_OFFICE}value-type"), element.get(f"{_TABLE}formula")
    text = "\n".join(map(_text, element.findall(f"{_TEXT}p"))).strip()
    if (value := element.get(f"{_OFFICE}value")) and not text.startswith(("#", "Err:")):
        # A program that cannot calculate stores a formula with a 0, and no text to show.
        return as_cell(float(value), 0)._replace(unsure=bool(formula and not text))
    if kind == "date":
        return Cell(element.get(f"{_OFFICE}date-value", "").replace("T", " "), 0)
    if formula and not text and kind != "string":
        return Cell("=" + formula.partition("=")[2], 0)
    return Cell(text or element.get(f"{_OFFICE}string-value", ""), 0)


def _text(element: "Element") -> str:
    if element.tag == f"{_TEXT}s":
        return " " * min(int(element.get(f"{_TEXT}c", 1)), 100)
    return (element.text or "") + "".join(_text(each) + (each.tail or "") for each in element)
