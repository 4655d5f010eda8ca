"""One line for slow work, for what the last key did, and for notices about the file."""

from collections.abc import Sequence

from rich.cells import cell_len, set_cell_size

from wi_tui.debugger.explain import describe_repairs
from wi_tui.debugger.places import Place
from wi_tui.debugger.view import View
from wi_tui.tasks import Progress
from wi_tui.text import plural, printable
from wi_tui.ui.widgets.ink import Line, spread, width_of
from wi_tui.ui.widgets.pane import Pane

_BAR = 10


class Status(Pane):
    """Shows the first there is: a message, progress, an alert, a bookmark, a repair, a notice."""

    def __init__(self, view: View, notices: Sequence[str]) -> None:
        super().__init__(view)
        self._notices = notices
        self.message = ""
        self.alert = ""  # it stays until its cause is gone
        self._progress: Progress | None = None

    def say(self, message: str) -> None:
        """Show a message until the next one."""
        self.message = message
        self.redraw()

    def report(self, progress: Progress | None) -> None:
        """Show the progress of slow work, or with None that there is none."""
        self._progress = progress
        self.redraw()

    def draw(self, width: int, height: int) -> list[Line]:
        text, style, right = self.message, "bold", []
        if self._progress:
            label, fraction = self._progress
            filled = int(_BAR * min(fraction or 0, 1))
            right = [("━" * filled, "work"), ("─" * (_BAR - filled), "muted")]
            right.append((" Esc cancels", "muted"))
            if not text:
                text, style = label, ""
        elif self.alert and not text:
            text, style = self.alert, "warning bold"
        elif not text:
            text, style = self._about_the_state(), "muted"
            if self._notices:
                label = f"i: all {len(self._notices)}" if len(self._notices) > 1 else "i: show"
                right = [(f"i: {plural(len(self._notices), 'note')}" if text else label, "muted")]
            if self._notices and not text:
                text, style = f"Note: {self._notices[0]}", "warning"
            elif not text and self.view.state.index == 0:
                text = "Press → to run the step shown above, or ? to learn the method and the keys."
        room = width - width_of(right) - 1 if right else width
        if cell_len(text) > room:
            text = set_cell_size(text, room - 1) + "…"
        return [spread([(text, style)], right, width)]

    def _about_the_state(self) -> str:
        view = self.view
        if (note := view.bookmarks.get(Place(view.form, view.state.index))) is not None:
            return f"⚑ {printable(note) or 'A bookmark.'}"
        return f"This step is {describe_repairs(view.stack)}." if view.stack else ""
