from rules import edd, mdd, read, rows, spt, total, wi

jobs = read()
for k, (name, rule) in enumerate([("W-I", wi), ("MDD", mdd), ("SPT", spt), ("EDD", edd)], 1):
    print(f"{k}) {name} schedule")
    print("-" * 36)
    print("   Job     p     d     C Tardiness")
    for row in rows(rule(jobs)):
        print("".join(f"{cell:6}" for cell in row))
    print("-" * 36)
    print(f"Total tardiness = {total(rule(jobs))}\n")
