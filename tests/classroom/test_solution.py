"""The worked solution, number by number."""

import csv
import re
import shlex
import subprocess
from fractions import Fraction
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

from tests.cases import APPENDIX_A, FORMS, JUMPS, LONG_PATIENCE, SAMPLES, small_instances
from tests.needs import needs, skip_without
from wi_tui import Instance, Job, generate, load, mdd, wilkerson_irwin
from wi_tui.classroom.solution.document import Chart, Grid
from wi_tui.classroom.solution.formats import document_for
from wi_tui.classroom.solution.latex_text import can_set
from wi_tui.core.steps import tested_pair as pair_of
from wi_tui.debugger.cursor import Debugger
from wi_tui.jobfiles.plain import job_file

NAMES = ["=1+1", "a|b <i>", "\\input{x}$%&#_^~", "[`é ß ş`]", "-5", "工件--*"]


def numbers(text):
    return [Fraction(each) for each in re.findall(r"-?\d+(?:\.\d+)?", text)]


def grids_and_notes(instance, form, name="s.csv"):
    solution = document_for(Debugger(instance, form).view(), Path(name), (0, 1999))
    parts = [part for section in solution.sections for part in section.parts]
    parts = [part.table if isinstance(part, Chart) else part for part in parts]
    grids = [[list(map("".join, row)) for row in p.rows] for p in parts if isinstance(p, Grid)]
    return grids, " ".join("".join(part) for part in parts if not isinstance(part, Grid))


@pytest.mark.parametrize("form", FORMS)
def test_each_number_of_a_solution_is_the_generators(form):
    for instance in small_instances(150, most_jobs=7):
        (_, steps, result, _, stages), _ = grids_and_notes(instance, form)
        run = list(wilkerson_irwin(instance, form))
        for row, state in zip(steps, run[:-1], strict=True):
            if pair := pair_of(state):
                i, j, S = pair
                left, right = S + max(i.t, j.t), max(i.d, j.d)
                start = [state.T, i.t] if state.step == 3 else [state.T]
                assert numbers(row[3]) == [*start, max(i.t, j.t), left, right]
                assert numbers(row[5]) == [i.t, j.t]
                first = left < right or (left == right and form == "conventional")
                assert [row[4] == "yes", row[6] == "yes"] == [first, i.t <= j.t]
        waiting = list(instance.edd)
        for row, pick in zip(stages, mdd(instance), strict=True):
            indices = [max(job.d, pick.T + job.t) for job in waiting]
            assert (numbers(" ".join(row[1:-2])), row[-2]) == ([pick.T, *indices], pick.job.id)
            waiting.remove(pick.job)
        C = instance.start
        for row, job in zip(result, run[-1].scheduled, strict=True):
            C += job.t
            assert numbers(" ".join(row[2:])) == [job.t, job.d, C, C - job.d, max(C - job.d, 0)]


def test_the_csv_has_every_row_of_the_same_document(cli):
    cli("solve", JUMPS, "--states 0:end -o s.csv")
    rows = list(csv.reader(Path("s.csv").read_text("utf-8-sig").splitlines()))
    grids, _ = grids_and_notes(load(JUMPS), "strict", "s.md")
    assert all(row in rows for grid in grids for row in grid)


@pytest.mark.parametrize("form", FORMS)
def test_each_step_on_paper_is_the_generators(form):
    def listed(*jobs):
        return ", ".join(job.id for job in jobs if job) or "-"

    for instance in small_instances(150, most_jobs=7):
        (_, steps, result, measures, _), _ = grids_and_notes(instance, form, "s.md")
        run = list(wilkerson_irwin(instance, form))
        for row, state, after in zip(steps, run[:-1], run[1:], strict=True):
            index, step, names, _, first, _, second, decision, *lists = row
            pair = pair_of(state)
            assert (int(index), int(step)) == (state.index, state.step)
            assert names == listed(*(pair[:2] if pair else ()))
            assert ("yes" in (first, second)) == (state.outcome == "add" and bool(pair))
            assert ("schedule" in decision) == (
                state.outcome == "restart"
                or after.alpha in ({state.beta, *state.unscheduled} - {None})
            )
            assert numbers(lists.pop(1)) == [after.T]
            assert lists == [
                listed(*after.scheduled),
                listed(after.beta),
                listed(*after.unscheduled),
            ]
        assert [row[1] for row in result] == [job.id for job in run[-1].scheduled]
        picks = [pick.job for pick in mdd(instance)]
        sequences = (run[-1].scheduled, picks, instance.edd, instance.spt, instance.jobs)
        assert [numbers(row[1])[0] for row in measures] == list(map(instance.tardiness, sequences))


def test_the_parts_come_in_a_textbooks_order(cli):
    cli("solve", APPENDIX_A, "-o s.md")
    text = Path("s.md").read_text("utf-8")
    headings = re.findall(r"(?m)^## The (\S+)", text)
    assert headings == ["problem", "Wilkerson-Irwin", "steps", "result", "measures", "modified"]
    assert "appendix_a" not in text


def test_a_run_that_is_cut_short_says_so_and_the_terminal_names_the_option(cli):
    long = SAMPLES / "paper_50.csv"
    told, text = cli("solve", long, "-o s.md"), Path("s.md").read_text("utf-8")
    assert "takes 18,191 steps in all, and the table shows only no. 0 to 59" in text
    assert "--states" in told.stderr
    assert "--states" not in text
    assert re.search(r"(?m)^ *9,000 +\d ", cli("solve", long, "--states 9000:9002").stdout)
    assert re.search(r"(?m)^ *13 +2 .* schedule E", cli("solve", JUMPS, "--states end:end").stdout)
    assert "at most 2,000" in cli("solve", long, "--states 0:end", status=2).stderr
    assert ".md, .csv, .tex" in cli("solve", JUMPS, "-o a.doc", status=2).stderr
    assert "print it to PDF" in cli("solve", JUMPS, "-o a.PDF", status=2).stderr


def test_a_long_name_is_given_in_full_just_once(cli):
    names = ["x" * 300, "x" * 150 + "y" + "x" * 149, *map(str, range(23))]
    jobs = [Job(n, j.t, j.d) for n, j in zip(names, generate(25, 1, 1, 3).jobs, strict=True)]
    Path("j.csv").write_text(job_file(Instance(jobs)), "utf-8")
    cli("solve j.csv -o s.md")
    text = Path("s.md").read_text("utf-8")
    assert [text.count(name) for name in names[:2]] == [1, 1]
    assert set(re.findall("`x+…[xy]…`", text)) == {"`xxxxxxx…x…`", "`xxxxxxx…y…`"}


@pytest.mark.parametrize("blank", ["", "--blank"])
def test_a_title_stays_text(cli, blank):
    title = "=[b]1[/b] <i>*x*</i> \\input{y} \x1b[2J"
    given = [JUMPS, blank, "--title", shlex.quote(title)]
    assert cli("solve", *given).stdout.startswith("=[b]1[/b] <i>*x*</i> \\input{y} ")
    for suffix in ("md", "html", "tex", "csv"):
        cli("solve", *given, f"-o s.{suffix}")
    text = {path.suffix: path.read_text("utf-8-sig") for path in Path().glob("s.*")}
    as_html = "<h1>=[b]1[/b] &lt;i&gt;*x*&lt;/i&gt; \\input{y} "
    assert as_html in MarkdownIt("commonmark").render(text[".md"])
    assert as_html in text[".html"]
    assert r"\textbackslash{}input\{y\}" in text[".tex"]
    assert text[".csv"].startswith("'=[b]1")
    assert not any("\x1b" in each for each in text.values())


@pytest.mark.parametrize(("size", "pages"), [(3, 1), (6, 2)])
def test_the_longest_run_of_few_jobs_fits_its_pages(cli, size, pages):
    jobs = [Job("ABCDEF"[k], 20 - 2 * k, k + 1) for k in range(size)]
    Path("j.csv").write_text(job_file(Instance(jobs)), "utf-8")
    cli("solve j.csv -o s.tex")
    assert printed_by_latex("s").count("\f") == pages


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
    needs("pdflatex", "pdftotext")
    subprocess.run(
        ["pdflatex", "-interaction=batchmode", f"{name}.tex"],
        capture_output=True,
        check=True,
        timeout=LONG_PATIENCE,
    )
    assert not re.search(b"Overfull|Missing character", Path(f"{name}.log").read_bytes())
    return subprocess.run(
        ["pdftotext", "-layout", f"{name}.pdf", "-"], capture_output=True, timeout=LONG_PATIENCE
    ).stdout.decode()


@pytest.mark.parametrize("name", ["Order 10", "Fräsmaschinengehäuse_WXW_for_a_customer_abroad "])
def test_latex_wraps_long_names_and_never_shrinks_the_type(cli, name):
    jobs = [Job(name + job.id, job.t, job.d) for job in generate(12, 0.6, 0.5, 3).jobs]
    Path("j.csv").write_text(job_file(Instance(jobs)), "utf-8")
    cli("solve j.csv -o s.tex")
    assert not re.search(
        "resizebox|scalebox|tiny|scriptsize|footnotesize", Path("s.tex").read_text("utf-8")
    )
    assert "total tardiness" in printed_by_latex("s")


def test_latex_prints_latin_letters_and_common_signs_as_themselves(cli):
    names = ["Müller’s", "45°–90°", "Łódź", "Cafe\u0301", "Ștefan", "Việt", "工"]
    every_letter = [chr(code) for code in [*range(0xA1, 0x250), *range(0x1E00, 0x1F00)]]
    every_letter = list(filter(can_set, every_letter))
    names += ["".join(every_letter[k : k + 12]) for k in range(0, len(every_letter), 12)]
    Path("j.csv").write_text(job_file(Instance([Job(name, 1, 99) for name in names])), "utf-8")
    cli("solve j.csv --blank -o s.tex")
    source = Path("s.tex").read_text("utf-8")
    assert r"\textcommabelow{S}tefan" in source
    assert r"Vi\d{\^{e}}t" in source
    printed = set(printed_by_latex("s").split())
    if b".600pk" in Path("s.log").read_bytes().replace(b"\n", b""):
        skip_without("needs lmodern or cm-super, as bitmap type gives no text back")
    assert {"Müller’s", "45°–90°", "Łódź", "Café"} <= printed


@pytest.mark.parametrize("output", ["", "-o s.md", "-o s.csv", "-o s.tex", "-o s.html"])
def test_a_worksheet_differs_only_as_the_problems_do(cli, output):
    """The first of these runs has jumps, and the second has none."""
    sheets = []
    for dates in ([16, 17, 18, 13, 26, 27], [91, 92, 93, 94, 95, 96]):
        rows = zip("ABCDEF", [18, 19, 16, 12, 17, 14], dates, strict=True)
        Path("j.csv").write_text(job_file(Instance([Job(*row) for row in rows])), "utf-8")
        told = cli("solve j.csv --blank --force", output)
        text = Path(output[3:]).read_text("utf-8") if output else told.stdout
        problem, _, tables = text.partition("Wilkerson-Irwin")
        assert all(str(date) in problem for date in dates)
        sheets.append((tables, told.stderr))
    assert sheets[0] == sheets[1]
    assert all(heading in tables for heading in ("Step 4", "its index", "total tardiness"))
    assert "no --states" in cli("solve j.csv --blank --states 0:end", status=2).stderr
