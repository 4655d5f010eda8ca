"""Trying each option before it is suggested, so that all advice is known to open the file."""

from collections.abc import Callable, Iterator, Sequence

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.jobfiles.faults import DoubtfulLine, Fault, Notice, Offer, Remedy
from wi_tui.jobfiles.lines import END, Lines
from wi_tui.jobfiles.messages import Preview
from wi_tui.jobfiles.options import ReadOptions

ReadAgain = Callable[[ReadOptions], Instance]
"""Reads the same file with other options. Raises a Fault."""

_MOST_PREVIEWS = 12  # a longer list is no help
_MOST_NOTICES_TRIED = 3  # each takes one or two more readings of the file


def previews_of(fault: Fault, options: ReadOptions, sheet: Offer, read: ReadAgain) -> list[Preview]:
    """Those of the fault's offers that open the file. Of two that give the same jobs, the first."""
    options = options.with_offer(sheet)
    if isinstance(fault, DoubtfulLine) and fault.line:
        without = {"lines": str(options.kept_lines.without(range(fault.line, fault.line + 1)))}
        jobs = _jobs_if_it_opens(options.with_offer(without), read)
        return [_preview(sheet | without, jobs)] if jobs else []
    distinct: dict[object, Preview] = {}
    for offer, instance in _working(fault.offers, options, read):
        preview = _preview(sheet | offer, instance)
        distinct.setdefault(preview.jobs, preview)
    return list(distinct.values()) if len(distinct) <= _MOST_PREVIEWS else []


def _working(
    offers: Sequence[Offer], options: ReadOptions, read: ReadAgain
) -> Iterator[tuple[Offer, Instance]]:
    """Each offer that opens the file, with its jobs.

    An offer may need a second one: `--lines 5:10` picks a block, and then `--columns t,d` reads it.
    """
    for offer in offers:
        if options.has_any_of(offer):
            continue
        changed = options.with_offer(offer)
        try:
            yield offer, read(changed)
        except Fault as fault:
            yield from (
                (offer | more, jobs) for more, jobs in _working(fault.offers, changed, read)
            )


def with_remedies(
    notices: list[Notice], options: ReadOptions, sheet: Offer, read: ReadAgain
) -> list[Notice]:
    """The notices, with the `--lines` that settles a doubtful line, and `--sheet` where needed."""
    spans = [notice.doubtful for notice in notices if notice.doubtful][:_MOST_NOTICES_TRIED]
    found = {span: _lines_to_give(span, options.with_offer(sheet), read) for span in spans}
    advised = []
    for notice in notices:
        remedy = found.get(notice.doubtful) if notice.doubtful else notice.remedy
        if remedy and remedy.options.keys() & {"lines", "columns", "rows"}:
            remedy = remedy._replace(options=sheet | remedy.options)
        advised.append(notice._replace(remedy=remedy))
    return advised


def _lines_to_give(span: range, options: ReadOptions, read: ReadAgain) -> Remedy | None:
    without, alone = options.kept_lines.without(span), options.kept_lines.within(span)
    choices: list[tuple[Lines, str]] = [(without, "leaves it out")]
    if span.stop == END:
        choices = [(alone, "reads from here instead"), (without, "does that without this note")]
    for lines, effect in choices:
        offer = {"lines": str(lines)}
        if _jobs_if_it_opens(options.with_offer(offer), read):
            return Remedy(offer, effect)
    return None


def _jobs_if_it_opens(options: ReadOptions, read: ReadAgain) -> Instance | None:
    try:
        return read(options)
    except InputError:
        return None


def _preview(offer: Offer, instance: Instance) -> Preview:
    return Preview(offer, tuple((job.t, job.d) for job in instance.jobs))
