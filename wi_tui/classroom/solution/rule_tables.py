"""A section for each textbook rule: what it does, its working, and its table of jobs."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import chain, islice

from wi_tui.classroom.solution import wording
from wi_tui.classroom.solution.document import Grid, Section, SectionPart, Strong, Words
from wi_tui.classroom.solution.wording import PAGE_STEPS, Labels, Rows, grid, numbers, to_fill_in
from wi_tui.core.jobs import Instance, Job, Timetable
from wi_tui.core.times import Time, decimal_text
from wi_tui.study.comparison import Comparison
from wi_tui.study.rules import (
    EDD,
    Rule,
    SortTies,
    Working,
    critical_ratio,
    for_start,
    hodgson_steps,
)
from wi_tui.text import plural, rounded

_HOW_TIES_GO = {
    "edd": "the one with the earlier due date goes first, then the shorter, then the one given "
    "first",
    "given": "the one that is given first goes first",
}
_RATIO_COLUMNS = 8
_MOST_NAMED = 6
_DECIMALS = range(2, 7)  # of a ratio


def worked_rules(instance: Instance, comparison: Comparison, labels: Labels) -> Iterator[Section]:
    """Each rule's section, worked out."""
    for rule in (for_start(each, instance.start) for each in comparison.rules):
        order = sorted_jobs = Timetable(rule.order(instance, comparison.ties), instance.start)
        tables: list[SectionPart] = []
        if rule.working.table == "additions":
            sorted_jobs = Timetable(EDD.order(instance, comparison.ties), instance.start)
            tables = _additions(sorted_jobs, labels)
        elif rule.working.table == "ratios at each pick":
            tables = [_ratios(jobs, order, labels) for jobs in _ratio_columns(instance)]
        parts = _parts(rule, instance, tables, _jobs_table(rule.working, order, labels))
        parts += _note_of_ties(rule.working, sorted_jobs, comparison.ties, labels)
        yield Section(rule.full_name, parts)


def blank_rules(instance: Instance, comparison: Comparison, labels: Labels) -> Iterator[Section]:
    """Each rule's section, with its tables left to fill in."""
    size = min(len(instance.jobs), PAGE_STEPS)
    counting = [numbers(k) for k in range(1, size + 1)]
    for rule in (for_start(each, instance.start) for each in comparison.rules):
        tables = []
        if rule.working.table == "additions":
            tables = [_additions_grid(counting)]
        elif rule.working.table == "ratios at each pick":
            tables = [_ratios_grid(jobs, counting, labels) for jobs in _ratio_columns(instance)]
        result = _jobs_grid(rule.working, [[]] * size, [[""]] * 3)
        parts = _parts(rule, instance, list(map(to_fill_in, tables)), to_fill_in(result))
        if rule.working.number:
            parts.insert(1, [_how_ties_go(comparison.ties)])
        yield Section(rule.full_name, parts)


def _parts(
    rule: Rule, instance: Instance, tables: Sequence[SectionPart], result: Grid
) -> list[SectionPart]:
    """What the rule does, the tables of its working if it has any, and the table of jobs."""
    opening = f"This rule {rule.does}. {rule.working.remark}".rstrip()
    if rule.working.is_ratio and not all(job.t for job in instance.jobs):
        opening += " A job with t = 0 has no ratio, and goes first."
    parts: list[SectionPart] = [[opening], *tables, *([["That gives:"]] if tables else []), result]
    if len(instance.jobs) > PAGE_STEPS:
        size = plural(len(instance.jobs), "job")
        parts.append([f"Only the first {PAGE_STEPS} rows are shown. The totals are of all {size}."])
    return parts


def _jobs_table(working: Working, order: Timetable, labels: Labels) -> Grid:
    slots = list(islice(order, PAGE_STEPS))
    times = [slot.start if working.is_dynamic else order.start for slot in slots]
    places = _DECIMALS[0]
    if working.is_ratio and not working.is_dynamic:  # the ratios in the column are compared
        places = _decimals_for(map(critical_ratio, order.jobs, times))
    rows = []
    for (job, _, completion, tardiness), T in zip(slots, times, strict=True):
        its_number = [[_its_number(working, job, T, places)]] if working.heading else []
        results = numbers(completion, completion - order.start, tardiness)
        rows.append([[labels[job.id]], *numbers(job.t, job.d), *its_number, *results])
    flow_time = sum(order.completions) - len(order) * order.start
    return _jobs_grid(working, rows, numbers(order.end - order.start, flow_time, order.tardiness))


def _jobs_grid(working: Working, rows: Rows, totals: Sequence[Words]) -> Grid:
    """The jobs in order, above the totals of t, of the flow times and of the tardiness."""
    its_number = [working.heading] if working.heading else []
    headings = ["job", "t", "d", *its_number, "completion", "flow time", "tardiness"]
    work, flow_time, tardiness = totals
    not_added_up = [["-"]] * (2 + len(its_number))
    last = [[Strong("total")], work, *not_added_up, flow_time, tardiness]
    return grid(headings, [*rows, last], "l" + "r" * (len(headings) - 1))


def _its_number(working: Working, job: Job, T: Time, places: int) -> str:
    """The number that the rule goes by. A ratio comes with the division that gives it."""
    assert working.number
    if (value := working.number(job, T)) is None:
        return "-"
    if not working.is_ratio:
        return decimal_text(value)
    sign = "=" if rounded(value, places) == value else "≈"
    left, t, result = map(decimal_text, (job.d - T, job.t, rounded(value, places)))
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


def _additions(edd: Timetable, labels: Labels) -> list[SectionPart]:
    """Hodgson's steps, and a note of those at which several jobs were the longest."""
    rows, kept, with_equals = [], [], []
    for k, (job, end, aside) in enumerate(
        islice(hodgson_steps(edd.jobs, edd.start), PAGE_STEPS), 1
    ):
        kept.append(job)
        if aside:
            kept.remove(aside)
            with_equals += [str(k)] if any(other.t == aside.t for other in kept) else []
        verdict = [["yes"], [labels[aside.id]]] if aside else [["no"], ["-"]]
        still_kept = wording.end_of_list([labels[each.id] for each in kept])
        rows.append(
            [*numbers(k), [labels[job.id]], *numbers(job.t, end, job.d), *verdict, still_kept]
        )
    note = f"At no. {_first_few(with_equals)} the longest jobs are equal, so the last of them goes."
    return [_additions_grid(rows), *([[note]] if with_equals else [])]


def _additions_grid(rows: Rows) -> Grid:
    headings = ("no.", "add", "t", "it ends at", "d", "tardy?", "set aside", "kept")
    return grid(headings, rows, "rlrrrllp")


def _first_few(texts: Sequence[str]) -> str:
    return ", ".join(texts[:_MOST_NAMED]) + (" and more" if len(texts) > _MOST_NAMED else "")


def _how_ties_go(ties: SortTies) -> str:
    return f"Of two jobs that are equal by this rule, {_HOW_TIES_GO[ties]}."


def _note_of_ties(
    working: Working, order: Timetable, ties: SortTies, labels: Labels
) -> Iterator[Words]:
    """A note, if a job went before another that had the same number."""
    equals = list(islice(_equal_pairs(working, order), _MOST_NAMED + 1))
    if equals:
        named = [[", ", labels[i.id], " before ", labels[j.id]] for i, j in equals[:_MOST_NAMED]]
        _, *pairs = chain.from_iterable(named)
        more = " and more" if len(equals) > _MOST_NAMED else ""
        where = " in the EDD order" if working.table == "additions" else ""
        yield [f"{_how_ties_go(ties)} Here that puts ", *pairs, f"{more}{where}."]


def _equal_pairs(working: Working, order: Timetable) -> Iterator[tuple[Job, Job]]:
    """In the rows that are shown, each job that went before its equal, with that equal."""
    if (number := working.number) is None:
        return
    for k, (job, start, _, _) in enumerate(islice(order, PAGE_STEPS), 1):
        if working.is_dynamic and job.t:
            # Any later job may have had the same ratio. Cross products are quicker than fractions.
            left = job.d - start
            equals = [j for j in order.jobs[k:] if (j.d - start) * job.t == left * j.t]
        else:  # equal jobs stand together
            its_number = number(job, order.start)
            equals = [j for j in order.jobs[k : k + 1] if number(j, order.start) == its_number]
        if equals:
            yield job, equals[0]
