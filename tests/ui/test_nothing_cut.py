"""On a small screen nothing is cut while rows are free, and whatever is cut says so."""

import re
from itertools import product
from random import Random

import pytest

from tests.cases import JUMPS, hard
from tests.screens import in_loop, using
from wi_tui import Instance, Job, generate, load
from wi_tui.checking.answers.in_debugger import hold_sequence
from wi_tui.debugger.cursor import Debugger
from wi_tui.ui.widgets.list_lines import ListLines
from wi_tui.ui.widgets.styled_text import width_of

SIZES = [(46, 22), (46, 40), (60, 30), (79, 24), (80, 12), (80, 16), (100, 13), (120, 20)]
NAMINGS = {
    "letters": lambda k: chr(65 + k % 26) * (1 + k // 26),
    "numbers": lambda k: str(1200 + k),
    "long": lambda k: f"Order {k} for the North plant",
}


def named(count, naming, seed=1):
    jobs = generate(count, 0.6, 0.6, seed).jobs
    return Instance([Job(NAMINGS[naming](k), job.t, job.d) for k, job in enumerate(jobs)])


def check_the_screen(user):
    screen, view = user.app.screen, user.debugger.view()
    box, lists = screen.query_one("StepTest"), screen.query_one("ListLines")
    for pane in (box, lists):
        lines = pane.draw(*pane.size)
        assert len(lines) <= pane.size.height
        assert all(width_of(line) <= pane.size.width for line in lines), user.text()

    # Each list has all its names, or else a mark. Rows that are free would have been used.
    shown = re.sub("[✓≠↕!]", "", user.words("ListLines"))
    own = [job.id for job in (*view.state.scheduled, *view.state.unscheduled)]
    is_marked = bool(re.search(r"…|\+\d", shown))
    assert is_marked or all(name in shown for name in own), user.text()
    result = user.words("StepTest") if view.done else ""
    result_is_cut = bool(
        re.search(r"…|\+\d", result.partition("sequences are")[0].partition("The ")[0])
    )
    assert not result or result_is_cut or all(name in result for name in own), user.text()
    assert result_is_cut == ("Press a" in result), user.text()
    free = screen.query_one("#middle").size.height - sum(
        len(pane.draw(*pane.size)) + 2 * (pane is box)
        for pane in (box, screen.query_one("Remarks"), lists)
    )
    assert free < 2 or not re.search(r"\+\d", shown + result), user.text()
    fits_a_line = all(len(name) < lists.size.width - 26 for name in own)
    assert free < len(own) or not (fits_a_line and (is_marked or result_is_cut)), user.text()


@pytest.mark.parametrize("naming", NAMINGS)
@in_loop
async def test_over_sizes_counts_and_names(naming):
    random = Random(naming)
    for count in (2, 6, 12, 40):
        debugger = Debugger(named(count, naming, random.randrange(99)))
        if random.random() < 0.4:
            hold_sequence(debugger, ",".join(job.id for job in debugger.instance.spt))
        debugger.optimum_cancelled = True
        async with using(debugger, SIZES[0]) as user:
            for size in random.sample(SIZES, 3):
                await user.pilot.resize_terminal(*size)
                for index in (random.randrange(debugger.table.steps), debugger.table.steps):
                    debugger.go_to(index)
                    await user.press("v", "v")  # which lays the screen out anew
                    check_the_screen(user)


@pytest.mark.parametrize(("count", "size"), [(6, (46, 22)), (12, (60, 30))])
@in_loop
async def test_a_usual_result_is_whole(count, size):
    async with using(named(count, "numbers"), size) as user:
        await user.press("end")
        assert ", ".join(job.id for job in user.debugger.table.answer) in user.words("StepTest")


@in_loop
async def test_where_it_is_not_a_key_shows_it_with_the_users_answer():
    debugger = Debugger(named(12, "long"))
    mine = ", ".join(job.id for job in debugger.instance.jobs)
    hold_sequence(debugger, mine)
    async with using(debugger, (80, 12)) as user:
        assert "Press a for the whole result" in await user.press("end")
        await user.press("a")
        page = str(user.app.screen.query_one("VerticalScroll Static").content)
        assert page.index(mine) < page.index(", ".join(job.id for job in debugger.table.answer))


@in_loop
async def test_the_editor_keeps_both_totals_in_view_as_the_terminal_shrinks():
    async with using(Debugger(load(JUMPS)), (100, 22)) as user:
        assert "in 14 steps" in await user.press("E", "3", "enter")
        await user.pilot.resize_terminal(46, 22)
        await user.settle()
        assert re.fullmatch(
            r"W-I before tardiness 40 C, D, A, B, F, E now tardiness \d+ (\w, ){5}\w",
            user.words("#result"),
        )


@pytest.mark.parametrize("naming", NAMINGS)
def test_lists_that_share_a_line_cut_no_name_and_no_label(naming):
    debugger = Debugger(named(30, naming))
    for index in range(0, debugger.table.steps, 7):
        debugger.go_to(index)
        for width, height in product((44, 47, 58, 78), (1, 2)):
            lines = ListLines(debugger.view()).draw(width, height)
            assert len(lines) == height and all(width_of(line) <= width for line in lines)
            assert "unscheduled " in dict(lines[0])


@in_loop
async def test_the_box_does_not_shrink_from_step_to_step_even_where_the_lists_are_cut():
    async with using(hard(200), (46, 22)) as user:
        await user.enter("g", "43%")
        heights = []
        for _ in range(10):
            await user.press("right")
            heights.append(user.app.screen.query_one("StepTest").size.height)
        assert heights == sorted(heights) and "+" in user.text("ListLines")
