"""Claiming a name for a new file."""

from pathlib import Path

from wi_tui.cli.process.rescue import rescue_paths


def test_copies_that_save_in_the_same_second_get_different_names(monkeypatch):
    monkeypatch.setattr("wi_tui.cli.process.rescue.strftime", lambda _: "crash")
    paths = [next(rescue_paths("-jobs.csv")).name for _ in range(3)]  # before any has written
    assert paths == ["crash-jobs.csv", "crash-jobs-2.csv", "crash-jobs-3.csv"]


def test_a_name_that_could_not_be_used_is_given_up(monkeypatch):
    monkeypatch.setattr("tempfile.gettempdir", Path.cwd)
    assert len(list(rescue_paths(".json"))) == 2
    assert not list(Path().iterdir())
