"""The top of the compact screen: the run, α, β, γ and T, and the state's number."""

from wi_tui.text import clip, format_count, number
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.step_bar import marks_and_T
from wi_tui.ui.widgets.styled_text import Line, fitting, spread, width_of

_NAME_WIDTHS = (12, 10, 8, 7, 6)
_LEAST_SOURCE_WIDTH, _LEAST_PLACE_WIDTH = 8, 16


class CompactTitle(Pane):
    """One line, or on a narrow screen two."""

    def draw(self, width: int, height: int) -> list[Line]:
        view = self.view
        facts = f"{'not saved · ' if view.unsaved else ''}{view.form}"
        room = width if height > 1 else width - len(facts) - _LEAST_PLACE_WIDTH - 2
        ways = (marks_and_T(view, each, max(each, 8)) for each in _NAME_WIDTHS)
        values = next((way for way in ways if width_of(way) <= room + 2), marks_and_T(view, 5, 7))
        if height > 1:
            return [
                self._line(facts, [], width),
                [(values[0][0].lstrip(), values[0][1]), *values[1:]],
            ]
        return [self._line(facts, values, width)]

    def _line(self, facts: str, values: Line, width: int) -> Line:
        room = width - len(facts) - width_of(values) - 1
        place = self._place(room)
        room -= len(place) + len(" · ") + 1
        has_source = room >= _LEAST_SOURCE_WIDTH
        source: Line = [(clip(self.view.source, room), "bold"), (" · ", "")] if has_source else []
        return spread([*source, (facts, "")], [*values, (place, "bold")], width)

    def _place(self, room: int) -> str:
        view = self.view
        whole, steps = format_count(view.state.index), view.steps
        ending = whole if len(whole) <= 8 else f"…{view.state.index % 10**6:07,}"  # a step shows
        if view.question:  # the length of the run would tell what is to come
            return fitting([f" quiz · state {whole}", f" quiz · state {ending}", " quiz"], room)
        totals = [format_count(steps)] * (steps < 10**12) + [number(steps, 8)]
        ways = [f" state {index} / {total}" for index in (whole, ending) for total in totals]
        return fitting([*ways, f" state {ending}"], room)
