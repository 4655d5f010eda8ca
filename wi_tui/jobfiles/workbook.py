"""An .xlsx workbook → cells."""

import warnings
import zipfile
from collections.abc import Iterator
from datetime import timedelta
from io import BytesIO
from typing import Any

from wi_tui.jobfiles.cells import Cell, Row, Sheet, check_extent
from wi_tui.jobfiles.source import Fault
from wi_tui.text import clip

MAX_UNPACKED_BYTES = 50_000_000


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def read_sheets(data: bytes, wanted: str | None) -> Iterator[Sheet]:
    """The sheet with this name or number, or else every sheet that is not hidden."""
    import openpyxl  # here, because it takes as long to load as the rest of the program

    try:
        if sum(part.file_size for part in zipfile.ZipFile(BytesIO(data)).infolist()) > (
            MAX_UNPACKED_BYTES
        ):
            raise Fault(f"the workbook unpacks to more than {MAX_UNPACKED_BYTES // 10**6} MB")
        with warnings.catch_warnings(action="ignore"):  # about styles and the like
            values, formulas = (
                openpyxl.load_workbook(BytesIO(data), read_only=True, data_only=data_only)
                for data_only in (True, False)
            )
        names = _choose(values.worksheets, wanted)
        for name in names:
            with warnings.catch_warnings(action="ignore"):
                rows = _rows(values[name], formulas[name])
            yield Sheet(rows, name=name, has_rivals=len(names) > 1)
    except Fault:
        raise
    except Exception:  # openpyxl lets through whatever its zip and XML parsers raise
        raise Fault("this is not an .xlsx workbook, or it is damaged") from None


def _choose(sheets: list[Any], wanted: str | None) -> list[str]:
    names: list[str] = [sheet.title for sheet in sheets]
    if wanted is None:
        return [sheet.title for sheet in sheets if sheet.sheet_state == "visible"] or [names[0]]
    known = {str(number): name for number, name in enumerate(names, 1)}
    known |= {name.casefold(): name for name in names}
    if wanted.casefold() not in known:
        listed = ", ".join(clip(name, 40) for name in names)
        raise Fault(f"there is no sheet '{clip(wanted, 40)}'; the sheets are {listed}")
    return [known[wanted.casefold()]]


def _rows(values: Any, formulas: Any) -> list[Row]:
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs record a wrong size
    rows: list[Row] = []
    cells = 0
    for line, pair in enumerate(zip(values.iter_rows(), formulas.iter_rows(), strict=True), 1):
        row = [_cell(value, formula, line) for value, formula in zip(*pair, strict=True)]
        cells += len(row)
        while row and not row[-1].text:
            row.pop()
        if row or (rows and rows[-1]):
            rows.append(row)
        check_extent(len(rows), cells)
    return rows


def _cell(saved: Any, formula: Any, line: int) -> Cell:
    value = saved.value
    if value is None:
        never_calculated = formula.data_type == "f" and saved.data_type == "n"
        return Cell(
            str(getattr(formula.value, "text", formula.value)) if never_calculated else "", line
        )
    if isinstance(value, float):
        # A spreadsheet holds 15 digits. Any beyond those are noise from its binary form.
        return Cell(f"{value:.15g}", line, typed=True)
    if isinstance(value, timedelta):
        return Cell("{}:{:02}".format(*divmod(value // timedelta(minutes=1), 60)), line)
    return Cell(str(value).strip(), line)
