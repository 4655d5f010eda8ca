"""The formats that show what they are. Each has a small parser of its own."""

from wi_tui.jobfiles.formats import ampl, json_jobs, lekin, ods, or_library, scheptk, xls, xlsx
from wi_tui.jobfiles.formats.workbook import Workbook

MARKED_FORMATS = (json_jobs.read, ampl.read, lekin.read, scheptk.read, or_library.read)
"""Each gives a table for each problem in a text, or none if the text is of another format."""


def open_workbook(data: bytes) -> Workbook | None:
    """The file as a workbook, or None if it is not one."""
    return ods.open_book(data) or xls.open_book(data) or xlsx.open_book(data)
