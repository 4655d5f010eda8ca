import pytest


@pytest.fixture
def launched(cli, monkeypatch):
    """The workspace that a command would show, with its recording begun as on a terminal."""

    def launch(command):
        shown = []
        for module in ("cli.opening", "cli.commands.debug"):
            monkeypatch.setattr(f"wi_tui.{module}.claim_terminal", str)
        monkeypatch.setattr("wi_tui.cli.commands.debug.show_screen", shown.append)
        cli(command)
        return shown[0]

    return launch
