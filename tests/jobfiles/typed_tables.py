"""Small job tables as people type and copy them, each with the jobs that it truly holds."""

from random import Random

NAME_HEADINGS = [
    "job",
    "Job ID",
    "Job no",
    "Task",
    "Order",
    "j",
    "Job j",
    "No.",
    "Job name",
    "Trabajo",
    "Work order",
    "Pekerjaan",
    "Job (j)",
]
T_HEADINGS = [
    "t",
    "p",
    "p_j",
    "Processing time",
    "Processing Time (days)",
    "Duration",
    "Time",
    "Proc time",
    "Tiempo de proceso",
    "Waktu Proses",
    "Work time",
    "Time required",
    "Processing time pj",
]
D_HEADINGS = [
    "d",
    "d_j",
    "Due date",
    "Due Date (days)",
    "Deadline",
    "Due",
    "Fecha de entrega",
    "Batas Waktu",
    "Due date dj",
    "Due in",
]
OTHER_HEADINGS = ["Weight", "Priority", "Customer", "Notes", "Cost"]
PARTS = ["Cap", "Lid", "Gear", "Shaft", "Bolt", "Nut", "Axle", "Pin"]
NAMES = [
    lambda k: str(k + 1),
    lambda k: chr(65 + k),
    lambda k: f"J{k + 1}",
    lambda k: f"Job {k + 1}",
    lambda k: f"Job {chr(65 + k)}",
    lambda k: f"Order {201 + k}",
    lambda k: f"WO-{500 + k}",
    lambda k: PARTS[k],
    lambda k: f"Small {PARTS[k].lower()}",
]
TITLES = [[]] * 6 + [
    ["Example 1"],
    ["Table 3.2 Data for the example"],
    ["Single machine problem", ""],
    ["n = {n}"],
    ["Baker Example 2.3"],
    ["All times in days"],
]
FOOTERS = [[]] * 8 + [
    ["", "Source: Baker 1974"],
    ["", "Answer: 3 1 2"],
    ["", "Optimal tardiness 42"],
    ["Note: due in days"],
]
SEPARATORS = [",", ";", "\t", "\t", " ", " ", " ", "  ", " | "]


def table(rng):
    """A table's text, its names or None, and its (t, d) pairs."""
    count = rng.choice([3, 3, 4, 5, 5, 6, 8])
    names = list(map(rng.choice(NAMES), range(count))) if rng.random() < 0.85 else None
    times = [(rng.randint(1, 20), rng.randint(3, 60)) for _ in range(count)]
    columns = [
        [rng.choice(T_HEADINGS), *(t for t, _ in times)],
        [rng.choice(D_HEADINGS), *(d for _, d in times)],
    ]
    if rng.random() < 0.1:
        columns.reverse()
    if rng.random() < 0.25:
        heading = rng.choice(OTHER_HEADINGS)
        cells = ["North" if heading in ("Customer", "Notes") else rng.randint(1, 5) for _ in times]
        columns.insert(rng.randint(0, 2), [heading, *cells])
    if names:
        columns.insert(0, [rng.choice(NAME_HEADINGS), *names])
    rows = columns if rng.random() < 0.35 else zip(*columns, strict=True)
    separator = rng.choice(SEPARATORS)
    lines = [
        *rng.choice(TITLES),
        *(separator.join(map(str, row)) for row in rows),
        *rng.choice(FOOTERS),
    ]
    return "\n".join(lines).replace("{n}", str(count)) + "\n", names, times


def tables(seed, count=3_000):
    random = Random(seed)
    return [table(random) for _ in range(count)]
