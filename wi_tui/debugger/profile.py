"""Where the steps of a run go: what each job's outermost turn costs."""

from heapq import nlargest
from typing import NamedTuple

from wi_tui.core.jobs import Job
from wi_tui.timeline.table import TurnTable

WHY = (
    "In its turn, a job walks back past longer jobs. Each job that it passes must then take its "
    "own turn all over again, so turns nest, and one can cost as much as all those before it."
)


class TurnCost(NamedTuple):
    """One outermost turn, with all the repairs inside it."""

    job: Job
    steps: int
    passes: int  # how many jobs
    first_state: int


def count_turns(table: TurnTable) -> int:
    """Every job has an outermost turn, but for the first in EDD order."""
    return len(table.instance.jobs) - 1


def costliest_turns(table: TurnTable, most: int) -> list[TurnCost]:
    """So many turns, the costliest first. Of equal ones, the earlier comes first."""
    firsts = table.firsts
    turns = (
        TurnCost(job, firsts[k + 1] - firsts[k], table.passed[k], firsts[k])
        for k, job in enumerate(table.instance.edd[1:], 1)
    )
    return nlargest(most, turns, key=lambda turn: turn.steps)


def share(steps: int, table: TurnTable) -> str:
    """These steps as a percentage of the run. A part is never shown as none of it, or as all."""
    percent = (200 * steps + table.steps) // (2 * table.steps)
    return {0: "<1%", 100: ">99%"}.get(percent, f"{percent}%")
