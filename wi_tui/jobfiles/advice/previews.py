"""Trying a fault's offers, and showing what each one that works makes of the first job."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from wi_tui.core.jobs import Instance
from wi_tui.jobfiles.faults import Fault, Offer
from wi_tui.jobfiles.options import ReadOptions, as_typed
from wi_tui.text import number, pad, plural

ReadAgain = Callable[[ReadOptions], Instance]
"""Reads the same file with other options."""


class Preview(NamedTuple):
    """An offer that opens the file, and the jobs that it gives."""

    offer: Offer
    instance: Instance


def with_previews(fault: Fault, options: ReadOptions, read: ReadAgain) -> Fault:
    """The fault, with those of its offers that open the file. If none does, what stops them."""
    previews, obstacles = _try_offers(fault.offers, options, read)
    if not previews:
        return obstacles[0] if obstacles else fault

    if len(previews) == 1:
        fault.detail += "\nIf it gets the first job right, this opens the file:"
    else:
        fault.detail += "\nCheck the first job. Each of these opens the file:"
    width = max(len(as_typed(offer)) for offer, _ in previews)
    for offer, instance in previews:
        first, size = instance.jobs[0], plural(len(instance.jobs), "job")
        times = f"t = {number(first.t)}, d = {number(first.d)}"
        fault.detail += f"\n  {pad(as_typed(offer), width)}    {times}, of {size}"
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
            previews.append(Preview(offer, read(changed)))
        except Fault as fault:
            obstacles.append(fault)
            further, _ = _try_offers(fault.offers, changed, read)
            previews += [Preview(offer | each.offer, each.instance) for each in further]
    return previews, obstacles
