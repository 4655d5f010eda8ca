"""What some cases cover, so that a pass can say how much it means."""

from collections.abc import Sequence

from wi_tui.checking.programs.cases import Case, as_instance
from wi_tui.core.pair import Form
from wi_tui.core.steps import tested_pair
from wi_tui.text import in_words, plural
from wi_tui.timeline.seek import states
from wi_tui.timeline.table import TurnTable


def describe_coverage(cases: Sequence[Case], form: Form) -> str:
    """What these very cases had, such as "1 to 72 jobs, with ties, jumps and times of 0"."""
    tables = [TurnTable(as_instance(case), form) for case in cases]
    fewest, most = min(map(len, cases)), max(map(len, cases))
    jobs = [job for case in cases for job in case]
    special = {
        "ties": any(map(_has_tie, tables)),
        "jumps": any(map(_has_jump, tables)),
        "times of 0": any(t == 0 for t, _ in jobs),
        "negative due dates": any(d < 0 for _, d in jobs),
        "equal jobs": any(len(set(case)) < len(case) for case in cases),
    }
    size = plural(most, "job") if fewest == most else f"{fewest} to {most} jobs"
    present = [name for name, is_present in special.items() if is_present]
    return f"{size}, with {in_words(present)}" if present else size


def _has_jump(table: TurnTable) -> bool:
    return any(state.outcome == "jump" for state in states(table, 0))


def _has_tie(table: TurnTable) -> bool:
    pairs = map(tested_pair, states(table, 0))
    return any(pair.is_tie for pair in pairs if pair)
