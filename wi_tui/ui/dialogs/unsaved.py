"""Asks what to do with edits or bookmarks that are not saved."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import Static

from wi_tui.ui.dialogs.dialog import Dialog


class Unsaved(Dialog[bool]):
    """Its result is whether to save them, or None to stay."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("y,Y,enter", "answer(True)"),
        Binding("n,N", "answer(False)"),
    ]

    def __init__(self, text: str) -> None:
        super().__init__("Save before quitting?", "y save · n quit without saving · Esc stay")
        self._text = text

    def body(self) -> ComposeResult:
        yield Static(self._text)

    def action_answer(self, save: bool) -> None:
        self.close(save)
