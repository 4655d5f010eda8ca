"""A section for each textbook rule: what it does, its working, and its table of jobs."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import chain, islice

from wi_tui.classroom.solution import wording
from wi_tui.classroom.solution.document import Grid, Part, Section, Strong, Words
from wi_tui.classroom.solution.wording import PAGE_STEPS, Labels, Rows, grid, numbers, to_fill_in
from wi_tui.core.jobs import Instance, Job, Timetable
from wi_tui.core.times import Time, decimal_text
from wi_tui.study.rules import (
    CR,
    CR_DYNAMIC,
    EDD,
    FCFS,
    HODGSON,
    SLACK,
    Comparison,
    Rule,
    SortTies,
    critical_ratio,
    hodgson_steps,
    order_by,
)
from wi_tui.text import plural, rounded

# The heading of the number that a rule sorts by, unless that is t or d.
_ITS_NUMBER = {SLACK: "slack d − t", CR: "(d − start) ÷ t", CR_DYNAMIC: "ratio when picked"}
_HOW_DRAWS_GO = {
    "edd": "goes to the earlier due date, then the shorter job, then the one given first",
    "given": "goes to the job that is given first",
}
_HOW_HODGSON_GOES = (
    "Add the jobs in EDD order. Whenever the job just added is tardy, set aside the longest so far "
    "(of equals, the last). The jobs set aside go at the end, in EDD order."
)
_RATIO_COLUMNS = 8
_DRAWS_NAMED = 6
_DECIMALS = range(2, 7)  # of a ratio


def worked_rules(instance: Instance, comparison: Comparison, labels: Labels) -> Iterator[Section]:
    """Each rule's section, worked out."""
    for rule in comparison.rules:
        order = Timetable(order_by(rule, instance, comparison.ties), instance.start)
        working: list[Part] = []
        sorted_jobs = order
        if rule is HODGSON:
            sorted_jobs = Timetable(order_by(EDD, instance, comparison.ties), instance.start)
            working = _additions(sorted_jobs, labels)
        elif rule is CR_DYNAMIC:
            working = [_ratios(jobs, order, labels) for jobs in _ratio_columns(instance)]
        parts = _parts(rule, instance, working, _jobs_table(rule, order, labels))
        parts += _note_of_draws(rule, sorted_jobs, comparison.ties, labels)
        yield Section(rule.full_name, parts)


def blank_rules(instance: Instance, comparison: Comparison, labels: Labels) -> Iterator[Section]:
    """Each rule's section, with its tables left to fill in."""
    size = min(len(instance.jobs), PAGE_STEPS)
    counting = [numbers(k) for k in range(1, size + 1)]
    for rule in comparison.rules:
        working = []
        if rule is HODGSON:
            working = [_additions_grid(counting)]
        elif rule is CR_DYNAMIC:
            working = [_ratios_grid(jobs, counting, labels) for jobs in _ratio_columns(instance)]
        table = _jobs_grid(rule, [[]] * size, [[""]] * 3)
        parts = _parts(rule, instance, list(map(to_fill_in, working)), to_fill_in(table))
        if rule is not FCFS:
            parts.insert(1, [f"A draw {_HOW_DRAWS_GO[comparison.ties]}."])
        yield Section(rule.full_name, parts)


def _parts(rule: Rule, instance: Instance, working: Sequence[Part], table: Grid) -> list[Part]:
    """What the rule does, its working if it has any, and the table of jobs."""
    opening = f"This rule {rule.does}."
    if rule is HODGSON:
        opening += f" {_HOW_HODGSON_GOES}"
    if rule in (CR, CR_DYNAMIC) and not all(job.t for job in instance.jobs):
        opening += " A job with t = 0 has no ratio, and goes first."
    parts: list[Part] = [[opening], *working, *([["That gives:"]] if working else []), table]
    if len(instance.jobs) > PAGE_STEPS:
        size = plural(len(instance.jobs), "job")
        parts.append([f"Only the first {PAGE_STEPS} rows are shown. The totals are of all {size}."])
    return parts


def _jobs_table(rule: Rule, order: Timetable, labels: Labels) -> Grid:
    slots = list(islice(order, PAGE_STEPS))
    times = [slot.start if rule is CR_DYNAMIC else order.start for slot in slots]
    places = _decimals_for(map(critical_ratio, order.jobs, times)) if rule is CR else 2
    rows = []
    for (job, _, completion, tardiness), T in zip(slots, times, strict=True):
        its_number = [[_its_number(rule, job, T, places)]] if rule in _ITS_NUMBER else []
        results = numbers(completion, completion - order.start, tardiness)
        rows.append([[labels[job.id]], *numbers(job.t, job.d), *its_number, *results])
    flow_time = sum(order.completions) - len(order) * order.start
    return _jobs_grid(rule, rows, numbers(order.end - order.start, flow_time, order.tardiness))


def _jobs_grid(rule: Rule, rows: Rows, totals: Sequence[Words]) -> Grid:
    """The jobs in order, above the totals of t, of the flow times and of the tardiness."""
    its_number = [_ITS_NUMBER[rule]] if rule in _ITS_NUMBER else []
    headings = ["job", "t", "d", *its_number, "completion", "flow time", "tardiness"]
    work, flow_time, tardiness = totals
    not_added_up = [["-"]] * (2 + len(its_number))
    last = [[Strong("total")], work, *not_added_up, flow_time, tardiness]
    return grid(headings, [*rows, last], "l" + "r" * (len(headings) - 1))


def _its_number(rule: Rule, job: Job, T: Time, places: int) -> str:
    """A job's slack, or its ratio with the division that gives it."""
    if rule is SLACK:
        return decimal_text(job.d - job.t)
    if (ratio := critical_ratio(job, T)) is None:
        return "-"
    sign = "=" if rounded(ratio, places) == ratio else "≈"
    left, t, result = map(decimal_text, (job.d - T, job.t, rounded(ratio, places)))
    return f"{left} ÷ {t} {sign} {result}".replace("-", "−")


def _decimals_for(ratios: Iterable[Fraction | None]) -> int:
    """Two, or as many more as it takes for unequal ratios to look unequal."""
    unequal = {ratio for ratio in ratios if ratio is not None}
    enough = (n for n in _DECIMALS if len({rounded(each, n) for each in unequal}) == len(unequal))
    return next(enough, _DECIMALS[-1])


def _ratio_columns(instance: Instance) -> Iterator[Sequence[Job]]:
    return filter(None, wording.index_columns(instance.jobs, _RATIO_COLUMNS))


def _ratios(jobs: Sequence[Job], order: Timetable, labels: Labels) -> Grid:
    """These jobs' ratios at each choice, until the last of them is picked."""
    rows = []
    for k, (pick, T, _, _) in enumerate(order):
        ratios = {job.id: critical_ratio(job, T) for job in order.jobs[k:]}
        places = _decimals_for(ratios.values())
        if any(job.id in ratios for job in jobs):
            shown = [ratios.get(job.id) for job in jobs]
            cells = [
                ["-" if each is None else decimal_text(rounded(each, places))] for each in shown
            ]
            rows.append([*numbers(k + 1, T), *cells, [labels[pick.id]]])
    return _ratios_grid(jobs, rows, labels)


def _ratios_grid(jobs: Sequence[Job], rows: Rows, labels: Labels) -> Grid:
    names = [labels[job.id] for job in jobs]
    return grid(("choice", "T", *names, "pick"), rows, "r" * (len(names) + 3))


def _additions(edd: Timetable, labels: Labels) -> list[Part]:
    """Hodgson's steps, and a note of those at which several jobs were the longest."""
    rows, kept, draws = [], [], []
    for k, (job, end, aside) in enumerate(
        islice(hodgson_steps(edd.jobs, edd.start), PAGE_STEPS), 1
    ):
        kept.append(job)
        if aside:
            kept.remove(aside)
            draws += [str(k)] if any(other.t == aside.t for other in kept) else []
        verdict = [["yes"], [labels[aside.id]]] if aside else [["no"], ["-"]]
        still_kept = wording.end_of_list([labels[each.id] for each in kept])
        rows.append(
            [*numbers(k), [labels[job.id]], *numbers(job.t, end, job.d), *verdict, still_kept]
        )
    note = f"At no. {_first_few(draws)} the longest jobs are equal, so the last of them goes."
    return [_additions_grid(rows), *([[note]] if draws else [])]


def _additions_grid(rows: Rows) -> Grid:
    headings = ("no.", "add", "t", "it ends at", "d", "tardy?", "set aside", "kept")
    return grid(headings, rows, "rlrrrllp")


def _first_few(texts: Sequence[str]) -> str:
    return ", ".join(texts[:_DRAWS_NAMED]) + (" and more" if len(texts) > _DRAWS_NAMED else "")


def _note_of_draws(rule: Rule, order: Timetable, ties: SortTies, labels: Labels) -> Iterator[Words]:
    """A note, if a job went before another that had the same number."""
    draws = list(islice(_draws(rule, order), _DRAWS_NAMED + 1)) if rule is not FCFS else []
    if draws:
        named = [[", ", labels[i.id], " before ", labels[j.id]] for i, j in draws[:_DRAWS_NAMED]]
        _, *pairs = chain.from_iterable(named)
        more = " and more" if len(draws) > _DRAWS_NAMED else ""
        opening = "Draws in the EDD order: " if rule is HODGSON else "Decided by a draw: "
        yield [opening, *pairs, f"{more}. A draw {_HOW_DRAWS_GO[ties]}."]


def _draws(rule: Rule, order: Timetable) -> Iterator[tuple[Job, Job]]:
    """In the rows that are shown, each job that won a draw, with one that lost it."""
    for k, (job, start, _, _) in enumerate(islice(order, PAGE_STEPS), 1):
        if rule is CR_DYNAMIC and job.t:
            # Any later job may have had the same ratio. Cross products are quicker than fractions.
            left = job.d - start
            losers = [j for j in order.jobs[k:] if (j.d - start) * job.t == left * j.t]
        else:  # equal jobs stand together
            its_number = rule.number(job, order.start)
            losers = [j for j in order.jobs[k : k + 1] if rule.number(j, order.start) == its_number]
        if losers:
            yield job, losers[0]
