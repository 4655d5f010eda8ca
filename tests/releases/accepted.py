"""The ways in which today's reader is worse than a release, or may seem so, each with its reason.

An entry names the last release from which today may differ. So a new change fails the comparison,
also in a file that is listed here, until someone has looked at it and moved the entry on.
"""

from typing import NamedTuple


class Accepted(NamedTuple):
    up_to: str  # the last release that reads these otherwise
    reason: str
    subjects: tuple


# A file stands for its variations too, and a made-up name such as `ampl_set` for all its numbers.
FILES = [
    Accepted(
        "f14989a",
        "Formulas that were never calculated were read as due dates of 0.",
        ("formulas_never_calculated.xlsx",),
    ),
    Accepted(
        "c9faf84",
        "The processing time was taken from another column, such as the cycle time.",
        ("capital_t_and_cycle_time.csv", "extra_key.json"),
    ),
    Accepted(
        "c9faf84",
        "Times in different units, or clock times, were read as if they were alike.",
        ("durations.ods", "unit_column.csv", "units_after_empty_line.csv"),
    ),
    Accepted(
        "c9faf84",
        "A row of totals, of least and greatest values, or of column numbers was read as a job.",
        ("min_max_rows.csv", "numbered_columns.csv", "subtotals.csv"),
    ),
    Accepted(
        "c9faf84",
        "AMPL that is cut short, lacks a value, or changes its data was read as far as it went.",
        (
            *("ampl_data", "ampl_model", "ampl_table", "ampl_table.dat", "ampl_table_out.mod"),
            *("ampl_computed_set.mod", "ampl_let_in_loop.dat"),
        ),
    ),
    Accepted(
        "ce5895b",
        "The words of an AMPL set, such as `union`, were read as jobs.",
        ("ampl_set", "ampl_set_by.mod", "ampl_union.mod"),
    ),
    Accepted(
        "ce5895b",
        "A spreadsheet's error value was read as 0.",
        ("error_in_portuguese.ods", "ods_cell"),
    ),
    Accepted(
        "ce5895b",
        "A word of a heading was read as a job's name, or a word of a name was lost.",
        (
            *("slide_job_1_job_2.txt", "slide_job_j.txt"),
            *("decimal_comma_cp1252.csv", "title_in_brackets.csv"),
        ),
    ),
    Accepted(
        "a2249fa",
        "The words of a title or a label were read as the jobs' names.",
        ("count_above_lists.txt", "label_of_two_words.txt", "title_of_three_words.txt"),
    ),
    Accepted(
        "a2249fa", "The answer under the table was read as a job.", ("slide_answer_below.txt",)
    ),
    Accepted("a2249fa", "Turned on its side, it lost its names.", ("day_of_the_month.csv",)),
    Accepted("c2567b4", "A job's number was read as its time.", ("slide_numbered_rows.txt",)),
    Accepted(
        "c2567b4",
        "The names were lost or, where one is missing, given to the wrong jobs.",
        ("names_of_mixed_kinds.txt",),
    ),
    Accepted(
        "f1266b9",
        "A name lost its second word, or gained the `c (` of R's notation.",
        ("names_begin_alike.txt", "space_before_bracket.txt"),
    ),
]

# By their numbers, with the usual seed. The misread ones are real faults, which give wrong jobs.
# Every release misreads one more, 4258: of its two jobs and `Answer: 3 1 2`, only the last is read.
TYPED_TABLES = [
    Accepted(
        "c2567b4",
        "The units clash, as in `8 h` and `11 days`, so it is rightly refused.",
        (3218, 5459),
    ),
    Accepted(
        "a2249fa",
        "Between spaces, a job called `42` cannot be told from a missing name. It is refused.",
        (3848,),
    ),
    Accepted(
        "c2567b4",
        "Misread. A heading of several words is split at a space, and the jobs are numbered, as in "
        "`1` or `Order 201`. So those numbers come to stand under the heading of t.",
        (3173, 3794, 3814, 3994, 4147, 4622, 4744, 4895, 5058, 5195, 5237, 5307, 5308),
    ),
]


def is_accepted(subject, commit, entries, releases):
    """Whether today may be worse than this release on this file or table."""
    return any(
        subject in entry.subjects and releases.index(commit) <= releases.index(entry.up_to)
        for entry in entries
    )
