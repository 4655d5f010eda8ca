"""From a path to an instance, whether the file holds jobs or a trace."""

import os
import warnings
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.core.times import decimal_text
from wi_tui.jobfiles.cells.dates import DateOrder
from wi_tui.jobfiles.cells.numbers import DecimalMark, read_option
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.read import read_jobs
from wi_tui.jobfiles.source import Source, read_source
from wi_tui.jobfiles.summary import Summary
from wi_tui.traces.trace import Trace, read_trace


class Loaded(NamedTuple):
    """An instance and the notices about its file, with the trace or else what was read."""

    instance: Instance
    notices: list[str]
    trace: Trace | None = None
    summary: Summary | None = None


def load_source(source: Source, options: ReadOptions) -> Loaded:
    """Read a job file or a trace. A start time that was given wins over the file's own."""
    if source.is_trace:
        trace = read_trace(source)
        if options.starts_on_date or options.day is not None:
            cause = "a trace has no calendar dates to count from a start date"
            raise InputError(f"{source.label}: {cause}")
        if options.lines is not None:
            raise InputError(f"{source.label}: --lines is for job files, and this is a trace")
        loaded = Loaded(trace.instance, [], trace=trace)
    else:
        instance, notices, summary = read_jobs(source, options)
        loaded = Loaded(instance, notices, summary=summary)
    if options.start is None:
        return loaded
    start = 0 if options.starts_on_date else read_option(options.start, "--start")
    return loaded._replace(instance=replace(loaded.instance, start=start))


def load(
    path: str | os.PathLike[str],
    *,
    columns: str | None = None,
    rows: str | None = None,
    jobs: int | None = None,
    instance: int | None = None,
    sheet: str | None = None,
    start: object = None,
    day: object = None,
    dates: DateOrder | None = None,
    decimal: DecimalMark | None = None,
    encoding: str | None = None,
    lines: str | None = None,
) -> Instance:
    """The jobs and start time of a job file or a trace.

    The options are those of the command line; `start` may also be a number or a date, and `day`
    a number. A bad file raises InputError, and whatever the reader ignores or changes is reported
    as a UserWarning.
    """
    start_text, day_text = (None if each is None else _as_text(each) for each in (start, day))
    options = ReadOptions(
        columns, rows, jobs, instance, sheet, start_text, day_text, dates, decimal, encoding, lines
    )
    source = read_source(os.fspath(path))
    loaded = load_source(source, options)
    for notice in loaded.notices:
        warnings.warn(f"{source.label}: {notice}", stacklevel=2)
    return loaded.instance


def _as_text(value: object) -> str:
    return decimal_text(value) if isinstance(value, Fraction) else str(value)
