"""The app: one screen, its theme, and a quiet end if something breaks."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.worker import WorkerFailed

from wi_tui.debugger.cursor import Debugger
from wi_tui.traces.export import Export
from wi_tui.ui.keyboard import OrderlyApp
from wi_tui.ui.screen import DebugScreen


class DebuggerApp(OrderlyApp):
    TITLE = "wi-tui"
    CSS_PATH = "styles.tcss"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("ctrl+c", "quit", show=False, priority=True),
        Binding("ctrl+z", "suspend_process", show=False, priority=True),
    ]

    main: DebugScreen

    def __init__(self, debugger: Debugger, export: Export) -> None:
        """`export` is what the export dialog suggests."""
        super().__init__()
        self.animation_level = "none"
        if self.theme not in self.available_themes:  # TEXTUAL_THEME may hold anything
            self.theme = "textual-light" if "light" in self.theme.lower() else "textual-dark"
        self.error: BaseException | None = None
        self._main_screen = partial(DebugScreen, debugger, export)
        self._stopping = False
        self._exit_soon: Callable[[], object] | None = None

    def get_default_screen(self) -> DebugScreen:
        self.main = self._main_screen()
        return self.main

    def on_mount(self) -> None:
        self._exit_soon = partial(asyncio.get_running_loop().call_soon_threadsafe, self.exit)
        # After Ctrl-Z and fg the terminal is blank, and Textual would draw only what has changed.
        self.app_resume_signal.subscribe(self, lambda _: self.screen.refresh())
        if self._stopping:
            self.exit()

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
