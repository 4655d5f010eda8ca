"""Mechanical variations of job files. Each yields a name and the file's bytes."""

import json
import re
from itertools import product, zip_longest

from tests.jobfiles import writers

JOBS = [("A", 8, 6, 1), ("B", 9, 7, 2), ("C", 6, 8, 1), ("D", 2, 13, 3), ("E", 7, 26, 1)]
SEPARATOR = re.compile(r"[,;\t]| +")
TEXT_CHANGES = {
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "upper": str.upper,
    "title": lambda text: f"Problem set 3 for week 12\n{text}",
    "title_apart": lambda text: f"The jobs\n\n{text}",
    "remark": lambda text: f"{text}\nAll times are in days\n",
    "twice": lambda text: f"{text}\n{text}",
    "double_spaced": lambda text: text.replace("\n", "\n\n"),
    "indented": lambda text: re.sub("(?m)^", "  ", text),
    "fenced": lambda text: f"```\n{text.rstrip()}\n```\n",
    "cut": lambda text: text[: len(text) * 2 // 3],
    "no_break": lambda text: text.replace(" ", "\u00a0"),
    "days": lambda text: re.sub(r"(?m)(?<=[,;\t ])(\d+)(?=[,;\t ]|$)", r"\1 days", text),
    "semicolons": lambda text: SEPARATOR.sub(";", text),
    "tabs": lambda text: re.sub("[,;]", "\t", text),
    "spaces": lambda text: re.sub("[,;\t]", " ", text),
}
AMPL_SETS = [
    *("", ":= 1..n", ":= 1..5", ":= {1..n}", ":= 0..n-1", ":= 1..n by 1", ":= {1, 2, 3, 4, 5}"),
    *(":= K", ":= K union L", ":= K diff L", ":= setof{k in K} k", "= 1..n", "default {1..n}"),
]
AMPL_STATEMENTS = [
    *("", "solve;", "display p;", "table t OUT 'CSV' 'x.csv' : p;", "table t IN 'CSV' 'x' : p;"),
    *("let M := 9;", "let p[1] := 2;", "check n > 0;", "for {j in J} {printf 'x';}"),
]
ERRORS = ["#N/A", "#N/D", "#¡VALOR!", "#ИМЯ?", "#DIV/0!", "Err:502", "Fehler:502", "0,00 h", "-"]


def of_text(data):
    """Changes that any text file could go through."""
    text = data.decode("utf-8", "surrogateescape")
    lines = text.splitlines()
    changed = {name: change(text) for name, change in TEXT_CHANGES.items()}
    for k in sorted({0, 1, len(lines) // 2, len(lines) - 1} & set(range(len(lines)))):
        for name, new in (("without", []), ("short", [lines[k][:-2]])):
            changed[f"{name}_line_{k + 1}"] = "\n".join([*lines[:k], *new, *lines[k + 1 :]])
    turned = list(zip_longest(*(re.split("[,;\t]", line) for line in lines), fillvalue=""))
    for name, joint in (("turned", ","), ("turned_spaces", " ")):
        changed[name] = "\n".join(map(joint.join, turned))
    for name, each in changed.items():
        yield name, each.encode("utf-8", "surrogateescape")


def of_each_format():
    """A file of each format."""
    for writer in writers.WRITERS:
        data, _ = writer(JOBS)
        yield writer.__name__, data.encode() if isinstance(data, str) else data


def of_each_grammar():
    """Files that differ within the grammar of AMPL, of JSON and of a spreadsheet's cells."""
    yield from _ampl()
    yield from _json()
    for k, (shown, formula) in enumerate(product(ERRORS, ['table:formula="of:=A1"', ""])):
        typed = f'{formula} office:value-type="float" office:value="0"'
        cell = f"<table:table-cell {typed}><text:p>{shown}</text:p></table:table-cell>"
        rows = [writers.HEADER, *JOBS, ("F", 4, cell, 1)]
        yield f"ods_cell_{k}", writers.ods_of(map(writers.ods_row, rows))


def _ampl():
    values = [" ".join(f"{k} {job[column]}" for k, job in enumerate(JOBS, 1)) for column in (1, 2)]
    data = "data;\nparam n := 5;\nset K := 1 2 3 4 5;\nset L := 6;\n"
    data += "param p := {};\nparam d := {};\n".format(*values)
    for (k, members), default in product(enumerate(AMPL_SETS), ["", " default 1"]):
        model = f"param n;\nparam M;\nset K;\nset L;\nset J {members};\n"
        model += f"param p{{J}}{default};\nparam d{{j in J}}{default};\n"
        yield f"ampl_set_{k}{default.replace(' ', '_')}", (model + data).encode()
    model = "param n;\nparam M;\nset J := 1..n;\nparam p{J};\nparam d{J};\n"
    for k, statement in enumerate(AMPL_STATEMENTS):
        yield f"ampl_model_{k}", f"{model}{statement}\n{data}".encode()
        yield f"ampl_data_{k}", f"{model}{data}{statement}\n".encode()


def _json():
    keys = [("id", "t", "d", "w"), ("name", "p", "due", "weight"), ("job", "t", "d", "time")]
    for k, (names, kind, indent) in enumerate(product(keys, [int, str, float], [None, 1])):
        rows = [(name, *map(kind, values)) for name, *values in JOBS]
        objects = [dict(zip(names, row, strict=True)) for row in rows]
        lists = dict(zip(names, zip(*rows, strict=True), strict=True))
        documents = [objects, {"start": 2, "jobs": objects}, lists, {"jobs": lists}]
        for n, document in enumerate(documents):
            yield f"json_{k}_{n}", json.dumps(document, indent=indent).encode()
