"""The question about lists: which numbers are the processing times, and which the due dates."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain, repeat
from typing import NamedTuple

from wi_tui.asking.inquiry import DIGITS, Inquiry, Reply, Settled, Taken, TypedReply, inquiry_of
from wi_tui.asking.job_names import find_names, names_in_a_row
from wi_tui.asking.left_out import lines_like_jobs
from wi_tui.asking.series import Series, find_series
from wi_tui.asking.tokens import TextLine, Token, tokenised
from wi_tui.asking.typed import read_due_dates, read_start, read_times
from wi_tui.asking.words_beside import differing_words, unit_of
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import MAX_JOBS, Job
from wi_tui.core.times import decimal_text
from wi_tui.jobfiles import (
    Cell,
    DecimalMark,
    Page,
    Question,
    ReadOptions,
    Source,
    TextTable,
    ask_if_mentioned,
    ask_if_never_late,
    decimal_mark,
    pages_of,
    read_number,
    read_option,
    start_line,
)
from wi_tui.text import clip, plural

_AS_TYPED = "as typed"
_RETYPE = "Retype the marked cells as plain numbers, all on one scale."
_MOST_CHARACTERS = 3_000_000  # ample for a table of the most jobs that there may be
_MOST_LINES = 200_000


class _Text(NamedTuple):
    """A text, or one sheet of a workbook, with the series that were found in it."""

    name: str
    shown: Mapping[int, str]
    lines: list[TextLine]  # without comments and the start time
    series: list[Series]
    start: str | None  # None if no start time is given
    mark: DecimalMark | None  # if it is known
    settled: tuple[Settled, ...]
    keys: Sequence[str] = ()  # the digit of each series, which it keeps through the questions


def ask_which_lists(
    source: Source, options: ReadOptions, settled: tuple[Settled, ...] = ()
) -> Inquiry:
    """Ask for the processing times, then the due dates. Raises InputError if there is no text."""
    keys = chain(DIGITS, repeat(""))
    found = [_text(page, options, settled) for page in pages_of(source, options)]
    texts = [
        text._replace(keys=[next(keys) for _ in text.series])
        for text in sorted(found, key=_promise, reverse=True)
    ]
    are_several = sum(bool(text.series) for text in texts) > 1
    replies = []
    for text in texts:
        sheet = f"{clip(text.name, 12)}: " if are_several else ""
        for key, t in zip(text.keys, text.series, strict=True):
            then = partial(_ask_for_due_dates, text, t)
            replies.append(Reply(key, _as_offered(t, text), sheet + t.place, then))
    best = texts[0]
    typed = _typed_list(0, lambda typed: _ask_for_due_dates(best, _as_series(read_times(typed))))
    asks = "Which are the processing times?"
    return Inquiry(asks, replies, best.shown, typed, is_about_lists=True)


def ask_start(taken: Taken, unread: Mapping[int, str], any_number: bool) -> Taken | Inquiry:
    """Ask when the work starts, if these lines or the due dates leave that in doubt."""
    jobs = []
    for name, t, d, *_ in taken.table.rows:
        with suppress(InputError):  # a cell that is still to be mended
            jobs.append(Job(name, read_option(t, "t"), read_option(d, "d")))

    def starting(answer: Settled) -> Taken:
        table = taken.table._replace(start=read_start(answer.options["start"]))
        return taken._replace(table=table, settled=(*taken.settled, answer))

    try:
        ask_if_mentioned(unread, jobs, any_number)
        if any_number and len(jobs) == len(taken.table.rows):
            ask_if_never_late(jobs, [])
    except Question as question:
        return inquiry_of(question, unread, starting)
    return taken


def _text(page: Page, options: ReadOptions, settled: tuple[Settled, ...]) -> _Text:
    """The series of a page. As for the reader, `# ` begins a comment or the start time."""
    shown = page.kept(options)
    if len(shown) > _MOST_LINES or sum(map(len, shown.values())) > _MOST_CHARACTERS:
        raise InputError(f"this is too much to ask about: the limit is {MAX_JOBS:,} jobs")
    starts = {k: time for k, line in shown.items() if (time := start_line(line))}
    content = {
        k: line for k, line in shown.items() if k not in starts and not line.startswith("# ")
    }
    lines = tokenised(content)
    series = [each for each in find_series(lines) if len(each.tokens) <= MAX_JOBS]
    if sum(each.is_likely for each in series) < 2 and any("," in line for line in content.values()):
        apart = tokenised(content, commas_separate=True)  # `8,6` may be two numbers after all
        lines, series = (apart, other) if (other := find_series(apart)) else (lines, series)
    given = None if options.starts_on_date else options.start
    # A sheet's numbers were turned into text by the reader, always with a decimal point.
    mark = "point" if page.name else options.decimal
    start = given or next(iter(starts.values()), None)
    return _Text(page.name, shown, lines, series, start, mark, settled)


def _promise(text: _Text) -> tuple[int, int]:
    """How likely a sheet is to hold the jobs: by its best series, and else by its numbers."""
    numbers = sum(len(line.numbers) for line in text.lines)
    return (len(text.series[0].tokens), 0) if text.series else (0, numbers)


def _typed_list(size: int, then: Callable[[str], Taken | Inquiry]) -> TypedReply:
    wanted = plural(size, "number") if size else "them"
    advice = f"Type or paste {wanted}, such as 8 9 6.5, and press Enter."
    return TypedReply("None of these: type them", advice, size, then)


def _as_series(typed: list[str]) -> Series:
    """Typed numbers, which stand nowhere in the text."""
    return Series([Token(text, True, line=0, order=-1) for text in typed], _AS_TYPED)


def _ask_for_due_dates(text: _Text, t: Series) -> Inquiry:
    replies = [
        Reply(key, _as_offered(d, text), d.place, partial(_jobs, text, t, d))
        for key, d in zip(text.keys, text.series, strict=True)
        if d.could_go_with(t)
    ]
    size = len(t.tokens)
    typed = _typed_list(size, lambda typed: _jobs(text, t, _as_series(read_due_dates(typed, size))))
    return Inquiry("Which are the due dates?", replies, text.shown, typed, is_about_lists=True)


def _as_offered(series: Series, text: _Text) -> list[str]:
    return [value or "_" for value in _with_words(series, text)]


def _with_words(series: Series, text: _Text) -> list[str]:
    """Its numbers. If the words beside them differ, as in `March 20, April 2`, each has its own."""
    values = [token.text for token in series.tokens]
    if series.place == _AS_TYPED or not differing_words(series.tokens, text.lines):
        return values
    beside = differing_words(series.tokens, text.lines, _names(text, [series]) or ())
    return [words.around(value) for words, value in zip(beside, values, strict=False)] or values


def _names(text: _Text, chosen: list[Series]) -> list[str] | None:
    """The jobs' names. The likeliest series of the text stand in for those that were typed."""
    size, found = len(chosen[0].tokens), [each for each in chosen if each.place != _AS_TYPED]
    for each in text.series:
        if len(found) < 2 and len(each.tokens) == size and all(map(each.could_go_with, found)):
            found.append(each)
    if found:
        return find_names(text.lines, found[0].tokens, found[-1].tokens)
    return names_in_a_row([token for line in text.lines for token in line.tokens], size)


def _jobs(text: _Text, t: Series, d: Series) -> Taken | Inquiry:
    found = [token for each in (t, d) if each.place != _AS_TYPED for token in each.tokens]

    def with_mark(answer: Settled) -> Taken | Inquiry:
        return _jobs(text._replace(mark=ReadOptions().with_choice(answer.options).decimal), t, d)

    try:
        mark = text.mark or decimal_mark([Cell(token.text, token.line) for token in found])
    except Question as question:
        return inquiry_of(question, text.shown, with_mark)

    times, dates = _cells(t, text, mark), _cells(d, text, mark)
    t_unit, d_unit = _unit(t, text), _unit(d, text)
    if t_unit and d_unit and t_unit != d_unit:
        # With its unit left in, each due date is a bad cell, which the user must convert.
        dates = [f"{each} {d_unit}" for each in dates]
    names = _names(text, [t, d])
    rows = tuple(zip(names or map(str, range(1, len(times) + 1)), times, dates, strict=True))
    told = [f"Took {plural(len(rows), 'job')}: t is {t.place}, and d is {d.place}."]
    told += lines_like_jobs(text.lines, t.tokens, d.tokens) if len(found) == 2 * len(rows) else []
    table = TextTable(text.start or "0", rows)
    fault = _RETYPE if table.has_bad_cells else ""
    taken = Taken(table, " ".join(told), names is not None, text.settled, fault=fault)
    if text.start is not None:
        return taken
    unread = _unread(text, {token.line for token in found}, names or ())
    return ask_start(taken, unread, any_number=True)


def _unit(series: Series, text: _Text) -> str:
    return "" if series.place == _AS_TYPED else unit_of(series.tokens, text.lines)


def _cells(series: Series, text: _Text, mark: DecimalMark | None) -> list[str]:
    """The numbers with a decimal point and no groups. Any other value stays, to be mended."""

    def plainly(value: str) -> str:
        try:
            return decimal_text(read_number(Cell(value, 0), "", mark))
        except InputError:
            return value

    values = _with_words(series, text)
    return values if series.place == _AS_TYPED else list(map(plainly, values))


def _unread(text: _Text, used: set[int], names: Sequence[str]) -> dict[int, str]:
    """The comments, and the lines of words that gave neither a number nor the names."""
    in_names = {word for name in names for word in name.split()}

    def is_data(line: TextLine) -> bool:
        others = [token for token in line.tokens if token.text not in in_names]
        are_names = line.numbers and len(others) < 2 and not any(t.is_number for t in others)
        return bool(are_names) or 2 * len(line.numbers) > len(line.tokens)

    taken = used | {line.number for line in text.lines if is_data(line)}
    return {k: line for k, line in text.shown.items() if k not in taken}
