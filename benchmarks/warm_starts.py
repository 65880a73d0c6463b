"""A Solver's warm start beside a cold one, after a random change of every bound and limit.

    python benchmarks/warm_starts.py MODELS [--sets NAME...] [--changes SHARE...] [--seconds S]

It takes the models that the gate's record has solved within S seconds. Each limit moves by up to
that share of its size, or of 1. The work is in evaluations, where the cold start is solved.
"""

import argparse
from pathlib import Path
from statistics import geometric_mean

import numpy as np
from gate import RECORD, read_record
from support import print_header, print_row

from sr1solver import Solver, read_nl

TIME_LIMIT = 20
SLACK = 20  # evaluations, so that the worst ratio is not that of two tiny counts


def moved(lower, upper, share, random):
    nearest = np.nan_to_num(np.minimum(np.abs(lower), np.abs(upper)), posinf=0)
    shift = share * np.maximum(nearest, 1) * random.uniform(-1, 1, lower.size)
    return lower + shift, upper + shift


def runs(path, share):
    random = np.random.default_rng(0)
    with read_nl(path, constraints=True) as problem:
        data, warm = problem.instance, Solver(problem, timelimit=TIME_LIMIT, diagnose=0)
        lower, upper = moved(data.lower, data.upper, share, random)
        # A bound may be the edge of a domain, so it only moves inward.
        bounds = np.maximum(lower, data.lower), np.minimum(upper, data.upper)
        bounds = np.minimum(*bounds), np.maximum(*bounds)
        limits = moved(data.row_lower, data.row_upper, share, random)
        cold = Solver(problem, timelimit=TIME_LIMIT, diagnose=0).solve(
            bounds, limits=limits, maxit=300
        )
        if cold.success and warm.solve().success:
            return cold, warm.solve(bounds, limits=limits)
    return None


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("models", type=Path)
    parser.add_argument("--sets", nargs="+", default=["constrained", "bounded", "applied"])
    parser.add_argument("--changes", type=float, nargs="+", default=[0.001, 0.1])
    parser.add_argument("--seconds", type=float, default=0.1)
    arguments = parser.parse_args()
    paths = [
        arguments.models / each.set / f"{each.model}.nl"
        for each in read_record(RECORD).values()
        if each.set in arguments.sets
        and each.verdict == "solved"
        and each.seconds <= arguments.seconds
    ]
    print_header("Change", "Solved cold", "Not warm", "Iterations", "Evaluations", "Time", "Worst")
    for share in arguments.changes:
        found = {path.stem: pair for path in paths if (pair := runs(path, share))}
        lost = ", ".join(name for name, (_, warm) in found.items() if not warm.success)
        ratios = (
            geometric_mean(
                (getattr(warm, count) + least) / (getattr(cold, count) + least)
                for cold, warm in found.values()
            )
            for count, least in (("nit", 1), ("nfev", 0), ("seconds", 0))
        )
        worst = sorted(
            ((w.nfev + SLACK) / (c.nfev + SLACK), name) for name, (c, w) in found.items()
        )
        most = ", ".join(f"{name} {ratio:.1f}" for ratio, name in worst[:-7:-1])
        print_row(share, len(found), lost, *(f"{ratio:.2f}" for ratio in ratios), most)


if __name__ == "__main__":
    main()
