"""What can happen at a state, as targets for a search."""

from functools import partial

from wi_tui.core.jobs import Instance, Job, ids
from wi_tui.core.mdd import Ties, keeps_order
from wi_tui.core.steps import Outcome, State, tested_pair
from wi_tui.timeline.leads import LeadFinder, close_calls
from wi_tui.timeline.search import Target
from wi_tui.timeline.stretch import Stretch


def outcome_is(outcome: Outcome) -> Target:
    """The states whose step has this outcome."""

    def may_hold(stretch: Stretch) -> bool:
        return any(move.outcome == outcome for move in stretch.moves())

    leads = partial(LeadFinder, may_hold=may_hold, same_in_every_repair=True)
    return Target(lambda state, _: state.outcome == outcome, leads)


def pivot_is(job: Job, instance: Instance) -> Target:
    """The states at which this job is β."""
    j = ids(instance.edd).index(job.id)

    def may_hold(stretch: Stretch) -> bool:
        return stretch.may_have_pivot(j)

    leads = partial(LeadFinder, may_hold=may_hold, same_in_every_repair=True)
    return Target(lambda state, _: state.beta is job, leads)


def tie() -> Target:
    """The states whose test the two forms decide differently."""

    def holds(state: State, _: State | None) -> bool:
        pair = tested_pair(state)
        return pair is not None and pair.is_tie

    return Target(holds, close_calls)


def divergence(ties: Ties) -> Target:
    """The states whose test W-I and MDD decide differently."""

    def holds(state: State, _: State | None) -> bool:
        pair = tested_pair(state)
        stays = state.outcome == "add"
        return pair is not None and keeps_order(pair, ties) != stays

    return Target(holds, close_calls)
