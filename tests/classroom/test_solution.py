"""The worked solution, number by number."""

import csv
import re
import shutil
import subprocess
from fractions import Fraction
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

from tests.cases import APPENDIX_A, FORMS, JUMPS, SAMPLES, small_instances
from wi_tui import Instance, Job, generate, load, mdd, wilkerson_irwin
from wi_tui.classroom.solution.document import Chart, Grid
from wi_tui.classroom.solution.worked import worked_solution
from wi_tui.core.steps import tested_pair as pair_of
from wi_tui.debugger.cursor import Debugger
from wi_tui.jobfiles.plain import job_file

NAMES = ["=1+1", "a|b <i>", "\\input{x}$%&#_^~", "[`é ß ş`]", "-5", "工件--*"]


def numbers(text):
    return [Fraction(each) for each in re.findall(r"-?\d+(?:\.\d+)?", text)]


def grids_and_notes(instance, form):
    solution = worked_solution(Debugger(instance, form).view(), (0, 1999))
    parts = [part for section in solution.sections for part in section.parts]
    grids = [[list(map("".join, row)) for row in p.rows] for p in parts if isinstance(p, Grid)]
    return grids, " ".join("".join(part) for part in parts if not isinstance(part, Grid | Chart))


@pytest.mark.parametrize("form", FORMS)
def test_each_number_is_the_generators(form):
    for instance in small_instances(150, most_jobs=7):
        (problem, steps, indices, result, measures), notes = grids_and_notes(instance, form)
        run = list(wilkerson_irwin(instance, form))
        assert [(row[0], *numbers(" ".join(row[1:]))) for row in problem] == [
            (job.id, job.t, job.d) for job in instance.edd
        ]
        for row, state, after in zip(steps, run[:-1], run[1:], strict=True):
            assert numbers(" ".join([*row[:2], row[5]])) == [state.index, state.step, state.T]
            assert row[2:5] == [
                job.id if job else "-" for job in (state.alpha, state.beta, state.gamma)
            ]
            assert row[9] == (", ".join(job.id for job in after.scheduled) or "-")
            assert row[8].startswith(
                {"last": "", "add": "", "restart": "remove"}.get(state.outcome, state.outcome)
            )
            if pair := pair_of(state):
                i, j, S = pair
                left, right = S + max(i.t, j.t), max(i.d, j.d)
                assert numbers(row[6]) == [
                    state.T,
                    *[i.t] * (state.step == 3),
                    max(i.t, j.t),
                    left,
                    right,
                ]
                assert numbers(row[7]) == [i.t, j.t]
                first = left < right or (left == right and form == "conventional")
                assert [cell.endswith("yes") for cell in row[6:8]] == [first, i.t <= j.t]
                assert ("yes" in row[6] + row[7]) == (state.outcome == "add")
        left = list(instance.edd)
        for row, pick in zip(indices, mdd(instance), strict=True):
            stage = [max(job.d, pick.T + job.t) for job in left]
            assert (numbers(" ".join(row[1:-2])), row[-2]) == ([pick.T, *stage], pick.job.id)
            left.remove(pick.job)
        C, tardy, flow = instance.start, [], []
        for row, job in zip(result, run[-1].scheduled, strict=True):
            C += job.t
            tardy, flow = [*tardy, max(C - job.d, 0)], [*flow, C - instance.start]
            assert (row[1], numbers(" ".join(row[2:]))) == (
                job.id,
                [job.t, job.d, C, C - job.d, tardy[-1]],
            )
        total, mean, greatest, count, mean_flow = (numbers(row[1])[0] for row in measures)
        assert (total, greatest, count) == (sum(tardy), max(tardy), sum(map(bool, tardy)))
        for shown, values in ((mean, tardy), (mean_flow, flow)):
            assert abs(shown - Fraction(sum(values), len(values))) <= Fraction(1, 200)
        ties = [state.index for state in run if (pair := pair_of(state)) and pair.is_tie]
        assert numbers("".join(re.findall(r"Tie at states? ([\d; ]+)", notes))) == ties[:6]
        assert f"the {form} form" in notes


def test_the_command_prints_it_and_says_when_a_run_is_too_long(cli):
    told = " ".join(cli("solve", APPENDIX_A).stdout.split())
    for words in ("10+41 = 51 < 51 no", "F_α", "A textbook with ≤", "total tardiness 63"):
        assert words in told
    long = SAMPLES / "paper_50.csv"
    assert "18,191 steps, too many for a page" in " ".join(cli("solve", long).stdout.split())
    assert re.search(r"(?m)^ *9,000 +\d ", cli("solve", long, "--states 9000:9002").stdout)
    assert "at most 2,000" in cli("solve", long, "--states 0:end", status=2).stderr
    assert ".md, .csv, .tex" in cli("solve", JUMPS, "-o a.pdf", status=2).stderr


@pytest.fixture
def awkward():
    jobs = [Job(name, job.t, job.d) for name, job in zip(NAMES, load(JUMPS).jobs, strict=True)]
    Path("a_b.csv").write_text(job_file(Instance(jobs)), "utf-8")
    return Path("a_b.csv")


def test_names_stay_text_in_markdown_and_csv(cli, awkward):
    cli("solve", awkward, "-o s.md")
    html = MarkdownIt("commonmark").enable("table").render(Path("s.md").read_text("utf-8"))
    assert html.count("<table>") == 5
    assert "<td><code>a|b &lt;i&gt;</code></td>" in html
    assert "<em>" not in html
    cli("solve", awkward, "-o s.csv")
    cells = {
        cell for row in csv.reader(Path("s.csv").read_text("utf-8").splitlines()) for cell in row
    }
    assert {"'=1+1", "'-5"} <= cells
    assert {cell for cell in cells if re.match(r"[=+@]|-[^\d]", cell)} == set()
    assert "--force" in cli("solve", awkward, "-o a_b.csv", status=2).stderr


def test_latex_has_no_command_of_the_users_and_compiles(cli, awkward):
    cli("solve", awkward, "-o s.tex")
    assert r"\textbackslash{}input\{x\}\$\%\&\#\_" in Path("s.tex").read_text("utf-8")
    assert "tardiness" in printed_by_latex("s")


def printed_by_latex(name):
    """The text of the compiled file, which must fit its pages, and be set after one run."""
    if not (shutil.which("pdflatex") and shutil.which("pdftotext")):
        pytest.skip("needs pdflatex and pdftotext")
    subprocess.run(
        ["pdflatex", "-interaction=batchmode", f"{name}.tex"], capture_output=True, check=True
    )
    assert not re.search(b"Overfull|Missing character", Path(f"{name}.log").read_bytes())
    return subprocess.run(["pdftotext", f"{name}.pdf", "-"], capture_output=True).stdout.decode()


@pytest.mark.parametrize("name", ["Order 10", "Fräsmaschinengehäuse_WXW_for_a_customer_abroad "])
def test_latex_wraps_long_names_and_never_shrinks_the_type(cli, name):
    jobs = [Job(name + job.id, job.t, job.d) for job in generate(12, 0.6, 0.5, 3).jobs]
    Path("j.csv").write_text(job_file(Instance(jobs)), "utf-8")
    cli("solve j.csv -o s.tex")
    assert not re.search("resizebox|scalebox|tiny|size\\b", Path("s.tex").read_text("utf-8"))
    assert "total tardiness" in printed_by_latex("s")


def test_latex_prints_latin_letters_and_common_signs_as_themselves(cli):
    names = ["Müller’s", "45°–90°", "Łódź", "Cafe\u0301", "Ștefan", "Việt", "工"]
    every_letter = [chr(code) for code in [*range(0xA1, 0x250), *range(0x1E00, 0x1F00)]]
    names += ["".join(every_letter[k : k + 12]) for k in range(0, len(every_letter), 12)]
    Path("j.csv").write_text(job_file(Instance([Job(name, 1, 99) for name in names])), "utf-8")
    cli("solve j.csv --blank -o s.tex")
    source = Path("s.tex").read_text("utf-8")
    assert r"\textcommabelow{S}tefan" in source
    assert r"Vi\d{\^{e}}t" in source
    printed = set(printed_by_latex("s").split())
    if b".600pk" in Path("s.log").read_bytes().replace(b"\n", b""):
        pytest.skip(
            "with neither lmodern nor cm-super the type is bitmaps, which give no text back"
        )
    assert {"Müller’s", "45°–90°", "Łódź", "Café", "[U+5DE5]"} <= printed


@pytest.mark.parametrize("output", ["", "-o s.md", "-o s.csv", "-o s.tex", "-o s.html"])
def test_a_worksheet_differs_only_as_the_problems_do(cli, output):
    """The first of these runs has jumps, and the second has none."""
    sheets = []
    for dates in ([16, 17, 18, 13, 26, 27], [91, 92, 93, 94, 95, 96]):
        rows = zip("ABCDEF", [18, 19, 16, 12, 17, 14], dates, strict=True)
        Path("j.csv").write_text(job_file(Instance([Job(*row) for row in rows])), "utf-8")
        told = cli("solve j.csv --blank --force", output)
        text = Path(output[3:]).read_text("utf-8") if output else told.stdout
        problem, _, tables = text.partition("step by step")
        assert all(str(date) in problem for date in dates)
        sheets.append((tables, told.stderr))
    assert sheets[0] == sheets[1]
    assert all(heading in tables for heading in ("clause 1", "its index", "total tardiness"))
    assert "no --states" in cli("solve j.csv --blank --states 0:end", status=2).stderr
