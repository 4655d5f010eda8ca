from rules import edd, ids, mdd, read, spt, total, wi

jobs = read()
print("*** Wilkerson-Irwin ***")
print("Result:", ids(wi(jobs, lambda done, _: print("  so far", ids(done)))))
print("Total tardiness:", total(wi(jobs)))
print("*** MDD ***")
print("Result:", ids(mdd(jobs, lambda done: print("  so far", ids(done)))))
print("Total tardiness:", total(mdd(jobs)))
print(f"EDD gives {total(edd(jobs))} and SPT gives {total(spt(jobs))}")
