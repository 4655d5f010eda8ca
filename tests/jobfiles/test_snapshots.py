"""All that is said of each test input: the reading, the notices, the jobs or the refusal."""

import json
import shutil

from tests.cases import TESTS
from tests.jobfiles.reading import INPUTS, expected_rows, reading
from wi_tui import InputError

ASKED = TESTS / "asking" / "tables"


def test_what_convert_prints(cli, snapshot):
    for folder in (INPUTS, ASKED):
        shutil.copytree(folder, ".", dirs_exist_ok=True)
    names = {path.name for folder in (INPUTS, ASKED) for path in folder.iterdir()}
    with_options = {f"{row['file']} {row['options']}".strip() for row in expected_rows()}
    told = []
    for arguments in sorted(names - {"expected.tsv"} | with_options):
        result = cli("convert", arguments, status=None)
        jobs = "  ".join(result.stdout.splitlines())  # on one line, so that the file can be read
        told.append(f"$ {arguments}\n{result.stderr}{jobs} [exit {result.exit_code}]\n")
    snapshot("convert", told)


def test_what_is_said_of_untidy_files(snapshot):
    """The files are other tests' inputs after a slip or two, such as a lost cell or an added line.

    They were made mechanically. Each was kept because it shows up a change to the reader that the
    files above do not.
    """
    told = []
    for line in (TESTS / "jobfiles" / "untidy.jsonl").read_bytes().splitlines():
        options = json.loads(line)
        text = options.pop("text")
        told.append(f"$ {text!r} {options or ''}\n{all_that_is_said(text, options)}\n")
    snapshot("untidy", told)


def all_that_is_said(text, options):
    try:
        loaded = reading(text, **options)
    except InputError as error:
        return f"Error: {error}"
    instance, notices, summary = loaded.instance, loaded.notices, loaded.summary
    jobs = "  ".join(f"{job.id!r},{job.t},{job.d}" for job in instance.jobs)
    return "\n".join(
        [str(summary or "Read as written."), *notices, f"{jobs}  [start {instance.start}]"]
    )
