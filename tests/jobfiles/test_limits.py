"""Files within the limits that could take minutes, or all the memory."""

import tracemalloc

import pytest

from tests.jobfiles.reading import read
from wi_tui import InputError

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
        assert len(read(text)) == 2
        assert tracemalloc.get_traced_memory()[1] < 10_000_000
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(
    ("within", "beyond", "error"),
    [
        (f"t,d\n{'1' * 60},6", f"t,d\n{'1' * 61},6", "line 2: .*60 digits"),
        ("t,d\n1e60,6", "t,d\n1e61,6", "line 2: .*exponent"),
        ("t,d\n1e-60,0", "t,d\n1e-61,0", "line 2: .*exponent"),
        ("t,d\n0,6", "t,d\n-1,6", "line 2: .*negative"),
        ("Title\n" * 199 + "t,d\n8,6", "Title\n" * 200 + "t,d\n8,6", "first 200 rows"),
    ],
    ids=range(5),
)
def test_each_side_of_a_limit(within, beyond, error):
    assert len(read(within)) == 1
    with pytest.raises(InputError, match=error):
        read(beyond)
