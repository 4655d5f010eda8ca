"""Typed tables with what exercises add: units, symbols, gaps, totals, answers and odd names."""

from random import Random

from tests.jobfiles.typed_tables import (
    D_HEADINGS,
    NAME_HEADINGS,
    NAMES,
    SEPARATORS,
    T_HEADINGS,
    TITLES,
)

MIXED_NAMES = ["Smith", "B12", "42", "gear", "X-7", "Müller", "7b", "rod"]
T_ENDINGS = [""] * 8 + [" (hours)", " (days)", " (h)", " (p)", " ($p_j$)", " [t]"]
D_ENDINGS = [""] * 8 + [" (hours)", " (days)", " (d)", " (d_j)", " ($d_j$)", " [d]"]
UNITS = [("", "")] * 8 + [(" days", " days"), (" hours", ""), ("h", "h"), (" h", " days")]
LAST_COLUMNS = [("Status", "open"), ("Qty", 18), ("Days until", 3), ("Weight", 2)]
FOOTERS = [[]] * 6 + [["Answer: 3 4 1"], ["Sequence: 2 1"], ["Total 36"], ["", "Answer: 3 1 2"]]


def table(rng):
    """A table's text, its names or None, and its (t, d) pairs."""
    count = rng.choice([2, 3, 3, 4, 6])
    naming = rng.choice([*NAMES, *[MIXED_NAMES.__getitem__] * 3, None])
    names = naming and list(map(naming, range(count)))
    times = [(rng.randint(1, 20), rng.randint(3, 60)) for _ in range(count)]
    t_unit, d_unit = rng.choice(UNITS)
    columns = [
        [rng.choice(T_HEADINGS) + rng.choice(T_ENDINGS), *(f"{t}{t_unit}" for t, _ in times)],
        [rng.choice([*D_HEADINGS, "Days until due"]) + rng.choice(D_ENDINGS)]
        + [f"{d}{d_unit}" for _, d in times],
    ]
    if rng.random() < 0.3:
        heading, cell = rng.choice(LAST_COLUMNS)
        columns.append([heading, *[cell] * count])
    if names and rng.random() < 0.15:  # every job belongs to one order, or one plant
        heading, cell = rng.choice([("Order", "SO-17"), ("Plant", "North")])
        columns[:0] = [[heading, *[cell] * count], [rng.choice(["Batch", "Part"]), *names]]
    elif names:
        columns.insert(0, [rng.choice([*NAME_HEADINGS, "", ""]), *names])
    rows = columns if rng.random() < 0.35 else zip(*columns, strict=True)
    separator = rng.choice(SEPARATORS)
    lines = [separator.join(map(str, row)) for row in rows]
    body = rng.choice(["\n"] * 6 + ["\n\n"]).join(lines)
    text = "\n".join([*rng.choice([*TITLES, ["Data for Monday"]]), body, *rng.choice(FOOTERS)])
    return text.replace("{n}", str(count)) + "\n", names, times


def tables(seed, count=3_000):
    random = Random(seed)
    return [table(random) for _ in range(count)]
