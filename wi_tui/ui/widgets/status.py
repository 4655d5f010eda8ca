"""One line for slow work, for what the last key did, and for notices."""

from collections.abc import Callable

from rich.cells import cell_len, set_cell_size

from wi_tui.debugger.explain import describe_repairs
from wi_tui.debugger.places import StateAddress
from wi_tui.debugger.view import View
from wi_tui.tasks import Progress
from wi_tui.text import plural, printable
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import Line, spread, width_of, wrap

_BAR = 10
_FIRST_ADVICE = "Press → to run the step shown above, or ? to learn the method and the keys."


class Status(Pane):
    """Shows the first there is: a message, progress, an alert, a bookmark, a repair, a notice."""

    def __init__(self, view: View) -> None:
        super().__init__(view)
        self.message = ""
        self.alert = ""  # it stays until its cause is gone
        self.remarks = ""  # the reader's, which are shown at the first state
        self.keys: Callable[[int], Line] | None = None  # shown when idle, if no bar has them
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
            text, style, right = self._when_idle()
        if not text and self.keys:
            return [spread(self.keys(width - width_of(right) - 3 * bool(right)), right, width)]
        room = width - width_of(right) - 1 if right else width
        *lines, last = wrap(text, room, style) if height > 1 else [[(text, style)]]
        lines, rest = (
            lines[: height - 1],
            " ".join(each[0][0] for each in [*lines[height - 1 :], last]),
        )
        if cell_len(rest) > room:
            rest = set_cell_size(rest, room - 1) + "…"
        return [*lines, spread([(rest, style)], right, width)]

    def _when_idle(self) -> tuple[str, str, Line]:
        """The text, its style, and what stands at the right."""
        view, text = self.view, self._about_the_state()
        count: Line = [(f"i: {plural(len(view.notices), 'note')}", "muted")] if view.notices else []
        notices = view.notices
        if self.remarks and view.state.index == 0 and not (text or notices):
            return self.remarks, "", [("i: what was read", "muted")]
        if text or not notices:
            is_first = view.state.index == 0 and not (text or self.keys)
            return _FIRST_ADVICE if is_first and not count else text, "muted", count
        label = f"i: all {len(view.notices)}" if len(view.notices) > 1 else "i: show"
        return f"Note: {notices[0]}", "warning", [(label, "muted")]

    def _about_the_state(self) -> str:
        view = self.view
        if (note := view.bookmarks.get(StateAddress(view.form, view.state.index))) is not None:
            return f"⚑ {printable(note) or 'A bookmark.'}"
        # Where this line is the only place for the keys, a repair is left to `r`.
        return (
            f"This step is {describe_repairs(view.stack)}." if view.stack and not self.keys else ""
        )
