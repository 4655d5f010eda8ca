"""The states around the cursor, as a table. It takes the rows that short lists leave."""

from collections.abc import Iterator

from textual.events import Click

from wi_tui.debugger.tabulate import (
    HEADINGS,
    TESTS,
    action_of,
    aligned,
    fitted_rows,
    tests_row,
    widths,
)
from wi_tui.text import pad
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import Line


class Nearby(Pane):
    """A row for each state near the cursor. A click goes to one."""

    BORDER_TITLE = "States"

    def draw(self, width: int, height: int) -> Iterator[Line]:
        view = self.view
        states = view.around(height - 1)
        tests = [tests_row(state, view.form) for state in states]
        actions = list(map(action_of, states))
        if view.hidden:
            tests[-1], actions[-1] = ("?", "?"), "?"
        headings: tuple[str, ...] = (*HEADINGS, *TESTS)
        room = width - sum(widths([TESTS, *tests])) - 4
        rows = fitted_rows(states, view.names, room, view.focus.followed, actions)
        rows = [row + test for row, test in zip(rows, tests, strict=True)]
        if sum(widths([headings, *rows])) + 2 * len(headings) > width:
            headings, rows = (
                HEADINGS,
                fitted_rows(states, view.names, width, view.focus.followed, actions),
            )
        top, *lines = aligned(rows, width - 2, headings)
        yield [(f"  {top}", "muted")]
        for state, line in zip(states, lines, strict=True):
            if state.index == view.state.index:
                yield [(pad(f"▶ {line}", width), "alpha bold reverse")]
            else:
                yield [(f"  {line}", "muted" if state.index > view.state.index else "")]

    def on_click(self, event: Click) -> None:
        offset, states = event.get_content_offset(self), self.view.around(self.size.height - 1)
        if offset is not None and 0 < offset.y <= len(states):
            self.post_message(self.StateClicked(states[offset.y - 1].index))
