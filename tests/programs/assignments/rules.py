"""What the programs beside this file share. Each answers "implement W-I and compare it with EDD,
SPT and MDD" in its own style. With the argument `wrong`, its W-I starts Step 3's pair too late.
"""

import sys
from collections import namedtuple

Job = namedtuple("Job", "id t d")


def read():
    return [Job(*map(int, line.split(","))) for line in sys.stdin.read().split()[1:]]


def ids(jobs):
    return [job.id for job in jobs]


def text(jobs, joint=" "):
    return joint.join(str(job.id) for job in jobs)


def rows(jobs):
    C = 0
    for job in jobs:
        C += job.t
        yield job.id, job.t, job.d, C, max(C - job.d, 0)


def total(jobs):
    return sum(row[-1] for row in rows(jobs))


def edd(jobs):
    return sorted(jobs, key=lambda job: (job.d, job.t))


def spt(jobs):
    return sorted(jobs, key=lambda job: (job.t, job.d))


def mdd(jobs, log=lambda done: None):
    left, done, T = list(jobs), [], 0
    while left:
        done.append(min((max(job.d, T + job.t), job.t, job.d, job) for job in left)[-1])
        left.remove(done[-1])
        T += done[-1].t
        log(done)
    return done


def wi(jobs, log=lambda done, waiting: None):
    waiting, done, T = edd(jobs), [], 0
    while waiting:
        beta, looks_back = waiting.pop(0), False
        while done:
            alpha = done[-1]
            start = T if looks_back and "wrong" in sys.argv else T - alpha.t
            if start + max(alpha.t, beta.t) < max(alpha.d, beta.d) or alpha.t <= beta.t:
                break
            waiting, T, looks_back = edd([*waiting, done.pop()]), T - alpha.t, True
        done.append(beta)
        T += beta.t
        log(done, waiting)
    return done
