"""What the reader's tests share."""

import csv

import pytest

from tests.cases import TESTS
from wi_tui.jobfiles import Question, ReadOptions, Source
from wi_tui.jobs_or_trace import Refused, load_source

INPUTS = TESTS / "inputs"
PLAIN = [("A", 8, 6), ("B", 9, 7), ("C", 6, 8)]
NUMBERED = [("1", 8, 6), ("2", 9, 7), ("3", 6, 8)]
BODY = "A,8,6\nB,9,7\nC,6,8\n"


def expected_rows():
    """Each row of inputs/expected.tsv: a file, its options, and what must come of them."""
    lines = (INPUTS / "expected.tsv").read_text("utf-8").splitlines()
    return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))


def reading(data, **options):
    data = data.encode() if isinstance(data, str) else data
    return load_source(Source("f.csv", "f.csv", data), ReadOptions(**options))


def read(data, **options):
    """The jobs, as tuples."""
    return [(job.id, job.t, job.d) for job in reading(data, **options).instance.jobs]


def fault(data, **options):
    """Why the file does not open, which may be a question."""
    with pytest.raises(Refused) as refusal:
        reading(data, **options)
    return refusal.value.fault


def choices(data, **options):
    """The answers to the question that the file raises, each as its options."""
    question = fault(data, **options)
    assert isinstance(question, Question)
    return [dict(choice.options) for choice in question.choices]
