from rules import edd, mdd, read, spt, text, total, wi

jobs = read()
print("Comparison of W-I with EDD, SPT and MDD")
print("| Method | Tardiness | Order |")
for name, rule in [("EDD", edd), ("SPT", spt), ("WI", wi), ("MDD", mdd)]:
    print(f"| {name:6} | {total(rule(jobs)):9} | {text(rule(jobs), '-')} |")
