"""The process that `page_screens.py` starts. It writes the board at each state, a line each."""

import asyncio
import gc
import json
import os
import pickle
import shutil
import sys
from dataclasses import replace
from functools import cache
from pathlib import Path
from threading import Thread
from typing import TextIO

from rich.style import Style
from textual.app import App, ComposeResult
from textual.strip import Strip

from wi_tui.debugger.view import View
from wi_tui.study.optimum import optimum
from wi_tui.tasks import complete
from wi_tui.traces.export.renderer import Screen, Size
from wi_tui.traces.export.report import Report
from wi_tui.ui.widgets.board import Board
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import THEME_DEFAULTS

_OPTIMUM_SECONDS = 1.0


class _BoardAlone(App[None]):
    """The board, without the bar of keys, most of which a page does not have."""

    CSS_PATH = "styles.tcss"
    AUTO_FOCUS = None

    def __init__(self, view: View) -> None:
        super().__init__()
        self.board = Board(view)

    def get_theme_variable_defaults(self) -> dict[str, str]:
        """Our own colours, beside the theme's."""
        return THEME_DEFAULTS

    def compose(self) -> ComposeResult:
        yield self.board

    def show(self, view: View) -> None:
        """Show a view, without the hints at keys that a page does not have."""
        self.board.show(view)
        is_first = view.state.index == 0
        self.board.status.say("Press → to run the step shown above." if is_first else "")

    def picture(self) -> Screen:
        """What is on the screen. The panes tile it, so each row is their rows side by side."""
        rows: list[list[Strip]] = [[] for _ in range(self.board.size.height)]
        shown = (pane for pane in self.query(Pane) if pane.region.area)
        for pane in sorted(shown, key=lambda pane: pane.region.x):
            for y, strip in enumerate(pane.render_lines(pane.region.reset_offset), pane.region.y):
                gap = pane.region.x - sum(each.cell_length for each in rows[y])
                rows[y] += [Strip.blank(gap), strip]
        joined = (Strip.join(row).simplify() for row in rows)
        return [[(each.text, _css(each.style)) for each in row if each.text] for row in joined]


@cache
def _css(style: Style | None) -> str:
    return style.get_html_style() if style else ""


async def _draw(report: Report, size: Size, lines: TextIO) -> None:
    app = _BoardAlone(report.view)
    async with app.run_test(size=size) as pilot:
        await pilot.pause()
        for state in report.states():
            app.show(replace(report.view, state=state))
            await pilot.pause()  # the panes' heights change with the state
            print(json.dumps(app.picture()), file=lines, flush=True)


def _end_with_parent(folder: Path) -> None:
    """The parent holds our standard input open, and so closes it however it dies."""
    os.read(0, 1)
    shutil.rmtree(folder, ignore_errors=True)
    os._exit(1)


def main(request: Path, answer: Path, size: Size) -> None:
    """Draw the report that is pickled in one file, into the other."""
    gc.set_threshold(200_000)  # as the command does
    Thread(target=_end_with_parent, args=[request.parent], daemon=True).start()
    report: Report = pickle.loads(request.read_bytes())
    view = replace(report.view, notices=(), checked_is_set_aside=False)  # they speak of keys
    report = report._replace(view=view)
    if report.last == view.steps and view.optimum is None:
        best = complete(optimum(view.instance, _OPTIMUM_SECONDS))
        report = report._replace(view=replace(view, optimum=best))
    with answer.open("a", encoding="utf-8") as lines:
        asyncio.run(_draw(report, size, lines))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), (int(sys.argv[3]), int(sys.argv[4])))
