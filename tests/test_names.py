"""Shortening the jobs' names."""

from random import Random

from rich.cells import cell_len

from wi_tui.names import Names


def test_names_that_differ_look_different_at_every_width():
    random = Random(0)
    words = [
        "Customer order ",
        "1",
        "12",
        "工件",
        " for the North plant",
        "…",
        "#2",
        "\n",
        "x" * 30,
    ]
    for _ in range(300):
        full = {"".join(random.choices(words, k=random.randint(1, 5))) for _ in range(12)}
        names = Names(sorted(full))
        for width in (6, 7, 8, 12, 24):
            short = [names.short(name, width) for name in full]
            assert len(set(short)) == len(full), short
            assert max(map(cell_len, short)) <= width
