"""Where the steps go: the outermost turns, the costliest first."""

from collections.abc import Sequence
from typing import ClassVar

from rich.cells import cell_len
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.widgets import OptionList, Static

from wi_tui.debugger.places import StateAddress
from wi_tui.debugger.profile import WHY, costliest_turns, count_turns, share
from wi_tui.debugger.view import View
from wi_tui.text import format_count, number, pad, plural
from wi_tui.ui.dialogs.dialog import Dialog

_HEADINGS = ("job", "steps", "share", "passes", "from state")
_MOST_LISTED = 200
_WIDTH, _AROUND_A_ROW = 72, 6  # the frame and the scroll bar take 6 cells
_NUMBER_WIDTH, _NARROW_NUMBER_WIDTH = 19, 9
_LEAST_NAME_WIDTH = 3
_MOST_ROWS = 24
_BESIDE, _BESIDE_NARROW = 7, 11  # the rows of the frame, the sentences and the headings


class Profile(Dialog[StateAddress]):
    """Its result is the first state of the turn that is chosen."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("q,P", "close")]

    def __init__(self, view: View) -> None:
        title = f"Where the {_count(view.steps, _NUMBER_WIDTH)} steps go"
        super().__init__(title, "Enter goes there, [ comes back · Esc closes")
        self._view = view
        self._turns = costliest_turns(view.table, _MOST_LISTED)

    def body(self) -> ComposeResult:
        yield from (Static(WHY), Static(id="headings"), OptionList())
        if others := count_turns(self._view.table) - len(self._turns):
            # The run's last step belongs to no turn.
            steps = self._view.steps - 1 - sum(turn.steps for turn in self._turns)
            yield Static(f"Not listed: {plural(others, 'turn')}, {share(steps, self._view.table)}.")

    def on_resize(self) -> None:
        rows = min(len(self._turns), _MOST_ROWS) + (_BESIDE_NARROW if self.is_narrow else _BESIDE)
        self.query_one("#frame").styles.height = min(rows, self.app.size.height)
        options = self.query_one(OptionList)
        chosen = options.highlighted or 0
        headings, *lines = self._lines(min(self.app.size.width - _AROUND_A_ROW, _WIDTH))
        self.query_one("#headings", Static).update(Content.styled(headings, "bold"))
        options.set_options(map(Content, lines)).highlighted = chosen

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.close(StateAddress(self._view.form, self._turns[event.option_index].first_state))

    def _lines(self, width: int) -> list[str]:
        """The headings and the turns. The names get the room that the numbers leave."""
        most, gap = (_NARROW_NUMBER_WIDTH, " ") if self.is_narrow else (_NUMBER_WIDTH, "  ")
        figures: list[Sequence[str]] = [_HEADINGS[1:]]
        for _, steps, passes, first in self._turns:
            part = share(steps, self._view.table)
            figures.append((_count(steps, most), part, format_count(passes), _count(first, most)))
        widths = [max(map(len, column)) for column in zip(*figures, strict=True)]
        rows = [gap + gap.join(map(str.rjust, row, widths)) for row in figures]

        room = max(width - len(rows[0]), _LEAST_NAME_WIDTH)
        names = [_HEADINGS[0], *(self._view.names.name(turn.job, room) for turn in self._turns)]
        widest = max(map(cell_len, names))
        return [pad(name, widest) + row for name, row in zip(names, rows, strict=True)]


def _count(value: int, width: int) -> str:
    """With its commas if those fit, and else rounded."""
    return f"{value:,}" if value < 10 ** (width - width // 4) else number(value, min(width, 10))
