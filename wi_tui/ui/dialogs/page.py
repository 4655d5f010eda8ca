"""A page of text to read."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widgets import Static

from wi_tui.ui.dialogs.dialog import Dialog


class TextDialog(Dialog[None]):
    """A text that scrolls."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("q,question_mark,f1,enter,r,i,a", "close")]

    def __init__(self, title: str, text: Content) -> None:
        super().__init__(title, "↑ ↓ PgUp PgDn scroll · Esc closes")
        self._text = text

    def body(self) -> ComposeResult:
        with VerticalScroll():
            yield Static(self._text)
