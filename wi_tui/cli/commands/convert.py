"""`wi-tui convert`: the jobs as they are read, as a plain job file."""

from pathlib import Path
from typing import Annotated

from typer import Option

from wi_tui.cli import options
from wi_tui.cli.opening import print_reading, read_argument
from wi_tui.cli.process.streams import write_file_text
from wi_tui.cli.read_options import reads_jobs
from wi_tui.cli.saving import save_text
from wi_tui.core.jobs import Instance, Job
from wi_tui.jobfiles import ReadOptions, check_extension, job_file
from wi_tui.jobs_or_trace import load_source
from wi_tui.text import plural


@reads_jobs
def convert(
    file: options.FileArgument,
    reading: ReadOptions,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="PATH", help="Write to this file.")
    ] = None,
    bare: Annotated[
        bool, Option("--bare", help="Just what test sends: job,t,d from time 0, with ids from 1.")
    ] = False,
    force: options.Force = False,
) -> None:
    """Print the jobs as they are read, as a plain job file."""
    if output:
        check_extension(output)
    loaded = load_source(read_argument(file), reading)
    print_reading(loaded)
    text = job_file(_bare(loaded.instance) if bare else loaded.instance)
    if output is None:
        write_file_text(text)
    else:
        save_text(output, text, plural(len(loaded.instance.jobs), "job"), force)


def _bare(instance: Instance) -> Instance:
    """The same problem from time 0: each due date is earlier by the start time."""
    numbered = enumerate(instance.jobs, 1)
    return Instance([Job(str(k), job.t, job.d - instance.start) for k, job in numbered])
