from rules import edd, mdd, read, rows, spt, total, wi

jobs = read()
for name, rule in [("EDD", edd), ("W&I", wi), ("SPT", spt), ("MDD", mdd)]:
    print(f"Sequence ({name}):", ", ".join(f"J{job.id}" for job in rule(jobs)))
    for job, _, _, end, late in rows(rule(jobs)):
        print(f"    J{job} finishes at {end}, {late} late")
    print("    Sum of tardiness:", total(rule(jobs)))
