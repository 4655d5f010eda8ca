from rules import edd, mdd, read, spt, text, total, wi

jobs = read()
for name, rule in [("W-I", wi), ("EDD", edd), ("SPT", spt), ("MDD", mdd)]:
    sequence = rule(jobs)
    print(f"{name}: {text(sequence)}  (total tardiness {total(sequence)})")
