"""The main screen: what each key does."""

from functools import cached_property

from textual.app import ComposeResult
from textual.screen import Screen

from wi_tui.core.jobs import Job
from wi_tui.debugger.places import StateAddress
from wi_tui.debugger.positions import END, Position
from wi_tui.editing.workspace import Workspace
from wi_tui.names import FOLLOWED
from wi_tui.text import printable
from wi_tui.timeline.turn import Direction
from wi_tui.traces.export import Export
from wi_tui.traces.export.renderer import Renderer
from wi_tui.ui import dialogs
from wi_tui.ui.keys import ACTIONS, KEY_PAGES, bindings
from wi_tui.ui.page_screens import draw_screens
from wi_tui.ui.screens.job_changes import JobChanges
from wi_tui.ui.screens.presenter import Presenter
from wi_tui.ui.widgets.job_list import JobList
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.worker import Priority, Work

_MATCHING_TIES = {"strict": "spt", "conventional": "edd"}


class DebugScreen(Screen[None]):
    """The debugger. Each key in `keys.py` has its action here."""

    BINDINGS = bindings(ACTIONS)
    AUTO_FOCUS = "Scheduled"

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        self.debugger = workspace.debugger
        self.presenter = Presenter(self, self.debugger)
        self.job_changes = JobChanges(self, self.presenter, workspace)
        self.score = ""  # of the last quiz

    @cached_property
    def _help_place(self) -> "dialogs.help.HelpPlace":
        return dialogs.help.HelpPlace()

    def compose(self) -> ComposeResult:
        yield self.presenter.board

    def on_mount(self) -> None:
        self.presenter.start()
        self.job_changes.watch_file()

    def on_screen_suspend(self) -> None:
        self.presenter.pause()

    # Moving

    def action_step(self, direction: Direction) -> None:
        self.presenter.show_move(self.debugger.step(direction))

    def action_step_over(self, direction: Direction) -> None:
        self.presenter.show_move(self.debugger.step_over(direction))

    def action_finish(self) -> None:
        self.presenter.show_move(self.debugger.finish())

    def action_next(self, kind: str, direction: Direction) -> None:
        self.presenter.search(f"the search for a {kind}", self.debugger.go_to_next(kind, direction))

    def action_resume(self, direction: Direction) -> None:
        self.presenter.search("the search for a breakpoint", self.debugger.resume(direction))

    def action_retrace(self, direction: Direction) -> None:
        self.presenter.show_move(self.debugger.retrace(direction))

    def action_switch_form(self) -> None:
        self.presenter.show_move(self.debugger.switch_form())

    def action_first(self) -> None:
        self._go_to(0)

    def action_last(self) -> None:
        self._go_to(END)

    def action_go_to(self) -> None:
        self.app.push_screen(dialogs.facts.go_to_prompt(self.debugger.view()), self._go_to)

    def on_pane_state_clicked(self, event: Pane.StateClicked) -> None:
        self._go_to(event.index)

    def action_play(self) -> None:
        presenter = self.presenter
        if presenter.player.playing:
            presenter.pause()
            return
        if self.debugger.state.step is None:
            self.debugger.go_to(0)
        presenter.player.play()
        cancelled = presenter.worker.cancel(Priority.MOVE)
        presenter.show(f"{cancelled} {presenter.player.describe()}".strip())

    def action_speed(self, change: int) -> None:
        self.presenter.player.change_speed(change)
        self.presenter.show(self.presenter.player.describe())

    def action_cancel(self) -> None:
        self.presenter.player.pause()
        self.app.clear_notifications()
        self.presenter.cancel()

    def _go_to(self, position: Position | None) -> None:
        if position is not None:
            self.presenter.show_move(self.debugger.go_to(position))

    def _visit(self, place: StateAddress | None) -> None:
        self.presenter.show_move(self.debugger.visit(place) if place else "")

    # Marking

    def action_breakpoints(self) -> None:
        self.app.push_screen(dialogs.breakpoints.Breakpoints(self.debugger))

    def action_bookmark(self) -> None:
        place = self.debugger.place

        def noted(note: str | None) -> None:
            if note is not None:
                self.debugger.bookmarks[place] = note
                self.presenter.show()

        self.app.push_screen(dialogs.facts.bookmark_prompt(self.debugger.view()), noted)

    def action_bookmarks(self) -> None:
        menu = dialogs.facts.bookmarks_menu(self.debugger.view(), self.debugger.bookmarks.pop)
        self.app.push_screen(menu, self._visit)

    # Looking closer

    def action_follow(self) -> None:
        followed = self.debugger.focus.followed
        jobs = sorted(self.debugger.instance.jobs, key=lambda job: job is not followed)
        chooser = dialogs.facts.job_chooser(jobs, self.debugger.view().names)
        self.app.push_screen(chooser, lambda k: None if k is None else self._tell_story(jobs[k]))

    def on_job_list_chosen(self, event: JobList.Chosen) -> None:
        if event.job is self.debugger.focus.followed:
            self._tell_story(event.job)
        else:
            self.debugger.refocus(followed=event.job)
            job = self.debugger.view().names.mention(event.job)
            self.presenter.show(f"Following {job}{FOLLOWED}. Click it again for its story.")

    def action_unfollow(self) -> None:
        self.debugger.refocus(followed=None)
        self.presenter.show("No job is followed.")

    def action_in_hand(self) -> None:
        debugger = self.debugger
        debugger.refocus(in_hand=not debugger.focus.in_hand, optimum=False)
        if not debugger.focus.in_hand:
            self.presenter.show("MDD shows its own run, on all the jobs.")
        elif _MATCHING_TIES[debugger.table.form] == debugger.ties:
            self.presenter.show("MDD is run on the jobs in hand: the scheduled ones and the pivot.")
        else:
            self.presenter.show(
                f"MDD is run on the jobs in hand. With {debugger.ties} ties it may part at a tie."
            )

    def action_optimum(self) -> None:
        if self.debugger.state.step:
            self.presenter.show("The optimum can be shown at the last state; End goes there.")
            return
        shown = self.debugger.optimum_cancelled or not self.debugger.focus.optimum
        self.debugger.optimum_cancelled = False
        self.debugger.refocus(optimum=shown)
        self.presenter.show("o brings MDD back." if shown else "")

    def action_whole_result(self) -> None:
        self.app.push_screen(dialogs.facts.result_page(self.debugger.view()))

    def action_zoom(self) -> None:
        self.debugger.refocus(zoom=not self.debugger.focus.zoom)
        self.presenter.show(
            f"The chart shows {'the jobs in play' if self.debugger.focus.zoom else 'all jobs'}."
        )

    def action_repair_stack(self) -> None:
        self.app.push_screen(dialogs.facts.stack_page(self.debugger.view()))

    def action_profile(self) -> None:
        if len(self.debugger.instance.jobs) == 1:
            self.presenter.show("With one job there are no turns to list.")
        else:
            self.app.push_screen(dialogs.profile.Profile(self.debugger.view()), self._visit)

    # Trying something

    def action_edit(self) -> None:
        self.job_changes.edit()

    def action_reload(self) -> None:
        self.job_changes.reload()

    def action_quiz(self) -> None:
        from wi_tui.ui.screens.quiz import QuizScreen  # imported late, to keep the launch quick

        def ended(review: StateAddress | None) -> None:
            self.score, self.presenter.board.visible = screen.score, True
            self._visit(review)

        if len(self.debugger.instance.jobs) == 1:
            self.presenter.show("With one job there is no test to ask about.")
            return
        self.presenter.interrupt()
        # The board gives away the answer at the cursor, unless the quiz opens before the board.
        screen = QuizScreen(self.debugger.view(), skip_cursor=self.presenter.board.visible)
        self.app.push_screen(screen, ended)

    def _tell_story(self, job: Job) -> None:
        self.debugger.refocus(followed=job)
        self.presenter.show()
        self.app.push_screen(dialogs.facts.story_menu(self.debugger.view(), job), self._visit)

    # The program

    def action_notices(self) -> None:
        self.app.push_screen(dialogs.facts.notices_page(self.debugger))

    def action_help(self) -> None:
        self.app.push_screen(dialogs.help.Help(self.debugger.view(), KEY_PAGES, self._help_place))

    def action_palette(self) -> None:
        async def chosen(place: int | None) -> None:
            if place is not None:
                await self.run_action(ACTIONS[place].action)

        choices = [dialogs.chooser.Entry(each.name, each.shown) for each in ACTIONS]
        self.app.push_screen(dialogs.chooser.Chooser("Every action", choices), chosen)

    def action_theme(self) -> None:
        themes = list(self.app.available_themes)

        def chosen(place: int | None) -> None:
            if place is not None:
                self.app.theme = themes[place]

        self.app.push_screen(
            dialogs.chooser.Chooser("Theme", list(map(dialogs.chooser.Entry, themes))), chosen
        )

    def action_export(self) -> None:
        def write(export: Export) -> None:
            task = export.write(self.debugger, Renderer(self.app.export_screenshot, draw_screens))
            work = Work(
                Priority.EXPORT, f"the export to {printable(export.path.name)}", task, export.path
            )
            # After a refresh, so that a picture of the screen has no dialog in it.
            self.call_after_refresh(self.presenter.worker.start, work)

        self.app.clear_notifications()
        self.presenter.board.status.say("")  # or the last message would hide the progress
        dialogs.paths.ask_export(self.app, self.workspace, write)
