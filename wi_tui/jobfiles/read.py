"""The job reader: one reading by `stages`, and advice on whatever that leaves in doubt."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from wi_tui.core.jobs import Instance
from wi_tui.core.times import decimal_text
from wi_tui.jobfiles.advice.causes import find_cause
from wi_tui.jobfiles.advice.trials import previews_of, with_remedies
from wi_tui.jobfiles.cells.start import find_start
from wi_tui.jobfiles.clock import PossibleStart, notice_of_start, possible_starts
from wi_tui.jobfiles.faults import Fault, Notice, Offer
from wi_tui.jobfiles.formats import open_workbook
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.formats.workbook import rows_of
from wi_tui.jobfiles.grid import NoTable, Stopped
from wi_tui.jobfiles.lines import ALL_LINES, Lines
from wi_tui.jobfiles.messages import Refusal
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import is_plain
from wi_tui.jobfiles.source import Source
from wi_tui.jobfiles.stages import read_once
from wi_tui.jobfiles.values.doubts import TableAsRead
from wi_tui.jobfiles.what_was_read import WhatWasRead, what_was_read

_PLAIN_COLUMNS = {"id": 0, "t": 1, "d": 2, "w": 3}
_MOST_NOTICES = 20
_CODE_PAGES = ("gb18030", "big5", "cp1254")  # Chinese and Turkish, which cp1252 would garble


class Reading(NamedTuple):
    """What the reader made of a file."""

    instance: Instance
    notices: list[Notice]
    summary: WhatWasRead
    possible_starts: Sequence[PossibleStart] = ()  # the numbers behind the notice about the start


def read_jobs(source: Source, options: ReadOptions) -> Reading | Refusal:
    """Read a job file, or say why it does not open and which options would open it."""
    options.check()
    data = source.data

    def read_again(changed: ReadOptions) -> Instance:
        try:
            return read_once(data, changed).read.instance
        except Stopped as stop:
            raise _cause_of(stop, data, changed) from None

    try:
        read, notices = read_once(data, options)
    except Stopped as stop:
        fault, sheet = _cause_of(stop, data, options), _sheet_option(stop.sheet, data, options)
        previews = previews_of(fault, options, sheet, read_again)
        return Refusal(source.label, stop.sheet, fault, previews)

    text = _text_of(data, options)
    starts: list[PossibleStart] = []
    if options.start is None and not find_start(read.table.above, read.table.separator, []):
        left_out = _notice_of_start_left_out(text, options.kept_lines)
        if not (left_out or is_plain(text) or read.table.is_program):
            jobs = ((decimal_text(job.t), decimal_text(job.d)) for job in read.instance.jobs)
            starts = possible_starts(_unread_lines(read, data, text), jobs)
        notices = [*notice_of_start(starts), *notices, *left_out]
    sheet = _sheet_option(read.table.sheet, data, options) if notices else {}
    has_plain_columns = read.columns.items() <= _PLAIN_COLUMNS.items()
    is_as_written = options.lines is None and has_plain_columns and is_plain(text)
    notices = with_remedies(_abridged(notices), options, sheet, read_again)
    return Reading(read.instance, notices, what_was_read(read, is_as_written), starts)


def _cause_of(stop: Stopped, data: bytes, options: ReadOptions) -> Fault:
    """The fault that stopped the reader. If that is only "no table", the reason behind it."""
    if isinstance(stop.fault, NoTable):
        return _wrong_code_page(data, options) or find_cause(stop.fault, options)
    return stop.fault


def _sheet_option(sheet: str, data: bytes, options: ReadOptions) -> Offer:
    """The `--sheet` to add to any option that we suggest, unless this is the first sheet.

    Without it, `--columns t,d` might open a cover sheet in place of the one that we mean.
    """
    if not sheet or options.sheet is not None:
        return {}
    try:
        first = read_once(data, replace(options, sheet="1")).read.table.sheet
    except Stopped as stop:
        first = stop.sheet
    return {} if sheet == first else {"sheet": sheet}


def _wrong_code_page(data: bytes, options: ReadOptions) -> Fault | None:
    """The fault that the headings were garbled, if the file opens under another code page."""
    if options.encoding or _text_of(data, replace(options, encoding="utf-8")):
        return None
    for page in _CODE_PAGES:
        with suppress(Fault):
            read_once(data, replace(options, encoding=page))
            return Fault("the text is not UTF-8", None, [{"encoding": page}])
    return None


def _text_of(data: bytes, options: ReadOptions) -> str:
    """The whole text, or "" if the file is no text in that encoding."""
    try:
        return File(data, options.encoding).text
    except Fault:
        return ""


def _unread_lines(read: TableAsRead, data: bytes, text: str) -> dict[int, str]:
    """The lines of a text, or the rows of a sheet, that gave no job, by their numbers."""
    table = read.table
    used = {cell.line for job in read.rows for cell in job.row}
    used |= {table.stated_count.line} if table.stated_count else set()
    lines: Iterable[tuple[int, str]] = enumerate(text.split("\n"), 1)
    if table.sheet and (book := open_workbook(File(data, None))):
        rows = filter(None, rows_of(book.sheet(table.sheet), ALL_LINES))
        lines = ((row[0].line, " ".join(cell.text for cell in row)) for row in rows)
    # In JSON a job may take several lines, each of which begins with a heading.
    labels = tuple(f'"{cell.text}":' for cell in table.header)
    return {
        number: line
        for number, line in lines
        if line and number not in used and not line.lstrip().startswith(labels)
    }


def _notice_of_start_left_out(text: str, kept: Lines) -> list[Notice]:
    """A notice, if the file has a start time on a line that is not kept."""
    match = re.search(r"(?im)^#? ?start( ?time)? ?[:=]", text)
    if match and not kept.has(line := text.count("\n", 0, match.start()) + 1):
        return [Notice("--lines leaves out this start time, so the start is 0", line)]
    return []


def _abridged(notices: list[Notice]) -> list[Notice]:
    """The first and the last few, if there are too many to read."""
    left_out, kept = len(notices) - _MOST_NOTICES, _MOST_NOTICES // 2
    if left_out <= 0:
        return notices
    return [*notices[:kept], Notice(f"({left_out} more)"), *notices[-kept:]]
