"""Run by each release's own Python: reader.py LIST prints how it reads each file in the list."""

import json
import sys
import warnings
from pathlib import Path

import wi_tui


def reading(path):
    with warnings.catch_warnings(record=True) as notices:
        warnings.simplefilter("always")
        try:
            instance = wi_tui.load(path)
        except wi_tui.InputError as error:
            return {"error": str(error).removeprefix(path).partition("\n")[0].strip(":, ")}
        except Exception as error:
            return {"error": f"CRASH {error!r}"}
    weights = getattr(instance, "weights", {})  # the first release had none
    return {
        "jobs": [f"{job.id} {job.t} {job.d}" for job in instance.jobs],
        "start": str(instance.start),
        "weights": list(map(str, weights.values())),
        "notices": [str(each.message).removeprefix(path).strip(": ") for each in notices],
    }


if __name__ == "__main__":
    print(json.dumps(list(map(reading, json.loads(Path(sys.argv[1]).read_bytes())))))
