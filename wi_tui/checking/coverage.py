"""What some cases cover, so that a pass can say how much it means."""

from collections.abc import Sequence

from wi_tui.checking.cases import Case, as_instance
from wi_tui.core.pair import Form
from wi_tui.core.steps import tested_pair
from wi_tui.text import plural
from wi_tui.timeline.seek import states
from wi_tui.timeline.table import TurnTable


def describe_coverage(cases: Sequence[Case], form: Form) -> str:
    """The extremes and the special values that these very cases have, as a list in words."""
    tables = [TurnTable(as_instance(case), form) for case in cases]
    fewest, most = min(map(len, cases)), max(map(len, cases))
    jobs = [job for case in cases for job in case]
    digits = max(len(str(abs(number))) for job in jobs for number in job)
    parts = [
        plural(most, "job") if fewest == most else f"{fewest} to {most} jobs",
        f"numbers of up to {plural(digits, 'digit')}",
        f"walks past up to {plural(max(max(table.passed) for table in tables), 'job')}",
        f"repairs {max(map(_deepest_repair, tables))} deep",
    ]
    special = {
        "ties": any(map(_has_tie, tables)),
        "zero times": any(t == 0 for t, _ in jobs),
        "negative due dates": any(d < 0 for _, d in jobs),
        "equal jobs": any(len(set(case)) < len(case) for case in cases),
    }
    return ", ".join(parts + [name for name, is_present in special.items() if is_present])


def _deepest_repair(table: TurnTable) -> int:
    depths: list[int] = []  # of the repairs within each job's turn
    for k, passed in enumerate(table.passed):
        inner = (depths[j] for j in range(k) if table.passes(k, j))
        depths.append(1 + max(inner) if passed > 1 else 0)
    return max(depths)


def _has_tie(table: TurnTable) -> bool:
    pairs = map(tested_pair, states(table, 0))
    return any(pair.is_tie for pair in pairs if pair)
