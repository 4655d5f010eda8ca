"""The editor: the table of jobs, over the result before and after."""

from collections.abc import Callable
from pathlib import Path

from textual.app import App, ComposeResult
from textual.content import Content
from textual.events import Click, Key, Paste
from textual.screen import ModalScreen
from textual.widgets import Static

from wi_tui.core.errors import InputError
from wi_tui.debugger.verdict import summary
from wi_tui.editing.draft import START
from wi_tui.editing.workspace import Workspace
from wi_tui.text import clip, names
from wi_tui.timeline.seek import last_state
from wi_tui.ui.dialogs import ask_path
from wi_tui.ui.keys import Action, bindings
from wi_tui.ui.widgets.job_grid import JobGrid
from wi_tui.ui.widgets.key_bar import KeyBar

KEYS = (
    Action("enter,tab", "Enter", "advance", "Next cell", "next"),
    Action("ctrl+n", "^N", "insert", "Add a job here", "add job"),
    Action("ctrl+d", "^D", "remove", "Remove this job", "remove"),
    Action("ctrl+z", "^Z", "undo", "Undo", "undo"),
    Action("ctrl+y", "^Y", "redo", "Redo", "redo", 1),
    Action("ctrl+s", "^S", "save", "Save", "save"),
    Action("escape", "Esc", "leave", "To the debugger", "debugger"),
    Action("up", "↑", "move(-1, 0)", "Up"),
    Action("down", "↓", "move(1, 0)", "Down"),
    Action("left,shift+tab", "←", "move(0, -1)", "Left"),
    Action("right", "→", "move(0, 1)", "Right"),
    Action("pageup", "PgUp", "page(-1)", "Up a page"),
    Action("pagedown", "PgDn", "page(1)", "Down a page"),
    Action("home", "Home", "page(-10000)", "To the top"),
    Action("end", "End", "page(10000)", "To the bottom"),
    Action("backspace", "⌫", "erase(False)", "Rub out a character"),
    Action("delete", "Del", "erase(True)", "Clear the cell"),
)
_ADVICE = "Type a value and Enter, or paste rows. t is processing time, d is due date."


class Editor(ModalScreen[None]):
    BINDINGS = bindings(KEYS)

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._draft = workspace.draft
        self._grid = JobGrid(workspace)
        self._before = workspace.debugger.table if workspace.has_jobs else None
        self._is_new = not workspace.has_jobs

    def compose(self) -> ComposeResult:
        yield from (self._grid, Static(id="result"), Static(id="message"), KeyBar(KEYS))

    def on_mount(self) -> None:
        self.query_one("#result").border_title = "W-I"
        self._show()

    def on_key(self, event: Key) -> None:
        if event.is_printable and event.character:
            event.stop()
            self._grid.typing = (self._grid.typing or "") + event.character
            self._grid.move_to(*self._grid.spot)

    def on_paste(self, event: Paste) -> None:
        self.commit()
        self._change(lambda: self._draft.paste(self._grid.spot, event.text))

    def on_click(self, event: Click) -> None:
        if event.widget is self._grid:
            self.commit()
            self._grid.move_to(*self._grid.spot_at(event))

    def action_move(self, rows: int, columns: int) -> None:
        self.commit()
        row, column = self._grid.spot
        self._grid.move_to(row + rows, column + columns)

    def action_page(self, pages: int) -> None:
        self.action_move(pages * self._grid.page, 0)

    def action_advance(self) -> None:
        """It stays on a value that will not do."""
        typed = self._grid.typing
        self.commit()
        row, column = self._grid.spot
        if typed and (row, column) in self._workspace.faults:
            return
        wraps = row == START or column == len(self._draft.headings) - 1
        self._grid.move_to(*((row + 1, 0) if wraps else (row, column + 1)))

    def action_erase(self, whole: bool) -> None:
        grid = self._grid
        text = self._draft.text(grid.spot) if grid.typing is None else grid.typing
        grid.typing = "" if whole else text[:-1]
        grid.redraw()

    def action_insert(self) -> None:
        self.commit()
        row = max(self._grid.spot[0], 0)
        self._change(lambda: self._draft.insert(row))
        self._grid.move_to(row, 0)

    def action_remove(self) -> None:
        self._grid.typing = None
        if (row := self._grid.spot[0]) != START:
            self._change(lambda: self._draft.remove(row))

    def action_undo(self) -> None:
        self.commit()
        self._change(lambda: "" if self._draft.undo() else "There is nothing to undo.")

    def action_redo(self) -> None:
        self.commit()
        self._change(lambda: "" if self._draft.redo() else "There is nothing to redo.")

    def action_save(self) -> None:
        self.commit()
        ask_save(self.app, self._workspace, self._show)

    async def action_leave(self) -> None:
        self.commit()
        if self._workspace.has_jobs:
            self.dismiss()
        else:
            await self.app.action_quit()

    def commit(self) -> None:
        """Put what is being typed into its cell."""
        text, self._grid.typing = self._grid.typing, None
        if text is not None and text != self._draft.text(self._grid.spot):
            self._change(lambda: self._draft.write(self._grid.spot, text))

    def _change(self, change: Callable[[], str | None]) -> None:
        """`change` may return a line for the user."""
        try:
            message = change() or ""
        except InputError as error:
            message = f"Not done: {str(error).splitlines()[0]}."
        old = self._workspace.debugger.table if self._workspace.has_jobs else None
        self._workspace.follow_draft()
        if self._is_new and self._workspace.debugger.table is not old:
            self._before = old  # there was no run at first, so each change is set against the last
        self._show(message)

    def _show(self, message: str = "") -> None:
        workspace = self._workspace
        state = " · not saved" if workspace.unsaved else ""
        self._grid.border_title = Content(f"{clip(workspace.debugger.source, 50)}{state}")
        self._grid.move_to(*self._grid.spot)
        whole = self._draft.sheet.rows and not workspace.faults
        runs = {"before": self._before, "now": workspace.debugger.table if whole else None}
        lines = []
        for label, table in runs.items():
            result, sequence = (summary(table), last_state(table).scheduled) if table else ("-", ())
            room = max(self.app.size.width - len(result) - 16, 12)
            lines.append(f"{label:<8}{result}   {names(sequence, room)}")
        self.query_one("#result", Static).update(
            Content("\n".join(lines if self._before else lines[1:]))
        )
        self.query_one("#message", Static).update(Content(message or _ADVICE))


def ask_save(
    app: App[None],
    workspace: Workspace,
    tell: Callable[[str], object],
    then: Callable[[], object] | None = None,
) -> None:
    def save(path: Path) -> None:
        try:
            tell(workspace.save(path))
        except InputError as error:
            tell(f"Not saved: {error}.")
        else:
            if then:
                then()

    try:
        workspace.check_savable()
    except InputError as error:
        tell(f"Not saved: {error}.")
        return
    advice = "The jobs are saved as a plain job file."
    ask_path(app, "Save", advice, workspace.save_path, workspace.check_path, save)
