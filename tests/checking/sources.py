"""A right W-I program as text, from which wrong ones are made, and a way to run them in process."""

import io
import json
import re
import tokenize
from functools import cache
from itertools import accumulate
from random import Random

from wi_tui.checking.answers.likely_cause import common_guess
from wi_tui.checking.programs.contract import Assignment
from wi_tui.checking.programs.running import Output
from wi_tui.checking.programs.tester import ProgramTester
from wi_tui.tasks import complete

RIGHT = """
def solve(rows, log):
    jobs = [(int(d), int(t), int(name)) for name, t, d in rows]
    waiting = sorted(jobs)
    if len(waiting) == 1:
        log(1, 0, [], None, waiting)
        return waiting
    log(1, 0, [], None, waiting)
    a, b = waiting.pop(0), waiting.pop(0)
    if not (max(a[1], b[1]) < max(a[0], b[0]) or a[1] <= b[1]):
        a, b = b, a
    done, T, beta = [a], a[1], b
    while True:
        log(2, T, done, beta, waiting)
        if not waiting:
            return done + [beta]
        gamma = waiting.pop(0)
        if T + max(beta[1], gamma[1]) < max(beta[0], gamma[0]) or beta[1] <= gamma[1]:
            done.append(beta)
            T, beta = T + beta[1], gamma
            continue
        waiting = sorted(waiting + [beta])
        beta, passed = gamma, 1
        while done:
            log(3, T, done, beta, waiting)
            alpha = done[-1]
            start = T - alpha[1]
            if start + max(alpha[1], beta[1]) < max(alpha[0], beta[0]) or alpha[1] <= beta[1]:
                break
            log(4, T, done, beta, waiting)
            done.pop()
            T -= alpha[1]
            waiting = sorted(waiting + [alpha])
            passed += 1
        done.append(beta)
        T, beta = T + beta[1], waiting.pop(0)
"""
TOKEN_CHANGES = {
    "<": ["<=", ">"],
    "<=": ["<", ">="],
    "+": ["-"],
    "-": ["+"],
    "-=": ["+="],
    "max": ["min"],
    "or": ["and"],
    "0": ["1", "-1"],
    "1": ["0"],
    "alpha": ["beta"],
    "beta": ["gamma"],
    "gamma": ["beta"],
    "sorted": ["list"],
    "break": ["pass"],
}
MOST_STEPS = 5_000


class Endless(Exception):
    pass


def changed(*pairs):
    """The right program, with each first text replaced by the second."""
    source = RIGHT
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in source
        source = source.replace(old, new)
    return source


def one_token_changes():
    lines = RIGHT.splitlines(keepends=True)
    for token in tokenize.generate_tokens(io.StringIO(RIGHT).readline):
        (row, first), (_, stop) = token.start, token.end
        for new in TOKEN_CHANGES.get(token.string, []) if "log(" not in token.line else []:
            line = token.line[:first] + new + token.line[stop:]
            yield "".join([*lines[: row - 1], line, *lines[row:]])


@cache
def compiled(source):
    names = {}
    exec(source, names)
    return names["solve"]


def run(source, rows):
    """The sequence as (d, t, id), and the states. Raises whatever the program does."""
    states = []

    def log(step, T, done, beta, waiting):
        if len(states) > MOST_STEPS:
            raise Endless
        states.append((step, T, done[:], beta, waiting[:]))

    sequence = compiled(source)(rows, log)
    return sequence, [*states, (None, states[-1][1] + sequence[-1][1], sequence, None, [])]


def as_json(sequence, states):
    def names(jobs):
        return [job[2] for job in jobs]

    keys = "step", "T", "scheduled", "beta", "unscheduled"
    rows = ((step, T, names(a), beta and beta[2], names(b)) for step, T, a, beta, b in states)
    return json.dumps({"states": [dict(zip(keys, row, strict=True)) for row in rows]})


def as_ids(sequence, states):
    return " ".join(str(job[2]) for job in sequence)


def joined(jobs, joint=" ", form="{id}"):
    """`jobs` are (d, t, id). The form may use those, the position k, C and the tardiness."""
    ends = accumulate(t for _, t, _ in jobs)
    return joint.join(
        form.format(id=name, index=name - 1, t=t, d=d, k=k, C=C, late=max(C - d, 0))
        for k, ((d, t, name), C) in enumerate(zip(jobs, ends, strict=True), 1)
    )


def tardiness(jobs):
    return sum(map(int, joined(jobs, form="{late}").split()))


def printing(style, change=list, error=0):
    """`style` makes the output from the sequence and the total, which may be spoilt first."""
    return lambda sequence, _: style(change(sequence), tardiness(sequence) + error)


def two_lines(sequence, total):
    return f"Answer: {joined(sequence)}\nTotal: {total}"


BARE_STATES = {
    "a list": json.dumps,
    "an indented list": lambda states: json.dumps(states, indent=2),
    "one a line": lambda states: "\n".join(map(json.dumps, states)),
    "in a log": lambda states: "".join(f"DEBUG {json.dumps(s)}\n" for s in states) + "Done: 1",
}


class Failed(Exception):
    pass


def kind_of(program, cases=20, **options):
    """The kind of the first failure. Else "checked" if a total was, or "passes"."""

    def stop(number, attempt):
        raise Failed(attempt.failure.kind)

    try:
        verdict = complete(ProgramTester(program, Assignment(**options), cases, 1, stop).run())
    except Failed as failed:
        return str(failed)
    if verdict.smallest:
        return verdict.smallest.failure.kind
    return "checked" if verdict.checked_total else "passes"


def in_process(source, show=as_ids):
    def program(text, progress):
        yield progress
        rows = [line.split(",") for line in text.splitlines()[1:]]
        try:
            answer = run(source, rows)
        except Endless:
            return Output("", "timeout", "It would never end.")
        except Exception as error:
            return Output("", "crash", repr(error))
        return Output(show(*answer))

    return program


def verdict_on(source, show=as_ids, cases=200, seed=1, go_on=False, **options):
    tester = ProgramTester(in_process(source, show), Assignment(**options), cases, seed)
    return complete(tester.run(go_on))


@cache
def other_cases():
    """Made apart from the product's cases, as lists of (t, d)."""
    random, cases = Random(7), []
    for _ in range(1_000):
        size, longest = random.randint(1, 8), random.choice([3, 6, 9, 120])
        dates = range(-longest, longest * size * 2 // 3 + 1)
        cases.append([(random.randint(0, longest), random.choice(dates)) for _ in range(size)])
    return cases


def numbers_in_order(source, case):
    """The program's answer as (t, d) pairs, or None if it has none."""
    try:
        sequence, _ = run(source, [(str(k), str(t), str(d)) for k, (t, d) in enumerate(case, 1)])
        assert sorted(job[2] for job in sequence) == list(range(1, len(case) + 1))
        return [case[job[2] - 1] for job in sequence]
    except Exception:
        return None


@cache
def right_orders():
    return [numbers_in_order(RIGHT, case) for case in other_cases()]


def really_differs(source):
    pairs = zip(other_cases(), right_orders(), strict=True)
    return any(numbers_in_order(source, case) != right for case, right in pairs)


def difference_from_right(source):
    (line,) = set(source.splitlines()) - set(RIGHT.splitlines()) or {"moved"}
    return re.sub(r"\s+", " ", line).strip()


def describe_guess(mistakes, evidence):
    """The likely cause in words, or "" if none is named."""
    guess = common_guess(mistakes, "strict", evidence)
    return guess.text if guess else ""
