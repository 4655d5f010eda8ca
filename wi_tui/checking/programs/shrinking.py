"""From a case that a program fails to a simpler one that it fails in the same way."""

from collections.abc import Callable, Iterable, Iterator
from math import ceil
from random import Random

from wi_tui.checking.programs.cases import Case, has_short_run, small_case
from wi_tui.tasks import Task

_MOST_TRIES = 600  # a case of dozens of jobs would otherwise be simplified for minutes

# If shrinking gets stuck at 5 to 8 jobs, 150 fresh cases of 4 jobs are tried as well.
_FEW_JOBS, _A_FEW_MORE, _FRESH_CASES = 4, 8, 150


class Shrinker:
    """Holds the simplest failing `case` so far, and tries one small change of it after another."""

    def __init__(
        self, case: Case, still_fails: Callable[[Case], Task[bool]], may_go_on: Callable[[], bool]
    ) -> None:
        self.case = case
        self._still_fails = still_fails
        self._may_go_on = may_go_on
        self._tried = {case}

    def shrink(self, random: Random) -> Task[Case]:
        """The simplest failing case that it can reach."""
        yield from self._simplify()
        if _FEW_JOBS < len(self.case) <= _A_FEW_MORE:
            fresh = (small_case(random, _FEW_JOBS) for _ in range(_FRESH_CASES))
            if (yield from self._take_first(fresh)):
                yield from self._simplify()
        return self.case

    def _simplify(self) -> Task[None]:
        before = None
        while self.case != before:
            before = self.case
            while (yield from self._take_first(_with_fewer_jobs(self.case))):
                continue
            while (yield from self._take_first(_with_smaller_numbers(self.case))):
                continue
            for k in range(len(self.case)):
                while (yield from self._take_first(_with_a_simpler_job(self.case, k))):
                    continue

    def _take_first(self, candidates: Iterable[Case]) -> Task[bool]:
        """Move to the first candidate that is simpler and still fails. False if there is none."""
        for candidate in candidates:
            if len(self._tried) >= _MOST_TRIES or not self._may_go_on():
                break
            is_new = candidate and candidate not in self._tried
            if is_new and _complexity(candidate) < _complexity(self.case):
                self._tried.add(candidate)
                if has_short_run(candidate) and (yield from self._still_fails(candidate)):
                    self.case = candidate
                    return True
        return False


def _complexity(case: Case) -> tuple[int, int, int]:
    """Fewer jobs are simpler, then fewer odd ones, then smaller numbers.

    So a zero time, a negative date or an equal job remains only if the fault needs it.
    """
    odd = sum(t == 0 or d < 0 for t, d in case) + len(case) - len(set(case))
    return len(case), odd, sum(t + abs(d) for t, d in case)


def _with_fewer_jobs(case: Case) -> Iterator[Case]:
    """Without half of the jobs, then without each quarter, and so on down to each single one."""
    size = len(case) // 2
    while size:
        for first in range(0, len(case), size):
            rest = case[:first] + case[first + size :]
            time_saved = sum(t for t, _ in case[first : first + size])
            yield rest
            yield tuple((t, _lowered(d, time_saved)) for t, d in rest)
        size //= 2


def _with_smaller_numbers(case: Case) -> Iterator[Case]:
    """With every job changed in the same way."""
    times, dates = sorted({t for t, _ in case}), sorted({d for _, d in case})
    yield tuple((1, k) for k in range(len(case)))
    yield tuple((times.index(t) + 1, dates.index(d)) for t, d in case)  # only their order is kept
    for divisor in (10, 3, 2):
        yield tuple((ceil(t / divisor), d // divisor) for t, d in case)
        yield tuple((ceil(t / divisor), d) for t, d in case)
    yield tuple((max(t - 1, 1), _lowered(d, 1)) for t, d in case)


def _with_a_simpler_job(case: Case, k: int) -> Iterator[Case]:
    """With job k changed, the boldest change first."""
    t, d = case[k]
    jobs = [(t, 0), (1, d), (t + 1, d), (t, d + 1)]  # the last two make it differ from an equal job
    for step in _halvings(max(t, abs(d), 2)):
        toward_zero = d - step if d > 0 else d + step
        jobs += [(t, toward_zero), (max(t - step, 1), d)]
    for job in jobs:
        yield (*case[:k], job, *case[k + 1 :])

    # Shorten the job and move every due date forward as much. A fault that needs a tie keeps it.
    for step in _halvings(t):
        shorter = (*case[:k], (t - step, d), *case[k + 1 :])
        yield tuple((time, _lowered(due, step)) for time, due in shorter)


def _halvings(number: int) -> Iterator[int]:
    while number := number // 2:
        yield number


def _lowered(due: int, amount: int) -> int:
    """A due date that much earlier, but not newly negative."""
    return max(due - amount, min(due, 0))
