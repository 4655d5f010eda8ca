"""The app: one screen, its theme, and a quiet end if something breaks."""

import asyncio
import os
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import ClassVar

from textual.app import App, SuspendNotSupported
from textual.binding import Binding, BindingType
from textual.screen import Screen
from textual.worker import WorkerFailed

from wi_tui.editing.workspace import Workspace
from wi_tui.ui import dialogs
from wi_tui.ui.keyboard import OrderedKeysApp
from wi_tui.ui.screens.debug import DebugScreen
from wi_tui.ui.widgets.styled_text import THEME_DEFAULTS
from wi_tui.ui.worker import Work

_Tell = Callable[[str], object]
_AskToSave = Callable[[App[None], Workspace, _Tell, _Tell], None]


class DebuggerApp(OrderedKeysApp):
    """The debugger's screen, and what surrounds it: the theme, quitting and errors."""

    TITLE = "wi-tui"
    CSS_PATH = "styles.tcss"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("ctrl+c", "quit", show=False, priority=True),
        Binding("ctrl+z", "suspend_process", show=False, priority=True),
    ]

    main: DebugScreen | None = None

    def __init__(self, workspace: Workspace, opening: str = "") -> None:
        """`opening` names an action, such as `quiz`, whose screen is shown before the main one."""
        if not os.environ.get("NO_COLOR"):  # an empty one means nothing, but Textual would obey it
            os.environ.pop("NO_COLOR", None)
        super().__init__()
        self.animation_level = "none"
        if self.theme not in self.available_themes:  # TEXTUAL_THEME may hold anything
            self.theme = "textual-light" if "light" in self.theme.lower() else "textual-dark"
        self.error: BaseException | None = None
        self.farewell = ""  # to print once the terminal is handed back
        self.workspace = workspace
        self._opening = opening
        self._stopping = False
        self._exit_soon: Callable[[], object] | None = None

    def get_theme_variable_defaults(self) -> dict[str, str]:
        """Our own colours, beside the theme's."""
        return THEME_DEFAULTS

    def get_default_screen(self) -> Screen[None]:
        """The debugger. Until there are jobs there is none, and an empty screen stands in."""
        return self._new_main(self._opening) if self.workspace.has_jobs else Screen()

    def _new_main(self, opening: str) -> DebugScreen:
        self.main = DebugScreen(self.workspace)
        self.main.presenter.board.visible = not opening
        return self.main

    async def _go_on_from_editor(self, _: None) -> None:
        """Show the debugger for the first jobs, which the user has just accepted."""
        self.workspace.leave_first_table()
        opening = "" if self._opening == "edit" else self._opening
        main = self._new_main(opening)
        await self.push_screen(main)
        if opening:
            await main.run_action(opening)

    async def on_mount(self) -> None:
        if self.main is None:
            from wi_tui.ui.screens.editor import Editor  # imported late, to keep the launch quick

            editor = Editor(self.workspace, is_first=True, for_a_quiz=self._opening == "quiz")
            self.push_screen(editor, self._go_on_from_editor)
        elif self._opening:
            await self.main.run_action(self._opening)
        loop = asyncio.get_running_loop()
        self._exit_soon = partial(loop.call_soon_threadsafe, self.exit_after_keys)
        # After Ctrl-Z and fg the terminal is blank, and Textual would draw only what has changed.
        self.app_resume_signal.subscribe(self, lambda _: self.screen.refresh())
        if self._stopping:
            self.exit()

    @property
    def unfinished_exports(self) -> list[Work]:
        """The exports that were still being written when the app ended."""
        return self.main.presenter.worker.exports() if self.main else []

    @property
    def score(self) -> str:
        """The score of the last quiz, or "" if there was none."""
        return self.main.score if self.main else ""

    @property
    def would_lose_bookmarks(self) -> bool:
        """Whether quitting now would lose a bookmark or its note."""
        recording = self.workspace.exports.recording
        will_be_kept = recording is not None and recording.keeps_bookmarks
        has_some = self.workspace.has_jobs and self.workspace.debugger.has_unsaved_bookmarks
        return has_some and not will_be_kept

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """Whether the app's own key applies. In the editor Ctrl-Z undoes, and does not suspend."""
        return not (action == "suspend_process" and self.screen.id == "editor")

    def action_suspend_process(self) -> None:
        """Hand the terminal back and stop, as Ctrl-Z does in any program. Windows has no such key.

        Textual would stop this process alone. A wrapper, such as uvx or a script, would then keep
        the shell waiting, so the signal goes to the whole process group.
        """
        if sys.platform != "win32":
            with suppress(SuspendNotSupported), self.suspend():
                # Textual's handler for SIGCONT starts the screen again, as the end of this block
                # does. If another thread took the signal, it could run after that, and do so twice.
                numbers = signal.SIGTSTP, signal.SIGCONT
                textuals = {each: signal.signal(each, signal.SIG_DFL) for each in numbers}
                os.killpg(os.getpgrp(), signal.SIGTSTP)
                for number, handler in textuals.items():
                    signal.signal(number, handler)

    async def action_quit(self) -> None:
        """Quit, after asking what to do with edits and bookmarks that are not saved."""
        if isinstance(self.screen, dialogs.unsaved.Unsaved):
            return
        if self.workspace.unsaved:
            text = "Your changes to the jobs are not saved."
            self._offer_to_save(text, dialogs.paths.ask_save, then=self._quit_after_bookmarks)
        else:
            self._quit_after_bookmarks()

    def _quit_after_bookmarks(self) -> None:
        if self.would_lose_bookmarks:
            text = "Your bookmarks and their notes are not saved. A trace would keep them."
            self._offer_to_save(text, dialogs.paths.ask_save_bookmarks, then=self.exit)
        else:
            self.exit()

    def _offer_to_save(self, text: str, ask: _AskToSave, then: Callable[[], None]) -> None:
        """Go on once the user has saved or declined. After Esc or an error, stay."""

        def saved(message: str) -> None:
            self.farewell = f"{self.farewell}\n{message}".strip()
            then()

        def answered(save: bool | None) -> None:
            if save:
                ask(self, self.workspace, saved, partial(self.notify, markup=False))
            elif save is not None:
                then()

        self.push_screen(dialogs.unsaved.Unsaved(text), answered)

    def stop(self) -> None:
        """Quit without asking. Safe in a signal handler, and before or after the app runs."""
        self._stopping = True
        if self._exit_soon:
            with suppress(RuntimeError):  # the loop has closed
                self._exit_soon()

    def _handle_exception(self, error: Exception) -> None:
        """Keep the error for our own report, and keep Textual from printing every local variable.

        Textual has no public hook for this. If it drops the private one, its own traceback shows.
        """
        self.error = self.error or (error.error if isinstance(error, WorkerFailed) else error)
        super()._handle_exception(error)
        getattr(self, "_exit_renderables", []).clear()
