"""The command line."""

import gc
from difflib import get_close_matches
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from wi_tui.cli.commands import check, compare, debug, demo, experiment, generate, verify
from wi_tui.cli.output import err, prepare_streams, say
from wi_tui.core.errors import InputError
from wi_tui.traces.export.environment import installed_version

_BEGIN = """\
wi-tui steps through the Wilkerson-Irwin scheduling heuristic. To begin:

  wi-tui demo        open the paper's example; ? explains the screen
  wi-tui jobs.csv    open your own jobs: rows of job,t,d under that header
  wi-tui --help      list the commands"""

_OWN_OPTIONS = ("--help", "-h", "--version", "--install-completion", "--show-completion")


class _Commands(TyperGroup):
    """Sends `wi-tui FILE` to the `debug` command, and turns bad input into exit status 2."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        if args and args[0] not in _OWN_OPTIONS and not self._means_a_command(args[0]):
            args = ["debug", *args]
        return super().parse_args(ctx, args)

    def _means_a_command(self, word: str) -> bool:
        """A misspelt command counts too, so that Typer suggests the right one."""
        near = word.isalpha() and get_close_matches(word, self.commands, cutoff=0.75)
        return word in self.commands or bool(near and not Path(word).exists())

    def invoke(self, ctx: Any) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            say(f"Error: {error}", "red", err())
            raise typer.Exit(2) from None

    def format_help(self, ctx: Any, formatter: Any) -> None:
        super().format_help(ctx, formatter)
        main_job = self.commands["debug"]
        main_job.format_help(type(ctx)(main_job, ctx, "[debug]"), formatter)

    def shell_complete(self, ctx: Any, incomplete: str) -> list[Any]:
        own = super().shell_complete(ctx, incomplete)
        return own + self.commands["debug"].shell_complete(ctx, incomplete)


app = typer.Typer(
    cls=_Commands,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["--help", "-h"]},
    subcommand_metavar="FILE | COMMAND",
)


def _print_version(asked: bool) -> None:
    if asked:
        say(f"wi-tui {installed_version('wi-tui')}")
        raise typer.Exit


@app.callback(invoke_without_command=True)
def _top(
    ctx: typer.Context,
    _: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """A step-debugger for the Wilkerson-Irwin heuristic, with the MDD rule in lockstep.

    wi-tui FILE opens a job file or a trace, with the options of the debug command below.
    """
    if ctx.invoked_subcommand is None:
        say(_BEGIN)


app.command()(debug.debug)
app.command(context_settings={"allow_extra_args": True, "ignore_unknown_options": True})(demo.demo)
app.command()(compare.compare)
app.command()(check.check)
app.command()(verify.verify)
app.command()(generate.generate)
app.command()(experiment.experiment)


def main() -> None:
    # Loading and the cache make many objects and little garbage, so collect less often.
    gc.set_threshold(50_000)
    prepare_streams()
    try:
        app(prog_name="wi-tui")
    finally:
        gc.freeze()  # or Python would take a large cache apart, object by object, before it exits
