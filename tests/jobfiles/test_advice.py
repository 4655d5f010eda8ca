"""What an error offers."""

import re
import shlex
from pathlib import Path
from random import Random

import pytest

from tests.jobfiles.reading import BODY, INPUTS
from tests.jobfiles.writers import wrapped

LONG = [(k, 1 + k * 7 % 11, 5 + k * k % 40, 1 + k % 3) for k in range(23)]
FILES = {
    # The file, and the first job under each reading that it leaves open.
    f"job,load,d\n{BODY}": ["t = 8, d = 6"],
    f"x,y,z\n{BODY}": ["t = 8, d = 6", "t = 6, d = 8"],
    BODY: ["t = 8, d = 6", "t = 6, d = 8"],
    "1 8 6\n2 9 9\n3 6 8\n4 1 1": ["t = 8, d = 6", "t = 6, d = 8"],
    "x,y\n8,-6\n9,7\n6,5": ["t = 8, d = -6"],
    "job,t,unit cost\nA,8,2\nB,9,1": [],
    "pos,lot size,w\n1,8,2\n2,9,1\n3,6,4": [],
    "a,8,9,6,2,1\nb,6,7,8,1,1": [],
    "2\n8 9\n6 7": ["t = 8, d = 9", "t = 8, d = 6"],
    "job,p,t,d\nA,1,2,3": ["t = 1, d = 3", "t = 2, d = 3"],
    "job;load;d\nA;1.250;3": ["t = 1.25, d = 3", "t = 1250, d = 3"],
    "job,t (min),d (days)\nA,1,2": ["t = 1, d = 2"],
    '[{"a": 8, "due": 6}]': ["t = 8, d = 6"],
    "工件,加工时间,交货期\n甲,8,6".encode("gb18030"): ["t = 8, d = 6"],
    wrapped(LONG).split("\n1 2 3")[0] + "\n" + wrapped(LONG).split("\n", 4)[4]: ["t = 1, d = 5"],
}


def offers_that_hold(cli, path, given=""):
    """Runs each option that the error offers, and returns what it promised of the first job."""
    error = cli("compare --no-optimal", path, given, status=None).stderr
    offers = re.findall(r"(?m)^  (--.*?) {4,}(t = .*?), of ([^;\n]*)(.*)", error)
    previews = [offer[1:] for offer in offers]
    assert len(set(previews)) == len(previews)
    for options, first, size, _ in offers:
        assert not given or given.split()[0] not in options
        told = cli(path, given, options, "--states 0:0 --export t.md --force")
        assert f": {size}, start" in told.stdout
        t, d = re.findall(r"= (-?[\d.]+)", first)
        assert re.search(rf"job,t,d(,w)?\n.*,{t},{d}\b", Path("t.md").read_text("utf-8"))
    return [first for _, first, _, _ in offers]


@pytest.mark.parametrize(("text", "readings"), FILES.items(), ids=range(len(FILES)))
def test_the_readings_that_are_offered(cli, text, readings):
    Path("jobs").write_bytes(text.encode() if isinstance(text, str) else text)
    cli("jobs", status=2)
    assert offers_that_hold(cli, Path("jobs")) == readings


def test_every_option_that_an_error_offers_opens_the_file(cli):
    offered = sum(len(offers_that_hold(cli, path)) for path in sorted(INPUTS.iterdir()))
    dates = shlex.join(["--start", "2031-03-01", "--day", "1"])
    assert len(offers_that_hold(cli, INPUTS / "dates_either_way.csv", dates)) == 2
    random = Random(0)
    for _ in range(40):
        rows, width = random.randint(1, 5), random.randint(2, 4)
        lines = [[random.randint(-1, 30) for _ in range(width)] for _ in range(rows)]
        top = random.choice([[], [[rows]], [["x y", "q", "a,b", "due"][:width]]])
        Path("jobs").write_text("\n".join(";".join(map(str, row)) for row in top + lines), "utf-8")
        offered += len(offers_that_hold(cli, Path("jobs")))
    assert offered > 60


@pytest.mark.parametrize(
    "given", ["--columns t=load", "--columns=-,-,-,-,-,t,d", "--rows t=load,d=x"]
)
def test_the_option_that_was_given_is_not_suggested_again(cli, given):
    error = cli(INPUTS / "unknown_headings.csv", given, status=2).stderr
    assert not re.search(r"(give|with|  ) ?--(columns|rows)", error)
