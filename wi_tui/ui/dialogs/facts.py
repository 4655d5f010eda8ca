"""The small dialogs that only put the debugger's facts into a page or a prompt."""

from collections.abc import Sequence

from textual.content import Content

from wi_tui.core.errors import InputError
from wi_tui.debugger.explain import describe_repair
from wi_tui.debugger.positions import Position, parse_position
from wi_tui.debugger.view import View
from wi_tui.text import count
from wi_tui.ui.dialogs.page import Page
from wi_tui.ui.dialogs.prompt import Prompt
from wi_tui.ui.widgets.repair_stack import NO_REPAIRS, share_done


def notices_page(notices: Sequence[str]) -> Page:
    lines = [f"• {notice}" for notice in notices] or ["Nothing was ignored or changed."]
    return Page("Notices", Content("\n".join(lines)))


def stack_page(view: View) -> Page:
    lines = [
        f"#{depth:<4} {share_done(turn, view):>3}  {describe_repair(turn)}"
        for depth, turn in enumerate(view.stack, 1)
    ]
    text = "\n".join(reversed(lines)) or NO_REPAIRS
    return Page("Repair stack, innermost first", Content(text))


def go_to_prompt(view: View) -> Prompt[Position]:
    def read(text: str) -> Position:
        position = parse_position(text)
        if position > view.steps:
            raise InputError(f"the last state is {count(view.steps)}")
        return position

    advice = f"This is state {count(view.state.index, 160)}. The last is {count(view.steps, 160)}."
    return Prompt("Go to", f"{advice}\nGive a number (12, 1e15), a percentage (50%) or end.", read)
