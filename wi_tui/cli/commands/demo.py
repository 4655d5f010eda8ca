"""`wi-tui demo`: open a sample, with no need for a clone."""

from typing import Annotated

from typer import Argument, Context, Option

from wi_tui.cli.printing.console import say
from wi_tui.core.errors import InputError
from wi_tui.jobfiles import samples
from wi_tui.text import clip

_DEFAULT = "appendix_a"

SETTINGS = {"allow_extra_args": True, "ignore_unknown_options": True}


def demo(
    ctx: Context,
    name: Annotated[
        str, Argument(help="Which sample.", autocompletion=lambda: list(samples()))
    ] = _DEFAULT,
    listing: Annotated[bool, Option("--list", help="List the samples.")] = False,
) -> None:
    """Open a sample. It takes the same options as a FILE."""
    known = samples()
    if listing:
        for sample, path in known.items():
            say(f"{sample:<15}{path.read_text('utf-8').splitlines()[0].removeprefix('# ')}")
        return
    # In `demo --at 3 jumps` the name is not the first word, so let `debug`'s parser find it.
    root, words = ctx.find_root(), [name, *ctx.args]
    debug = root.command.get_command(root, "debug")  # type: ignore[attr-defined]
    if not debug.make_context("debug", words[:], resilient_parsing=True).params.get("file"):
        words.insert(0, _DEFAULT)
    with debug.make_context("demo", words, parent=root) as context:
        name = context.params["file"]
        if (file := known.get(name.removesuffix(".csv"))) is None:
            raise InputError(f"there is no sample '{clip(name, 30)}'; try {', '.join(known)}")
        context.params["file"] = str(file)
        debug.invoke(context)
