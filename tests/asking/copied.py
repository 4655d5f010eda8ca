"""The six jobs of `jumps`, as tables come off slides, PDFs and web pages. Each has its names."""

T, D = ["8", "9", "6", "2", "7", "4"], ["6", "7", "8", "13", "26", "27"]
LETTERS, NUMBERS = list("ABCDEF"), list("123456")
PARTS = ["Cap", "Pump housing", "Lid", "Drive shaft", "Pin", "Hub"]
JOB_1 = [f"Job {k}" for k in NUMBERS]


def rows(pattern, names=LETTERS, joint="\n"):
    jobs = zip(names, T, D, strict=True)
    return joint.join(pattern.format(n=n, t=t, d=d, k=k) for k, (n, t, d) in enumerate(jobs, 1))


def line(label, values, joint=" "):
    return label + joint + joint.join(values)


TABLES = {
    "slide with a footer": (
        "Lecture 7: Sequencing\nExample 2\nTâche Durée opératoire Échéance promise\n"
        + rows("{n} {t} {d}")
        + "\n\nOperations Management 14 / 32",
        LETTERS,
    ),
    "bullets": (
        "Exercise 4\n" + rows("• Job {n}: takes {t} days, due on day {d}"),
        [f"Job {n}" for n in LETTERS],
    ),
    "prose": (
        rows("Order {n} needs {t} hours and is promised for hour {d}.", joint=" "),
        [f"Order {n}" for n in LETTERS],
    ),
    "two lists in a sentence": (
        "Six jobs take 8, 9, 6, 2, 7 and 4 days, and are wanted after 6, 7, 8, 13, 26 and 27 days.",
        NUMBERS,
    ),
    "pairs": ("Jobs (p, d): " + rows("({t},{d})", joint=", "), NUMBERS),
    "subscripts": (rows("p{k} = {t}", joint=", ") + "\n" + rows("d{k} = {d}", joint=", "), NUMBERS),
    "cards": (rows("{n}\nDauer der Fertigung: {t}\nzugesagt: {d}\n", PARTS), PARTS),
    "html": (
        "<table><tr><th>Lavoro<th>Durata<th>Scadenza</tr>\n"
        + rows("<tr><td>{n}</td><td>{t}</td><td>{d}</td></tr>"),
        LETTERS,
    ),
    "markdown in bold": (
        "| Работа | Время | Срок |\n|---|---|---|\n" + rows("| {n} | **{t}** | {d} |", PARTS),
        PARTS,
    ),
    "a box": (
        "┌─────┬──────┬───────┐\n│ Taak │ Duur │ Klaar │\n"
        + rows("│ {n} │ {t} │ {d} │")
        + "\n└───┘",
        LETTERS,
    ),
    "double spaced": ("Úloha Doba Termín\n\n" + rows("{n} {t} {d}", joint="\n\n"), LETTERS),
    "a page break": (
        "Job Zpracování Termín\nA 8 6\nB 9 7\nC 6 8\n\nPage 3\n\nJob Zpracování Termín\n"
        "D 2 13\nE 7 26\nF 4 27",
        LETTERS,
    ),
    "numbered rows": ("Job Time on lathe Wanted by\n" + rows("Job {k} {t} {d}"), JOB_1),
    "a numbered list": (rows("{k}. {n} - {t} h - {d} h", PARTS), PARTS),
    "units in the cells": ("作业 工时 期限\n" + rows("{n} {t}天 {d}天"), LETTERS),
    "on its side, in Greek": (
        "Πίνακας 2\n"
        + "\n".join(map(line, ["Εργασία", "Χρόνος επεξεργασίας", "Προθεσμία"], [LETTERS, T, D])),
        LETTERS,
    ),
    "on its side, with tabs": (
        "\n".join(line(*each, "\t") for each in [("Osa", PARTS), ("Kesto", T), ("Määräaika", D)]),
        PARTS,
    ),
    "on its side, on one line": (
        " ".join(map(line, ["Job j", "Work content", "Wanted at"], [LETTERS, T, D])),
        LETTERS,
    ),
    "wrapped lists": ("Kesto: 8 9 6 2\n7 4\nTakaraja: 6 7 8 13\n26 27", NUMBERS),
    "a cell a line, spaced": (
        "Pièce\n\nUsinage\n\nPromis\n\n" + rows("{n}\n\n{t}\n\n{d}", PARTS, "\n\n"),
        PARTS,
    ),
    "python": ("jobs = {" + rows("'{n}': ({t}, {d})", joint=", ") + "}", LETTERS),
    "a python dict of lists": (str({"a": list(map(int, T)), "b": list(map(int, D))}), NUMBERS),
    "with an answer below": (
        "Nr Bearb. Liefert.\n" + rows("{k} {t} {d}") + "\n\nLösung: 3 4 1 2 6 5\nSumme 40",
        NUMBERS,
    ),
    "a name that wraps": (
        "Part Work Promised\nCap 8 6\nPump 9 7\nhousing\nLid 6 8\nShaft 2 13\nPin 7 26\nHub 4 27",
        ["Cap", "Pump", "Lid", "Shaft", "Pin", "Hub"],
    ),
}
