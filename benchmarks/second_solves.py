"""How soon a solve ends that starts from the model's own answer, as Pyomo's next solve does.

    python benchmarks/second_solves.py FOLDER... [--time-limit SECONDS] [--only PATTERN...]

The second solve gets the first one's x and no duals. Models that the first does not solve are left
out. A second solve is quick if it is solved within 5 iterations.
"""

import argparse
from dataclasses import replace
from pathlib import Path
from statistics import median

from support import print_header, print_row

from sr1solver import solve
from sr1solver.bench.errors import StudyError
from sr1solver.bench.models import find_models

QUICK = 5


def second_solves(models, limit):
    for model in models:
        if not model.refusal and (first := solve(model.path, timelimit=limit)).success:
            start = replace(first, duals=None)
            yield solve(model.path, start=start, timelimit=limit, warm_start_init_point="no")


def figures(results):
    if not results:
        return 0, "-", "-", "-"
    quick = sum(result.success and result.nit <= QUICK for result in results)
    return (
        len(results),
        f"{quick} ({quick / len(results):.0%})",
        f"{median(result.nit for result in results):g}",
        sum(not result.success for result in results),
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--time-limit", type=float, default=20.0)
    parser.add_argument("--only", nargs="+", default=(), help="model names or patterns")
    arguments = parser.parse_args()
    try:
        sets = {folder: find_models(folder, arguments.only) for folder in arguments.folders}
    except StudyError as error:
        parser.error(str(error))
    print_header(
        "Folder", "Solved", f"Again within {QUICK}", "Median iterations", "Not solved again"
    )
    for folder, models in sets.items():
        print_row(folder.name, *figures(list(second_solves(models, arguments.time_limit))))


if __name__ == "__main__":
    main()
