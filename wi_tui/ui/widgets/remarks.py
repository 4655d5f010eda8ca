"""The lines under the step's box: a checked answer's difference, or a word on the paper."""

from itertools import product

from wi_tui.debugger.remarks import on_the_answer, on_the_paper
from wi_tui.debugger.view import View
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import Line, wrap


def remark_lines(view: View, width: int, most: int, spare: int) -> list[Line]:
    """The fullest wording that takes at `most` so many lines, or else the shortest. None is cut.

    A remark that can be missed is made only if it fits in the `spare` lines.
    """
    if answer := _about_the_answer(view, width, most):
        return answer
    paper = wrap(note, width, "muted") if (note := on_the_paper(view)) else []
    return paper if len(paper) <= spare else []


def lines_above_values(view: View, width: int, most: int) -> list[Line]:
    """What is said where an answer's wrong values need the rows. It may be nothing."""
    told = (*(view.finding.difference if view.finding else ()), "Your values differ here.")
    wordings = (wrap(text, width, "warning bold") for text in told)
    return next((lines for lines in wordings if len(lines) <= most), [])


def _about_the_answer(view: View, width: int, most: int) -> list[Line]:
    if not (parts := on_the_answer(view)):
        return []
    is_right = view.finding is not None and view.finding.is_right
    styles = ["good bold" if is_right else "warning bold", "warning"]
    wrapped = [
        [wrap(text, width, style) for text in phrasings]
        for phrasings, style in zip(parts, styles, strict=False)
    ]
    # The difference is shortened before the cause is.
    wordings = [
        [line for part in reversed(chosen) for line in part]
        for chosen in product(*reversed(wrapped))
    ]
    return next((lines for lines in wordings if len(lines) <= most), min(wordings, key=len))


class Remarks(Pane):
    """The board fills it, as its lines decide the layout."""

    def __init__(self, view: View) -> None:
        super().__init__(view)
        self.lines: list[Line] = []

    def draw(self, width: int, height: int) -> list[Line]:
        return self.lines
