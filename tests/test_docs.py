"""The manual's examples, run as written."""

import csv
import doctest
import inspect
import os
import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest

from tests.cases import LONG_PATIENCE, ROOT, SAMPLES
from tests.needs import needs
from tests.programs import plain_wi
from wi_tui.ui.keys import ACTIONS, EDITOR_ACTIONS

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", page.read_text("utf-8"))


def pages_with(language):
    found = [page for page in PAGES if blocks(page, language)]
    return pytest.mark.parametrize("page", found, ids=lambda page: page.name)


def shell(command):
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])
    env = os.environ | {"PATH": path, "PYTHONUTF8": "1"}
    if sys.platform == "win32":  # cmd.exe knows neither comments nor single quotes
        command = command.partition("  #")[0].replace("'", '"')
    return subprocess.run(
        command, shell=True, env=env, capture_output=True, encoding="utf-8", timeout=LONG_PATIENCE
    )


@pytest.fixture(autouse=True)
def samples():
    shutil.copytree(SAMPLES, "sample_jobs")


@pages_with("sh")
def test_commands_succeed(cli, page):
    commands = re.findall(r"(?m)^wi-tui .*", "".join(blocks(page, "sh")))
    if page.name == "README.md":  # its table, but for what needs a screen or a program
        listed = re.findall(r"\| `(wi-tui [^`]*)` \|", page.read_text("utf-8"))
        commands += [each for each in listed if each.split()[1] not in ("new", "quiz", "test")]
    assert commands
    for command in commands:
        if re.search("[|<>&;$]", command):
            assert shell(command).returncode == 0, command
        else:  # no shell is needed, so spare it the launch
            cli(command.partition("  #")[0].removeprefix("wi-tui"))


@pages_with("console")
def test_commands_print_the_lines_shown(page):
    """`cat` stands for making that file. Lines may be left out, but not changed or reordered."""
    for example in re.split(r"(?m)^\$ ", "".join(blocks(page, "console")))[1:]:
        command, _, shown = example.partition("\n")
        if command.startswith("cat "):
            Path(command[4:]).write_text(shown, "utf-8")
            continue
        done = shell(command)
        printed = (line.split() for line in (done.stderr + done.stdout).splitlines())
        for line in shown.splitlines():
            assert line == "..." or line.split() in printed, (line, done)


@pages_with("pycon")
def test_python_examples(page):
    text = "".join(blocks(page, "pycon"))
    examples = doctest.DocTestParser().get_doctest(text, {}, page.name, None, 0)
    assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples).failed == 0


@pytest.mark.skipif(sys.platform == "win32", reason="needs a POSIX shell")
def test_the_marking_recipe_on_programs_that_grew_from_the_starter():
    needs("jq")
    page = ROOT / "docs" / "checking.md"
    (starter,), (recipe,) = blocks(page, "python"), blocks(page, "bash")
    begun, _, rest = starter.partition("jobs.sort")
    finished = "order = wi([t for _, t, _ in jobs], [d for _, _, d in jobs])\n"
    finished += "jobs = [jobs[k - min(order)] for k in order]\n" + rest.partition("\n")[2]
    right = begun + inspect.getsource(plain_wi.wi) + finished
    programs = {
        "crashes": begun + "jobs[len(jobs)]",
        "right": right,
        "starter": starter,
        "total": right.replace("max(clock - d, 0)", "clock - d"),
    }
    Path("handed-in").mkdir()
    for name, text in programs.items():
        Path("handed-in", f"{name}.py").write_text(text, "utf-8")
    shell(recipe.replace("--json", "--json --cases 5"))
    marks = Path("marks.csv").read_text("utf-8")
    crashes, right, unchanged, total = csv.reader(marks.splitlines(keepends=True))
    assert crashes[1:3] == ["false", "crash"] and "IndexError" in crashes[-1]
    assert right[1:] == ["true", "", "", ""]
    assert unchanged[1:3] == ["false", "sequence"]
    assert total[1:3] == ["false", "total"]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        text = (page.parent / file if file else page).read_text("utf-8")
        headings = [
            re.sub("[,`]", "", line.lower()).replace(" ", "-")
            for line in re.findall(r"(?m)^#+ (.*)", text)
        ]
        assert not anchor or anchor in headings


def keys_listed_under(heading):
    """The keys in the first column of the table under a heading of the debugger's page."""
    section = (ROOT / "docs" / "debugger.md").read_text("utf-8").split(f"## {heading}\n")[1]
    first_cells = re.findall(r"(?m)^\| (.*?) \|", section.split("\n## ")[0])
    return set(re.findall("`(.+?)`", " ".join(first_cells)))


def test_the_table_of_keys_has_every_key_and_no_other():
    bound = {key for action in ACTIONS for key in action.shown.split()}
    not_the_screens_own = {"↑", "↓", "PgUp", "PgDn", "Tab", "Ctrl-Z"}
    assert keys_listed_under("Keys") == bound | not_the_screens_own


def test_the_editors_table_of_keys_has_every_key_and_no_other():
    bound = {key for action in EDITOR_ACTIONS for key in action.shown.split()}
    assert keys_listed_under("The editor") == bound
