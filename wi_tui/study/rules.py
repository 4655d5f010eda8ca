"""The textbook rules for one machine, beside which students meet W-I."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from heapq import heappop, heappush
from typing import Literal, NamedTuple

from wi_tui.core.jobs import Instance, Job, in_units
from wi_tui.core.times import Time
from wi_tui.study.tournament import Entrant, Tournament

SortTies = Literal["edd", "given"]
"""Which of two equal jobs goes first: the first in EDD order, or the first in the file."""

Number = Callable[[Job, Time], Time | None]
"""A job's number at time T. The least goes first, and None goes before all."""

Order = Callable[[Instance, SortTies], Iterable[Job]]


class Working(NamedTuple):
    """What a solution shows of how a rule comes to its order."""

    number: Number | None = None  # None if the rule looks at no number, and so has no ties
    heading: str = ""  # of a column for that number, unless it is t or d
    is_ratio: bool = False  # if so, the division is shown
    table: Literal["", "ratios at each pick", "additions"] = ""  # it stands above the result
    remark: str = ""

    @property
    def is_dynamic(self) -> bool:
        """Whether the numbers are worked out again at each pick, and not just once."""
        return self.table == "ratios at each pick"


class Rule(NamedTuple):
    """A way to put jobs in order."""

    names: tuple[str, ...]  # for `--rules`; the first is its own
    title: str  # for a row of a table
    full_name: str
    does: str  # the rest of a sentence that begins "This rule"
    order: Order
    working: Working
    has_fewest_tardy: bool = False  # if so, any order with as few tardy jobs is a right answer

    @property
    def name(self) -> str:
        """Its own name."""
        return self.names[0]

    @property
    def key(self) -> str:
        """Its name in JSON."""
        return self.name.replace("-", "_")


# The numbers that the rules go by


def _due_date(job: Job, T: Time) -> Time:
    return job.d


def _time(job: Job, T: Time) -> Time:
    return job.t


def _minus_time(job: Job, T: Time) -> Time:
    return -job.t


def _slack(job: Job, T: Time) -> Time:
    return job.d - T - job.t


def critical_ratio(job: Job, T: Time) -> Fraction | None:
    """The time left until it is due ÷ its processing time. A job that takes no time has none."""
    return Fraction(job.d - T, job.t) if job.t else None


# The orders


def _in_tie_order(instance: Instance, ties: SortTies) -> Sequence[Job]:
    return instance.jobs if ties == "given" else instance.edd


def _sorted_by(number: Callable[[Job, Time], Time]) -> Order:
    def order(instance: Instance, ties: SortTies) -> list[Job]:
        return sorted(_in_tie_order(instance, ties), key=lambda job: number(job, instance.start))

    return order


def _by_ratio(instance: Instance, ties: SortTies) -> Iterator[Job]:
    jobs = _in_tie_order(instance, ties)
    # Fractions are slow to compare. Two ratios of whole numbers differ by at least 1 / (t × t'), so
    # scaled up by the longest t squared, their whole parts still tell them apart.
    t, d, start = _in_whole_units(jobs, instance)
    scale = max(t) ** 2
    timed = [k for k in range(len(jobs)) if t[k]]
    yield from (job for job in jobs if not job.t)
    yield from (jobs[k] for k in sorted(timed, key=lambda k: (d[k] - start) * scale // t[k]))


def _by_dynamic_ratio(instance: Instance, ties: SortTies) -> Iterator[Job]:
    jobs = _in_tie_order(instance, ties)
    yield from (job for job in jobs if not job.t)
    jobs = [job for job in jobs if job.t]
    t, d, T = _in_whole_units(jobs, instance)
    never_reached = min(d, default=0) - T - sum(t)  # a ratio goes on falling, and has no floor
    tournament = Tournament([Entrant(never_reached, *each) for each in zip(d, t, strict=True)])
    for _ in jobs:
        winner = tournament.take_winner(T)
        yield jobs[winner]
        T += t[winner]


def _in_whole_units(jobs: Sequence[Job], instance: Instance) -> tuple[list[int], list[int], int]:
    """These jobs' t and d, and the start time, as whole multiples of one unit."""
    _, _, start, scale = in_units(instance)
    return [int(job.t * scale) for job in jobs], [int(job.d * scale) for job in jobs], start


class Addition(NamedTuple):
    """One step of Hodgson's rule."""

    job: Job
    completion: Time  # before any job is set aside
    set_aside: Job | None


def hodgson_steps(edd: Sequence[Job], T: Time) -> Iterator[Addition]:
    """Add these jobs from time T on."""
    longest_first: list[tuple[Time, int]] = []  # a heap of (−t, −place), so of equals the last
    for place, job in enumerate(edd):
        heappush(longest_first, (-job.t, -place))
        T += job.t
        set_aside = edd[-heappop(longest_first)[1]] if job.d < T else None
        yield Addition(job, T, set_aside)
        T -= set_aside.t if set_aside else 0


def _by_hodgson(instance: Instance, ties: SortTies) -> list[Job]:
    edd, start = list(_sorted_by(_due_date)(instance, ties)), instance.start
    set_aside = {step.set_aside.id for step in hodgson_steps(edd, start) if step.set_aside}
    return sorted(edd, key=lambda job: job.id in set_aside)


# The rules


_ORDER_OF_ARRIVAL = Working(
    remark="The order in which the jobs are given is taken as the order in which they arrived."
)

FCFS = Rule(
    names=("fcfs", "fifo"),
    title="FCFS",
    full_name="First come, first served (FCFS)",
    does="takes the job that arrived first",
    order=lambda instance, ties: instance.jobs,
    working=_ORDER_OF_ARRIVAL,
)
EDD = Rule(
    names=("edd",),
    title="EDD",
    full_name="Earliest due date (EDD)",
    does="takes the least due date d first",
    order=_sorted_by(_due_date),
    working=Working(_due_date),
)
SPT = Rule(
    names=("spt", "sot"),
    title="SPT",
    full_name="Shortest processing time (SPT)",
    does="takes the least processing time t first",
    order=_sorted_by(_time),
    working=Working(_time),
)
LPT = Rule(
    names=("lpt",),
    title="LPT",
    full_name="Longest processing time (LPT)",
    does="takes the greatest processing time t first",
    order=_sorted_by(_minus_time),
    working=Working(_minus_time),
)
SLACK = Rule(
    names=("slack", "str"),
    title="slack",
    full_name="Least slack",
    does="takes the least slack, d − t, first",
    order=_sorted_by(_slack),
    working=Working(_slack, "slack d − t"),
)
CR = Rule(
    names=("cr",),
    title="CR",
    full_name="Critical ratio (CR)",
    does="takes the least ratio (d − start) ÷ t first. The ratios are worked out once, and start "
    "is the time at which the work starts",
    order=_by_ratio,
    working=Working(critical_ratio, "(d − start) ÷ t", is_ratio=True),
)
CR_DYNAMIC = Rule(
    names=("cr-dynamic",),
    title="dynamic CR",
    full_name="Dynamic critical ratio",
    does="takes the least ratio (d − T) ÷ t, which is worked out again at each time T when a job "
    "ends",
    order=_by_dynamic_ratio,
    working=Working(critical_ratio, "ratio when picked", True, "ratios at each pick"),
)
HODGSON = Rule(
    names=("hodgson", "moore"),
    title="Hodgson",
    full_name="Hodgson's (or Moore's) rule",
    does="leaves the fewest jobs tardy",
    order=_by_hodgson,
    working=Working(
        _due_date,
        table="additions",
        remark="Add the jobs in EDD order. Whenever the job just added is tardy, set aside the "
        "longest so far (of equals, the last). The jobs set aside go at the end, in EDD order.",
    ),
    has_fewest_tardy=True,
)
LCFS = Rule(
    names=("lcfs", "lifo"),
    title="LCFS",
    full_name="Last come, first served (LCFS)",
    does="takes the job that arrived last",
    order=lambda instance, ties: reversed(instance.jobs),
    working=_ORDER_OF_ARRIVAL,
)
RULES = (FCFS, EDD, SPT, LPT, SLACK, CR, CR_DYNAMIC, HODGSON, LCFS)


def for_start(rule: Rule, start: Time) -> Rule:
    """The rule as it is told when the work starts at this time. At 0, slack is just d − t."""
    if rule is not SLACK or not start:
        return rule
    return rule._replace(
        does="takes the least slack, d − start − t, first, where start is the time at which the "
        "work starts",
        working=Working(_slack, "slack d − start − t"),
    )
