"""The step's question, its test and the answer; and at the end the verdict."""

from rich.cells import cell_len

from wi_tui.core.steps import tested_pair
from wi_tui.debugger.explain import (
    Clause,
    Explanation,
    clauses,
    describe_repairs,
    explain,
    question,
)
from wi_tui.debugger.verdict import (
    against_mdd,
    against_optimum,
    cost_of_difference,
    first_differing_position,
)
from wi_tui.debugger.view import View
from wi_tui.text import called, names, number, pad
from wi_tui.ui.widgets.ink import Line, fitting, wrap
from wi_tui.ui.widgets.pane import Pane


class StepTest(Pane):
    """The box at the top of the screen."""

    def show(self, view: View) -> None:
        """Take a new view, and set the title and the border to match it."""
        super().show(view)
        pair = tested_pair(view.state)
        if view.done:
            differ = first_differing_position(view) is not None
            look = "-differ" if differ else "-agree"
            hint = "T goes back to a tie, v switches form" if differ else ""
            hint = hint or ("" if view.focus.optimum else "o shows the optimum")
            self.set_title(f"VERDICT: W-I and MDD {look[1:]}", hint)
        elif view.hidden and pair:
            look = ""
            self.set_title(question(view.state, pair), "press y or n")
        else:
            told = explain(view.state, view.form, view.ties)
            look = "-jump" if view.jumping else "-tie" if told.tie else ""
            self.set_title(told.title, describe_repairs(view.stack) if view.stack else told.tie)
        if self.classes != set(look.split()):
            self.set_classes(look)

    def draw(self, width: int, height: int) -> list[Line]:
        view = self.view
        if view.done:
            return self._verdict(width)
        if view.hidden:
            return self._question(width)
        return self._test(explain(view.state, view.form, view.ties), width)

    def _question(self, width: int) -> list[Line]:
        """The test in words, and all that is needed to work it out."""
        state = self.view.state
        pair = tested_pair(state)
        assert pair
        first, second = (each.formula for each in clauses(state, pair, self.view.form))
        facts = [
            f"{called(job)} has time {number(job.t)} and is due at {number(job.d)}"
            for job in (pair.i, pair.j)
        ]
        return [
            [(f"It does if {first},", "muted")],
            [(f"{second}.", "muted")],
            *wrap(f"Here T = {number(state.T)}; {facts[0]}; {facts[1]}.", width),
        ]

    def _test(self, told: Explanation, width: int) -> list[Line]:
        style = "bold" if self.view.jumping else ""
        if not told.clauses:
            return wrap(told.sentences[0], width, style)
        return [
            *_clauses(told.clauses, width),
            [(fitting(told.sentences, width), style)],
            [(told.mdd, "warning bold" if told.diverges else "muted")],
        ]

    def _verdict(self, width: int) -> list[Line]:
        view = self.view
        costs = {"W-I": number(view.wi.tardiness, 24), "MDD": number(view.mdd.tardiness, 24)}
        digits = max(map(len, costs.values()))
        lines: list[Line] = [
            [
                (f"{method}  tardiness {costs[method]:>{digits}}   ", "bold"),
                (names(slots.jobs, width - digits - 18, followed=view.focus.followed), ""),
            ]
            for method, slots in (("W-I", view.wi), ("MDD", view.mdd))
        ]
        comparison = fitting([against_mdd(view), cost_of_difference(view)], width)
        return [*lines, [(comparison, "")], [(against_optimum(view), "")]]


def _clauses(tests: tuple[Clause, ...], width: int) -> list[Line]:
    formulas = max(cell_len(clause.formula) for clause in tests) + 2
    room = width - formulas - 5
    workings = [fitting(clause.workings, room) for clause in tests]
    column = min(room, max(20, *map(len, workings)))
    return [
        [
            (pad(clause.formula, formulas), "muted"),
            (pad(working, column + 2), ""),
            (clause.answer, "good bold" if clause.holds else "bad bold"),
        ]
        for clause, working in zip(tests, workings, strict=True)
    ]
