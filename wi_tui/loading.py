"""One call from a path to an instance, for programs."""

import os
import warnings

from wi_tui.core.jobs import Instance
from wi_tui.jobfiles.numbers import DecimalMark
from wi_tui.jobfiles.read import ReadOptions, read_jobs
from wi_tui.jobfiles.source import read_source
from wi_tui.traces.trace import read_trace


def load(
    path: str | os.PathLike[str],
    *,
    columns: str | None = None,
    sheet: str | None = None,
    decimal: DecimalMark | None = None,
    encoding: str | None = None,
) -> Instance:
    """The jobs and start time of a job file or a trace.

    The options are those of the command line. A bad file raises InputError, and whatever
    the reader ignores or changes is reported as a UserWarning.
    """
    source = read_source(os.fspath(path))
    if source.is_trace:
        return read_trace(source).instance
    instance, notices = read_jobs(source, ReadOptions(columns, sheet, decimal, encoding))
    for notice in notices:
        warnings.warn(f"{source.label}: {notice}", stacklevel=2)
    return instance
