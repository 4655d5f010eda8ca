"""What the editor makes of a file or a pasted table. Both come this way, so the two agree."""

from dataclasses import replace
from functools import partial

from wi_tui.asking.questions import Question, Taken, ask_decimal_mark, ask_start, ask_which_numbers
from wi_tui.core.errors import InputError
from wi_tui.jobfiles.account import Account
from wi_tui.jobfiles.cells.numbers import DecimalMark, is_number
from wi_tui.jobfiles.clock import notice_of_start, possible_starts
from wi_tui.jobfiles.faults import Fault, Notice, UnitClash, Unusable
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.grid import NoTable, Stopped
from wi_tui.jobfiles.messages import notice_text
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import HEADINGS, TextTable, read_plain
from wi_tui.jobfiles.read import Reading, read_jobs
from wi_tui.jobfiles.source import Source
from wi_tui.jobfiles.stages import read_once
from wi_tui.jobfiles.values.jobs import read_cells
from wi_tui.text import quote_path


def take_in(source: Source, options: ReadOptions) -> Taken | Question:
    """The reader's jobs; or its table with the bad cells, to mend; or else the question.

    Raises InputError if none of those would help.
    """
    read = partial(_read, source, options)
    try:
        _, notices = read_once(source.data, options)
    except Stopped as stop:
        if any("decimal" in offer for offer in stop.offers):
            return ask_decimal_mark(read, ask_start)
        return _draft_or_question(source, options, stop)
    if any(notice.remedy and "decimal" in notice.remedy.options for notice in notices):
        return ask_decimal_mark(read, ask_start)
    return read(options.decimal)


def ask_about(source: Source, options: ReadOptions) -> Question:
    """Ask which numbers are which, whatever the reader makes of them."""
    try:
        read_once(source.data, options)
    except Stopped as stop:
        return ask_which_numbers(source.data, options, _clash(stop))
    return ask_which_numbers(source.data, options)


def _clash(stop: Stopped) -> str:
    """The clash of units that stopped the reader, without its advice. "" for any other fault."""
    return str(stop).partition(";")[0] if isinstance(stop.fault, UnitClash) else ""


def second_chance(source: Source, options: ReadOptions) -> Taken | Question | None:
    """What the editor would make of a file that was refused. None if that would be no help."""
    if options.starts_on_date or options.day is not None:  # the editor knows no calendar
        return None
    try:
        read_once(source.data, ReadOptions())
    except Stopped as stop:
        if isinstance(stop.fault, Unusable):
            return None
    else:
        return None  # the options that were given are at fault, and not the file
    try:
        chance = take_in(source, replace(options, columns=None, rows=None, jobs=None))
    except InputError:
        return None
    return None if isinstance(chance, Question) and _has_no_numbers(chance) else chance


def _has_no_numbers(question: Question) -> bool:
    return not (question.choices or any(line.numbers for line in question.lines))


def way_on(source: Source) -> str:
    """The last line of a refusal: what `wi-tui new` would do with the file, if that would help."""
    chance = second_chance(source, ReadOptions())
    if chance is None:
        return ""
    asks = isinstance(chance, Question) and not (source.path and plain_cells(source))
    purpose = "To be asked which numbers are which" if asks else "To mend it in a table"
    if source.path is None:
        return f"{purpose}, paste it into: wi-tui new"
    return f"{purpose}: wi-tui new {quote_path(source.label)}"


def plain_cells(source: Source) -> TextTable | None:
    """The cells of a plain job file, which `wi-tui new` opens as they stand. Else None."""
    try:
        return read_plain(File(source.data, None).text)
    except InputError:
        return None


def _read(source: Source, options: ReadOptions, mark: DecimalMark | None) -> Taken:
    options = replace(options, decimal=mark)
    try:
        read_once(source.data, options)
    except Stopped as stop:
        if table := _table_behind(stop, options):
            return _draft(table, stop, options)
        raise InputError(_cause(stop)) from None
    reading = read_jobs(source, options)
    assert isinstance(reading, Reading)
    # The editor has no options to give, so a notice goes without its remedy.
    notices = tuple(notice._replace(remedy=None) for notice in reading.notices)
    table = TextTable.of(reading.instance)
    table = table._replace(start=options.start or table.start)
    account = Account(str(reading.summary), notices)
    return Taken(table, account, "id" in reading.summary.columns, reading.possible_starts)


def _draft_or_question(source: Source, options: ReadOptions, stop: Stopped) -> Taken | Question:
    """A few bad cells are slips. If most rows are bad, the reader has mistaken the columns."""
    table = _table_behind(stop, options)
    may_ask = not isinstance(stop.fault, Unusable)
    if table and (not may_ask or 2 * len(_bad_rows(table)) <= len(table.rows)):
        return _draft(table, stop, options)
    if not may_ask:
        raise InputError(_cause(stop))
    question = ask_which_numbers(source.data, options, _clash(stop))
    if isinstance(stop.fault, NoTable):
        return question
    if table and not question.choices:
        return _draft(table, stop, options)
    if _has_no_numbers(question):  # such as a header with nothing under it
        raise InputError(_cause(stop))
    return question._replace(why=question.why or _cause(stop))


def _table_behind(stop: Stopped, options: ReadOptions) -> TextTable | None:
    """The table that the reader had found, if its fault is a bad cell that the editor can mend."""
    if not (stop.table and stop.columns):
        return None
    try:
        start, rows = read_cells(stop.table, stop.columns, options)
    except Fault:
        return None
    table = TextTable(
        options.start or start, tuple(rows), has_weights=len(rows[0]) == len(HEADINGS)
    )
    return table if _bad_rows(table) or not is_number(start) else None


def _bad_rows(table: TextTable) -> list[str]:
    return [
        name
        for name, t, d, *_ in table.rows
        if not (is_number(t) and is_number(d)) or t.startswith("-")
    ]


def _draft(table: TextTable, stop: Stopped, options: ReadOptions) -> Taken:
    """A table with bad cells. The notice about those holds only until they are mended."""
    assert stop.table
    above = {row[0].line: " ".join(cell.text for cell in row) for row in stop.table.above if row}
    jobs = [(t, d) for _, t, d, *_ in table.rows]
    starts = possible_starts(above, jobs) if table.start == "0" and not options.start else []
    notices = [each._replace(remedy=None) for each in notice_of_start(starts)]
    notices.append(Notice(str(stop), stop.line, about="" if _clash(stop) else "numbers"))
    has_names = any(name for name, *_ in table.rows)
    return Taken(table, Account("", tuple(notices)), has_names, starts)


def _cause(stop: Stopped) -> str:
    return notice_text(Notice(str(stop), stop.line))
