"""The editor's table. A bad cell is marked, and its fault is explained beside the row.

Textual's DataTable cannot edit a cell, and would measure all 10,000 rows after each change.
"""

from collections.abc import Iterator

from rich.cells import cell_len
from textual.events import Click
from textual.strip import Strip
from textual.widget import Widget

from wi_tui.editing.draft import NAME, START, START_ROW, Spot, text_at
from wi_tui.editing.table_editor import Typing
from wi_tui.editing.workspace import Workspace
from wi_tui.jobfiles import TextTable
from wi_tui.names import Names
from wi_tui.text import clip, pad, printable
from wi_tui.ui.widgets.styled_text import Line, Span, paint, width_of, wrap

_MARGIN, _NAME_WIDTH, _NUMBER_WIDTH = 7, 14, 10
_ROWS_ABOVE = 2  # the start time and the headings
_WHEEL_ROWS = 2
_CARET = "▏"


class JobGrid(Widget):
    """Draws the rows that are in view, with the cursor and the value being typed."""

    ALLOW_SELECT = False

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._editor = workspace.editor
        self._names_for: tuple[TextTable, Names] | None = None
        self._top = 0
        self._strips: list[Strip] = []

    @property
    def page(self) -> int:
        """How many jobs are in view. One line is kept for a fault that needs its own."""
        return max(1, self.size.height - _ROWS_ABOVE - 1)

    def scroll_to_cursor(self) -> None:
        """Draw again, with the cursor's row in view."""
        row = self._editor.cursor.row
        self._show_from(max(min(self._top, row), row - self.page + 1))

    def spot_at(self, event: Click) -> Spot:
        """The cell that was clicked, which may lie outside the table."""
        x, y = event.get_content_offset_capture(self)
        column = max(0, (x - _MARGIN - _NAME_WIDTH) // _NUMBER_WIDTH + 1)
        width, height = self.size
        rows = [row for row, _ in self._lines(width, height)]
        return Spot(rows[max(y, 0)] if y < len(rows) else rows[-1], column)

    def on_resize(self) -> None:
        self._top = 0
        self.scroll_to_cursor()

    def on_mouse_scroll_up(self) -> None:
        self._show_from(self._top - _WHEEL_ROWS)

    def on_mouse_scroll_down(self) -> None:
        self._show_from(self._top + _WHEEL_ROWS)

    def render_line(self, y: int) -> Strip:
        width, height = self.size
        if not self._strips:
            self._strips = paint(self, (line for _, line in self._lines(width, height)), width)
        return self._strips[y] if y < len(self._strips) else Strip.blank(width, self.rich_style)

    def _show_from(self, top: int) -> None:
        self._top = min(max(top, 0), len(self._editor.table.rows))
        self._strips = []
        self.refresh()

    def _lines(self, width: int, height: int) -> Iterator[tuple[int, Line]]:
        """Each line, with the row that it belongs to."""
        headings, size = self._editor.table.headings, len(self._editor.table.rows)
        start = [(pad("start time", _MARGIN + _NAME_WIDTH), "muted"), self._cell(START)]
        yield from ((START_ROW, line) for line in self._with_fault(start, START_ROW, width))
        numbers = "".join(f"{text} ".rjust(_NUMBER_WIDTH) for text in headings[1:])
        yield START_ROW, [(" " * _MARGIN + pad(" job", _NAME_WIDTH) + numbers, "muted")]
        for row in range(self._top, min(self._top + height, size + 1)):
            label = f"{row + 1:>5}  " if row < size else "  new  "
            cells = [self._cell(Spot(row, column)) for column in range(len(headings))]
            lines = self._with_fault([(label, "muted"), *cells], row, width)
            yield from ((row, line) for line in lines)

    def _names(self) -> Names:
        table = self._editor.table
        if self._names_for is None or self._names_for[0] is not table:
            self._names_for = table, Names(row[NAME] for row in table.rows)
        return self._names_for[1]

    def _cell(self, spot: Spot) -> Span:
        room = (_NAME_WIDTH if spot.column == NAME else _NUMBER_WIDTH) - 2
        text, typing = text_at(self._editor.table, spot), self._editor.typing
        right = spot.column != NAME
        if spot.column == NAME:
            text = self._names().short(text, room)
        if spot == self._editor.cursor:
            shown = _around_caret(typing, room) if typing else clip(text, room)
            return f"[{pad(shown, room, right)}]", "bold reverse"
        if spot in self._workspace.faults:  # the mark shows without colour too
            return f" {pad(clip(text or '?', room) + '!', room + 1, right)}", "bad bold"
        return f" {pad(clip(text, room), room, right)} ", ""

    def _with_fault(self, line: Line, row: int, width: int) -> Iterator[Line]:
        """The row's line with its first fault: beside it, or at the cursor perhaps under it."""
        table, cursor = self._editor.table, self._editor.cursor
        spots = [Spot(row, column) for column in range(len(table.headings))]
        if row == cursor.row:  # a cell that is still to be typed is no fault yet
            spots = [spot for spot in spots if text_at(table, spot) or spot < cursor]
        fault = next(filter(None, map(self._workspace.faults.get, spots)), "")
        room = width - width_of(line) - len(" ← ")
        if not fault:
            yield line
        elif cell_len(fault) <= room or row != cursor.row:
            yield [*line, (f" ← {clip(fault, max(room, 1))}", "bad")]
        else:
            yield line
            yield [(" " * _MARGIN, ""), *wrap(f"↑ {fault}", width - _MARGIN, "bad")[0]]


def _around_caret(typing: Typing, room: int) -> str:
    """As much of the value as fits, with the caret always in view."""
    left, right = printable(typing.left[-room:]), printable(typing.right[:room])
    while cell_len(left + _CARET + right) > room:
        if len(right) > len(left):
            right = right[:-1]
        else:
            left = left[1:]
    return left + _CARET + right
