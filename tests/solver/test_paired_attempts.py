"""The table of attempts for a model with pairs."""

import pytest

from sr1solver import Status
from sr1solver.methods.attempt import Outcome
from sr1solver.model.stop import Obstacle
from sr1solver.nl import open_problem, read_model
from sr1solver.options import Options
from sr1solver.solver.attempts import best_of, next_attempt
from sr1solver.solver.paired_attempts import FINE, LOOSE, ON_BRANCH, TIGHT
from tests.nl.problem.test_pairs import XY, with_product
from tests.reformulations.models import corner, distance_to
from tests.solver.test_attempts import ended

COLD, WARM = corner(distance_to(2, 1)), corner(distance_to(2, 1), start={0: 1})


@pytest.mark.parametrize(
    ("model", "status", "obstacle", "expected"),
    [
        (COLD, Status.SOLVED, None, [LOOSE]),
        (COLD, Status.SOLVED, Obstacle.PAIRED, [LOOSE, TIGHT]),
        (WARM, Status.SOLVED, Obstacle.PAIRED, [ON_BRANCH]),
        (COLD, Status.CONV, None, [LOOSE, TIGHT, FINE, TIGHT]),
        (WARM, Status.CONV, None, [ON_BRANCH, TIGHT, LOOSE, FINE]),
        (COLD, Status.LOCALLY_INFEASIBLE, None, [LOOSE, TIGHT, TIGHT]),
        (COLD, Status.UNBOUNDED, None, [LOOSE]),
        (COLD, Status.EVAL, None, [LOOSE]),
        (with_product(XY), Status.CONV, None, [LOOSE, TIGHT, None, FINE]),
        (with_product(XY), Status.SOLVED, Obstacle.NO_DUALS, [LOOSE, None]),
    ],
)
def test_the_attempts_if_each_ends_alike(tmp_path, model, status, obstacle, expected):
    problem, history = open_problem(read_model(model.write(tmp_path))), []
    while attempt := next_attempt(problem, Options(), history):
        assert attempt.reason or not history
        history.append(Outcome(attempt, ended(status=status).result, obstacle=obstacle))
    assert [each.attempt.relaxation for each in history] == expected


def test_a_minimum_on_one_branch_does_not_hide_that_another_is_unbounded():
    history = [ended(status=status) for status in (Status.SOLVED, Status.UNBOUNDED)]
    history = [each._replace(attempt=each.attempt._replace(relaxation=1.0)) for each in history]
    assert best_of(history).result.status is Status.UNBOUNDED
