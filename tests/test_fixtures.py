"""Files that a release wrote open whole, and with no question. They are never regenerated."""

from fractions import Fraction

from tests.cases import TESTS
from tests.checking.reopening import reopened
from wi_tui import load

JOBS = TESTS / "fixtures" / "plain_jobs.csv"
TRACE = TESTS / "fixtures" / "trace_v1_checked.json"


def test_a_plain_job_file_with_a_start_weights_and_escaped_names():
    instance = load(JOBS)
    assert instance.start == Fraction("2.5")
    assert [(job.id, job.t, job.d, instance.weights[job.id]) for job in instance.jobs] == [
        ("Total", 8, 6, 1),
        ("# 1", Fraction("1.125"), 7, 2),
        ("=1+1", 6, -8, 0),
        ('Zoë, "B"', 2, 13, Fraction("0.5")),
        ("Jumlah", 7, 26, 1),
        ("today 22", 4, Fraction("1200.5"), 3),
    ]


def test_a_trace_with_a_bookmark_and_a_part_of_a_programs_states(cli):
    view = reopened(TRACE).view()
    assert (view.instance, view.instance.weights) == (load(JOBS), load(JOBS).weights)
    assert (list(view.bookmarks.values()), view.breakpoints) == (["look here"], {"tie": False})
    assert (view.focus.followed.id, view.notices) == ("Jumlah", [])
    assert view.finding.is_right and len(view.checked.given.states) == 4
    assert "matches" in cli("verify", TRACE).stdout
