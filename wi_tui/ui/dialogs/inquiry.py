"""Asks about a file or a paste, one question after another."""

import textwrap
from collections.abc import Callable, Iterator, Mapping
from typing import ClassVar

from rich.cells import cell_len
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.events import Paste
from textual.widgets import Input, Log, OptionList, Static

from wi_tui.asking.inquiry import DIGITS, Inquiry, Reply, Taken
from wi_tui.asking.typed import items_in
from wi_tui.core.errors import InputError
from wi_tui.text import clip, pad, plural, printable
from wi_tui.ui.dialogs.dialog import Dialog

_WIDTH = 72  # inside the frame, beside a scroll bar
_LEAST_WIDTH, _PLACE_WIDTH = 36, 34
_BORDER_ROWS = 2
_MOST_REPLY_ROWS = 7
_KEYS = "{} · PgUp PgDn scroll · Esc goes back"


class _ListInput(Input):
    """A line to type in, which takes all the lines of a paste, and not just the first."""

    def on_paste(self, event: Paste) -> None:
        event.prevent_default()
        event.stop()
        self.replace(printable(" ".join(event.text.split())) + " ", *self.selection)


class InquiryDialog(Dialog[Taken]):
    """Its result is the jobs that the answers give. Esc goes back a question, or gives up."""

    AUTO_FOCUS = "OptionList"
    BINDINGS: ClassVar[list[BindingType]] = [
        *(Binding(digit, f"choose('{digit}')") for digit in f"0{DIGITS}"),
        Binding("pageup", "scroll(-1)", priority=True),
        Binding("pagedown", "scroll(1)", priority=True),
    ]

    def __init__(self, inquiry: Inquiry) -> None:
        super().__init__("A question about the jobs", "")
        self._asked = [inquiry]
        self._lines_shown: Mapping[int, str] | None = None
        self._refusal = ""  # why the last answer led nowhere
        self._reply_rows = 0
        self._entered = 0  # how many numbers have come one by one, each with its Enter
        self._text = Log(auto_scroll=False)
        self._text.can_focus = False
        self._input = _ListInput(select_on_focus=False)

    def body(self) -> ComposeResult:
        yield from (self._text, Static(id="question"), OptionList())
        yield from (Static(id="zero"), self._input, Static(id="error"))

    def on_mount(self) -> None:
        self._ask()

    def on_resize(self) -> None:
        self._fit_text()

    def action_scroll(self, pages: int) -> None:
        self._text.scroll_relative(y=pages * max(self._text.size.height - 1, 1), immediate=True)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        replies = self._asked[-1].replies
        if event.option_index < len(replies):
            self._follow(replies[event.option_index].then)
        else:
            self._show(is_typing=True)

    def action_choose(self, digit: str) -> None:
        inquiry = self._asked[-1]
        if chosen := [each for each in inquiry.replies if each.key == digit]:
            self._follow(chosen[0].then)
        elif digit == "0" and inquiry.typed:
            self._show(is_typing=True)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        typed, count = self._asked[-1].typed, len(items_in(event.value))
        assert typed
        # A column comes as a number and Enter at a time. It ends when it is full, or on an Enter
        # with nothing new.
        if count == self._entered + 1 and count != typed.size:
            self._entered = count
            self._go_on_typing(
                f"{plural(count, 'number')}. Type the next, or Enter if that is all."
            )
            return
        try:
            self._go_on(typed.then(event.value))
        except InputError as error:
            self._go_on_typing(f"Not taken: {_first_line(error)}.")

    def action_close(self) -> None:
        if self._input.display:
            self._show(is_typing=False)
        elif len(self._asked) > 1:
            self._asked.pop()
            self._ask()
        else:
            self.close(None)

    def _follow(self, then: Callable[[], Taken | Inquiry]) -> None:
        try:
            self._go_on(then())
        except InputError as error:
            self._refusal = f"Not taken: {_first_line(error)}."
            self._show(is_typing=False)

    def _go_on(self, result: Taken | Inquiry) -> None:
        if isinstance(result, Taken):
            self.close(result)
        else:
            self._asked.append(result)
            self._ask()

    def _go_on_typing(self, message: str) -> None:
        self.query_one("#error", Static).update(Content(message))
        self._input.value = self._input.value.rstrip() + " "
        self._input.cursor_position = len(self._input.value)

    @property
    def _width(self) -> int:
        return min(max(self.app.size.width - 6, _LEAST_WIDTH), _WIDTH)

    def _ask(self) -> None:
        inquiry = self._asked[-1]
        if inquiry.lines is not self._lines_shown:  # else it stays where it was scrolled to
            self._lines_shown = inquiry.lines
            self._text.clear().write_lines(_numbered(inquiry.lines, self._width))
        rows = (_lists if inquiry.is_about_lists else _phrases)(inquiry, self._width)
        if inquiry.typed:
            zero = _keyed("0", inquiry.typed.label)
            self.query_one("#zero", Static).update(zero)
            rows += [] if self._scrolls else [zero]
        self.query_one(OptionList).set_options(rows).highlighted = 0
        self._reply_rows = sum(map(self._rows_of, (row.plain for row in rows)))
        self._input.value, self._entered, self._refusal = "", 0, ""
        self._show(is_typing=False)

    @property
    def _scrolls(self) -> bool:
        """Under a list that scrolls, the typed answer has a line of its own, to stay in view."""
        return len(self._asked[-1].replies) >= self._most_reply_rows

    @property
    def _most_reply_rows(self) -> int:
        """On a short screen, the replies leave two rows for the text."""
        return max(min(_MOST_REPLY_ROWS, self.app.size.height - 8), 2)

    def _show(self, is_typing: bool) -> None:
        """Show the question over its replies, or over the line to type in."""
        inquiry, options = self._asked[-1], self.query_one(OptionList)
        why = f"{self._why}\n" if self._why else ""
        self.query_one("#question", Static).update(Content.assemble(why, (inquiry.text, "bold")))
        advice = self.query_one("#error", Static)
        advice.update(inquiry.typed.advice if inquiry.typed else "")
        options.display, self._input.display, advice.display = not is_typing, is_typing, is_typing
        self.set_focus(self._input if is_typing else options)
        self.query_one("#zero").display = bool(inquiry.typed) and self._scrolls and not is_typing
        self.show_keys(_KEYS.format("Enter accepts" if is_typing else "a digit, or ↑ ↓ and Enter"))
        self._fit_text()

    @property
    def _why(self) -> str:
        return clip(self._refusal or self._asked[-1].why, 2 * _WIDTH - 10)

    def _rows_of(self, text: str) -> int:
        return len(textwrap.wrap(text, self._width))

    def _fit_text(self) -> None:
        """Give the text the rows that the question leaves."""
        options = self.query_one(OptionList)
        options.styles.max_height = self._most_reply_rows
        answers = min(self._reply_rows, self._most_reply_rows) + self.query_one("#zero").display
        if self._input.display:
            answers = (2 if self.is_short else 4) + self.is_narrow
        question = self._rows_of(self._why) + self._rows_of(self._asked[-1].text)
        left = self.app.size.height - _BORDER_ROWS - question - answers - 2 * self.is_narrow
        gap = int(left > 3)  # an empty row under the text
        rows = max(min(self._text.line_count, left - gap), 0)
        self._text.display, self._text.styles.height = rows > 0, rows
        self._text.styles.margin = (0, 0, gap, 0)


def _first_line(error: InputError) -> str:
    return str(error).partition("\n")[0]


def _numbered(lines: Mapping[int, str], room: int) -> Iterator[str]:
    """The text with the numbers of its lines in the margin. A long line is wrapped."""
    margin = len(str(max(lines, default=0)))
    for number, line in lines.items():
        text = printable(line.rstrip().replace("\t", "  "))
        width = max(room - margin - 3, 2) * len(text) // max(cell_len(text), len(text), 1)
        for k, piece in enumerate([text] if len(text) <= width else textwrap.wrap(text, width)):
            yield f"{'' if k else number:>{margin}} │ {piece}"


def _keyed(key: str, *parts: str | tuple[str, str]) -> Content:
    return Content.assemble((key.ljust(3), "bold"), *parts)


def _phrases(inquiry: Inquiry, width: int) -> list[Content]:
    """Each reply in words. Where there is room, the option that says the same follows."""
    room = 2 + max((cell_len(each.values[0]) for each in inquiry.replies if each.place), default=0)
    fits = all(3 + room + cell_len(reply.place) <= width for reply in inquiry.replies)
    return [
        _keyed(key, pad(values[0], room), (place, "dim"))
        if fits and place
        else _keyed(key, values[0])
        for key, values, place, _ in inquiry.replies
    ]


def _lists(inquiry: Inquiry, width: int) -> list[Content]:
    """Each list of numbers, and where it stands."""
    places = [cell_len(reply.place) for reply in inquiry.replies]
    values = [cell_len(", ".join(reply.values[:_WIDTH])) for reply in inquiry.replies]
    room = max(width * _PLACE_WIDTH // _WIDTH, width - 5 - max(values, default=0))
    place_width = min(max(places, default=0), room)
    return [_list(reply, place_width, width - place_width - 5) for reply in inquiry.replies]


def _list(reply: Reply, place_width: int, room: int) -> Content:
    values = ", ".join(reply.values[:room])
    if cell_len(values) > room:
        ending = f" … ({len(reply.values):,})"
        values = values[: room - len(ending)].rpartition(" ")[0] + ending
    return _keyed(reply.key, pad(printable(values), room + 2), clip(reply.place, place_width))
