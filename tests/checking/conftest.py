import pytest


@pytest.fixture
def trial(cli, monkeypatch):
    """Runs `wi-tui test` on a program that is a function of the job file's text."""

    def run(program, options="", status=1):
        monkeypatch.setattr(
            "wi_tui.checking.programs.running.Program.__call__", lambda _, *a: program(*a)
        )
        return cli("test", options, "-- my_wi", status=status).stdout

    return run
