"""The main screen's part in changing the jobs: opening the editor, and reloading the file."""

from textual.screen import Screen

from wi_tui.asking.inquiry import Taken
from wi_tui.core.errors import InputError
from wi_tui.debugger.verdict import summary
from wi_tui.editing.reloading import finish_reload, reload
from wi_tui.editing.workspace import Workspace
from wi_tui.text import clip, number
from wi_tui.timeline.table import TurnTable
from wi_tui.ui import dialogs
from wi_tui.ui.screens.presenter import Presenter
from wi_tui.ui.worker import Priority

_WATCH_SECONDS = 1


class JobChanges:
    """Changes the debugger's jobs, and says what that did to the result."""

    def __init__(self, screen: Screen[None], presenter: Presenter, workspace: Workspace) -> None:
        self._screen = screen
        self._presenter = presenter
        self._workspace = workspace

    def watch_file(self) -> None:
        """From now on, alert the user when the file changes on disk."""
        self._update_alert()
        self._screen.set_interval(_WATCH_SECONDS, self._update_alert)

    def edit(self, taken: str = "", before: TurnTable | None = None) -> None:
        """Open the editor. After a question, `taken` says which numbers were chosen."""
        from wi_tui.ui.screens.editor import Editor  # imported late, to keep the launch quick

        earlier_run = before or self._before_a_change()

        def closed(_: None) -> None:
            self._presenter.board.visible = True
            self._after_a_change(earlier_run)

        self._screen.app.push_screen(Editor(self._workspace, taken=taken), closed)

    def reload(self) -> None:
        """Read the file again, after asking if that would lose edits."""
        if not self._workspace.file:
            self._presenter.show("These jobs came from no file that could be read again.")
        elif self._workspace.unsaved and self._workspace.editor.has_edits:
            question = dialogs.confirm.Confirm("Reload the file?", "Your edits are not saved.")
            self._screen.app.push_screen(question, lambda yes: self._reload() if yes else None)
        else:
            self._reload()

    def _reload(self) -> None:
        before = self._before_a_change()
        try:
            waiting = reload(self._workspace)
        except InputError as error:
            self._presenter.show_error(error)
            return

        def answered(taken: Taken | None) -> None:
            assert waiting
            if taken is None:
                self._after_a_change(before, "Not reloaded. R asks again.")
            elif to_check := finish_reload(self._workspace, waiting.origin, taken):
                self.edit(to_check, before)
            else:
                self._after_a_change(before, "Reloaded. ")

        if waiting:
            self._screen.app.push_screen(dialogs.inquiry.InquiryDialog(waiting.inquiry), answered)
        else:
            self._after_a_change(before, "Reloaded. ")

    def _before_a_change(self) -> TurnTable:
        """Stop all work on the old jobs, which must not finish on the new. Returns their run."""
        self._presenter.interrupt()
        self._presenter.worker.cancel(Priority.OPTIMUM)
        return self._workspace.debugger.table

    def _after_a_change(self, before: TurnTable, message: str = "") -> None:
        now = self._workspace.debugger.table
        if now.instance.start != before.instance.start:
            start, was = number(now.instance.start), number(before.instance.start)
            message += f"The start time is {start}, and was {was}. "
        if summary(before) != summary(now):
            message += f"Now {summary(now)}; before, {summary(before)}."
        self._update_alert()
        self._presenter.show(message)

    def _update_alert(self) -> None:
        workspace, status, alert = self._workspace, self._presenter.board.status, ""
        if workspace.file and workspace.stale:
            alert = f"{clip(workspace.file.path.name, 40)} has changed on disk. R reloads it."
        elif workspace.is_unfinished:
            alert = "The table is unfinished, so this is its last good run. E opens it."
        remarks = " ".join(workspace.debugger.told.splitlines()[1:])
        if (alert, remarks) != (status.alert, status.remarks):
            status.alert, status.remarks = alert, remarks
            status.say("")
