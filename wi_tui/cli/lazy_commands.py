"""Making a Typer command of a module in `commands`, when it is first used."""

from functools import cache
from importlib import import_module
from typing import Any

import typer
from typer.core import TyperCommand


@cache
def load_command(name: str) -> Any:
    """The command whose function and module have this name. The module may give `SETTINGS`."""
    module = import_module(f"wi_tui.cli.commands.{name}")
    alone = typer.Typer(add_completion=False, pretty_exceptions_enable=False)
    settings = getattr(module, "SETTINGS", None)
    alone.command(cls=_Command, context_settings=settings)(getattr(module, name))
    return typer.main.get_command(alone)


class _Command(TyperCommand):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        hide_flag_types(self, ctx)
        super().format_help(ctx, formatter)


def hide_flag_types(command: Any, ctx: Any) -> None:
    """Take `<bool>` out of the help of each flag, where it would look like a value to give."""
    for option in command.get_params(ctx):
        if getattr(option, "is_flag", False):
            option.metavar = ""
