"""From a file to an instance, whether the file holds jobs or a trace."""

from dataclasses import replace
from typing import NamedTuple

from wi_tui.asking.intake import way_on
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.jobfiles.account import Account
from wi_tui.jobfiles.cells.numbers import read_option
from wi_tui.jobfiles.messages import Refusal, notice_text, refusal_text
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.read import read_jobs
from wi_tui.jobfiles.source import Source
from wi_tui.jobfiles.what_was_read import WhatWasRead
from wi_tui.traces.trace import Trace, read_trace


class Refused(InputError):
    """The reader could not open a job file."""


class Loaded(NamedTuple):
    """An instance and the account of its file, with the trace or else what was read."""

    instance: Instance
    account: Account
    trace: Trace | None = None
    summary: WhatWasRead | None = None

    @property
    def notices(self) -> list[str]:
        """The notices, in words."""
        return list(map(notice_text, self.account.notices))


def load_source(source: Source, options: ReadOptions) -> Loaded:
    """Read a job file or a trace. A start time that was given wins over the file's own."""
    if source.is_trace:
        trace = read_trace(source)
        if options.starts_on_date or options.day is not None:
            cause = "a trace has no calendar dates to count from a start date"
            raise InputError(f"{source.label}: {cause}")
        if options.lines is not None:
            raise InputError(f"{source.label}: --lines is for job files, and this is a trace")
        loaded = Loaded(trace.instance, Account(), trace=trace)
    else:
        reading = read_jobs(source, options)
        if isinstance(reading, Refusal):
            raise Refused(f"{refusal_text(reading)}\n{way_on(source)}".rstrip())
        instance, notices, summary, _ = reading
        loaded = Loaded(instance, Account(str(summary), tuple(notices)), summary=summary)
    if options.start is None:
        return loaded
    start = 0 if options.starts_on_date else read_option(options.start, "--start")
    return loaded._replace(instance=replace(loaded.instance, start=start))
