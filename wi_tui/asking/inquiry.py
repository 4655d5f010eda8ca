"""A question as a screen puts it, and the jobs that its answers lead to."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from wi_tui.jobfiles import Question, Reading, TextTable, as_typed

DIGITS = "123456789"
_LINES_OF_CONTEXT = 2


class Settled(NamedTuple):
    """The options with which a question was answered, and the lines that it was about."""

    options: Mapping[str, str]
    lines: Mapping[int, str]


class Taken(NamedTuple):
    """Jobs for the editor, perhaps with bad cells."""

    table: TextTable
    told: str = ""  # where they came from, in words
    has_names: bool = True  # if not, the jobs are numbered
    settled: tuple[Settled, ...] = ()
    reading: Reading | None = None  # set if the reader gave the jobs, which then need no checking
    fault: str = ""  # what is wrong with the first bad cell

    @property
    def gives_start(self) -> bool:
        """Whether its start time is meant, and is not just the usual 0."""
        return self.table.start != "0" or any("start" in each.options for each in self.settled)


class Reply(NamedTuple):
    """One answer, and what follows from it. `then` may raise InputError."""

    key: str  # the digit that gives it, or "" if there is none left
    values: Sequence[str]  # a list of numbers, or else one phrase
    place: str  # where that list stands, or the option that says the same
    then: Callable[[], "Taken | Inquiry"]


class TypedReply(NamedTuple):
    """An answer that is typed. `then` raises InputError if the text will not do."""

    label: str
    advice: str
    size: int  # how many values it must have, or 0 for any number
    then: Callable[[str], "Taken | Inquiry"]


class Inquiry(NamedTuple):
    """A question, with the lines that it is about."""

    text: str
    replies: Sequence[Reply]
    lines: Mapping[int, str]
    typed: TypedReply | None = None
    why: str = ""  # the cause, if it is worth saying
    is_about_lists: bool = False
    mend: Callable[[], "Taken | Inquiry"] | None = None  # shows its bad cells in the editor instead


def inquiry_of(
    question: Question, lines: Mapping[int, str], then: Callable[[Settled], Taken | Inquiry]
) -> Inquiry:
    """The reader's question about a text with these lines. Each answer leads to `then`."""
    about = {k: lines[k] for k in question.about if k in lines}
    fixed = [choice for choice in question.choices if not choice.is_typed]
    replies = [
        Reply(key, [meaning], as_typed(options), partial(then, Settled(options, about)))
        for key, (options, meaning, _) in zip(DIGITS, fixed, strict=False)
    ]
    typed = None
    for choice in question.choices:
        if choice.is_typed:
            option = next(iter(choice.options))

            def answer(text: str, option: str = option) -> Taken | Inquiry:
                return then(Settled({option: text.strip()}, about))

            meaning = choice.meaning.partition(";")[0]  # a second option gets its own question
            typed = TypedReply(f"{meaning}: type it", "Type it, and press Enter.", 1, answer)
    last = max(about, default=None)
    below = [k for k in lines if last and k > last][:_LINES_OF_CONTEXT]
    shown = {k: lines[k] for k in sorted([*about, *below])}
    return Inquiry(question.asks, replies, shown, typed, question.sentence)
