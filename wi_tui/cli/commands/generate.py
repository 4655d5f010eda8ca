"""`wi-tui generate`: the paper's random instances, the worst case, and exercises."""

from pathlib import Path
from typing import Annotated

from typer import Option

from wi_tui.classroom.exercises import LEAST_JOBS, exercise
from wi_tui.cli import options
from wi_tui.cli.process.streams import write_data
from wi_tui.cli.saving import save_text
from wi_tui.core.errors import InputError, naming_option
from wi_tui.core.times import Time, decimal_text
from wi_tui.jobfiles import job_file, read_option
from wi_tui.study import generate as instances
from wi_tui.text import clip, plural


def generate(
    jobs: Annotated[int, Option(metavar="N", help="How many jobs.")],
    features: Annotated[
        str | None,
        Option("--with", metavar="LIST", help=f"An exercise with any of {', '.join(LEAST_JOBS)}."),
    ] = None,
    rdd: Annotated[
        str | None, Option(metavar="R", help="Range of due dates, 0 to 1.", show_default="0.2")
    ] = None,
    tf: Annotated[
        str | None, Option(metavar="F", help="Tardiness factor, 0 to 1.", show_default="0.8")
    ] = None,
    seed: options.Seed = 1,
    worst_case: Annotated[
        bool, Option("--worst-case", help="The family that takes 2^(N+1) - 3N steps.")
    ] = False,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="PATH", help="Write to this file.")
    ] = None,
    force: options.Force = False,
) -> None:
    """Make a job file: as the paper's experiment does, or an exercise to work by hand."""
    if features is not None and (worst_case or (rdd, tf) != (None, None)):
        raise InputError(
            "--with chooses its own numbers, so it takes no --rdd, --tf or --worst-case"
        )
    spread = _share("0.2" if rdd is None else rdd, "--rdd")
    factor = _share("0.8" if tf is None else tf, "--tf")
    with naming_option("--jobs" if features is None else "--with"):
        if features is not None:
            text = _exercise(jobs, features, seed)
        elif worst_case:
            text = job_file(
                instances.worst_case(jobs), f"wi-tui generate --jobs {jobs} --worst-case"
            )
        else:
            instance = instances.generate(jobs, spread, factor, seed)
            text = job_file(instance, generate_command(jobs, spread, factor, seed))
    if output is None:
        write_data(text)
    else:
        save_text(output, text, plural(jobs, "job"), force)


def generate_command(jobs: int, rdd: Time, tf: Time, seed: int) -> str:
    """The command that makes this instance again."""
    return (
        f"wi-tui generate --jobs {jobs} --rdd {decimal_text(rdd)} --tf {decimal_text(tf)} "
        f"--seed {seed}"
    )


def _exercise(jobs: int, features: str, seed: int) -> str:
    asked = {word.strip().lower() for word in features.split(",")}
    if unknown := asked - LEAST_JOBS.keys():
        raise InputError(f"'{clip(min(unknown), 20)}' is none of {', '.join(LEAST_JOBS)}")
    command = f"wi-tui generate --jobs {jobs} --with {','.join(sorted(asked))} --seed {seed}"
    return job_file(exercise(jobs, asked, seed), command)


def _share(text: str, option: str) -> Time:
    value = read_option(text, option)
    if not 0 <= value <= 1:
        raise InputError(f"{option} must be from 0 to 1, not {decimal_text(value)}")
    return value
