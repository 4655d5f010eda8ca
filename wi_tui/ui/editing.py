"""The main screen's part in changing the jobs: the editor, reloading, and what is unsaved."""

from wi_tui.core.errors import InputError
from wi_tui.debugger.verdict import outcome
from wi_tui.text import clip
from wi_tui.ui.lazy import dialogs, editor
from wi_tui.ui.stage import Stage
from wi_tui.ui.worker import Lane

_WATCH_SECONDS = 1


class EditingStage(Stage):
    def on_mount(self) -> None:
        self.set_interval(_WATCH_SECONDS, self._alert)

    def action_edit(self) -> None:
        before = self._before_a_change()

        def closed(_: None) -> None:
            self.board.visible = True
            self._after_a_change(before)

        self.app.push_screen(editor.Editor(self.workspace), closed)

    def action_reload(self) -> None:
        def reload(sure: bool | None) -> None:
            if sure:
                before = self._before_a_change()
                try:
                    self.workspace.reload()
                except InputError as error:
                    self.complain(error)
                else:
                    self._after_a_change(before, "Reloaded. ")

        if not self.workspace.file:
            self.tell("These jobs came from no file that could be read again.")
        elif self.workspace.unsaved:
            question = dialogs.Confirm("Reload the file?", "Your edits are not saved.")
            self.app.push_screen(question, reload)
        else:
            reload(True)

    def _before_a_change(self) -> str:
        """Work on the old jobs must not finish on the new ones."""
        self.interrupt()
        self.worker.cancel(Lane.OPTIMUM)
        return outcome(self.debugger.table)[0] if self.workspace.has_jobs else ""

    def _after_a_change(self, before: str, preface: str = "") -> None:
        now = outcome(self.debugger.table)[0]
        self._alert()
        self.tell(preface + (f"Now {now}; before, {before}." if before not in ("", now) else ""))

    def _alert(self) -> None:
        workspace, alert = self.workspace, ""
        if workspace.file and workspace.stale:
            alert = f"{clip(workspace.file.name, 40)} has changed on disk. R reloads it."
        elif workspace.faults:
            alert = "The table has a bad value, so this is its last good run. E opens it."
        if alert != self.board.status.alert:
            self.board.status.alert = alert
            self.board.status.say("")
