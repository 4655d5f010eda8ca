"""Files within the limits that could take minutes, or all the memory."""

import tracemalloc
from contextlib import suppress

import pytest

from tests.jobfiles.reading import read
from wi_tui import InputError
from wi_tui.jobfiles.formats.file import File

DATA = "param p := 1 8 2 9; param d := 1 6 2 7;"


@pytest.mark.parametrize(
    "text",
    [
        "set J := 1..2;" + "".join(f"set S{k} := 1..40000;" for k in range(50)) + DATA,
        '{"p": [8, 9], "d": [6, 7], "other": [[' + "1," * 300_000 + "1]]}",
    ],
    ids=["sets", "numbers"],
)
def test_what_is_no_job_takes_little_memory(text):
    tracemalloc.start()
    try:
        assert len(read(text)[0]) == 2
        assert tracemalloc.get_traced_memory()[1] < 10_000_000
    finally:
        tracemalloc.stop()


def test_many_equal_headings_are_not_each_tried(monkeypatch):
    files = []
    monkeypatch.setattr(
        "wi_tui.jobfiles.stages.File", lambda *given: files.append(given) or File(*given)
    )
    with suppress(InputError):
        read(",".join("t" * 100 + "d" * 100) + "\n" + ",".join(map(str, range(200))))
    assert 2 < len(files) < 30
