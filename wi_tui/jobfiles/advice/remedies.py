"""What to add to a notice or an error, so that the user has a way to set the reading right."""

import re

from wi_tui.core.errors import InputError
from wi_tui.jobfiles.advice.previews import ReadAgain
from wi_tui.jobfiles.lines import END, DoubtfulLines, Lines
from wi_tui.jobfiles.options import ReadOptions, as_typed
from wi_tui.text import printable

_MOST_TRIED = 3  # notices; each takes one or two more readings of the file


def with_lines_to_give(notices: list[str], options: ReadOptions, read: ReadAgain) -> list[str]:
    """The notices, those about doubtful lines with the `--lines` that settles them."""
    doubtful = [each for each in notices if isinstance(each, DoubtfulLines)][:_MOST_TRIED]
    remedies = {str(each): _lines_to_give(each.span, options, read) for each in doubtful}
    return [f"{notice}{remedies.get(notice, '')}" for notice in notices]


def _lines_to_give(span: range, options: ReadOptions, read: ReadAgain) -> str:
    def opens(lines: Lines) -> bool:
        try:
            read(options.with_offer({"lines": str(lines)}))
        except InputError:
            return False
        return True

    without, alone = options.kept_lines.without(span), options.kept_lines.within(span)
    if span.stop != END:
        return f"; --lines {without} leaves it out" if opens(without) else ""
    if opens(alone):
        return f"; --lines {alone} reads from here instead"
    return f"; --lines {without} says that this is meant" if opens(without) else ""


def with_sheet(advice: str, sheet: str | None) -> str:
    """The advice with `--sheet` before each choice of lines or columns, if it names a sheet."""
    if sheet is None:
        return advice
    option = printable(as_typed({"sheet": sheet}))
    return re.sub(r"(?m)^(.*?)(?=--(?:lines|columns|rows)\b)", lambda m: f"{m[1]}{option} ", advice)
