"""What the box at the top holds, fitted to a width: a step, a quiz's question, or the verdict.

Nothing that explains a step is dropped for room. Names are clipped first, and then the box grows.
"""

from collections.abc import Sequence
from typing import NamedTuple

from rich.cells import cell_len

from wi_tui.core.steps import tested_pair
from wi_tui.debugger.explain import Clause, Explanation, clauses, explain, pair_in_view, question
from wi_tui.debugger.verdict import (
    against_mdd,
    against_optimum,
    cost_of_difference,
    first_differing_position,
)
from wi_tui.debugger.view import View
from wi_tui.text import called_apart, names, number, pad
from wi_tui.ui.widgets.ink import Line, fitting, wrap

_NAME_WIDTHS = (24, 12, 8)
_CAPTION_MARGIN = 2  # a caption on the border has so many cells less than a line
_WIDTH_FOR_LABELS = 90  # from here on the table of states has room for test (1) and test (2)
_LEAST_WORKING_WIDTH = 20


class Box(NamedTuple):
    """The box's captions and lines. `look` is its class in the style sheet."""

    title: str
    lines: list[Line]
    subtitle: str = ""
    look: str = ""
    extras: Sequence[Line] = ()  # shown under the lines, if there is room


def box_for(view: View, width: int) -> Box:
    """The box, with lines of at most this width."""
    if view.done:
        return _verdict(view, width)
    if view.hidden:
        return _question(view, width)
    pair = pair_in_view(view.state)
    longest = max(cell_len(pair.i.id), cell_len(pair.j.id)) if pair else 0
    name_widths = _NAME_WIDTHS if longest > min(_NAME_WIDTHS) else _NAME_WIDTHS[:1]
    boxes = [
        _step(explain(view.state, view.form, view.ties, each), view.jumping, width)
        for each in name_widths
    ]
    # The longest names that cost no line and keep the captions whole.
    return min(boxes, key=lambda box: (_cuts_a_caption(box, width), len(box.lines)))


def _cuts_a_caption(box: Box, width: int) -> bool:
    return max(cell_len(box.title), cell_len(box.subtitle)) > width - _CAPTION_MARGIN


def _step(told: Explanation, jumping: bool, width: int) -> Box:
    style = "bold" if jumping else ""
    look = "-jump" if jumping else "-tie" if told.tie else ""
    why = []
    if told.reason:
        why = [*wrap(told.reason, width, style), *wrap(fitting(told.costs, width), width)]
    if not told.clauses:
        return Box(told.title, [*why, *wrap(told.action, width, style)], look=look)
    lines = [*_test(told.clauses, width), *why]
    if told.diverges:
        lines += wrap(told.mdd, width, "warning bold")
    extra = (told.tie, "warning") if told.tie else (told.mdd, "muted")
    fits = cell_len(extra[0]) <= width and not told.diverges
    return Box(told.title, lines, told.action, look, [[extra]] if fits else [])


def _test(tests: Sequence[Clause], width: int) -> list[Line]:
    """Each formula with its numbers and its answer: beside it if they fit, and else under it."""
    labels = ("(1) ", "(2) ") if width >= _WIDTH_FOR_LABELS else ("", "")
    formulas = [label + clause.formula for label, clause in zip(labels, tests, strict=True)]
    formula_width = max(map(cell_len, formulas)) + 2
    room = width - formula_width - len("  yes")
    fit_beside = all(len(clause.workings[-1]) <= room for clause in tests)
    if not fit_beside:
        room = width - len("    ") - len("  yes")
    workings = [fitting(clause.workings, room) for clause in tests]
    column = min(room, max(_LEAST_WORKING_WIDTH, *map(len, workings)))

    lines: list[Line] = []
    for clause, formula, working in zip(tests, formulas, workings, strict=True):
        answer = (clause.answer, "good bold" if clause.holds else "bad bold")
        numbers = [(pad(working, column + 2), ""), answer]
        if fit_beside:
            lines.append([(pad(formula, formula_width), "muted"), *numbers])
        else:
            lines += [*wrap(formula, width, "muted"), [("    ", ""), *numbers]]
    return lines


def _question(view: View, width: int) -> Box:
    """The test in words, and all that is needed to work it out. The costs would give it away."""
    state = view.state
    pair = tested_pair(state)
    assert pair
    first, second = (each.formula for each in clauses(state, pair, view.form))
    facts = [
        f"{name} has time {number(job.t)} and is due at {number(job.d)}"
        for name, job in zip(called_apart(pair.i, pair.j), (pair.i, pair.j), strict=True)
    ]
    lines = [
        *wrap(f"It does if {first},", width, "muted"),
        *wrap(f"{second}.", width, "muted"),
        *wrap(f"Here T = {number(state.T)}; {facts[0]}; {facts[1]}.", width),
    ]
    return Box(question(state, pair), lines, "press y or n")


def _verdict(view: View, width: int) -> Box:
    costs = {"W-I": number(view.wi.tardiness, 24), "MDD": number(view.mdd.tardiness, 24)}
    digits = max(map(len, costs.values()))
    lines: list[Line] = [
        [
            (f"{method}  tardiness {costs[method]:>{digits}}   ", "bold"),
            (names(slots.jobs, width - digits - 18, followed=view.focus.followed), ""),
        ]
        for method, slots in (("W-I", view.wi), ("MDD", view.mdd))
    ]
    lines += wrap(fitting([against_mdd(view), cost_of_difference(view)], width), width)
    lines += wrap(against_optimum(view), width)
    if first_differing_position(view) is not None:
        hint = "T goes back to a tie, v switches form"
        return Box("VERDICT: W-I and MDD differ", lines, hint, "-differ")
    hint = "" if view.focus.optimum else "o shows the optimum"
    return Box("VERDICT: W-I and MDD agree", lines, hint, "-agree")
