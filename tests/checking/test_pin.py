"""The verdicts on generated styles of output, pinned, so that no guess changes unnoticed.

A line of the pin that moves is a changed verdict. Accept it, with `--update-snapshots`, only if
no right program begins to fail, and no wrong one to pass as checked.
"""

from tests.releases import styles
from wi_tui.checking.judge import Assignment
from wi_tui.checking.program import Output
from wi_tui.checking.tester import ProgramTester
from wi_tui.tasks import complete

SAMPLE = [(6, 8, 1), (13, 2, 2), (7, 9, 3)]  # (d, t, id), to show each style on


class Failed(Exception):
    pass


def verdict_on(show, fault, **options):
    """The kind of failure, or else whether the total was checked."""

    def program(text, progress):
        yield progress
        rows = (map(int, line.split(",")) for line in text.splitlines()[1:])
        return Output(show([(d, t, name) for name, t, d in rows], fault))

    def stop(number, attempt):  # before the case is shrunk, which would only take time
        raise Failed(attempt.failure.kind)

    try:
        verdict = complete(ProgramTester(program, Assignment(**options), 4, 3, stop).run())
    except Failed as failed:
        return str(failed)
    if verdict.smallest:
        return verdict.smallest.failure.kind
    return "checked" if verdict.place_of_total else "unchecked"


def test_each_style_gets_the_verdicts_that_it_got(snapshot):
    lines = [
        f"{show(SAMPLE, None)!r} => right: {verdict_on(show, None)}; "
        f"{fault}: {verdict_on(show, fault)}"
        for show, fault in styles.styles(300)
    ]
    snapshot("checker_pin", lines)
