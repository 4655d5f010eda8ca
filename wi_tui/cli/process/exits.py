"""How every command ends when it cannot go on: one short message, and its exit status."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from wi_tui.cli.printing.console import say_on_stderr
from wi_tui.core.errors import InputError
from wi_tui.text import clip

BAD_INPUT = 2
INTERNAL_ERROR = 70  # EX_SOFTWARE


@contextmanager
def exit_on_error() -> Iterator[None]:
    """Turn any exception into one short message and its exit status."""
    try:
        yield
    except InputError as error:
        say_on_stderr(f"Error: {error}", "red")
        raise SystemExit(BAD_INPUT) from None
    except Exception as error:
        print_internal_error(error)
        frame, line = list(traceback.walk_tb(error.__traceback__))[-1]
        where = f"{frame.f_globals.get('__name__')}:{line}"
        say_on_stderr(f"Please report it, with your command and its files. It arose at {where}.")
        raise SystemExit(INTERNAL_ERROR) from None


def print_internal_error(error: Exception) -> None:
    """Say that a bug of ours has stopped the command."""
    summary = clip(f"{type(error).__name__}: {error}", 300)
    say_on_stderr(f"wi-tui stopped on an internal error. {summary}", "red")
