"""Every mark and word that the screen draws, for the help and for the exported page."""

LISTS = {
    "α": "the last scheduled job",
    "β": "the pivot, on neither list",
    "γ": "the first unscheduled job",
    "T": "the time at which α ends",
    "t d": "processing time, due date",
    "C": "completion: when the job ends",
    "tardy": "tardiness: C − d, or else 0",
    "PI": "priority index; the least wins",
    "now": "the time of that pick by MDD",
    "✓": "settled: it will never move",
    "= ~ ≠": "same as W-I; not now; never",
    "›": "MDD's pick; it waits for W-I",
    "!": "the two jobs of a jump",
    "◆": "the job that you follow",
    "↕": "elsewhere in the optimum",
    "≈ …": "a number or a name made to fit",
    "…#7": "a long name: job 7 of the file",
    "▐": "the scroll bar",
}
"""The marks of the three lists. Each text fits the pane at the side of a wide screen."""

CHARTS = {
    "█ ▒": "a job's time before its due date, and after it",
    "▄ ░": "the same, of a job that may still move",
    "▎": "where a job begins",
    "╌": "where the pivot would run, if it were scheduled now",
    "·": "time that no job has been given yet",
    "zoom": "only the times around T are shown",
    "best": "the row of the optimum",
    "▼ ▲": "under the step's box: a due date. ◀ or ▶ if it is off the picture",
    "◀ W-I": "the order that W-I chooses for the pair",
    "●": "on the line at the top: this state, within the whole run",
    "▲ ⚑": "on that line: a jump; a bookmark",
    "▶": "the step that is about to run, and its row among the states",
    "■": "the run has ended",
    "→": "in the four steps: the step that comes next",
}

STATES = {
    "state": "what holds just before a step. The states are numbered from 0",
    "outcome": "what that step does, which is one of these:",
    "schedule": "a job joins the scheduled list (in a trace: add, or last)",
    "swap": "the second job of the pair passes the first",
    "jump": "α does not stay ahead of the pivot: the jump condition",
    "put back": "α goes back to the unscheduled list (in a trace: remove).",
    "": "If it was alone, the pivot is then scheduled (restart)",
    "done": "the run has ended",
    "test (1)": "the first line of the test in the step's box, in numbers",
    "test (2)": "its second line. With one yes, the first job stays ahead",
    "yours, right": "your program's values over the right ones; ≠ marks a wrong one",
}

WORDS = {
    "W-I": "the Wilkerson-Irwin heuristic, which you are stepping through.",
    "MDD": "the modified due date rule, which runs beside it. Whenever the machine is free, "
    "it gives each job a priority index, PI = max(d, now + t), and picks the least. Of two with "
    "the same PI it takes the shorter job (or the one due earlier, with --mdd-ties edd). It "
    "shows a pick only once W-I has the same job in the same place.",
    "Pivot": "the job being placed. It is on neither list.",
    "In hand": "the scheduled jobs and the pivot.",
    "Settled": "a scheduled job that nothing can pass any more. Each job that is still to be "
    "placed either takes at least as long, or is due after this one ends (in the conventional "
    "form, no sooner). The jobs before it are settled too.",
    "Strict, conventional": "the two forms of the test, with < and with ≤.",
    "Tie": "a test that the two forms decide differently, as its sides are equal.",
    "Repair": "when a pivot passes two or more jobs, W-I must order those jobs again. Those steps "
    "are a repair. Repairs nest, which is why runs get so long. The repair stack lists those in "
    "progress, and how far each has got.",
    "Optimum": "an order with the least total tardiness that there is.",
}

STEPS = {
    1: (
        "does the first job stay ahead?",
        {
            "add": ("yes: schedule it", "2"),
            "swap": ("no: schedule the second", "2"),
            "last": ("one job only: schedule it", "end"),
        },
    ),
    2: (
        "does β stay ahead of γ?",
        {
            "add": ("yes: schedule β", "2"),
            "swap": ("no: β waits, γ is pivot", "3"),
            "last": ("no γ left: schedule β", "end"),
        },
    ),
    3: (
        "does α stay ahead of β?",
        {"add": ("yes: schedule β", "2"), "jump": ("no: the jump condition", "4")},
    ),
    4: (
        "unschedule α, and lower T",
        {"remove": ("if others are scheduled", "3"), "restart": ("if none is: schedule β", "2")},
    ),
}
"""What each step asks or does; and for each outcome, its action and the step that comes next."""

GLOSSARY = {"Lists": LISTS, "Charts": CHARTS, "States": STATES, "Words": WORDS}
