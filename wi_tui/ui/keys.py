"""Every action, once: the bindings, the command palette and the help screen all come from here."""

from typing import NamedTuple

from textual.binding import Binding, BindingType


class Action(NamedTuple):
    keys: str
    shown: str
    action: str
    name: str
    footer: str = ""


ACTIONS = (
    Action("left,S", "← S", "step(-1)", "Step back", "back"),
    Action("right,s", "→ s", "step(1)", "Step forward", "step"),
    Action("j", "j", "next('jump', 1)", "Next jump condition", "jump"),
    Action("J", "J", "next('jump', -1)", "Previous jump condition"),
    Action("t", "t", "next('tie', 1)", "Next tie"),
    Action("T", "T", "next('tie', -1)", "Previous tie"),
    Action("n", "n", "step_over(1)", "Step over a repair"),
    Action("N", "N", "step_over(-1)", "Step back over a repair"),
    Action("f", "f", "finish", "Finish the current repair"),
    Action("r", "r", "repair_stack", "Show the repair stack"),
    Action("home", "Home", "first", "First state"),
    Action("end", "End", "last", "Last state"),
    Action("g", "g", "go_to", "Go to a state or percentage", "go to"),
    Action("b", "b", "breakpoints", "Breakpoints", "break"),
    Action("c", "c", "resume(1)", "Continue to a breakpoint"),
    Action("C", "C", "resume(-1)", "Continue backward"),
    Action("space", "space", "play", "Play or pause", "play"),
    Action("plus,equals_sign,add", "+", "speed(1)", "Play faster"),
    Action("minus,subtract", "-", "speed(-1)", "Play slower"),
    Action("v", "v", "switch_form", "Switch strict ↔ conventional"),
    Action("e", "e", "export", "Export a trace", "export"),
    Action("i", "i", "notices", "Show the notices"),
    Action("d", "d", "app.toggle_dark", "Dark or light theme"),
    Action("D", "D", "theme", "Choose from all the themes"),
    Action("ctrl+p", "Ctrl-P", "palette", "Every action, by name"),
    Action("escape", "Esc", "cancel", "Cancel slow work"),
    Action("question_mark,f1", "?", "help", "Help", "help"),
    Action("q", "q", "app.quit", "Quit", "quit"),
)


def bindings() -> list[BindingType]:
    """With priority, or a focused list would keep the arrows, Home and End for itself."""
    return [
        Binding(
            each.keys,
            each.action,
            each.footer or each.name,
            show=bool(each.footer),
            key_display=each.shown.split()[0],
            priority=True,
        )
        for each in ACTIONS
    ]
