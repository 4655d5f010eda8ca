"""The whole run as a line, with the cursor and, in a short run, the jumps. A click seeks."""

from dataclasses import dataclass
from fractions import Fraction

from textual.events import Click
from textual.message import Message

from wi_tui.debugger.positions import Position
from wi_tui.ui.ink import Line
from wi_tui.ui.widgets.pane import Pane


class Timeline(Pane):
    @dataclass
    class Clicked(Message):
        position: Position

    def draw(self, width: int, height: int) -> list[Line]:
        if self.view.steps is None:
            return [[("╌" * width, "muted")]]
        cursor = self._column(self.view.state.index)
        marks = {self._column(index): ("▲", "bad") for index in self.view.jumps}
        marks[cursor] = ("●", "beta bold")
        line: Line = []
        drawn = 0
        for column in [*sorted(marks), width]:
            gap = column - drawn
            line.append(("━" * gap, "work") if column <= cursor else ("─" * gap, "muted"))
            line.append(marks.get(column, ("", "")))
            drawn = column + 1
        return [line]

    def on_click(self, event: Click) -> None:
        last = self.size.width - 1
        column = min(max(event.get_content_offset_capture(self).x, 0), last)
        share = Fraction(column, last)
        if self.view.steps is None:
            self.post_message(self.Clicked(share))
        else:
            jumps = (index for index in self.view.jumps if self._column(index) == column)
            self.post_message(self.Clicked(next(jumps, round(share * self.view.steps))))

    def _column(self, index: int) -> int:
        return round(Fraction(index * (self.size.width - 1), self.view.steps or 1))
