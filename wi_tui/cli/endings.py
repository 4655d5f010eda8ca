"""How every command ends when it cannot go on: one short message, and its exit status."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from wi_tui.cli.output import err, say
from wi_tui.core.errors import InputError
from wi_tui.text import clip

BAD_INPUT = 2
INTERNAL_ERROR = 70  # EX_SOFTWARE


@contextmanager
def ending_well() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        say(f"Error: {error}", "red", err())
        raise SystemExit(BAD_INPUT) from None
    except Exception as error:
        announce(error)
        frame, line = list(traceback.walk_tb(error.__traceback__))[-1]
        where = f"{frame.f_globals.get('__name__')}:{line}"
        say(f"Please report it, with your command and its files. It arose at {where}.", "", err())
        raise SystemExit(INTERNAL_ERROR) from None


def announce(error: Exception) -> None:
    summary = clip(f"{type(error).__name__}: {error}", 300)
    say(f"wi-tui stopped on an internal error. {summary}", "red", err())
