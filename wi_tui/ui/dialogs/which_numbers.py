"""Asks which numbers are which, one question after another."""

from typing import ClassVar

from rich.cells import cell_len, set_cell_size
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.widgets import OptionList, Static

from wi_tui.asking.questions import Choice, Question, Taken
from wi_tui.text import clip, pad, printable
from wi_tui.ui.dialogs.dialog import Dialog

_WIDTH = 72  # inside the frame, beside a scroll bar
_PLACE_WIDTH = 34
_FRAME_ROWS = 4  # the border, the question and the line above it
_MOST_CHOICE_ROWS = 10
_DIGITS = "123456789"


class WhichNumbers(Dialog[Taken]):
    """Its result is the jobs that the answers give. Esc goes back a question, or gives up."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding(digit, f"choose({k})") for k, digit in enumerate(_DIGITS)
    ]

    def __init__(self, question: Question) -> None:
        super().__init__("Which numbers are which?", "a digit, or ↑ ↓ and Enter · Esc goes back")
        self._asked = [question]

    def body(self) -> ComposeResult:
        yield from (Static(id="excerpt"), Static(id="question"), OptionList())

    def on_mount(self) -> None:
        self._ask()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.action_choose(event.option_index)

    def action_choose(self, place: int) -> None:
        choices = self._asked[-1].choices
        if place >= len(choices):
            return
        result = choices[place].then()
        if isinstance(result, Taken):
            self.close(result)
        else:
            self._asked.append(result)
            self._ask()

    def action_close(self) -> None:
        if self._asked[1:]:
            self._asked.pop()
            self._ask()
        else:
            self.close(None)

    def _ask(self) -> None:
        text, choices, excerpt = self._asked[-1]
        room = self.app.size.height - _FRAME_ROWS - min(len(choices), _MOST_CHOICE_ROWS)
        if len(excerpt) > room:
            excerpt = [*excerpt[: max(room - 1, 0)], "…"]
        shown = "".join(f"{_cut(line.expandtabs(), _WIDTH)}\n" for line in excerpt)
        self.query_one("#excerpt", Static).update(Content.styled(shown, "dim"))
        self.query_one("#excerpt").display = bool(shown) and room > 0
        self.query_one("#question", Static).update(Content.styled(text, "bold"))

        places = min(max(cell_len(choice.place) for choice in choices), _PLACE_WIDTH)
        options = self.query_one(OptionList)
        options.set_options(_option(k, choice, places) for k, choice in enumerate(choices))
        options.highlighted = 0


def _option(k: int, choice: Choice, place_width: int) -> Content:
    room = _WIDTH - place_width - 5
    values = ", ".join(choice.values[:room])
    if cell_len(values) > room:
        ending = f" … ({len(choice.values):,})"
        values = values[: room - len(ending)].rpartition(" ")[0] + ending
    digit = _DIGITS[k] if k < len(_DIGITS) else " "
    return Content.assemble(
        (f"{digit}  ", "bold"), pad(printable(values), room + 2), clip(choice.place, place_width)
    )


def _cut(line: str, width: int) -> str:
    line = printable(line[: 2 * width])
    return line if cell_len(line) <= width else set_cell_size(line, width - 1) + "…"
