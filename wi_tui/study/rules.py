"""The textbook rules for one machine, beside which students meet W-I."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from heapq import heappop, heappush
from typing import Literal, NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job, in_units
from wi_tui.core.times import Time
from wi_tui.study.tournament import Entrant, Tournament

SortTies = Literal["edd", "given"]
"""Who wins a draw: the job that is first in EDD order, or first in the file."""


class Rule(NamedTuple):
    """A way to put jobs in order."""

    name: str  # for `--rules`
    title: str  # for a row of a table
    full_name: str
    does: str  # the rest of a sentence that begins "This rule"
    # A job's number at time T. The least goes first, and None goes before all.
    number: Callable[[Job, Time], Time | None]

    @property
    def key(self) -> str:
        """Its name in JSON."""
        return self.name.replace("-", "_")


def critical_ratio(job: Job, T: Time) -> Fraction | None:
    """The time left until it is due ÷ its processing time. A job that takes no time has none."""
    return Fraction(job.d - T, job.t) if job.t else None


FCFS = Rule(
    "fcfs", "FCFS", "First come, first served (FCFS)", "keeps the order given", lambda job, T: 0
)
EDD = Rule(
    "edd",
    "EDD",
    "Earliest due date (EDD)",
    "takes the least due date d first",
    lambda job, T: job.d,
)
SPT = Rule(
    "spt",
    "SPT",
    "Shortest processing time (SPT)",
    "takes the least processing time t first",
    lambda job, T: job.t,
)
LPT = Rule(
    "lpt",
    "LPT",
    "Longest processing time (LPT)",
    "takes the greatest processing time t first",
    lambda job, T: -job.t,
)
SLACK = Rule(
    "slack",
    "slack",
    "Least slack",
    "takes the least slack, d − t, first",
    lambda job, T: job.d - job.t,
)
CR = Rule(
    "cr",
    "CR",
    "Critical ratio (CR)",
    "takes the least ratio (d − start) ÷ t first, which is worked out once",
    critical_ratio,
)
CR_DYNAMIC = Rule(
    "cr-dynamic",
    "dynamic CR",
    "Dynamic critical ratio",
    "takes the least ratio (d − T) ÷ t, which is worked out again at each time T when a job ends",
    critical_ratio,
)
HODGSON = Rule(
    "hodgson", "Hodgson", "Hodgson's (or Moore's) rule", "leaves the fewest jobs tardy", EDD.number
)
RULES = (FCFS, EDD, SPT, LPT, SLACK, CR, CR_DYNAMIC, HODGSON)


class Comparison(NamedTuple):
    """The rules that are asked for, and how they decide a draw."""

    rules: Sequence[Rule] = ()
    ties: SortTies = "edd"

    @property
    def measured(self) -> list[Rule]:
        """The rules that get a row among the measures. Three always do."""
        return list(dict.fromkeys([EDD, SPT, FCFS, *self.rules]))


NO_RULES = Comparison()


def rules_named(names: str) -> list[Rule]:
    """The rules in a list such as `lpt,CR`, each once. Raises InputError for an unknown name."""
    known = {rule.name: [rule] for rule in RULES} | {"moore": [HODGSON], "all": list(RULES)}
    rules = []
    for name in names.replace(",", " ").split() or [names]:
        if (named := known.get(name.lower().replace("_", "-"))) is None:
            listed = ", ".join(rule.name for rule in RULES)
            raise InputError(f"there is no rule {name[:30]!r}; the rules are {listed}, or all")
        rules += named
    return list(dict.fromkeys(rules))


def order_by(rule: Rule, instance: Instance, ties: SortTies = "edd") -> Iterator[Job]:
    """The jobs in the rule's order."""
    jobs = instance.jobs if ties == "given" or rule is FCFS else instance.edd
    if rule is CR_DYNAMIC:
        return _by_dynamic_ratio(jobs, instance)
    if rule is CR:
        return _by_ratio(jobs, instance)
    in_order = sorted(jobs, key=lambda job: rule.number(job, instance.start) or 0)
    return _by_hodgson(in_order, instance.start) if rule is HODGSON else iter(in_order)


def rules_that_give(sequence: Sequence[Job], instance: Instance) -> list[Rule]:
    """The rules whose order this is, with draws decided in either way."""

    def gives(rule: Rule, ties: SortTies) -> bool:
        pairs = zip(order_by(rule, instance, ties), sequence, strict=True)
        return all((i.t, i.d) == (j.t, j.d) for i, j in pairs)

    return [rule for rule in RULES if gives(rule, "edd") or gives(rule, "given")]


def _by_ratio(jobs: Sequence[Job], instance: Instance) -> Iterator[Job]:
    # Fractions are slow to compare. Two ratios of whole numbers differ by at least 1 / (t × t'), so
    # scaled up by the longest t squared, their whole parts still tell them apart.
    t, d, start = _in_whole_units(jobs, instance)
    scale = max(t) ** 2
    timed = [k for k in range(len(jobs)) if t[k]]
    yield from (job for job in jobs if not job.t)
    yield from (jobs[k] for k in sorted(timed, key=lambda k: (d[k] - start) * scale // t[k]))


def _by_dynamic_ratio(jobs: Sequence[Job], instance: Instance) -> Iterator[Job]:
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


def _by_hodgson(edd: Sequence[Job], start: Time) -> Iterator[Job]:
    set_aside = {step.set_aside.id for step in hodgson_steps(edd, start) if step.set_aside}
    return iter(sorted(edd, key=lambda job: job.id in set_aside))
