"""Makes the README's picture from the real app: python docs/screenshot.py"""

from pathlib import Path

from wi_tui import load
from wi_tui.debugger.cursor import Debugger
from wi_tui.jobfiles import samples
from wi_tui.tasks import complete
from wi_tui.traces.export import Export
from wi_tui.traces.export.renderer import Renderer
from wi_tui.ui.screenshot import screenshot

debugger = Debugger(load(samples()["jumps"]), source="jumps.csv")
debugger.go_to(6)
export = Export(Path(__file__).with_suffix(".svg"), force=True)
print(complete(export.write(debugger, Renderer(lambda: screenshot(debugger, (120, 31))))))
