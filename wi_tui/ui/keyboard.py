"""Keys one at a time: each has had its whole effect before the next is delivered.

Textual routes a key the moment it arrives. In a burst, as over ssh, keys would go to a dialog that
an earlier key is about to close, or reach the screen before a dialog has opened.
"""

import asyncio
import re
import sys
from collections.abc import Iterable
from contextlib import suppress

from textual import events
from textual._xterm_parser import XTermParser
from textual.app import App
from textual.message import Message
from textual.message_pump import MessagePump
from textual.screen import ModalScreen

_PATIENCE = 2  # seconds; a widget that is being removed may never answer

# Alt with Backspace stays a chord, and so do a Mac's Option with ← and →, which edit by words.
_CHORDS = "\x7f" + ("bf" if sys.platform == "darwin" else "")
_LONE_ESCAPE = re.compile(f"(?<=\x1b)(?=[^[O\x1b{_CHORDS}])")
_NO_KEY = "\x1b[?0;0$y"  # a terminal's report, which the parser reads and drops


class OrderlyApp(App[None]):
    def __init__(self) -> None:
        super().__init__()
        self.typed: asyncio.Queue[events.Event] = asyncio.Queue()
        XTermParser.feed = _feed  # type: ignore[assignment]

    def on_ready(self) -> None:
        self.run_worker(self._deliver())

    async def on_event(self, event: events.Event) -> None:
        if isinstance(event, events.Key | events.Paste) and not event.is_forwarded:
            self.typed.put_nowait(event)
        else:
            await super().on_event(event)

    async def _deliver(self) -> None:
        await self._at_rest()
        while True:
            event, screen = await self.typed.get(), self.screen
            await super().on_event(event)
            if event.is_forwarded or self.screen is not screen:  # else a binding has dealt with it
                await self._at_rest()
            while self.screen is not screen:  # a new screen must be laid out to scroll
                screen, drawn = self.screen, asyncio.Event()
                if screen.call_after_refresh(drawn.set):
                    await _wait(drawn)
                await self._at_rest()
            self.typed.task_done()

    async def _at_rest(self) -> None:
        """Until two rounds of the widgets in a row have found no message waiting."""
        quiet = 0
        while quiet < 2:
            pumps: list[MessagePump] = [self, self.screen]
            if isinstance(self.screen, ModalScreen):
                pumps += self.screen.walk_children()
            elif self.focused:
                pumps += self.focused.ancestors_with_self
            quiet = 0 if any(pump.message_queue_size for pump in pumps) else quiet + 1
            reached = [(pump, asyncio.Event()) for pump in pumps]
            for event in [event for pump, event in reached if pump.call_later(event.set)]:
                await _wait(event)


async def _wait(event: asyncio.Event) -> None:
    with suppress(TimeoutError):
        async with asyncio.timeout(_PATIENCE):
            await event.wait()


def _feed(parser: XTermParser, data: str) -> Iterable[Message]:
    """Keep Esc apart from the key after it. Textual would read the two as Alt and that key."""
    last: str = getattr(parser, "last_character", "")
    parser.last_character = data[-1:]  # type: ignore[attr-defined]
    return super(XTermParser, parser).feed(_LONE_ESCAPE.sub(_NO_KEY, last + data)[len(last) :])
