"""A pane whose rows scroll under a line of headings, by key, wheel or scroll bar.

Textual's ScrollView lays the screen out again whenever a list's length changes, and its scroll
bars split every line in two. Together they tripled the cost of a step in a long list.
"""

from collections.abc import Iterator
from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.events import MouseDown, MouseEvent, MouseMove
from textual.reactive import reactive

from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import Span

_WHEEL_ROWS = 2


class Scroller(Pane, can_focus=True):
    """`top` is the first row in view."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "move(-1, 0)", show=False),
        Binding("down", "move(1, 0)", show=False),
        Binding("pageup", "move(0, -1)", show=False),
        Binding("pagedown", "move(0, 1)", show=False),
    ]

    top = reactive(0, init=False)
    has_scroll_bar = True

    def length(self) -> int:
        """How many rows there are in all."""
        raise NotImplementedError

    @property
    def rows(self) -> int:
        """How many rows are in view."""
        return max(1, self.size.height - 1)

    def scroll_bar(self) -> Iterator[Span]:
        """One cell for each row."""
        rows, length = self.rows, self.length()
        size = max(1, rows * rows // length) if length > rows and self.has_scroll_bar else 0
        first = round((rows - size) * self.top / (length - rows)) if size else 0
        return (("▐" if 0 <= row - first < size else " ", "work") for row in range(rows))

    def validate_top(self, top: int) -> int:
        return max(0, min(top, self.length() - self.rows))

    def watch_top(self) -> None:
        self.redraw()

    def action_move(self, rows: int, pages: int) -> None:
        self.top += rows + pages * self.rows

    def on_mouse_scroll_up(self) -> None:
        self.top -= _WHEEL_ROWS

    def on_mouse_scroll_down(self) -> None:
        self.top += _WHEEL_ROWS

    def on_mouse_down(self, event: MouseDown) -> None:
        if event.get_content_offset_capture(self).x >= self.size.width - 1:
            self.capture_mouse()
            self._drag(event)

    def on_mouse_move(self, event: MouseMove) -> None:
        if self.app.mouse_captured is self:
            self._drag(event)

    def on_mouse_up(self) -> None:
        self.release_mouse()

    def _drag(self, event: MouseEvent) -> None:
        row = event.get_content_offset_capture(self).y - 1
        self.top = row * (self.length() - self.rows) // max(1, self.rows - 1)
