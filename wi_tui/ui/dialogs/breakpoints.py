"""Lists, adds, switches and removes breakpoints."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.widgets import Input, OptionList, Static

from wi_tui.core.errors import InputError
from wi_tui.debugger.breakpoints import MEANINGS
from wi_tui.debugger.cursor import Debugger
from wi_tui.text import clip
from wi_tui.ui.dialogs.dialog import Dialog

_EXAMPLES = """\
or a condition, such as  step == 3 and T > 100 and beta == "7"
                     or  changed(len(scheduled) > 3)"""


class Breakpoints(Dialog[None]):
    """The dialog that `b` opens. It changes the debugger's breakpoints as the user goes."""

    AUTO_FOCUS = "Input"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("delete,backspace", "remove"),
        Binding("space", "switch"),
        Binding("down", "app.focus_next"),
    ]

    def __init__(self, debugger: Debugger) -> None:
        super().__init__(
            "Breakpoints", "Enter adds · Tab to the list: Space on/off, Del removes · Esc closes"
        )
        self._debugger = debugger

    def body(self) -> ComposeResult:
        yield Static(id="kinds")
        yield Input(placeholder="a breakpoint; afterwards c and C continue to it")
        yield Static(id="error")
        yield OptionList()

    def on_mount(self) -> None:
        self._explain()
        self._list()

    def on_resize(self) -> None:
        self._explain()

    def _explain(self) -> None:
        kinds = [f"{kind:<9}{meaning}" for kind, meaning in MEANINGS.items()]
        text = "\n".join([*kinds, _EXAMPLES])
        if self.is_narrow or self.is_short:
            text = f"Type {', '.join(MEANINGS)}, or a condition such as T > 100."
        self.query_one("#kinds", Static).update(Content(text))

    def on_input_submitted(self, event: Input.Submitted) -> None:
        if not event.value.strip():
            self.close(None)
            return
        try:
            self._debugger.add_breakpoint(event.value)
        except InputError as error:
            self._list(f"Error: {error}")
        else:
            event.input.clear()
            self._list()

    def action_remove(self) -> None:
        if (chosen := self.query_one(OptionList).highlighted) is not None:
            del self._debugger.breakpoints[chosen]
            self._list()

    def action_switch(self) -> None:
        if (chosen := self.query_one(OptionList).highlighted) is not None:
            point = self._debugger.breakpoints[chosen]
            self._debugger.breakpoints[chosen] = point._replace(on=not point.on)
            self._list()
            self.query_one(OptionList).highlighted = chosen

    def on_option_list_option_selected(self) -> None:
        self.action_switch()

    def _list(self, error: str = "") -> None:
        self.query_one("#error", Static).update(Content(error))
        points, options = self._debugger.breakpoints, self.query_one(OptionList)
        options.set_options(
            Content(("● {}" if point.on else "○ {} (off)").format(clip(point.spec, 200)))
            for point in points
        )
        options.border_title = f"{len(points) or 'None'} set"
        options.highlighted = len(points) - 1 if points else None
