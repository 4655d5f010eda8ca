"""The arguments and options that several commands share."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated

from typer import Argument, Option

from wi_tui.atomic import WouldOverwrite
from wi_tui.core.errors import InputError
from wi_tui.core.mdd import Ties
from wi_tui.core.pair import Form

FileArgument = Annotated[
    str, Argument(metavar="FILE", help="A job file, a JSON trace, or - for standard input.")
]
FormOption = Annotated[
    Form | None, Option(help="W-I's test: < (strict) or <= (conventional).", show_default="strict")
]
MddTies = Annotated[
    Ties | None,
    Option(help="On equal indices MDD picks the shorter or the earlier due.", show_default="spt"),
]
Force = Annotated[bool, Option("--force", help="Replace whatever file is at the output path.")]
Json = Annotated[bool, Option("--json", help="Print JSON.")]
Seed = Annotated[int, Option(metavar="S", help="The same seed gives the same jobs.")]


@contextmanager
def suggesting_force() -> Iterator[None]:
    """Turn a refusal to replace a file into an error that names `--force`."""
    try:
        yield
    except WouldOverwrite as clash:
        raise InputError(f"{clash}; choose another name, or give --force to replace it") from None
