"""The command line."""

import gc
from difflib import get_close_matches
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from wi_tui.cli.lazy_commands import hide_flag_types, load_command
from wi_tui.cli.printing.console import say
from wi_tui.cli.process.exits import exit_on_error
from wi_tui.cli.process.signals import clean_up_on_signal
from wi_tui.cli.process.streams import prepare_streams
from wi_tui.traces.export.environment import installed_version

COMMANDS = (
    *("debug", "demo", "new", "convert", "solve", "quiz"),
    *("compare", "check", "verify", "test", "generate", "experiment"),
)
"""Each is a function of that name, in the module of that name in `commands`."""

_BEGIN = """\
wi-tui steps through the Wilkerson-Irwin scheduling heuristic. To begin:

  wi-tui demo              open the paper's example; ? explains the screen
  wi-tui new               type in a problem of your own
  wi-tui jobs.csv          open a file: rows of job,t,d under that header
  wi-tui solve jobs.csv    print the worked solution
  wi-tui quiz              predict each step of a fresh problem
  wi-tui --help            list all the commands"""

_OWN_OPTIONS = ("--help", "-h", "--version", "--install-completion", "--show-completion")


class _Commands(TyperGroup):
    """Loads a command when it is used, and sends `wi-tui FILE` to `debug`."""

    def main(self, *args: Any, **settings: Any) -> Any:
        with exit_on_error():
            return super().main(*args, **settings)

    def list_commands(self, ctx: Any) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: Any, cmd_name: str) -> Any:
        return load_command(cmd_name) if cmd_name in COMMANDS else None

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        if args[:1] == ["help"]:
            args = [*(word for word in args[1:2] if word in COMMANDS), "--help"]
        if args and args[0] not in (*_OWN_OPTIONS, *COMMANDS):
            word = args[0]
            near = word.isalpha() and get_close_matches(word, COMMANDS, cutoff=0.75)
            if near and not (ctx.resilient_parsing or Path(word).exists()):
                ctx.fail(f"No such command or file {word!r}. Did you mean {near[0]!r}?")
            args = ["debug", *args]
        return super().parse_args(ctx, args)

    def format_help(self, ctx: Any, formatter: Any) -> None:
        hide_flag_types(self, ctx)
        super().format_help(ctx, formatter)
        load_command("debug").format_help(
            type(ctx)(load_command("debug"), ctx, "[debug]"), formatter
        )

    def shell_complete(self, ctx: Any, incomplete: str) -> list[Any]:
        own: list[Any] = super().shell_complete(ctx, incomplete)
        return own + list(load_command("debug").shell_complete(ctx, incomplete))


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


def main() -> None:
    """The `wi-tui` command."""
    # A launch makes many objects and little garbage, so collect less often.
    gc.set_threshold(200_000)
    prepare_streams()
    try:
        with clean_up_on_signal():
            app(prog_name="wi-tui", windows_expand_args=False)
    finally:
        gc.freeze()  # skip Python's last garbage collection, which is slow after a large search
