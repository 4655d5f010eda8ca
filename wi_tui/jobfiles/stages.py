"""One reading of a file, with no advice: each format in turn, through the three stages.

Each stage raises a Fault for what it cannot settle, and adds a notice for whatever it ignores
or changes that could matter.
"""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from wi_tui.jobfiles import formats
from wi_tui.jobfiles.faults import Fault, Notice, Remedy
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.grid import Stopped, Table, is_comment
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import UNFINISHED
from wi_tui.jobfiles.tables.columns import assign_roles
from wi_tui.jobfiles.tables.header import is_header
from wi_tui.jobfiles.values.doubts import TableAsRead
from wi_tui.jobfiles.values.jobs import read_values
from wi_tui.text import plural


class Result(NamedTuple):
    """A table as it was read, and the notices of all three stages."""

    read: TableAsRead
    notices: list[Notice]


def read_once(data: bytes, options: ReadOptions) -> Result:
    """Read a file just as the options say. Raises Stopped."""
    try:
        return _read_any_format(File(data, options.encoding, options.kept_lines), options)
    except Stopped:
        raise
    except Fault as fault:
        raise Stopped(fault) from None


def _read_any_format(file: File, options: ReadOptions) -> Result:
    """Try the formats in the order that misreads least.

    A table under the usual headings comes before the formats that have a marker, or a table with
    the title `param study` might be taken for AMPL. The loosest formats get only what is left.
    """
    if result := _read_as(formats.UNMISTAKABLE, file, options):
        return result
    others = [*formats.MARKED, *formats.LAST_RESORT]
    try:
        as_table = _read_as(formats.TEXT_TABLE, file, options)
        assert as_table
    except Fault:
        if result := _read_as([*others, *formats.SLIDE], file, options):
            return result
        raise
    as_table = _with_whole_names(as_table, file, options)
    table = as_table.read.table
    if options.rows or _has_line_without_label(table):
        # Split at its commas, `p: 8, 9, 6` has the label `p: 8` and loses a job. So try it as
        # lists.
        return _read_as(others, file, options) or as_table
    if is_header(table.header, options.spec, usual_only=True):
        return as_table
    return _read_as(formats.MARKED, file, options) or as_table


def _with_whole_names(result: Result, file: File, options: ReadOptions) -> Result:
    """If names repeat, they may be cut at a space, as `Small cap` and `Small lid` would be.

    Read as a slide, the file is taken instead if that gives distinct names and the same numbers.
    """

    def has_repeats(each: Result) -> bool:
        names = [job.id.text for job in each.read.rows if job.id.text]
        return len(set(names)) < len(names)

    def numbers(each: Result) -> list[object]:
        return [(job.t, job.d) for job in each.read.instance.jobs]

    if result.read.table.separator == " " and has_repeats(result):
        with suppress(Fault):
            slide = _read_as(formats.SLIDE, file, options)
            if slide and not has_repeats(slide) and numbers(slide) == numbers(result):
                return slide
    return result


def _has_line_without_label(table: Table) -> bool:
    return table.sideways and any(cell.text[:1].isdigit() for cell in table.header)


def _read_as(group: Sequence[formats.Format], file: File, options: ReadOptions) -> Result | None:
    """The three stages, or None if no format of the group recognises the file."""
    tables = formats.read_tables(file, options, group)
    if tables is None:
        return None
    notices = list(file.notices)
    table = _choose_instance(tables, options.instance, notices)
    notices += table.notices
    if any(row and row[0].text == UNFINISHED for row in table.above):
        # The editor saved it, so a row with no times is a job that is still to be typed.
        jobs = [row for row in table.body if row and not is_comment(row)]
        table = table._replace(body=jobs, jobs_only=True)
    columns = None
    try:
        columns = assign_roles(table, options.spec, notices)
        return Result(read_values(table, columns, options, notices), notices)
    except Fault as fault:
        raise Stopped(fault, table.sheet, table, columns) from None


def _choose_instance(tables: list[Table], wanted: int | None, notices: list[Notice]) -> Table:
    if wanted is None:
        if len(tables) > 1:
            remedy = Remedy({"instance": ""}, "picks another")
            notices.append(Notice(f"this is instance 1 of {len(tables):,}", remedy=remedy))
        return tables[0]
    if wanted > len(tables):
        verb = "is" if len(tables) == 1 else "are"
        raise Fault(f"there {verb} {plural(len(tables), 'instance')}, so no number {wanted}")
    return tables[wanted - 1]
