from rules import edd, ids, mdd, read, spt, total, wi

jobs = read()
rules = (edd, spt, wi, mdd)
print({r.__name__: {"order": ids(r(jobs)), "tardiness": total(r(jobs))} for r in rules})
