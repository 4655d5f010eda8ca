"""W-I as a student might write it, with one mistake or none: student.py MISTAKE [json] FILE."""

import csv
import json
import sys


def run(jobs, mistake):
    def edd(job):
        return (job["d"], 0 if mistake == "file_order" else job["t"], int(job["job"]))

    def stays(i, j, start):
        left, right = start + max(i["t"], j["t"]), max(i["d"], j["d"])
        if mistake == "shorter_t":
            left = start + min(i["t"], j["t"])
        shorter = i["t"] < j["t"] if mistake == "equal_times" else i["t"] <= j["t"]
        return left < right + (mistake == "less_or_equal") or shorter

    def put_back(job):
        waiting.insert(0, job)
        if mistake != "front":
            waiting.sort(key=edd)

    def log():
        lists = {
            "scheduled": [job["job"] for job in done],
            "unscheduled": [j["job"] for j in waiting],
        }
        states.append({"step": step, "T": T, "beta": beta and beta["job"], **lists})

    waiting, done, states = sorted(jobs, key=edd), [], []
    step, T, beta = 1, 0, None
    while step:
        if mistake != "logs_after":
            log()
        add = False
        if step == 1:
            beta = waiting.pop(0 if len(jobs) == 1 or stays(*waiting[:2], T) else 1)
            add = True
        elif step == 2:
            add = not waiting or stays(beta, waiting[0], T)
            if not add:
                old, beta, step = beta, waiting.pop(0), 3
                put_back(old)
        elif step == 3:
            start = T if mistake == "step_3_from_T" else T - done[-1]["t"]
            add, step = mistake == "never_jumps" or stays(done[-1], beta, start), 4
        else:
            T -= 0 if mistake == "keeps_T" else done[-1]["t"]
            put_back(done.pop())
            add, step = not done, 3
        if add:
            done.append(beta)
            T += beta["t"]
            step, beta = (2, waiting.pop(0)) if waiting else (None, None)
        if mistake == "logs_after":
            log()
    if mistake != "logs_after":
        log()
    return states


if __name__ == "__main__":
    with open(sys.argv[-1], encoding="utf-8") as file:  # noqa: PTH123 - pathlib is slow to load
        rows = [row | {key: int(row[key]) for key in "td"} for row in csv.DictReader(file)]
    states = run(rows, sys.argv[1])
    print(
        json.dumps({"states": states}) if "json" in sys.argv else ",".join(states[-1]["scheduled"])
    )
