from rules import edd, ids, mdd, read, spt, total, wi

jobs = read()
methods = {
    "Earliest Due Date": edd,
    "Wilkerson-Irwin heuristic": wi,
    "Shortest Processing Time": spt,
    "Modified Due Date": mdd,
}
for name, rule in methods.items():
    print(f"\n===== {name} =====")
    print("Sequence:", ids(rule(jobs)))
    print("Total tardiness:", total(rule(jobs)))
