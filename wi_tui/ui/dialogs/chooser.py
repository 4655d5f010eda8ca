"""Picks one of many things, by typing part of its name."""

from collections.abc import Callable, Sequence
from typing import ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.widgets import Input, OptionList

from wi_tui.text import pad
from wi_tui.ui.dialogs.dialog import Dialog

_MOST_LISTED = 200
_NAME_WIDTH, _BESIDE_THE_NAME = 44, 18


class Entry(NamedTuple):
    """One line of a chooser."""

    name: str
    remark: str = ""
    shortened: Callable[[int], str] | None = None  # the name within a width, if not just clipped


class Chooser(Dialog[int]):
    """A list that typing narrows. Its result is the place of the choice in the whole list.

    Textual's own palette searches in the background, so a burst of keys can outrun or crash it.
    """

    AUTO_FOCUS = "Input"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "list('cursor_up')"),
        Binding("down", "list('cursor_down')"),
        Binding("pageup", "list('page_up')"),
        Binding("pagedown", "list('page_down')"),
    ]

    def __init__(self, title: str, choices: Sequence[Entry]) -> None:
        super().__init__(title, "↑ ↓ pick · Enter accepts · Esc cancels")
        self._choices = choices
        self._listed: list[int] = []

    def body(self) -> ComposeResult:
        yield Input(placeholder="type to narrow the list")
        yield OptionList()

    def on_mount(self) -> None:
        self.query_one(OptionList).can_focus = False
        self._narrow("")

    def on_input_changed(self, event: Input.Changed) -> None:
        self._narrow(event.value.strip().casefold())

    def on_input_submitted(self) -> None:
        if (place := self.query_one(OptionList).highlighted) is not None:
            self.close(self._listed[place])

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.close(self._listed[event.option_index])

    async def action_list(self, action: str) -> None:
        await self.query_one(OptionList).run_action(action)

    def _narrow(self, text: str) -> None:
        names = [choice.name.casefold() for choice in self._choices]
        found = [k for k, name in enumerate(names) if all(word in name for word in text.split())]
        found.sort(key=lambda k: (names[k] != text, not names[k].startswith(text)))
        self._listed = found[:_MOST_LISTED]
        options = self.query_one(OptionList)
        width = max(min(self.app.size.width - _BESIDE_THE_NAME, _NAME_WIDTH), 8)
        options.set_options(_line(self._choices[k], width) for k in self._listed)
        options.highlighted = 0 if found else None
        is_cut = len(found) > _MOST_LISTED
        options.border_subtitle = f"{len(self._listed)} of {len(found):,}" if is_cut else ""


def _line(entry: Entry, width: int) -> Content:
    name = entry.shortened(width) if entry.shortened else entry.name
    return Content.assemble(pad(name, width), " ", (entry.remark, "dim"))
