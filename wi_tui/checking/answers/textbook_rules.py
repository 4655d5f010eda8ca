"""A finished sequence against a textbook rule, under any tie-break."""

from collections.abc import Sequence

from wi_tui.checking.answers.equal_jobs import first_real_difference
from wi_tui.core.jobs import Instance, Job, Timetable
from wi_tui.core.times import Time, decimal_text
from wi_tui.names import Names
from wi_tui.study.measures import measure
from wi_tui.study.rules import Rule, Working
from wi_tui.text import number, plural, rounded


def breach_of_rule(rule: Rule, instance: Instance, sequence: Sequence[Job]) -> str:
    """What the rule would do under no tie-break, in words. "" if there is nothing."""
    if rule.has_fewest_tardy:
        tardy, least = (
            measure(instance, each).late_jobs for each in (sequence, rule.order(instance, "edd"))
        )
        return (
            f"It has {plural(tardy, 'tardy job')}, and the least is {least:,}."
            if tardy > least
            else ""
        )
    # If the rule's ties go as in this very sequence, it gives that sequence up to the first fault.
    has_ties = rule.working.number is not None
    own = list(rule.order(Instance(sequence, instance.start) if has_ties else instance, "given"))
    position = first_real_difference(sequence, own)
    if position is None:
        return ""
    T = (
        Timetable(own, instance.start)[position].start
        if rule.working.is_dynamic
        else instance.start
    )
    theirs, ours = (
        _with_its_number(jobs[position], T, rule.working, Names.of(instance))
        for jobs in (sequence, own)
    )
    return (
        f"The first wrong pick is at position {position + 1}.\n"
        f"  It takes {theirs}.\n  The rule takes {ours}."
    )


def why_it_holds(rule: Rule) -> str:
    """What to say of a sequence that has no breach."""
    if rule.has_fewest_tardy:
        return "No sequence has fewer tardy jobs than this one."
    tie_break = ", under some tie-break" if rule.working.number else ""
    return f"The rule gives this sequence{tie_break}."


def _with_its_number(job: Job, T: Time, working: Working, names: Names) -> str:
    if working.number is None:
        return names.mention(job)
    told = f"{names.mention(job)}, with t = {decimal_text(job.t)} and d = {decimal_text(job.d)}"
    value = working.number(job, T)
    if not working.heading or value is None:
        return told
    if not working.is_ratio:
        return f"{told}, so {working.heading} = {decimal_text(value)}"
    shown = f"{'=' if rounded(value, 4) == value else '≈'} {number(rounded(value, 4), 24)}"
    return f"{told}, so at T = {decimal_text(T)} its ratio {shown}"
