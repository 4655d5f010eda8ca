"""The main screen: it turns keys into the debugger's moves, and shows the view after each."""

from textual.app import ComposeResult
from textual.screen import Screen
from textual.widgets import Footer

from wi_tui.core.errors import InputError
from wi_tui.debugger.cursor import Debugger
from wi_tui.debugger.positions import END, Position
from wi_tui.tasks import Task
from wi_tui.text import printable
from wi_tui.timeline.turn import Direction
from wi_tui.traces.export import Export
from wi_tui.ui.board import Board
from wi_tui.ui.dialogs.breakpoints import Breakpoints
from wi_tui.ui.dialogs.chooser import Choice, Chooser
from wi_tui.ui.dialogs.export import ask_export
from wi_tui.ui.dialogs.facts import go_to_prompt, notices_page, stack_page
from wi_tui.ui.dialogs.help import help_page
from wi_tui.ui.keys import ACTIONS, bindings
from wi_tui.ui.player import Player
from wi_tui.ui.widgets.timeline import Timeline
from wi_tui.ui.worker import Lane, Work, Worker


class DebugScreen(Screen[None]):
    BINDINGS = bindings()
    AUTO_FOCUS = "Scheduled"

    def __init__(self, debugger: Debugger, export: Export) -> None:
        super().__init__()
        self.debugger = debugger
        self.board = Board(debugger)
        self.worker = Worker(self.board.status.report, self._finished)
        self._player = Player(self, self._play_step)
        self._export = export
        self._stale = False

    def compose(self) -> ComposeResult:
        yield self.board
        yield Footer(compact=True, show_command_palette=False)

    def on_mount(self) -> None:
        self.run_worker(self.worker.run())
        self._show()

    def on_screen_suspend(self) -> None:
        self._pause()

    def on_timeline_clicked(self, event: Timeline.Clicked) -> None:
        self._go_to(event.position)

    def action_step(self, direction: Direction) -> None:
        self._move(self.debugger.step(direction))

    def action_step_over(self, direction: Direction) -> None:
        self._move(self.debugger.step_over(direction))

    def action_finish(self) -> None:
        self._move(self.debugger.finish())

    def action_next(self, kind: str, direction: Direction) -> None:
        self._search(f"the search for a {kind}", self.debugger.go_to_next(kind, direction))

    def action_resume(self, direction: Direction) -> None:
        self._search("the search for a breakpoint", self.debugger.resume(direction))

    def action_switch_form(self) -> None:
        self._move(self.debugger.switch_form())

    def action_first(self) -> None:
        self._go_to(0)

    def action_last(self) -> None:
        self._go_to(END)

    def action_go_to(self) -> None:
        self.app.push_screen(go_to_prompt(self.debugger.view()), self._go_to)

    def action_breakpoints(self) -> None:
        self.app.push_screen(Breakpoints(self.debugger))

    def action_repair_stack(self) -> None:
        self.app.push_screen(stack_page(self.debugger.view()))

    def action_notices(self) -> None:
        self.app.push_screen(notices_page(self.debugger.notices))

    def action_help(self) -> None:
        self.app.push_screen(help_page())

    def action_palette(self) -> None:
        async def chosen(place: int | None) -> None:
            if place is not None:
                await self.run_action(ACTIONS[place].action)

        choices = [Choice(each.name, each.shown) for each in ACTIONS]
        self.app.push_screen(Chooser("Every action", choices), chosen)

    def action_theme(self) -> None:
        themes = list(self.app.available_themes)

        def chosen(place: int | None) -> None:
            if place is not None:
                self.app.theme = themes[place]

        self.app.push_screen(Chooser("Theme", list(map(Choice, themes))), chosen)

    def action_export(self) -> None:
        self.app.clear_notifications()
        ask_export(self.app, self._export, self._write)

    def action_play(self) -> None:
        if self._player.playing:
            self._pause()
        else:
            cancelled = self.worker.cancel(Lane.MOVE)
            self._player.play()
            self._say_pace(cancelled)

    def action_speed(self, gears: int) -> None:
        self._player.shift(gears)
        self._say_pace()

    def action_cancel(self) -> None:
        self._player.pause()
        self.app.clear_notifications()
        self.board.status.say(self.worker.cancel())

    def _go_to(self, position: Position | None) -> None:
        if position is not None:
            self._move(self.debugger.go_to(position))

    def _move(self, message: str) -> None:
        """Show where a move has led. It takes the place of a search that is still running."""
        self._player.pause()
        self.board.status.say(f"{self.worker.cancel(Lane.MOVE)} {message}".strip())
        self._show()

    def _search(self, name: str, search: Task[str]) -> None:
        self._move("")
        self.worker.start(Work(Lane.MOVE, name, search))

    def _write(self, export: Export) -> None:
        task = export.write(self.debugger, self.app.export_screenshot)
        work = Work(Lane.EXPORT, f"the export to {printable(export.path.name)}", task)
        # After a refresh, so that a picture of the screen has no dialog in it.
        self.call_after_refresh(self.worker.start, work)

    def _play_step(self) -> None:
        self.debugger.step(1)
        self._show()
        if (reason := self.debugger.why_stopped()) or self.debugger.state.step is None:
            self._player.pause()
            self.board.status.say(reason)

    def _pause(self) -> None:
        if self._player.playing:
            self._player.pause()
            self.board.status.say("Paused.")

    def _say_pace(self, preface: str = "") -> None:
        verb = "Playing" if self._player.playing else "Space plays"
        self.board.status.say(
            f"{preface} {verb} at {self._player.pace}; + and - change that.".strip()
        )

    def _finished(self, lane: Lane, result: str | InputError) -> None:
        if isinstance(result, InputError):
            self.notify(str(result), title="Not done", severity="error", timeout=10, markup=False)
        elif lane == Lane.EXPORT:
            self.notify(result, timeout=10, markup=False)
        elif result:
            self.board.status.say(f"{self.board.status.message} {result}".strip())
        self._show()

    def _show(self) -> None:
        """Once the keys that are waiting have acted, so that a held key builds no backlog."""
        if not self._stale:
            self._stale = True
            self.call_later(self._show_now)

    def _show_now(self) -> None:
        """The optimum is looked for when the last state is shown."""
        debugger, self._stale = self.debugger, False
        self.board.show(debugger.view())
        if debugger.state.step is None and not (debugger.optimum or self.worker.busy(Lane.OPTIMUM)):
            self.worker.start(Work(Lane.OPTIMUM, "the search for the optimum", debugger.solve()))
