"""`wi-tui demo`: open a sample, with no need for a clone."""

from typing import Annotated

from typer import Argument, Context, Option

from wi_tui.cli.output import say
from wi_tui.core.errors import InputError
from wi_tui.jobfiles.samples import samples
from wi_tui.text import clip

_DEFAULT = "appendix_a"


def demo(
    ctx: Context,
    name: Annotated[
        str, Argument(help="Which sample.", autocompletion=lambda: list(samples()))
    ] = _DEFAULT,
    listing: Annotated[bool, Option("--list", help="List the samples.")] = False,
) -> None:
    """Open a sample. It takes the same options as a FILE."""
    known, rest = samples(), ctx.args
    if listing:
        for sample, path in known.items():
            say(f"{sample:<15}{path.read_text('utf-8').splitlines()[0].removeprefix('# ')}")
        return
    if name.startswith("-"):  # no name was given, and this is the first option
        name, rest = _DEFAULT, [name, *rest]
    if (file := known.get(name.removesuffix(".csv"))) is None:
        raise InputError(f"there is no sample '{clip(name, 30)}'; try {', '.join(known)}")
    root = ctx.find_root()
    command = root.command.commands["debug"]  # type: ignore[attr-defined]
    with command.make_context("debug", [str(file), *rest], parent=root) as context:
        command.invoke(context)
