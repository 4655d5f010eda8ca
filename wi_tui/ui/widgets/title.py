"""The top line: which run this is, and where in it the cursor stands."""

from wi_tui.text import clip, count, number, plural
from wi_tui.ui.ink import Line, spread, width_of
from wi_tui.ui.widgets.pane import Pane


class Title(Pane):
    def draw(self, width: int, height: int) -> list[Line]:
        view = self.view
        facts = f" · {plural(len(view.instance.jobs), 'job')} · {view.form}"
        index = count(view.state.index, max(27, width - 70))
        total = f"{view.steps:,}"
        if len(facts + index + total) > width - 32:
            total = number(view.steps, 8)
        place: Line = [("state ", "muted"), (index, "bold"), (f" / {total}", "muted")]
        brand: Line = [("wi-tui  ", "alpha bold")]
        room = width - width_of(place) - len(facts) - 1
        if room < 8 + min(len(view.source), 10):
            brand = []
        source = clip(view.source, room - width_of(brand))
        return [spread([*brand, (source, "bold"), (facts, "")], place, width)]
