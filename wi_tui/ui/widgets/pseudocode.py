"""The four steps, with the line that is about to run marked."""

from collections.abc import Iterator

from wi_tui.text import pad
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import Line

STEPS = {
    1: (
        "does the first job stay ahead?",
        {
            "add": ("yes: schedule it", "2"),
            "swap": ("no: schedule the second", "2"),
            "last": ("one job only: schedule it", "end"),
        },
    ),
    2: (
        "does β stay ahead of γ?",
        {
            "add": ("yes: schedule β", "2"),
            "swap": ("no: β waits, γ is pivot", "3"),
            "last": ("no γ left: schedule β", "end"),
        },
    ),
    3: (
        "does α stay ahead of β?",
        {"add": ("yes: schedule β", "2"), "jump": ("no: the jump condition", "4")},
    ),
    4: (
        "unschedule α, and lower T",
        {"remove": ("if others are scheduled", "3"), "restart": ("if none is: schedule β", "2")},
    ),
}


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
