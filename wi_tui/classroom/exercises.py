"""Problems to work by hand, which are sure to show the features that a teacher asks for."""

from collections.abc import Collection
from random import Random
from string import ascii_uppercase

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job
from wi_tui.core.steps import tested_pair
from wi_tui.study.optimum import optimum
from wi_tui.tasks import complete
from wi_tui.timeline.seek import repair_stack, states
from wi_tui.timeline.table import TurnTable

LEAST_JOBS = {"jump": 3, "tie": 2, "repair": 3, "suboptimal": 3}
"""The features, each with the fewest jobs that can show it."""

MOST_JOBS = 15
_MOST_ATTEMPTS = 100_000
_ATTEMPTS_BETWEEN_FRESH_STARTS = 300
_MOST_STEPS_A_JOB = 3


def exercise(jobs: int, features: Collection[str], seed: int) -> Instance:
    """A problem with these features, times from 1 to 9, no equal jobs, and a short run."""
    for feature in features:
        if jobs < LEAST_JOBS[feature]:
            raise InputError(f"{feature} needs at least {LEAST_JOBS[feature]} jobs")
    if jobs > MOST_JOBS:
        raise InputError(f"a problem to work by hand has at most {MOST_JOBS} jobs")
    if jobs == 3 and "suboptimal" in features and len(features) > 1:  # by trying them all
        raise InputError("suboptimal needs at least 4 jobs when it comes with another feature")
    random = Random(f"{seed} {jobs} {sorted(features)}")
    kept, score = ([0] * jobs, [0] * jobs), -1
    for attempt in range(_MOST_ATTEMPTS):
        # Some features seldom meet by chance, so a problem that has a few is changed bit by bit.
        fresh = attempt % _ATTEMPTS_BETWEEN_FRESH_STARTS == 0 or score <= 0
        times, dates = map(list, kept)
        changed = range(jobs) if fresh else random.sample(range(jobs), random.randint(1, 2))
        for k in changed:
            times[k] = random.randint(1, 9)
        for k in changed:
            dates[k] = random.randint(1, sum(times))
        instance = Instance(list(map(Job, ascii_uppercase, times, dates)))
        table = TurnTable(instance, "strict")
        is_short = table.steps <= _MOST_STEPS_A_JOB * jobs
        shown = sum(_shows(table, each) for each in features) if is_short else -1
        has_equal_jobs = len(set(zip(times, dates, strict=True))) < jobs
        if shown == len(features) and not has_equal_jobs:
            return instance
        if fresh or shown >= score:
            kept, score = (times, dates), shown
    raise InputError(f"no problem of {jobs} jobs with all of these was found; try another seed")


def _shows(table: TurnTable, feature: str) -> bool:
    run, instance = states(table, 0), table.instance
    if feature == "jump":
        return any(state.outcome == "jump" for state in run)
    if feature == "tie":
        return any((pair := tested_pair(state)) and pair.is_tie for state in run)
    if feature == "repair":  # every jump is followed by one, so this asks for one that reorders
        return any(state.outcome == "swap" and repair_stack(table, state.index) for state in run)
    *_, done = run
    return complete(optimum(instance)).tardiness < instance.tardiness(done.scheduled)
