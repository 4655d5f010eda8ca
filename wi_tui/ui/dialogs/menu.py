"""A page whose lines lead somewhere: a job's story, the bookmarks, the steps to look at again."""

from collections.abc import Callable, Sequence
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.widgets import OptionList, Static

from wi_tui.debugger.places import StateAddress
from wi_tui.text import format_count
from wi_tui.ui.dialogs.dialog import Dialog


class Menu(Dialog[StateAddress]):
    """A list of places in the run. Its result is the one chosen."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("q", "close"),
        Binding("delete,backspace", "remove"),
    ]

    def __init__(
        self,
        title: str,
        preface: str,
        lines: Sequence[tuple[StateAddress, str]],
        remove: Callable[[StateAddress], object] | None = None,
    ) -> None:
        keys = []
        if lines:
            keys.append("Enter goes there")
        if lines and remove:
            keys.append("Del removes")
        super().__init__(title, " · ".join([*keys, "Esc closes"]))
        self._preface = preface
        self._lines = list(lines)
        self._remove = remove

    def body(self) -> ComposeResult:
        if self._preface:
            yield Static(Content(self._preface))
        if self._lines:
            numbers = [format_count(place.number, 26) for place, _ in self._lines]
            width = max(map(len, numbers))
            options = OptionList(
                *(
                    Content.assemble((f"{number:>{width}}  ", "dim"), text)
                    for number, (_, text) in zip(numbers, self._lines, strict=True)
                )
            )
            options.border_title = "state"
            yield options

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.close(self._lines[event.option_index][0])

    def action_remove(self) -> None:
        for options in self.query(OptionList):
            if self._remove and (chosen := options.highlighted) is not None:
                self._remove(self._lines.pop(chosen)[0])
                options.remove_option_at_index(chosen)

    def on_resize(self) -> None:
        # Textual fails on paging through a list that has no row inside its border.
        self.query(OptionList).set_styles(max_height=max(3, self.size.height * 3 // 5))
