"""Trying a fault's offers, and showing what each one that works makes of the file."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.core.times import Time
from wi_tui.jobfiles.faults import DoubtfulLine, Fault, Offer
from wi_tui.jobfiles.options import ReadOptions, as_typed
from wi_tui.text import number, pad, plural

ReadAgain = Callable[[ReadOptions], Instance]
"""Reads the same file with other options."""

_MOST_PREVIEWS = 12


class Preview(NamedTuple):
    """An offer that opens the file, and each job's t and d under it."""

    offer: Offer
    jobs: tuple[tuple[Time, Time], ...]


def with_previews(fault: Fault, options: ReadOptions, read: ReadAgain) -> Fault:
    """The fault, with those of its offers that open the file. If none does, what stops them."""
    if isinstance(fault, DoubtfulLine) and fault.line:
        return _with_line_left_out(fault, fault.line, options, read)
    previews, obstacles = _try_offers(fault.offers, options, read)
    stands_without_offers = "--" in fault.detail
    if not previews and obstacles and not stands_without_offers:
        return obstacles[0]

    previews = _distinct(previews)
    if not previews or len(previews) > _MOST_PREVIEWS:
        return fault
    if len(previews) == 1:
        fault.detail += "\nIf it gets the first job right, this opens the file:"
    else:
        fault.detail += "\nCheck the first job. Each of these opens the file:"
    width = max(len(as_typed(preview.offer)) for preview in previews)
    for preview in previews:
        fault.detail += (
            f"\n  {pad(as_typed(preview.offer), width)}    {_describe(preview, previews)}"
        )
    return fault


def _distinct(previews: list[Preview]) -> list[Preview]:
    """Of the offers that give the same jobs, only the first."""
    by_jobs: dict[tuple[tuple[Time, Time], ...], Preview] = {}
    for preview in previews:
        by_jobs.setdefault(preview.jobs, preview)
    return list(by_jobs.values())


def _with_line_left_out(fault: Fault, line: int, options: ReadOptions, read: ReadAgain) -> Fault:
    offer = {"lines": str(options.kept_lines.without(range(line, line + 1)))}
    try:
        size = plural(len(read(options.with_offer(offer)).jobs), "job")
    except InputError:
        return fault
    fault.detail += f"\nIf that line is no job, {as_typed(offer)} reads the other {size}."
    return fault


def _try_offers(
    offers: Sequence[Offer], options: ReadOptions, read: ReadAgain
) -> tuple[list[Preview], list[Fault]]:
    """The offers that open the file, and the faults of the others.

    An offer that leads only to a further question is combined with each answer to that.
    """
    previews, obstacles = [], []
    for offer in offers:
        if options.has_any_of(offer):
            continue
        changed = options.with_offer(offer)
        try:
            previews.append(Preview(offer, tuple((job.t, job.d) for job in read(changed).jobs)))
        except Fault as fault:
            # One that speaks of the offer would blame an option that the user did not give.
            if not any(f"--{option}" in str(fault) for option in offer):
                obstacles.append(fault)
            further, _ = _try_offers(fault.offers, changed, read)
            previews += [Preview(offer | each.offer, each.jobs) for each in further]
    return previews, obstacles


def _describe(preview: Preview, previews: list[Preview]) -> str:
    """The first job and the number of jobs, and further jobs until no other preview is alike."""
    jobs = preview.jobs
    text = f"{_times(jobs[0])}, of {plural(len(jobs), 'job')}"
    alike = [
        each.jobs for each in previews if (each.jobs[0], len(each.jobs)) == (jobs[0], len(jobs))
    ]
    for k, job in enumerate(jobs):
        if any(other[k] != job for other in alike):
            text += f"; job {k + 1:,} has {_times(job)}"
            alike = [other for other in alike if other[k] == job]
    return text


def _times(job: tuple[Time, Time]) -> str:
    return f"t = {number(job[0])}, d = {number(job[1])}"
