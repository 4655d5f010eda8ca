""".xls workbooks, of Excel 97 to 2003."""

import re

from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.formats.workbook import Sheet, calamine_book, calamine_sheet, read_workbook
from wi_tui.jobfiles.grid import Table
from wi_tui.jobfiles.options import ReadOptions

# calamine does not tell hidden rows, so their records are picked out of the bytes.
_SHEET_BEGINS = b"\x09\x08\x10\x00\x00\x06\x10\x00"
_ROW = re.compile(rb"\x08\x02\x10\x00(..).{10}(.)...", re.DOTALL)
_HIDDEN = 0x20


def read(file: File, options: ReadOptions) -> list[Table] | None:
    """The tables in an .xls workbook, or None if the file is not one."""
    if not file.data.startswith(b"\xd0\xcf\x11\xe0"):
        return None
    book, visible = calamine_book(file.data)
    records = dict(zip(visible, file.data.split(_SHEET_BEGINS)[1:], strict=False))

    def load(name: str) -> Sheet:
        sheet = calamine_sheet(book, name)
        rows = _ROW.findall(records.get(name, b""))
        sheet.hidden = {int.from_bytes(row, "little") for row, flags in rows if flags[0] & _HIDDEN}
        return sheet

    return read_workbook(visible, load, options)
