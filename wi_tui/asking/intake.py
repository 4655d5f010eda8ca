"""What the editor makes of a file or a pasted table. Both come this way, so the two agree."""

from functools import partial

from wi_tui.asking.questions import Question, Taken, ask_decimal_mark, ask_which_numbers
from wi_tui.core.errors import InputError
from wi_tui.jobfiles.cells.numbers import DecimalMark, is_number
from wi_tui.jobfiles.faults import Fault, Notice, Unusable
from wi_tui.jobfiles.grid import NoTable, Stopped
from wi_tui.jobfiles.messages import notice_text
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import HEADINGS, TextTable
from wi_tui.jobfiles.read import Reading, read_jobs
from wi_tui.jobfiles.source import Source
from wi_tui.jobfiles.stages import read_once
from wi_tui.jobfiles.values.jobs import read_cells
from wi_tui.text import quote_path


class NoJobs(InputError):
    """The text has no table that the reader knows, and no two series to ask about."""


def take_in(source: Source) -> Taken | Question:
    """The reader's jobs; or its table with the bad cells, to mend; or else the question.

    Raises InputError if none of those would help.
    """
    try:
        _, notices = read_once(source.data, ReadOptions())
    except Stopped as stop:
        if any("decimal" in offer for offer in stop.offers):
            return ask_decimal_mark(partial(_read, source))
        return _draft_or_question(source, stop)
    if any(notice.remedy and "decimal" in notice.remedy.options for notice in notices):
        return ask_decimal_mark(partial(_read, source))
    return _read(source, None)


def way_on(source: Source) -> str:
    """The last line of a refusal: what `wi-tui new` would do with the file, if that would help."""
    try:
        read_once(source.data, ReadOptions())
    except Stopped as stop:
        if isinstance(stop.fault, Unusable):
            return ""
    else:
        return ""  # the options that were given are at fault, and not the file
    try:
        asks = isinstance(take_in(source), Question)
    except InputError:
        return ""
    purpose = "To be asked which numbers are which" if asks else "To mend it in a table"
    if source.path is None:
        return f"{purpose}, paste it into: wi-tui new"
    return f"{purpose}: wi-tui new {quote_path(source.label)}"


def _read(source: Source, mark: DecimalMark | None) -> Taken:
    options = ReadOptions(decimal=mark)
    try:
        read_once(source.data, options)
    except Stopped as stop:
        if table := _table_behind(stop, options):
            return _draft(table, stop)
        raise InputError(_cause(stop)) from None
    reading = read_jobs(source, options)
    assert isinstance(reading, Reading)
    # The editor has no options to give, so a notice goes without its remedy.
    notices = [notice_text(notice._replace(remedy=None)) for notice in reading.notices]
    has_names = "id" in reading.summary.columns
    return Taken(TextTable.of(reading.instance), notices, has_names, str(reading.summary))


def _draft_or_question(source: Source, stop: Stopped) -> Taken | Question:
    """A few bad cells are slips. If most rows are bad, the reader has mistaken the columns."""
    table = _table_behind(stop, ReadOptions())
    may_ask = not isinstance(stop.fault, Unusable)
    if table and (not may_ask or 2 * len(_bad_rows(table)) <= len(table.rows)):
        return _draft(table, stop)
    if not may_ask:
        raise InputError(_cause(stop))
    try:
        return ask_which_numbers(source.data)
    except InputError as error:
        if table:
            return _draft(table, stop)
        if isinstance(stop.fault, NoTable):
            raise NoJobs(str(error)) from None
        raise InputError(_cause(stop)) from None


def _table_behind(stop: Stopped, options: ReadOptions) -> TextTable | None:
    """The table that the reader had found, if its fault is a bad cell that the editor can mend."""
    if not (stop.table and stop.columns):
        return None
    try:
        start, rows = read_cells(stop.table, stop.columns, options)
    except Fault:
        return None
    table = TextTable(start, tuple(rows), has_weights=len(rows[0]) == len(HEADINGS))
    return table if _bad_rows(table) or not is_number(start) else None


def _bad_rows(table: TextTable) -> list[str]:
    return [
        name
        for name, t, d, *_ in table.rows
        if not (is_number(t) and is_number(d)) or t.startswith("-")
    ]


def _draft(table: TextTable, stop: Stopped) -> Taken:
    return Taken(table, [_cause(stop)], has_names=any(name for name, *_ in table.rows))


def _cause(stop: Stopped) -> str:
    return notice_text(Notice(str(stop), stop.line))
