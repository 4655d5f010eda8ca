"""Signals that end a command, and those that it was told to ignore."""

import signal

import pytest

from wi_tui.cli.process.signals import handle_signals


@pytest.mark.parametrize(("before", "caught"), [(signal.SIG_IGN, 0), (signal.SIG_DFL, 1)])
def test_a_signal_that_is_ignored_as_under_nohup_stays_ignored(before, caught):
    own, seen = signal.signal(signal.SIGTERM, before), []
    try:
        with handle_signals(seen.append, "SIGTERM", "SIGHUP"):
            signal.raise_signal(signal.SIGTERM)
        assert (len(seen), signal.getsignal(signal.SIGTERM)) == (caught, before)
    finally:
        signal.signal(signal.SIGTERM, own)
