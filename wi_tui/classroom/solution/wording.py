"""What a solution and a worksheet both say: the problem, the method, and the tables' headings."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from wi_tui.classroom import measures
from wi_tui.classroom.solution.document import Grid, Name, StandIn, Strong, Words
from wi_tui.core.jobs import Instance, Job
from wi_tui.core.mdd import Ties
from wi_tui.core.pair import Form
from wi_tui.core.times import Time, decimal_text
from wi_tui.names import Names
from wi_tui.study.rules import Rule
from wi_tui.text import clip, plural

PROBLEM = "The problem"
METHOD = "The Wilkerson-Irwin method (W-I)"
STEPS = "The steps"
RESULT = "The result"
MEASURES = "The measures"
STAGES = "The modified due date rule (MDD)"

ABOUT_MEASURES: Words = [
    "SPT takes the shortest processing time first. FCFS (first come, first served) takes the order "
    f"given as the order of arrival. {measures.DEFINITIONS}"
]
PAGE_STEPS = 60

Rows = Sequence[Sequence[Words]]
Labels = dict[str, Name]
"""What the tables call each job, by its id."""

_INDEX_COLUMNS, _INDEXED_JOBS = 12, 48
_WHOLE_LIST, _PART_OF_LIST = 10, 4  # jobs
_LONGEST_LABEL, _LONGEST_FULL_NAME = 10, 1_000  # characters; a row must fit on one page
_ABOUT_STAND_INS = (
    "pdfLaTeX lacks the letters for some names, so those jobs are numbered as they stand in the "
    "file. The HTML version keeps the names."
)
_MOST_JOBS_ACROSS, _LONGEST_ROW_ACROSS = 12, 70  # of the problem, when it is set on its side


def labels_of(
    instance: Instance, longest: int = _LONGEST_LABEL, can_set: Callable[[str], bool] = bool
) -> Labels:
    """A long name is shortened, since it recurs in every row. The problem gives it in full."""
    names = Names.of(instance)
    short = {
        job.id: Name(names.name(job, longest)) if can_set(job.id) else StandIn(f"#{k}")
        for k, job in enumerate(instance.jobs, 1)
    }
    times_used = Counter(short.values())
    for k, (name, label) in enumerate(short.items(), 1):
        if times_used[label] > 1 and isinstance(label, StandIn):  # a job is really called so
            short[name] = StandIn(f"#({k})")
    return short


def problem(instance: Instance, labels: Labels) -> list[Grid | Words]:
    """The task, and the jobs in the order given."""
    jobs = instance.jobs
    task = (
        f"Sequence {plural(len(jobs), 'job')} on one machine, from time "
        f"{decimal_text(instance.start)}, to keep the total tardiness low. "
        "A job's tardiness is max(0, completion − d)."
    )
    headings = ["job", "processing time t", "due date d"]
    rows = [[[labels[job.id]], *numbers(job.t, job.d)] for job in jobs]
    if any(label != name for name, label in labels.items()):
        keys = (_key(k, job, labels[job.id]) for k, job in enumerate(jobs, 1))
        rows = [[*row, [key]] for row, key in zip(rows, keys, strict=True)]
        note = [[_ABOUT_STAND_INS]] if any(isinstance(x, StandIn) for x in labels.values()) else []
        return [[task], grid([*headings, "full name"], rows, "lrrp"), *note]
    width = sum(max(len(cell[0]) for cell in row) + 1 for row in rows)
    if len(jobs) > _MOST_JOBS_ACROSS or width > _LONGEST_ROW_ACROSS:
        return [[task], grid(headings, rows, "lrr")]
    top, *lines = zip([[each] for each in headings], *rows, strict=True)
    return [[task], Grid(top, lines, "l" + "r" * len(jobs))]


def _key(place: int, job: Job, label: Name) -> str:
    if isinstance(label, StandIn):
        return f"that of job {place} in the file"
    return Name("" if label == job.id else clip(job.id, _LONGEST_FULL_NAME))


def method(form: Form) -> list[Words]:
    """All that is needed to work W-I by hand."""
    less = "<" if form == "strict" else "≤"
    onward = "make the first unscheduled job the pivot, and go to Step 2"
    return [
        [
            "All jobs start unscheduled, by earliest due date (EDD); of two that are due together, "
            "the shorter comes first. A job that is put back returns to its place in that order. "
            "T, also written F_α, is the time at which the scheduled jobs end."
        ],
        [
            Strong("The test."),
            " Of a pair that starts at S, the first stays ahead if "
            f"(1) S + the longer t {less} the later d, or (2) its t ≤ the other's t.",
        ],
        [
            Strong("Step 1."),
            " Test the first two jobs, with S = T. If the first stays ahead, schedule it. If (1) "
            "and (2) both fail, swap: schedule the second. The other job is the pivot β, which is "
            "on neither list. Go to Step 2.",
        ],
        [
            Strong("Step 2."),
            " Test β and the first unscheduled job γ, with S = T. If β stays ahead, schedule it, "
            "make γ the pivot, and repeat. If not, swap: γ is the pivot, and the old one is put "
            "back; go to Step 3. If there is no γ, schedule β and stop.",
        ],
        [
            Strong("Step 3."),
            " Test the last scheduled job α and β, with S = T − α's t. If α stays ahead, schedule "
            f"β, {onward}. If not, β jumps: go to Step 4.",
        ],
        [
            Strong("Step 4."),
            " Put α back, and lower T by its t. If other jobs are still scheduled, go to Step 3. "
            f"If none is, schedule β, {onward}.",
        ],
    ]


def how_mdd_goes(ties: Ties) -> Words:
    """The rule and its tie-break."""
    rule = "the shorter job" if ties == "spt" else "the job that is due earlier"
    return [
        "At each time T, pick the least priority index max(d, T + t). "
        f"If two indices are equal, pick {rule}."
    ]


def index_columns(jobs: Sequence[Job], most: int = _INDEX_COLUMNS) -> Iterator[Sequence[Job]]:
    """For each table of indices, the jobs that it shows. Of very many, it shows none."""
    shown = jobs if len(jobs) <= _INDEXED_JOBS else ()
    for first in range(0, len(shown) or 1, most):
        yield shown[first : first + most]


def stages_grid(names: Sequence[Name], rows: Rows) -> Grid:
    """One of MDD's tables, with a row for each stage and a column for each of these jobs."""
    return grid(("stage", "T", *names, "pick", "its index"), rows, "r" * (len(names) + 4))


def result_grid(rows: Rows) -> Grid:
    """The table of the sequence, with a row for each position."""
    headings = ("position", "job", "t", "d", "completion", "lateness", "tardiness")
    return grid(headings, rows, "r" * len(headings))


def measures_grid(rules: Sequence[Rule], values: Sequence[Sequence[str]] = ()) -> Grid:
    """The table of measures, with a row for W-I, MDD and each of these rules."""
    headings = ("rule", "total tardiness", "tardy jobs", *measures.HEADINGS)
    titles = ["W-I", "MDD", *(rule.title for rule in rules)]
    lines = zip(titles, values or [()] * len(titles), strict=True)
    rows = [[[title], *([text] for text in row)] for title, row in lines]
    return grid(headings, rows, "l" + "r" * (len(headings) - 1))._replace(fold=5)


def listed(names: Sequence[str]) -> Words:
    """The names with commas between, or a dash for none."""
    return [piece for name in names for piece in (", ", name)][1:] or ["-"]


def end_of_list(names: Sequence[str]) -> Words:
    """As `listed`, but of a long list only the last few."""
    return listed(["…", *names[-_PART_OF_LIST:]] if len(names) > _WHOLE_LIST else names)


def front_of_list(names: Sequence[str]) -> Words:
    """As `listed`, but of a long list only the first few."""
    return listed([*names[:_PART_OF_LIST], "…"] if len(names) > _WHOLE_LIST else names)


def numbers(*values: Time) -> list[Words]:
    """A cell for each number."""
    return [[decimal_text(value)] for value in values]


def grid(headings: Sequence[str], rows: Rows, align: str) -> Grid:
    """A table whose headings are of one piece each."""
    return Grid([[heading] for heading in headings], rows, align)


def to_fill_in(table: Grid) -> Grid:
    """The table, with each row made up to its width with empty cells."""
    rows = [[*row, *[[""]] * (len(table.headings) - len(row))] for row in table.rows]
    return table._replace(rows=rows, to_fill_in=True)
