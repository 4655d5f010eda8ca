"""Slips that have nothing to do with W-I: how a program gets its jobs, and how it prints."""

import re
from collections.abc import Sequence

from wi_tui.checking.answers.layouts import NumberList, lists_by_layout
from wi_tui.checking.answers.rules import split_output
from wi_tui.checking.program import Output

HOW_TO_READ = """\
The jobs come on standard input, and also in a file whose path is the last argument. In Python:
  import csv, sys
  rows = list(csv.DictReader(sys.stdin))
  jobs = [(int(row["job"]), int(row["t"]), int(row["d"])) for row in rows]
To check its answer on its own data instead: wi-tui check FILE --exact --sequence 3,1,2"""
NOT_READ = "It has not read the jobs: given 12 jobs, and then 4, it prints as many both times."
REMOVE_THE_WAIT = (
    "After its answer it waits for the keyboard, but in a test nobody types. Remove that line, "
    'such as input("Press Enter to exit").'
)
GIVE_STATES = (
    "It prints states as JSON. With --states, wi-tui judges those, and finds the step that goes "
    "wrong."
)
NOTEBOOK = (
    "A notebook cannot be run as a program. Check its function in a cell, with "
    "wi_tui.assert_correct(my_function)."
)

_CUT_SHORT = (
    "Its table has a row of dots: pandas leaves out the middle of one with over 60 rows. "
    "Print it with .to_string()."
)
_LETTERS = "It prints its jobs as letters. Print the ids that it is given, which are 1, 2, 3, …"
_DICT = "It prints a Python dict, which is not JSON. Use print(json.dumps(…))."

_ROW_OF_DOTS = re.compile(r"^[ \t]*\.{2,3}(?:[ \t]+\.{2,3})+[ \t]*\r?$", re.MULTILINE)
_LETTERS_IN_A_ROW = re.compile(r"\b[A-Z]\b(?:[^\w\n]{1,5}[A-Z]\b){2}")
# A missing file, an input() that finds nothing, or one that finds the header and wants a number.
_FAILED_READ = re.compile(r"FileNotFound|No such file|ENOENT|EOFError|\binput\(|job,t,d")
_NO_MORE_INPUT = re.compile(r"EOFError|No line found")  # from Python and Ruby, and from Java
_NO_JOB = re.compile(r'\d*\.\d+(e-?\d+)?|"(step|index)"\s*:\s*\d+')  # a timing, or a state's number
_STEPS, _MORE_NUMBERS_FOR_MORE_JOBS = 4, 6
_FEWEST_JOBS = 3  # fewer numbers could be a sequence by chance
# `Run 2 of 5: 3 1 2` has two numbers before its sequence.
_MOST_NUMBERS_BEFORE = 3


def hint_for(output: Output, has_answer: bool) -> str:
    """What a failing run's output suggests, or "" if it suggests nothing."""
    if output.trouble == "crash":
        return HOW_TO_READ if _FAILED_READ.search(output.errors) else ""
    if _ROW_OF_DOTS.search(output.text):
        return _CUT_SHORT
    if "'states':" in output.text or (not has_answer and "{'step':" in output.text):
        return _DICT
    return _LETTERS if not has_answer and _LETTERS_IN_A_ROW.search(output.text) else ""


def waits_for_a_key(errors: str) -> bool:
    """Whether a program crashed as it asked for more input."""
    return bool(_NO_MORE_INPUT.search(errors))


def ignores_its_input(outputs: Sequence[Output]) -> bool:
    """Whether a program's outputs for 12 jobs and for 4 show that it has jobs of its own.

    It prints the same jobs each time, or, if it makes them up at random, equally many.
    """
    if any(output.trouble for output in outputs):
        return False
    many, few = (_NO_JOB.sub("", output.text) for output in outputs)
    counts = [len(re.findall(r"\d+", text)) for text in (many, few)]
    if many == few and (counts[0] >= _FEWEST_JOBS or _LETTERS_IN_A_ROW.search(many)):
        return True
    length = _longest_sequence(many)
    # `Step 1` to `Step 4` look like a sequence too. But then more jobs make the output longer.
    may_be_steps = length <= _STEPS and counts[0] - counts[1] >= _MORE_NUMBERS_FOR_MORE_JOBS
    return length == _longest_sequence(few) and length >= _FEWEST_JOBS and not may_be_steps


def _longest_sequence(text: str) -> int:
    """The most numbers in a row that are 1 to n, or 0 to n - 1, in some order."""
    lists = (each for found in lists_by_layout(split_output(text)).values() for each in found)
    tails = (numbers[skipped:] for numbers in lists for skipped in range(_MOST_NUMBERS_BEFORE))
    return max(map(_length_of_sequence, tails), default=0)


def _length_of_sequence(numbers: NumberList) -> int:
    seen: set[int] = set()
    length = highest = 0
    for number in numbers:
        if not re.fullmatch("[0-9]{1,4}", number.as_id) or int(number.as_id) in seen:
            break
        seen.add(int(number.as_id))
        highest = max(highest, int(number.as_id))
        if highest == len(seen) - (0 in seen):
            length = len(seen)
    return length
