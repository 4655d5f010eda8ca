"""The table of measures, as `compare` prints it and as a solution ends with it."""

from fractions import Fraction

from wi_tui.study.measures import Measures
from wi_tui.text import number

HEADINGS = (
    *("mean tardiness", "greatest tardiness", "mean lateness", "mean flow time"),
    *("utilisation", "jobs in system"),
)
DEFINITIONS = (
    "Flow time is completion − start. Utilisation is total t ÷ total flow time, and the mean "
    "number of jobs in the system is its inverse."
)


def measures_row(measures: Measures, width: int) -> list[str]:
    """A text for each of the HEADINGS, rounded to two decimals or to fit the width."""

    def rounded(value: Fraction | None) -> str:
        if value is None:
            return "-"
        return number(round(value, 2) or round(value, 6), width)  # so 0.001 does not show as 0

    share = measures.utilisation
    return [
        rounded(measures.mean_tardiness),
        number(measures.max_tardiness, width),
        rounded(measures.mean_lateness),
        rounded(measures.mean_flow_time),
        "-" if share is None else f"{rounded(100 * share)}%",
        rounded(measures.mean_jobs_in_system),
    ]
