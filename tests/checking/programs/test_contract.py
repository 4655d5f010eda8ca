"""A program is judged by its labelled lines, and by nothing else that it prints."""

import json
import re
from pprint import pformat
from random import Random

import pytest

from tests.checking.sources import (
    BARE_STATES,
    RIGHT,
    as_json,
    changed,
    in_process,
    joined,
    kind_of,
    printing,
    tardiness,
    two_lines,
)
from wi_tui.checking.answers.printed_total import total_in

WRONG_SIGN = changed(" < max", " <= max")


def kind(style, source=RIGHT, change=list, error=0, **options):
    return kind_of(in_process(source, printing(style, change, error)), **options)


def wrapped(jobs):
    return "[\n" + ",\n".join(joined(jobs[k : k + 6], ", ") for k in range(0, len(jobs), 6)) + "\n]"


def table(jobs, form):
    return joined(jobs, "\n", form)


LABELLED = {
    "the two lines": two_lines,
    "any case, and =": lambda s, T: f"  TOTAL TARDINESS = {T:.2f}\nanswer={joined(s, '-')}",
    "arrows": lambda s, T: f"Sequence: {joined(s, ' -> ', 'J{id}')}\nTotal tardiness: {T:,} days",
    "from 0": lambda s, T: f"Answer: [{joined(s, ', ', '{index}')}]\ntotal_tardiness: {T}",
    "next lines": lambda s, T: f"Sequence:\n{joined(s)}\nTotal:\n-----\n{T}",
    "Answer over Sequence": lambda s, T: f"{two_lines(s, T)}\nSequence: {joined(sorted(s))}",
    "twice alike": lambda s, T: f"{two_lines(s, T)}\n{two_lines(s, float(T))}",
    "wrapped": lambda s, T: f"Answer: {wrapped(s)}\nTotal: {T}",
    "NumPy": lambda s, T: f"Answer: [{joined(s, ', ', 'np.int64({id})')}]\nTotal: {T}",
    "boxes": lambda s, T: f"Answer: {joined(s, ' ', '[{id}]')}\nTotal: {T:,}".replace(",", "."),
    "braces": lambda s, T: f"Answer: {{{joined(s, ', ', '{id}.0')}}}\nTotal: {T:g}",
    "colours": lambda s, T: f"\x1b[32mAnswer:\x1b[0m {joined(s)}\nTotal: \x1b[1m{T}",
    "a sum": lambda s, T: f"Answer: {joined(s)}\nTotal = {joined(s, ' + ', '{late}')} + 0 = {T}",
    "only ids": lambda s, T: f"{joined(s, chr(10))}\nTotal: {T}",
    "JSON": lambda s, T: (
        f"solving\n{json.dumps({'sequence': [f'J{j[2] - 1}' for j in s], 'total_tardiness': T})}"
    ),
    "labelled JSON": lambda s, T: (
        "Answer: " + json.dumps({"sequence": [j[2] for j in s], "tardiness": T}, indent=1)
    ),
}
TOLD = {  # for --answer W-I --total "late by"
    "lines": lambda s, T: f"W-I: 1\nw-i: {joined(s)}\nLate  by {T}\nAnswer: 1 1\nTotal: 0",
    "one line": lambda s, T: f"W-I {joined(s, ',')}, late by {T}\nEDD {joined(sorted(s))}",
    "counts": lambda s, T: f"W-I: {joined(s)}\nLate by, of {len(s)} Teile: {T}",
    "label after": lambda s, T: f"{joined(s)}  <- W-I\nlate by\n{T}",
    "below": lambda s, T: f"== W-I ==\n\n{joined(s)}\nlate by {T}",
    "a table": lambda s, T: f"W-I\npos job t\n---\n{table(s, '{k} {id} {t}')}\nlate by {T}",
    "sentences": lambda s, T: f"W-I:\n{table(s, 'Job {index} ends at {C}')}\n\nlate by {T}",
    "a key": lambda s, T: json.dumps({"sequence": [1], "W-I": [j[2] for j in s], "late by": T}),
    "one of two objects": lambda s, T: "\n".join(
        json.dumps({"rule": rule, "sequence": [j[2] for j in jobs], note: T})
        for rule, jobs, note in (("W-I", s, "late by"), ("EDD", sorted(s), "other"))
    ),
}
STYLES = [pytest.param(style, {}, id=name) for name, style in LABELLED.items()] + [
    pytest.param(style, {"answer_text": "W-I", "total_text": "late by"}, id=f"told, {name}")
    for name, style in TOLD.items()
]


@pytest.mark.parametrize(("style", "options"), STYLES)
def test_a_right_program_passes_and_its_wrong_twins_fail(style, options):
    assert kind(style, cases=40, **options) == "checked"
    assert kind(style, WRONG_SIGN, cases=60, **options) == "sequence"
    assert kind(style, error=1, **options) == kind(style, error=1, rule="mdd", **options) == "total"
    for change in (
        lambda s: s[:-1] if len(s) > 3 else s,
        lambda s: s + s[-1:] if len(s) > 3 else s,
    ):
        assert kind(style, change=change, **options) == "incomplete"


def extra_line(random, sequence, total):
    """A line of a debugging print, which may hold the right answer or a wrong one."""
    order = random.choice([sequence, sorted(sequence), sequence[1:], sequence[::-1]])
    label = random.choice(
        ["", "W-I: ", "MDD = ", "Final answer: ", "My total: ", "Totals: ", "Answer so far: ", "["]
        + ["Total time: ", "Sequence 2: ", "Tardiness: ", "DEBUG Answer: ", "Step 3 ", "Best: "]
    )
    value = random.choice(
        [joined(order), joined(order, ", ", "J{id} ({t})"), total, total + 1, 0, "]", "{", "done"]
        + [json.dumps({"sequence": [j[2] for j in order], "tardiness": total}), '{"step": 9}']
        + [pformat(order), table(order, "{k} {id} {t} {d}")]
    )
    return f"{label}{value}"


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize(
    ("lines", "verdict"),
    [
        (lambda s, T: two_lines(s, T).splitlines(), "checked"),
        (lambda s, T: [f"Sequence: {joined(s)}"], "passes"),
        (lambda s, T: two_lines(sorted(s), T).splitlines(), "sequence"),
        (lambda s, T: [f"Sequence: {joined(s[:-1] or s)}"], "incomplete"),
        (lambda s, T: two_lines(s, T + 1).splitlines(), "total"),
        (lambda s, T: [f"Answer: {joined(s, ', ', 'J{id} ({t})')}"], "unclear"),
    ],
)
def test_no_line_without_a_label_changes_a_verdict(lines, verdict, seed):
    random = Random(seed)

    def noisy(sequence, total):
        printed = lines(sequence, total)
        for _ in range(random.randint(1, 8)):
            printed.insert(random.randint(0, len(printed)), extra_line(random, sequence, total))
        return "\n".join(printed)

    assert kind(noisy, cases=12) == verdict


@pytest.mark.parametrize(
    ("style", "verdict"),
    [
        (lambda s, T: f"Answer: {joined(sorted(s))}\nAnswer: {joined(s)}", "unclear"),
        (lambda s, T: f"{two_lines(s, T)}\nTotal tardiness: {T + 1}", "unclear"),
        (lambda s, T: f"Answer: {joined(s)} (tardiness {T})", "unclear"),
        (lambda s, T: f"Answer: -{joined(s)}", "unclear"),
        (lambda s, T: f"Answer: {joined(s, ' ', '{index}' if len(s) == 3 else '{id}')}", "unclear"),
        (lambda s, T: f"Answer: {joined(s, ' ', '{id}.5')}", "unclear"),
        (lambda s, T: f'{{"sequence": [1]}}\n{{"sequence": [{joined(s, ",")}]}}', "unclear"),
        (lambda s, T: f"Answer: []\n{joined(s)}", "incomplete"),
        (lambda s, T: "Answer:\nTotal: 1", "incomplete"),
        (lambda s, T: f"Result: {joined(s)}", "no answer"),
        (lambda s, T: f"{joined(s)}\n{T}", "no answer"),
        (lambda s, T: two_lines(s, T) if len(s) != 3 else joined(s), "no answer"),
        (lambda s, T: two_lines(s, "nan" if len(s) == 3 else T), "total"),
        (lambda s, T: two_lines(s, T) if len(s) != 3 else f"Answer: {joined(s)}", "total"),
        (lambda s, T: two_lines(s, T) if T else f"Answer: {joined(s)}\nNone is late", "checked"),
        (lambda s, T: f"Answer: {joined(s)}\nMean tardiness: 1\nTotal time: 2", "passes"),
    ],
)
def test_each_rule_of_the_contract(style, verdict):
    assert kind(style) == verdict


def test_with_no_label_each_line_that_could_be_the_answer_gets_its_option(trial):
    def style(s, T):
        return f"Hasil akhir: {joined(s)}\nAcak\n{joined(sorted(s), ' ', 'J{id}')}\nBiaya: {T}"

    program = in_process(RIGHT, printing(style))
    told = trial(program)
    assert "  Answer: 4 2 1 3\n  Total: 98\n" in told and "  Biaya: 98" in told
    right, wrong = re.findall(r"give (--answer .*) instead", told)
    assert "Only sequences were checked" in trial(program, f"--cases 9 {right}", 0).splitlines()[0]
    assert "differs from W-I's" in trial(program, f"--cases 9 {wrong}")


def test_a_wrong_sequence_that_is_given_a_label_is_never_told_to_print_that_label(trial):
    told = trial(in_process(RIGHT, printing(two_lines, lambda s: s[:-1])))
    assert "does not name each job once" in told and "It should print" not in told


def with_states(edit, below="", source=RIGHT, **options):
    def show(sequence, states):
        document = json.loads(as_json(sequence, states))
        edit(document)
        return json.dumps(document) + below.format(joined(sequence), tardiness(sequence))

    return kind_of(in_process(source, show), **options)


@pytest.mark.parametrize("needs_states", [False, True])
def test_states_need_every_step_or_else_a_sequence(needs_states):
    def only_the_first(document):
        del document["states"][1:]

    def kind_with(edit, below=""):
        return with_states(edit, below, needs_states=needs_states)

    assert kind_with(lambda d: d["states"].pop()) == "passes"
    assert kind_with(lambda d: d["states"][-1].update(step="done")) == "passes"
    assert kind_with(only_the_first) == "incomplete"
    assert kind_with(only_the_first, "\nAnswer: {}") == ("incomplete" if needs_states else "passes")
    assert kind_with(lambda d: d.update(sequence=d["states"][-1]["scheduled"][::-1])) == "state"


def test_the_labelled_lines_beside_right_states_are_judged_too():
    assert with_states(len, "\nAnswer: {}\nTotal: {}") == "checked"
    assert with_states(len, "\nAnswer: {} 1") == "incomplete"
    assert with_states(len, "\nTotal: 1{1}") == "total"


@pytest.mark.parametrize("layout", BARE_STATES)
def test_with_the_option_states_may_be_a_bare_list_or_one_a_line(layout):
    def show(sequence, states):
        return BARE_STATES[layout](json.loads(as_json(sequence, states))["states"])

    assert kind_of(in_process(RIGHT, show), needs_states=True) == "passes"
    assert kind_of(in_process(WRONG_SIGN, show), cases=60, needs_states=True) == "state"


def test_keys_that_are_not_checked_are_named(trial):
    def style(s, T):
        return '{"log": oops} ' + json.dumps({"sequence": [j[2] for j in s], "seconds": 0.1})

    assert "not checked: seconds." in trial(in_process(RIGHT, printing(style)), "--cases 5", 0)


@pytest.mark.parametrize(
    ("text", "value", "is_equal"),
    [
        ("1.23457e+06", 1234567, True),
        ("1.23457e+06", 1234564, False),
        ("63.0", 63, True),
        ("63,00", 63, True),
        ("63.4", 63, False),
        ("7.000", 7, True),
        ("1 608", 1608, True),
        ("1,608.00", 1608, True),
        ("1,608", 1, False),
        ("-63", 63, False),
    ],
)
def test_a_total_is_exact_unless_it_has_an_exponent(text, value, is_equal):
    assert total_in(text).equals(value) == is_equal


def test_of_two_results_in_json_the_one_for_the_rule_is_judged():
    def both(sequence, total):
        right = {"sequence": [job[2] for job in sequence], "tardiness": total}
        return json.dumps({"result": {"wi": {"sequence": [1, 1]}, "mdd": right}})

    assert kind(both, rule="mdd") == "checked"
    assert kind(both) == "incomplete"
