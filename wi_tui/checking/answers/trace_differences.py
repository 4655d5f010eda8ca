"""A trace against the run as this version computes it."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from rich.cells import cell_len, set_cell_size

from wi_tui.checking.answers.equal_jobs import EqualJobs
from wi_tui.core.jobs import Job
from wi_tui.core.mdd import mdd_sequence
from wi_tui.core.steps import State
from wi_tui.names import Names
from wi_tui.tasks import Progress, Task
from wi_tui.text import clip, format_count, printable
from wi_tui.timeline.seek import last_state, seek, states
from wi_tui.timeline.table import TurnTable
from wi_tui.traces.exact_json import dumps, schedule_fields
from wi_tui.traces.records import FIELDS, Record
from wi_tui.traces.trace import Trace, state_record

_STATES_BETWEEN_PAUSES = 32


class Field(NamedTuple):
    """One value as a trace records it, and as it should be."""

    name: str
    recorded: object
    computed: object

    @property
    def agrees(self) -> bool:
        """Whether the two are equal. JSON's `true` does not equal 1."""
        return self.recorded == self.computed and not isinstance(self.recorded, bool)

    def with_short_names(self, names: Names, width: int) -> "Field":
        """The field with each job's name shortened, so that no later cut makes two look alike."""

        def short(value: object) -> object:
            if isinstance(value, list):
                return [short(item) for item in value]
            return names.short(value, width) if isinstance(value, str) and value in names else value

        return self._replace(recorded=short(self.recorded), computed=short(self.computed))

    def brief(self, width: int) -> tuple[str, str]:
        """Both values as short texts. Long lists begin just before their first difference."""
        recorded, computed = self.recorded, self.computed
        if not (isinstance(recorded, list) and isinstance(computed, list)):
            texts = _plain(recorded), _plain(computed)
            if texts[0] == texts[1] and not self.agrees:  # such as "15" for 15
                texts = dumps(recorded), dumps(computed)
            return clip(texts[0], width), clip(texts[1], width)
        pairs = enumerate(zip(recorded, computed, strict=False))
        parting = next((k for k, (a, b) in pairs if a != b), min(len(recorded), len(computed)))
        fits = len(_listed(computed[: parting + 1], 0, width + 1)) < width
        skip = 0 if fits or (self.agrees and self.name != "scheduled") else max(parting - 2, 0)
        return _listed(recorded, skip, width), _listed(computed, skip, width)


def _plain(value: object) -> str:
    if value is None:
        return "-"
    return value if isinstance(value, str) else dumps(value)


def _listed(items: list[object], skip: int, width: int) -> str:
    shown = ", ".join(map(_plain, items[skip : skip + width]))
    text = printable(f"…{shown}" if skip else shown) or "-"
    return text if cell_len(text) <= width else set_cell_size(text, width - 1) + "…"


class Difference(NamedTuple):
    """The first place at which a trace is wrong, with the fields that it records there."""

    where: str
    fields: list[Field]
    number: int | None = None  # of the state, if the difference is in one

    @property
    def wrong(self) -> list[Field]:
        """The fields that differ."""
        return [field for field in self.fields if not field.agrees]


def comparable(trace: Trace) -> list[Record]:
    """The recorded states that have at least one field to check."""
    return [record for record in trace.states if any(field in record for field in FIELDS)]


def fields_of(record: Mapping[str, object], computed: Record, equal_jobs: EqualJobs) -> list[Field]:
    """The fields that a recorded state has, each beside the right value."""
    if any(record[name] != computed[name] for name in FIELDS if name in record):
        computed = equal_jobs.renamed_to_match(computed, record)
    return [Field(name, record[name], computed[name]) for name in FIELDS if name in record]


def check_states(trace: Trace, table: TurnTable) -> Task[Difference | None]:
    """The first recorded state that is not the computed one."""
    run: Iterator[State] = iter(())
    expected, equal_jobs = -1, EqualJobs(trace.instance)
    for done, record in enumerate(trace.states):
        index = record["index"]
        if index > table.steps:
            where = f"state {format_count(index)}, which is past the end of the run"
            last = Field("last state", max(each["index"] for each in trace.states), table.steps)
            return Difference(where, [last], index)
        if index != expected:
            run = states(table, index)
        fields, expected = fields_of(record, state_record(next(run)), equal_jobs), index + 1
        if not all(field.agrees for field in fields):
            return Difference(f"state {format_count(index)}", fields, index)
        if done % _STATES_BETWEEN_PAUSES == 0:
            yield Progress("Checking the recorded states", done / len(trace.states))
    return None


def result_fields(trace: Trace, method: str, sequence: Sequence[Job]) -> list[Field]:
    """What the trace claims for `wi` or `mdd`, against this sequence."""
    claimed, right = trace.result.get(method), schedule_fields(trace.instance, sequence)
    if not isinstance(claimed, dict):
        return []
    right = EqualJobs(trace.instance).renamed_to_match(right, claimed)
    return [Field(f"{method} {key}", claimed[key], right[key]) for key in right if key in claimed]


def has_result(trace: Trace) -> bool:
    """Whether the trace claims a sequence or a tardiness."""
    return any(result_fields(trace, method, ()) for method in ("wi", "mdd"))


def check_summary(trace: Trace, table: TurnTable) -> Difference | None:
    """Whether what the trace says of the whole run is so."""
    fields = [] if trace.steps is None else [Field("steps", trace.steps, table.steps)]
    fields += result_fields(trace, "wi", last_state(table).scheduled)
    fields += result_fields(trace, "mdd", mdd_sequence(trace.instance, trace.ties))
    wrong = [field for field in fields if not field.agrees]
    if not wrong:
        return None
    return Difference("the summary of the run" if trace.states else "its result", wrong)


def check(trace: Trace, table: TurnTable) -> Task[Difference | None]:
    """The first difference: in a state, or else in what the trace says of the whole run."""
    return (yield from check_states(trace, table)) or check_summary(trace, table)


def first_missing(trace: Trace, table: TurnTable) -> int | None:
    """The first state that the trace lacks. The last holds no decision, so it may be left out."""
    indices = {record["index"] for record in comparable(trace)}
    gap = next(k for k in range(len(indices) + 1) if k not in indices)
    return gap if gap < table.steps else None


def missing_state(trace: Trace, table: TurnTable) -> str:
    """The same in words, or "" if it lacks none."""
    index = first_missing(trace, table)
    if index is None:
        return ""
    state = seek(table, index)
    detail = " with no job left to test" if state.outcome == "last" else ""
    return f"State {format_count(index)} is missing. It is a Step {state.step}{detail}."
