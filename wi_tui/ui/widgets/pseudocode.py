"""The four steps, with the line that is about to run marked."""

from collections.abc import Iterator

from wi_tui.debugger.glossary import STEPS
from wi_tui.text import pad
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import Line


class Pseudocode(Pane):
    """The four steps, at the side of a wide screen."""

    BORDER_TITLE = "The four steps"

    def draw(self, width: int, height: int) -> Iterator[Line]:
        state = self.view.state
        for step, (opening, outcomes) in STEPS.items():
            current = step == state.step
            yield [(f"{step} {opening}", "bold" if current else "muted")]
            for outcome, (action, onward) in outcomes.items():
                live = current and not self.view.hidden and outcome == state.outcome
                text = pad(f" {'▶' if live else ' '} {action:<27} → {onward}", width)
                role = "jump" if self.view.jumping else "alpha"
                yield [(text, f"{role} bold reverse" if live else "" if current else "muted")]
