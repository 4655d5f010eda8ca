"""Asks which numbers are which, one question after another."""

import textwrap
from collections.abc import Iterator, Sequence
from typing import ClassVar

from rich.cells import cell_len
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.events import Paste
from textual.widgets import Input, Log, OptionList, Static

from wi_tui.asking.questions import Question, Reply, Taken
from wi_tui.asking.tokens import Line
from wi_tui.asking.typed import items_in
from wi_tui.core.errors import InputError
from wi_tui.text import clip, pad, plural, printable
from wi_tui.ui.dialogs.dialog import Dialog

_WIDTH = 72  # inside the frame, beside a scroll bar
_LEAST_WIDTH, _PLACE_WIDTH = 36, 34
_FRAME_ROWS = 4  # the border, the question and the line above it
_MOST_CHOICE_ROWS, _TYPING_ROWS = 7, 4
_DIGITS = "123456789"
_TYPE_THEM = "None of these: type them"
_KEYS = "{} · PgUp PgDn scroll · Esc goes back"


class _ListInput(Input):
    """A line to type in, which takes all the lines of a paste, and not just the first."""

    def on_paste(self, event: Paste) -> None:
        event.prevent_default()
        event.stop()
        self.replace(printable(" ".join(event.text.split())) + " ", *self.selection)


class WhichNumbers(Dialog[Taken]):
    """Its result is the jobs that the answers give. Esc goes back a question, or gives up."""

    AUTO_FOCUS = "OptionList"
    BINDINGS: ClassVar[list[BindingType]] = [
        *(Binding(digit, f"choose('{digit}')") for digit in _DIGITS),
        Binding("0", "type"),
        Binding("pageup", "scroll(-1)", priority=True),
        Binding("pagedown", "scroll(1)", priority=True),
    ]

    def __init__(self, question: Question) -> None:
        super().__init__("Which numbers are which?", "")
        self._asked = [question]
        self._lines_shown: Sequence[Line] | None = None
        self._entered = 0  # how many numbers have come one by one, each with its Enter
        self._text = Log(auto_scroll=False)
        self._text.can_focus = False
        self._input = _ListInput(select_on_focus=False)

    def body(self) -> ComposeResult:
        yield from (self._text, Static(id="question"), OptionList())
        yield from (Static(_zero(_TYPE_THEM, 1), id="zero"), self._input, Static(id="error"))

    def on_mount(self) -> None:
        self._ask()

    def on_resize(self) -> None:
        self._fit_text()

    def action_scroll(self, pages: int) -> None:
        self._text.scroll_relative(y=pages * max(self._text.size.height - 1, 1), immediate=True)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        choices = self._asked[-1].choices
        if event.option_index < len(choices):
            self._go_on(choices[event.option_index].then())
        else:
            self.action_type()

    def action_choose(self, digit: str) -> None:
        if chosen := [each for each in self._asked[-1].choices if each.key == digit]:
            self._go_on(chosen[0].then())

    def action_type(self) -> None:
        if self._asked[-1].typed:
            self._show(is_typing=True)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        question, count = self._asked[-1], len(items_in(event.value))
        assert question.typed
        # A column comes as a number and Enter at a time. It ends when it is full, or on an Enter
        # with nothing new.
        if count == self._entered + 1 and count != question.size:
            self._entered = count
            self._go_on_typing(
                f"{plural(count, 'number')}. Type the next, or Enter if that is all."
            )
            return
        try:
            self._go_on(question.typed(event.value))
        except InputError as error:
            self._go_on_typing(f"Not taken: {error}.")

    def action_close(self) -> None:
        if self._input.display:
            self._show(is_typing=False)
        elif len(self._asked) > 1:
            self._asked.pop()
            self._ask()
        else:
            self.close(None)

    def _go_on(self, result: Taken | Question) -> None:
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
        question = self._asked[-1]
        if question.lines is not self._lines_shown:  # else it stays where it was scrolled to
            self._lines_shown = question.lines
            self._text.clear().write_lines(_numbered(question.lines, self._width))
        places = [cell_len(choice.place) for choice in question.choices]
        values = [cell_len(", ".join(choice.values[:_WIDTH])) for choice in question.choices]
        key_width = max((len(choice.key) for choice in question.choices), default=1) or 1
        room = max(
            self._width * _PLACE_WIDTH // _WIDTH,
            self._width - key_width - 4 - max(values, default=0),
        )
        width = min(max(places, default=0), room)
        choices = [_option(choice, key_width, width, self._width) for choice in question.choices]
        if question.typed and len(choices) < _MOST_CHOICE_ROWS:
            words = "Type it" if question.typing_advice else _TYPE_THEM
            choices.append(_zero(words, key_width))
        options = self.query_one(OptionList).set_options(choices)
        options.highlighted = 0
        self._input.value, self._entered = "", 0
        self._show(is_typing=False)

    def _show(self, is_typing: bool) -> None:
        """Show the question over its choices, or over the line to type in."""
        question, options = self._asked[-1], self.query_one(OptionList)
        why = f"{clip(question.why, 2 * _WIDTH)}\n" if question.why else ""
        self.query_one("#question", Static).update(Content.assemble(why, (question.text, "bold")))
        wanted = plural(question.size, "number") if question.size else "them"
        advice = self.query_one("#error", Static)
        usual = f"Type or paste {wanted}, such as 8 9 6.5, and press Enter."
        advice.update(question.typing_advice or usual)
        options.display, self._input.display, advice.display = not is_typing, is_typing, is_typing
        self.set_focus(self._input if is_typing else options)
        keys = "Enter accepts" if is_typing else "a digit, or ↑ ↓ and Enter"
        # Under a list that scrolls, the last choice has a line of its own, to stay in view.
        scrolls = len(question.choices) >= _MOST_CHOICE_ROWS
        self.query_one("#zero").display = scrolls and not is_typing
        self.show_keys(_KEYS.format(keys))
        self._fit_text()

    def _fit_text(self) -> None:
        """Give the text the rows that the question leaves."""
        choices = min(len(self._asked[-1].choices), _MOST_CHOICE_ROWS) + 1
        taken = max(choices, _TYPING_ROWS) + _FRAME_ROWS + (2 if self._asked[-1].why else 0)
        rows = min(self._text.line_count, self.app.size.height - taken - 2 * self.is_narrow)
        self._text.display, self._text.styles.height = rows > 0, max(rows, 0)


def _numbered(lines: Sequence[Line], room: int) -> Iterator[str]:
    """The text with the numbers of its lines in the margin. A long line is wrapped."""
    margin = len(str(lines[-1].number)) if lines else 0
    for line in lines:
        text = printable("  ".join(line.cells).expandtabs())
        width = max(room - margin - 3, 2) * len(text) // max(cell_len(text), len(text))
        for k, piece in enumerate([text] if len(text) <= width else textwrap.wrap(text, width)):
            yield f"{'' if k else line.number:>{margin}} │ {piece}"


def _zero(words: str, key_width: int) -> Content:
    return Content.assemble(("0".ljust(key_width + 2), "bold"), words)


def _option(choice: Reply, key_width: int, place_width: int, width: int) -> Content:
    room = width - place_width - key_width - 4
    values = ", ".join(choice.values[:room])
    if cell_len(values) > room:
        ending = f" … ({len(choice.values):,})"
        values = values[: room - len(ending)].rpartition(" ")[0] + ending
    return Content.assemble(
        (choice.key.capitalize().ljust(key_width + 2), "bold"),
        pad(printable(values), room + 2),
        clip(choice.place, place_width),
    )
