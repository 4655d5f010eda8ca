"""The app: one screen, its command palette, and a quiet end if something breaks."""

import asyncio
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from typing import Any, ClassVar

from textual.app import App, SystemCommand
from textual.binding import Binding, BindingType
from textual.screen import Screen
from textual.worker import WorkerFailed

from wi_tui.debugger.cursor import Debugger
from wi_tui.traces.export import Export
from wi_tui.ui.keys import ACTIONS
from wi_tui.ui.screen import DebugScreen


class DebuggerApp(App[None]):
    TITLE = "wi-tui"
    CSS_PATH = "styles.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("ctrl+c", "quit", show=False, priority=True)]

    def __init__(self, debugger: Debugger, export: Export) -> None:
        """`export` is what the export dialog suggests."""
        super().__init__()
        self.animation_level = "none"
        self.error: BaseException | None = None
        self._main_screen = partial(DebugScreen, debugger, export)
        self._stopping = False
        self._exit_soon: Callable[[], object] | None = None

    def get_default_screen(self) -> DebugScreen:
        return self._main_screen()

    def on_mount(self) -> None:
        self._exit_soon = partial(asyncio.get_running_loop().call_soon_threadsafe, self.exit)
        if self._stopping:
            self.exit()

    def stop(self) -> None:
        """Quit. Safe in a signal handler, and before or after the app runs."""
        self._stopping = True
        if self._exit_soon:
            with suppress(RuntimeError):  # the loop has closed
                self._exit_soon()

    def get_system_commands(self, screen: Screen[Any]) -> Iterable[SystemCommand]:
        if isinstance(screen, DebugScreen):
            for each in ACTIONS:
                run = partial(screen.run_action, each.action)
                yield SystemCommand(each.name, f"Key: {each.shown}", run)
        yield SystemCommand("Theme", "Choose from all the themes", self.action_change_theme)

    def _handle_exception(self, error: Exception) -> None:
        # Textual has no public hook for this, and would print every local variable.
        self.error = self.error or (error.error if isinstance(error, WorkerFailed) else error)
        super()._handle_exception(error)
        self._exit_renderables.clear()
