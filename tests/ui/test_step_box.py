"""The step's box says why, whatever the screen, the names and the numbers."""

import re
from random import Random

import pytest

from tests.cases import APPENDIX_A, FORMS, JUMPS, hard, pair_cost, small_instances
from tests.screens import in_loop, using
from wi_tui import Instance, Job, wilkerson_irwin
from wi_tui.core.times import decimal_text
from wi_tui.debugger.explain import pair_in_view

NAMES = {
    "numbered": lambda k: str(9_990 + k),
    "lettered": lambda k: "ABCDEFGH"[k],
    "twenty letters": lambda k: f"Gearbox housing no {k}",
    "differing in the middle": lambda k: f"Order of customer {k} for the spring fair",
    "wide": lambda k: "工件" * 9 + "甲乙丙丁戊己庚辛"[k],
}
SIZES = [(80, 21), (80, 22), (80, 24), (81, 25), (100, 30), (120, 24), (120, 30), (140, 40)]
COMPACT_SIZES = [(80, 12), (46, 22)]


@pytest.mark.parametrize("names", NAMES)
@in_loop
async def test_the_test_the_reason_both_costs_and_the_action_are_on_the_screen(names):
    random = Random(names)
    instances = (each for each in small_instances(99, seed=names) if len(each.jobs) > 3)
    sizes = [*random.sample(SIZES[1:], 2), *SIZES[:1] * 2, *COMPACT_SIZES * 2]
    for size, scale in zip(sizes, [1, 997, 1, 10**11, 1, 997, 10**11, 10**11], strict=True):
        plain, form = next(instances), random.choice(FORMS)
        jobs = [Job(NAMES[names](k), j.t * scale, j.d * scale) for k, j in enumerate(plain.jobs)]
        instance = Instance(jobs, plain.start * scale)
        paired = [state for state in wilkerson_irwin(instance, form) if pair_in_view(state)]
        async with using(instance, size, form=form) as user:
            for state in random.sample(paired, 3):
                user.main.presenter.show_move(user.debugger.go_to(state.index))
                await user.settle()
                check_box(user, state)


@pytest.mark.parametrize("names", ["numbered", "differing in the middle"])
@in_loop
async def test_so_they_are_on_a_compact_screen_with_10_000_jobs(names):
    random, plain = Random(names), hard(10_000)
    jobs = [Job(NAMES[names](k), job.t, job.d) for k, job in enumerate(plain.jobs)]
    async with using(Instance(jobs)) as user:
        for size in COMPACT_SIZES * 2:
            await user.pilot.resize_terminal(*size)
            index = random.randrange(user.debugger.table.steps - 1)
            user.main.presenter.show_move(user.debugger.go_to(index))
            await user.settle()
            check_box(user, user.debugger.state)
            assert f",{index % 1000:03} " in user.text("CompactTitle")
            assert re.search(r"(?s)scheduled .*unscheduled .*MDD ", user.text("ListLines"))


def check_box(user, state):
    """The whole box is there, and on a compact screen so are α, β, γ, T and the lists."""
    if user.app.size.height < 21 or user.app.size.width < 80:
        assert re.search(r"α \S.* β \S.* γ \S.* T \S", user.words("CompactTitle"))
        assert re.search("scheduled .*unscheduled .*MDD ", user.words("ListLines"))
    box = " ".join(re.sub("[━═┏┓┗┛╔╗╚╝]", " ", user.words("StepTest")).split())
    assert ("JUMP" in box) == (state.outcome == "jump" or state.step == 4)
    assert ("· TIE" in box) == (state.step != 4 and pair_in_view(state).is_tie)
    box = re.sub(r"TIE: equal sides\..*?ahead\.( Press v to see that\.)?", "", box).strip()
    box = re.sub(r"Between these two, MDD's rule also puts .*? first\.$", "", box).strip()
    i, j, start = pair_in_view(state)
    kept, swapped = (decimal_text(pair_cost(*order, start)) for order in ((i, j), (j, i)))
    title = re.match(r"Step \d.*? [Dd]oes (.+) stay ahead of (.+?)\?", box)
    if state.step == 4:
        second, first = re.match(r"Step 4:? (.+) JUMPS (.+?) (?=(?i:\1) is shorter)", box).groups()
        second = second.replace("Job ", "job ")
    else:
        first, second = title.groups()
        assert len(re.findall(r"\S+ [<≤] ≈?-?[\d.e]+ (?:yes|no) ", box)) == 2
    assert first != second
    if state.outcome == "add":
        assert f"Yes: {first} ends" in box or f"Yes: {first} takes no longer than {second}." in box
    else:
        assert f"{second} is shorter, and due".lower() in box.lower()
    if kept == swapped:
        assert re.search(rf"Both orders have tardiness {kept}, (so|and) [\w ]+\.", box)
    else:
        assert f"ardiness: {kept} with {first} first, {swapped} with {second} first." in box
    assert re.search(r"(the pivot|waits|scheduled after .+|at Step 4|first|against .+)\.$", box)


@in_loop
async def test_the_first_screen_of_all_gives_the_papers_point():
    async with using(APPENDIX_A, (80, 21)) as user:
        assert "No: job 2 is shorter, and due just as job 1 ends." in user.text()
        assert "tardiness 56, so the strict form takes the shorter job." in user.text()
        assert "MDD's rule" not in user.text()
        assert "MDD DISAGREES" in await user.press("v")
        assert "job 1 ends just as job 2 is due" in user.text()


@pytest.mark.parametrize("size", [(80, 21), (140, 40)])
@in_loop
async def test_a_quiz_shows_the_costs_only_after_the_answer(size):
    async with using(JUMPS, size, "quiz") as user:
        assert not re.search(r"12 with|= 12|Both orders", user.text())
        assert "12 with A first, 13 with B first" in await user.press("y")


@pytest.mark.parametrize("names", ["ABCD", "1234"])
@in_loop
async def test_a_short_job_has_its_mark_in_the_chart(names):
    jobs = map(Job, names, [120, 1, 200, 90], [130, 135, 340, 500])
    async with using(Instance(list(jobs))) as user:
        await user.press("end")
        for row in user.text("Gantt").splitlines()[:2]:
            assert re.sub("█+", " ", row).split()[1:] in (
                ["▎A", "B▎C", "▎D"],
                ["▎1", "▎▎3", "▎4"],
            )
