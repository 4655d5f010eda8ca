from rules import edd, mdd, read, spt, text, total, wi

jobs = read()
for name, rule in [("SPT", spt), ("W-I", wi), ("MDD", mdd), ("EDD", edd)]:
    print(f"{text(rule(jobs))}   <- {name}, tardiness {total(rule(jobs))}")
