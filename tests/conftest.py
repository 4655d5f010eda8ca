import gc
import os
import shlex
from importlib import import_module
from importlib.util import find_spec
from itertools import count
from pathlib import Path

import pytest

# No test may depend on the terminal or the CI service that runs it. Typer and Textual read some
# of these as they are imported, so they go first.
_OF_THE_TERMINAL = ("TERM", "COLORTERM", "COLUMNS", "LINES", "NO_COLOR", "FORCE_COLOR", "PY_COLORS")
_OF_THE_LIBRARIES = ("TEXTUAL", "TYPER_", "_TYPER_", "TTY_", "TERMINAL_WIDTH")
for _name in list(os.environ):
    if _name in (*_OF_THE_TERMINAL, "CI", "GITHUB_ACTIONS") or _name.startswith(_OF_THE_LIBRARIES):
        del os.environ[_name]

from typer.testing import CliRunner  # noqa: E402

from tests.browser import NoBrowserError, browsing  # noqa: E402
from tests.needs import skip_without  # noqa: E402
from wi_tui.cli import app  # noqa: E402

# Without termios no test has a terminal, and Textual should not load a driver for one.
if not find_spec("termios"):
    os.environ["TEXTUAL_DRIVER"] = "textual.drivers.headless_driver:HeadlessDriver"

# Or every process that a test starts would compile the package again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
gc.set_threshold(200_000)  # as the command does


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers():
    """Two more than the cores, since many tests wait for a screen or a process."""
    return (os.cpu_count() or 1) + 2


def pytest_collection_finish():
    """The modules and the tests' parameters stay to the end, so no collection need look at them."""
    gc.freeze()


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    """Each test runs in an empty folder."""
    monkeypatch.chdir(tmp_path)
    # Rich takes Wine for an old Windows console, and would leave the last column unused.
    monkeypatch.setattr("rich.console.detect_legacy_windows", lambda: False)


@pytest.fixture
def cli():
    """Runs `wi-tui FILE OPTIONS` in this process and checks its exit status."""

    def run(*parts, status=0, stdin=None):
        words = [w for p in parts for w in (shlex.split(p) if isinstance(p, str) else [str(p)])]
        result = CliRunner().invoke(app, words, input=stdin, catch_exceptions=False)
        assert status in (None, result.exit_code), result.output
        return result

    return run


@pytest.fixture(autouse=True)
def steady_clock(monkeypatch):
    """For `wi-tui test` a run takes 0.02 s, so that a busy machine shrinks a case as far as any."""
    monkeypatch.setattr("wi_tui.checking.programs.tester.monotonic", count(0, 0.02).__next__)


@pytest.fixture(autouse=True)
def one_size_of_page(monkeypatch):
    """Each size takes a process. The pages that a module shares, and a real command's, get all."""
    monkeypatch.setattr("wi_tui.ui.page_screens.SIZES", ((120, 35),))


@pytest.fixture
def few_cases_for_a_cause(monkeypatch):
    """For a real program, each run of which takes a process."""
    import_module("wi_tui.cli.commands.test")  # now, or its own default would change for good
    monkeypatch.setattr("wi_tui.checking.programs.tester.DEFAULT_CASES", 40)


@pytest.fixture
def no_time_to_shrink(monkeypatch):
    """`wi-tui test` reports the first failure as it is."""
    monkeypatch.setattr("wi_tui.checking.programs.tester.SHRINKING_SECONDS", 0)


def pytest_addoption(parser):
    parser.addoption("--update-snapshots", action="store_true", help="rewrite tests/snapshots")


@pytest.fixture
def snapshot(request):
    """Checks some texts against a file in `snapshots`, which someone has read and found right."""

    def check(name, texts):
        path = Path(__file__).with_name("snapshots") / f"{name}.txt"
        text = "".join(line.rstrip() + "\n" for line in "\n".join(texts).split("\n"))
        if request.config.getoption("--update-snapshots"):
            path.write_text(text, "utf-8")
        assert text.split("\n") == path.read_text("utf-8").split("\n")

    return check


@pytest.fixture(scope="session")
def browser(tmp_path_factory):
    """A browser. Its tests are in one xdist group, so that only one is started."""
    try:
        with browsing(tmp_path_factory.mktemp("browser")) as opened:
            yield opened
    except NoBrowserError as error:
        skip_without(str(error))
