"""What a change loses and wins on the model sets, against a stored record.

    python benchmarks/gate.py MODELS [--sets NAME...] [--quick] [--write] [--record FILE]

MODELS holds a folder for each set, with .nl files and a reference.csv. A model counts as solved if
the run says so and sr1-bench's judge, which shares nothing with the solver's verdict, agrees. The
exit code is 1 if a model is lost or falsely called solved. Times are processor seconds, and compare
only with a record from the same machine.
"""

import argparse
import csv
import os
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from statistics import geometric_mean
from typing import NamedTuple

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

from judging import judged_answer
from support import print_header, print_row

from sr1solver import solve
from sr1solver.bench.models import find_models

RECORD = Path(__file__).with_name("gate.csv")
# A short run ends the same way on any machine. A long one may turn on rounding.
QUICK_ITERATIONS, QUICK_SECONDS = 40, 0.1
WORSE = 1e-6  # of the objective, or of 1
SLOWER = 3  # times the iterations, from which a run is listed


class Run(NamedTuple):
    set: str
    model: str
    status: str
    verdict: str  # "solved", "false" or "unsolved"
    objective: float  # to be minimized
    iterations: int
    evaluations: int
    seconds: float


def run(folder, name, limit):
    (model,) = find_models(folder, [name])
    if model.refusal:
        return Run(folder.name, name, model.refusal[0], "unsolved", float("nan"), 0, 0, 0.0)
    started = time.process_time()
    result = solve(model.path, timelimit=limit)
    seconds = round(time.process_time() - started, 4)
    row = judged_answer(model, result.x, result.duals, int(result.status))
    solved = row.verified and result.success
    verdict = "false" if row.false_claim else "solved" if solved else "unsolved"
    objective = float(f"{-result.fun if model.maximize else result.fun:.10g}")
    counts = result.nit, result.nfev, seconds
    return Run(folder.name, name, result.status.name, verdict, objective, *counts)


def read_record(path):
    if not path.exists():
        return {}
    kinds = str, str, str, str, float, int, int, float
    with path.open(newline="") as file:
        lines = list(csv.reader(file))[1:]
    runs = (Run(*(kind(cell) for kind, cell in zip(kinds, line, strict=True))) for line in lines)
    return {each[:2]: each for each in runs}


def write_record(path, runs):
    with path.open("w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([Run._fields, *sorted(runs)])


def is_quick(recorded):
    short = recorded.iterations <= QUICK_ITERATIONS and recorded.seconds <= QUICK_SECONDS
    return recorded.verdict == "solved" and short


def change(old, new):
    """A word for how a run differs from its record, if it does in a way that matters."""
    if new.verdict == "false":
        return "FALSE"
    if old is None:
        return None
    if (old.verdict == "solved") != (new.verdict == "solved"):
        return "won" if new.verdict == "solved" else "LOST"
    if new.verdict != "solved":
        return "other status" if new.status != old.status else None
    if abs(new.objective - old.objective) > WORSE * max(abs(old.objective), 1):
        return "higher minimum" if new.objective > old.objective else "lower minimum"
    return "slower" if new.iterations > SLOWER * (old.iterations + 5) else None


def describe(each):
    return f"{each.status}, f = {each.objective:.9g}, {each.iterations} it." if each else "-"


def print_totals(runs, record):
    print_header("Set", "Models", "Solved", "Before", "Iterations", "Evaluations", "Time")
    for name in [*dict.fromkeys(each.set for each in runs), "all"]:
        part = [each for each in runs if name in (each.set, "all")]
        pairs = [(record[each[:2]], each) for each in part if each[:2] in record]
        both = [(old, new) for old, new in pairs if old.verdict == new.verdict == "solved"]
        ratios = [
            geometric_mean([(new[i] + least) / (old[i] + least) for old, new in both] or [1])
            for i, least in ((5, 1), (6, 1), (7, 1e-4))
        ]
        solved = sum(each.verdict == "solved" for each in part)
        before = sum(old.verdict == "solved" for old, _ in pairs)
        print_row(name, len(part), solved, before, *(f"{ratio:.2f}" for ratio in ratios))


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("models", type=Path)
    parser.add_argument("--sets", nargs="+", help="only these folders")
    parser.add_argument("--only", nargs="+", help="only these models")
    parser.add_argument("--quick", action="store_true", help="only the record's short solves")
    parser.add_argument("--write", action="store_true", help="put these runs in the record")
    parser.add_argument("--record", type=Path, default=RECORD)
    parser.add_argument("--time-limit", type=float, default=20.0)
    parser.add_argument("--jobs", type=int, default=1)
    arguments = parser.parse_args()
    record = read_record(arguments.record)
    tasks = [
        (path.parent, path.stem, arguments.time_limit)
        for path in sorted(arguments.models.glob("*/*.nl"))
        if path.parent.name in (arguments.sets or [path.parent.name])
        and path.stem in (arguments.only or [path.stem])
    ]
    if arguments.quick:
        quick = {key for key, recorded in record.items() if is_quick(recorded)}
        tasks = [task for task in tasks if (task[0].name, task[1]) in quick]
    if not tasks:
        parser.error(f"no such models in the folders of {arguments.models}")
    with ProcessPoolExecutor(arguments.jobs) as pool:
        runs = list(pool.map(run, *zip(*tasks, strict=True)))
    changes = [(word, new) for new in runs if (word := change(record.get(new[:2]), new))]
    for word, new in sorted(changes):
        old = record.get(new[:2])
        print(f"{word:15} {new.set}/{new.model}: {describe(old)} -> {describe(new)}")
    print_totals(runs, record)
    if arguments.write:
        write_record(arguments.record, (record | {each[:2]: each for each in runs}).values())
    return any(word in ("LOST", "FALSE") for word, _ in changes)


if __name__ == "__main__":
    sys.exit(main())
