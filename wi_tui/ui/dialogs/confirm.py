"""A question whose answer is no, unless it is yes."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.widgets import Static

from wi_tui.ui.dialogs.dialog import Dialog


class Confirm(Dialog[bool]):
    """Its result is True for yes, and None for anything else."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("y,Y", "yes"), Binding("n,N,enter", "close")]

    def __init__(self, title: str, question: str) -> None:
        super().__init__(title, "y yes · n no")
        self._question = question

    def body(self) -> ComposeResult:
        yield Static(Content(self._question))

    def action_yes(self) -> None:
        self.close(True)
