"""The step's test in symbols, numbers and words, and at the end the verdict."""

from rich.cells import cell_len

from wi_tui.debugger.explain import Clause, Explanation, describe_repair, explain
from wi_tui.debugger.verdict import against_mdd, against_optimum, parting
from wi_tui.debugger.view import View
from wi_tui.text import names, number, pad
from wi_tui.ui.ink import Line, wrap
from wi_tui.ui.widgets.pane import Pane


class StepTest(Pane):
    def show(self, view: View) -> None:
        super().show(view)
        if view.done:
            differ = parting(view) is not None
            look = "-differ" if differ else "-agree"
            hint = "T goes back to a tie, v switches form" if differ else ""
            self.entitle(f"VERDICT: W-I and MDD {look[1:]}", hint)
        else:
            told = explain(view)
            look = "-jump" if view.jumping else "-tie" if told.tie else ""
            stack = view.stack
            self.entitle(
                told.title, f"repair {len(stack)}: {describe_repair(stack[-1])}" if stack else ""
            )
        if self.classes != set(look.split()):
            self.set_classes(look)

    def draw(self, width: int, height: int) -> list[Line]:
        if self.view.done:
            return self._verdict(width, height)
        return self._test(explain(self.view), width, height)

    def _test(self, told: Explanation, width: int, height: int) -> list[Line]:
        words = wrap(told.sentence, width, "bold" if self.view.jumping else "")
        if not told.clauses:
            return words
        lines = [*_clauses(told.clauses, width), *words]
        mdd: Line = [(_fitting(told.mdd, width), "warning bold" if told.diverges else "muted")]
        return _ending_in(lines, mdd, height)

    def _verdict(self, width: int, height: int) -> list[Line]:
        view = self.view
        costs = {"W-I": number(view.wi.tardiness, 24), "MDD": number(view.mdd.tardiness, 24)}
        digits = max(map(len, costs.values()))
        lines: list[Line] = [
            [
                (f"{method}  tardiness {costs[method]:>{digits}}   ", "bold"),
                (names(slots.jobs, width - digits - 18), ""),
            ]
            for method, slots in (("W-I", view.wi), ("MDD", view.mdd))
        ]
        lines += wrap(against_mdd(view), width)
        return _ending_in(lines, [(against_optimum(view), "")], height)


def _ending_in(lines: list[Line], last: Line, height: int) -> list[Line]:
    """The last line keeps its row from state to state, so that the eye can stay on it."""
    blank: list[Line] = [[]] * height
    return [*(lines + blank)[: height - 1], last]


def _fitting(forms: tuple[str, ...], width: int) -> str:
    return next((text for text in forms if cell_len(text) <= width), forms[-1])


def _clauses(clauses: tuple[Clause, ...], width: int) -> list[Line]:
    formulas = max(len(clause.formula) for clause in clauses) + 2
    room = width - formulas - 5
    workings = [_fitting(clause.workings, room) for clause in clauses]
    column = min(room, max(24, *map(len, workings)))
    return [
        [
            (pad(clause.formula, formulas), "muted"),
            (pad(working, column + 2), ""),
            ("yes", "good bold") if clause.holds else ("no", "bad bold"),
        ]
        for clause, working in zip(clauses, workings, strict=True)
    ]
