"""A checked answer that has states: its values for this state, over the right ones."""

from collections.abc import Iterator

from rich.cells import cell_len

from wi_tui.checking.answers.equal_jobs import EqualJobs
from wi_tui.checking.answers.trace_differences import Field, fields_of
from wi_tui.debugger.view import View
from wi_tui.text import clip, pad
from wi_tui.traces.records import LISTS
from wi_tui.traces.trace import state_record
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import Line

_VALUE_WIDTH = 7
_WIDTH_FOR_ALL_FIELDS, _MOST_WHEN_NARROW = 70, 3
_HEADINGS = {"alpha": "α", "beta": "β", "gamma": "γ"}


def recorded_fields(view: View) -> list[Field]:
    """What a checked answer gives for the cursor's state, each beside the right value."""
    record = view.checked and view.checked.given.state_numbered.get(view.state.index)
    if not record:
        return []
    return fields_of(record, state_record(view.state), EqualJobs(view.instance))


class Recorded(Pane):
    """Three lines: the fields' names, the answer's values, and the right ones."""

    def draw(self, width: int, height: int) -> Iterator[Line]:
        fields = recorded_fields(self.view)
        if width < _WIDTH_FOR_ALL_FIELDS:
            fields = [field for field in fields if not field.agrees][:_MOST_WHEN_NARROW] or fields
        fields = [field.with_short_names(self.view.names, _VALUE_WIDTH) for field in fields]
        if not fields:
            yield [("Your program does not give this state.", "muted")]
            return
        lines: list[Line] = [[(text.ljust(6), "bold")] for text in ("", "yours", "right")]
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
