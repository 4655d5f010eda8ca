"""What every key of the main screen relies on: showing the view, slow work and playing."""

from textual.screen import Screen

from wi_tui.core.errors import InputError
from wi_tui.tasks import Task
from wi_tui.ui.board import Board
from wi_tui.ui.player import Player
from wi_tui.ui.worker import Lane, Work, Worker
from wi_tui.workspace import Workspace


class Stage(Screen[None]):
    AUTO_FOCUS = "Scheduled"

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        self.debugger = workspace.debugger
        self.board = Board(self.debugger.view(), self.debugger.notices)
        self.worker = Worker(self.board.status.report, self._finished)
        self.player = Player(self, self._play_step)
        self._stale = False

    def on_mount(self) -> None:
        self.run_worker(self.worker.run())
        self._work_ahead()

    def on_screen_suspend(self) -> None:
        self.pause()

    def moved(self, message: str = "") -> None:
        """Show where a move has led. It takes the place of a search that is still running."""
        self.player.pause()
        self.tell(f"{self.worker.cancel(Lane.MOVE)} {message}".strip())

    def interrupt(self) -> None:
        """Stop a search for a key that covers or rewrites the status line, so say it in a toast."""
        self.player.pause()
        if cancelled := self.worker.cancel(Lane.MOVE):
            self.notify(cancelled, markup=False)

    def tell(self, message: str = "") -> None:
        self.board.status.message = message  # drawn with the rest, or it would take a frame itself
        self.show()

    def search(self, name: str, task: Task[str]) -> None:
        self.moved()
        self.worker.start(Work(Lane.MOVE, name, task))

    def pause(self) -> None:
        if self.player.playing:
            self.player.pause()
            self.board.status.say("Paused.")

    def complain(self, error: InputError) -> None:
        self.notify(str(error), title="Not done", severity="error", timeout=10, markup=False)

    def show(self) -> None:
        """Once the keys that are waiting have acted, so that a held key builds no backlog."""
        if not self._stale:
            self._stale = True
            self.call_later(self._show_now)

    def _show_now(self) -> None:
        self._stale = False
        self.board.show(self.debugger.view())
        self._work_ahead()

    def _work_ahead(self) -> None:
        """The optimum is looked for when the last state is shown."""
        debugger = self.debugger
        if debugger.state.step is None and not (debugger.optimum or self.worker.busy(Lane.OPTIMUM)):
            self.worker.start(Work(Lane.OPTIMUM, "the search for the optimum", debugger.solve()))

    def _play_step(self) -> None:
        self.debugger.step(1)
        self.show()
        if (reason := self.debugger.why_stopped()) or self.debugger.state.step is None:
            self.player.pause()
            self.board.status.say(reason)

    def _finished(self, lane: Lane, result: str | InputError) -> None:
        if isinstance(result, InputError):
            self.complain(result)
        elif lane == Lane.EXPORT:
            self.notify(result, timeout=10, markup=False)
        elif result:
            self.board.status.say(f"{self.board.status.message} {result}".strip())
        self.show()
