"""Every action, once: the bindings, the footer, the palette and the help all come from here."""

from collections.abc import Iterable
from typing import NamedTuple

from textual.binding import Binding, BindingType


class Action(NamedTuple):
    """Something that a key does."""

    keys: str  # by Textual's names, between commas
    shown: str  # the same, as the user reads them
    action: str  # the call that Textual makes
    name: str  # in the help and the palette
    footer: str = ""  # the label in the footer, if it has a place there
    rank: int = 0  # the footer has room for the lower ranks first

    @property
    def footer_key(self) -> str:
        """Its first key, as short as it can be written."""
        return self.shown.split()[0].replace("Ctrl-", "^")


GROUPS = {
    "Step": (
        Action("left,S", "← S", "step(-1)", "Step back", "back", -2),
        Action("right,s", "→ s", "step(1)", "Step forward", "step", -2),
        Action("n", "n", "step_over(1)", "Step over a repair", "over", 8),
        Action("N", "N", "step_over(-1)", "Step back over a repair"),
        Action("f", "f", "finish", "Finish the current repair", "finish", 9),
        Action("space", "space", "play", "Play or pause", "play"),
        Action("plus,equals_sign,add", "+", "speed(1)", "Play faster"),
        Action("minus,subtract", "-", "speed(-1)", "Play slower"),
    ),
    "Go somewhere": (
        Action("j", "j", "next('jump', 1)", "Next jump condition", "jump", -1),
        Action("J", "J", "next('jump', -1)", "Previous jump condition"),
        Action("t", "t", "next('tie', 1)", "Next tie", "tie", 6),
        Action("T", "T", "next('tie', -1)", "Previous tie"),
        Action("home", "Home", "first", "First state"),
        Action("end", "End", "last", "Last state"),
        Action("g", "g", "go_to", "Go to a state, or +3, or 50%", "go to"),
        Action("left_square_bracket", "[", "retrace(-1)", "Back to where you were"),
        Action("right_square_bracket", "]", "retrace(1)", "Forward again"),
    ),
    "Stop and mark": (
        Action("b", "b", "breakpoints", "Breakpoints", "break"),
        Action("c", "c", "resume(1)", "Continue to a breakpoint", "continue", 7),
        Action("C", "C", "resume(-1)", "Continue backward"),
        Action("m", "m", "bookmark", "Bookmark this state", "mark", 10),
        Action("M", "M", "bookmarks", "List the bookmarks"),
    ),
    "Look closer": (
        Action("w", "w", "follow", "Follow a job: its story", "follow", 1),
        Action("W", "W", "unfollow", "Stop following"),
        Action("h", "h", "in_hand", "MDD on the jobs in hand", "in hand", 4),
        Action("o", "o", "optimum", "The optimum, at the end"),
        Action("a", "a", "whole_result", "The result and lists, whole"),
        Action("z", "z", "zoom", "Zoom the chart", "zoom", 5),
        Action("r", "r", "repair_stack", "Show the repair stack"),
        Action("P", "P", "profile", "Profile: where the steps go"),
    ),
    "Try something": (
        Action("v", "v", "switch_form", "Switch strict ↔ conventional"),
        Action("E", "E", "edit", "Edit the jobs", "edit", 2),
        Action("R", "R", "reload", "Reload the file"),
        Action("p", "p", "quiz", "Quiz: predict the steps", "quiz", 3),
    ),
    "The program": (
        Action("e", "e", "export", "Export: trace, solution", "export"),
        Action("i", "i", "notices", "What was read, and notices"),
        Action("d", "d", "app.toggle_dark", "Dark or light theme"),
        Action("D", "D", "theme", "Choose from all the themes"),
        Action("ctrl+p", "Ctrl-P", "palette", "Every action, by name"),
        Action("escape", "Esc", "cancel", "Cancel slow work"),
        Action("question_mark,f1", "?", "help", "Help", "help", -2),
        Action("q", "q", "app.quit", "Quit", "quit", -2),
    ),
}
ACTIONS = tuple(action for group in GROUPS.values() for action in group)
KEY_PAGES = {"Keys": dict(list(GROUPS.items())[:3]), "More keys": dict(list(GROUPS.items())[3:])}
"""The groups, as they fit on the pages of the help."""

QUIZ_ACTIONS = (
    Action("y,Y", "y", "answer(True)", "The first job stays ahead", "it stays"),
    Action("n,N", "n", "answer(False)", "It does not stay", "it does not"),
    Action("right,s,space,enter", "→", "advance", "Next question", "next question", 2),
    Action("question_mark,f1", "?", "help", "Help", "help", 1),
    Action("q,escape", "q", "end", "End the quiz", "end the quiz"),
)


EDITOR_ACTIONS = (
    Action("enter,tab", "Enter Tab", "advance", "Next cell", "next", 2),
    Action("shift+tab", "Shift-Tab", "retreat", "The cell before"),
    Action("up", "↑", "move(-1)", "Up, and from the first job to the start time"),
    Action("down", "↓", "move(1)", "Down, and from the last job to a new one"),
    Action("left", "←", "move_sideways(-1)", "Left"),
    Action("right", "→", "move_sideways(1)", "Right"),
    Action("pageup", "PgUp", "page(-1)", "Up a page"),
    Action("pagedown", "PgDn", "page(1)", "Down a page"),
    Action("home", "Home", "move_to_end(-1)", "To the top"),
    Action("end", "End", "move_to_end(1)", "To the bottom"),
    Action("f2", "F2", "edit_in_place", "Edit the cell in place, with ← → Home End", "edit"),
    Action("backspace", "Backspace", "backspace", "Rub out a character"),
    Action("delete", "Del", "delete", "Clear the cell"),
    Action("ctrl+n", "Ctrl-N", "insert", "Add a job here", "add", 1),
    Action("ctrl+d", "Ctrl-D", "remove", "Remove this job", "remove", 1),
    Action("ctrl+z", "Ctrl-Z", "undo", "Undo", "undo"),
    Action("ctrl+y", "Ctrl-Y", "redo", "Redo", "redo", 3),
    Action(
        "ctrl+r",
        "Ctrl-R",
        "ask_again",
        "Say which numbers of the paste or file are t and d",
        "reread",
        1,
    ),
    Action("ctrl+s", "Ctrl-S", "save", "Save, finished or not", "save"),
    Action(
        "escape", "Esc", "leave", "Cancel the typing, or else go to the debugger", "debugger", -1
    ),
    Action("f1", "F1", "help", "Help", "help", -1),
    Action("ctrl+q", "Ctrl-Q", "app.quit", "Quit", "quit"),
)


def bindings(actions: Iterable[Action]) -> list[BindingType]:
    """Textual's bindings for these actions.

    They have priority, or a focused list would keep the arrows, Home and End for itself.
    """
    return [Binding(each.keys, each.action, each.name, priority=True) for each in actions]
