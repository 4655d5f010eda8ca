"""Whole screens, with the styles of the panes, after the keys that lead to them."""

import json
import re
from fractions import Fraction
from pathlib import Path

import pytest
from textual.events import Paste

from tests.cases import APPENDIX_A, JUMPS, SAMPLES, hard
from tests.screens import in_loop, using
from wi_tui import Instance, Job, load
from wi_tui.cli.opening import open_file, restore
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.opening import open_for_editing
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.ui.widgets.pane import Pane


def awkward():
    names = ["Gearbox housing no. 12", "工件五", "[b]x", "Lid", "0", "Shaft"]
    jobs = zip(names, load(JUMPS).jobs, strict=True)
    unit = Fraction("1234.56")
    return Instance([Job(name, job.t * unit, (job.d - 9) * unit) for name, job in jobs], -9 * unit)


def deep(instance, percent):
    debugger = Debugger(instance, source="a_file_with_a_rather_long_name.csv")
    debugger.go_to(debugger.table.steps * percent // 100)
    for notice in ("the first notice", "the second"):
        debugger.note(notice)
    return debugger


def wrong_trace():
    jobs = [{"id": job.id, "t": job.t, "d": job.d} for job in load(JUMPS).jobs]
    states = [{"T": 0}, {"T": 9, "scheduled": ["B"], "step": 2}, {"T": 9}]
    Path("t.json").write_text(json.dumps({"jobs": jobs, "states": states}), "utf-8")
    debugger, trace = open_file("t.json", ReadOptions(), None, None)
    restore(debugger, trace)
    return debugger


# The subject, the terminal's size, and between bars the keys before each picture.
SCENES = {
    "small": (lambda: JUMPS, (80, 24), "| j | s | s s h | j | h f | end | left | home w D enter"),
    "large": (lambda: JUMPS, (140, 56), "s | j j w D enter escape | s h | s s z | end | o"),
    "differing": (lambda: APPENDIX_A, (120, 40), "v | h s | end | o | plus | J | [ | ] ]"),
    "awkward": (awkward, (80, 31), "| j w enter escape | s s s s | end"),
    "deep": (
        lambda: deep(hard(60), 43),
        (130, 44),
        "| h | z h pagedown tab tab down | r | escape i",
    ),
    "deepest": (lambda: deep(load(SAMPLES / "worst_case_12.csv"), 99), (120, 30), "| N | g"),
    "trace": (wrong_trace, (80, 24), "| right | right"),
    "one_job": (lambda: Instance([Job("A", 0, 0)]), (80, 21), "| p | ? | escape end"),
    "short": (lambda: JUMPS, (80, 12), "| j | j | s | p | y | q escape end"),
    "narrow": (awkward, (46, 22), "| j | s | h | end | o"),
    "too_small": (lambda: JUMPS, (40, 8), ""),
    "dialogs": (
        lambda: JUMPS,
        (80, 24),
        "b t i e enter j u m p enter x enter | tab space | escape m a enter s m enter M | delete "
        "| escape ctrl+p b o o k | escape w x | escape e",
    ),
    "quiz": (lambda: JUMPS, (120, 36), "p | y | right y right n | q | enter"),
    "editor": (
        lambda: open_for_editing(None, None),
        (80, 16),
        "| enter 8 enter 6 enter | B enter 2 enter 1 enter | B enter x enter - 1 f2 left "
        "| enter PASTE | ctrl+q | escape ctrl+s",
    ),
}
KEY_NAMES = {"?": "question_mark", "[": "left_square_bracket", "]": "right_square_bracket"}


def picture(user):
    """The text, and under it which words each pane draws in which style."""
    lines = [user.text()]
    for pane in user.app.screen.query(Pane):
        if pane.size.area and pane.visible:
            spans = [span for line in pane.draw(*pane.size) for span in line]
            styled = {}
            for text, style in spans:
                if style and text.strip():
                    styled.setdefault(style.strip(), []).append(
                        re.sub(r"\s+", " ", text).strip()[:8]
                    )
            told = "; ".join(f"{style}: {'|'.join(texts)}" for style, texts in styled.items())
            lines += [f"{type(pane).__name__}{''.join(sorted(pane.classes))}: {told}"] * bool(told)
    return "\n".join(lines)


@pytest.mark.parametrize("scene", SCENES)
@in_loop
async def test_the_screen(scene, snapshot):
    subject, size, script = SCENES[scene]
    pictures = []
    async with using(subject(), size, "edit" if scene == "editor" else "", paints=True) as user:
        for keys in map(str.split, script.split("|")):
            for key in keys:
                if key == "PASTE":
                    user.app.post_message(Paste("job;t;d;w\nX;1;2;3\nX;4;5;6\nTotal;5;;"))
                await user.burst(*[KEY_NAMES.get(key, key)] * (key != "PASTE"))
            await user.settle()
            for field in user.app.screen.query("Input"):
                field.cursor_blink = False
            pictures.append(f"\n### {' '.join(keys)}\n{picture(user)}")
    snapshot(f"screen_{scene}", pictures)
