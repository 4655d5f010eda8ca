"""A plain, right W-I, as a function and as a program."""

import sys


def wi(t, d):
    waiting, done, T = sorted(zip(d, t, range(len(t)), strict=True)), [], 0
    while waiting:
        due, time, _ = beta = waiting.pop(0)
        while done:
            earlier_due, earlier, _ = done[-1]
            if T - earlier + max(earlier, time) < max(earlier_due, due) or earlier <= time:
                break
            waiting, T = sorted([*waiting, done.pop()]), T - earlier
        done.append(beta)
        T += time
    return [position for _, _, position in done]


if __name__ == "__main__":
    rows = [line.split(",") for line in sys.stdin.read().split()[1:]]
    print(wi([int(row[1]) for row in rows], [int(row[2]) for row in rows]))
