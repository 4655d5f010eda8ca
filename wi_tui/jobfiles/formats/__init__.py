"""Stage 1 of the reader: from a file's bytes to tables. Each format has a module, with

    def read(file: File, options: ReadOptions) -> list[Table] | None

which gives a table for each instance in the file, or None if the file is of another format.
"""

from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.formats import (
    ampl,
    delimited,
    json_list,
    lekin,
    ods,
    or_library,
    scheptk,
    xls,
    xlsx,
)
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.grid import Table
from wi_tui.jobfiles.options import ReadOptions

# Workbooks come first, since they are no text, and `delimited` last, since it takes any text.
_FORMATS = (ods, xls, xlsx, ampl, json_list, lekin, or_library, scheptk, delimited)


def read_tables(file: File, options: ReadOptions) -> list[Table]:
    """The tables that the first format to recognise the file finds in it."""
    for module in _FORMATS:
        tables: list[Table] | None = module.read(file, options)
        if not tables:
            continue
        if options.sheet is not None and not tables[0].sheet:
            raise Fault("--sheet is for workbooks, and this is none")
        if options.rows and options.spec.columns and not tables[0].sideways:
            raise Fault("this format has no lines for --rows to name")
        return tables
    raise Fault("no jobs found")
