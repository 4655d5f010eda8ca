"""The editor: the table of jobs, over the result before and after."""

from collections.abc import Iterator
from contextlib import contextmanager

from textual.app import ComposeResult
from textual.content import Content
from textual.events import Click, Key, Paste
from textual.screen import ModalScreen
from textual.widgets import Static

from wi_tui.asking.inquiry import Inquiry, Taken
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import MAX_JOBS
from wi_tui.debugger.checked import SET_ASIDE
from wi_tui.debugger.verdict import summary
from wi_tui.debugger.view import names_in
from wi_tui.editing.reloading import ask_again
from wi_tui.editing.workspace import Workspace
from wi_tui.text import clip, number, plural
from wi_tui.timeline.table import TurnTable
from wi_tui.timeline.turn import Direction
from wi_tui.ui import dialogs
from wi_tui.ui.keys import EDITOR_ACTIONS, bindings
from wi_tui.ui.widgets.job_grid import JobGrid
from wi_tui.ui.widgets.key_bar import KeyBar
from wi_tui.ui.widgets.styled_text import fitting

_ADVICE = "Type a value or a row, and Enter; or paste a table. t: time; d: due date."
_IF_WRONG = "If the wrong numbers were taken, Ctrl-R lets you choose."
_AFTER_ANSWERS = "Check the jobs, and Esc goes on. Ctrl-D removes a row; Ctrl-R asks again."
_HEIGHT_FOR_RESULT = 16  # on a shorter screen the jobs need those rows
_LABEL_WIDTH, _FRAME_WIDTH, _AMPLE_SEQUENCE_WIDTH = 8, 4, 24


class Editor(ModalScreen[None]):
    """Passes each key to the workspace's `TableEditor`, and shows what came of it."""

    BINDINGS = bindings(EDITOR_ACTIONS)

    def __init__(
        self,
        workspace: Workspace,
        is_first: bool = False,
        for_a_quiz: bool = False,
        taken: str = "",
    ) -> None:
        """The first screen asks any question that the file has. Before a quiz, no result is shown.

        `taken` says which numbers were just chosen, if they are now to be checked.
        """
        super().__init__(id="editor")
        self._new = workspace.new if is_first else None
        self._for_a_quiz = for_a_quiz
        self._workspace = workspace
        self._editor = workspace.editor
        self._grid = JobGrid(workspace)
        self._before = self._current_run()
        self._began_without_a_run = self._before is None
        self._message = taken
        self._advice = _AFTER_ANSWERS if taken else ""  # what to do next, after a table has come in
        self._results_shown: object = None

    def compose(self) -> ComposeResult:
        yield from (self._grid, Static(id="result"), Static(id="message"), KeyBar(EDITOR_ACTIONS))

    def on_mount(self) -> None:
        self.query_one("#result").border_title = "W-I"
        self.on_resize()
        new = self._workspace.new
        told = self._editor.told or (new.fault if new and self._workspace.faults else "")
        if self._editor.origin and told and not (self._workspace.unsaved or self._message):
            self._message, self._advice = told, _IF_WRONG
        self._show()
        if self._new and self._new.inquiry:
            self._ask(self._new.inquiry)

    def on_resize(self) -> None:
        has_room = self.app.size.height >= _HEIGHT_FOR_RESULT
        self.query_one("#result").display = has_room and not self._for_a_quiz
        self._show_results()

    def on_screen_resume(self) -> None:
        self._show()  # a dialog may have entered the value that was being typed

    def on_key(self, event: Key) -> None:
        if event.is_printable and event.character:
            event.stop()
            with self._changing():
                self._editor.type(event.character)

    def on_paste(self, event: Paste) -> None:
        with self._changing():
            result = self._editor.paste(event.text)
            if isinstance(result, Inquiry):
                self._ask(result)
            else:
                is_a_table = len(event.text.strip().splitlines()) > 1
                self._message, self._advice = result, _IF_WRONG if is_a_table else " "

    def action_ask_again(self) -> None:
        with self._changing():
            self._ask(ask_again(self._workspace))

    def _ask(self, inquiry: Inquiry) -> None:
        workspace = self._workspace
        is_on_the_way = (
            self._new is not None
            and self._new.refusal is not None
            and not (workspace.has_jobs or workspace.unsaved)
        )

        def answered(taken: Taken | None) -> None:
            if taken is None and is_on_the_way:
                self.app.exit()
            with self._changing():
                if taken is None:
                    self._message = "Nothing was taken in. Ctrl-R asks again."
                else:
                    self._message, self._advice = workspace.take(taken), _AFTER_ANSWERS
            if taken and taken.reading and is_on_the_way:  # an option settled it
                self.dismiss()

        self.app.push_screen(dialogs.inquiry.InquiryDialog(inquiry), answered)

    def on_click(self, event: Click) -> None:
        if event.widget is self._grid:
            with self._changing():
                self._editor.move_to(*self._grid.spot_at(event))

    def action_advance(self) -> None:
        with self._changing():
            self._editor.advance()

    def action_retreat(self) -> None:
        with self._changing():
            self._editor.retreat()

    def action_move(self, rows: int) -> None:
        row, column = self._editor.cursor
        with self._changing():
            self._editor.move_to(row + rows, column)

    def action_move_sideways(self, direction: Direction) -> None:
        row, column = self._editor.cursor
        with self._changing():
            if not self._editor.move_caret(direction):
                self._editor.move_to(row, column + direction)

    def action_page(self, direction: Direction) -> None:
        self.action_move(direction * self._grid.page)

    def action_move_to_end(self, direction: Direction) -> None:
        typing = self._editor.typing
        with self._changing():
            if not (typing and self._editor.move_caret(direction * len(typing.text))):
                self._editor.move_to(direction * MAX_JOBS, self._editor.cursor.column)

    def action_edit_in_place(self) -> None:
        with self._changing():
            self._editor.edit_in_place()

    def action_backspace(self) -> None:
        with self._changing():
            self._editor.backspace()

    def action_delete(self) -> None:
        with self._changing():
            self._editor.delete()

    def action_insert(self) -> None:
        with self._changing():
            self._editor.insert_row()

    def action_remove(self) -> None:
        with self._changing():
            self._editor.remove_row()

    def action_undo(self) -> None:
        with self._changing():
            if not self._editor.undo():
                self._message = "There is nothing to undo."

    def action_redo(self) -> None:
        with self._changing():
            if not self._editor.redo():
                self._message = "There is nothing to redo."

    def action_save(self) -> None:
        dialogs.paths.ask_save(self.app, self._workspace, self._say, self._say)

    def action_help(self) -> None:
        self.app.push_screen(dialogs.help.editor_help_page())

    def action_leave(self) -> None:
        with self._changing():
            if self._editor.cancel():
                self._message = "The typing is cancelled, and the cell is as it was."
            elif self._workspace.has_jobs:
                self.dismiss()
            else:
                first = "Mend the marked cells" if self._workspace.faults else "Type a job"
                self._message = f"There is no run to step through yet. {first}, or Ctrl-Q quits."

    @contextmanager
    def _changing(self) -> Iterator[None]:
        """After the block, bring the run and the screen up to date, or say what went wrong."""
        self._message, self._advice, last_run = "", "", self._current_run()
        try:
            yield
        except InputError as error:
            self._message = f"Not done: {error}."
        self._workspace.follow_edits()
        if self._began_without_a_run and self._current_run() is not last_run:
            self._before = last_run  # so each change is set against the last
        self._show()

    def _current_run(self) -> TurnTable | None:
        return self._workspace.debugger.table if self._workspace.has_jobs else None

    def _say(self, message: str) -> None:
        self._message, self._advice = message, ""
        self._show()

    def _show(self) -> None:
        workspace, title = self._workspace, clip(self._workspace.source, 50)
        if workspace.unsaved:
            title += " · not saved"
        faults = (
            f"{plural(len(workspace.faults), 'cell')} to fill or mend" if workspace.faults else ""
        )
        self._grid.border_title, self._grid.border_subtitle = Content(title), Content(faults)
        self._grid.scroll_to_cursor()
        self.query_one("#message", Static).update(Content(self._words_below()))
        self._show_results()

    def _show_results(self) -> None:
        before, now = self._before, None if self._workspace.is_unfinished else self._current_run()
        room = self.app.size.width - _FRAME_WIDTH - _LABEL_WIDTH
        if (before, now, room) == self._results_shown:
            return  # seeking the end of a long run at each key would lag
        self._results_shown = before, now, room
        runs = {"before": before, "now": now} if before else {"now": now}
        lines = (label.ljust(_LABEL_WIDTH) + _result(run, room) for label, run in runs.items())
        self.query_one("#result", Static).update(Content("\n".join(lines)))

    def _words_below(self) -> str:
        """What the last key did, any notices, and what to do next."""
        workspace = self._workspace
        lines = [self._message]
        if workspace.has_jobs and self._began_without_a_run:
            lines += [f"Note: {notice}" for notice in workspace.debugger.notices]
        if workspace.has_jobs and workspace.debugger.view().checked_is_set_aside:
            lines.append(f"{SET_ASIDE} Ctrl-Z undoes that.")
        lines.append(self._advice.strip() if self._message else _ADVICE)
        return "\n".join(filter(None, lines))


def _result(run: TurnTable | None, room: int) -> str:
    """A run's result on one line. For want of room the steps go first, and then the sequence."""
    if run is None:
        return "-"
    total = f"tardiness {number(run.instance.tardiness(run.answer))}"
    has_room_for_steps = room - len(summary(run)) >= _AMPLE_SEQUENCE_WIDTH
    opening = f"{summary(run) if has_room_for_steps else total}   "
    return fitting([opening + names_in(run).listed(run.answer, room - len(opening)), total], room)
