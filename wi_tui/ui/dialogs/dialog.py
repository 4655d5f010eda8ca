"""The frame that all dialogs share."""

from typing import ClassVar, TypeVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.screen import ModalScreen
from textual.widgets import Static

R = TypeVar("R")

_FRAME_WIDTH, _ROOMY_HEIGHT = 78, 20  # the width is in the style sheet too
_AROUND_A_CAPTION = 6  # cells


class Dialog(ModalScreen[R]):
    """A titled frame around a subclass's `body`, which Esc closes with the result None."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "close", "Close")]

    def __init__(self, title: str, keys: str) -> None:
        super().__init__()
        self._title = title
        self._keys = keys

    def compose(self) -> ComposeResult:
        with Vertical(id="frame") as frame:
            frame.border_title = Content(self._title)
            yield from self.body()
            yield Static(id="keys")

    def on_mount(self) -> None:
        self.show_keys(self._keys)

    def on_resize(self) -> None:
        self.show_keys(self._keys)

    @property
    def is_narrow(self) -> bool:
        """Whether the screen is narrower than the frame would like to be."""
        return self.app.size.width < _FRAME_WIDTH

    @property
    def is_short(self) -> bool:
        """Whether the screen is too short for a border around each part."""
        return self.app.size.height < _ROOMY_HEIGHT

    def show_keys(self, keys: str) -> None:
        """Name the keys on the bottom border, or above it if they are too long for that."""
        self._keys = keys
        self.set_class(self.is_narrow, "-narrow")
        self.set_class(self.is_short, "-short")
        fits = len(keys) <= min(self.app.size.width, _FRAME_WIDTH) - _AROUND_A_CAPTION
        self.query_one("#frame").border_subtitle = Content(keys if fits else "")
        inside = self.query_one("#keys", Static)
        inside.display = not fits
        inside.update(Content(keys))

    def body(self) -> ComposeResult:
        raise NotImplementedError

    def action_close(self) -> None:
        self.close(None)

    def close(self, result: R | None) -> None:
        """Close with this result."""
        if self.is_active:  # a second key may arrive before the first has closed it
            self.dismiss(result)
