"""`wi-tui quiz`: predict each step."""

from random import randrange
from typing import Annotated

from typer import Argument, Option

from wi_tui.classroom.exercises import exercise
from wi_tui.cli import options
from wi_tui.cli.opening import open_workspace
from wi_tui.cli.process.crash import report_crashes
from wi_tui.cli.process.terminal import require_terminal, show_screen
from wi_tui.cli.read_options import reads_jobs
from wi_tui.core.errors import InputError
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.setup import Setup
from wi_tui.editing.workspace import Workspace
from wi_tui.jobfiles import ReadOptions

_JOBS = 5


@reads_jobs
def quiz(
    reading: ReadOptions,
    file: Annotated[
        str | None, Argument(metavar="FILE", help="A job file.", show_default="a fresh problem")
    ] = None,
    seed: Annotated[
        int | None, Option(metavar="S", help="The same seed gives the same fresh problem.")
    ] = None,
    form: options.FormOption = None,
) -> None:
    """Predict the outcome of each test, and get a score."""
    if file is None:
        seed = randrange(10_000) if seed is None else seed
        instance = exercise(_JOBS, ["jump"], seed)
        workspace = Workspace(Debugger(instance, form or "strict", source=f"seed-{seed}"))
    else:
        workspace, _ = open_workspace(file, reading, Setup(form))
    if workspace.has_jobs and len(workspace.debugger.instance.jobs) == 1:
        raise InputError("with one job there is no test to ask about")
    require_terminal("the quiz")
    with report_crashes(workspace):
        show_screen(workspace, opening="quiz")
