"""The job reader: one pass down `stages`, and advice on whatever that leaves in doubt."""

import re
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from wi_tui.core.jobs import Instance
from wi_tui.jobfiles.advice.causes import find_cause
from wi_tui.jobfiles.advice.previews import ReadAgain, with_previews
from wi_tui.jobfiles.advice.remedies import with_lines_to_give, with_sheet
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.grid import NoTable
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import is_plain
from wi_tui.jobfiles.source import Source
from wi_tui.jobfiles.stages import Result, read_any_format, read_draft
from wi_tui.jobfiles.values.doubts import TableAsRead
from wi_tui.jobfiles.what_was_read import WhatWasRead, what_was_read
from wi_tui.text import quote_path

_PLAIN_COLUMNS = {"id": 0, "t": 1, "d": 2, "w": 3}
_MOST_NOTICES = 20
_CODE_PAGES = ("gb18030", "big5", "cp1254")  # of the languages whose headings cp1252 would garble


class Reading(NamedTuple):
    """What the reader made of a file."""

    instance: Instance
    notices: list[str]
    summary: WhatWasRead


def read_jobs(source: Source, options: ReadOptions) -> Reading:
    """Read a job file. An InputError names the cause, and the options that would open the file."""
    options.check()
    data = source.data

    def read_again(changed: ReadOptions) -> Instance:
        return _read(data, changed).read.instance

    try:
        read, notices = _read(data, options)
    except Fault as fault:
        raise _explained(fault, source, options, read_again).at(source.label) from None

    if options.lines is not None and options.start is None:
        notices += _notice_of_start_left_out(data, options, read)
    sheet = _sheet_to_name(read.table.sheet, data, options) if notices else None
    pinned = replace(options, sheet=sheet or options.sheet)
    notices = [
        with_sheet(each, sheet)
        for each in with_lines_to_give(_abridged(notices), pinned, read_again)
    ]
    is_as_written = (
        options.lines is None
        and read.columns.items() <= _PLAIN_COLUMNS.items()
        and _is_plain(data, options)
    )
    return Reading(read.instance, notices, what_was_read(read, is_as_written))


def _explained(fault: Fault, source: Source, options: ReadOptions, read_again: ReadAgain) -> Fault:
    """The fault with the options that open the file, or else with a way to mend a bad cell."""
    sheet = _sheet_to_name(fault.sheet, source.data, options)
    explained = with_previews(fault, replace(options, sheet=sheet or options.sheet), read_again)
    explained.detail = with_sheet(explained.detail, sheet)
    if source.path and explained.line and _is_plain(source.data, options):
        explained.detail += f"\nTo mend it in a table: wi-tui new {quote_path(source.label)}"
    elif "--" not in f"{explained}{explained.detail}" and read_draft(fault):
        explained.detail += "\nYou can also paste the table into wi-tui new, and mend it there."
    return explained


def _read(data: bytes, options: ReadOptions) -> Result:
    """Read the file, or raise a Fault that names the cause."""
    file = File(data, options.encoding, options.kept_lines)
    try:
        return read_any_format(file, options)
    except NoTable as miss:
        fault = _wrong_code_page(file, options) or find_cause(miss, options)
        fault.sheet = miss.sheet
        raise fault from None


def _sheet_to_name(sheet: str, data: bytes, options: ReadOptions) -> str | None:
    """This sheet, unless it is given or the first: an option might open an earlier one."""
    if not sheet or options.sheet is not None:
        return None
    try:
        first = _read(data, replace(options, sheet="1")).read.table.sheet
    except Fault as fault:
        first = fault.sheet
    return None if sheet == first else sheet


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
