"""The quiz: the debugger's own panes, shown a view that hides what is to come."""

from textual.app import ComposeResult
from textual.screen import ModalScreen

from wi_tui.classroom.quiz import Quiz, describe_miss
from wi_tui.debugger.places import StateAddress
from wi_tui.debugger.view import View
from wi_tui.ui.dialogs.help import Help, HelpPlace
from wi_tui.ui.dialogs.menu import Menu
from wi_tui.ui.keys import QUIZ_ACTIONS, bindings
from wi_tui.ui.widgets.board import Board


class QuizScreen(ModalScreen[StateAddress]):
    """Asks the questions. Its result is the step that the student wants to look at again."""

    BINDINGS = bindings(QUIZ_ACTIONS)
    AUTO_FOCUS = "Scheduled"

    def __init__(self, view: View, skip_cursor: bool) -> None:
        super().__init__()
        self._quiz = Quiz(view, skip_cursor)
        self._view = view
        self._help_place = HelpPlace()
        self._board = Board(self._quiz.view(), QUIZ_ACTIONS)

    @property
    def score(self) -> str:
        """The score so far, or "" before the first answer."""
        return self._quiz.score() if self._quiz.asked else ""

    def compose(self) -> ComposeResult:
        yield self._board

    def on_mount(self) -> None:
        self._ask()

    def action_answer(self, stays: bool) -> None:
        if self._quiz.answered:
            return
        right = self._quiz.answer(stays)
        said, other = ("stays", "does not stay") if stays else ("does not stay", "stays")
        verdict = f"✓ Right, it {said}." if right else f"✗ You said it {said}, but it {other}."
        self._show(f"{verdict} → goes on. So far {self._quiz.score()}.")

    def action_advance(self) -> None:
        if self._quiz.answered:
            self._quiz.advance()
            self._ask()

    def action_help(self) -> None:
        self.app.push_screen(
            Help(self._quiz.view(), {"Keys": {"The quiz": QUIZ_ACTIONS}}, self._help_place)
        )

    def action_end(self) -> None:
        quiz = self._quiz
        if not quiz.asked:
            self.dismiss(None)
            return
        lines = [
            (StateAddress(self._view.form, state.index), describe_miss(state, self._view.names))
            for state in quiz.missed
        ]
        preface = f"You got {quiz.score()}."
        if lines:
            preface += " Look at these again:"
        self.app.push_screen(Menu("Your score", preface, lines), self._leave)

    def _leave(self, review: StateAddress | None) -> None:
        self.dismiss(review)

    def _ask(self) -> None:
        if self._quiz.over:
            self.action_end()
        else:
            self._show(f"Question {self._quiz.asked + 1}: work out the test, then press y or n.")

    def _show(self, message: str) -> None:
        self._board.status.say(message)
        self._board.show(self._quiz.view())
