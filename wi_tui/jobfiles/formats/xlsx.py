""".xlsx workbooks, strict ones too. calamine reads the values, and the sheet's XML tells the rest:
hidden rows, formulas and errors."""

import re
from collections.abc import Iterator
from functools import partial
from io import BytesIO
from typing import TYPE_CHECKING, Any

from wi_tui.jobfiles.cells import Cell, Table, check_extent
from wi_tui.jobfiles.formats import File
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.workbook import (
    MAX_AREA,
    ZIP,
    Place,
    Sheet,
    calamine_book,
    calamine_sheet,
    read_workbook,
    unzip,
)

if TYPE_CHECKING:
    from zipfile import ZipFile

TURN = 0

_ROW_OR_CELL = re.compile(
    r"<(?:\w+:)?row\b([^>]*)>|<(?:\w+:)?c\b([^>]*?)(?:/>|>(.*?)(?:</(?:\w+:)?c>|\Z))", re.DOTALL
)
_REFERENCE = re.compile(r"""\br=["']([A-Z]*)(\d+)["']""")
_VALUE = re.compile(r"<(?:\w+:)?v\b[^>/]*>([^<]+)")
_FORMULA = re.compile(r"<(?:\w+:)?f\b[^>]*>([^<]*)")


def read(file: File, options: ReadOptions) -> list[Table] | None:
    if not file.data.startswith(ZIP) or "content.xml" in (archive := unzip(file.data)).namelist():
        return None
    book, visible = calamine_book(file.data)
    return read_workbook(visible, partial(_sheet, archive, book), options)


def _sheet(archive: "ZipFile", book: Any, name: str) -> Sheet:
    path, uncalculated = _locate(archive, name)
    xml = archive.read(path).decode("utf-8", "replace")
    hidden: set[int] = set()
    cells = list(_cells(xml, hidden))
    rows, columns = (sorted({place[axis] for place, _ in cells}) for axis in (0, 1))
    if rows and (rows[-1] + 1) * (columns[-1] + 1) > MAX_AREA:  # a stray cell in a far corner
        check_extent(cells=len(rows) * len(columns) // 4)
        closed_up = _replaced(archive, path, _closed_up(xml, cells, rows, columns))
        sheet = calamine_sheet(calamine_book(closed_up)[0], name, rows, columns)
    else:
        sheet = calamine_sheet(book, name)
    sheet.hidden = hidden
    for place, match in cells:
        value, formula = _VALUE.search(match[3]), _FORMULA.search(match[3])
        kind = re.search(r"""\bt=["'](\w+)""", match[2])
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


def _cells(xml: str, hidden: set[int]) -> Iterator[tuple[Place, re.Match[str]]]:
    """Those with something in them. A row or cell with no reference follows the one before."""
    row = column = -1
    count = 0
    for match in _ROW_OR_CELL.finditer(xml):
        reference = _REFERENCE.search(match[1] or match[2] or "")
        if match[1] is not None:
            row, column = int(reference[2]) - 1 if reference else row + 1, -1
            if re.search(r"""\bhidden=["'](1|true)""", match[1]):
                hidden.add(row)
            continue
        row, column = (
            (int(reference[2]) - 1, _column(reference[1])) if reference else (row, column + 1)
        )
        if match[3]:
            check_extent(cells=(count := count + 1))
            yield (row, column), match


def _column(letters: str) -> int:
    return sum(26**power * (ord(letter) - 64) for power, letter in enumerate(letters[::-1])) - 1


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def _closed_up(
    xml: str, cells: list[tuple[Place, re.Match[str]]], rows: list[int], columns: list[int]
) -> str:
    """The sheet without its empty rows and columns."""
    new_row, new_column = ({old: new for new, old in enumerate(each)} for each in (rows, columns))
    parts, done = [], 0
    for (row, column), match in cells:
        reference = f' r="{_letters(new_column[column])}{new_row[row] + 1}"'
        parts += [xml[done : match.start(2)], reference, _REFERENCE.sub("", match[2])]
        done = match.end(2)
    return "".join(parts) + xml[done:]


def _replaced(archive: "ZipFile", path: str, xml: str) -> bytes:
    data = BytesIO()
    with type(archive)(data, "w") as copy:
        for part in archive.namelist():
            copy.writestr(part, xml if part == path else archive.read(part))
    return data.getvalue()
