"""The installed command on a pseudo-terminal. A test file that needs one is skipped without."""

import os
import signal
import sysconfig
import time

import pyte
import pytest

from tests.cases import PATIENCE, obey_signals

termios = pytest.importorskip("termios")
pexpect = pytest.importorskip("pexpect")

RIGHT, LEFT = "\x1b[C", "\x1b[D"


class Terminal:
    def __init__(self, command):
        path = f"{sysconfig.get_path('scripts')}:{os.environ['PATH']}"
        env = os.environ | {"PATH": path, "TERM": "xterm-256color"}
        self.child = pexpect.spawn(
            "sh", ["-c", command], env=env, dimensions=(24, 80), preexec_fn=obey_signals
        )
        self.screen = pyte.Screen(80, 24)
        self.stream, self.raw = pyte.ByteStream(self.screen), b""

    def see(self, text, after=""):
        """Wait for the text. If keys are given, only they may bring it to the screen."""
        if after:
            self._wait(lambda screen: text not in screen, f"{text!r} is there before the keys")
            self.child.send(after)
        self._wait(lambda screen: text in screen, f"{text!r} does not come")

    def _wait(self, is_ready, complaint):
        deadline = time.monotonic() + PATIENCE
        while not is_ready(screen := "\n".join(self.screen.display)):
            assert time.monotonic() < deadline, f"{complaint}:\n{screen}"
            if self.child.expect([pexpect.TIMEOUT, b"(?s).+"], timeout=0.1):
                self.stream.feed(self.child.after)
                self.raw += self.child.after

    def finish(self):
        """The exit status, and what was printed once the terminal was handed back."""
        self.child.expect(pexpect.EOF, timeout=PATIENCE)
        raw = self.raw + self.child.before
        modes = termios.tcgetattr(self.child.child_fd)[3]
        assert modes & termios.ECHO
        assert modes & termios.ICANON
        for on, off in [(b"?1049h", b"?1049l"), (b"?25l", b"?25h"), (b"?1000h", b"?1000l")]:
            assert raw.rfind(off) >= raw.rfind(on)
        self._wait_for_end(drain=False)
        self.child.close()
        return self.child.exitstatus, raw.rpartition(b"?1049l")[2].decode(errors="replace")

    def kill(self):
        """End the command at once. Its output is read, as it may be unable to end until it is."""
        self.child.kill(signal.SIGKILL)
        self._wait_for_end(drain=True)
        self.child.close()

    def hang_up(self):
        """Close the terminal, as when its window is closed. Returns the command's exit status."""
        self.child.ptyproc.fileobj.close()
        self._wait_for_end(drain=False)
        return self.child.exitstatus

    def _wait_for_end(self, drain):
        deadline = time.monotonic() + PATIENCE
        while self._is_running():
            if time.monotonic() > deadline:
                os.kill(self.child.pid, signal.SIGKILL)
                pytest.fail("the command does not end")
            if drain:
                self.child.expect([pexpect.TIMEOUT, pexpect.EOF, b"(?s).+"], timeout=0.05)
            time.sleep(0.02)

    def _is_running(self):
        self.child.ptyproc.flag_eof = False  # or pexpect would wait, with no limit
        return self.child.isalive()
