"""Finding a program's answer in whatever it prints.

Say that a program prints this for a probe case of five jobs:

    Read 5 jobs
    == W-I ==
    Order: J1 (52), J4 (24), J3 (88), J5 (45), J2 (31)
    Total tardiness: 68
    == EDD ==
    Order: J1 (52), J3 (88), J4 (24), J5 (45), J2 (31)
    Total tardiness: 84

`lines`       splits it into numbers, each with the words before it.
`layouts`     groups those into lists. Both orders have one layout: a line, labelled "order j".
`candidates`  finds the lists that name each job once: here two, with an id at every second number.
`labels`      reads what each is called. `rules` knows the names, so the second is EDD's.
`choice`      takes the last candidate that is no other rule's: line 3.
`places`      tells where that stands in a way that holds for any case: below "W-I" and above "EDD",
              the last list of that layout, every second number.
`totals`      finds the total that belongs to it: the first below it that is labelled so.

`formats.learn_format` does all this once, and never asks whether a sequence is right. Every case is
then read in just that place, so no other line can stand in for a wrong answer. A program that
prints JSON is read by `json_format` instead.
"""
