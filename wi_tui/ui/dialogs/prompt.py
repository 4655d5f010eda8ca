"""Asks for one line, and stays open to show what is wrong with it."""

from collections.abc import Callable
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.widgets import Input, Static

from wi_tui.core.errors import InputError
from wi_tui.ui.dialogs.dialog import Dialog, R


class Prompt(Dialog[R]):
    """Its result is what `read` makes of the line. If that raises InputError, it asks again."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("tab", "other", priority=True)]

    def __init__(
        self,
        title: str,
        advice: str,
        read: Callable[[str], R],
        value: str = "",
        other: Callable[[], None] | None = None,
    ) -> None:
        """`other` opens another prompt, which Tab puts in this one's place."""
        super().__init__(title, "Enter accepts · Esc cancels")
        self._advice = advice
        self._read = read
        self._value = value
        self._other = other

    def body(self) -> ComposeResult:
        yield Static(Content(self._advice))
        yield Input(self._value)
        yield Static(id="error")

    def action_other(self) -> None:
        if self._other:
            self.close(None)
            self._other()

    def on_input_submitted(self, event: Input.Submitted) -> None:
        try:
            self.close(self._read(event.value))
        except InputError as error:
            self.query_one("#error", Static).update(Content(f"Error: {error}"))
