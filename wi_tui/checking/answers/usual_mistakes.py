"""The usual mistakes. Each is modelled by making the four steps err in just that way."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial
from itertools import chain, combinations, pairwise
from operator import methodcaller

from wi_tui.core.jobs import Instance, Job
from wi_tui.core.pair import Form, Pair, other_form
from wi_tui.core.steps import PairTest, State, four_steps
from wi_tui.traces.records import Record
from wi_tui.traces.trace import state_record

ALL_TESTS = (1, 2, 3)
PUTTING_BACK = (2, 4)  # the steps that put a job back in the unscheduled list

Slip = Callable[[State, State], State]
"""From a state and the right one after it, the state that a faulty step leaves."""

Log = Callable[[Iterator[State]], Iterator[Record]]
"""From the states that a program goes through, what it prints of them."""


def _log_on_entry(run: Iterator[State]) -> Iterator[Record]:
    return map(state_record, run)


@dataclass(frozen=True, eq=False)
class Mistake:
    """One way of getting W-I wrong. Each field that is set changes one part of the right run."""

    what: str  # completes "Perhaps it …"
    steps: tuple[int, ...] = ()  # where it is made, if the same can be made in several steps
    test: Callable[[Pair, Form], bool] | None = None  # in place of the pair test, in those steps
    slip: Slip | None = None
    misread: Callable[[Instance], Instance] | None = None
    log: Log = _log_on_entry

    @property
    def is_other_form(self) -> bool:
        """Whether it is no mistake at all, but W-I in the other form."""
        return self.test is _other_sign and self.steps == ALL_TESTS

    @property
    def keeps_file_order(self) -> bool:
        """Whether it leaves equal due dates in the order given, as some textbooks do."""
        return self.misread is _in_file_order

    def run(self, instance: Instance, form: Form, resume: State | None = None) -> Iterator[State]:
        """The states of a program that makes this mistake. There may be no end to them."""
        if self.misread:
            instance = self.misread(instance)
        tests: dict[int, PairTest] = dict.fromkeys(ALL_TESTS, methodcaller("stays", form))
        if wrong_test := self.test:
            tests |= dict.fromkeys(self.steps, lambda pair: wrong_test(pair, form))
        if self.slip:
            return _run_with_slip(instance, tests, self.slip, resume)
        return four_steps(instance, tests, resume)


@cache
def usual_mistakes(form: Form) -> list[Mistake]:
    """Every mistake that is tried as the cause of a wrong answer."""
    wrong_sign, right_sign = ("≤", "<") if form == "strict" else ("<", "≤")
    wrong_tests = {
        f"tests with {wrong_sign} where the {form} form has {right_sign}": _other_sign,
        "has < for ≤ in the second clause": _strictly_shorter,
        "takes the shorter t for the longer in the first clause": _min_time,
        "takes the earlier d for the later in the first clause": _min_due_date,
        "needs both clauses to hold, where one is enough (and for or)": _both_clauses,
    }
    mistakes = [
        Mistake(what, steps, test=test)
        for what, test in wrong_tests.items()
        for steps in _some_of(ALL_TESTS)
    ]
    mistakes += [
        Mistake("starts Step 3's pair at T, and not at T − t(α)", (3,), test=_from_T),
        Mistake("starts Step 3's pair at T − t(β), and not at T − t(α)", (3,), test=_from_beta),
        Mistake("leaves out Steps 3 and 4, and so never looks back", (3,), test=_always_stays),
        Mistake("looks back only once after a jump (if for while)", slip=_add_after_removal),
        Mistake("does not lower T in Step 4", slip=partial(_lower_by, lambda state: None)),
        Mistake("lowers T in Step 4 by β's time, and not by α's", slip=partial(_lower_by, _beta)),
        Mistake(
            "lowers T in Step 4 by the time of the job before α, and not by α's",
            slip=partial(_lower_by, _job_before_alpha),
        ),
        Mistake("leaves equal due dates in file order, not shortest first", misread=_in_file_order),
        Mistake(
            "sorts by d alone, so that a job that is put back goes behind those with its due date",
            misread=_in_file_order,
            slip=partial(_put_back, "behind its equals", PUTTING_BACK),
        ),
        Mistake("starts from time 0", misread=lambda instance: replace(instance, start=0)),
        Mistake("numbers the states from 1, and not from 0", log=_log_from_one),
    ]
    for end in ("front", "end"):
        what = f"puts a job back at the {end} of the unscheduled list, out of EDD order"
        mistakes += [
            Mistake(what, steps, slip=partial(_put_back, end, steps))
            for steps in _some_of(PUTTING_BACK)
        ]
    for with_own_step in (True, False):
        log = partial(_log_after_step, with_own_step)
        mistakes.append(Mistake("logs each state after its step, and not on entry to it", log=log))
    return mistakes


def _some_of(steps: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
    return chain.from_iterable(combinations(steps, size + 1) for size in range(len(steps)))


# Wrong tests


def _other_sign(pair: Pair, form: Form) -> bool:
    return pair.stays(other_form(form))


def _strictly_shorter(pair: Pair, form: Form) -> bool:
    return pair.i.t < pair.j.t or pair.is_edd_case(form)


def _min_time(pair: Pair, form: Form) -> bool:
    # S + min(t) is the same as (S - max(t) + min(t)) + max(t), so the right test can be reused.
    i, j, S = pair
    return Pair(i, j, S - max(i.t, j.t) + min(i.t, j.t)).stays(form)


def _min_due_date(pair: Pair, form: Form) -> bool:
    # As above: a right side that is too low is the same as a left side that is too high.
    i, j, S = pair
    return Pair(i, j, S + max(i.d, j.d) - min(i.d, j.d)).stays(form)


def _both_clauses(pair: Pair, form: Form) -> bool:
    return pair.i.t <= pair.j.t and pair.is_edd_case(form)


def _always_stays(pair: Pair, form: Form) -> bool:
    return True


def _from_T(pair: Pair, form: Form) -> bool:
    return pair._replace(S=pair.S + pair.i.t).stays(form)


def _from_beta(pair: Pair, form: Form) -> bool:
    return pair._replace(S=pair.S + pair.i.t - pair.j.t).stays(form)


# Wrong actions


def _run_with_slip(
    instance: Instance, tests: Mapping[int, PairTest], slip: Slip, resume: State | None
) -> Iterator[State]:
    """Run the four steps, and resume them from elsewhere whenever the slip changes a state."""
    run = four_steps(instance, tests, resume)
    state = next(run)
    yield state
    while state.step:
        after = next(run)
        slipped = slip(state, after)
        if slipped is not after:
            run = four_steps(instance, tests, slipped)
            after = next(run)  # with its outcome worked out anew
        state = after
        yield state


def _beta(state: State) -> Job | None:
    return state.beta


def _job_before_alpha(state: State) -> Job | None:
    return state.scheduled[-2] if len(state.scheduled) > 1 else None


def _lower_by(wrong_job: Callable[[State], Job | None], state: State, after: State) -> State:
    if state.step != 4 or not state.alpha:
        return after
    job = wrong_job(state)
    return replace(after, T=after.T + state.alpha.t - (job.t if job else 0))


def _add_after_removal(state: State, after: State) -> State:
    """Schedule the pivot at once, where Step 3 should test it against the job before."""
    if state.outcome != "remove" or not after.beta:
        return after
    return replace(
        after,
        step=2,
        T=after.T + after.beta.t,
        scheduled=(*after.scheduled, after.beta),
        beta=after.gamma,
        unscheduled=after.unscheduled[1:],
    )


def _put_back(end: str, steps: tuple[int, ...], state: State, after: State) -> State:
    if state.step == 2 and state.outcome == "swap" and state.beta:
        job, rest = state.beta, state.unscheduled[1:]
    elif state.step == 4 and state.alpha:
        job, rest = state.alpha, state.unscheduled
    else:
        return after
    if state.step not in steps:
        return after
    jobs = (job, *rest) if end == "front" else (*rest, job)
    if end == "behind its equals":
        jobs = tuple(sorted(jobs, key=lambda each: each.d))
    if state.outcome == "restart":  # a restart also takes the first unscheduled job as the pivot
        return replace(after, beta=jobs[0], unscheduled=jobs[1:])
    return replace(after, unscheduled=jobs)


# Wrong input and output


class _SortedByDueDateAlone(Instance):
    @cached_property
    def edd(self) -> tuple[Job, ...]:
        return tuple(sorted(self.jobs, key=lambda job: job.d))


def _in_file_order(instance: Instance) -> Instance:
    return _SortedByDueDateAlone(instance.jobs, instance.start)


def _log_from_one(run: Iterator[State]) -> Iterator[Record]:
    return (state_record(state) | {"index": state.index + 1} for state in run)


def _log_after_step(with_own_step: bool, run: Iterator[State]) -> Iterator[Record]:
    """What a program prints if it logs after each step: the next state, under this one's index.

    `with_own_step` says whether it logs the step and outcome just taken, or those to come.
    """
    for state, after in pairwise(chain(run, [None])):
        assert state
        record = state_record(after or state) | {"index": state.index}
        yield record | {"step": state.step, "outcome": state.outcome} if with_own_step else record
