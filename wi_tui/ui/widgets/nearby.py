"""The states around the cursor, as a table. It takes the rows that short lists leave."""

from collections.abc import Callable, Iterator

from rich.cells import cell_len

from wi_tui.core.steps import State
from wi_tui.debugger.tabulate import HEADINGS, NUMERIC, state_row
from wi_tui.debugger.view import View
from wi_tui.ui.ink import Line, pad
from wi_tui.ui.widgets.pane import Pane


class Nearby(Pane):
    BORDER_TITLE = "States"

    def __init__(self, view: View, around: Callable[[State, int], list[State]]) -> None:
        super().__init__(view)
        self._around = around

    def draw(self, width: int, height: int) -> Iterator[Line]:
        cursor = self.view.state
        states = self._around(cursor, height - 1)
        fixed = _widths([state_row(state, 0) for state in states])[:-2]
        list_width = (width - sum(fixed) - 2 * len(HEADINGS)) // 2
        shown = len(HEADINGS) if list_width >= 11 else len(fixed)
        rows = [state_row(state, list_width) for state in states]
        widths = _widths(rows)[:shown]

        def text(row: tuple[str, ...]) -> str:
            cells = zip(row, widths, HEADINGS, strict=False)
            return "  ".join(pad(cell, size, key in NUMERIC) for cell, size, key in cells)

        yield [(f"  {text(HEADINGS)}", "muted")]
        for state, row in zip(states, rows, strict=True):
            if state.index == cursor.index:
                yield [(pad(f"▶ {text(row)}", width), "alpha bold reverse")]
            else:
                yield [(f"  {text(row)}", "muted" if state.index > cursor.index else "")]


def _widths(rows: list[tuple[str, ...]]) -> list[int]:
    return [max(map(cell_len, column)) for column in zip(HEADINGS, *rows, strict=True)]
