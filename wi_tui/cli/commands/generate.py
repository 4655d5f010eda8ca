"""`wi-tui generate`: the paper's random instances, and the worst case."""

from pathlib import Path
from typing import Annotated

from typer import Option

from wi_tui.atomic import check_target, write_text
from wi_tui.cli import options
from wi_tui.cli.output import err, say
from wi_tui.cli.streams import write_data
from wi_tui.core.errors import InputError
from wi_tui.core.times import Time, decimal_text
from wi_tui.jobfiles.numbers import read_option
from wi_tui.jobfiles.write import job_file
from wi_tui.study import generate as instances
from wi_tui.text import plural, printable


def generate(
    jobs: Annotated[int, Option(metavar="N", help="How many jobs.")],
    rdd: Annotated[str, Option(metavar="R", help="Relative range of due dates, 0 to 1.")] = "0.2",
    tf: Annotated[str, Option(metavar="F", help="Tardiness factor, 0 to 1.")] = "0.8",
    seed: options.Seed = 1,
    worst_case: Annotated[
        bool, Option("--worst-case", help="The family that takes 2^(N+1) - 3N steps.")
    ] = False,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="PATH", help="Write to this file.")
    ] = None,
    force: options.Force = False,
) -> None:
    """Make a job file as the paper's experiment does."""
    spread, factor = _share(rdd, "--rdd"), _share(tf, "--tf")
    with options.blaming("--jobs"):
        if worst_case:
            text = job_file(
                instances.worst_case(jobs), f"wi-tui generate --jobs {jobs} --worst-case"
            )
        else:
            instance = instances.generate(jobs, spread, factor, seed)
            text = job_file(instance, generate_command(jobs, spread, factor, seed))
    if output is None:
        write_data(text)
        return
    with options.offering_force():
        # A generated file may have been edited since, so only an exact copy is ours to replace.
        check_target(output, None, force or _holds(output, text))
    write_text(output, text)
    say(f"Wrote {plural(jobs, 'job')} to {printable(str(output))}", "", err())


def generate_command(jobs: int, rdd: Time, tf: Time, seed: int) -> str:
    return (
        f"wi-tui generate --jobs {jobs} --rdd {decimal_text(rdd)} --tf {decimal_text(tf)} "
        f"--seed {seed}"
    )


def _share(text: str, option: str) -> Time:
    value = read_option(text, option)
    if not 0 <= value <= 1:
        raise InputError(f"{option} must be from 0 to 1, not {decimal_text(value)}")
    return value


def _holds(path: Path, text: str) -> bool:
    try:
        return path.stat().st_size == len(text) and path.read_bytes() == text.encode()
    except OSError:
        return False
