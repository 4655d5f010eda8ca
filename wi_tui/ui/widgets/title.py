"""The top line: which run this is, and where in it the cursor stands."""

from wi_tui.text import clip, format_count, number, plural
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import Line, spread, width_of


class Title(Pane):
    """The file's name, its size and the form on the left, and the state's number on the right."""

    def draw(self, width: int, height: int) -> list[Line]:
        view = self.view
        facts = f" · {plural(len(view.instance.jobs), 'job')} · {view.form}"
        if view.unsaved:
            facts = f" · not saved{facts}"
        if view.question:  # the length of the run would tell what is to come
            place: Line = [("quiz · state ", "muted"), (format_count(view.state.index, 27), "bold")]
        else:
            place = self._place(width, len(facts))
        brand: Line = [("wi-tui  ", "alpha bold")]
        room = width - width_of(place) - len(facts) - 1
        if room < 8 + min(len(view.source), 10):
            brand = []
        source = clip(view.source, room - width_of(brand))
        return [spread([*brand, (source, "bold"), (facts, "")], place, width)]

    def _place(self, width: int, taken: int) -> Line:
        index, steps = format_count(self.view.state.index, max(27, width - 70)), self.view.steps
        total = f"{steps:,}" if steps < 10**200 else ""
        if not total or taken + len(index + total) > width - 32:
            total = number(steps, 8)
        return [("state ", "muted"), (index, "bold"), (f" / {total}", "muted")]
