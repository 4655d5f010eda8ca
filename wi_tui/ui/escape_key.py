"""Keeps Esc apart from a key that follows at once, which Textual would read as Alt and that key.

No public setting does this, so Textual's private parser is wrapped. If a later Textual moves or
changes that parser, nothing is wrapped, and all that is lost is an Esc typed within a burst.
"""

import re
from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import Any

# What may follow Esc and be one key with it: the rest of a sequence, another Esc, Backspace, and
# the b and f that a Mac's Option key sends with ← and →. Over SSH a Mac can be typing on any host.
_PART_OF_A_KEY = "[O\x1b\x7fbf"
_AFTER_LONE_ESCAPE = re.compile(f"(?<=\x1b)(?=[^{re.escape(_PART_OF_A_KEY)}])")
_NO_KEY = "\x1b[?0;0$y"  # a terminal's report, which the parser reads and drops


def separate_escapes(last_character: str, text: str) -> str:
    """The terminal's input, with a dummy sequence after each Esc that is a key of its own.

    `last_character` is the end of the input before, since an Esc may stand there.
    """
    return _AFTER_LONE_ESCAPE.sub(_NO_KEY, last_character + text).removeprefix(last_character)


@cache
def keep_escape_apart() -> None:
    """From now on, pass the terminal's input through `separate_escapes`."""
    try:
        parser = import_module("textual._xterm_parser").XTermParser
        parser.feed = _separating_escapes(parser.feed)
    except (ImportError, AttributeError):
        return


def _separating_escapes(feed: Callable[..., Any]) -> Callable[..., Any]:
    last_character = ""

    def feed_separated(parser: object, data: Any, *others: Any, **named: Any) -> Any:
        nonlocal last_character
        if isinstance(data, str):
            data, last_character = separate_escapes(last_character, data), data[-1:]
        return feed(parser, data, *others, **named)

    return feed_separated
