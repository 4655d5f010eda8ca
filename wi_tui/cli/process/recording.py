"""What `--export` writes while the debugger is open: once at the launch, and again on quitting.

The first write leaves a file even if wi-tui is then killed.
"""

import signal
from collections.abc import Callable
from contextlib import closing, suppress
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from wi_tui.atomic import claim_path, give_up_claim
from wi_tui.cli.printing.console import notify, run_with_progress, say_on_stderr
from wi_tui.cli.process.rescue import rescue_paths
from wi_tui.core.errors import InputError
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.workspace import Workspace
from wi_tui.tasks import Task, complete
from wi_tui.text import printable
from wi_tui.traces.export import Export
from wi_tui.traces.export.renderer import Renderer
from wi_tui.traces.trace import trace_name

if TYPE_CHECKING:
    from wi_tui.ui.app import DebuggerApp


class Recording:
    """The file that `--export` names.

    An HTML page takes seconds to draw, so its trace is saved first, as a page with no screens. If a
    page of that name exists already, it is kept, and the trace goes into a JSON file beside it.
    """

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._is_page = self._export.extension == ".html"
        self._keeps_old_page = self._is_page and self._export.path.exists()

    @property
    def _debugger(self) -> Debugger:
        return self._workspace.debugger

    @property
    def _export(self) -> Export:
        assert self._workspace.exports.recording
        return self._workspace.exports.recording

    @cached_property
    def _trace_path(self) -> Path:
        return _claim_beside(self._export.path) if self._keeps_old_page else self._export.path

    def _write_trace(self, renderer: Renderer) -> Task[str]:
        if self._keeps_old_page:
            return _write_claimed(self._trace_path, self._debugger, self._export.span)
        return self._export.write(self._debugger, renderer._replace(screens=None))

    def begin(self, renderer: Renderer) -> None:
        """Write the file, but without a page's screens. Raises InputError."""
        run_with_progress(self._write_trace(renderer))
        if self._keeps_old_page:
            notify([f"until the new page is drawn, the trace is in {self._where}"])

    def begin_on_screen(self) -> None:
        """As `begin`, for jobs that came from a question. Nothing can be printed then."""
        if self._export.extension == ".svg":
            return  # the screen still shows the job file's own text, which no export may hold
        try:
            complete(self._write_trace(Renderer()))
        except InputError as error:
            self._debugger.note(f"--export: {error}")

    def save_trace(self, renderer: Renderer) -> bool:
        """Write the file again, without a page's screens. Returns whether that worked.

        If it did not, the trace goes into the current or the temporary folder.
        """
        renderer = renderer._replace(screens=None)
        if _finish(self._write_trace(renderer), quietly=self._is_page):
            return True
        for path in rescue_paths(".json" if self._is_page else self._export.extension):
            with suppress(InputError):
                rescue = Export(path, self._export.span, force=True).write(self._debugger, renderer)
                say_on_stderr(f"Nothing is lost. {run_with_progress(rescue)}")
                break
        return False

    def draw_page(self, renderer: Renderer, is_interrupted: Callable[[], bool]) -> bool:
        """If the recording is a page, write it whole. Returns False if that fails."""
        if not self._is_page:
            return True
        if not _finish(_unless(is_interrupted, self._export.write(self._debugger, renderer))):
            if self._trace_path.exists():
                say_on_stderr(f"The trace is in {self._where}")
            return False
        if self._keeps_old_page:
            with suppress(OSError):
                self._trace_path.unlink()
        return True

    @property
    def _where(self) -> str:
        return printable(str(self._trace_path))


def headless_renderer(
    debugger: Debugger, size: tuple[int, int] | None = None, theme: str | None = None
) -> Renderer:
    """A way to draw the screen that needs no terminal."""
    from wi_tui.ui.page_screens import draw_screens  # late, as Textual is slow to load

    def take_screenshot() -> str:
        from wi_tui.ui.screenshot import screenshot

        return screenshot(debugger, size, theme)

    return Renderer(take_screenshot, draw_screens)


def finish_exports(app: "DebuggerApp", record: Recording | None, caught: list[int]) -> bool:
    """Write the recording and whatever `e` has begun. Returns whether all went where it should."""
    debugger, earlier = app.workspace.debugger, len(caught)
    renderer = headless_renderer(debugger, (app.size.width, app.size.height), app.theme)

    def is_interrupted() -> bool:
        return signal.SIGINT in caught[earlier:]

    saved = [record.save_trace(renderer)] if record else []
    for work in app.unfinished_exports:
        is_page = work.path is not None and work.path.suffix.lower() == ".html"
        saved.append(_finish(_unless(is_interrupted, work.task) if is_page else work.task))
        if work.path and is_page and not saved[-1]:
            _finish(_write_claimed(_claim_beside(work.path), debugger))
    if record:
        saved.append(record.draw_page(renderer, is_interrupted))
    return all(saved)


def _claim_beside(page: Path) -> Path:
    """A path for a page's trace, which no other file had."""
    return claim_path(page.with_name(trace_name(page.name)))


def _write_claimed(
    path: Path, debugger: Debugger, span: tuple[int, int] | None = None
) -> Task[str]:
    """Write a trace to a path that was claimed for it. If that fails, no empty file is left."""
    try:
        return (yield from Export(path, span, force=True).write(debugger, Renderer()))
    finally:
        give_up_claim(path)


def _unless(is_interrupted: Callable[[], bool], page: Task[str]) -> Task[str]:
    """Run the export of a page, but stop it with an InputError once Ctrl-C is pressed."""
    with closing(page):
        while not is_interrupted():
            try:
                yield next(page)
            except StopIteration as stop:
                return str(stop.value)
    raise InputError("the page's screens are given up")


def _finish(export: Task[str], quietly: bool = False) -> bool:
    """Run an export to its end, and say how it went. Returns whether it went well."""
    try:
        told = run_with_progress(export)
    except InputError as error:
        say_on_stderr(f"Error: {error}", "red")
        return False
    if not quietly:
        say_on_stderr(told)
    return True
