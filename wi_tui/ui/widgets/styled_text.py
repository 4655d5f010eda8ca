"""Lines of text whose pieces have roles, and the theme's colour for each role.

Panes draw with these and never with markup, so a job's name can only ever be text.
"""

from collections.abc import Iterable, Sequence
from typing import Any

from rich.cells import cell_len
from rich.console import Console
from rich.segment import Segment
from rich.style import Style
from rich.text import Text
from textual.color import Color
from textual.strip import Strip
from textual.widget import Widget

Span = tuple[str, str]
"""Text and its style: a role, Rich's attributes such as `bold`, or both."""

Line = list[Span]

THEME_DEFAULTS = {"jump": "#c56ee0"}
"""No theme has a colour to spare for a jump, which must not look like tardiness or an error."""

_ROLES = {
    "alpha": "text-primary",
    "beta": "text-accent",
    "gamma": "text-success",
    "good": "text-success",
    "bad": "text-error",
    "jump": "jump",
    "warning": "text-warning",
    "work": "primary",
    "muted": "foreground",
}
_CONSOLE = Console()  # Rich asks for one to wrap text, but prints nothing on it
_styles: dict[tuple[Any, ...], Style] = {}


def width_of(line: Line) -> int:
    """How many cells the line takes."""
    return sum(cell_len(text) for text, _ in line)


def spread(left: Line, right: Line, width: int) -> Line:
    """One line with `left` and `right` at its two ends."""
    return [*left, (" " * max(1, width - width_of(left) - width_of(right)), ""), *right]


def wrap(text: str, width: int, style: str = "") -> list[Line]:
    """The text, broken between words into lines that fit."""
    if "\n" not in text and cell_len(text) <= width:  # as nearly always, and Rich is slow
        return [[(text, style)]]
    lines = Text(text).wrap(_CONSOLE, max(width, 1))
    return [[(line.plain.rstrip(), style)] for line in lines]


def paint(widget: Widget, lines: Iterable[Line], width: int) -> list[Strip]:
    """The lines as Textual's strips of this width, in the colours of the app's theme."""
    base, look = widget.rich_style, (widget.app.theme, widget.app.no_color)

    def style(words: str) -> Style:
        if (key := (look, base, words)) not in _styles:
            _styles[key] = sum((_style(widget, word) for word in words.split()), base)
        return _styles[key]

    return [
        Strip([Segment(text, style(words)) for text, words in line]).adjust_cell_length(width, base)
        for line in lines
    ]


def _style(widget: Widget, word: str) -> Style:
    if word not in _ROLES:
        return Style.parse(word)
    app = widget.app
    if app.no_color and word != "muted":  # as greys, the colours would be too dark to read
        return Style()
    color = Color.parse(app.theme_variables[_ROLES[word]])
    if color.ansi is not None:
        return Style(color=color.rich_color, dim=word == "muted")
    if word == "muted":
        color = color.blend(widget.background_colors[1], 0.3)
    elif not app.current_theme.dark:  # the light themes' accents are too pale for text
        color = color.darken(0.1)
    return Style(color=color.rich_color)


def fitting(forms: Sequence[str], width: int) -> str:
    """The first of these ever shorter forms that fits."""
    return next((text for text in forms if cell_len(text) <= width), forms[-1])
