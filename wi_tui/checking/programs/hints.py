"""Advice on slips that have nothing to do with W-I. None of it changes a verdict."""

import re

from wi_tui.checking.programs.labelled_lines import lines_of, numbers_in, quoted
from wi_tui.checking.programs.running import Output
from wi_tui.text import printable, shell_quote

HOW_TO_READ = """\
The jobs come on standard input, and also in a file whose path is the last argument. In Python:
  import csv, sys
  rows = list(csv.DictReader(sys.stdin))
  jobs = [(int(row["job"]), int(row["t"]), int(row["d"])) for row in rows]
To check its answer on its own data instead: wi-tui check FILE --sequence 3,1,2"""
GIVE_STATES = (
    "It prints states as JSON. With --states, wi-tui judges those, and finds the step that goes "
    "wrong."
)
NOTEBOOK = (
    "A notebook cannot be run as a program. Check its function in a cell, with "
    "wi_tui.assert_correct(my_function)."
)
REMOVE_THE_WAIT = (
    "If it waits for a key or a plot window after its answer, take out that line, such as "
    'input("Press Enter to exit") or plt.show(). In a test, nobody types.'
)

_LETTERS = "It prints its jobs as letters. Print the ids that it is given, which are 1, 2, 3, …"
_DICT = "It prints a Python dict, which is not JSON. Use print(json.dumps(…))."
_LETTERS_IN_A_ROW = re.compile(r"\b[A-Z]\b(?:[^\w\n]{1,5}[A-Z]\b){2}")
# A missing file, an input() that finds nothing, or one that finds the header and wants a number.
_FAILED_READ = re.compile(r"FileNotFound|No such file|ENOENT|EOFError|\binput\(|job,t,d")
_NO_MORE_INPUT = re.compile(r"EOFError|No line found")  # from Python and Ruby, and from Java
_MOST_LABELS = 5


def hint_for(output: Output, has_sequence: bool) -> str:
    """What a failing run's output suggests, or "" if it suggests nothing."""
    if has_sequence:
        waits = output.trouble == "timeout" or _NO_MORE_INPUT.search(output.errors)
        return REMOVE_THE_WAIT if waits else ""
    if output.trouble == "crash":
        return HOW_TO_READ if _FAILED_READ.search(output.errors) else ""
    if "'states':" in output.text or "{'step':" in output.text:
        return _DICT
    return _LETTERS if _LETTERS_IN_A_ROW.search(output.text) else ""


def labels_to_give(output: str, jobs: int) -> list[str]:
    """For each line that names every job once, the `--answer` that would have it judged."""
    every_job = [sorted(map(str, range(first, first + jobs))) for first in (0, 1)]
    advice, above = {}, ""
    for line in filter(str.strip, lines_of(output)):
        label = re.match(r"[^:=]*[:=]|\D*(?<![\w\[(])", line)
        own, rest = (label[0], line[label.end() :]) if label else ("", line)
        text = " ".join((own if re.search(r"\w", own) else above).split())
        if text and sorted(numbers_in(rest)) in every_job:
            option = printable(f"--answer {shell_quote(text)}")
            advice[text] = f"  If {quoted(line)} is the answer, you can give {option} instead."
        above = "" if numbers_in(line) else line
    return list(advice.values())[-_MOST_LABELS:]
