"""The solver as a method of scipy.optimize.minimize, and the examples of the manual."""

import pickle
import signal
import warnings
from dataclasses import fields

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import (
    SR1,
    Bounds,
    OptimizeResult,
    OptimizeWarning,
    basinhopping,
    minimize,
    rosen,
    rosen_der,
    rosen_hess,
    rosen_hess_prod,
)
from scipy.sparse.linalg import LinearOperator

from sr1solver import OptionError, Result
from sr1solver.scipy import sr1
from tests.docs import code_blocks, table

START = (-1.2, 1.0)


def solve(fun=rosen, x0=START, jac=rosen_der, **arguments):
    return minimize(fun, x0, jac=jac, method=sr1, **arguments)


def test_result_is_scipys(capsys):
    found = solve()
    assert isinstance(found, OptimizeResult)
    assert (found.success, found.status) == (True, 0)
    assert found.x == approx([1, 1], abs=1e-5)
    assert found.jac == approx(rosen_der(found.x))
    assert found.nfev >= found.nit > 0
    assert "solved" in repr(found)
    assert capsys.readouterr().out == ""


def test_hess_inv_is_the_inverse_hessian_of_a_quadratic():
    matrix = np.array([[4.0, 1.0], [1.0, 2.0]])
    found = solve(lambda x: x @ matrix @ x / 2, jac=lambda x: matrix @ x, tol=1e-12)
    assert isinstance(found.hess_inv, LinearOperator)
    assert found.hess_inv.todense() == approx(np.linalg.inv(matrix), abs=1e-6)
    assert approx(found.hess_inv @ [1, 0]) == found.hess_inv.T @ [1, 0]
    assert np.diag(found.hess_inv) == approx([2 / 7, 4 / 7], abs=1e-6) == found.hess_inv.diagonal()
    assert found.hess_inv[0, 1] == approx(-1 / 7, abs=1e-6)


def test_njev_counts_gradients():
    points = []
    found = solve(rosen, jac=lambda x: points.append(x) or rosen_der(x))
    assert found.njev == len(points)
    by_differences = solve(rosen, jac=None)
    assert by_differences.nit <= by_differences.njev <= by_differences.nfev / 3


@pytest.mark.parametrize("bounds", [None, Bounds(-2, 0.5)])
def test_result_pickles(bounds):
    found = solve(lambda x: rosen(x), bounds=bounds)
    assert pickle.loads(pickle.dumps(found)).hess_inv @ [1, 2] == approx(found.hess_inv @ [1, 2])


@pytest.mark.parametrize("jac", [lambda x, a, b: 2 * b * (x - a), True, None, "3-point"])
def test_args_reach_every_form_of_gradient(jac):
    def fun(x, a, b):
        f = b * np.sum((x - a) ** 2)
        return (f, 2 * b * (x - a)) if jac is True else f

    found = solve(fun, jac=jac, args=(3.0, 2.0))
    assert found.success and found.x == approx([3, 3], abs=1e-5)
    assert ("finite differences" in found.message) == (jac in (None, "3-point"))


@pytest.mark.parametrize("method", ["newton", "arc"])
@pytest.mark.parametrize(("name", "function"), [("hess", rosen_hess), ("hessp", rosen_hess_prod)])
def test_hessians_are_used_with_args(method, name, function):
    seen = []

    def second(*arguments):
        seen.append(arguments[-1])
        return function(*arguments[:-1])

    found = solve(
        lambda x, _: rosen(x),
        jac=lambda x, _: rosen_der(x),
        args=("tag",),
        options={"method": method},
        **{name: second},
    )
    assert found.success and found.method == method and set(seen) == {"tag"}


def test_tol_bounds_the_gradient_and_gtol_wins():
    loose, tight = solve(tol=1e-1), solve(tol=1e-1, options={"gtol": 1e-10})
    assert 1e-10 < np.abs(loose.jac).max() <= 1e-1
    assert np.abs(tight.jac).max() <= 1e-10


@pytest.mark.parametrize("bounds", [[(None, 0.5), (0, None)], Bounds([-np.inf, 0], [0.5, np.inf])])
def test_bounds(bounds):
    assert solve(bounds=bounds).x == approx([0.5, 0.25])


def test_limits_and_disp(capsys):
    found = solve(options={"maxiter": 3, "disp": True})
    assert (found.success, found.status, found.nit) == (False, 400, 3)
    assert "IL" in capsys.readouterr().out
    assert solve(options={"maxfun": 7}).nfev <= 7


def test_callback_of_x_may_spoil_its_argument():
    points = []

    def callback(x):
        points.append(x.copy())
        x[:] = np.nan

    found = solve(callback=callback)
    assert found.success and len(points) == found.nit
    assert points[-1] == approx(found.x)


def test_callback_of_a_result_may_stop_the_run():
    def callback(*, intermediate_result):
        assert intermediate_result.fun == rosen(intermediate_result.x)
        if intermediate_result.nit == 4:
            raise StopIteration

    found = solve(callback=callback)
    assert (found.success, found.nit) == (False, 4)
    assert "StopIteration" in found.message


def test_basinhopping_finds_the_lowest_of_many_minima():
    def wavy(x):
        return np.cos(14.5 * x[0] - 0.3) + (x[0] + 0.2) * x[0]

    found = basinhopping(wavy, [1.0], niter=60, minimizer_kwargs={"method": sr1}, seed=1)
    assert found.x == approx([-0.1951], abs=1e-3)


@pytest.mark.parametrize("callback", [None, lambda x: None])
def test_ctrl_c_stops_basinhopping(callback):
    calls = []

    def interrupted(x):
        calls.append(x)
        if len(calls) == 10:
            signal.default_int_handler(signal.SIGINT, None)
        return rosen(x)

    settings = {"method": sr1, "jac": rosen_der, "callback": callback}
    with pytest.raises(KeyboardInterrupt):
        basinhopping(interrupted, START, niter=5, minimizer_kwargs=settings)
    assert len(calls) == 10


@pytest.mark.parametrize(
    "arguments",
    [
        {"options": {"maxiter": np.inf, "maxfun": np.inf}},
        {"options": {"maxiter": 1e4, "maxfun": 999.5, "maxcor": 5, "workers": None}},
        {"options": {"eps": 1e-4}, "jac": None},
        {"options": {"finite_diff_rel_step": [1e-3, 1e-9]}, "jac": "3-point"},
        {"jac": lambda x: rosen_der(x)[:, None]},
        {"jac": lambda x: rosen_der(x)[None, :]},
        {"fun": lambda x: np.array([[rosen(x)]])},
        {"bounds": [(np.array([-2.0]), np.array([2.0])), (None, np.array([3]))]},
        {"bounds": np.array([[-2, 2], [-np.inf, 2]])},
        {"hess": "2-point", "options": {"method": "newton"}},
        {"hess": SR1()},
        {"constraints": []},
        {"constraints": None},
    ],
)
def test_a_call_that_scipy_takes_is_taken(arguments):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        found = solve(**arguments)
    assert found.success and found.x == approx([1, 1], abs=1e-4)


def test_an_option_without_a_counterpart_warns_at_the_callers_line():
    with pytest.warns(OptimizeWarning, match="Unknown solver options: ftol, maxls") as caught:
        assert solve(options={"ftol": 1e-9, "maxls": 30}).success
    assert caught[0].filename == __file__


def test_maxcor_is_memory_and_eps_is_the_first_step():
    chain = {"x0": np.zeros(6)}
    assert solve(**chain, options={"maxcor": 1}).nfev == solve(**chain, options={"memory": 1}).nfev
    assert solve(**chain, options={"maxcor": 1}).nfev != solve(**chain).nfev
    points = []
    solve(lambda x: points.append(x) or rosen(x), jac=None, options={"eps": 0.25, "maxiter": 0})
    assert points[1] - START == approx([0.25, 0])


def test_mistakes_are_named():
    with pytest.raises(OptionError, match="gtol must be"):
        solve(options={"gtol": -1})
    with pytest.raises(ValueError, match=r"gradient must have shape \(2,\), not \(3,\)"):
        solve(jac=lambda x: np.zeros(3))
    with pytest.raises(ValueError, match="hess must be a function"):
        solve(hess="exact")
    found = solve(jac=lambda x: -rosen_der(x))
    assert found.message.startswith("LINE") and "jac" in found.message


def test_the_users_exception_reaches_the_user():
    with pytest.raises(ZeroDivisionError):
        solve(lambda x: rosen(x) if x[0] < 0 else 1 // 0)


def test_arrays_are_not_shared():
    buffer, x0 = np.empty(2), np.array(START)

    def fun(x):
        buffer[:] = rosen_der(x)
        return rosen(x), buffer

    assert solve(fun, x0, jac=True).x.tolist() == solve().x.tolist()
    assert tuple(x0) == START


def test_the_examples_of_the_docs(examples, monkeypatch):
    monkeypatch.chdir(examples.parent)
    names, endings = {}, []
    for block in code_blocks("python", "python"):
        exec(block, names)
        endings.append(names["result"])
    assert [str(result.status) for result in endings[:4]] == [*["solved"] * 3, "INTERRUPTED"]
    assert endings[1].x == approx([0.5, 0.25])
    assert endings[1].bound_multipliers == approx([-1, 0])
    assert names["found"].x == approx([1, 1], abs=1e-3)


def test_the_docs_list_every_field_of_a_result():
    listed = {name for names, _ in table("results", "Field") for name in names.split(", ")}
    assert listed | {"hess_inv"} == {field.name for field in fields(Result)} | {"success"}
