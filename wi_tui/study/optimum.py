"""The exact optimum, or when time runs out the best sequence known."""

from itertools import count
from time import perf_counter
from typing import NamedTuple

from wi_tui.core.jobs import Instance, Job
from wi_tui.core.mdd import mdd_sequence
from wi_tui.core.times import Time
from wi_tui.study.decomposition import (
    Problem,
    Solved,
    after,
    before,
    key,
    longest,
    positions,
    sequence,
    trimmed,
    whole_problem,
)
from wi_tui.study.rollout import Rollout, by_mdd
from wi_tui.tasks import Progress, Recursion, Task, recurse

TIME_LIMIT = 10.0
MAX_SUBPROBLEMS = 1_500_000  # about 400 MB

_PROVABLE = 350  # jobs; with more, a proof is unlikely in the usual time
_SMALL_GAIN = 0.001  # of the tardiness; where a proof is likely, it is not worth the time
_SEARCHING = Progress("Searching for the optimum")


class Optimum(NamedTuple):
    """The best sequence known, and whether it is proved that none is better."""

    sequence: tuple[Job, ...]
    tardiness: Time
    proved: bool


def optimum(
    instance: Instance, time_limit: float = TIME_LIMIT, max_subproblems: int = MAX_SUBPROBLEMS
) -> Task[Optimum]:
    """The exact search and the roll-out share the time, until a proof or a limit ends both."""
    whole = whole_problem(instance)
    late = trimmed(whole, whole.start + sum(whole.t))
    solved: Solved = {}
    rollout = Rollout()
    pause_every = max(1, 2_000 // len(whole.t))  # a call's cost grows with the number of jobs
    exact = recurse(_solve(late, solved), _SEARCHING, pause_every)
    deepening = _deepening(rollout, late, pause_every)
    spent = proving = 0.0  # time spent paused does not count
    proved = not late.ranks
    while not proved:
        turn_of_proof = proving <= _share_for_proof(len(late.ranks), rollout.results) * spent
        began = perf_counter()
        proved = next(exact if turn_of_proof else deepening, None) is None
        took = perf_counter() - began
        spent += took
        if turn_of_proof:
            proving += took
        if spent >= time_limit or len(solved) + rollout.size > max_subproblems:
            break
        yield Progress(_SEARCHING.label, spent / time_limit)
    known = [
        tuple(instance.edd[rank] for rank in sequence(whole, each, lambda rest: by_mdd(rest)[0]))
        for each in ([solved] if proved else [solved, rollout.best])
    ]
    if not proved:
        known += [mdd_sequence(instance, "spt"), mdd_sequence(instance, "edd")]
        known += [instance.edd, instance.spt]
    best = min(known, key=instance.tardiness)
    return Optimum(best, instance.tardiness(best), proved)


def _share_for_proof(jobs: int, results: list[int]) -> float:
    """The proof's share of the time: nearly all, once the roll-out has stopped gaining.

    Until then it gets most of the time if a proof is likely, and else the roll-out does.
    """
    is_provable = jobs <= _PROVABLE
    if len(results) >= 2:
        gain = min(results[:-1]) - results[-1]
        if gain <= 0 or (is_provable and gain / results[-2] < _SMALL_GAIN):
            return 0.98
    return 0.9 if is_provable else 0.3


def _deepening(rollout: Rollout, problem: Problem, pause_every: int) -> Task[None]:
    for depth in count(1):
        result = yield from recurse(rollout.solve(problem, depth), _SEARCHING, pause_every)
        rollout.results.append(result)
        yield _SEARCHING


def _solve(problem: Problem, solved: Solved) -> Recursion[int]:
    """The least tardiness of a problem that is trimmed and not empty."""
    ranks, t, d, _ = problem
    own, j, last = key(problem), longest(t), len(t) - 1
    least = None
    cost_ahead = 0  # of the jobs before j. They only grow in number as k does, so it never falls.
    for k, C in positions(problem, j):
        cost = max(C - d[j], 0)
        if k < last:
            # Nearly always solved already, so it is looked up before it is built.
            known = solved.get((ranks[k + 1], ranks[last], last - k, C))
            cost += known[0] if known else (yield _solve(after(problem, k), solved))
        if least is not None and cost + cost_ahead >= least:
            continue
        # The last call gets the only reference to its problem, out of a list, and this call lets
        # go of its own. At 10,000 jobs the stack would else hold up to 10,000 copies: over 1 GB.
        ahead = [trimmed(before(problem, j, k), C - t[j])]
        if k == last:
            del problem, ranks, t, d
        if ahead[0].ranks:
            known = solved.get(key(ahead[0]))
            cost_ahead = known[0] if known else (yield _solve(ahead.pop(), solved))
            cost += cost_ahead
        if least is None or cost < least:
            # Stored at once, so that a search that is cut short leaves its best sequence.
            least = cost
            solved[own] = cost, k
    return solved[own][0]
