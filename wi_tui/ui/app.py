"""The app: one screen, its theme, and a quiet end if something breaks."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.worker import WorkerFailed

from wi_tui.tasks import Task
from wi_tui.ui.keyboard import OrderlyApp
from wi_tui.ui.lazy import dialogs, editor
from wi_tui.ui.screen import DebugScreen
from wi_tui.workspace import Workspace


class DebuggerApp(OrderlyApp):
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
        super().__init__()
        self.animation_level = "none"
        if self.theme not in self.available_themes:  # TEXTUAL_THEME may hold anything
            self.theme = "textual-light" if "light" in self.theme.lower() else "textual-dark"
        self.error: BaseException | None = None
        self.workspace = workspace
        self._opening = opening
        self._stopping = False
        self._exit_soon: Callable[[], object] | None = None

    def get_default_screen(self) -> DebugScreen:
        self.main = DebugScreen(self.workspace)
        self.main.board.visible = not self._opening
        return self.main

    async def on_mount(self) -> None:
        if self.main and self._opening:
            await self.main.run_action(self._opening)
        self._exit_soon = partial(asyncio.get_running_loop().call_soon_threadsafe, self.exit)
        # After Ctrl-Z and fg the terminal is blank, and Textual would draw only what has changed.
        self.app_resume_signal.subscribe(self, lambda _: self.screen.refresh())
        if self._stopping:
            self.exit()

    @property
    def unfinished_exports(self) -> list[Task[str]]:
        return self.main.worker.exports() if self.main else []

    @property
    def score(self) -> str:
        return self.main.score if self.main else ""

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "suspend_process" or not isinstance(
            self.screen, editor.Editor
        )  # there it undoes

    async def action_quit(self) -> None:
        def answered(save: bool | None) -> None:
            if save:
                editor.ask_save(self, self.workspace, partial(self.notify, markup=False), self.exit)
            elif save is not None:
                self.exit()

        if isinstance(self.screen, editor.Editor):
            self.screen.commit()
        if not self.workspace.unsaved:
            self.exit()
        elif not isinstance(self.screen, dialogs.Unsaved):
            self.push_screen(dialogs.Unsaved(), answered)

    def stop(self) -> None:
        """Quit. Safe in a signal handler, and before or after the app runs."""
        self._stopping = True
        if self._exit_soon:
            with suppress(RuntimeError):  # the loop has closed
                self._exit_soon()

    def _handle_exception(self, error: Exception) -> None:
        # Textual has no public hook for this, and would print every local variable.
        self.error = self.error or (error.error if isinstance(error, WorkerFailed) else error)
        super()._handle_exception(error)
        self._exit_renderables.clear()
