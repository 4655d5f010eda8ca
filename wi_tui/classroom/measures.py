"""The table of measures, as `compare` and `check` print it, and as a solution ends with it."""

from collections.abc import Sequence
from fractions import Fraction

from wi_tui.core.jobs import Instance, Job, ids
from wi_tui.study.measures import Measures, measure
from wi_tui.study.weighted import weighted_tardiness
from wi_tui.text import number, rounded

HEADINGS = (
    *("mean tardiness", "greatest tardiness", "mean lateness", "mean flow time"),
    *("utilisation", "jobs in system"),
)
DEFINITIONS = (
    "A job's flow time is its completion − the time at which the first job begins. Utilisation is "
    "total t ÷ total flow time, and the mean number of jobs in the system is its inverse."
)
MEASURE_WIDTH = 8  # of a number, in a terminal's table
_RATIOS = (
    "mean_tardiness",
    "mean_lateness",
    "mean_flow_time",
    "utilisation",
    "mean_jobs_in_system",
)


def measures_record(instance: Instance, jobs: Sequence[Job]) -> dict[str, object]:
    """A sequence and its measures, as `compare --json` and `check --json` give them."""
    figures = measure(instance, jobs)._asdict()
    ratios = {key: round(figures[key], 6) for key in _RATIOS if figures[key] is not None}
    weighted = (
        {"weighted_tardiness": weighted_tardiness(instance, jobs)} if instance.weights else {}
    )
    return {"sequence": ids(jobs)} | figures | ratios | weighted


def measures_row(measures: Measures, width: int) -> list[str]:
    """A text for each of the HEADINGS, rounded to two decimals or to fit the width."""

    def shown(value: Fraction | None) -> str:
        if value is None:
            return "-"
        return number(rounded(value, 2) or rounded(value, 6), width)  # so 0.001 is not shown as 0

    share = measures.utilisation
    return [
        shown(measures.mean_tardiness),
        number(measures.max_tardiness, width),
        shown(measures.mean_lateness),
        shown(measures.mean_flow_time),
        "-" if share is None else f"{shown(100 * share)}%",
        shown(measures.mean_jobs_in_system),
    ]
