"""What each rule of the interior method is worth, by solving the model sets without it.

Iterations are the geometric mean of the ratio to the first row, where both runs are solved.
"""

import argparse
import math
from concurrent.futures import ProcessPoolExecutor
from contextlib import nullcontext
from functools import partial
from pathlib import Path
from statistics import geometric_mean
from unittest.mock import patch

from support import print_header, print_row

from sr1solver import solve
from sr1solver.bench.models import find_models
from sr1solver.methods.interior import constants, starts
from sr1solver.methods.interior.directions import Directions
from sr1solver.methods.interior.filter import FilterPhase
from sr1solver.methods.interior.method import InteriorPoint

ALL = "none"
WITHOUT = {
    ALL: nullcontext(),
    "raising μ": patch.object(constants, "MOST_RISES", 0),
    "lowering μ after many steps": patch.object(constants, "MOST_STEPS_AT_ONE_MU", math.inf),
    "damping": patch.object(Directions, "damp", lambda *_: None),
    "dropping the shift's multipliers": patch.object(Directions, "_inflation", lambda *_: 0.0),
    "steps along negative curvature": patch.object(constants, "SADDLE_STEP", 0.0),
    "lowering the dual regularization": patch.object(FilterPhase, "_tighten", lambda *_: None),
    "resetting the slacks": patch.object(FilterPhase, "reset_slacks", lambda _, trial: trial),
    "second-order corrections": patch.object(constants, "P_MAX", 0),
    "the longest step": patch.object(constants, "LONGEST_STEP", math.inf),
    "restoration after short steps": patch.object(constants, "MOST_SHORT_STEPS", math.inf),
    "restoration at huge multipliers": patch.object(constants, "LARGEST_MULTIPLIER", math.inf),
    "first multipliers by least squares": patch.object(
        starts, "_with_least_squares_multipliers", lambda _, __, iterate: iterate
    ),
    "rescaling": patch.object(InteriorPoint, "_rescale", lambda _: None),
    "going on with new sizes": patch.object(InteriorPoint, "_resize", lambda *_: False),
    "the restart": patch.object(InteriorPoint, "_restart", lambda *_, **__: False),
}


def iterations(rule, limit, path):
    """None if the model is not solved."""
    with WITHOUT[rule]:
        result = solve(path, timelimit=limit)
    return max(result.nit, 1) if result.success else None


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--max-n", type=int, default=math.inf, help="leave out larger models")
    parser.add_argument("--time-limit", type=float, default=10.0)
    parser.add_argument("--jobs", type=int, default=1)
    arguments = parser.parse_args()
    models = [each for folder in arguments.folders for each in find_models(folder)]
    models = [each for each in models if not each.refusal and each.n <= arguments.max_n]
    print_header("Rule left out", f"Solved of {len(models)}", "Lost", "Won", "Iterations")
    with ProcessPoolExecutor(arguments.jobs) as pool:
        runs = {}
        for rule in WITHOUT:
            run = partial(iterations, rule, arguments.time_limit)
            runs[rule] = list(pool.map(run, [each.path for each in models]))
            pairs = list(zip(models, runs[rule], runs[ALL], strict=True))
            lost = ", ".join(model.name for model, now, before in pairs if before and not now)
            won = ", ".join(model.name for model, now, before in pairs if now and not before)
            ratio = geometric_mean(now / before for _, now, before in pairs if now and before)
            print_row(rule, sum(map(bool, runs[rule])), lost, won, f"{ratio:.2f}")


if __name__ == "__main__":
    main()
