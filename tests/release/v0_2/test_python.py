"""Programs written against release 0.2.0. A change that needs an edit here breaks a user.

wells.nl minimizes (x - 3)^2 + (y - 2)^2 + (z - 3)^2 + (t^2 - 1)^2 under x^2 + y^2 <= 2, x = y,
z <= 1 and |t| <= 2, from t = 1.1. other_well.sol is that release's answer from t = -1.1.
"""

import pickle
from pathlib import Path

import numpy as np
import pytest
from scipy import optimize, sparse

import sr1solver
from sr1solver import Status
from sr1solver.scipy import sr1

HERE = Path(__file__).parent
WELLS, OTHER_WELL = HERE / "wells.nl", HERE / "other_well.sol"
TARGET = np.array([3.0, 2.0])
DISC = {"type": "ineq", "fun": lambda x: 2 - x @ x}
LEVEL = optimize.LinearConstraint([1, -1], 0, 0)


def near(expected):
    return pytest.approx(expected, abs=1e-5)


def bowl(x):
    return (x - TARGET) @ (x - TARGET)


def slope(x):
    return 2 * (x - TARGET)


def wells(t):
    return (t[0] ** 2 - 1) ** 2 + t[0] / 10


def test_the_new_status():
    status = Status.LOCALLY_INFEASIBLE
    assert (int(status), str(status), status.success) == (201, "LOCALLY_INFEASIBLE", False)
    beyond = {"type": "ineq", "fun": lambda x: x[0] - 3}
    result = sr1solver.minimize(bowl, [0, 0], slope, constraints=[DISC, beyond])
    assert (result.status, result.feasible) == (status, False)
    assert result.violation > 0.1 and status.meaning


@pytest.mark.parametrize("method", ["sr1", "auto", "newton", "sr1-partitioned"])
def test_solve_with_constraints(method):
    seen = []
    result = sr1solver.solve(WELLS, callback=seen.append, method=method, feastol=1e-9)
    result = pickle.loads(pickle.dumps(result))
    assert result.success and result.feasible is True and 0 <= result.violation < 1e-8
    assert [result.fun, *np.abs(result.x)] == near([9, 1, 1, 1, 1])
    assert [*result.duals, *result.bound_multipliers] == near([-1.5, -1, 0, 0, -4, 0])
    assert result.jac == near([-4, -2, -4, 0]) and result.gradient_norm < 1e-5
    assert (result.starts, result.minima, result.times_found) == (1, None, None)
    assert result.standard_errors is result.covariance is None
    assert len(seen[0]) == 8 and seen[0].nit == 0 and 0 <= seen[-1].violation < 1e-5


def test_the_new_method_without_constraints(examples):
    result = sr1solver.solve(examples / "rosenbrock.nl", method="sr1-partitioned")
    assert result.success and result.x == near([1, 1])


def test_gtol_bounds_the_gradient_of_the_lagrangian():
    result = sr1solver.solve(WELLS, gtol=1e-7)
    assert result.success and result.gradient_norm <= 1e-7


def test_feastol_says_what_is_feasible():
    def start_is_feasible(**options):
        start = [1, 1.0001]
        return sr1solver.minimize(bowl, start, constraints=DISC, maxit=0, **options).feasible

    assert start_is_feasible(feastol=1e-2) and not start_is_feasible()


def test_read_nl_with_constraints():
    with sr1solver.read_nl(WELLS, constraints=True) as model:
        rows = model.constraints
        values, entries = rows.evaluate(np.array([1.0, 2, 0, 0]))
        jacobian = np.zeros((2, 4))
        jacobian[rows.rows, rows.columns] = entries
        assert (values.tolist(), jacobian.tolist()) == ([5, -1], [[2, 4, 0, 0], [1, -1, 0, 0]])
        assert [*rows.lower, *rows.upper, *rows.linear] == [-np.inf, 0, 2, 0, False, True]
        assert (rows.name(0), model.name(3), rows.exact_jacobian) == ("disc", "t", True)
        assert rows.duals0 is None


def test_a_model_without_constraints_has_none(examples):
    with sr1solver.read_nl(examples / "rosenbrock.nl", constraints=True) as model:
        assert model.constraints is None


def test_solve_starts_from_a_stored_answer_or_a_result():
    for start in (OTHER_WELL, str(OTHER_WELL), sr1solver.solve(WELLS, start=OTHER_WELL)):
        result = sr1solver.solve(WELLS, start=start)
        assert result.success and result.x == near([1, 1, 1, -1])


def test_the_answer_to_another_model_is_refused(examples):
    with pytest.raises(sr1solver.OptionError):
        sr1solver.solve(examples / "rosenbrock.nl", start=OTHER_WELL)


def test_minimize_starts_from_a_result():
    earlier = sr1solver.minimize(wells, [-1.1])
    assert sr1solver.minimize(wells, [1.1], start=earlier).x == near(earlier.x)


def test_many_starts():
    result = sr1solver.minimize(wells, [1.1], bounds=[(-2, 2)], starts=12, seed=3)
    assert result.success and result.x[0] < 0
    assert (result.starts, result.minima) == (12, 2) and 1 <= result.times_found < 12


@pytest.mark.parametrize(
    ("options", "variance"),
    [({"covariance": "likelihood"}, 1 / 6), ({"covariance": "squares", "observations": 3}, 4 / 3)],
)
def test_standard_errors(options, variance):
    data = np.array([1.0, 3, 5])
    result = sr1solver.minimize(lambda mean: np.sum((data - mean) ** 2), [0], **options)
    assert result.covariance.shape == (1, 1)
    assert [*result.covariance[0], *result.standard_errors**2] == near([variance, variance])


DISCS = {
    "dict": (DISC, 1.5),
    "dict with everything": (
        {
            "type": "ineq",
            "fun": lambda x, r: r - x @ x,
            "jac": lambda x, r: -2 * x,
            "hess": lambda x, v, r: -2 * v[0] * np.eye(2),
            "args": (2,),
        },
        1.5,
    ),
    "equality": ({"type": "eq", "fun": lambda x: x @ x - 2}, -1.5),
    "object": (optimize.NonlinearConstraint(lambda x: x @ x, -np.inf, 2), -1.5),
    "sparse object": (
        optimize.NonlinearConstraint(
            lambda x: x @ x,
            -np.inf,
            2,
            lambda x: sparse.csr_matrix(2 * x),
            lambda x, v: 2 * v[0] * sparse.eye(2),
        ),
        -1.5,
    ),
}


@pytest.mark.parametrize("form", DISCS)
def test_minimize_with_constraints(form):
    disc, dual = DISCS[form]
    result = sr1solver.minimize(bowl, [0.5, 0.5], slope, constraints=[disc, LEVEL], method="auto")
    assert result.success and [*result.x, *result.duals] == near([1, 1, dual, -1])


def test_a_malformed_constraint_is_a_value_error():
    with pytest.raises(ValueError):
        sr1solver.minimize(bowl, [0, 0], constraints={"type": "less", "fun": bowl})


def test_an_answer_that_cannot_be_written_is_on_the_error(tmp_path):
    (folder := tmp_path / "out").mkdir()

    def remove_folder(iteration):
        if iteration.nit == 0:
            folder.rmdir()

    with pytest.raises(OSError) as failure:
        sr1solver.solve(WELLS, sol=folder / "wells.sol", callback=remove_folder)
    assert failure.value.result.fun == near(9)


def test_the_scipy_method_with_constraints():
    seen = []

    def callback(intermediate_result):
        seen.append(intermediate_result)

    given = {"constraints": [DISC, LEVEL], "bounds": optimize.Bounds(-5, 5), "callback": callback}
    found = optimize.minimize(bowl, [0, 0], method=sr1, options={"feastol": 1e-9}, **given)
    assert (found.success, found.status, found.feasible) == (True, 0, True)
    assert [*found.x, *found.duals] == near([1, 1, 1.5, -1])
    assert found.maxcv == found.violation < 1e-8
    assert {"standard_errors", "covariance", "starts", "minima", "times_found"} <= found.keys()
    assert [seen[-1].fun, *seen[-1].x] == near([5, 1, 1])


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("hess", [None, "2-point", optimize.BFGS()])
@pytest.mark.parametrize("step", ["eps", "finite_diff_rel_step"])
def test_the_options_of_l_bfgs_b(step, hess):
    options = {"maxiter": np.inf, "maxfun": 1e4, "maxcor": 5, step: 1e-6}
    found = optimize.minimize(bowl, [0, 0], method=sr1, hess=hess, options=options)
    assert found.success and found.x == near(TARGET)


def test_scipy_gets_a_warning_for_what_is_ignored():
    with pytest.warns(optimize.OptimizeWarning):
        assert optimize.minimize(bowl, [0, 0], method=sr1, options={"ftol": 1e-9}).success
    held = optimize.LinearConstraint([1, 1], -np.inf, 2, keep_feasible=True)
    with pytest.warns(optimize.OptimizeWarning):
        assert optimize.minimize(bowl, [0, 0], method=sr1, constraints=held).success


def test_scipys_tol_is_gtol():
    found = optimize.minimize(bowl, [0, 0], method=sr1, jac=slope, tol=10)
    assert found.success and found.x.tolist() == [0, 0]


def test_a_pickled_result_finds_its_class():
    assert pickle.loads(b"csr1solver.nl.sol\nNlResult\n.") is type(sr1solver.solve(WELLS))
