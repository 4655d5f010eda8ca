"""Tables as people type them, from two generators that know the true jobs."""

from collections import Counter

import pytest

from tests.jobfiles import typed_tables, untidy_tables
from tests.jobfiles.reading import read
from wi_tui.jobs_or_trace import Refused


def outcome(text, names, times):
    try:
        jobs = read(text, start="0")
    except Refused:
        return "asked"
    if [(t, d) for _, t, d in jobs] != times:
        return "wrong numbers"
    numbers = [str(k + 1) for k in range(len(times))]
    return "right" if [name for name, _, _ in jobs] == (names or numbers) else "wrong names"


@pytest.mark.parametrize("seed", [1, 2])
def test_none_gets_wrong_numbers_and_most_open_right_unasked(seed):
    tables = [*typed_tables.tables(seed, 600), *untidy_tables.tables(seed, 600)]
    outcomes = Counter(outcome(*table) for table in tables)
    assert outcomes["wrong numbers"] == 0
    assert outcomes["wrong names"] <= 0.02 * len(tables)
    assert outcomes["right"] >= 0.70 * len(tables)
