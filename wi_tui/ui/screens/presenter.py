"""Keeps the main screen up to date with the debugger, while keys, searches and play move it."""

from textual.screen import Screen

from wi_tui.core.errors import InputError
from wi_tui.debugger.cursor import Debugger
from wi_tui.tasks import Task
from wi_tui.ui.keys import ACTIONS
from wi_tui.ui.player import Player
from wi_tui.ui.widgets.board import Board
from wi_tui.ui.worker import Priority, Work, Worker

TOAST_SECONDS = 10


class Presenter:
    """Owns the board, the slow work and the player, and says what each has done."""

    def __init__(self, screen: Screen[None], debugger: Debugger) -> None:
        self._screen = screen
        self._debugger = debugger
        self._redraw_is_due = False
        self.board = Board(debugger.view(), ACTIONS)
        self.worker = Worker(self.board.status.report, self._work_done)
        self.player = Player(screen, self._play_step)

    def start(self) -> None:
        """Begin the background work, once the screen is mounted."""
        self._screen.run_worker(self.worker.run())
        self._search_for_optimum_at_end()

    def show(self, message: str = "") -> None:
        """Draw the debugger as it is now, with this message on the status line."""
        self.board.status.message = message  # drawn with the rest, or it would take a frame itself
        self._redraw_soon()

    def show_move(self, message: str = "") -> None:
        """Show where a move has led. The move stops play, and any search that is still running."""
        self.player.pause()
        self.show(f"{self.worker.cancel(Priority.MOVE)} {message}".strip())

    def show_error(self, error: InputError) -> None:
        """Say in a toast why something was not done."""
        self._screen.notify(
            str(error), title="Not done", severity="error", timeout=TOAST_SECONDS, markup=False
        )

    def search(self, name: str, task: Task[str]) -> None:
        """Start a move that may be slow."""
        self.show_move()
        self.worker.start(Work(Priority.MOVE, name, task))

    def cancel(self) -> None:
        """Drop the most urgent slow work. A search for the optimum then waits to be asked for."""
        was_searching = self.worker.busy(Priority.OPTIMUM)
        message = self.worker.cancel()
        if was_searching and not self.worker.busy(Priority.OPTIMUM):
            self._debugger.optimum_cancelled = True
            self._debugger.refocus(optimum=False)
        self.show(message)

    def interrupt(self) -> None:
        """Stop play and any search. It says so in a toast, as the status line will be covered."""
        self.player.pause()
        if cancelled := self.worker.cancel(Priority.MOVE):
            self._screen.notify(cancelled, markup=False)

    def pause(self) -> None:
        """Stop playing, and say so."""
        if self.player.playing:
            self.player.pause()
            self.board.status.say("Paused.")

    def _redraw_soon(self) -> None:
        """Redraw once the keys that are waiting have acted, so a held key builds no backlog."""
        if not self._redraw_is_due:
            self._redraw_is_due = True
            self._screen.call_later(self._redraw)

    def _redraw(self) -> None:
        self._redraw_is_due = False
        self.board.show(self._debugger.view())
        self._search_for_optimum_at_end()

    def _search_for_optimum_at_end(self) -> None:
        debugger = self._debugger
        is_wanted = debugger.state.step is None and debugger.optimum is None
        if is_wanted and not debugger.optimum_cancelled and not self.worker.busy(Priority.OPTIMUM):
            task = debugger.find_optimum()
            self.worker.start(Work(Priority.OPTIMUM, "the search for the optimum", task))

    def _play_step(self) -> None:
        self._debugger.step(1)
        self._redraw_soon()
        reason = self._debugger.why_stopped()
        if reason or self._debugger.state.step is None:
            self.player.pause()
            self.board.status.say(reason)

    def _work_done(self, priority: Priority, result: str | InputError) -> None:
        if isinstance(result, InputError):
            self.show_error(result)  # the status line may be too short for it
            if priority == Priority.EXPORT:
                self.board.status.say(f"Not exported: {result}")
        elif priority == Priority.EXPORT:
            self._screen.notify(result, timeout=TOAST_SECONDS, markup=False)
        elif result:
            self.board.status.say(f"{self.board.status.message} {result}".strip())
        self._redraw_soon()
