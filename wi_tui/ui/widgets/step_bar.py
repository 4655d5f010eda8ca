"""Which step is next, and α, β, γ and T."""

from wi_tui.debugger.explain import STEP_NAMES
from wi_tui.text import number
from wi_tui.ui.widgets.ink import Line, spread, width_of
from wi_tui.ui.widgets.pane import Pane


class StepBar(Pane):
    """The line above the test."""

    def draw(self, width: int, height: int) -> list[Line]:
        values = self._values(10 if width < 120 else 18)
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

    def _values(self, name_width: int) -> Line:
        view, state = self.view, self.view.state
        line: Line = []
        for symbol, field in (("α", "alpha"), ("β", "beta"), ("γ", "gamma"), ("T", "T")):
            value = getattr(state, field)
            text = number(value, name_width) if field == "T" else view.name(value, name_width)
            line.append((f" {symbol} ", "bold" if field == "T" else f"{field} bold"))
            line.append((f"{text} ", ""))
        return line
