"""Keys one at a time: each has had its whole effect before the next is delivered.

Textual routes a key the moment it arrives. In a burst, as over ssh, keys would go to a dialog that
an earlier key is about to close, or reach the screen before a dialog has opened.
"""

import asyncio
from contextlib import suppress

from textual import events
from textual.app import App
from textual.message_pump import MessagePump
from textual.screen import ModalScreen

from wi_tui.ui.escape_key import keep_escape_apart

_LONGEST_WAIT = 2  # seconds; a widget that is being removed may never answer

# Some terminals send these keys of the keypad by name alone, with no character to type.
_KEYPAD = {
    "decimal": ".",
    "separator": ",",
    "add": "+",
    "subtract": "-",
    "multiply": "*",
    "divide": "/",
    "equal": "=",
}


class OrderedKeysApp(App[None]):
    """An app that queues keys and pastes, and hands them on one at a time."""

    def __init__(self) -> None:
        super().__init__()
        self.typed: asyncio.Queue[events.Event] = asyncio.Queue()
        keep_escape_apart()

    def on_ready(self) -> None:
        self.run_worker(self._deliver())

    async def on_event(self, event: events.Event) -> None:
        if isinstance(event, events.Key | events.Paste) and not event.is_forwarded:
            if isinstance(event, events.Key) and event.character is None:
                event.character = _KEYPAD.get(event.key)
            self.typed.put_nowait(event)
        else:
            await super().on_event(event)

    def exit_after_keys(self) -> None:
        """Exit once the keys that have arrived have acted, so that none that was typed is lost."""

        async def finish() -> None:
            await _drain([self])
            with suppress(TimeoutError):
                async with asyncio.timeout(_LONGEST_WAIT):
                    await self.typed.join()
            self.exit()

        self.run_worker(finish())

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
        """Wait until two rounds of the widgets in a row have found no message waiting."""
        quiet = 0
        while quiet < 2:
            pumps: list[MessagePump] = [self, self.screen]
            if isinstance(self.screen, ModalScreen):
                pumps += self.screen.walk_children()
            elif self.focused:
                pumps += self.focused.ancestors_with_self
            quiet = 0 if any(pump.message_queue_size for pump in pumps) else quiet + 1
            await _drain(pumps)


async def _drain(pumps: list[MessagePump]) -> None:
    """Wait until each has handled the messages that it holds now."""
    markers = []
    for pump in pumps:
        reached = asyncio.Event()
        if pump.call_later(reached.set):  # one that is closing takes no more
            markers.append(reached)
    for reached in markers:
        await _wait(reached)


async def _wait(event: asyncio.Event) -> None:
    with suppress(TimeoutError):
        async with asyncio.timeout(_LONGEST_WAIT):
            await event.wait()
