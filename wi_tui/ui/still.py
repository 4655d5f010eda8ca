"""A picture of the screen, taken without a terminal."""

from textual.pilot import Pilot

from wi_tui.debugger.cursor import Debugger
from wi_tui.ui.app import DebuggerApp
from wi_tui.workspace import Workspace

SIZE = (120, 36)
_PATIENCE = 10  # twentieths of a second: enough for the optimum of a small run


def screenshot(
    debugger: Debugger, size: tuple[int, int] | None = None, theme: str | None = None
) -> str:
    app = DebuggerApp(Workspace(debugger))
    app.theme = theme or app.theme
    pictures = []

    async def take(pilot: Pilot[object]) -> None:
        await pilot.pause()
        assert app.main
        for _ in range(_PATIENCE):
            if app.main.worker.busy():
                await pilot.pause(0.05)
        app.main.worker.cancel()
        await pilot.pause()
        pictures.append(app.export_screenshot())
        app.exit()

    app.run(headless=True, size=size or SIZE, auto_pilot=take)
    if app.error:
        raise app.error
    return pictures[0]
