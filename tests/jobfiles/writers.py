"""Each format, written apart from the product. A writer takes (id, t, d, w) tuples, and gives the
file and the options that read it."""

import json
import zipfile
from io import BytesIO

import openpyxl
import xlwt

HEADER = ("job", "t", "d", "w")


def line(values, joint=" "):
    return joint.join(map(str, values)) + "\n"


def vectors(jobs):
    _, t, d, w = zip(*jobs, strict=True)
    return t, w, d


def wrapped(jobs):
    return "".join(line(v[k : k + 20]) for v in vectors(jobs) for k in range(0, len(v), 20))


def or_library(jobs):
    jobs_before = wrapped(jobs[::-1])
    options = {"instance": 7} | ({"rows": "t,w,d", "jobs": len(jobs)} if len(jobs) < 10 else {})
    return jobs_before * 6 + wrapped(jobs) + jobs_before * 118, options


def several(jobs):
    def case(jobs):
        rows = "".join(line([t, w, d]) for _, t, d, w in jobs)
        return f"data.1:\n{len(jobs)}\n{rows}\nopt:\n1\n{line(range(len(jobs), 0, -1))}\n"

    other = [("x", 5, 6, 7)] * 4
    return case(other) + case(jobs) + case(other), {"columns": "t,w,d", "instance": 2}


def line_a_quantity(jobs):
    return line([len(jobs)]) + wrapped(jobs), {"rows": "t,w,d"}


def lekin(jobs):
    block = "Job:  {0}\n  Weight: {3}\n  RGB: 1;2;3\n  Oper:  Wkc0;{1};A\n  Due:   {2}\n\n"
    return "Shop: Single\n" + "".join(block.format(*job) for job in jobs), {}


def scheptk(jobs):
    tags = zip(("PT", "W", "DD"), vectors(jobs), strict=True)
    return f"[JOBS={len(jobs)}]\n" + "".join(f"[{k}={line(v, ',')[:-1]}]\n" for k, v in tags), {}


def ampl_table(jobs):
    rows = "".join(map(line, jobs))
    return f"data;\nparam M := 9;  # big\nparam : JOBS : p d w :=\n{rows[:-1]};\nend;\n", {}


def ampl_lists(jobs):
    text = f"set J := {line(job[0] for job in jobs)};\n"
    for k, name in ((2, "due"), (1, "dur"), (3, "w")):
        text += f"param {name} := {line((f'{job[0]} {job[k]}' for job in jobs[::-1]), ', ')};\n"
    return text + "param s : a b :=\n a 0 1\n b 2 0;\n", {"columns": "t=dur,d=due"}


def json_list(jobs):
    keys = ("name", "processingTime", "due_date", "weight")
    return json.dumps({"jobs": [dict(zip(keys, job, strict=True)) for job in jobs]}, indent=1), {}


def xlsx_of(change=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    if change:
        change(sheet)
    book.save(data := BytesIO())
    return data.getvalue()


def xlsx(jobs):
    return xlsx_of(Jobs=[HEADER, *jobs]), {}


def xls(jobs, change=None):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Jobs")
    for r, row in enumerate([HEADER, *jobs]):
        for c, value in enumerate(row):
            if value is not None:
                sheet.write(r, c, value)
    if change:
        change(sheet)
    book.save(data := BytesIO())
    return data.getvalue(), {}


def ods_row(values, attributes=""):
    def cell(value):
        if str(value).startswith("<"):
            return value
        typed = (
            "" if isinstance(value, str) else f' office:value-type="float" office:value="{value}"'
        )
        return f"<table:table-cell{typed}><text:p>{value}</text:p></table:table-cell>"

    return f"<table:table-row {attributes}>{''.join(map(cell, values))}</table:table-row>"


def ods_of(rows):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    table = f'<table:table table:name="Jobs">{"".join(rows)}</table:table>'
    with zipfile.ZipFile(data := BytesIO(), "w") as archive:
        archive.writestr("content.xml", f"<office:document {spaces}>{table}</office:document>")
    return data.getvalue()


def ods(jobs):
    return ods_of(map(ods_row, [HEADER, *jobs])), {}


NAMELESS = (or_library, several, line_a_quantity, scheptk)
WRITERS = (*NAMELESS, lekin, ampl_table, ampl_lists, json_list, xlsx, xls, ods)
