"""Generated styles of output: one W-I program's answer amid other lines, in many languages.

Run by each release's own Python, it prints each style's verdict on a right and on a wrong program.
"""

import json
import sys
from contextlib import contextmanager, suppress
from importlib import import_module
from itertools import accumulate, count
from random import Random
from tempfile import TemporaryDirectory
from unittest.mock import patch

from typer.testing import CliRunner

from wi_tui.cli import app

CASES = 20
ANSWER = [
    *(
        "Sequence",
        "Optimal sequence",
        "Best sequence",
        "W-I",
        "Wilkerson-Irwin order",
        "Final order",
    ),
    *(
        "Urutan akhir",
        "Secuencia final",
        "Reihenfolge",
        "Kolejność",
        "Порядок",
        "最终顺序",
        "Sıra",
        "",
    ),
]
INPUT = [
    "Jobs",
    "Applying Wilkerson-Irwin to jobs",
    "Input",
    "Daftar pekerjaan",
    "Trabajos",
    "Työt",
]
BY_DUE_DATE = [
    *("EDD", "EDD order", "Initial sequence", "W-I starts from", "Sorted by due date"),
    *("Urutan awal", "Secuencia inicial", "Startfolge", "Alkujärjestys", "初始顺序"),
]
BY_TIME = ["SPT", "Shortest first", "Tiempo más corto", "Waktu terpendek", "Kürzeste zuerst"]
TOTAL = [
    "Total tardiness",
    "Tardiness",
    "Total tardiness (min)",
    "Tardiness total",
    "Jumlah tardiness",
]
MEAN = ["Mean tardiness", "Average tardiness", "Rata-rata tardiness", "Tardiness promedio"]
GREATEST = ["Max tardiness", "Tardiness maksimum", "Tardiness máxima", "Suurin tardiness"]
COUNT = ["Number of jobs with tardiness", "Tardy jobs", "Trabajos con tardiness"]
BANNERS = [
    "Wilkerson-Irwin",
    "=== Algoritma Wilkerson-Irwin ===",
    "Step 1: sort by EDD",
    "Homework",
]
SPELLINGS = [
    lambda ids: " ".join(map(str, ids)),
    str,
    lambda ids: " -> ".join(f"J{k}" for k in ids),
    lambda ids: "-".join(map(str, ids)),
]


def wi(jobs, is_wrong):
    """Jobs are (d, t, id). The wrong one starts Step 3's pair too late."""
    waiting, done, T = sorted(jobs), [], 0
    while waiting:
        beta, looks_back = waiting.pop(0), False
        while done:
            d, t, _ = done[-1]
            start = T if looks_back and is_wrong else T - t
            if start + max(t, beta[1]) < max(d, beta[0]) or t <= beta[1]:
                break
            waiting, T, looks_back = sorted([*waiting, done.pop()]), T - t, True
        done.append(beta)
        T += beta[1]
    return done


def lateness(jobs):
    ends = accumulate(t for _, t, _ in jobs)
    return [max(C - d, 0) for C, (d, _, _) in zip(ends, jobs, strict=True)]


def style(seed):
    """A function from the jobs and a fault to the output, and the fault that its twin has."""
    random = Random(seed)
    spell, total = random.choice(SPELLINGS), random.choice(TOTAL)
    labels = {"wi": ANSWER, "file": INPUT, "edd": BY_DUE_DATE, "spt": BY_TIME, "mdd": ["MDD"]}
    if seed % 10 == 0:  # nothing but the ids, which is all that the second release reads
        return lambda jobs, fault: spell([job[2] for job in wi(jobs, fault)]), "sequence"
    blocks = ["wi", *random.sample(list(labels)[1:], random.choice([0, 1, 1, 2, 3]))]
    random.shuffle(blocks)
    plan = []
    for name in blocks:
        figures = [(total, sum)] if name != "file" and random.random() < 0.65 else []
        for words, figure in ((MEAN, "mean"), (GREATEST, max), (COUNT, "count")):
            if name == "wi" and random.random() < 0.3:
                figures.append((random.choice(words), figure))
        plan.append((name, random.choice(labels[name]), figures))
    banner = [random.choice(BANNERS)] * (random.random() < 0.4)
    joint = random.choice([": ", ": ", " = ", ":\n"])
    has_total = any(name == "wi" and (total, sum) in figures for name, _, figures in plan)

    def show(jobs, fault):
        orders = {"wi": wi(jobs, fault == "sequence"), "mdd": wi(jobs, False), "file": jobs}
        orders |= {"edd": sorted(jobs), "spt": sorted(jobs, key=lambda job: job[1])}
        lines = banner[:]
        for name, label, figures in plan:
            late = lateness(orders[name])
            lines.append(label + joint * bool(label) + spell([job[2] for job in orders[name]]))
            values = {"mean": round(sum(late) / len(late), 2), "count": sum(map(bool, late))}
            values |= {sum: sum(late) + (fault == "total" and name == "wi"), max: max(late)}
            lines += [f"{words}: {values[figure]}" for words, figure in figures]
        return "\n".join(lines)

    return show, "total" if has_total and random.random() < 0.4 else "sequence"


TITLES = [
    *[""] * 4,
    *(
        "A tardiness heuristic (1971)",
        "Total tardiness on 1 machine",
        "Minimum tardiness, {n} jobs",
    ),
    *("Total tardiness: {n} jobs", "Exercise 3: total tardiness", "Tardiness factor 0.6"),
]
PER_JOB = [
    *("Tardiness of job {id}: {late}", "Job {id} tardiness = {late}", "{id} {t} {d} {C} {late}"),
    *("Job {id} ends at {C}, tardiness {late}", "J{id}: total tardiness so far {so_far}"),
]
OWN_TOTAL = [
    *("Total tardiness: {}", "Total tardiness = {} days", "Tardiness: {}", "Total tardiness:\n{}"),
    *("Total tardiness of my sequence: {}", "Total tardiness of the {n} jobs is {}"),
    *("W-I tardiness: {}", "Sum of tardiness: {:,}", "Total tardiness: {} ({n} jobs)"),
    *("Total tardiness = {terms} = {}", "Retraso total: {}", "total_tardiness={:.1f}"),
]
OTHER_NUMBERS = [
    *("Expected tardiness: {right}", "Total tardiness before: {edd}", "EDD tardiness: {edd}"),
    *("Max tardiness: {greatest}", "Mean tardiness: {mean:.2f}", "Tardiness saved: {saved}"),
    *("Tardiness per job: {mapping}", "Tardiness: {listed}", "Jobs with tardiness: {tardy}"),
    *("Total weighted tardiness: {weighted}", "Best total tardiness: {best}"),
]
WRONG_TOTALS = {
    "one more": lambda right, edd: right + 1,
    "always 0": lambda right, edd: 0,
    "of EDD": lambda right, edd: edd,
}


def style_of_totals(seed):
    """As `style`, but with titles, lines for each job, tables and several totals around it."""
    random = Random(f"totals {seed}")
    parts = ["Sequence: {sequence}", *random.sample(OTHER_NUMBERS, random.choice([0, 1, 1, 2]))]
    parts += random.sample(PER_JOB, random.choice([0, 1]))
    own, fault = random.choice(OWN_TOTAL), random.choice(list(WRONG_TOTALS))
    has_total, by_file = random.random() < 0.8, random.random() < 0.4
    parts += [own] * has_total
    random.shuffle(parts)
    parts.insert(0, random.choice(TITLES))

    def show(jobs, fault):
        order = wi(jobs, fault == "sequence")
        late, ends = lateness(order), accumulate(t for _, t, _ in order)
        rows = [
            {"id": name, "t": t, "d": d, "C": C, "late": each, "so_far": so_far}
            for (d, t, name), C, each, so_far in zip(
                order, ends, late, accumulate(late), strict=True
            )
        ]
        right, edd = sum(late), sum(lateness(sorted(jobs)))
        values = {"n": len(jobs), "right": right, "edd": edd, "saved": edd - right, "listed": late}
        values |= {"greatest": max(late), "mean": right / len(jobs), "tardy": sum(map(bool, late))}
        values |= {"sequence": " ".join(str(job[2]) for job in order), "best": min(right, edd)}
        values |= {"terms": " + ".join(map(str, late))}
        values |= {"weighted": sum(row["id"] * row["late"] for row in rows)}
        rows.sort(key=lambda row: row["id"] * by_file)
        values["mapping"] = {row["id"]: row["late"] for row in rows}
        total = WRONG_TOTALS[fault](right, edd) if fault in WRONG_TOTALS else right
        return "\n".join(
            "\n".join(part.format(**row) for row in rows)
            if part in PER_JOB
            else part.format(total, **values)
            for part in parts
        )

    show.parts = parts
    return show, fault if has_total else "sequence"


def styles(count):
    """So many styles, of the two families in turn."""
    return [(style, style_of_totals)[k % 2](k // 2) for k in range(count)]


class Shrinking(BaseException):
    """The release has run more cases than a pass takes, so the program has failed."""


@contextmanager
def standing_in(printed):
    """Have this release call `printed` on each job file, in place of starting a program."""
    try:
        program = import_module("wi_tui.checking.program")
    except ImportError:  # where the second release kept it
        trial = import_module("wi_tui.traces.checking.trial")

        def run_program(command, path, timeout, progress):
            yield progress
            return import_module("wi_tui.traces.checking.program").Output(
                printed(path.read_text("utf-8")).encode()
            )

        with patch.object(trial, "run_program", run_program):
            yield
        return

    def call(self, jobs, progress):
        yield progress
        return program.Output(printed(jobs))

    with patch.object(program.Program, "__call__", call):
        yield


def verdict(show, fault):
    """Either "fails" or "passes", which is "checked" if the report says that of the total."""
    calls = count()

    def printed(text):
        if next(calls) > CASES + 5:
            raise Shrinking
        rows = (map(int, line.split(",")) for line in text.splitlines()[1:])
        return show([(d, t, name) for name, t, d in rows], fault)

    with standing_in(printed), suppress(Shrinking), TemporaryDirectory() as folder:
        words = ["test", "--cases", str(CASES), "-o", f"{folder}/case.csv", "--", sys.executable]
        result = CliRunner().invoke(app, words, catch_exceptions=False)
        if result.exit_code == 0:
            return "checked" if "total tardiness was checked" in result.output else "passes"
    return "fails"


if __name__ == "__main__":
    drawn = styles(int(sys.argv[1]))
    print(json.dumps([[verdict(show, None), verdict(show, fault), fault] for show, fault in drawn]))
