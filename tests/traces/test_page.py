"""The page that `--export run.html` writes: as a file, and in a browser where there is one."""

import json
import os
import re
from pathlib import Path

import pytest

from tests.browser import NoBrowserError, browsing
from tests.cases import JUMPS
from tests.checking.reopening import reopened
from tests.screens import in_loop, using
from wi_tui import InputError, Instance, Job, load
from wi_tui.checking.answers.finding import check_answer
from wi_tui.debugger.checked import GivenAnswer
from wi_tui.debugger.cursor import Debugger
from wi_tui.study.generate import generate, worst_case
from wi_tui.tasks import complete
from wi_tui.traces.export import Export
from wi_tui.traces.export.renderer import Renderer
from wi_tui.ui.page_screens import SIZES, draw_screens

NAMES = ["</script><b>", "<!--", "{{script}}", "e\u0301&amp;", "工件五", "\x1b[31m"]
KEY = "Press v to see that."  # a page has no such key
SCREEN = "document.getElementById('screen')"
pytestmark = pytest.mark.xdist_group("page")  # so that the pages are drawn only once


def written(path, debugger, renderer, span=None):
    complete(Export(path, span).write(debugger, renderer))
    return path


def embedded(path, name):
    pattern = f'(?s)<script id="{name}" type="application/json">(.*?)</script>'
    return json.loads(re.search(pattern, path.read_text("utf-8"))[1])


def rows_of(run, width, place):
    layout = next(each for each in run["layouts"] if each["columns"] == width)
    rows = (run["rows"][number] for number in layout["screens"][place])
    return ["".join(run["runs"][number][0] for number in row) for row in rows]


def blank_screens(report):
    yield from ()
    return {(80, 1): [[[("", "")]]] * report.size}


@pytest.fixture(scope="module")
def awkward():
    jobs = [Job(name, job.t, job.d) for name, job in zip(NAMES, load(JUMPS).jobs, strict=True)]
    return Instance(jobs)


@pytest.fixture(scope="module")
def short_page(tmp_path_factory, awkward):
    debugger = Debugger(awkward, source="<i>jobs.csv")
    debugger.go_to(7)
    return written(
        tmp_path_factory.mktemp("page") / "run.html", debugger, Renderer(screens=draw_screens)
    )


@pytest.mark.skipif(os.name != "posix", reason="needs sh")
def test_a_browser_that_does_not_start_is_passed_over(tmp_path):
    broken = tmp_path / "chromium"
    broken.write_text("#!/bin/sh\necho No usable sandbox >&2; exit 1\n", "utf-8")
    broken.chmod(0o755)
    with (
        pytest.raises(NoBrowserError, match=r"No usable sandbox; .*No usable sandbox"),
        browsing(tmp_path, [broken, "no-such-browser", broken]),
    ):
        pass


def state_in(browser):
    title = browser.value(f"{SCREEN}.firstChild.textContent")
    return int(re.search(r"state ([\d,]+)", title)[1].replace(",", ""))


@pytest.mark.parametrize("width", [120, 80])
@in_loop
async def test_the_screens_are_the_debuggers_own(short_page, awkward, width):
    run = embedded(short_page, "run")
    assert "Press → to run the step shown above." in rows_of(run, width, 0)[-1]
    async with using(Debugger(awkward, source="<i>jobs.csv"), (width, 36)) as user:
        for place in range(1, 14):
            shown = (await user.press("right")).replace(KEY, " " * len(KEY))
            shown = shown.split("\n")[:-1]  # without the bar of keys
            assert list(map(str.rstrip, rows_of(run, width, place))) == list(map(str.rstrip, shown))


@pytest.fixture(scope="module")
def wrong_values(tmp_path_factory):
    """The trace of a program whose values differ at state 8, and its page."""
    folder = tmp_path_factory.mktemp("wrong")
    trace = written(folder / "t.json", Debugger(load(JUMPS)), Renderer())
    record = json.loads(trace.read_bytes())
    record["states"][8] |= {"T": 14, "scheduled": ["D", "C"], "unscheduled": ["B", "A", "E", "F"]}
    trace.write_text(json.dumps(record), "utf-8")
    return trace, written(folder / "t.html", reopened(trace), Renderer(screens=draw_screens))


@pytest.mark.parametrize("size", SIZES)
@in_loop
async def test_each_size_equals_a_live_screen_state_by_state(wrong_values, size):
    trace, page = wrong_values
    run, width = embedded(page, "run"), size[0]
    screens = next(each for each in run["layouts"] if (each["columns"], each["rows"]) == size)
    run["layouts"] = [screens]
    async with using(reopened(trace), size) as user:
        user.main.presenter.board._has_keys = False  # a page has no bar of keys
        await user.press("home")
        for place in range(1, 14):
            live = (await user.press("right")).replace(KEY, " " * len(KEY)).replace("▐", " ")
            assert rows_of(run, width, place) == live.split("\n")
    assert any(re.match(" *yours .*14", row) for row in rows_of(run, width, 8))


def test_a_page_made_at_the_start_opens_there():
    path = written(Path("run.html"), Debugger(load(JUMPS)), Renderer(screens=blank_screens))
    assert embedded(path, "run")["cursor"] == 0


def test_a_long_run_gives_the_states_around_the_cursor_and_says_so():
    debugger = Debugger(worst_case(12))
    debugger.go_to(5_000)
    path = written(Path("run.html"), debugger, Renderer(screens=blank_screens))
    assert "states 4,900 to 5,100 of 8,156 (not the whole run)" in path.read_text("utf-8")
    assert embedded(path, "run")["cursor"] == 100
    assert len(embedded(path, "trace")["states"]) == 201
    written(path, debugger, Renderer(screens=blank_screens), span=(10, 19))
    assert "states 10 to 19 of" in path.read_text("utf-8")


def test_the_trace_of_many_jobs_does_not_swell_the_page():
    path = written(
        Path("run.html"), Debugger(generate(3_000, 1, 0, 1)), Renderer(screens=blank_screens)
    )
    assert len(embedded(path, "run")["layouts"][0]["screens"]) == 201
    assert path.stat().st_size < 1_100_000


def test_a_page_that_is_cancelled_or_fails_leaves_the_old_one(monkeypatch):
    debugger = Debugger(load(JUMPS))
    path = written(Path("run.html"), debugger, Renderer())
    old = path.read_bytes()
    task = Export(path).write(debugger, Renderer(screens=draw_screens))
    assert next(task).label == "Drawing the page"
    task.close()
    monkeypatch.setattr("pickle.dumps", lambda _: b"")
    with pytest.raises(InputError, match="EOFError"):
        written(path, debugger, Renderer(screens=draw_screens))
    assert path.read_bytes() == old
    assert list(Path().iterdir()) == [path]


@in_loop
async def test_e_writes_a_page_while_the_keys_still_act():
    async with using(JUMPS) as user:
        await user.press("right", "e")
        user.app.screen.query_one("Input").value = "run.html"
        await user.burst("enter")
        await user.see("Drawing the page")
        await user.press("right")
        assert user.debugger.state.index == 2
    run = embedded(Path("run.html"), "run")
    assert (run["cursor"], run["jumps"]) == (1, [2, 6])


def test_keys_buttons_and_the_address_move_the_page(browser, short_page):
    browser.open(short_page)
    assert state_in(browser) == 7
    moves = {"ArrowRight": 8, "J": 6, "ArrowLeft": 5, "End": 14, "Home": 0, "j": 2}
    for key, state in moves.items():
        browser.press(key)
        assert state_in(browser) == state
    assert browser.value("location.hash") == "#2"
    for control, state in {"#jump": 6, "#back": 5, "#marks i": 2, "#slider": 7}.items():
        browser.click(control)
        assert state_in(browser) == state
    browser.press(*["ArrowRight"] * 3)  # once each, though the slider has the focus
    assert state_in(browser) == 10

    browser.open(short_page, "#12")
    assert state_in(browser) == 12
    browser.press(" ")
    browser.wait_until("location.hash == '#14' && play.textContent == 'Play'")
    browser.open(short_page, "#99")
    assert "State 99 is not on this page" in browser.value("document.body.innerText")


@pytest.mark.parametrize(("window", "columns"), [((1366, 650), 120), ((390, 700), 46)])
def test_the_page_fits_and_its_columns_line_up(browser, short_page, window, columns):
    browser.open(short_page, "#13", window)
    page = "document.documentElement"
    assert browser.value(f"[{page}.scrollWidth, {page}.scrollHeight]") == list(window)
    assert len(browser.value(f"{SCREEN}.firstChild.textContent")) == columns
    last_spans = f"[...{SCREEN}.children].flatMap(row => row.lastChild ?? [])"
    ends = browser.value(f"{last_spans}.map(span => span.getBoundingClientRect().right)")
    assert max(ends) - min(ends) < 1


@pytest.mark.parametrize("window", [(390, 700), (390, 560), (844, 340)])
def test_on_a_phone_the_type_is_readable_and_the_controls_are_in_view(browser, short_page, window):
    browser.open(short_page, "#6", window)
    assert browser.value(f"parseFloat({SCREEN}.style.fontSize)") >= 13
    assert browser.value("document.documentElement.scrollWidth") == window[0]
    assert browser.value("controls.getBoundingClientRect().bottom") <= window[1]
    assert "JUMP CONDITION" in browser.value(f"{SCREEN}.textContent")


@pytest.mark.parametrize("window", [(1366, 650), (390, 700)])
def test_help_opens_in_view_and_lists_every_key(browser, short_page, window):
    browser.open(short_page, window=window)
    browser.click("#show-help")
    keys = browser.value("help.querySelector('dl').getBoundingClientRect().toJSON()")
    assert 0 < keys["top"] < keys["bottom"] < window[1]
    listed = browser.value("[...help.querySelector('dl').children].map(x => x.innerText)")[::2]
    names = {"ArrowLeft": "←", "ArrowRight": "→", " ": "Space"}
    bound = {names.get(key, key) for key in browser.value("Object.keys(KEYS)")}
    assert bound | {"Esc"} == set(" ".join(listed).split())
    browser.press("ArrowRight")
    assert state_in(browser) == 7


def test_space_presses_the_button_that_has_the_focus(browser, short_page):
    browser.open(short_page)
    browser.value("back.focus()")
    browser.press(" ")
    assert (state_in(browser), browser.value("play.textContent")) == (6, "Play")


def test_the_final_sequence_of_many_jobs_can_be_read(browser):
    debugger = Debugger(generate(50, 1, 1, 1))
    last = debugger.table.steps
    written(Path("run.html"), debugger, Renderer(screens=draw_screens), span=(last, last))
    browser.open(Path("run.html"))
    screen = browser.value(f"{SCREEN}.textContent")
    assert "The button Result lists every job" in screen and "▐" not in screen
    browser.click("#show-result")
    assert ", ".join(job.id for job in debugger.table.answer) in browser.value("result.innerText")


def test_names_stay_text_and_nothing_is_fetched(browser, short_page):
    browser.open(short_page, "#14")
    selected = browser.value(f"getSelection().selectAllChildren({SCREEN}), `${{getSelection()}}`")
    assert "</script><b>" in selected
    assert all(name in selected for name in NAMES[1:5])
    assert browser.value("document.querySelectorAll('b, #screen i').length") == 0
    assert browser.value("document.title") == "<i>jobs.csv · wi-tui"
    reported = [event.get("method") for event in browser.events]
    assert not {"Runtime.exceptionThrown", "Log.entryAdded"} & set(reported)
    assert reported.count("Network.requestWillBeSent") == 1


def test_the_link_saves_a_trace_that_verifies(browser, short_page, awkward, cli):
    browser.open(short_page)
    browser.press("End", "ArrowLeft")
    browser.call("Page.setDownloadBehavior", behavior="allow", downloadPath=str(Path.cwd()))
    browser.click("#save")
    for _ in range(600):
        if saved := list(Path().glob("*-trace.json")):
            break
        browser.screenshot()  # which takes a frame
    cli("verify", saved[0])
    assert load(saved[0]) == awkward
    assert json.loads(saved[0].read_text("utf-8"))["cursor"] == 13


@pytest.fixture(scope="module")
def page_of_a_bug(tmp_path_factory):
    debugger = Debugger(load(JUMPS), source="jumps.csv")
    debugger.hold(complete(check_answer(GivenAnswer(list("CDABEF")), debugger.instance, "spt")))
    path = tmp_path_factory.mktemp("bug") / "bug.html"
    return written(path, debugger, Renderer(screens=draw_screens), span=(9, 14))


def test_without_a_script_it_shows_the_finding_the_result_and_the_jobs(browser, page_of_a_bug):
    Path("mail.html").write_text(
        re.sub("(?s)<script.*?</script>", "", page_of_a_bug.read_text("utf-8")), "utf-8"
    )
    browser.open(Path("mail.html"), window=(390, 700))
    shown = " ".join(browser.value("document.body.innerText").split())
    assert shown.startswith("A program was tested, and its answer (“yours”) is wrong.")
    assert re.search("Yours gives .* W-I: total tardiness 40 .* due date d A 8 6 B 9 7", shown)
    assert re.search(r"Look at the Step \d at time \d+, which tests \w against \w\.", shown)
    assert "See state" not in shown and "steps shown" not in shown
    assert "Save the trace" not in shown and browser.value("document.links.length") == 0


def test_the_wrong_step_is_a_link_and_a_mark_away(browser, page_of_a_bug):
    fault = int(embedded(page_of_a_bug, "run")["fault"])
    browser.open(page_of_a_bug, window=(390, 700))
    for control in ("header a", "#screen a", "#marks .fault"):
        browser.press("Home")
        assert state_in(browser) == 9 != fault
        browser.click(control)
        assert state_in(browser) == fault, control
    assert browser.value("document.documentElement.scrollHeight") == 700


def test_a_phone_has_the_jobs_and_the_four_steps_and_play_stops_behind_them(browser, short_page):
    browser.open(short_page, "#0", (390, 700))
    before = browser.value("jump.getBoundingClientRect().x")
    for dialog, words in (("jobs", "工件五\t7\t26"), ("help", "Step 4\nunschedule α")):
        browser.click("#play")
        assert browser.value("[play.textContent, jump.getBoundingClientRect().x]") == [
            "Pause",
            before,
        ]
        browser.click(f"#show-{dialog}")
        assert words in browser.value(f"{dialog}.innerText")
        assert browser.value("player") is None
        browser.click(f"#{dialog} button")


def test_pinching_does_not_change_the_type(browser, short_page):
    browser.open(short_page, window=(390, 700))
    before = browser.value(f"{SCREEN}.style.fontSize")
    browser.value("innerHeight = 350; dispatchEvent(new Event('resize'))")  # as Safari does
    assert browser.value(f"{SCREEN}.style.fontSize") == before


def test_the_middle_button_saves_the_state_that_is_shown(browser, short_page):
    browser.open(short_page)
    browser.press("End")
    browser.value("save.onauxclick = (event) => event.preventDefault()")
    browser.value("URL.createObjectURL = (blob) => (blob.text().then((x) => (saved = x)), '#')")
    browser.value("saved = ''")
    browser.click("#save", "middle")
    browser.wait_until("saved")
    assert json.loads(browser.value("saved"))["cursor"] == 14


def test_on_paper_the_screen_fits_and_the_jobs_follow(browser, short_page):
    browser.open(short_page, window=(1600, 900))
    browser.call("Emulation.setEmulatedMedia", media="print")
    width, shown = browser.value(f"[{SCREEN}.offsetWidth, document.body.innerText]")
    browser.call("Emulation.setEmulatedMedia", media="")
    assert 600 < width <= 680 and "due date d" in shown  # A4, within its margins


def test_printing_closes_an_open_dialog(browser, short_page):
    browser.open(short_page)
    browser.click("#show-result")
    browser.value("addEventListener('beforeprint', () => (wasOpen = result.open))")
    browser.call("Page.printToPDF")
    assert browser.value("wasOpen") is False
