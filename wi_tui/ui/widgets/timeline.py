"""The whole run as a line: the cursor, bookmarks and, in a short run, the jumps. A click seeks."""

from fractions import Fraction
from functools import lru_cache

from textual.events import Click

from wi_tui.core.jobs import Job
from wi_tui.debugger.story import story
from wi_tui.names import FOLLOWED
from wi_tui.timeline.seek import states
from wi_tui.timeline.table import TurnTable
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import Line, Span

MARKED_STEPS = 2_000  # in a longer run the jumps would fill the whole line


class Timeline(Pane):
    """The line under the title."""

    def draw(self, width: int, height: int) -> list[Line]:
        if self.view.question:
            return [[("╌" * width, "muted")]]
        cursor = self._column(self.view.state.index)
        marks = {column: span for column, (_, span) in self._marks().items()}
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
        mark = self._marks().get(column)
        index = mark[0] if mark else round(Fraction(column * self.view.steps, last))
        self.post_message(self.StateClicked(index))

    def _marks(self) -> dict[int, tuple[int, Span]]:
        """For each column that has a mark, its state and its look. The later kinds win."""
        view = self.view
        marked = (place.number for place in view.bookmarks if place.form == view.form)
        kinds = (
            (_jumps(view.table), ("▲", "jump")),
            (_milestones(view.table, view.focus.followed), (FOLLOWED, "gamma")),
            ([index for index in marked if index <= view.steps], ("⚑", "warning bold")),
        )
        return {self._column(k): (k, span) for indices, span in kinds for k in reversed(indices)}

    def _column(self, index: int) -> int:
        return (2 * index * (self.size.width - 1) + self.view.steps) // (2 * self.view.steps)


@lru_cache(maxsize=1)
def _jumps(table: TurnTable) -> list[int]:
    run = states(table, 0) if table.steps <= MARKED_STEPS else ()
    return [state.index for state in run if state.outcome == "jump"]


@lru_cache(maxsize=1)
def _milestones(table: TurnTable, job: Job | None) -> list[int]:
    events = story(table, job) if job else []
    return [event.state for event in events if event.kind in ("turn", "settles")]
