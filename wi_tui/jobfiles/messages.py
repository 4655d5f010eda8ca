"""Notices and refusals as text. Each cause is worded where it is found; this adds the rest."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wi_tui.core.times import Time
from wi_tui.jobfiles.faults import DoubtfulLine, Fault, Notice, Offer
from wi_tui.text import clip, number, pad, plural, printable, shell_quote


class Preview(NamedTuple):
    """An offer that opens the file, and each job's t and d under it."""

    offer: Offer
    jobs: tuple[tuple[Time, Time], ...]


class Refusal(NamedTuple):
    """Why a file does not open, and the options that would open it."""

    file: str
    sheet: str
    fault: Fault
    previews: Sequence[Preview] = ()


def notice_text(notice: Notice) -> str:
    """Such as `line 9: read as a job; --lines 1:8 leaves it out`."""
    text = f"line {notice.line}: {notice.cause}" if notice.line else notice.cause
    if remedy := notice.remedy:
        text += "; " + f"{remedy.lead} {as_typed(remedy.options)} {remedy.effect}".strip()
    return text


def refusal_text(refusal: Refusal) -> str:
    """The file, the sheet, the line and the cause; then what was found, and what to try."""
    where, sheet, fault, previews = refusal
    if sheet:
        where += f", sheet '{clip(sheet, 40)}'"
    if fault.line:
        where += f", line {fault.line}"
    lines = [f"{where}: {fault}", *(f"  {each}" for each in fault.findings), fault.hint]
    if previews and isinstance(fault, DoubtfulLine):
        offer, jobs = previews[0]
        others = plural(len(jobs), "job")
        lines.append(f"If that line is no job, {as_typed(offer)} reads the other {others}.")
    elif previews:
        lines += _offers(previews)
    return "\n".join(filter(None, lines))


def as_typed(offer: Offer) -> str:
    """The offer as it must be typed, in any shell."""
    words = []
    for option, value in offer.items():
        joint = "=" if value.startswith("-") else " "  # or the value would look like an option
        words.append(f"--{option}{joint}{shell_quote(value)}" if value else f"--{option}")
    return printable(" ".join(words))


def _offers(previews: Sequence[Preview]) -> Iterator[str]:
    if len(previews) == 1:
        yield "If it gets the first job right, this opens the file:"
    else:
        yield "Check the first job. Each of these opens the file:"
    width = max(len(as_typed(preview.offer)) for preview in previews)
    for preview in previews:
        yield f"  {pad(as_typed(preview.offer), width)}    {_describe(preview, previews)}"


def _describe(preview: Preview, previews: Sequence[Preview]) -> str:
    """What an offer reads, such as `t = 8, d = 6, of 6 jobs`.

    If two offers would be described alike, this adds the first job on which they differ.
    """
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
