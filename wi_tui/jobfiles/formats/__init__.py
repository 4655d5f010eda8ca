"""Stage 1 of the reader: from a file's bytes to tables. Each format has a module, with

    def read(file: File, options: ReadOptions) -> list[Table] | None

which gives a table for each instance in the file, or None if the file is of another format.
`stages.py` says in which order the groups below are asked.
"""

from collections.abc import Callable, Sequence

from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.formats import (
    ampl,
    delimited,
    json_jobs,
    lekin,
    lists,
    ods,
    or_library,
    scheptk,
    xls,
    xlsx,
)
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.formats.workbook import Workbook, read_workbook
from wi_tui.jobfiles.grid import Table
from wi_tui.jobfiles.options import ReadOptions

Format = Callable[[File, ReadOptions], list[Table] | None]


def open_workbook(file: File) -> Workbook | None:
    """The file as a workbook, or None if it is not one."""
    return ods.open_book(file) or xls.open_book(file) or xlsx.open_book(file)


def _read_workbook(file: File, options: ReadOptions) -> list[Table] | None:
    book = open_workbook(file)
    return read_workbook(book, options) if book else None


UNMISTAKABLE: Sequence[Format] = (_read_workbook, json_jobs.read)
"""No text table looks like one of these."""

TEXT_TABLE: Sequence[Format] = (delimited.read,)

MARKED: Sequence[Format] = (ampl.read, lekin.read, or_library.read, scheptk.read, json_jobs.refuse)
"""These are known by a marker, which might also be the title of a text table."""

LAST_RESORT: Sequence[Format] = (json_jobs.read_fenced, lists.read)
"""These get only the files that nothing else opens. A new format belongs here."""

SLIDE: Sequence[Format] = (delimited.read_slide,)
"""This gets a text table that does not open as it stands."""


def read_tables(file: File, options: ReadOptions, formats: Sequence[Format]) -> list[Table] | None:
    """The tables that the first of these formats to recognise the file finds in it."""
    for read in formats:
        tables = read(file, options)
        if not tables:
            continue
        if options.sheet is not None and not tables[0].sheet:
            raise Fault("--sheet is for workbooks, and this is none")
        if options.rows and options.spec.columns and not tables[0].sideways:
            raise Fault("this format has no lines for --rows to name")
        return tables
    return None
