"""The bottom line: as many of the keys as fit. Each can be clicked.

Textual's Footer cuts off whatever comes last, where this one leaves out the least useful keys.
"""

from collections.abc import Sequence

from textual.events import Click
from textual.strip import Strip
from textual.widget import Widget

from wi_tui.ui.keys import Action
from wi_tui.ui.widgets.styled_text import Line, paint


class KeyBar(Widget):
    """The footer of a screen, made from its actions."""

    ALLOW_SELECT = False

    def __init__(self, actions: Sequence[Action]) -> None:
        super().__init__()
        self._actions = [each for each in actions if each.footer]

    def line(self, width: int) -> Line:
        """As many of the keys as fit in this width."""
        line: Line = []
        for each in self._fitting(width):
            line += [(each.footer_key, "beta bold"), (f" {each.footer}  ", "")]
        return line

    def render_line(self, y: int) -> Strip:
        return paint(self, [self.line(self.size.width)], self.size.width)[0]

    async def on_click(self, event: Click) -> None:
        x = event.get_content_offset_capture(self).x
        for each in self._fitting(self.size.width):
            if (x := x - _width(each)) < 0:
                await self.screen.run_action(each.action)
                return

    def _fitting(self, width: int) -> list[Action]:
        room, chosen = width + 2, []
        for each in sorted(self._actions, key=lambda each: each.rank):
            if (room := room - _width(each)) >= 0:
                chosen.append(each)
        return [each for each in self._actions if each in chosen]


def _width(action: Action) -> int:
    return len(action.footer_key) + len(action.footer) + 3
