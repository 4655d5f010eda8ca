"""The states around the cursor, as a table. It takes the rows that short lists leave."""

from collections.abc import Iterator

from wi_tui.debugger.tabulate import aligned, fitted_rows
from wi_tui.text import pad
from wi_tui.ui.ink import Line
from wi_tui.ui.widgets.pane import Pane


class Nearby(Pane):
    BORDER_TITLE = "States"

    def draw(self, width: int, height: int) -> Iterator[Line]:
        cursor = self.view.state
        states = self.view.around(height - 1)
        headings, *rows = aligned(fitted_rows(states, width), width - 2)
        yield [(f"  {headings}", "muted")]
        for state, row in zip(states, rows, strict=True):
            if state.index == cursor.index:
                yield [(pad(f"▶ {row}", width), "alpha bold reverse")]
            else:
                yield [(f"  {row}", "muted" if state.index > cursor.index else "")]
