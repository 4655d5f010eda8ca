"""The frame that all dialogs share."""

from typing import ClassVar, TypeVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.screen import ModalScreen

R = TypeVar("R")


class Dialog(ModalScreen[R]):
    """A titled frame around a subclass's `body`, which Esc closes with the result None."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "close", "Close")]

    def __init__(self, title: str, keys: str) -> None:
        super().__init__()
        self._captions = Content(title), Content(keys)

    def compose(self) -> ComposeResult:
        with Vertical(id="frame") as frame:
            frame.border_title, frame.border_subtitle = self._captions
            yield from self.body()

    def body(self) -> ComposeResult:
        raise NotImplementedError

    def action_close(self) -> None:
        self.close(None)

    def close(self, result: R | None) -> None:
        """Close with this result."""
        if self.is_active:  # a second key may arrive before the first has closed it
            self.dismiss(result)
