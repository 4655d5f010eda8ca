"""The four steps, with the line that is about to run marked."""

from collections.abc import Iterator

from wi_tui.text import pad
from wi_tui.ui.widgets.ink import Line
from wi_tui.ui.widgets.pane import Pane

STEPS = {
    1: (
        "test the first two jobs",
        {
            "add": ("first stays: schedule it", "2"),
            "swap": ("else: schedule the second", "2"),
            "last": ("one job only: schedule it", "end"),
        },
    ),
    2: (
        "test (β, γ) at time T",
        {
            "add": ("β stays: add β", "2"),
            "swap": ("else: β = γ, old β waits", "3"),
            "last": ("no γ: add β", "end"),
        },
    ),
    3: (
        "test (α, β) at time T − t(α)",
        {"add": ("α stays: add β", "2"), "jump": ("else: jump condition", "4")},
    ),
    4: (
        "unschedule α, T = T − t(α)",
        {"remove": ("others are scheduled", "3"), "restart": ("none is: add β", "2")},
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
                role = "bad" if self.view.jumping else "alpha"
                yield [(text, f"{role} bold reverse" if live else "" if current else "muted")]
