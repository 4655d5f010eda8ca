"""A quiz: at each test, does the first job of the pair stay ahead?"""

from dataclasses import replace

from wi_tui.core.steps import State, tested_pair
from wi_tui.debugger.explain import question
from wi_tui.debugger.view import Focus, QuizQuestion, View
from wi_tui.names import Names
from wi_tui.timeline.seek import states

MOST_QUESTIONS = 20


class Quiz:
    """The questions and the score, from the view's state on, or from 0 if no test is left."""

    def __init__(self, view: View, skip_cursor: bool = False) -> None:
        """With `skip_cursor`, the first question is the next test after the view's state."""
        first = view.state.index + 1 if skip_cursor else view.state.index
        if not any(map(tested_pair, states(view.table, first))):
            first = 0
        focus = Focus(zoom=view.focus.zoom)
        self._view = replace(
            view, focus=focus, bookmarks={}, optimum=None, checked=None, checked_is_set_aside=False
        )
        self._run = states(view.table, first)
        self._past: list[State] = []
        self.state = next(self._run)
        self.answered = False
        self.asked = 0
        self.missed: list[State] = []
        self._find_test()

    @property
    def over(self) -> bool:
        """Whether the run or the questions have come to their end."""
        return self.state.step is None or (self.asked == MOST_QUESTIONS and not self.answered)

    def view(self) -> View:
        """The view for the question in hand, which hides what is to come."""
        question = QuizQuestion(tuple(self._past), self.answered)
        return replace(self._view, state=self.state, question=question)

    def answer(self, stays: bool) -> bool:
        """Take an answer, and say whether it is right."""
        right = stays == (self.state.outcome == "add")
        self.answered, self.asked = True, self.asked + 1
        if not right:
            self.missed.append(self.state)
        return right

    def advance(self) -> None:
        """Go on to the next test."""
        self.answered = False
        self._step()
        self._find_test()

    def score(self) -> str:
        """The score so far, in words."""
        return f"{self.asked - len(self.missed)} of {self.asked} right"

    def _find_test(self) -> None:
        while self.state.step and not tested_pair(self.state):
            self._step()

    def _step(self) -> None:
        self._past.append(self.state)
        self.state = next(self._run)


def describe_miss(state: State, names: Names) -> str:
    """The right answer to a question that was missed."""
    pair = tested_pair(state)
    assert pair
    return f"{question(state, pair, names)} {'Yes' if state.outcome == 'add' else 'No'}."
