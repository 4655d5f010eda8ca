"""The jobs as a small spreadsheet. Typing replaces a cell, and a fault is explained beside it.

Textual's DataTable cannot edit a cell, and would measure all 10,000 rows after each change.
"""

from collections.abc import Iterator

from rich.cells import cell_len
from textual.events import Click, MouseScrollDown, MouseScrollUp
from textual.strip import Strip
from textual.widget import Widget

from wi_tui.editing.draft import START, Spot
from wi_tui.editing.workspace import Workspace
from wi_tui.text import clip, pad
from wi_tui.ui.widgets.ink import Line, paint, width_of, wrap

_MARGIN, _NAME_WIDTH, _NUMBER_WIDTH = 7, 14, 10
_ABOVE = 2  # the start time and the headings


class JobGrid(Widget):
    ALLOW_SELECT = False

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._draft = workspace.draft
        self._top = 0
        self._strips: list[Strip] = []
        self.spot: Spot = (0, 1 if self._draft.sheet.rows else 0)
        self.typing: str | None = None

    @property
    def page(self) -> int:
        return max(1, self.size.height - _ABOVE - 1)  # a fault may take a second line

    def move_to(self, row: int, column: int) -> None:
        """One row past the last job is where a new one is typed."""
        row = min(max(row, START), len(self._draft.sheet.rows))
        self.spot = row, 1 if row == START else min(max(column, 0), len(self._draft.headings) - 1)
        self._top = max(0, min(self._top, row), row - self.page + 1)
        self.redraw()

    def spot_at(self, event: Click) -> Spot:
        x, y = event.get_content_offset_capture(self)
        column = max(0, (x - _MARGIN - _NAME_WIDTH) // _NUMBER_WIDTH + 1)
        return START if y < _ABOVE else self._top + y - _ABOVE, column

    def redraw(self) -> None:
        self._strips = []
        self.refresh()

    def on_resize(self) -> None:
        self.move_to(*self.spot)

    def on_mouse_scroll_up(self, _: MouseScrollUp) -> None:
        self._top = max(self._top - 2, 0)
        self.redraw()

    def on_mouse_scroll_down(self, _: MouseScrollDown) -> None:
        self._top = min(self._top + 2, len(self._draft.sheet.rows))
        self.redraw()

    def render_line(self, y: int) -> Strip:
        width, height = self.size
        self._strips = self._strips or paint(self, self._lines(width, height), width)
        return self._strips[y] if y < len(self._strips) else Strip.blank(width, self.rich_style)

    def _lines(self, width: int, height: int) -> Iterator[Line]:
        headings, size = self._draft.headings, len(self._draft.sheet.rows)
        start = [(pad("start time", _MARGIN + _NAME_WIDTH), "muted"), self._cell((START, 1))]
        yield from self._explained(start, START, width)
        numbers = "".join(f"{text} ".rjust(_NUMBER_WIDTH) for text in headings[1:])
        yield [(" " * _MARGIN + pad(" job", _NAME_WIDTH) + numbers, "muted")]
        for row in range(self._top, min(self._top + height, size + 1)):
            label = f"{row + 1:>5}  " if row < size else "  new  "
            cells = [self._cell((row, column)) for column in range(len(headings))]
            yield from self._explained([(label, "muted"), *cells], row, width)

    def _cell(self, spot: Spot) -> tuple[str, str]:
        width, here = _NUMBER_WIDTH if spot[1] else _NAME_WIDTH, spot == self.spot
        text = self._draft.text(spot) if self.typing is None or not here else f"{self.typing}▏"
        bad = spot in self._workspace.faults and not here
        shown = pad(
            clip("?" if bad and not text else text, width - 2), width - 2, right=bool(spot[1])
        )
        if here:
            return f"[{shown}]", "bold reverse"
        return f" {shown} ", "bad bold" if bad else ""

    def _explained(self, line: Line, row: int, width: int) -> Iterator[Line]:
        """A cell that is still to be typed, in the row being typed, is no fault yet."""
        spots = [(row, column) for column in range(len(self._draft.headings))]
        if row == self.spot[0]:
            spots = [spot for spot in spots if self._draft.text(spot) or spot < self.spot]
        fault = next(filter(None, map(self._workspace.faults.get, spots)), "")
        room = width - width_of(line) - 3
        if not fault or cell_len(fault) <= room or row != self.spot[0]:
            yield [*line, (f" ← {clip(fault, room)}" if fault else "", "bad")]
        else:
            yield line
            yield [(" " * _MARGIN, ""), *wrap(f"↑ {fault}", width - _MARGIN, "bad")[0]]
