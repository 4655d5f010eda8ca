"""Exports. The path's extension picks the format."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from wi_tui.atomic import Keeper, check_target, replacing, write_text
from wi_tui.core.errors import InputError
from wi_tui.debugger.cursor import Debugger
from wi_tui.debugger.view import View
from wi_tui.tasks import Progress, Task, complete
from wi_tui.text import printable
from wi_tui.traces.export import as_csv, as_html, as_json, as_markdown
from wi_tui.traces.export.environment import describe_error
from wi_tui.traces.export.renderer import Renderer
from wi_tui.traces.export.report import MAX_BYTES, Report, plan

_SVG_SIGNATURE = "<!-- wi-tui screen -->"
_SIGNATURES = {
    ".json": as_json.SIGNATURE,
    ".md": as_markdown.SIGNATURE,
    ".csv": as_csv.SIGNATURE,
    ".svg": _SVG_SIGNATURE,
    ".html": as_html.SIGNATURE,
}
_WRITERS = {".json": as_json.lines, ".md": as_markdown.lines, ".csv": as_csv.lines}


@dataclass(frozen=True)
class Export:
    """A file to export to. An earlier export there is moved aside, unless `force` is given.

    `job_file` is the file being read, which is never replaced unasked.
    """

    path: Path
    span: tuple[int, int] | None = None  # the first and last state, if the user chose them
    force: bool = False
    job_file: Path | None = None
    keeper: Keeper = field(default_factory=Keeper, compare=False)  # a recording has one for its run

    def check(self) -> None:
        """Raise now whatever would stop the writing."""
        if self.extension not in _SIGNATURES:
            raise InputError(
                f"cannot export to {printable(str(self.path))}: "
                f"the name must end in one of {', '.join(_SIGNATURES)}"
            )
        check_target(self.path, _SIGNATURES[self.extension], self.force, self.job_file)

    def write(
        self, debugger: Debugger, renderer: Renderer, error: BaseException | None = None
    ) -> Task[str]:
        """Export the debugger as it is now, and return a line that says what went where."""
        self.check()
        where = printable(str(self.path.absolute()))
        keeper = None if self.force else self.keeper
        if self.extension == ".svg":
            write_text(self.path, _standalone(renderer.screenshot()), keeper)
            return f"Exported the screen to {where}\n{self.keeper.what_is_kept()}".rstrip()
        report = self._plan(debugger.view())
        report = report._replace(error=describe_error(error) if error else None)
        if self.extension == ".html":
            screens = (yield from renderer.screens(report)) if renderer.screens else {}
            write_text(self.path, (yield from as_html.page(report, screens)), keeper)
        else:
            yield from self._write_lines(report, keeper)
        if self.keeps_bookmarks:
            debugger.mark_as_saved(report.view.bookmarks)
        told = [f"Exported {report.extent()} to {where}", self.keeper.what_is_kept()]
        told.append(self._what_is_lost(report))
        if self.extension == ".csv":
            told.append(as_csv.too_long_for_excel(report))
        return "\n".join(filter(None, told))

    def _what_is_lost(self, report: Report) -> str:
        """A sentence, if the file does not hold all of the checked answer."""
        view = report.view
        if view.checked_is_set_aside:
            return "Your answer is not in it, as the jobs have changed."
        if view.checked is None:
            return ""
        if self.extension == ".csv":
            return "It has only the right states, and not your answer. A .json keeps that."
        if self.extension == ".md" and view.checked.given.states:
            return "Of your answer's states it has only the first wrong one. A .json keeps them."
        if self.extension == ".html":
            return as_html.what_is_lost(report)
        return report.cut_of_checked()

    def _write_lines(self, report: Report, keeper: Keeper | None) -> Task[None]:
        with replacing(self.path, keeper) as stream:
            for done, line in enumerate(_WRITERS[self.extension](report)):
                stream.write(line)
                if done % 16 == 15:
                    yield Progress("Exporting", done / report.size)

    def _plan(self, view: View) -> Report:
        """A format for people to read has a limit, which is higher for states that they chose."""
        if self.extension == ".md":
            most = as_markdown.MOST_STATES if self.span else as_markdown.NEAR_STATES
            return plan(view, self.span, most)
        if self.extension == ".html":  # a screen is no larger for there being many jobs
            most = as_html.MOST_STATES if self.span else as_html.NEAR_STATES
            return plan(view, self.span, most, room_bytes=MAX_BYTES)
        return plan(view, self.span)

    @property
    def keeps_bookmarks(self) -> bool:
        """Whether the format holds the bookmarks and their notes."""
        return self.extension in (".json", ".html", ".md")

    @property
    def extension(self) -> str:
        """The path's extension, in lower case."""
        return self.path.suffix.lower()


def write_crash_trace(path: Path, debugger: Debugger, error: BaseException) -> None:
    """A trace with the error in it: without states, if the error comes from computing them."""
    try:
        complete(Export(path, force=True).write(debugger, Renderer(), error))
    except InputError:
        raise
    except Exception:
        write_text(path, as_json.bare(debugger.view(), describe_error(error)))


def _standalone(svg: str) -> str:
    """Signed, with its spaces kept, and without web fonts, for which a viewer would go online."""
    svg = re.sub(r"\s*@font-face \{.*?\}", "", svg, count=2, flags=re.DOTALL)
    return svg.replace(">", f' xml:space="preserve">\n    {_SVG_SIGNATURE}', 1)
