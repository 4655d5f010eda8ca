"""Everything there is to show about the cursor's state, frozen."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import compress, count
from operator import is_not
from typing import Literal, NamedTuple

from wi_tui.core.jobs import Instance, Job, Timetable
from wi_tui.core.mdd import Ties, candidates, mdd_on_some
from wi_tui.core.pair import Form
from wi_tui.core.steps import State
from wi_tui.debugger.checked import CheckedAnswer, Finding
from wi_tui.debugger.places import Bookmarks
from wi_tui.names import NAME_WIDTH, Names
from wi_tui.study.optimum import Optimum
from wi_tui.timeline.nearby import repair_stack_nearby, seek_nearby
from wi_tui.timeline.seek import settled_count
from wi_tui.timeline.table import TurnTable
from wi_tui.timeline.turn import Turn

Rival = Literal["run", "hand", "optimum"]
"""What stands beside W-I: MDD's whole run, MDD on the jobs in hand, or the optimum."""


_JOBS_THAT_BLUR_A_CHART = 50
_CANDIDATES_IN_VIEW = 40


class Focus(NamedTuple):
    """What the user has chosen to look at."""

    in_hand: bool = False
    optimum: bool = False  # at the last state
    zoom: bool = False
    followed: Job | None = None

    @classmethod
    def on(cls, instance: Instance) -> "Focus":
        """The focus with which an instance opens."""
        return cls(zoom=len(instance.jobs) >= _JOBS_THAT_BLUR_A_CHART)


class QuizQuestion(NamedTuple):
    """What a quiz lets the panes see: no state past the cursor, and its outcome once `answered`."""

    past: Sequence[State]
    answered: bool


@dataclass(frozen=True)
class View:
    """What every pane and report draws from. A derived value is worked out when asked for."""

    source: str
    table: TurnTable
    ties: Ties
    state: State
    mdd_run: Timetable
    breakpoints: Mapping[str, bool] = field(default_factory=dict)  # whether each is switched on
    bookmarks: Bookmarks = field(default_factory=dict)
    focus: Focus = Focus()  # noqa: RUF009 - it is immutable
    optimum: Optimum | None = None  # None until it has been searched for
    optimum_cancelled: bool = False
    checked: CheckedAnswer | None = None
    checked_is_set_aside: bool = False  # there is a checked answer, but it is for other jobs
    question: QuizQuestion | None = None
    unsaved: bool = False
    notices: Sequence[str] = ()

    @property
    def instance(self) -> Instance:
        """The jobs."""
        return self.table.instance

    @property
    def names(self) -> Names:
        """The jobs' names, to be shortened."""
        return names_in(self.table)

    @property
    def form(self) -> Form:
        """The form of W-I's test."""
        return self.table.form

    @property
    def steps(self) -> int:
        """The length of the run."""
        return self.table.steps

    @property
    def done(self) -> bool:
        """Whether this is the last state."""
        return self.state.step is None

    @property
    def finding(self) -> Finding | None:
        """What was found of the checked answer, in this form."""
        return self.checked.findings.get(self.form) if self.checked else None

    @property
    def hidden(self) -> bool:
        """Whether a quiz hides the step's outcome."""
        return bool(self.question and not self.question.answered)

    @property
    def jumping(self) -> bool:
        """Whether this is a jump condition at Step 3, or the Step 4 that acts on it."""
        return not self.hidden and (self.state.outcome == "jump" or self.state.step == 4)

    @property
    def rival(self) -> Rival:
        """What stands beside W-I."""
        if self.done and self.focus.optimum:
            return "optimum"
        return "hand" if self.focus.in_hand else "run"

    @property
    def shows_mdd_run(self) -> bool:
        """Whether MDD's own run stands beside W-I. In a quiz nothing does."""
        return self.rival == "run" and not self.question

    @cached_property
    def stack(self) -> list[Turn]:
        """The turns whose repairs are in progress, outermost first."""
        return [] if self.question else repair_stack_nearby(self.table, self.state.index)

    @cached_property
    def settled(self) -> int:
        """How many of the scheduled jobs will never move again."""
        return 0 if self.question else settled_count(self.table, self.state)

    @cached_property
    def wi(self) -> Timetable:
        """W-I's scheduled jobs, with their times."""
        return Timetable(self.state.scheduled, self.instance.start)

    @cached_property
    def mdd(self) -> Timetable:
        """MDD's picks so far. It waits until W-I has the same job in the same place.

        After a tie the two may have parted for good, so it also keeps up with the settled jobs.
        """
        scheduled = self.state.scheduled
        differing = compress(count(), map(is_not, scheduled, self.mdd_run.jobs))
        return self.mdd_run.head(max(next(differing, len(scheduled)), self.settled))

    def mdd_candidate(self, rank: int) -> Job:
        """One of the jobs that MDD has yet to pick. Its next pick has rank 0."""
        most = _CANDIDATES_IN_VIEW if rank < _CANDIDATES_IN_VIEW else None
        return _ranked(self.mdd_run, len(self.mdd), self.ties, most)[rank]

    @cached_property
    def beside(self) -> Timetable:
        """The rival's sequence."""
        state, start, best = self.state, self.instance.start, self.optimum
        if self.question or (self.rival == "optimum" and not best):
            return Timetable((), start)
        if self.rival == "optimum" and best:  # of equally good sequences, W-I's own says most
            return (
                Timetable(best.sequence, start) if best.tardiness < self.wi.tardiness else self.wi
            )
        if self.rival == "run" or not state.scheduled:
            return self.mdd
        waiting = set(map(id, state.unscheduled))
        in_hand = mdd_on_some(
            self.instance, self.ties, self.mdd_run.jobs, lambda job: id(job) not in waiting
        )
        return Timetable(in_hand, start)

    @cached_property
    def landing(self) -> int | None:
        """While β looks back, its position in MDD's sequence of the jobs in hand."""
        if self.rival != "hand" or self.state.step not in (3, 4):
            return None
        return next(k for k, job in enumerate(self.beside.jobs) if job is self.state.beta)

    def differs(self, position: int) -> bool:
        """Whether W-I has settled on another job here than the rival has."""
        jobs = self.beside.jobs
        return (
            position < min(self.settled, len(jobs)) and jobs[position] is not self.wi.jobs[position]
        )

    def name(self, job: Job | None, width: int = NAME_WIDTH) -> str:
        """A job's name within a width, marked if it is the one followed."""
        return self.names.name(job, width, self.focus.followed)

    def around(self, size: int) -> list[State]:
        """Up to `size` states, with the cursor's in the middle."""
        if self.question:
            return [*self.question.past, self.state][-size:]
        first = max(0, min(self.state.index - size // 2, self.steps - size + 1))
        stop = min(first + size, self.steps + 1)
        return [seek_nearby(self.table, index) for index in range(first, stop)]


@lru_cache(maxsize=4)  # MDD often waits at one choice for many states
def _ranked(mdd_run: Timetable, picked: int, ties: Ties, most: int | None) -> list[Job]:
    return candidates(mdd_run.jobs[picked:], mdd_run[picked].start, ties, most)


@lru_cache(maxsize=2)
def names_in(table: TurnTable) -> Names:
    """The names of a run's jobs. They are kept, as shortening 10,000 of them takes a while."""
    return Names.of(table.instance)
