"""SciPy's forms of a constraint, through `minimize` and through SciPy's own."""

import numpy as np
import pytest
from pytest import approx
from scipy import optimize
from scipy.optimize import LinearConstraint, NonlinearConstraint, OptimizeWarning
from scipy.sparse import coo_matrix, csr_array

from sr1solver import Status, minimize
from sr1solver.scipy import sr1

# The nearest point to TARGET on a plane and in a ball, with the duals of the two.
SOLUTION, DUALS = [2, 0.5, 0.5], [-2 / 9, -7 / 9]
TARGET = SOLUTION - (DUALS[0] + 2 * DUALS[1] * np.array(SOLUTION)) / 2
START, PLANE = np.zeros(3), np.ones((1, 3))


def distance(x):
    return np.sum((x - TARGET) ** 2)


def slope(x):
    return 2 * (x - TARGET)


def ball(**derivatives):
    return NonlinearConstraint(lambda x: x @ x, -np.inf, 4.5, **derivatives)


FLAT = {"type": "eq", "fun": lambda x, total: x.sum() - total, "args": (3,)}
ROOM = {"type": "ineq", "fun": lambda x: 4.5 - x @ x}
FORMS = {
    "dicts": [FLAT, ROOM],
    "dicts with jac": (FLAT | {"jac": lambda x, _: [1, 1, 1]}, ROOM | {"jac": lambda x: -2 * x}),
    "objects": [LinearConstraint([1, 1, 1], 3, 3), ball()],
    "dense": [LinearConstraint(PLANE, 3, 3), ball(jac=lambda x: 2 * x[None])],
    "sparse": [
        LinearConstraint(coo_matrix(PLANE), 3, 3),
        ball(
            jac=lambda x: csr_array(2 * x[None]), hess=lambda x, v: csr_array(2 * v[0] * np.eye(3))
        ),
    ],
    "one for both": NonlinearConstraint(lambda x: [x.sum(), x @ x], [3, 0], [3, 4.5], "3-point"),
}


def through_scipy(fun, x0, jac=None, bounds=None, constraints=(), **options):
    given = {"jac": jac, "bounds": bounds, "constraints": constraints, "options": options}
    return optimize.minimize(fun, x0, method=sr1, **given)


entries = pytest.mark.parametrize("entry", [minimize, through_scipy])


@pytest.mark.parametrize(
    ("entry", "jac", "method"),
    [(minimize, slope, "sr1"), (minimize, slope, "newton"), (through_scipy, None, "sr1")],
)
@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_point_and_the_duals(form, entry, jac, method):
    result = entry(distance, START, jac, constraints=FORMS[form], method=method)
    assert result.success, result.message
    assert result.x == approx(SOLUTION, abs=1e-6)
    sides = np.array([1, -1 if "dicts" in form else 1])  # ROOM is the ball's row, negated
    assert result.duals == approx(sides * DUALS, abs=1e-5)
    assert result.feasible and result.violation < 1e-7


@pytest.mark.parametrize("method", ["sr1", "newton"])
def test_a_sparse_pattern_may_grow_during_the_run(method):
    """SciPy drops the entries that are zero, which at the start are all of them."""
    size = 300

    def jacobian(x):
        return csr_array(np.diag(2 * x)[::2] + np.diag(2 * x)[1::2])

    discs = NonlinearConstraint(lambda x: x[::2] ** 2 + x[1::2] ** 2, -np.inf, 2, jacobian)
    result = minimize(np.sum, np.zeros(size), np.ones_like, constraints=discs, method=method)
    assert result.success, result.message
    assert result.x == approx(-np.ones(size), abs=1e-6)


@entries
def test_no_function_is_called_beyond_the_bounds(entry):
    def guarded(function):
        def call(x):
            assert (x >= 0).all() and x[0] <= 1
            return function(x)

        return call

    plane, bounds = (
        {"type": "eq", "fun": guarded(lambda x: x.sum() - 1)},
        [(0, 1), *[(0, None)] * 2],
    )
    result = entry(guarded(distance), [-1, 5, 0], bounds=bounds, constraints=plane)
    assert result.success, result.message
    assert result.x == approx([1, 0, 0], abs=1e-6)


@entries
def test_constraints_that_cannot_be_met_are_named(entry):
    far = LinearConstraint([[1, 0, 0], [0, 1, 0]], [-9, 5], 9)
    result = entry(distance, START, slope, constraints=[ball(jac=lambda x: 2 * x), far])
    assert (result.status, result.feasible) == (Status.LOCALLY_INFEASIBLE, False)
    assert "row 1 of constraints[1]" in result.message


def test_a_callback_sees_the_violation_fall():
    seen = []
    result = minimize(distance, START, slope, callback=seen.append, constraints=FORMS["dense"])
    assert [each.nit for each in seen] == list(range(result.nit + 1))
    assert seen[0].violation == 3 and seen[-1].violation < 1e-7


def test_a_warm_start_saves_iterations():
    cold = minimize(distance, START, slope, constraints=FORMS["dense"])
    warm = minimize(distance, START, slope, constraints=FORMS["dense"], start=cold)
    assert warm.success and warm.nit < cold.nit


def test_many_starts_find_the_better_end_of_an_ellipse():
    ellipse = {"type": "eq", "fun": lambda x: x[0] ** 2 / 4 + x[1] ** 2 - 1}
    model = {"fun": lambda x: 0.1 * x[0] - x @ x, "x0": [1.5, 0.2], "constraints": ellipse}
    assert minimize(**model).x == approx([2, 0], abs=1e-5)
    result = minimize(**model, starts=8)
    assert (result.x, result.minima) == (approx([-2, 0], abs=1e-5), 2)


def test_keep_feasible_is_not_ignored_in_silence():
    plane = LinearConstraint(PLANE, 0, 3, keep_feasible=True)
    with pytest.warns(OptimizeWarning, match="keep_feasible of constraints"):
        minimize(distance, START, slope, constraints=plane)


@pytest.mark.parametrize(
    ("constraint", "message"),
    [
        ({"type": "le", "fun": np.sum}, "type of constraints.0. must be 'eq' or 'ineq'"),
        ({"type": "eq"}, "fun of constraints.0. must be a function"),
        (np.sum, "must be a dict, a LinearConstraint or a NonlinearConstraint"),
        (LinearConstraint([1, 1], 0, 1), "matrix of constraints.0."),
        (ball(jac=lambda x: np.ones((2, 3))), "Jacobian of constraints.0."),
    ],
)
def test_a_mistake_is_named(constraint, message):
    with pytest.raises(ValueError, match=message):
        minimize(distance, START, slope, constraints=constraint)
