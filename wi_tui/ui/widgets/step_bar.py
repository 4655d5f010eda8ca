"""Which step is next, and α, β, γ and T."""

from wi_tui.debugger.explain import STEP_NAMES
from wi_tui.debugger.view import View
from wi_tui.text import number
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import Line, spread, width_of


class StepBar(Pane):
    """The line above the test."""

    def draw(self, width: int, height: int) -> list[Line]:
        value_width = 10 if width < 120 else 18
        values = marks_and_T(self.view, value_width, value_width)
        steps = self._steps(named=True)
        if width_of(steps) + width_of(values) >= width:
            steps = self._steps(named=False)
        return [spread(steps, values, width)]

    def _steps(self, named: bool) -> Line:
        line: Line = []
        for step, title in STEP_NAMES.items():
            if step == self.view.state.step:
                line += [(f"▶{step} {title}", "bold reverse"), (" ", "")]
            else:
                line.append((f" {step} {title} " if named else f" {step} ", "muted"))
        return [*line, ("■ Done", "bold reverse")] if self.view.done else line


def marks_and_T(view: View, name_width: int, number_width: int) -> Line:
    """α, β, γ and T, each with its value."""
    line: Line = []
    for symbol, field in (("α", "alpha"), ("β", "beta"), ("γ", "gamma"), ("T", "T")):
        value = getattr(view.state, field)
        text = number(value, number_width) if field == "T" else view.name(value, name_width)
        line.append((f" {symbol} ", "bold" if field == "T" else f"{field} bold"))
        line.append((f"{text} ", ""))
    return line
