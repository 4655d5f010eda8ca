from itertools import permutations

from rules import edd, mdd, read, spt, text, total, wi


def show(title, sequence):
    print(f"[{title}]\norder: {text(sequence, ', ')}\ntotal tardiness: {total(sequence):.1f}\n")


jobs = read()
show("EDD", edd(jobs))
show("SPT", spt(jobs))
show("MDD", mdd(jobs))
show("My heuristic", wi(jobs))
if len(jobs) <= 5:
    show("Brute force", min(permutations(jobs), key=total))
