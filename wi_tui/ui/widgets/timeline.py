"""The whole run as a line, with the cursor and, in a short run, the jumps. A click seeks."""

from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from textual.events import Click
from textual.message import Message

from wi_tui.debugger.positions import Position
from wi_tui.timeline.seek import states
from wi_tui.timeline.table import TurnTable
from wi_tui.ui.ink import Line
from wi_tui.ui.widgets.pane import Pane

MARKED_STEPS = 2_000  # in a longer run the jumps would fill the whole line


class Timeline(Pane):
    @dataclass
    class Clicked(Message):
        position: Position

    def draw(self, width: int, height: int) -> list[Line]:
        cursor = self._column(self.view.state.index)
        marks = {self._column(index): ("▲", "bad") for index in _jumps(self.view.table)}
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
        jumps = (index for index in _jumps(self.view.table) if self._column(index) == column)
        self.post_message(self.Clicked(next(jumps, round(share * self.view.steps))))

    def _column(self, index: int) -> int:
        return round(Fraction(index * (self.size.width - 1), self.view.steps))


@lru_cache(maxsize=1)
def _jumps(table: TurnTable) -> list[int]:
    run = states(table, 0) if table.steps <= MARKED_STEPS else ()
    return [state.index for state in run if state.outcome == "jump"]
