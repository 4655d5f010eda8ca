import json

from rules import edd, ids, mdd, read, spt, total, wi

jobs = read()
for name, rule in [("W-I", wi), ("EDD", edd), ("SPT", spt), ("MDD", mdd)]:
    sequence = rule(jobs)
    print(json.dumps({"method": name, "sequence": ids(sequence), "tardiness": total(sequence)}))
