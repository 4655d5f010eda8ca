"""Finding a program's answer in whatever it prints.

Say that a program prints this for a probe case of five jobs:

    Read 5 jobs
    Urutan: J1 (93), J4 (62), J5 (21), J2 (60), J3 (75)
    Total tardiness: 272
    Tardiness maksimum: 141
    Urutan awal: J1 (93), J4 (62), J3 (75), J5 (21), J2 (60)

`lines`       splits it into numbers, each with the words before it.
`layouts`     groups those into lists: along a line, down a column, or all together.
`candidates`  finds the lists that name each job once: here two, with an id at every second number.
`choice`      takes line 2. Line 5 is the jobs in order of due date, so it is no result of W-I,
              whatever it is called. Only MDD needs its name (`labels`, `rules`), as it equals W-I.
`totals`      takes 272. It grows when all times are scaled up, as a year or a count would not. So
              does 141, but that is the greatest tardiness of the sequence.
`places`      says where line 2 stands in a way that holds for any case.

`formats.learn_format` does all this once. Every case is then read in just that place, so no other
line can stand in for a wrong answer. A program that prints JSON is read by `json_format` instead.
"""
