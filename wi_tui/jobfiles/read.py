"""The job reader. Cells pass down it once: format → tables → the columns' roles → jobs.

Each stage raises a Fault for what it cannot settle, and adds a notice for whatever it ignores
or changes that could matter.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from wi_tui.core.jobs import Instance
from wi_tui.jobfiles.cells import NoTable, Table
from wi_tui.jobfiles.columns import assign_roles
from wi_tui.jobfiles.faults import Fault, Offer
from wi_tui.jobfiles.formats import File, read_tables
from wi_tui.jobfiles.jobs import to_instance
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.source import Source
from wi_tui.text import number, pad, plural, shell_word

_MAX_NOTICES = 20
_CODE_PAGES = ("gb18030", "big5", "cp1254")  # of the languages whose headings cp1252 would garble


class Reading(NamedTuple):
    instance: Instance
    notices: list[str]


def read_jobs(source: Source, options: ReadOptions) -> Reading:
    options.check()
    try:
        return _read(source.data, options)
    except Fault as fault:
        raise _with_tried_offers(fault, source.data, options).at(source.label) from None


def _read(data: bytes, options: ReadOptions) -> Reading:
    file, sheet = File(data, options.encoding), ""
    try:
        table = _choose(read_tables(file, options), options.instance, file.notices)
        notices, sheet = [*file.notices, *table.notices], table.sheet
        instance = to_instance(
            table, assign_roles(table, options.naming, notices), options, notices
        )
    except Fault as fault:
        sheet = fault.sheet or sheet
        if isinstance(fault, NoTable):
            fault = _diagnosed(fault, file, options)
        fault.sheet = sheet
        raise fault from None
    if len(notices) > _MAX_NOTICES:
        notices[_MAX_NOTICES // 2 : -_MAX_NOTICES // 2] = [f"({len(notices) - _MAX_NOTICES} more)"]
    return Reading(instance, notices)


def _choose(tables: list[Table], wanted: int | None, notices: list[str]) -> Table:
    if wanted is None and tables[1:]:
        notices.append(f"this is instance 1 of {len(tables):,}; --instance picks another")
    if (wanted or 1) > len(tables):
        there = f"there {'are' if tables[1:] else 'is'} {plural(len(tables), 'instance')}"
        raise Fault(f"{there}, so no number {wanted}")
    return tables[(wanted or 1) - 1]


def _diagnosed(miss: NoTable, file: File, options: ReadOptions) -> Fault:
    from wi_tui.jobfiles.advice import diagnose  # here, as a good file has no need of it

    for page in _CODE_PAGES if file.notices and not options.encoding else ():
        if list(_openings(file.data, options, [{"encoding": page}], [], deep=False)):
            return Fault("the text is not UTF-8", None, [{"encoding": page}])
    return diagnose(miss, options)


def _with_tried_offers(fault: Fault, data: bytes, options: ReadOptions) -> Fault:
    """The fault with those of its offers that open the file. If none does, what stops them."""
    obstacles: list[Fault] = []
    openings = list(_openings(data, options, fault.offers, obstacles))
    if not openings:
        return obstacles[0] if obstacles else fault
    width = max(len(_typed(offer)) for offer, _ in openings)
    lead = "\nCheck the first job. Each of these opens the file:"
    fault.detail += (
        lead if openings[1:] else "\nIf it gets the first job right, this opens the file:"
    )
    for offer, instance in openings:
        t, d = number(instance.jobs[0].t), number(instance.jobs[0].d)
        size = plural(len(instance.jobs), "job")
        fault.detail += f"\n  {pad(_typed(offer), width)}    t = {t}, d = {d}, of {size}"
    return fault


def _openings(
    data: bytes,
    options: ReadOptions,
    offers: Sequence[Offer],
    obstacles: list[Fault],
    deep: bool = True,
) -> Iterator[tuple[Offer, Instance]]:
    """An offer that leads only to a further question is combined with the answers to that."""
    for offer in offers:
        if any(getattr(options, option) is not None for option in offer):
            continue
        changes: dict[str, Any] = {k: int(v) if k == "jobs" else v for k, v in offer.items()}
        tried = replace(options, **changes)
        try:
            yield offer, _read(data, tried).instance
        except Fault as fault:
            obstacles.append(fault)
            for more, instance in _openings(data, tried, fault.offers if deep else (), []):
                yield offer | more, instance


def _typed(offer: Offer) -> str:
    """As it must be typed, in any shell."""
    return " ".join(
        f"--{option}{'=' if value.startswith('-') else ' '}{shell_word(value)}"
        for option, value in offer.items()
    )
