"""The job reader. Cells pass down it once: through `formats`, `tables` and `values`.

Each stage raises a Fault for what it cannot settle, and adds a notice for whatever it ignores
or changes that could matter.
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from wi_tui.core.jobs import Instance
from wi_tui.jobfiles import formats
from wi_tui.jobfiles.advice.causes import find_cause
from wi_tui.jobfiles.advice.previews import with_previews
from wi_tui.jobfiles.advice.remedies import last_resort, with_lines_to_give
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.grid import NoTable, Table, is_comment
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import UNFINISHED, is_plain
from wi_tui.jobfiles.source import Source
from wi_tui.jobfiles.summary import Summary, summarise
from wi_tui.jobfiles.tables.columns import assign_roles
from wi_tui.jobfiles.tables.header import is_header
from wi_tui.jobfiles.values.doubts import TableAsRead
from wi_tui.jobfiles.values.jobs import read_values
from wi_tui.text import plural

_PLAIN_COLUMNS = {"id": 0, "t": 1, "d": 2, "w": 3}
_MOST_NOTICES = 20
_CODE_PAGES = ("gb18030", "big5", "cp1254")  # of the languages whose headings cp1252 would garble


class Reading(NamedTuple):
    """What the reader made of a file."""

    instance: Instance
    notices: list[str]
    summary: Summary


class _Result(NamedTuple):
    read: TableAsRead
    notices: list[str]


def read_jobs(source: Source, options: ReadOptions) -> Reading:
    """Read a job file. An InputError names the cause, and the options that would open the file."""
    options.check()

    def read_again(changed: ReadOptions) -> Instance:
        return _read(source.data, changed).read.instance

    plain = _is_plain(source.data, options)
    try:
        read, notices = _read(source.data, options)
    except Fault as fault:
        explained = with_previews(fault, options, read_again)
        explained.detail += last_resort(explained, source.label if plain and source.path else None)
        raise explained.at(source.label) from None

    if options.lines is not None and options.start is None:
        notices += _notice_of_start_left_out(source.data, options, read)
    notices = with_lines_to_give(_abridged(notices), options, read_again)
    is_as_written = (
        plain and options.lines is None and read.columns.items() <= _PLAIN_COLUMNS.items()
    )
    return Reading(read.instance, notices, summarise(read, is_as_written))


def _read(data: bytes, options: ReadOptions) -> _Result:
    """Read the file, or raise a Fault that names the cause."""
    file = File(data, options.encoding, options.kept_lines)
    try:
        return _read_any_format(file, options)
    except NoTable as miss:
        fault = _wrong_code_page(file, options) or find_cause(miss, options)
        fault.sheet = miss.sheet
        raise fault from None


def _read_any_format(file: File, options: ReadOptions) -> _Result:
    """Ask the formats, oldest first, so that none captures a file that opened before it came."""
    if result := _read_as(formats.UNMISTAKABLE, file, options):
        return result

    try:
        as_table = _read_as(formats.TEXT_TABLE, file, options)
        assert as_table
    except Fault as fault:
        if result := _read_as([*formats.MARKED, *formats.LAST_RESORT], file, options):
            return result
        raise fault from None
    table = as_table.read.table
    if options.rows or _has_line_without_label(table):
        # As a text table, `p: 8, 9, 6` has the label `p: 8`, and a list that runs on is cut short.
        return _read_as([*formats.MARKED, *formats.LAST_RESORT], file, options) or as_table
    if is_header(table.header, options.spec, usual_only=True):
        return as_table  # as the first release read it, whatever stands above the header
    return _read_as(formats.MARKED, file, options) or as_table


def _has_line_without_label(table: Table) -> bool:
    return table.sideways and any(cell.text[:1].isdigit() for cell in table.header)


def _read_as(group: Sequence[formats.Format], file: File, options: ReadOptions) -> _Result | None:
    """The three stages, or None if no format of the group recognises the file."""
    tables = formats.read_tables(file, options, group)
    if tables is None:
        return None
    notices = list(file.notices)
    table = _choose_instance(tables, options.instance, notices)
    notices += table.notices
    if any(row and row[0].text == UNFINISHED for row in table.above):
        table = _with_every_row_a_job(table)
    try:
        columns = assign_roles(table, options.spec, notices)
        return _Result(read_values(table, columns, options, notices), notices)
    except Fault as fault:
        fault.sheet = table.sheet
        raise


def _with_every_row_a_job(table: Table) -> Table:
    """In a table that the editor saved, a row with no times is a job that is still to be typed."""
    jobs = [row for row in table.body if row and not is_comment(row)]
    return table._replace(body=jobs, jobs_only=True)


def _choose_instance(tables: list[Table], wanted: int | None, notices: list[str]) -> Table:
    if wanted is None:
        if len(tables) > 1:
            notices.append(f"this is instance 1 of {len(tables):,}; --instance picks another")
        return tables[0]
    if wanted > len(tables):
        verb = "is" if len(tables) == 1 else "are"
        raise Fault(f"there {verb} {plural(len(tables), 'instance')}, so no number {wanted}")
    return tables[wanted - 1]


def _wrong_code_page(file: File, options: ReadOptions) -> Fault | None:
    """The fault that the headings were garbled, if the file opens under another code page."""
    encoding_was_guessed = file.notices and not options.encoding
    if encoding_was_guessed:
        for page in _CODE_PAGES:
            with suppress(Fault):
                _read(file.data, replace(options, encoding=page))
                return Fault("the text is not UTF-8", None, [{"encoding": page}])
    return None


def _is_plain(data: bytes, options: ReadOptions) -> bool:
    try:
        return is_plain(File(data, options.encoding).text)
    except Fault:
        return False


def _notice_of_start_left_out(data: bytes, options: ReadOptions, read: TableAsRead) -> list[str]:
    """A notice, if the whole file has a start time and the lines that were kept have none."""
    with suppress(Fault):
        text = File(data, options.encoding).text
        match = re.search(r"(?im)^#? ?start( ?time)? ?[:=]", text)
        if match and not read.instance.start:
            line = text.count("\n", 0, match.start()) + 1
            if not options.kept_lines.has(line):
                return [f"line {line}: --lines leaves out this start time, so the start is 0"]
    return []


def _abridged(notices: list[str]) -> list[str]:
    """The first and the last few, if there are too many to read."""
    left_out, kept = len(notices) - _MOST_NOTICES, _MOST_NOTICES // 2
    if left_out <= 0:
        return notices
    return [*notices[:kept], f"({left_out} more)", *notices[-kept:]]
