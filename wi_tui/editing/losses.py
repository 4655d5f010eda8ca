"""What a file holds that saving the jobs over it would lose."""

from pathlib import Path

from wi_tui.core.errors import InputError
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.messages import Refusal
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import comments_in, is_plain
from wi_tui.jobfiles.read import read_jobs
from wi_tui.jobfiles.source import read_source
from wi_tui.jobfiles.what_was_read import WhatWasRead
from wi_tui.text import plural

EVERYTHING = "all that it holds"


def besides_the_jobs(path: Path, options: ReadOptions) -> list[str]:
    """Each thing in the file that a plain job file has no place for, in words."""
    try:
        source = read_source(str(path))
        text = File(source.data, options.encoding).text
    except InputError:
        return [EVERYTHING]
    comments = comments_in(text)
    losses = [f"its {plural(len(comments), 'comment')}"] if comments else []
    reading = read_jobs(source, options)
    if isinstance(reading, Refusal):
        return losses if is_plain(text) else [EVERYTHING]
    summary = reading.summary

    if summary.unread:
        losses.insert(0, f"its other columns: {summary.unread_in_words}")
    if others := _other_lines(text, summary):
        losses.append(f"{plural(len(others), 'line')} that gave no job, from line {others[0]} on")
    if options.starts_on_date:
        losses.append("its calendar dates, which are saved as numbers")
    return losses


def _other_lines(text: str, summary: WhatWasRead) -> list[int]:
    """Titles, totals, remarks and further instances."""
    read = summary.lines | summary.header_lines
    return [
        number
        for number, line in enumerate(text.split("\n"), 1)
        if number not in read and any(map(str.isalnum, line)) and not line.lstrip().startswith("#")
    ]
