"""What is read from a thousand generated tables, pinned, so that no guess changes unnoticed.

A line of the pin that moves is a changed reading, and may break the promise to older releases.
Accept it, with `--update-snapshots`, only if the new reading is right and the old one was not.
"""

from random import Random

from tests.jobfiles.reading import reading
from tests.releases import typed_tables, untidy_tables, variations
from wi_tui import InputError
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.stages import read_once


def pinned_texts():
    random = Random(0)
    typed = [text for text, _, _ in typed_tables.tables(seed=0, count=300)]
    untidy = [text for text, _, _ in untidy_tables.tables(seed=0, count=500)]
    slips = [
        random.choice(list(variations.of_text(text.encode())))[1].decode()
        for text in random.sample(typed + untidy, 200)
    ]
    return typed + untidy + slips


def what_is_read(text):
    try:
        read_once(text.encode(), ReadOptions())  # a refusal's advice would only take time
    except InputError:
        return "refused"
    loaded = reading(text)
    instance, notices = loaded.instance, loaded.notices
    jobs = "; ".join(f"{job.id},{job.t},{job.d}" for job in instance.jobs)
    others = {"start": instance.start, "weights": len(instance.weights), "notes": len(notices)}
    return jobs + "".join(f" [{what} {value}]" for what, value in others.items() if value)


def test_each_table_is_read_as_it_was(snapshot):
    snapshot("reader_pin", [f"{text!r} => {what_is_read(text)}" for text in pinned_texts()])
