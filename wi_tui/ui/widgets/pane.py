"""The base of every pane: it is given a view, and draws lines from it."""

from collections.abc import Iterable
from dataclasses import dataclass

from textual.content import Content
from textual.message import Message
from textual.strip import Strip
from textual.widget import Widget

from wi_tui.debugger.view import View
from wi_tui.ui.widgets.styled_text import Line, paint


class Pane(Widget):
    """A subclass's `draw` gives the lines for the view that was last shown."""

    ALLOW_SELECT = False

    @dataclass
    class StateClicked(Message):
        """A click has asked for a state."""

        index: int

    def __init__(self, view: View) -> None:
        super().__init__()
        self.view = view
        self._strips: list[Strip] = []
        self._drawn_for: object = None
        self._captions = "", ""

    def show(self, view: View) -> None:
        """Take a new view. Drawing waits for the next frame, so a held key builds no backlog."""
        self.view = view
        self.redraw()

    def redraw(self) -> None:
        """Draw again in the next frame."""
        self._drawn_for = None
        self.refresh()

    def draw(self, width: int, height: int) -> Iterable[Line]:
        raise NotImplementedError

    def set_title(self, title: str, subtitle: str = "") -> None:
        """Put plain text on the top and bottom borders."""
        if (title, subtitle) != self._captions:
            self._captions = title, subtitle
            self.border_title, self.border_subtitle = Content(title), Content(subtitle)

    def render_line(self, y: int) -> Strip:
        width, height = self.size
        if self._drawn_for != (conditions := (width, height, self.app.theme)):
            self._drawn_for = conditions
            self._strips = paint(self, self.draw(width, height), width)
        return self._strips[y] if y < len(self._strips) else Strip.blank(width, self.rich_style)
