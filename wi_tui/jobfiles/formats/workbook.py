"""What the workbook formats share: the sheets, and making rows of their cells."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from io import BytesIO
from typing import TYPE_CHECKING, Any, NamedTuple

from wi_tui.jobfiles.cells.dates import count_values, is_value
from wi_tui.jobfiles.faults import Fault, Unusable
from wi_tui.jobfiles.grid import MAX_CELLS, Cell, Row, check_extent
from wi_tui.jobfiles.line_ranges import LineRanges
from wi_tui.jobfiles.source import Page
from wi_tui.text import clip

if TYPE_CHECKING:
    from zipfile import ZipFile

MAX_UNPACKED_BYTES = 50_000_000
MAX_AREA = 4_000_000  # calamine holds a sheet as one rectangle, empty cells included

ZIP = b"PK\x03\x04"

Address = tuple[int, int]
"""A row and a column, from 0."""


class MergedCell(NamedTuple):
    """A cell that covers the rows below it, down to `last_row`."""

    top: Address
    last_row: int


@dataclass
class Sheet:
    """One sheet of a workbook, whatever its format."""

    cells: dict[Address, Cell] = field(default_factory=dict)  # those that are not empty
    merged: list[MergedCell] = field(default_factory=list)
    hidden: set[int] = field(default_factory=set)  # rows

    def page(self, name: str) -> Page:
        """Its rows as lines of text."""
        rows = filter(None, rows_of(self, LineRanges()))
        return Page(
            name,
            {row[0].line: "\t".join(" ".join(cell.text.split()) for cell in row) for row in rows},
        )


class Workbook(NamedTuple):
    """A workbook of any format, whose sheets are loaded when they are needed."""

    visible: dict[str, bool]  # for each sheet, by its name
    load: Callable[[str], Sheet]

    def sheet(self, name: str) -> Sheet:
        """One of its sheets. Raises a Fault if it is damaged."""
        with damage_reported():
            return self.load(name)


@contextmanager
def damage_reported() -> Iterator[None]:
    """Turn whatever a parser raises into the Fault that the workbook is damaged."""
    try:
        yield
    except (Fault, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # a Rust panic in calamine is not an Exception
        raise Unusable("this is not a workbook, or it is damaged or encrypted") from None


def unzip(data: bytes) -> "ZipFile":
    """The archive, unless it is damaged or would unpack to too much."""
    from zipfile import ZipFile  # imported late, to keep the launch quick

    with damage_reported():
        archive = ZipFile(BytesIO(data))
    if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise Unusable(f"the workbook unpacks to more than {MAX_UNPACKED_BYTES // 10**6} MB")
    return archive


def calamine_book(data: bytes) -> tuple[Any, dict[str, bool]]:
    """The workbook, and for each sheet whether it is visible."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    with damage_reported():
        book = CalamineWorkbook.from_filelike(BytesIO(data))
    sheets = [each for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
    return book, {each.name: each.visible == SheetVisibleEnum.Visible for each in sheets}


def calamine_sheet(
    book: Any, name: str, rows: Sequence[int] = (), columns: Sequence[int] = ()
) -> Sheet:
    """One sheet's cells.

    If its empty rows and columns were taken out to save memory, `rows` and `columns` give the
    original place of each that is left.
    """
    source = book.get_sheet_by_name(name)
    check_area(source.height * source.width)
    sheet = Sheet(
        merged=[MergedCell(top, last[0]) for top, last in source.merged_cell_ranges or ()]
    )
    top, left = source.start or (0, 0)
    for r, values in enumerate(source.to_python(), top):
        for c, value in enumerate(values, left):
            if value != "":
                place = (rows[r], columns[c]) if rows else (r, c)
                sheet.cells[place] = as_cell(value, place[0] + 1)
    return sheet


def check_area(cells: int) -> None:
    """Refuse a rectangle of more than MAX_AREA cells, most of which may be empty."""
    check_extent(cells=cells * MAX_CELLS // MAX_AREA)


def as_cell(value: object, line: int) -> Cell:
    """A workbook's value as the text that a user would type for it."""
    if isinstance(value, float) and not (value.is_integer() and abs(value) < 2**53):
        # A spreadsheet holds 15 digits. Any beyond those are noise from its binary form.
        return Cell(f"{value:.15g}", line, typed=True)
    if isinstance(value, timedelta):
        return Cell(_duration_text(value), line)
    if isinstance(value, date) and not isinstance(value, datetime):
        value = datetime(value.year, value.month, value.day)
    return Cell(str(int(value) if isinstance(value, float) else value).strip(), line)


def _duration_text(duration: timedelta) -> str:
    """Such as `26:30`, or `0:01:30` if it has seconds. Below a millisecond there is only noise."""
    milliseconds = round(abs(duration) / timedelta(milliseconds=1))
    minutes, rest = divmod(milliseconds, 60_000)
    seconds = f":{rest // 1000:02}" + f".{rest % 1000:03}".rstrip("0").rstrip(".") if rest else ""
    sign = "-" if duration < timedelta(0) else ""
    return f"{sign}{minutes // 60}:{minutes % 60:02}{seconds}"


def sheets_to_read(book: Workbook, wanted: str | None) -> list[str]:
    """The sheet that `--sheet` names, or else the visible ones."""
    names = list(book.visible)
    if not names:
        raise Unusable("the workbook has no sheet of cells")
    if wanted is None:
        return [name for name in names if book.visible[name]] or names[:1]
    known = {str(number): name for number, name in enumerate(names, 1)}
    known |= {name.casefold(): name for name in names}
    if wanted.casefold() not in known:
        listed = ", ".join(clip(name, 40) for name in names)
        raise Unusable(f"there is no sheet '{clip(wanted, 40)}'; the sheets are {listed}")
    return [known[wanted.casefold()]]


def rows_of(sheet: Sheet, kept: LineRanges) -> list[Row]:
    """The kept rows of the sheet, with one empty row for each gap."""
    by_row: dict[int, dict[int, Cell]] = {}
    for (r, c), cell in sorted(sheet.cells.items()):
        if cell.text:
            by_row.setdefault(r, {})[c] = cell
    widths = [max(cells) + 1 for r, cells in by_row.items() if kept.has(r + 1)]
    check_extent(len(widths), sum(widths))
    _fill_merged(sheet, by_row)
    rows: list[Row] = []
    above = 0  # the last row that had cells
    for r, cells in by_row.items():
        after_gap, above = r > above + 1, r
        if rows and rows[-1] and after_gap:
            rows.append([])
        if not kept.has(r + 1):
            continue
        empty = Cell("", r + 1)
        rows.append([cells.get(c, empty) for c in range(max(cells) + 1)])
    return rows


def _fill_merged(sheet: Sheet, by_row: dict[int, dict[int, Cell]]) -> None:
    """Copy each merged cell into the rows that it covers, as when three jobs share one due date.

    A covered row with no value or name of its own is no job, but only the lower part of a tall row.
    """
    with_value = {r for r, row in by_row.items() if count_values(list(row.values()))}
    left_edges = {r: min(row) for r, row in by_row.items()}
    check_area(sum(last_row - top for (top, _), last_row in sheet.merged))
    for (top, column), last_row in sheet.merged:
        cell = by_row.get(top, {}).get(column)
        if cell is None:
            continue
        for r in range(top + 1, last_row + 1):
            has_name = r in left_edges and left_edges[r] <= left_edges[top]
            if r in with_value or (has_name and is_value(cell.text)):
                by_row[r].setdefault(column, cell._replace(line=r + 1))
