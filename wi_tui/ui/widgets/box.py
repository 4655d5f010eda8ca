"""The contents of the box at the top of the screen."""

from collections.abc import Sequence
from typing import NamedTuple

from wi_tui.ui.widgets.styled_text import Line


class Box(NamedTuple):
    """The box's captions and lines. `look` is its class in the style sheet."""

    title: str
    lines: list[Line]
    subtitle: str = ""
    look: str = ""
    tie: Sequence[Line] = ()  # under the lines; only the smallest screens may lack the room
    extras: Sequence[Line] = ()  # under those, if there is room
