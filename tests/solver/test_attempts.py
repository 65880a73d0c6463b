"""The table of attempts, and what the attempts of one solve share."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import LinearConstraint

from sr1solver import Result, Status, read_nl
from sr1solver.functions import FunctionProblem
from sr1solver.methods.attempt import Attempt, Outcome, Strategy
from sr1solver.model.stop import Obstacle
from sr1solver.options import Options
from sr1solver.problem import Start
from sr1solver.solver.attempts import MOST_ATTEMPTS, best_of, next_attempt
from tests.methods.interior.support import equal, minimize, row
from tests.methods.support import run

CURVED = FunctionProblem(np.sum, [1.0, 2], constraints=row(lambda x: x @ x, upper=1))
STRAIGHT = FunctionProblem(np.sum, [1.0, 2], constraints=LinearConstraint([1, 1], ub=1))
USUAL, EQUATIONS, WARM, RESCALED, FEASIBLE_FIRST, _ = Strategy


def ended(strategy=USUAL, status=Status.CONV, feasible=True, **fields):
    result = Result(
        status=status,
        message="so it ended",
        x=np.array([0.5, 0.25]),
        fun=0.0,
        jac=np.ones(2),
        gradient_norm=1.0,
        feasible=feasible,
        method="sr1",
        evaluator="python",
    )
    fields = {"obstacle": Obstacle.STALLED} | fields
    return Outcome(Attempt(CURVED.start, strategy), result, **fields)


@pytest.mark.parametrize(
    ("problem", "history", "expected"),
    [
        (CURVED, [], USUAL),
        (CURVED, [ended(status=Status.SOLVED)], None),
        (CURVED, [ended(status=Status.IL)], None),
        (CURVED, [ended(obstacle=None)], None),
        (CURVED, [ended(EQUATIONS)], USUAL),
        (CURVED, [ended(WARM)], USUAL),
        (CURVED, [ended()], RESCALED),
        (CURVED, [ended(), ended(RESCALED)], FEASIBLE_FIRST),
        (CURVED, [ended(), ended(RESCALED), ended(FEASIBLE_FIRST)], None),
        (CURVED, [ended(feasible=False)], FEASIBLE_FIRST),
        (STRAIGHT, [ended(feasible=False)], None),
        (STRAIGHT, [ended(feasible=False, obstacle=Obstacle.DIVERGED)], FEASIBLE_FIRST),
        (STRAIGHT, [ended(feasible=False, lead=Start(np.ones(2)))], RESCALED),
        (CURVED, [ended(lead=Start(np.ones(2)))] * MOST_ATTEMPTS, None),
    ],
)
def test_the_table(problem, history, expected):
    attempt = next_attempt(problem, Options(), history)
    assert (attempt and attempt.strategy) is expected
    assert not (attempt and history) or attempt.reason


def test_a_feasible_point_of_any_attempt_refutes_infeasibility():
    history = [ended(), ended(FEASIBLE_FIRST, Status.LOCALLY_INFEASIBLE)]
    assert best_of(history).result.status is Status.CONV


def test_a_limit_in_a_later_attempt_keeps_the_best_point_and_is_reported():
    best = best_of([ended(), ended(FEASIBLE_FIRST, Status.TIME, feasible=False)]).result
    assert best.status is Status.TIME and best.feasible


def no_root(**options):
    """A square system that takes Newton's method, the interior method and another start."""
    seen = []
    rows = equal(lambda x: x[0] ** 2 + x[1] ** 2, -1), equal(lambda x: x[0] - x[1] ** 3)
    return minimize(lambda x: 0 * x[0], [3, 1], *rows, callback=seen.append, **options), seen


def test_the_counts_run_on_and_the_log_gives_each_reason(capsys):
    result, seen = no_root(outlev=2)
    assert result.status is Status.LOCALLY_INFEASIBLE
    assert [each.nit for each in seen] == list(range(result.nit + 1))
    assert [each.nfev for each in seen] == sorted(each.nfev for each in seen)
    said = [line for line in capsys.readouterr().out.splitlines() if line.startswith("attempt")]
    assert said == [
        "attempt 2, Newton's method failed: the interior method",
        "attempt 3, no feasible point: feasibility first",
    ]


@pytest.mark.parametrize("limit", ["maxit", "maxfev"])
def test_a_limit_only_cuts_the_iterates_short(limit):
    whole, iterates = no_root()
    for share in 0.2, 0.5, 0.8:
        most = int(share * (whole.nit if limit == "maxit" else whole.nfev))
        result, seen = no_root(**{limit: most})
        assert result.status is Status.IL and len(seen) < len(iterates)
        assert all(np.array_equal(a.x, b.x) for a, b in zip(seen, iterates, strict=False))


def test_a_solve_leaves_its_problem_as_it_was(examples):
    with read_nl(examples / "vessel.nl", constraints=True) as problem:
        before = dict(vars(problem)), problem.constraints.lower, problem.constraints.upper
        for array in (*problem.limits[:4], problem.x0):
            array.flags.writeable = False
        widening = Options.parse({"bound_relax_factor": 1e-6})
        assert run(problem, widening).success and run(problem, replace(widening, starts=3)).success
        assert all(vars(problem)[name] is value for name, value in before[0].items())
        assert problem.constraints.lower is before[1] and problem.constraints.upper is before[2]
