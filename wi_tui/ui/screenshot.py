"""A picture of the screen, taken without a terminal."""

from textual.pilot import Pilot

from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.workspace import Workspace
from wi_tui.ui.app import DebuggerApp

SIZE = (120, 36)
_MOST_WAITS = 10
_WAIT_SECONDS = 0.05  # in all, enough for the optimum of a small run


def screenshot(
    debugger: Debugger, size: tuple[int, int] | None = None, theme: str | None = None
) -> str:
    """The debugger's screen as an SVG picture."""
    app = DebuggerApp(Workspace(debugger))
    app.theme = theme or app.theme
    pictures = []

    async def take(pilot: Pilot[object]) -> None:
        await pilot.pause()
        assert app.main
        for _ in range(_MOST_WAITS):
            if app.main.presenter.worker.busy():
                await pilot.pause(_WAIT_SECONDS)
        app.main.presenter.worker.cancel()
        await pilot.pause()
        pictures.append(app.export_screenshot())
        app.exit()

    app.run(headless=True, size=size or SIZE, auto_pilot=take)
    if app.error:
        raise app.error
    return pictures[0]
