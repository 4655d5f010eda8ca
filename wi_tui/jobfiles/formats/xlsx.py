""".xlsx workbooks, strict ones too. calamine reads the values, and the sheet's XML tells the rest:
hidden rows, formulas and errors.

calamine is used because it takes strict files and odd styles, and loads quickly.
"""

import re
from collections.abc import Iterator
from functools import partial
from io import BytesIO
from typing import TYPE_CHECKING, Any

from wi_tui.jobfiles.formats.workbook import (
    MAX_AREA,
    ZIP,
    Address,
    Sheet,
    Workbook,
    calamine_book,
    calamine_sheet,
    check_area,
    unzip,
)
from wi_tui.jobfiles.grid import Cell, check_extent

if TYPE_CHECKING:
    from zipfile import ZipFile


_ROW_OR_CELL = re.compile(
    r"""
    <(?:\w+:)?row\b (?P<row>[^>]*) >                       # a row's attributes
    | <(?:\w+:)?c\b (?P<cell>[^>]*?)                       # or a cell's,
      (?: /> | > (?P<content>.*?) (?:</(?:\w+:)?c>|\Z) )   # with whatever it holds
    """,
    re.DOTALL | re.VERBOSE,
)
_REFERENCE = re.compile(r"""\br=["']([A-Z]*)(\d+)["']""")
_VALUE = re.compile(r"<(?:\w+:)?v\b[^>/]*>([^<]+)")
_FORMULA = re.compile(r"<(?:\w+:)?f\b[^>]*>([^<]*)")


def open_book(data: bytes) -> Workbook | None:
    """The .xlsx workbook, or None if the file is not one."""
    if not data.startswith(ZIP) or "content.xml" in (archive := unzip(data)).namelist():
        return None
    book, visible = calamine_book(data)
    return Workbook(visible, partial(_sheet, archive, book))


def _sheet(archive: "ZipFile", book: Any, name: str) -> Sheet:
    path, uncalculated = _locate(archive, name)
    xml = archive.read(path).decode("utf-8", "replace")
    hidden: set[int] = set()
    cells = list(_cells(xml, hidden))
    rows, columns = (sorted({place[axis] for place, _ in cells}) for axis in (0, 1))
    # calamine holds a sheet as a full rectangle, so one cell in the far corner would cost 17
    # billion. Such a sheet is given to it without its empty rows and columns.
    if rows and (rows[-1] + 1) * (columns[-1] + 1) > MAX_AREA:
        check_area(len(rows) * len(columns))
        closed_up = _replaced(archive, path, _closed_up(xml, cells, rows, columns))
        sheet = calamine_sheet(calamine_book(closed_up)[0], name, rows, columns)
    else:
        sheet = calamine_sheet(book, name)
    sheet.hidden = hidden
    for place, match in cells:
        value, formula = _VALUE.search(match["content"]), _FORMULA.search(match["content"])
        kind = re.search(r"""\bt=["'](\w+)""", match["cell"])
        if value and kind and kind[1] == "e":
            sheet.cells[place] = Cell(value[1], place[0] + 1)
        elif formula and not value and (not kind or kind[1] == "n"):
            sheet.cells[place] = Cell(f"={formula[1]}", place[0] + 1)
        elif formula and uncalculated and place in sheet.cells:
            sheet.cells[place] = sheet.cells[place]._replace(unsure=True)
    return sheet


def _locate(archive: "ZipFile", name: str) -> tuple[str, bool]:
    """The sheet's part, and whether the workbook asks to be calculated when it is opened."""
    from xml.etree.ElementTree import fromstring

    parts = {part.lower(): part for part in archive.namelist()}
    book = fromstring(archive.read(parts["xl/workbook.xml"]))
    sheet = next(each for each in book.findall(".//{*}sheet") if each.get("name") == name)
    link = next(value for key, value in sheet.items() if key.endswith("}id"))
    links = fromstring(archive.read(parts["xl/_rels/workbook.xml.rels"]))
    target = next(each.get("Target", "") for each in links if each.get("Id") == link)
    asks = any(each.get("fullCalcOnLoad") in ("1", "true") for each in book.findall("{*}calcPr"))
    return parts["xl/" + target.lower().lstrip("/").removeprefix("xl/")], asks


def _cells(xml: str, hidden: set[int]) -> Iterator[tuple[Address, re.Match[str]]]:
    """The cells that hold something, with their places. The hidden rows are added to `hidden`.

    A row or cell with no reference follows the one before.
    """
    row = column = -1
    count = 0
    for match in _ROW_OR_CELL.finditer(xml):
        reference = _REFERENCE.search(match["row"] or match["cell"] or "")
        if match["row"] is not None:
            row, column = int(reference[2]) - 1 if reference else row + 1, -1
            if re.search(r"""\bhidden=["'](1|true)""", match["row"]):
                hidden.add(row)
            continue
        if reference:
            row, column = int(reference[2]) - 1, _column(reference[1])
        else:
            column += 1
        if match["content"]:
            count += 1
            check_extent(cells=count)
            yield (row, column), match


def _column(letters: str) -> int:
    """From A, B, … AA to 0, 1, … 26."""
    number = 0
    for letter in letters:
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _closed_up(
    xml: str, cells: list[tuple[Address, re.Match[str]]], rows: list[int], columns: list[int]
) -> str:
    """The sheet without its empty rows and columns."""
    new_row, new_column = ({old: new for new, old in enumerate(each)} for each in (rows, columns))
    parts, done = [], 0
    for (row, column), match in cells:
        reference = f' r="{_letters(new_column[column])}{new_row[row] + 1}"'
        parts += [xml[done : match.start("cell")], reference, _REFERENCE.sub("", match["cell"])]
        done = match.end("cell")
    return "".join(parts) + xml[done:]


def _replaced(archive: "ZipFile", path: str, xml: str) -> bytes:
    """The workbook with this XML in place of one of its parts."""
    data = BytesIO()
    with type(archive)(data, "w") as copy:
        for part in archive.namelist():
            copy.writestr(part, xml if part == path else archive.read(part))
    return data.getvalue()
