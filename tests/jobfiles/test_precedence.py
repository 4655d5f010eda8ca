"""No new word or format may capture a file that the first release opened."""

import json

import pytest

from tests.jobfiles.reading import BODY, NUMBERED, PLAIN, read
from wi_tui.jobfiles import formats
from wi_tui.jobfiles.cells.words import word_lists

# Never add to these: they are the headings that the first release knew.
FIRST_WORDS = {
    "t": "processing time, process time, proc time, p time, processing, proc, pt, duration, dur, "
    "run time, execution time, exec time, burst time, service time, operation time, "
    "machining time, processing duration, time required, work time, p, t, time, length",
    "d": "due date, due time, due day, due by, due in, due at, due, dd, d, deadline, "
    "delivery date, dl",
    "id": "job, id, name, code, label, task, no, nr, num, number, order, index, item, part, "
    "process, #, j, i, n",
}
MADE_OF_FIRST_WORDS = ("t time", "processing hours", "p duration")
ROLES = ("t", "d", "id", "w", "priority", "release", "setup", "predecessor", "machine", "other")
LATER_WORDS = [
    name
    for line in word_lists(*ROLES, "quantity", "unit heading")
    for name in line.names
    if name not in FIRST_WORDS.get(line.kind, "").split(", ") and name not in MADE_OF_FIRST_WORDS
]
MARKERS = {
    "ampl": ["param n := 3;", "data;\nparam p := A 1;\nparam d := A 2;", "set J := A;", "/* a */"],
    "json_jobs": ["[Week 12]", "{draft}", "[1]", '["a"'],
    "lekin": ["Shop: Single", "Job: J1", "Job: J1\nOper: Wkc0;1;A\nDue: 2"],
    "lists": ["p = [1, 2]\nd = [3, 4]", "load: 1, 2\nbound: 3, 4"],
    "or_library": ["1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20"],
    "scheptk": ["[JOBS=3]", "[PT=1]\n[DD=2]"],
}


def test_the_usual_headings_are_those_of_the_first_release():
    for role, words in FIRST_WORDS.items():
        usual = [name for line in word_lists(role) if line.number <= 1 for name in line.names]
        assert usual == words.split(", ")


@pytest.mark.parametrize("header", ["job,t,d", "no,T,deadline", "Task,length,DL", "j,Duration,due"])
def test_no_later_word_takes_a_column(header):
    assert len(LATER_WORDS) > 300
    rows = BODY.split()
    for word in LATER_WORDS:
        before = [f"{word},{header}", *(f"1,{row}" for row in rows)]
        after = [f"{header},{word}", *(f"{row},1" for row in rows)]
        assert read("\n".join(before))[0] == read("\n".join(after))[0] == PLAIN, word


def test_no_key_takes_the_place_of_id_t_or_d():
    first_words = ", ".join(FIRST_WORDS.values()).split(", ")
    for word in [*LATER_WORDS, *first_words, "T"]:
        jobs = [{word: 1, "id": name, "t": t, "d": d} for name, t, d in PLAIN]
        assert read(json.dumps({"jobs": jobs}))[0] == PLAIN, word


def test_every_format_with_a_marker_is_tried_as_a_title():
    later = {read.__module__.rpartition(".")[2] for read in [*formats.MARKED, *formats.LAST_RESORT]}
    assert later == set(MARKERS)


@pytest.mark.parametrize("title", [title for titles in MARKERS.values() for title in titles])
@pytest.mark.parametrize("separator", [",", ";", "\t", " "])
def test_no_formats_marker_captures_a_table_that_has_it_for_a_title(title, separator):
    table = f"job,t,d\n{BODY}".replace(",", separator)
    assert read(f"{title}\n\n{table}")[0] == read(f"{title}\n{table}")[0] == PLAIN


def test_a_sideways_table_keeps_its_names_and_a_statement_may_be_its_title():
    assert read("3\nref, A, B, C\nt, 8, 9, 6\ndue, 6, 7, 8\n")[0] == PLAIN
    assert read("param x := 1;\n3\n8,6\n9,7\n6,8\n")[0] == NUMBERED
