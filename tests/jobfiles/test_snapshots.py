"""All that is said of each test input: what was read and the jobs, or else the question."""

import shutil

from tests.cases import TESTS
from tests.jobfiles.reading import INPUTS, expected_rows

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
