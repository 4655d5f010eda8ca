"""A trace that differs from the run: its values for this state, over the right ones."""

from collections.abc import Iterator

from rich.cells import cell_len

from wi_tui.checking.equal_jobs import EqualJobs
from wi_tui.checking.trace_differences import fields_of
from wi_tui.text import clip, pad
from wi_tui.traces.trace import LISTS, state_record
from wi_tui.ui.widgets.ink import Line
from wi_tui.ui.widgets.pane import Pane

_VALUE_WIDTH = 7
_HEADINGS = {"alpha": "α", "beta": "β", "gamma": "γ"}


class Recorded(Pane):
    """Three lines: the fields' names, the trace's values, and the right ones."""

    def draw(self, width: int, height: int) -> Iterator[Line]:
        record = (self.view.recorded or {}).get(self.view.state.index, {})
        fields = fields_of(record, state_record(self.view.state), EqualJobs(self.view.instance))
        if not fields:
            yield [("The trace does not record this state.", "muted")]
            return
        lines: list[Line] = [[(text.ljust(6), "bold")] for text in ("", "trace", "right")]
        room = width - 6
        for place, field in enumerate(fields):
            lists = sum(each.name in LISTS for each in fields[place:])
            value_width, heading_width = _VALUE_WIDTH, _VALUE_WIDTH + len("≠ ")
            if field.name in LISTS:  # the lists share whatever room is left
                value_width = heading_width = max(room // lists - 2, 1)
            heading = _HEADINGS.get(field.name, field.name)
            if not field.agrees:
                heading = f"≠ {heading}"
            cells = [clip(text, heading_width) for text in (heading, *field.brief(value_width))]
            size = min(max(map(cell_len, cells)) + 2, room)
            styles = ("muted", "", "") if field.agrees else ("bad bold", "bad bold", "good bold")
            for line, cell, style in zip(lines, cells, styles, strict=True):
                line.append((pad(clip(cell, size), size) if size else "", style))
            room -= size
        yield from lines
