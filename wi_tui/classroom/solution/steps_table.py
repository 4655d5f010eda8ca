"""W-I's table: a row for each step, with its test and the lists that it leaves."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from wi_tui.classroom.solution.document import Grid, Words
from wi_tui.classroom.solution.wording import (
    PAGE_STEPS,
    Labels,
    Rows,
    end_of_list,
    front_of_list,
    grid,
    listed,
)
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Job
from wi_tui.core.pair import Form
from wi_tui.core.steps import State, tested_pair
from wi_tui.core.times import decimal_text
from wi_tui.debugger.explain import clauses
from wi_tui.tasks import complete
from wi_tui.text import format_count, plural
from wi_tui.timeline import events
from wi_tui.timeline.search import find
from wi_tui.timeline.seek import states
from wi_tui.timeline.table import TurnTable

MOST_STEPS = 2_000
HOW_TO_READ = "Each row is one step, with the lists, T and β as they stand after it."

_TIES_NAMED = 6

ChosenStates = tuple[int, int] | None
"""The first and the last state that `--states` asks for."""


def steps_shown(table: TurnTable, span: ChosenStates) -> range:
    """The states whose steps get a row. The `done` state has none, so `end` gives the last step."""
    first, last = (min(each, table.steps - 1) for each in span or (0, PAGE_STEPS - 1))
    if last - first >= MOST_STEPS:
        raise InputError(f"--states: a solution shows at most {MOST_STEPS:,} steps")
    return range(first, last + 1)


def steps_in(table: TurnTable, shown: range) -> Iterator[tuple[State, State]]:
    """The state before and after each of those steps."""
    return pairwise(states(table, shown.start, shown.stop))


def steps_grid(rows: Rows) -> Grid:
    """The table, with these rows."""
    headings = ("no.", "step", "pair", "test (1)", "", "test (2)", "", "so")
    table = grid((*headings, "scheduled", "T", "β", "unscheduled"), rows, "rrlllllpprlp")
    return table._replace(fold=len(headings))


def step_row(state: State, after: State, form: Form, labels: Labels) -> list[Words]:
    """One step."""

    def names(jobs: Sequence[Job | None]) -> list[str]:
        return [labels[job.id] for job in jobs if job]

    tests: list[Words] = [["-"], [""], ["-"], [""]]
    if pair := tested_pair(state):
        tests = [
            [text]
            for each in clauses(state, pair, form)
            for text in (each.workings[0], each.answer)
        ]
    return [
        [format_count(state.index)],
        [str(state.step)],
        listed(names(pair[:2] if pair else ())),
        *tests,
        _decision(state, after, labels),
        end_of_list(names(after.scheduled)),
        [decimal_text(after.T)],
        listed(names([after.beta])),
        front_of_list(names(after.unscheduled)),
    ]


def _decision(state: State, after: State, labels: Labels) -> Words:
    if state.outcome == "jump" or (state.outcome == "swap" and state.step == 2):
        return [state.outcome]
    put_back = ["put back ", labels[state.alpha.id]] if state.step == 4 and state.alpha else []
    if state.outcome == "remove" or not after.alpha:
        return put_back
    schedule = ["schedule ", labels[after.alpha.id]]
    if put_back:
        return [*put_back, ", ", *schedule]
    return ["swap, ", *schedule] if state.outcome == "swap" else schedule


def note_of_cut(table: TurnTable, shown: range) -> Iterator[Words]:
    """A note, if the table is not the whole run."""
    if shown != range(table.steps):
        rows = f"no. {format_count(shown.start)}"
        if len(shown) > 1:
            rows += f" to {format_count(shown[-1])}"
        yield [
            f"The method takes {plural(table.steps, 'step')} in all, and the table shows only "
            f"{rows}. The result below is that of the whole run."
        ]


def ties_in(table: TurnTable, between: str) -> str:
    """The first few states at which the other form would go the other way. "" if there are none."""
    ties: list[int] = []
    while len(ties) <= _TIES_NAMED:
        tie = complete(find(table, [events.tie()], ties[-1] + 1 if ties else 0, 1))
        if tie is None:
            break
        ties.append(tie.index)
    named = between.join(map(format_count, ties[:_TIES_NAMED]))
    return f"{named} and more" if len(ties) > _TIES_NAMED else named
