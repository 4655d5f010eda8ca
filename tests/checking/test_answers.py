"""A right program passes however it prints, and its wrong twins fail."""

import json
from itertools import accumulate
from pprint import pformat

import pytest

from tests.checking.programs import RIGHT, as_json, changed, verdict_on
from wi_tui.checking.answers.printed_totals import PrintedTotal


def joined(jobs, joint=" ", form="{id}"):
    """`jobs` are (d, t, id). The form may use those, the position, C and the tardiness."""
    ends = accumulate(t for _, t, _ in jobs)
    return joint.join(
        form.format(id=name, index=name - 1, t=t, d=d, k=k, C=C, late=max(C - d, 0))
        for k, ((d, t, name), C) in enumerate(zip(jobs, ends, strict=True), 1)
    )


def tardiness(jobs):
    return sum(map(int, joined(jobs, form="{late}").split()))


def in_file_order(jobs):
    return sorted(jobs, key=lambda job: job[2])


def late_jobs(jobs):
    return " ".join(
        str(job[2]) for k, job in enumerate(jobs) if tardiness(jobs[: k + 1]) > tardiness(jobs[:k])
    )


STYLES = {
    "commas": lambda s, T: joined(s, ","),
    "a line each": lambda s, T: joined(s, "\n"),
    "ten a line": lambda s, T: "\n".join(joined(s[k : k + 10]) for k in range(0, len(s), 10)),
    "arrows and a total": lambda s, T: f"Sequence: {joined(s, ' -> ')}\nTotal tardiness: {T}",
    "total first": lambda s, T: f"total_tardiness={T:.2f}\norder={joined(s, '-')}",
    "J2": lambda s, T: joined(s, ", ", "J{id}"),
    "from 0": lambda s, T: f"[{joined(s, ', ', '{index}')}]",
    "chatter": lambda s, T: f"Read {len(s)} jobs.\n{joined(s)}\nDone in 0.01 s, version 2",
    "bare count and total": lambda s, T: f"{len(s)}\n{joined(s)}\n{T}",
    "count on the line": lambda s, T: f"{len(s)} jobs: {joined(s)} (tardiness {T:,})",
    "a total only if late": lambda s, T: joined(s) + (f", tardiness {T}" if T else ", none late"),
    "total below its label": lambda s, T: f"Sequence:\n{joined(s)}\nTotal tardiness:\n{T}",
    "after EDD": lambda s, T: (
        f"EDD order: {joined(sorted(s))}\nEDD tardiness: {tardiness(sorted(s))}\n"
        f"W-I order: {joined(s)}\nTardiness: {T}\nMean tardiness: {T / max(len(s), 1)}"
    ),
    "each step": lambda s, T: "\n".join(f"list: {joined(s[:k])}" for k in range(len(s) + 1)),
    "late jobs after": lambda s, T: f"Order: {joined(s)}\nLate jobs: {late_jobs(s)}",
    "a table": lambda s, T: (
        f"pos job t d C tardiness\n{joined(s, chr(10), '{k} {id} {t} {d} {C} {late}')}\n"
        f"Total tardiness = {T}"
    ),
    "sentences": lambda s, T: joined(s, "\n", "{k}. Job {id} ends at {C}, tardiness {late}"),
    "a report by job after": lambda s, T: (
        f"Schedule: {joined(s)}\n{joined(in_file_order(s), chr(10), 'Job {id}: t={t}, d={d}')}"
    ),
    "objects": lambda s, T: f"[{joined(s, ', ', 'Job(id={id}, t={t}, d={d})')}]",
    "pprint": lambda s, T: pformat([[name, t, d] for d, t, name in s]),
    "colours": lambda s, T: f"\x1b[32mResult:\x1b[0m {joined(s, ' ', chr(27) + '[1m{id}')}",
    "JSON of its own": lambda s, T: json.dumps(
        {"order": [j[2] for j in s], "totalTardiness": T}, indent=2
    ),
    "JSON after chatter": lambda s, T: (
        f"solving\n{json.dumps({'sequence': [f'J{j[2] - 1}' for j in s], 'total_tardiness': T})}"
    ),
}
WITH_TOTAL = [
    name for name, style in STYLES.items() if "98765" in style([(0, 1, 1)], 98765).replace(",", "")
]
WITH_TOTAL.remove("bare count and total")


def printing(style, change=list, error=0):
    return lambda sequence, _: STYLES[style](change(sequence), tardiness(sequence) + error)


@pytest.mark.parametrize("style", STYLES)
def test_a_right_program_passes(style):
    verdict = verdict_on(RIGHT, printing(style), cases=60)
    assert verdict.smallest is None
    assert verdict.held == 60


@pytest.mark.parametrize("style", STYLES)
def test_its_wrong_twins_fail(style, no_time_to_shrink):
    wrong_sign = verdict_on(changed(" < max", " <= max"), printing(style), cases=60)
    assert wrong_sign.smallest.failure.kind == "sequence"
    for change in [
        lambda s: s[:-1],
        lambda s: s + s[-1:],
        lambda s: s[:-1] if len(s) == 4 else s,
        lambda s: s + s[:1] if len(s) == 4 else s,
        lambda s: s[::-1] if len(s) == 2 else s,
    ]:
        assert verdict_on(RIGHT, printing(style, change), cases=40).smallest


@pytest.mark.parametrize("style", WITH_TOTAL)
def test_a_wrong_total_fails(style, no_time_to_shrink):
    for rule in ("wi", "mdd"):
        failure = verdict_on(RIGHT, printing(style, error=1), cases=20, rule=rule).smallest.failure
        assert failure.kind == "total"


@pytest.mark.parametrize(
    "show",
    [
        lambda s, _: f"MDD: {joined(s)}\nW-I: {joined(s[:-1])}",
        lambda s, _: f"MDD: {joined(s)}\nW-I: {joined(in_file_order(s))}",
        lambda s, _: f"MDD: {joined(s)}" + (f"\nW-I: {joined(s)}" if len(s) != 3 else ""),
        lambda s, _: joined(s, " ", "{index}" if len(s) == 3 else "{id}"),
        lambda s, _: f"{joined(s[:-1])} (tardiness {s[-1][2]})" if len(s) == 3 else joined(s),
        lambda s, _: f"0 {joined(s)}",
        lambda s, _: joined(s, " ", "{id}.5" if len(s) == 3 else "{id}.0"),
        lambda s, _: f"{joined(s)}\nTotal tardiness: {'nan' if len(s) == 3 else tardiness(s)}",
    ],
)
def test_something_right_elsewhere_does_not_stand_in_for_the_answer(show):
    assert verdict_on(RIGHT, show, cases=30).smallest


def with_states(change, **options):
    def show(sequence, states):
        document = json.loads(as_json(sequence, states))
        change(document)
        return json.dumps(document)

    return verdict_on(RIGHT, show, cases=20, **options)


def rename(document, old, new):
    for state in document["states"]:
        state[new] = state.pop(old)


def test_states_need_every_step_or_a_result():
    def stops_early(document):
        del document["states"][-2:]

    def with_result(document):
        document["sequence"] = document["states"][-1]["scheduled"]
        del document["states"][1:]

    def with_wrong_result(document):
        document["sequence"] = document["states"][-1]["scheduled"][::-1]

    def only_steps(document):
        document["states"] = [{"step": each["step"], "T": each["T"]} for each in document["states"]]

    for states in (False, True):
        assert with_states(lambda d: d["states"].pop(), needs_states=states).smallest is None
        assert with_states(only_steps, needs_states=states).smallest is None
        assert with_states(stops_early, needs_states=states).smallest
        assert with_states(with_wrong_result, needs_states=states).smallest
    assert with_states(with_result).smallest is None
    failure = with_states(with_result, needs_states=True).smallest.failure
    assert (failure.kind, "as --states asks" in failure.explanation) == ("incomplete", True)


def test_keys_that_are_not_checked_are_named():
    def misspell(document):
        rename(document, "scheduled", "Scheduled")
        document["Sequence"] = []

    assert with_states(misspell).unchecked_keys == ["Scheduled", "Sequence"]


@pytest.mark.parametrize(
    ("text", "value", "is_equal"),
    [
        ("1.23457e+06", 1234567, True),
        ("1.23457e+06", 1234564, False),
        ("63.0", 63, True),
        ("63.4", 63, False),
    ],
)
def test_a_total_is_exact_unless_it_has_an_exponent(text, value, is_equal):
    assert PrintedTotal((), text).equals(value) == is_equal
