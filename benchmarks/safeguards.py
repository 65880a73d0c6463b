"""What each safeguard is worth, by solving the model sets without it.

    python benchmarks/safeguards.py MODELS [--rules WORD...] [--seconds S] [--jobs N]

It takes the models that the gate's record has ending within S seconds. A run that needs three times
the iterations, and 200 more, counts as lost. Iterations and evaluations are geometric means of the
ratio to the run with every rule, over the models on which the rule makes a difference.
"""

import argparse
import math
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from statistics import geometric_mean
from unittest.mock import patch

from gate import RECORD, read_record
from support import print_header, print_row

from sr1solver import solve
from sr1solver.methods.attempt import Strategy
from sr1solver.methods.interior import constants, starts
from sr1solver.methods.interior.barrier import Barrier
from sr1solver.methods.interior.directions import Directions
from sr1solver.methods.interior.filter import FilterPhase
from sr1solver.methods.interior.method import InteriorPoint
from sr1solver.methods.interior.restoration import Restoration
from sr1solver.methods.termination.kkt_progress import KktProgress
from sr1solver.methods.termination.progress import Progress
from sr1solver.solver import attempts, sequence

TIME_LIMIT = 60


def fixed(owner, name, value=None):
    return patch.object(owner, name, lambda *_, **__: value)


def constant(name, value):
    return patch.object(constants, name, value)


def without_attempt(strategy):
    def others(*arguments):
        attempt = attempts.next_attempt(*arguments)
        return None if attempt and attempt.strategy is strategy else attempt

    return patch.object(sequence, "next_attempt", others)


# Whether a rule can have acted in a run. Other models need not be solved again.
def interior_ran(run):
    return run.constrained and run.method != "equations"


def shifted(run):
    return interior_ran(run) and run.repairs


def restored(run):
    return interior_ran(run) and (run.fallbacks or run.restarts)


def long(run):
    return run.nit > 15


def unconstrained(run):
    return not run.constrained and (run.nfev > 250 or not run.success)


WITHOUT = {
    "raising μ": (interior_ran, constant("MOST_RISES", 0)),
    "lowering μ after many steps": (
        lambda run: interior_ran(run) and long(run),
        constant("MOST_STEPS_AT_ONE_MU", math.inf),
    ),
    "damping": (interior_ran, fixed(Directions, "damp")),
    "dropping the shift's multipliers": (shifted, fixed(Directions, "_inflation", 0.0)),
    "steps along negative curvature": (shifted, constant("SADDLE_STEP", 0.0)),
    "skipping the unshifted trial": (shifted, fixed(Directions, "_expects_shift", False)),
    "restoration after short steps": (restored, constant("MOST_SHORT_STEPS", math.inf)),
    "restoration at huge multipliers": (restored, constant("LARGEST_MULTIPLIER", math.inf)),
    "restoration first without an objective": (
        restored,
        patch.object(InteriorPoint, "_any_point", False),
    ),
    "restoration's slacks": (
        restored,
        patch.object(Restoration, "reset_slacks", lambda _, trial: trial),
    ),
    "lowering the dual regularization": (interior_ran, fixed(FilterPhase, "_tighten")),
    "second-order corrections": (interior_ran, constant("P_MAX", 0)),
    "corrections of shorter trials": (interior_ran, constant("P_SHORTER", 0)),
    "centrality correctors": (interior_ran, constant("MOST_CORRECTORS", 0)),
    "the funnel": (interior_ran, constant("FUNNEL_BETA", 0.0)),
    "the longest step": (interior_ran, constant("LONGEST_STEP", math.inf)),
    "first multipliers by least squares": (
        interior_ran,
        patch.object(starts, "_with_least_squares_multipliers", lambda _, __, iterate: iterate),
    ),
    "rescaling": (interior_ran, fixed(InteriorPoint, "_rescale")),
    "settling an epigraph": (
        interior_ran,
        patch.object(Barrier, "settled", lambda _, iterate: iterate),
    ),
    "attempt: with new sizes": (
        lambda run: interior_ran(run) and long(run),
        without_attempt(Strategy.RESCALED),
    ),
    "attempt: feasibility first": (
        lambda run: run.restarts,
        without_attempt(Strategy.FEASIBLE_FIRST),
    ),
    "attempt: its caution": (lambda run: run.restarts, constant("CAUTIOUS_VIOLATION", 1.0)),
    "attempt: the second method": (unconstrained, without_attempt(Strategy.SECOND_METHOD)),
    "giving up: slow progress with constraints": (
        lambda run: run.nit >= 1000,
        fixed(KktProgress, "too_slow", False),
    ),
    "giving up: slow progress": (lambda run: run.nit > 20_000, fixed(Progress, "too_slow", False)),
    "giving up: a drift": (lambda run: run.nit >= 3999, fixed(Progress, "drifting", False)),
}


def run(rule, path, before=None):
    limits = {"timelimit": TIME_LIMIT} | ({"maxit": 3 * before.nit + 200} if before else {})
    with WITHOUT[rule][1] if rule else patch.dict({}):
        result = solve(path, **limits)
    constrained = result.duals is not None and result.duals.size > 0
    return argparse.Namespace(
        **{name: getattr(result, name) for name in FIELDS}, constrained=constrained
    )


FIELDS = "success", "method", "nit", "nfev", "repairs", "fallbacks", "restarts"


def compare(pool, rule, baseline):
    paths = [path for path, before in baseline.items() if WITHOUT[rule][0](before)]
    befores = [baseline[path] for path in paths]
    runs = pool.map(partial(run, rule), paths, befores)
    changed = [each for each in zip(paths, runs, befores, strict=True) if each[1] != each[2]]
    lost = [path.stem for path, now, before in changed if before.success > now.success]
    won = [path.stem for path, now, before in changed if before.success < now.success]
    both = [(now, before) for _, now, before in changed if now.success == before.success]
    ratios = (
        geometric_mean([(getattr(a, count) + 1) / (getattr(b, count) + 1) for a, b in both] or [1])
        for count in ("nit", "nfev")
    )
    slowed = sorted(((now.nfev / before.nfev, path.stem) for path, now, before in changed))[-3:]
    most = ", ".join(f"{name} {ratio:.1f}" for ratio, name in reversed(slowed))
    names = ", ".join(lost), ", ".join(won)
    print_row(rule, len(changed), *names, *(f"{r:.2f}" for r in ratios), most)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("models", type=Path)
    parser.add_argument("--rules", nargs="+", default=[""], help="those with one of these words")
    parser.add_argument("--sets", nargs="+", help="only these folders")
    parser.add_argument("--only", nargs="+", help="only these models, however long they take")
    parser.add_argument("--seconds", type=float, default=1.0)
    parser.add_argument("--jobs", type=int, default=1)
    arguments = parser.parse_args()
    paths = [
        arguments.models / each.set / f"{each.model}.nl"
        for each in read_record(RECORD).values()
        if each.set in (arguments.sets or [each.set])
        and (each.model in arguments.only if arguments.only else each.seconds <= arguments.seconds)
    ]
    with ProcessPoolExecutor(arguments.jobs) as pool:
        baseline = dict(zip(paths, pool.map(partial(run, None), paths), strict=True))
        print(f"{sum(each.success for each in baseline.values())} of {len(paths)} are solved")
        print_header("Rule left out", "Changed", "Lost", "Won", "Iterations", "Evaluations", "Most")
        for rule in WITHOUT:
            if any(word in rule for word in arguments.rules):
                compare(pool, rule, baseline)


if __name__ == "__main__":
    main()
