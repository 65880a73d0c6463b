"""What each rule of the default method is worth, by solving the model sets without it.

    python benchmarks/ablation.py FOLDER... [--time-limit SECONDS] [--jobs N] [--only WORDS]

Each folder holds .nl files and a reference.csv, and answers are judged as sr1-bench judges them.
The handover to partitioned SR1 would hide what a rule is worth, so only the last row has it.
Evaluations are the geometric mean of the ratio to the first row, where both runs are verified.
"""

import argparse
from concurrent.futures import ProcessPoolExecutor
from contextlib import nullcontext
from pathlib import Path
from statistics import geometric_mean
from unittest.mock import patch

from judging import assessed_row, count_verdicts
from support import print_header, print_row

from sr1solver import solve
from sr1solver.bench.models import find_models
from sr1solver.bench.verdicts import judged, read_references
from sr1solver.methods.handover import Default
from sr1solver.methods.quasi_newton import hybrid, memory
from sr1solver.methods.quasi_newton.box_model import BoxModel, BoxStep
from sr1solver.methods.quasi_newton.diagonal import LearntDiagonal

LARGE = 500
ALONE = "every rule, but no handover"
DEFAULT = "the default, with the handover"


def only_take_back(method):
    if method.last is not None:
        method.inverse.take_back()
    return False


def projected(model, _):
    """-H g on the free variables, in place of the least of the model over the box."""
    free = model.box.free(model.x, model.gradient)
    slopes = model.gradient if free is None else model.gradient * free
    direction = model.box.inward(model.x, -model.inverse(slopes), free)
    slope = direction @ model.gradient
    return BoxStep(direction, -slope) if slope < 0 else None


VARIANTS = {
    ALONE: nullcontext(),
    "no SR1 terms: BFGS for every step": patch.object(hybrid, "sr1_term", lambda *_: None),
    "no cubic repair": patch.object(hybrid.HybridSr1, "repair", only_take_back),
    "no fallback: restart": patch.object(hybrid.HybridSr1, "fall_back", lambda _: False),
    "no early test for an indefinite H": patch.object(hybrid, "keeps_definite", lambda *_: True),
    "no curvature at the step's end": patch.object(hybrid, "end_curvature", lambda *_: 1.0),
    "the usual decrease in the first step": patch.object(hybrid, "FIRST_DECREASE", hybrid.DECREASE),
    "no diagonal scaling": patch.object(LearntDiagonal, "diagonal", lambda s: s._squares),
    "no raised scale": patch.object(memory, "NOVELTY", 0.0),
    "no full memory": patch.object(hybrid, "FULL_MEMORY_SIZE", 0),
    "no box step: projection": patch.object(BoxModel, "minimize", projected),
    DEFAULT: nullcontext(),
}


def run(variant, model, limit):
    alone = patch.object(Default, "make_second", lambda _: None)
    with VARIANTS[variant], nullcontext() if variant == DEFAULT else alone:
        result = solve(model.path, timelimit=limit)
    return assessed_row(
        model,
        result.x,
        method=variant,
        status=result.status.name,
        code=int(result.status),
        evaluations=result.nfev,
        time_limit=limit,
    )


def measure(pool, variant, sets, limit):
    rows = []
    for folder, models in sets.items():
        runs = [pool.submit(run, variant, model, limit) for model in models]
        rows += judged((each.result() for each in runs), read_references(folder))
    return rows


def evaluations(rows, defaults, large):
    ratios = [
        row.evaluations / default.evaluations
        for row, default in zip(rows, defaults, strict=True)
        if row.verified and default.verified and (row.n >= LARGE) == large
    ]
    return f"{geometric_mean(ratios):.2f}" if ratios else "-"


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--time-limit", type=float, default=10.0)
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--only", default="", help="the variants with these words, and the first")
    arguments = parser.parse_args()
    sets = {
        folder: [model for model in find_models(folder) if not model.refusal]
        for folder in arguments.folders
    }
    verdicts = f"Verified of {sum(map(len, sets.values()))}", "At best", "False claims"
    print_header("Variant", *verdicts, f"Evaluations, n < {LARGE}", f"n >= {LARGE}")
    with ProcessPoolExecutor(arguments.jobs) as pool:
        results = {}
        for variant in (each for each in VARIANTS if each == ALONE or arguments.only in each):
            rows = results[variant] = measure(pool, variant, sets, arguments.time_limit)
            ratios = [evaluations(rows, results[ALONE], large) for large in (False, True)]
            print_row(variant, *count_verdicts(rows), *ratios)


if __name__ == "__main__":
    main()
