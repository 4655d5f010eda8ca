from rules import edd, ids, mdd, read, spt, total, wi

jobs = read()
results = {"EDD": edd(jobs), "SPT": spt(jobs), "MDD": mdd(jobs), "Wilkerson Irwin": wi(jobs)}
for name, sequence in results.items():
    print(name, "sequence:", ids(sequence))
    print("  total tardiness:", total(sequence))
best = min(results.values(), key=total)
print("Best sequence:", ids(best))
print("  total tardiness:", total(best))
