"""The field's own formats, and the files that wi-tui writes."""

import zipfile
from contextlib import suppress
from fractions import Fraction
from io import BytesIO
from pathlib import Path
from random import Random

import pytest

from tests.jobfiles.reading import BODY, INPUTS, NUMBERED, PLAIN, read, reading
from tests.jobfiles.writers import NAMELESS, WRITERS
from wi_tui import InputError, Instance, Job
from wi_tui.jobfiles.plain import job_file

each_format = pytest.mark.parametrize("write", WRITERS, ids=lambda write: write.__name__)


def random_jobs(random, write, size=None):
    size = size or random.choice([1, 2, 3, 4, 7, 20, 21, 40])
    names = [f"{k}" if write in NAMELESS else f"J{k}" for k in range(1, size + 1)]
    return [(name, *(random.randint(0, most) for most in (30, 200, 9))) for name in names]


@each_format
def test_random_instances_read_back(write):
    random = Random(0)
    for _ in range(25):
        jobs = random_jobs(random, write)
        data, options = write(jobs)
        instance = reading(data, start="0", **options).instance
        assert [(job.id, job.t, job.d, instance.weights[job.id]) for job in instance.jobs] == jobs


@each_format
def test_the_limit_on_jobs_holds_in_every_format(write, monkeypatch):
    """With a lower limit, as reading 10,001 jobs in each format would only take time."""
    monkeypatch.setattr("wi_tui.core.jobs.MAX_JOBS", 400)
    if write.__name__ == "or_library":
        data, options = "1 " * 3 * 401, {"rows": "t,w,d", "jobs": 401}
    else:
        data, options = write(random_jobs(Random(0), write, 401))
    with pytest.raises(InputError, match="401 jobs are too many"):
        reading(data, **options)


def test_that_limit_is_10_000():
    with pytest.raises(InputError, match="10,001 jobs are too many"):
        reading("t,d\n" + "1,2\n" * 10_001)


SCRAPS = [*(bytes([byte]) for byte in b'\n\n,,;\t "#.-0\0\xff|:=[]{}<'), b"Total", b"t,d\n", b"2\n"]
OPTIONS = [{"columns": spec} for spec in ("id,t,d", "t,d", "-,d,t", "t=p,d=d", "w,t,d")]
OPTIONS += [{"rows": "t,d"}, {"rows": "id,t,d"}, {"rows": "t,w,d", "jobs": 2}, {"instance": 2}]
OPTIONS += [{"start": "2031-03-01", "day": "8"}, *[{}] * 10]


def mangled(random, data):
    if data.startswith(b"PK") and random.random() < 0.9:  # or only the zip's checksums are tested
        old = zipfile.ZipFile(BytesIO(data))
        parts = [name for name in old.namelist() if "sheet" in name or "content" in name]
        victim = random.choice(parts)
        with zipfile.ZipFile(result := BytesIO(), "w") as new:
            for name in old.namelist():
                new.writestr(
                    name, mangled(random, old.read(name)) if name == victim else old.read(name)
                )
        return result.getvalue()
    data = bytearray(data)
    for _ in range(random.randint(1, 4)):
        at = random.randrange(len(data) + 1)
        data[at : at + random.choice([0, 0, 1, 5, 30])] = random.choice([b"", *SCRAPS])
    return bytes(data)


def test_mangled_files_are_read_or_refused_but_never_crash():
    random, opened, tries = Random(0), 0, 0
    for path in sorted(INPUTS.iterdir()):
        original = path.read_bytes()
        for _ in range(2 if len(original) > 20_000 else 15):
            tries += 1
            with suppress(InputError):
                read(mangled(random, original), **random.choice(OPTIONS))
                opened += 1
    assert min(opened, tries - opened) > 100


def test_every_job_file_that_we_write_reads_back_identically():
    random = Random(0)
    pieces = [
        *"#'\"\\,;|=+-@ \t\n\r\x1b\0\xa0\ufeff\udcff\u2028\u0301eA1工👩",
        "",
        "\\n",
        '" ,',
        "```",
    ]
    pieces += ["Total", "sum", "# ", "t", "d", "job", "start", ": 4", "mean", "n/a", "---", "due"]
    pieces += ["param ", ":=", "Oper:", "[PT=1]", "sep=", "1 Mar 2031"]
    for _ in range(800):
        names = {"".join(random.choices(pieces, k=random.randint(1, 3))): 0 for _ in range(4)}
        unit = random.choice([1, 1, Fraction(1, 1000)])
        jobs = [
            Job(name, random.randint(0, 2) * unit, random.randint(-9, 2000) * unit)
            for name in names
        ]
        weights = {name: random.randint(0, 3) for name in names} if random.random() < 0.3 else {}
        instance = Instance(jobs, random.choice([0, 1234 * unit]), weights=weights)
        again = reading(job_file(instance)).instance
        assert (again, again.weights) == (instance, weights), job_file(instance)


@pytest.mark.parametrize(
    ("text", "error"),
    [
        (
            "Job: A\n Oper: Saw;1;A\nJob: B\n Oper: Mill;2;A",
            "line 4: job B runs on a second machine",
        ),
        ("[JOBS=2]\n[MACHINES=2]\n[PT=1,2;3,4]\n[DD=5,6]", "line 3: .* several machines"),
        ("[JOBS=3]\n[PT=1,2]\n[DD=5,6]", "line 1: the count is 3"),
        ("[PT=1,2]\n[DD=5]", "line 2: job 2 has no due date"),
        ("param p : 1 2 :=\nA 1 2\nB 3 4;\nparam d := A 1 B 2;", "line 1: p is a matrix"),
        ("param p := 1 1 5 1 2 6 2 1 7 2 2 8;\nparam d := 1 1 2 2;", "p is a matrix"),
        ("param: p d :=\nA 1 2\nB 3\nC 4 5;", "line 3: a value is missing"),
        ("param p := A 1 B 2;\nparam d := A 1;", "job B has no due date"),
        (
            '[{"p": 1, "d": 2},\n{"p": 1,\n "d": "soon"}]',
            "line 2: .* 'soon', which is not a number",
        ),
        ('[{"p": 1, "d": 2},', "not valid JSON"),
        ("[JOBS=1]\n[PT=1]\n[PT=1]", "line 3: a second PT"),
        ("[]", "no jobs found"),
    ],
)
def test_errors_name_the_real_cause(text, error):
    with pytest.raises(InputError, match=error):
        read(text)


def test_defaults_are_honoured():
    assert read("Job: A\n Oper: M;8;A") == [("A", 8, 0)]
    text = "set J := A B C;\nparam p default 9 := A 8 C 6;\nparam d := [A] 6 [B] 7 [C] 8;"
    assert read(text) == PLAIN


def test_lines_may_be_named_by_their_labels_or_carry_the_ids():
    assert read("load 8 9 6\nbound 6 7 8", rows="t=load,d=bound") == NUMBERED
    assert read("load 8 9 6\nbound 6 7 8", rows="t,d") == NUMBERED
    assert read("A B C\n8 9 6\n6 7 8", rows="id,t,d") == PLAIN
    assert read("1 1\n2 2\n\n8 9 6\n6 7 8", rows="t,d", instance=2) == NUMBERED
    with pytest.raises(InputError, match="7 numbers, which is not a multiple of 6"):
        read("8 9 6 6 7 8 1", rows="t,d", jobs=3)


def test_a_broken_instance_does_not_shift_the_numbers_of_the_others():
    text = "3\n1 2\n3 4\n\n3\n8 6\n9 7\n6 8\n"
    assert read(text, instance=2) == NUMBERED
    with pytest.raises(InputError):
        read(text)


@pytest.mark.parametrize(
    "text",
    [
        "Instance 1\n1\n5 5\nopt: 0\n\nInstance 2\n3\n8 6\n9 7\n6 8\nopt: 24\n",
        "1\n5 5\n3\n8 6\n9 7\n6 8\n24\n3 1 2\n",
        "1\n5 5\n\n3\n8 9 6\n6 7 8\n\nbest\n24\n",
        "t,d\n5,5\n\nt,d\n8,6\n9,7\n6,8\n\nt,d\n1,1",
    ],
)
def test_an_instance_is_found_among_labels_and_answers(text):
    assert read(text, instance=2) == NUMBERED


def test_rows_cannot_turn_a_table_that_has_a_header():
    with pytest.raises(InputError, match="line 1: this header heads columns"):
        read("job,t,d\nA,8,6\nB,9,7", rows="t,d")


@pytest.mark.parametrize(
    "text",
    [
        "Processing times: 8, 9, 6\nDue dates: 6, 7, 8\n",
        "Homework 3\nn = 3\np = [8, 9, 6]\nd = [6, 7, 8]\n",
        "p = [8, 9, 6]; d = [6, 7, 8];",
        "p = np.array([8, 9, 6])  # hours\nd = np.array([6,\n  7, 8])\n",
        "p <- c(8, 9, 6)\nd <- c(6, 7, 8)",
        "Due dates: 6, 7, and 8.\nProcessing times: 8, 9, and 6.",
        "1. Processing times: 8, 9, 6\n2. Due dates: 6, 7, 8",
        "- **Processing times:** 8, 9, 6\n- **Due dates:** 6, 7, 8",
        "Processing times 8, 9, 6\nDue dates - 6, 7, 8",
        "Processing times:\n8, 9, 6\nDue dates:\n6, 7, 8",
        "p: 8, 9,\n   6\nd: 6, 7\n   8\n",
        "p_j = (8; 9; 6)\nd_j = {6; 7; 8}",
        '{"p": [8, 9, 6], "d": [6, 7, 8]}',
        '// from the shop\n{"p": [8, 9, 6],\n  // days\n  "d": [6, 7, 8]}',
        '{"n": 3, "processing_times": [8, 9, 6], "due_dates": [6, 7, 8]}',
    ],
)
def test_lists_as_homework_is_typed(text):
    assert read(text) == NUMBERED


def test_rows_does_not_take_a_lists_first_value_for_its_label():
    assert read("load: 8, 9, 6\nbound: 6, 7, 8\n", rows="t,d") == NUMBERED
    assert read("load 8, 9, 6\nbound 6, 7, 8\n", rows="t,d") == NUMBERED


@pytest.mark.parametrize(
    "text",
    ["p = [8, 9, 6]\nd = [6, 7]", '{"p": [8, 9, 6], "d": [6, 7]}', '{"p": [8, 9]}', '{"jobs": 3}'],
)
def test_lists_that_fall_short_are_refused_and_not_called_a_trace(cli, text):
    Path("j.json").write_text(text, "utf-8")
    assert "trace" not in cli("j.json", status=2).stderr


DATA = "data;\nparam p := A 8 B 9;\nparam d := A 6 B 7 C 8;\n"


@pytest.mark.parametrize(
    "model",
    [
        "set J := {'A', 'B', 'C'};\nparam p{J} default 6;\nparam d{J};\n",
        "set J;\nparam M := 99;\nparam p{j in J} >= 0, default 6;\nparam d{J};\nvar x{J} >= 0;\n"
        "minimize late: sum{j in J} x[j];\ns.t. c{j in J}: x[j] >= p[j] - d[j];\nsolve;\n",
    ],
)
def test_an_ampl_model_gives_only_its_defaults(model):
    members = "set J := A B C;" if "set J;" in model else ""
    assert read(model + DATA + members) == PLAIN


def test_an_ampl_job_that_has_only_defaults_is_kept():
    text = "set J := A B C;\nparam p default 6 := A 8 B 9;\nparam d default 8 := A 6 B 7;"
    assert read(text) == PLAIN


@pytest.mark.parametrize(
    ("text", "error"),
    [
        (DATA + "let p['A'] := 3;", "line 4: .*'let'"),
        (DATA + "include more.dat;", "line 4: .*'include'"),
        ("param d{j in J} := 2 * p[j];\ndata;\nparam p := A 8;", "the model computes param d"),
        (DATA + "for {j in J} {let d[j] := 3;}", "line 4: .*'for'"),
        ("param n; set J := 1..n;\n" + DATA + "let n := 9;", "line 5: .*'let'"),
        ("set J; table jobs IN 'CSV' 'jobs.csv' : J <- [job], p;\n" + DATA, "line 1: .*'table'"),
        (DATA + "parma w := A 2;", "line 4: .*'parma'"),
        (DATA, "job C has no processing time"),
        ("set J := A B C; param: p d := A 8 6 C 6 8;", "job B has no processing time"),
    ],
)
def test_ampl_that_is_not_understood_is_refused_by_name(text, error):
    with pytest.raises(InputError, match=error):
        read(text)


NUMBERED_DATA = "data; param n := 3; param p := 1 8 2 9 3 6; param d := 1 6 2 7 3 8;"


@pytest.mark.parametrize(
    "expression",
    ["0..n-1", "1..n by 1", "1..(n+1)", "K union L", "K", "setof{k in K} k", "{k in K: k > 1}"],
)
def test_the_words_of_an_ampl_expression_are_no_jobs(expression):
    model = f"param n; set K; set L := {{7}}; set J := {expression}; param p{{J}}"
    assert read(f"{model}; {NUMBERED_DATA} set K := 1 2 3;") == NUMBERED
    with pytest.raises(InputError, match="the set of jobs would have to be computed"):
        read(f"{model} default 1; param d{{J}} default 1; {NUMBERED_DATA}")


@pytest.mark.parametrize(
    "statement",
    [
        "table result{j in J} OUT 'CSV' 'out.csv' : j, C[j];",
        "let {j in J} C[j] := 0;",
        "let M := sum{j in J} p[j];",
        "for {j in J} {printf 'let %d', C[j];}",
    ],
)
def test_an_ampl_statement_that_cannot_change_the_jobs_is_passed_over(statement):
    model = "set J; var C{J}; param M;"
    assert read(model + statement + NUMBERED_DATA) == NUMBERED
    assert read(model + NUMBERED_DATA + statement) == NUMBERED


def test_a_title_may_stand_above_scheptks_tags():
    assert read("Instance 4\n[JOBS=3]\n[PT=8,9,6]\n[DD=6,7,8]\n") == NUMBERED


@pytest.mark.parametrize("separator", [",", ";", "\t", " "])
@pytest.mark.parametrize(
    "title",
    [
        *("param n := 3;", "set J := A;", "/* a */", "[Week 12]", "{draft}", "[1]", '["a"'),
        *("Job: J1", "Job: J1\nOper: Wkc0;1;A\nDue: 2", "[JOBS=3]", "[PT=1]\n[DD=2]"),
        "p = [1, 2]\nd = [3, 4]",
    ],
)
def test_no_formats_mark_captures_a_table_that_has_it_for_a_title(title, separator):
    table = f"job,t,d\n{BODY}".replace(",", separator)
    assert read(f"{title}\n\n{table}") == read(f"{title}\n{table}") == PLAIN
