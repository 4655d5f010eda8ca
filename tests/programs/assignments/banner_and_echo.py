from rules import edd, mdd, read, spt, text, total, wi

jobs = read()
print("WILKERSON-IRWIN\n===============")
for job in jobs:
    print(f"Job {job.id}: processing time {job.t}, due date {job.d}")
print("Initial W-I sequence:", text(edd(jobs), " -> "))
print("Best sequence:", text(wi(jobs), " -> "))
print("Total tardiness:", total(wi(jobs)))
for name, rule in [("EDD", edd), ("SPT", spt), ("MDD", mdd)]:
    print(f"Total tardiness with {name}: {total(rule(jobs))}")
