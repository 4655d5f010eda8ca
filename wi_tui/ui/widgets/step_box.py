"""What the box at the top holds, fitted to a width: a step, a quiz's question, or the verdict.

Nothing that explains a step is dropped for room. Names are clipped first, and then the box grows.
"""

import re
from collections.abc import Sequence

from rich.cells import cell_len

from wi_tui.core.steps import tested_pair
from wi_tui.debugger.explain import (
    Clause,
    clauses,
    explain,
    pair_in_view,
    pair_names,
    question,
)
from wi_tui.debugger.view import View
from wi_tui.names import NAME_WIDTH
from wi_tui.text import capitalised, number, pad
from wi_tui.ui.widgets.box import Box
from wi_tui.ui.widgets.layout import MIN_WIDTH
from wi_tui.ui.widgets.styled_text import Line, Span, fitting, width_of, wrap
from wi_tui.ui.widgets.verdict_box import verdict_box

_NAME_WIDTHS = (24, 12, 8)
_TITLE = re.compile(
    r"(?P<step>Step \d): (?P<rest>.*?)(?: No: (?P<jump>JUMP CONDITION))?(?: · (?P<tie>TIE))?",
    re.DOTALL,
)
_FRAME_WIDTH, _NARROW_FRAME_WIDTH = 4, 2  # the border, and on a wide screen the padding
_AROUND_A_CAPTION = 6  # cells of the border
_WIDTH_FOR_LABELS = 90  # from here on the table of states has room for test (1) and test (2)
_LEAST_WORKING_WIDTH = 20


def box_for(view: View, outer_width: int, has_keys: bool = True, spare: int = 0) -> Box:
    """The box, for a frame of this width. Without keys, as on a page, it names none.

    The verdict may take `spare` lines more than it must, to show its sequences whole.
    """
    width = outer_width - (_FRAME_WIDTH if outer_width >= MIN_WIDTH else _NARROW_FRAME_WIDTH)
    if view.done:
        return verdict_box(view, width, has_keys, spare)
    pair = pair_in_view(view.state)
    longest = max(cell_len(pair.i.id), cell_len(pair.j.id)) if pair else 0
    name_widths = _NAME_WIDTHS if longest > min(_NAME_WIDTHS) else _NAME_WIDTHS[:1]
    if view.hidden:
        boxes = [_question(view, width, each) for each in name_widths]
    else:
        boxes = [_step(view, width, each, has_keys) for each in name_widths]
    # The longest names that cost no line.
    whole = (_with_whole_captions(box, outer_width - _AROUND_A_CAPTION, width) for box in boxes)
    return min(whole, key=lambda box: len(box.lines))


def _with_whole_captions(box: Box, room: int, width: int) -> Box:
    """The box, with any caption that is too long for the border among its lines."""
    if cell_len(box.title) > room:
        parts = _TITLE.fullmatch(box.title)
        assert parts
        mark = " · ".join(filter(None, [parts["step"], parts["jump"], parts["tie"]]))
        asked = wrap(capitalised(re.sub("^does ", "Does ", parts["rest"])), width, "bold")
        box = box._replace(title=mark, lines=[*asked, *box.lines])
    if cell_len(box.subtitle) > room:
        box = box._replace(subtitle="", lines=[*box.lines, *wrap(box.subtitle, width, "bold")])
    return box


def _step(view: View, width: int, name_width: int, has_keys: bool) -> Box:
    told = explain(view.state, view.form, view.ties, view.names, name_width)
    style = "bold" if view.jumping else ""
    look = "-jump" if view.jumping else "-tie" if told.tie else ""
    why = []
    if told.reason:
        why = [*wrap(told.reason, width, style), *wrap(fitting(told.costs, width), width)]
    if not told.clauses:
        return Box(told.title, [*why, *wrap(told.action, width, style)], look=look)
    lines = [*_test(told.clauses, width), *why]
    if told.diverges:
        lines += wrap(told.mdd, width, "warning bold")
    if told.tie:
        key = " Press v to see that." if has_keys and not view.question else ""
        return Box(told.title, lines, told.action, look, wrap(told.tie + key, width, "warning"))
    extras = [] if told.diverges else wrap(told.mdd, width, "muted")
    return Box(told.title, lines, told.action, look, extras=extras)


def _test(tests: Sequence[Clause], width: int) -> list[Line]:
    """Each formula with its numbers and its answer: beside it if they fit, and else under it."""
    labels = ("(1) ", "(2) ") if width >= _WIDTH_FOR_LABELS else ("", "")
    formulas = [label + clause.formula for label, clause in zip(labels, tests, strict=True)]
    formula_width = max(map(cell_len, formulas)) + 2
    room = width - formula_width - len("  yes")
    fit_beside = all(len(clause.workings[-1]) <= room for clause in tests)
    if not fit_beside:
        return [
            line for each in zip(tests, formulas, strict=True) for line in _clause(*each, width)
        ]
    workings = [fitting(clause.workings, room) for clause in tests]
    column = min(room, max(_LEAST_WORKING_WIDTH, *map(len, workings)))

    lines: list[Line] = []
    for clause, formula, working in zip(tests, formulas, workings, strict=True):
        numbers = pad(working, column + 2)
        lines.append([(pad(formula, formula_width), "muted"), (numbers, ""), _answer(clause)])
    return lines


def _clause(clause: Clause, formula: str, width: int) -> list[Line]:
    """One formula, where the two cannot be lined up. Its numbers follow it, or stand under it."""
    *lines, last = wrap(formula, width, "muted")
    room = width - len("  ") - len("  yes")
    working = fitting(clause.workings, room)
    if width_of(last) + len(working) > room:
        lines, last = [*lines, last], []
    return [*lines, [*last, (f"  {working}  ", ""), _answer(clause)]]


def _answer(clause: Clause) -> Span:
    return clause.answer, "good bold" if clause.holds else "bad bold"


def _question(view: View, width: int, name_width: int) -> Box:
    """The test in words, and all that is needed to work it out. The costs would give it away."""
    state = view.state
    pair = tested_pair(state)
    assert pair
    names = pair_names(pair, view.names, min(name_width, NAME_WIDTH))
    first, second = (each.formula for each in clauses(state, pair, view.form, *names))
    facts = [
        f"{name} has time {number(job.t)} and is due at {number(job.d)}"
        for name, job in zip(names, (pair.i, pair.j), strict=True)
    ]
    lines = [
        *wrap(f"It does if {first},", width, "muted"),
        *wrap(f"{second}.", width, "muted"),
        *wrap(f"Here T = {number(state.T)}; {facts[0]}; {facts[1]}.", width),
    ]
    return Box(
        question(state, pair, view.names, min(name_width, NAME_WIDTH)), lines, "press y or n"
    )
