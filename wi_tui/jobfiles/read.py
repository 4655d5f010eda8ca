"""The job reader, a pipeline: bytes → text → cells → table → jobs.

Each stage raises a Fault for what it cannot settle, and adds a notice for whatever it
ignores or changes that could matter.
"""

from dataclasses import dataclass
from typing import NamedTuple

from wi_tui.core.jobs import Instance
from wi_tui.jobfiles.advice import NoTable
from wi_tui.jobfiles.cells import Sheet
from wi_tui.jobfiles.columns import Columns, parse_columns
from wi_tui.jobfiles.decode import decode
from wi_tui.jobfiles.jobs import to_instance
from wi_tui.jobfiles.numbers import DecimalMark
from wi_tui.jobfiles.source import Fault, Source
from wi_tui.jobfiles.split import split
from wi_tui.jobfiles.table import find_table
from wi_tui.jobfiles.workbook import is_workbook, read_sheets
from wi_tui.text import clip


@dataclass(frozen=True)
class ReadOptions:
    """What settles a file that is ambiguous."""

    columns: str | None = None
    sheet: str | None = None
    decimal: DecimalMark | None = None
    encoding: str | None = None


class Reading(NamedTuple):
    instance: Instance
    notices: list[str]


def read_jobs(source: Source, options: ReadOptions) -> Reading:
    columns = parse_columns(options.columns)
    where = source.label
    try:
        if not is_workbook(source.data):
            if options.sheet is not None:
                raise Fault("--sheet is for .xlsx workbooks, and this is none")
            notices: list[str] = []
            sheet = split(decode(source.data, options.encoding, notices), columns)
            return _read_sheet(sheet, columns, options, notices)
        misses = []
        for sheet in read_sheets(source.data, options.sheet):
            where = f"{source.label}, sheet '{clip(sheet.name, 40)}'"
            chosen = f"sheet '{clip(sheet.name, 40)}' is read; --sheet picks another"
            try:
                return _read_sheet(sheet, columns, options, [chosen] if sheet.has_rivals else [])
            except NoTable as miss:
                misses.append((miss, where))
        # No sheet holds jobs. One that came close says more than a cover sheet would.
        fault, where = max(misses, key=lambda miss: miss[0].line is not None)
        raise fault
    except Fault as fault:
        raise fault.at(where) from None


def _read_sheet(
    sheet: Sheet, columns: Columns, options: ReadOptions, notices: list[str]
) -> Reading:
    table = find_table(sheet, columns, notices)
    return Reading(to_instance(table, options.decimal, notices), notices)
