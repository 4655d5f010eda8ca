"""Drives the app with real key presses, and reads back what it draws."""

import asyncio
import functools
from contextlib import asynccontextmanager, nullcontext
from pathlib import Path
from time import monotonic
from unittest.mock import patch

from textual._compositor import Compositor
from textual._context import visible_screen_stack
from textual.css import stylesheet
from textual.events import Key

from tests.cases import PATIENCE
from wi_tui import Instance, load
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.job_file import JobFile
from wi_tui.editing.workspace import Workspace
from wi_tui.traces.export import Export
from wi_tui.ui.app import DebuggerApp

_CHARACTERS = {"space": " ", "plus": "+", "minus": "-", "question_mark": "?"}


def _remembering(parse):
    """Every app would parse the same style sheets again, which is a tenth of a short test."""
    parsed = {}

    def parse_once(*sheet, variable_tokens, **options):
        values = tuple(token.value for tokens in variable_tokens.values() for token in tokens)
        key = sheet, values, *options.items()
        if key not in parsed:
            parsed[key] = list(parse(*sheet, variable_tokens=variable_tokens, **options))
        return parsed[key]

    return parse_once


stylesheet.parse = _remembering(stylesheet.parse)


def in_loop(test):
    @functools.wraps(test)
    def run(*args, **kwargs):
        asyncio.run(test(*args, **kwargs))

    return run


class User:
    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    @property
    def debugger(self):
        return self.app.workspace.debugger

    @property
    def main(self):
        return self.app.main

    async def press(self, *keys):
        await self.burst(*keys)
        return await self.settle()

    async def enter(self, key, text):
        """Open a dialog, and fill it in."""
        await self.press(key)
        self.app.screen.query_one("Input").value = text
        return await self.press("enter")

    async def burst(self, *keys):
        """Keys that arrive together. It does not wait for slow work."""
        for key in keys:
            self.app.post_message(Key(key, _CHARACTERS.get(key, key if len(key) == 1 else None)))
        await self.delivered()

    async def delivered(self):
        done = asyncio.Event()
        self.app.call_later(done.set)
        async with asyncio.timeout(PATIENCE):
            await done.wait()
            await self.app.typed.join()

    async def settle(self):
        await self.delivered()
        await self.pilot.pause()
        async with asyncio.timeout(PATIENCE):
            while self.main and self.main.presenter.worker.busy():
                await self.pilot.pause(0.02)
        await self.pilot.pause()
        return self.text()

    async def see(self, text):
        deadline = monotonic() + PATIENCE
        while text not in self.text():
            assert monotonic() < deadline, f"{text}\ndoes not come to this screen:\n{self.text()}"
            await self.pilot.pause(0.02)

    def text(self, selector=None):
        # As Textual does before it draws. Otherwise a dialog that is read just before it is drawn
        # again would get a blank background, and keep it.
        visible_screen_stack.set(self.app._background_screens)
        strips = self.app.screen._compositor.render_strips()
        if selector:
            x, y, width, height = self.app.screen.query_one(selector).region
            strips = [strip.crop(x, x + width) for strip in strips[y : y + height]]
        return "\n".join(strip.text for strip in strips)

    def words(self, selector=None):
        """The text without borders or line breaks."""
        frame = str.maketrans(dict.fromkeys("│┃║▌╭╮╰╯─", " "))
        return " ".join(self.text(selector).translate(frame).split())


@asynccontextmanager
async def using(subject, size=(80, 24), opening="", paints=False, **options):
    """The app on a file, an instance, a debugger or a workspace.

    Nobody sees its frames, so unless it `paints`, the screen is drawn only when it is read.
    """
    path = subject if isinstance(subject, Path) else None
    if path:
        subject = Debugger(load(path), source=path.name, **options)
    elif isinstance(subject, Instance):
        subject = Debugger(subject, source="jobs.csv", **options)
    if isinstance(subject, Debugger):
        subject = Workspace(subject, path and JobFile(path))
        subject.exports.suggested = Export(Path("trace.json"), job_file=path)
    app = DebuggerApp(subject, opening)
    painting = nullcontext() if paints else patch.object(Compositor, "render_update", _no_frame)
    with painting:
        async with app.run_test(size=size, notifications=True) as pilot:
            user = User(pilot)
            await user.settle()
            yield user


def _no_frame(compositor, *_, **__):
    compositor._dirty_regions.clear()
