"""A trace against the run as this version computes it."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from rich.cells import cell_len, set_cell_size

from wi_tui.core.mdd import mdd_sequence
from wi_tui.core.steps import State
from wi_tui.tasks import Progress, Task
from wi_tui.text import clip, count, printable
from wi_tui.timeline.seek import last_state, states
from wi_tui.timeline.table import TurnTable
from wi_tui.traces.exact_json import dumps, schedule_fields
from wi_tui.traces.trace import FIELDS, Record, Trace, state_record


class Field(NamedTuple):
    name: str
    recorded: object
    computed: object

    @property
    def agrees(self) -> bool:
        if isinstance(self.recorded, Decimal) and not self.recorded.is_finite():
            return False
        return self.recorded == self.computed and not isinstance(self.recorded, bool)

    def brief(self, width: int) -> tuple[str, str]:
        """Both values. Long lists are shown from just before the place where they part."""
        recorded, computed = self.recorded, self.computed
        if not (isinstance(recorded, list) and isinstance(computed, list)):
            return clip(_plain(recorded), width), clip(_plain(computed), width)
        pairs = enumerate(zip(recorded, computed, strict=False))
        parting = next((k for k, (a, b) in pairs if a != b), min(len(recorded), len(computed)))
        fits = len(_listed(computed[: parting + 1], 0, width + 1)) < width
        skip = 0 if fits or (self.agrees and self.name != "scheduled") else max(parting - 2, 0)
        return _listed(recorded, skip, width), _listed(computed, skip, width)


def _plain(value: object) -> str:
    return "-" if value is None else value if isinstance(value, str) else dumps(value)


def _listed(items: list[object], skip: int, width: int) -> str:
    text = printable("…" * bool(skip) + ", ".join(map(_plain, items[skip : skip + width]))) or "-"
    return text if cell_len(text) <= width else set_cell_size(text, width - 1) + "…"


class Difference(NamedTuple):
    where: str
    fields: list[Field]
    state: State | None = None  # the computed state, if the difference is in one


def comparable(trace: Trace) -> list[Record]:
    return [record for record in trace.states if any(field in record for field in FIELDS)]


def check_states(trace: Trace, table: TurnTable) -> Task[Difference | None]:
    """The first recorded state that is not the computed one."""
    run: Iterator[State] = iter(())
    expected = -1
    for done, record in enumerate(trace.states):
        index = record["index"]
        if index > table.steps:
            where = f"state {count(index)}, which is past the end of the run"
            return Difference(where, [Field("last state", trace.states[-1]["index"], table.steps)])
        if index != expected:
            run = states(table, index)
        state, expected = next(run), index + 1
        computed = state_record(state)
        fields = [Field(name, record[name], computed[name]) for name in FIELDS if name in record]
        if not all(field.agrees for field in fields):
            return Difference(f"state {count(index)}", fields, state)
        if done % 32 == 0:
            yield Progress("Checking the recorded states", done / len(trace.states))
    return None


def check_summary(trace: Trace, table: TurnTable) -> Difference | None:
    """Whether what the trace says of the whole run is so."""
    done = last_state(table)
    fields = [] if trace.steps is None else [Field("steps", trace.steps, done.index)]
    if trace.complete:
        recorded = len({record["index"] for record in comparable(trace)})
        fields.append(Field("states in a complete trace", recorded, done.index + 1))
    for method, sequence in (
        ("wi", done.scheduled),
        ("mdd", mdd_sequence(trace.instance, trace.ties)),
    ):
        claimed = trace.result.get(method)
        for key, value in schedule_fields(trace.instance, sequence).items():
            if isinstance(claimed, dict) and key in claimed:
                fields.append(Field(f"{method} {key}", claimed[key], value))
    wrong = [field for field in fields if not field.agrees]
    return Difference("the summary of the run", wrong) if wrong else None
