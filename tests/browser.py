"""Drives headless Chromium through its DevTools pipe, which needs no driver and no socket."""

import base64
import json
import os
import select
import shutil
import subprocess
from contextlib import ExitStack, contextmanager
from itertools import count
from time import monotonic

NAMES = ("chromium", "chromium-browser", "google-chrome")
PATIENCE = 60  # seconds, after which a wait counts as a hang
_FLAGS = [
    "--headless",
    "--remote-debugging-pipe",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--host-resolver-rules=MAP * ~NOTFOUND",
]


class NoBrowserError(Exception):
    """Says why each browser that was tried did not start."""


class Browser:
    """One tab. `events` holds whatever the browser has reported since the page was opened."""

    def __init__(self, process):
        self._process, self._received, self._ids = process, b"", count(1)
        self._session, self.events = {}, []
        target = self.call("Target.createTarget", url="about:blank")
        self._session = self.call("Target.attachToTarget", **target, flatten=True)
        for domain in ("Page", "Runtime", "Network", "Log"):
            self.call(f"{domain}.enable")

    def call(self, method, **params):
        request = {"id": next(self._ids), "method": method, "params": params, **self._session}
        self._process.stdin.write(json.dumps(request).encode() + b"\0")
        while (message := self._receive()).get("id") != request["id"]:
            self.events.append(message)
        assert "error" not in message, message
        return message["result"]

    def _receive(self):
        while b"\0" not in self._received:
            assert select.select([self._process.stdout], [], [], PATIENCE)[0], "it hangs"
            chunk = self._process.stdout.read(1 << 20)
            assert chunk, "the browser has ended"
            self._received += chunk
        message, _, self._received = self._received.partition(b"\0")
        return json.loads(message)

    def open(self, path, fragment="", window=(1366, 650)):
        self.call("Page.navigate", url="about:blank")
        self.resize(*window)
        self.events.clear()
        self.call("Page.navigate", url=path.absolute().as_uri() + fragment)
        self.wait_until("location.protocol == 'file:' && document.readyState == 'complete'")

    def resize(self, width, height):
        self.call(
            "Emulation.setDeviceMetricsOverride",
            width=width,
            height=height,
            deviceScaleFactor=3 if width < 600 else 1,
            mobile=width < 600,
        )

    def value(self, expression):
        answer = self.call("Runtime.evaluate", expression=expression, returnByValue=True)
        assert "exceptionDetails" not in answer, answer
        return answer["result"].get("value")

    def wait_until(self, expression):
        deadline = monotonic() + PATIENCE
        while not self.value(expression):
            assert monotonic() < deadline, expression

    def press(self, *keys):
        for key in keys:
            code = {"windowsVirtualKeyCode": 32, "text": " "} if key == " " else {}
            for kind in ("keyDown", "keyUp"):
                self.call("Input.dispatchKeyEvent", type=kind, key=key, **code)

    def click(self, selector, button="left"):
        box = self.value(f"document.querySelector('{selector}').getBoundingClientRect().toJSON()")
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        for kind in ("mousePressed", "mouseReleased"):
            self.call("Input.dispatchMouseEvent", type=kind, x=x, y=y, button=button, clickCount=1)

    def screenshot(self):
        return base64.b64decode(self.call("Page.captureScreenshot")["data"])


@contextmanager
def browsing(folder, names=NAMES):
    """The first of these browsers that starts. One may be installed and still have no sandbox."""
    found = filter(None, map(shutil.which, names)) if os.name == "posix" else ()
    failures = []
    for k, program in enumerate(found):
        log = folder / f"errors-{k}.txt"
        with ExitStack() as stack:
            try:
                browser = Browser(stack.enter_context(_started(program, folder / str(k), log)))
            except (AssertionError, OSError) as error:
                stack.close()
                said = log.read_text("utf-8", "replace").strip()[:300] or error
                failures.append(f"{program} does not start: {said}")
                continue
            yield browser
            return
    raise NoBrowserError("; ".join(failures) or "needs Chromium or Chrome, on a POSIX system")


@contextmanager
def _started(program, profile, log):
    """The process of a browser of our own, which can reach no host."""
    flags = [*_FLAGS, f"--user-data-dir={profile}"]
    if os.geteuid() == 0:  # Chromium refuses to start its sandbox as root
        flags.append("--no-sandbox")
    # The pipe is descriptors 3 and 4.
    command = ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null', "sh", program, *flags]
    pipe = subprocess.PIPE
    with (
        log.open("wb") as errors,
        subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=errors, bufsize=0) as process,
    ):
        try:
            yield process
        finally:
            process.terminate()
            try:
                process.wait(PATIENCE)
            except subprocess.TimeoutExpired:
                process.kill()
