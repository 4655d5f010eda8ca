"""Which step is next, and α, β, γ and T."""

from wi_tui.debugger.explain import STEP_NAMES
from wi_tui.text import name, number
from wi_tui.ui.ink import Line, spread, width_of
from wi_tui.ui.widgets.pane import Pane


class StepBar(Pane):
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
        state = self.view.state
        line: Line = []
        for symbol, role in (("α", "alpha"), ("β", "beta"), ("γ", "gamma")):
            line += [(f"{symbol} ", f"{role} bold"), (name(getattr(state, role), name_width), "")]
            line.append(("  ", ""))
        return [*line, ("T ", "bold"), (number(state.T, name_width), "")]
