"""The questions: which numbers are the processing times, which the due dates, and what is 1.200."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import chain, repeat
from typing import NamedTuple, get_args

from wi_tui.asking.left_out import notices_of_missing_jobs, notices_of_numbers, notices_of_words
from wi_tui.asking.names import find_names
from wi_tui.asking.series import Series, find_series
from wi_tui.asking.tokens import (
    Line,
    Token,
    has_commas_between_values,
    lines_of_sheet,
    lines_of_text,
)
from wi_tui.asking.typed import read_due_dates, read_start, read_times
from wi_tui.asking.words_beside import differing_words
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import MAX_JOBS
from wi_tui.core.times import decimal_text
from wi_tui.jobfiles.account import Account
from wi_tui.jobfiles.cells.numbers import DecimalMark, choose_mark, read_number
from wi_tui.jobfiles.cells.start import start_value
from wi_tui.jobfiles.clock import PossibleStart, possible_starts
from wi_tui.jobfiles.faults import Fault, Notice
from wi_tui.jobfiles.formats import open_workbook
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.formats.workbook import rows_of, sheets_to_try
from wi_tui.jobfiles.grid import Cell, check_extent, row_of
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import TextTable
from wi_tui.text import clip, plural

_MOST_VALUES_SHOWN = 60
_LINES_FOR_START = 30  # a start time is looked for within these
_DIGITS = "123456789"
_AS_TYPED = "as typed"
_MOST_BYTES = 3_000_000  # ample for a table of the most jobs that there may be


class Taken(NamedTuple):
    """Jobs for the editor, perhaps with bad cells, and what the user should know about them."""

    table: TextTable
    account: Account = Account()
    has_names: bool = True  # if not, the jobs are numbered
    possible_starts: Sequence[PossibleStart] = ()  # if no start time is given


class Reply(NamedTuple):
    """One answer to a question, and what follows from it."""

    key: str  # the digit that gives it, or "enter"; "" if there is no key for it
    values: Sequence[str]
    place: str
    then: Callable[[], "Taken | Question"]


class Question(NamedTuple):
    """A question, with the text that it is about."""

    text: str
    choices: Sequence[Reply]
    lines: Sequence[Line] = ()
    # Takes a list that the user types in place of a choice. Raises InputError if it will not do.
    typed: "Callable[[str], Taken | Question] | None" = None
    size: int = 0  # how many numbers that list must have, if that is known
    why: str = ""  # why the reader could not tell, if it is worth saying
    typing_advice: str = ""  # what to type, if that is not a list


class _Sheet(NamedTuple):
    """A text, or one sheet of a workbook, with the series that were found in it."""

    name: str
    lines: list[Line]
    series: list[Series]
    start: str | None  # None if no start time is given
    mark: DecimalMark | None  # if it is known
    clash: str = ""  # of units, which the user must see while choosing
    keys: Sequence[str] = ()  # the digit of each series, which it keeps through the questions


def ask_which_numbers(data: bytes, options: ReadOptions, clash: str = "") -> Question:
    """Ask for the processing times, then the due dates. Raises InputError if there is no text."""
    keys = chain(_DIGITS, repeat(""))
    sheets = [
        sheet._replace(clash=clash, keys=[next(keys) for _ in sheet.series])
        for sheet in sorted(_sheets(data, options), key=_promise, reverse=True)
    ]
    are_several = sum(bool(sheet.series) for sheet in sheets) > 1
    choices = [
        _reply(key, t, sheet, are_several, partial(_ask_for_due_dates, sheet, t))
        for sheet in sheets
        for key, t in zip(sheet.keys, sheet.series, strict=True)
    ]

    def typed(text: str) -> Question:
        return _ask_for_due_dates(sheets[0], _as_series(read_times(text)))

    return Question("Which are the processing times?", choices, sheets[0].lines, typed, why=clash)


def _promise(sheet: _Sheet) -> tuple[int, int]:
    """How likely the sheet is to hold the jobs: by its best series, and else by its numbers."""
    numbers = sum(len(line.numbers) for line in sheet.lines)
    return (len(sheet.series[0].tokens), 0) if sheet.series else (0, numbers)


def _as_series(typed: list[str]) -> Series:
    """Typed numbers, which stand nowhere in the text."""
    return Series([Token(text, True, line=0, order=-1) for text in typed], _AS_TYPED)


def ask_decimal_mark(
    take: Callable[[DecimalMark], Taken], then: Callable[[Taken], Taken | Question]
) -> Taken | Question:
    """Ask what a number such as 1.200 means, by the first that the two decimal marks read apart."""
    point, comma = map(take, get_args(DecimalMark))
    cells = (
        [each.table.start, *(c for row in each.table.rows for c in row)] for each in (point, comma)
    )
    pairs = [(a, b) for a, b in zip(*cells, strict=False) if a != b]
    if not pairs:
        return then(point)
    with_point, with_comma = zip(*pairs[:_MOST_VALUES_SHOWN], strict=True)
    choices = [
        Reply("1", with_point, "1.200 is a decimal; 1,200 is 1200", partial(then, point)),
        Reply("2", with_comma, "1,200 is a decimal; 1.200 is 1200", partial(then, comma)),
    ]
    return Question("Some numbers can be read in two ways. Which is meant?", choices)


def ask_start(
    taken: Taken,
    lines: Sequence[Line] = (),
    notices_with: Callable[[str], Sequence[Notice]] | None = None,
) -> Taken | Question:
    """Ask when the work starts, if a line that was not read may tell.

    `notices_with` gives the notices for a start time, if they depend on it.
    """
    if not taken.possible_starts:
        return taken

    def starting_at(time: str) -> Taken:
        notices = notices_with(time) if notices_with else taken.account.notices
        account = taken.account._replace(notices=tuple(n for n in notices if n.about != "start"))
        return Taken(taken.table._replace(start=time), account, taken.has_names)

    choices = [Reply("enter", ["at 0"], "", partial(starting_at, "0"))]
    for key, (time, line, text) in zip(_DIGITS, taken.possible_starts, strict=False):
        choices.append(
            Reply(key, [f"at {time}"], f"line {line}: {text}", partial(starting_at, time))
        )
    return Question(
        "When does the work start?",
        choices,
        lines,
        lambda text: starting_at(read_start(text)),
        size=1,
        typing_advice="Type the time, on the same clock as the due dates, and press Enter.",
    )


def _ask_for_due_dates(sheet: _Sheet, t: Series) -> Question:
    choices = [
        _reply(key, d, sheet, False, partial(_jobs, sheet, t, d))
        for key, d in zip(sheet.keys, sheet.series, strict=True)
        if d.could_go_with(t)
    ]

    def typed(text: str) -> Taken | Question:
        return _jobs(sheet, t, _as_series(read_due_dates(text, len(t.tokens))))

    question = "Which are the due dates?"
    return Question(question, choices, sheet.lines, typed, len(t.tokens), sheet.clash)


def _reply(
    key: str, series: Series, sheet: _Sheet, names_sheet: bool, then: Callable[[], Taken | Question]
) -> Reply:
    """The series as a choice. It is shown with its words, if they differ."""
    place = f"{clip(sheet.name, 12)}: {series.place}" if names_sheet else series.place
    values = [token.text or "_" for token in series.tokens]
    if differing_words(series.tokens, sheet.lines):  # only then is it worth finding the names
        beside = differing_words(series.tokens, sheet.lines, _names(sheet, series))
        values = [
            words.around(value) for words, value in zip(beside, values, strict=False)
        ] or values
    return Reply(key, values, place, then)


def _names(sheet: _Sheet, series: Series) -> list[str]:
    """The names that the jobs would get, with the likeliest series to go with this one."""
    partner = next(filter(series.could_go_with, sheet.series), None)
    return (partner and find_names(sheet.lines, series.tokens, partner.tokens)) or []


def _jobs(sheet: _Sheet, t: Series, d: Series) -> Taken | Question:
    found = [token for each in (t, d) if each.place != _AS_TYPED for token in each.tokens]
    is_typed = _AS_TYPED in (t.place, d.place)
    names = None if is_typed else find_names(sheet.lines, t.tokens, d.tokens)
    used = {token.line for token in found}
    unread = [line for line in sheet.lines if line.number not in used]
    reading = f"Took {plural(len(t.tokens), 'job')}: t is {t.place}, and d is {d.place}."

    def notices(start: str | None = None) -> tuple[Notice, ...]:
        doubts = [Notice(f"{sheet.clash}, and wi-tui converted none")] if sheet.clash else []
        for what, series in (("processing times", t), ("due dates", d)):
            if series.place != _AS_TYPED:
                doubts += notices_of_words(
                    what, series.tokens, sheet.lines, names or _names(sheet, series)
                )
        if is_typed:
            return tuple(doubts)
        starts = [token for line in unread for token in line.numbers if token.text == start]
        return (
            *doubts,
            *notices_of_missing_jobs(sheet.lines, t.tokens, d.tokens),
            *notices_of_numbers(sheet.lines, [*found, *starts[:1]], names or ()),
        )

    def take(mark: DecimalMark | None) -> Taken:
        times, dates = _plainly(t, mark), _plainly(d, mark)
        numbers = map(str, range(1, len(times) + 1))
        rows = tuple(zip(names or numbers, times, dates, strict=True))
        jobs = zip(times, dates, strict=True)
        starts = possible_starts(_texts(unread, names or ()), jobs) if sheet.start is None else []
        account = Account(reading, notices())
        return Taken(TextTable(sheet.start or "0", rows), account, names is not None, starts)

    # With semicolons as its separator, `choose_mark` presumes nothing about a point.
    mark = sheet.mark or choose_mark([Cell(token.text, 0) for token in found], ";", [])
    then = partial(ask_start, lines=sheet.lines, notices_with=notices)
    return then(take(mark)) if mark else ask_decimal_mark(take, then)


def _texts(lines: Sequence[Line], names: Sequence[str]) -> dict[int, str]:
    """The lines by their numbers, but for those that only hold the jobs' names."""
    words = {word for name in names for word in name.split()}
    return {
        line.number: " ".join(line.cells)
        for line in lines
        if not (line.numbers and all(number.text in words for number in line.numbers))
        or sum(token.text not in words for token in line.tokens) > 1
    }


def _plainly(series: Series, mark: DecimalMark | None) -> list[str]:
    """The numbers with a decimal point and no groups. A bad value stays, for the user to mend."""

    def plain(text: str) -> str:
        try:
            return decimal_text(read_number(Cell(text, 0), "", mark))
        except Fault:
            return text

    texts = [token.text for token in series.tokens]
    return texts if series.place == _AS_TYPED else list(map(plain, texts))


def _sheets(data: bytes, options: ReadOptions) -> Iterator[_Sheet]:
    if len(data) > _MOST_BYTES:
        raise InputError(f"this is too much to ask about: the limit is {MAX_JOBS:,} jobs")
    file = File(data, options.encoding, options.kept_lines)
    if book := open_workbook(file):
        for name in sheets_to_try(book.visible, options.sheet):
            lines = lines_of_sheet(rows_of(book.sheet(name), options.kept_lines))
            yield _sheet(lines, options)._replace(name=name, mark="point")  # its numbers have one
        return
    check_extent(rows=file.text.count("\n") // 4)  # with a cell a line, a job takes several
    commas_separate = has_commas_between_values(file.text)
    sheet = _sheet(lines_of_text(file.text, commas_separate), options)
    likely = sum(each.is_likely for each in sheet.series)
    if likely < 2 and "," in file.text and not commas_separate:  # `8,6` may be two numbers
        other = _sheet(lines_of_text(file.text, commas_separate=True), options)
        sheet = other if other.series else sheet
    yield sheet


def _sheet(lines: list[Line], options: ReadOptions) -> _Sheet:
    """The series among the lines. As for the reader, `# ` begins a comment or the start time."""
    starts = {
        line.number: value.text
        for line in lines[:_LINES_FOR_START]
        if (value := start_value(row_of(line.cells, line.number)))
    }
    comments = {line.number for line in lines if line.cells[0].startswith("# ")}
    lines = [line for line in lines if line.number not in starts and line.number not in comments]
    series = [each for each in find_series(lines) if len(each.tokens) <= MAX_JOBS]
    start = options.start or next(iter(starts.values()), None)
    return _Sheet("", lines, series, start, options.decimal)
