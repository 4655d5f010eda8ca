"""State numbers as people type them. They outgrow floats, so they are read exactly."""

import re
from fractions import Fraction
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.text import clip, format_count

Position = int | Fraction
"""A state's number, or as a Fraction a share of the whole run."""

END = Fraction(1)

_MAX_DIGITS = 3_100  # the longest run, 10,000 jobs at their worst, needs 3,011
_NUMBER = r"[0-9]+(?:\.[0-9]+)?"


class Window(NamedTuple):
    """The states from `first` to `last`, both included."""

    first: Position
    last: Position


def parse_position(text: str) -> Position:
    """Read `12`, `1,000`, `1e15`, `10^15`, `50%` or `end`."""
    plain = text.strip().lower()
    if plain == "end":
        return END
    if re.fullmatch(r"[0-9]{1,3}(?:[,_ ][0-9]{3})+", plain):
        plain = re.sub("[,_ ]", "", plain)
    if len(plain) <= _MAX_DIGITS:
        if match := re.fullmatch(rf"({_NUMBER}) ?%", plain):
            if (share := Fraction(match[1]) / 100) <= 1:
                return share
        elif match := re.fullmatch(r"(2|10)\^([0-9]{1,5})", plain):
            return _within_reason(int(match[1]) ** int(match[2]), text)
        elif re.fullmatch(rf"{_NUMBER}(?:e\+?[0-9]{{1,4}})?", plain) and not Fraction(plain) % 1:
            return _within_reason(int(Fraction(plain)), text)
    raise InputError(
        f"'{clip(text, 30)}' is not a state: give a number such as 12 or 1e15, "
        "a percentage up to 100%, or end"
    )


def parse_move(text: str, here: int, steps: int) -> int:
    """Read a position, or one such as `+3` or `-10%` that counts from `here`."""
    text = text.strip()
    if text.startswith("+"):
        index = here + index_of(parse_position(text[1:]), steps)
    elif text.startswith(("-", "−")):
        index = here - index_of(parse_position(text[1:]), steps)
    else:
        index = index_of(parse_position(text), steps)
    if not 0 <= index <= steps:
        raise InputError(
            f"the last state is {format_count(steps)}" if index > 0 else "the first is 0"
        )
    return index


def index_of(position: Position, steps: int) -> int:
    """The number of the state at a position, in a run of so many steps."""
    return int(position * steps) if isinstance(position, Fraction) else position


def _within_reason(index: int, text: str) -> int:
    if index >= 10**_MAX_DIGITS:
        raise InputError(f"no run has a state as far out as {clip(text, 30)}")
    return index


def parse_window(text: str) -> Window:
    """Read `A:B`. A missing end means that end of the run."""
    first, colon, last = (part.strip() for part in text.partition(":"))
    if not colon:
        raise InputError(f"'{clip(text, 30)}' is not a range of states: give A:B, such as 0:100")
    return Window(parse_position(first or "0"), parse_position(last or "end"))
