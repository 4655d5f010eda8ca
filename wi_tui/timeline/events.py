"""What can happen at a state, as targets for a search."""

from functools import partial

from wi_tui.core.jobs import Instance, Job, ids
from wi_tui.core.mdd import Ties, keeps_order
from wi_tui.core.steps import Outcome, State, tested_pair
from wi_tui.timeline.bounds import Stretch
from wi_tui.timeline.leads import Prospector, close_calls
from wi_tui.timeline.search import Target


def outcome_is(outcome: Outcome) -> Target:
    def may_hold(stretch: Stretch) -> bool:
        return any(each == outcome for _, each in stretch.cases())

    return Target(lambda state, _: state.outcome == outcome, partial(Prospector, may_hold, True))


def pivot_is(job: Job, instance: Instance) -> Target:
    j = ids(instance.edd).index(job.id)
    leads = partial(Prospector, lambda stretch: stretch.may_pivot(j), True)
    return Target(lambda state, _: state.beta is job, leads)


def tie() -> Target:
    def holds(state: State, _: State | None) -> bool:
        return bool((pair := tested_pair(state)) and pair.is_tie)

    return Target(holds, close_calls)


def divergence(ties: Ties) -> Target:
    def holds(state: State, _: State | None) -> bool:
        pair = tested_pair(state)
        return bool(pair and keeps_order(pair, ties) != (state.outcome == "add"))

    return Target(holds, close_calls)
