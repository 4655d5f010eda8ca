"""The job reader. Cells pass down it once: through `formats`, `tables` and `values`.

Each stage raises a Fault for what it cannot settle, and adds a notice for whatever it ignores
or changes that could matter.
"""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from wi_tui.core.jobs import Instance
from wi_tui.jobfiles.advice.causes import find_cause
from wi_tui.jobfiles.advice.previews import with_previews
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.formats import read_tables
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.grid import NoTable, Table, is_comment
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import UNFINISHED, is_plain
from wi_tui.jobfiles.source import Source
from wi_tui.jobfiles.summary import Summary, summarise
from wi_tui.jobfiles.tables.columns import assign_roles
from wi_tui.jobfiles.values.jobs import read_values
from wi_tui.text import plural, shell_quote

_PLAIN_COLUMNS = {"id": 0, "t": 1, "d": 2, "w": 3}
_MOST_NOTICES = 20
_CODE_PAGES = ("gb18030", "big5", "cp1254")  # of the languages whose headings cp1252 would garble


class Reading(NamedTuple):
    """What the reader made of a file."""

    instance: Instance
    notices: list[str]
    summary: Summary


def read_jobs(source: Source, options: ReadOptions) -> Reading:
    """Read a job file. An InputError names the cause, and the options that would open the file."""
    options.check()

    def read_again(changed: ReadOptions) -> Instance:
        return _read(source.data, changed).instance

    try:
        return _read(source.data, options)
    except Fault as fault:
        explained = with_previews(fault, options, read_again)
        is_in_a_cell = explained.line and _is_plain(File(source.data, None), explained.sheet)
        if is_in_a_cell and source.path:
            explained.detail += f"\nTo mend it in a table: wi-tui new {shell_quote(source.label)}"
        raise explained.at(source.label) from None


def _read(data: bytes, options: ReadOptions) -> Reading:
    file, sheet = File(data, options.encoding), ""
    try:
        table = _choose_instance(read_tables(file, options), options.instance, file.notices)
        if any(row and row[0].text == UNFINISHED for row in table.above):
            table = _with_every_row_a_job(table)
        notices, sheet = [*file.notices, *table.notices], table.sheet
        columns = assign_roles(table, options.spec, notices)
        read = read_values(table, columns, options, notices)
    except Fault as fault:
        sheet = fault.sheet or sheet
        if isinstance(fault, NoTable):
            fault = _wrong_code_page(file, options) or find_cause(fault, options)
        fault.sheet = sheet
        raise fault from None
    is_as_written = _is_plain(file, table.sheet) and columns.items() <= _PLAIN_COLUMNS.items()
    return Reading(read.instance, _abridged(notices), summarise(read, is_as_written))


def _is_plain(file: File, sheet: str) -> bool:
    """Whether the file is text, in the plain form."""
    try:
        return not sheet and is_plain(file.text)
    except Fault:
        return False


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


def _abridged(notices: list[str]) -> list[str]:
    """The first and the last few, if there are too many to read."""
    left_out, kept = len(notices) - _MOST_NOTICES, _MOST_NOTICES // 2
    if left_out <= 0:
        return notices
    return [*notices[:kept], f"({left_out} more)", *notices[-kept:]]
