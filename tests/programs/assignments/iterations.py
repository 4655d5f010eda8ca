from itertools import count

from rules import edd, ids, mdd, read, spt, total, wi

jobs, k = read(), count(1)
print("Step 1: sort by EDD")
print(ids(edd(jobs)))
best = wi(jobs, lambda done, left: print(f"Iteration {next(k)}: S={ids(done)} U={ids(left)}"))
print("Final sequence:", ids(best))
print(f"Total tardiness of the {len(jobs)} jobs is {total(best)}")
print("\nFor comparison")
for rule in (edd, spt, mdd):
    print(f"{rule.__name__}_order = {ids(rule(jobs))}")
    print(f"{rule.__name__}_tardiness = {total(rule(jobs))}")
