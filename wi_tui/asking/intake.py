"""What a screen makes of a file or a pasted table. Both come this way, so the two agree."""

from dataclasses import replace
from functools import partial, reduce

from wi_tui.asking.inquiry import Inquiry, Reply, Settled, Taken, inquiry_of
from wi_tui.asking.which_lists import ask_start, ask_which_lists
from wi_tui.core.errors import InputError
from wi_tui.jobfiles import (
    Fault,
    NoTable,
    Question,
    ReadOptions,
    Source,
    TextTable,
    Unusable,
    pages_of,
    read_jobs,
)

Answers = tuple[Settled, ...]


def take_in(source: Source, options: ReadOptions, settled: Answers = ()) -> Taken | Inquiry:
    """The reader's jobs; or its table with the bad cells, to mend; or else a question.

    Raises InputError if none of those would help.
    """
    answered = with_answers(options, settled)
    answered.check()
    try:
        reading = read_jobs(source, answered)
    except Fault as fault:
        return way_on(fault, source, options, settled)
    table = reading.draft or TextTable.of(reading.instance)
    checked = None if reading.draft else reading
    return Taken(table, reading.told, reading.has_names, settled, checked)


def way_on(
    fault: Fault, source: Source, options: ReadOptions, settled: Answers = ()
) -> Taken | Inquiry:
    """What to do about the reader's fault or question. Raises InputError if nothing would help."""
    if not isinstance(fault, Question):
        return _by_hand(fault, source, options, settled)
    inquiry = inquiry_of(
        fault,
        _lines(fault, source, with_answers(options, settled)),
        lambda answer: take_in(source, options, (*settled, answer)),
    )
    if inquiry.typed:
        return inquiry
    can_be_mended = bool(fault.draft and fault.draft.has_bad_cells)
    label = "no: mend it in the table" if can_be_mended else "none of these: choose the numbers"
    by_hand = Reply("0", [label], "", partial(_by_hand, fault, source, options, settled))
    mend = by_hand.then if can_be_mended else None
    return inquiry._replace(replies=[*inquiry.replies, by_hand], mend=mend)


def ask_again(source: Source, options: ReadOptions) -> Inquiry:
    """The question that the text leads to. If it leads to none, which numbers are which."""
    try:
        result = take_in(source, options)
    except InputError:
        return ask_which_lists(source, options)
    return result if isinstance(result, Inquiry) else ask_which_lists(source, options)


def with_answers(options: ReadOptions, settled: Answers) -> ReadOptions:
    """The options that were given, and those that have answered a question."""
    return reduce(ReadOptions.with_choice, (each.options for each in settled), options)


def still_settled(source: Source, options: ReadOptions, settled: Answers) -> Answers:
    """The answers that hold for a file's new text, since their lines have not changed."""
    if not settled:
        return ()
    try:
        pages = pages_of(source, with_answers(options, settled))
    except Fault:  # such as a sheet that has gone
        return ()
    return tuple(
        each for each in settled if any(each.lines.items() <= page.lines.items() for page in pages)
    )


def _by_hand(
    fault: Fault, source: Source, options: ReadOptions, settled: Answers
) -> Taken | Inquiry:
    """The table with its bad cells, or else the question about lists."""
    answered = with_answers(options, settled)
    is_about_options = isinstance(fault, NoTable) and options.spec.option
    knows_no_calendar = answered.starts_on_date or answered.day is not None
    if isinstance(fault, Unusable) or is_about_options or knows_no_calendar:
        raise InputError(fault.message(source.label))
    if fault.draft and (fault.draft.has_bad_cells or not isinstance(fault, Question)):
        has_names = any(name for name, *_ in fault.draft.rows)
        taken = Taken(
            fault.draft, "", has_names, settled, fault=fault.sentence if fault.draft.rows else ""
        )
        if answered.start is not None or taken.gives_start:
            return taken
        return ask_start(taken, fault.unread, any_number=False)
    if fault.sheet and not isinstance(fault, NoTable):
        answered = replace(answered, sheet=fault.sheet)
    inquiry = ask_which_lists(source, answered, settled)
    if isinstance(fault, NoTable):
        return inquiry._replace(why="No table was found.")
    return inquiry if isinstance(fault, Question) else inquiry._replace(why=fault.sentence)


def _lines(fault: Fault, source: Source, options: ReadOptions) -> dict[int, str]:
    return pages_of(source, replace(options, sheet=fault.sheet or options.sheet))[0].lines
