"""A finished sequence against a rule, with each breach in words."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job, Timetable
from wi_tui.core.mdd import first_wrong_pick, priority
from wi_tui.core.pair import Form, Pair
from wi_tui.core.times import Time, decimal_text
from wi_tui.names import Names
from wi_tui.study.weighted import weighted_sides


def as_sequence(ids: Sequence[str], instance: Instance) -> list[Job]:
    """The jobs with these ids. Raises InputError unless each job is named once."""
    known, given = {job.id: job for job in instance.jobs}, Counter(ids)
    faults = {
        "unknown": [each for each in given if each not in known],
        "repeated": [each for each, times in given.items() if times > 1],
        "missing": [each for each in known if each not in given],
    }
    if any(faults.values()):
        names = Names([*known, *given])
        listed = (_listed(kind, ids, names) for kind, ids in faults.items() if ids)
        raise InputError("; ".join(listed))
    return [known[each] for each in given]


def neighbours(instance: Instance, sequence: Sequence[Job]) -> Iterator[tuple[int, Pair]]:
    """Each pair, with the position of its first job, from 1."""
    slots = Timetable(sequence, instance.start)
    return enumerate((Pair(i.job, j.job, i.start) for i, j in pairwise(slots)), 1)


def wi_breach(pair: Pair, form: Form, names: Names) -> str:
    """How the pair breaks the W-I condition, or "" if it does not."""
    if pair.meets_condition(form):
        return ""
    i, j, S = pair
    left, right = pair.sides
    sign = "<" if left < right else ">" if left > right else "="
    test = f"{decimal_text(S)} + {decimal_text(left - S)} {sign} {decimal_text(right)}"
    rule, ours, theirs = ("the shorter job goes first, but t", i.t, j.t)
    if pair.is_edd_case(form):
        rule, ours, theirs = ("the earlier due date goes first, but d", i.d, j.d)
    gain = Timetable([i, j], S).tardiness - Timetable([j, i], S).tardiness
    return _breach(
        pair, names, f"As {test}, {rule} is {decimal_text(ours)} > {decimal_text(theirs)}", gain
    )


def weighted_breach(pair: Pair, instance: Instance, names: Names) -> str:
    """How the pair breaks Rachamadugu's condition, or "" if it does not."""
    cost, saving = weighted_sides(pair, instance)
    if cost >= saving:
        return ""
    adds = f"adds {decimal_text(cost)} for {names.mention(pair.i)}"
    saves = f"saves {decimal_text(saving)} for {names.mention(pair.j)}"
    return _breach(pair, names, f"Weighted, a swap {adds} and {saves}", saving - cost)


def wrong_pick(instance: Instance, sequence: Sequence[Job]) -> str:
    """The first pick that MDD would make under no tie-break. "" if there is none."""
    if not (found := first_wrong_pick(instance, sequence)):
        return ""
    position, best = found
    names = Names.of(instance)

    def index(job: Job) -> str:
        d, T, t, PI = map(decimal_text, (job.d, best.T, job.t, priority(job, best.T)))
        return f"{names.mention(job)}, with index max({d}, {T} + {t}) = {PI}"

    return (
        f"The first wrong pick is at position {position + 1}, at time {decimal_text(best.T)}.\n"
        f"  It takes {index(sequence[position])}.\n  MDD takes {index(best.job)}."
    )


def _breach(pair: Pair, names: Names, reason: str, gain: Time) -> str:
    return (
        f"{names.mention(pair.i)} before {names.mention(pair.j)} at time {decimal_text(pair.S)}.\n"
        f"    {reason}. Swapping them gains {decimal_text(gain)}."
    )


def _listed(kind: str, ids: list[str], names: Names) -> str:
    more = f" and {len(ids) - 20} more" if len(ids) > 20 else ""
    return f"{kind}: {', '.join(names.short(each, 30) for each in ids[:20])}{more}"
