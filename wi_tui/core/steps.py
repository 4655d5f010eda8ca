"""The Wilkerson-Irwin heuristic as a generator of states. Its four steps live here alone."""

from bisect import bisect
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from operator import methodcaller
from typing import Literal

from wi_tui.core.jobs import Instance, Job, check_instance
from wi_tui.core.pair import Form, Pair, check_form
from wi_tui.core.times import Time

Step = Literal[1, 2, 3, 4]
Outcome = Literal["add", "swap", "last", "jump", "remove", "restart", "done"]
PairTest = Callable[[Pair], bool]
"""Whether the first job of the pair stays ahead."""


@dataclass(frozen=True, slots=True)
class State:
    """What holds on entry to a step, with the outcome that the step is about to have."""

    index: int
    step: Step | None
    outcome: Outcome
    T: Time
    scheduled: tuple[Job, ...]
    beta: Job | None
    unscheduled: tuple[Job, ...]

    @property
    def alpha(self) -> Job | None:
        """The last scheduled job."""
        return self.scheduled[-1] if self.scheduled else None

    @property
    def gamma(self) -> Job | None:
        """The first unscheduled job."""
        return self.unscheduled[0] if self.unscheduled else None


def wilkerson_irwin(
    instance: Instance, form: Form = "strict", *, resume: State | None = None
) -> Iterator[State]:
    """Yield every state of the run, from state 0 or from `resume`, up to and including `done`."""
    check_instance(instance)
    check_form(form)
    stays: PairTest = methodcaller("stays", form)
    yield from four_steps(instance, {1: stays, 2: stays, 3: stays}, resume)


def four_steps(
    instance: Instance, stays_at_step: Mapping[int, PairTest], resume: State | None
) -> Iterator[State]:
    """W-I with the test of each step given apart, so that one of them can be made to err."""
    at = resume or State(0, 1, "add", instance.start, (), None, instance.edd)
    index, step, T = at.index, at.step, at.T
    scheduled, beta, unscheduled = at.scheduled, at.beta, at.unscheduled
    rank = {job.id: place for place, job in enumerate(instance.edd)}

    def state(outcome: Outcome) -> State:
        return State(index, step, outcome, T, scheduled, beta, unscheduled)

    def put_back(job: Job, jobs: tuple[Job, ...]) -> tuple[Job, ...]:
        place = bisect(jobs, rank[job.id], key=lambda other: rank[other.id])
        return jobs[:place] + (job,) + jobs[place:]

    def add(job: Job) -> None:
        """Schedule the job and take the next pivot: on to Step 2, if a job is left."""
        nonlocal step, T, scheduled, beta, unscheduled
        T += job.t
        scheduled += (job,)
        step, beta = (2, unscheduled[0]) if unscheduled else (None, None)
        unscheduled = unscheduled[1:]

    while step is not None:
        if beta is None:  # Step 1: order the first two jobs
            a, rest = unscheduled[0], unscheduled[1:]
            if not rest:
                yield state("last")
            elif stays_at_step[1](Pair(a, rest[0], T)):
                yield state("add")
            else:
                yield state("swap")
                a, rest = rest[0], (a, *rest[1:])
            unscheduled = rest
            add(a)
        elif step == 2:  # the pivot against the next job
            if not unscheduled:
                yield state("last")
                add(beta)
            elif stays_at_step[2](Pair(beta, unscheduled[0], T)):
                yield state("add")
                add(beta)
            else:
                yield state("swap")
                step, beta, unscheduled = 3, unscheduled[0], put_back(beta, unscheduled[1:])
        elif step == 3:  # look back at the last scheduled job
            alpha = scheduled[-1]
            if stays_at_step[3](Pair(alpha, beta, T - alpha.t)):
                yield state("add")
                add(beta)
            else:
                yield state("jump")
                step = 4
        else:  # Step 4: the pivot jumps that job
            alpha = scheduled[-1]
            yield state("remove" if len(scheduled) > 1 else "restart")
            step, T = 3, T - alpha.t
            scheduled, unscheduled = scheduled[:-1], put_back(alpha, unscheduled)
            if not scheduled:
                add(beta)
        index += 1
    yield state("done")


def tested_pair(state: State) -> Pair | None:
    """The pair on which the state's step decides. Step 4 and a last job test nothing."""
    alpha, beta, gamma = state.alpha, state.beta, state.gamma
    if state.step == 1 and len(state.unscheduled) > 1:
        return Pair(state.unscheduled[0], state.unscheduled[1], state.T)
    if state.step == 2 and beta and gamma:
        return Pair(beta, gamma, state.T)
    if state.step == 3 and alpha and beta:
        return Pair(alpha, beta, state.T - alpha.t)
    return None
