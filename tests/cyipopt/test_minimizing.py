"""`minimize_ipopt`. The rows and signs in `info` are those that cyipopt 1.7 gives."""

import numpy as np
import pytest
from pytest import approx
from scipy import optimize, sparse

from sr1solver.cyipopt import CyIpoptEvaluationError, minimize_ipopt


def bowl(x, centre=3, *, weight=1):
    return weight * np.sum((x - centre) ** 2)


def test_arguments_reach_every_function(capsys):
    def disc(x, radius, *, share):
        return share * radius**2 - x @ x, -2 * x

    row = {"type": "ineq", "fun": disc, "jac": True, "args": [2], "kwargs": {"share": 0.5}}
    options = {"maxiter": 99, b"mu_strategy": b"adaptive", "eps": 1e-6}
    found = minimize_ipopt(bowl, [0, 0], 4, {"weight": 2}, constraints=row, options=options)
    assert (found.success, found.status, found.fun) == (True, 0, approx(36))
    assert found.x == approx([1, 1]) and found.info["mult_g"] == approx([-6], abs=1e-5)
    assert found.nit <= found.njev < found.nfev and capsys.readouterr().out == ""
    assert len(options) == 3


@pytest.mark.parametrize("form", [np.array, sparse.coo_array])
def test_only_the_lower_triangle_of_a_hessian_is_read(form):
    row = {
        "type": "eq",
        "fun": lambda x: x[0] * x[1] - 1,
        "jac": lambda x: form([[x[1], x[0]]]),
        "hess": lambda x, v: form([[0, 0], [v[0], 0]]),
    }
    found = minimize_ipopt(
        optimize.rosen,
        [2, 2],
        jac=optimize.rosen_der,
        hess=lambda x: form(np.tril(optimize.rosen_hess(x))),
        constraints=[row],
        options={"derivative_test": "second-order"},
    )
    assert found.x == approx([1, 1]) and b"derivative test" not in found.message


def test_scipys_constraints_become_the_rows_that_cyipopt_makes():
    mixed = optimize.LinearConstraint(np.eye(3)[:2], [0, 5], [1, 5])
    cap = optimize.NonlinearConstraint(lambda x: x[2] ** 2, -np.inf, 4)
    info = minimize_ipopt(bowl, [0.5, 0, 1], constraints=[mixed, cap]).info
    assert info["g"] == approx([0, 0, 1, 0], abs=1e-6)
    assert info["mult_g"] == approx([-4, -0.5, 0, -4], abs=1e-5)


@pytest.mark.parametrize("bounds", [(None, 1), [(-2e19, 1)] * 2, optimize.Bounds(0, 1)])
def test_bounds_in_each_form(bounds):
    found = minimize_ipopt(bowl, [0, 0], bounds=bounds)
    assert found.x == approx([1, 1]) and found.info["mult_x_U"] == approx([4, 4], abs=1e-5)


def test_a_method_is_one_of_scipys():
    found = minimize_ipopt(bowl, [0, 0], kwargs={"weight": 2}, method="Nelder-Mead")
    assert "final_simplex" in found and found.x == approx([3, 3], abs=1e-3)


def test_limits_callbacks_and_undefined_points():
    def stop(x):
        raise StopIteration

    def undefined(x):
        raise CyIpoptEvaluationError

    assert minimize_ipopt(optimize.rosen, [0, 0], options={"maxiter": 1}).status == -1
    assert minimize_ipopt(optimize.rosen, [0, 0], callback=stop).status == 5
    assert minimize_ipopt(undefined, [0, 0], jac=True).status == -13
    with pytest.raises(TypeError, match="tol must be a number > 0"):
        minimize_ipopt(bowl, [0], tol=-1)
