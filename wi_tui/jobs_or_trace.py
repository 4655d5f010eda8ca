"""From a file to an instance, whether the file holds jobs or a trace."""

from dataclasses import replace
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.jobfiles import (
    Fault,
    NoTable,
    Question,
    ReadOptions,
    Source,
    Unusable,
    read_jobs,
    read_option,
)
from wi_tui.text import quote_path
from wi_tui.traces.trace import Trace, read_trace


class Refused(InputError):
    """A job file did not open. A screen can go on from its `fault`."""

    def __init__(self, fault: Fault, source: Source) -> None:
        super().__init__(f"{fault.message(source.label)}\n{_in_the_editor(fault, source)}".rstrip())
        self.fault = fault


class Loaded(NamedTuple):
    """An instance, with its trace or else the line that says what was read."""

    instance: Instance
    told: str = ""
    trace: Trace | None = None


def load_source(source: Source, options: ReadOptions) -> Loaded:
    """Read a job file or a trace. A start time that was given wins over the file's own."""
    options.check()
    if not source.is_trace:
        try:
            reading = read_jobs(source, options)
        except Fault as fault:
            raise Refused(fault, source) from None
        return Loaded(reading.instance, reading.told)

    trace = read_trace(source)
    if options.starts_on_date or options.day is not None:
        raise InputError(
            f"{source.label}: a trace has no calendar dates to count from a start date"
        )
    if options.lines is not None:
        raise InputError(f"{source.label}: --lines is for job files, and this is a trace")
    start = trace.instance.start if options.start is None else read_option(options.start, "--start")
    return Loaded(replace(trace.instance, start=start), trace=trace)


def _in_the_editor(fault: Fault, source: Source) -> str:
    """What `wi-tui new` would do with the file, if that is the way on."""
    has_no_numbers = isinstance(fault, NoTable) and fault.line is None
    has_its_answers = isinstance(fault, Question) and not (
        fault.draft and fault.draft.has_bad_cells
    )
    if isinstance(fault, Unusable) or has_no_numbers or has_its_answers:
        return ""
    purpose = "To mend it in a table" if fault.draft else "To be asked which numbers are which"
    if source.path is None:
        return f"{purpose}, paste it into: wi-tui new"
    return f"{purpose}: wi-tui new {quote_path(source.label)}"
