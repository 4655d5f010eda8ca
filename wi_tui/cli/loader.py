"""Making a Typer command of a module in `commands`, when it is first used."""

from functools import cache, partial
from importlib import import_module
from typing import Any

import typer
from typer.core import TyperCommand


@cache
def load_command(name: str) -> Any:
    module = import_module(f"wi_tui.cli.commands.{name}")
    alone = typer.Typer(add_completion=False, pretty_exceptions_enable=False)
    settings = getattr(module, "SETTINGS", None)
    alone.command(cls=_Command, context_settings=settings)(getattr(module, name))
    return typer.main.get_command(alone)


class _Command(TyperCommand):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        tidy_help(self, ctx)
        super().format_help(ctx, formatter)

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        spare_validation(self, ctx)
        return super().parse_args(ctx, args)


def tidy_help(command: Any, ctx: Any) -> None:
    """Or it would show `<bool>` beside each flag, as if that took a value."""
    for option in command.get_params(ctx):
        if getattr(option, "is_flag", False):
            option.metavar = ""


def spare_validation(command: Any, ctx: Any) -> None:
    """Text needs none, nor does an option that is left out. Typer would load Pydantic for them,
    which takes a fifth of a launch."""
    for parameter in command.get_params(ctx):
        parameter.process_value = partial(_process, parameter)


def _process(parameter: Any, ctx: Any, value: Any) -> Any:
    if value in (None, ()) and not parameter.required:
        return () if parameter.multiple else None
    is_text = isinstance(value, str) and parameter.type_descriptor.annotation is str
    return value if is_text else type(parameter).process_value(parameter, ctx, value)
