"""What `--export` writes while the debugger is open: once at the launch, and again on quitting.

The first write leaves a file even if wi-tui is then killed.
"""

from collections.abc import Callable
from contextlib import closing, suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from wi_tui.atomic import claim_path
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
    def _beside_old_page(self) -> Export:
        return trace_beside(self._export.path)

    @property
    def _trace(self) -> Export:
        if self._keeps_old_page:
            return replace(self._beside_old_page, span=self._export.span)
        return self._export

    def begin(self, renderer: Renderer) -> None:
        """Write the file, but without a page's screens. Raises InputError."""
        run_with_progress(self._trace.write(self._debugger, renderer._replace(screens=None)))
        if self._keeps_old_page:
            notify([f"until the new page is drawn, the trace is in {self._where}"])

    def begin_on_screen(self, renderer: Renderer) -> None:
        """As `begin`, for jobs that came from the question. Nothing can be printed then."""
        try:
            complete(self._trace.write(self._debugger, renderer))
        except InputError as error:
            self._debugger.note(f"--export: {error}")

    def save_trace(self, renderer: Renderer) -> bool:
        """Write the file again, without a page's screens. Returns whether that worked.

        If it did not, the trace goes into the current or the temporary folder.
        """
        renderer = renderer._replace(screens=None)
        if finish(self._trace.write(self._debugger, renderer), quietly=self._is_page):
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
        if not finish(unless(is_interrupted, self._export.write(self._debugger, renderer))):
            if self._trace.path.exists():
                say_on_stderr(f"The trace is in {self._where}")
            return False
        if self._keeps_old_page:
            with suppress(OSError):
                self._trace.path.unlink()
        return True

    @property
    def _where(self) -> str:
        return printable(str(self._trace.path))


def trace_beside(page: Path) -> Export:
    """The export of a page's trace, under a name that no other file had."""
    return Export(claim_path(page.with_name(trace_name(page.name))), force=True)


def unless(is_interrupted: Callable[[], bool], page: Task[str]) -> Task[str]:
    """Run the export of a page, but stop it with an InputError once Ctrl-C is pressed."""
    with closing(page):
        while not is_interrupted():
            try:
                yield next(page)
            except StopIteration as stop:
                return str(stop.value)
    raise InputError("the page's screens are given up")


def finish(export: Task[str], quietly: bool = False) -> bool:
    """Run an export to its end, and say how it went. Returns whether it went well."""
    try:
        told = run_with_progress(export)
    except InputError as error:
        say_on_stderr(f"Error: {error}", "red")
        return False
    if not quietly:
        say_on_stderr(told)
    return True
