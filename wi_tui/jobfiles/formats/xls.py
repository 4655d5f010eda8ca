""".xls workbooks, of Excel 97 to 2003. What calamine does not tell is picked out of the bytes."""

import re
import struct

from wi_tui.jobfiles.faults import Unusable
from wi_tui.jobfiles.formats.workbook import (
    MAX_AREA,
    Sheet,
    Workbook,
    calamine_book,
    calamine_sheet,
)

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_SHEET_BEGINS = b"\x09\x08\x10\x00\x00\x06\x10\x00"
_SHEET_ENDS = b"\x0a\x00"  # the type of the record
_DIMENSIONS = re.compile(rb"\x00\x02\x0e\x00(.{12})\x00\x00", re.DOTALL)
_ROW = re.compile(rb"\x08\x02\x10\x00(..).{10}(.)...", re.DOTALL)
_HIDDEN = 0x20


def open_book(data: bytes) -> Workbook | None:
    """The .xls workbook, or None if the file is not one."""
    if not data.startswith(_COMPOUND_FILE):
        return None
    # calamine unpacks every sheet as a full rectangle, so one cell in the far corner would cost
    # 16 million. Such a sheet is cut short first, and refused only if it is the one to be read.
    head, *sheets = data.split(_SHEET_BEGINS)
    book, visible = calamine_book(_SHEET_BEGINS.join([head, *map(_cut_if_too_large, sheets)]))
    records = dict(zip(visible, sheets, strict=False))

    def load(name: str) -> Sheet:
        if corner := _far_corner(records.get(name, b"")):
            raise Unusable(
                f"the sheet reaches to row {corner[0]:,} and column {corner[1]}, which is too "
                "large; clear any stray cell there, or save the workbook as .xlsx"
            )
        sheet = calamine_sheet(book, name)
        rows = _ROW.findall(records.get(name, b""))
        sheet.hidden = {int.from_bytes(row, "little") for row, flags in rows if flags[0] & _HIDDEN}
        return sheet

    return Workbook(visible, load)


def _far_corner(records: bytes) -> tuple[int, int] | None:
    """A sheet's last row and column, if its rectangle is too large."""
    match = _DIMENSIONS.search(records)
    if match is None:
        return None
    top, bottom, left, right = struct.unpack("<IIHH", match[1])
    return (bottom, right) if (bottom - top) * (right - left) > MAX_AREA else None


def _cut_if_too_large(records: bytes) -> bytes:
    """The sheet's bytes, ended before its first cell if its rectangle is too large to load."""
    if not _far_corner(records):
        return records
    return _DIMENSIONS.sub(lambda match: _SHEET_ENDS + match[0][2:], records, count=1)
