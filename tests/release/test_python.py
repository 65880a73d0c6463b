"""Programs written against release 0.1.0. A change that needs an edit here breaks a user."""

import pickle

import numpy as np
import pytest

import sr1solver
from sr1solver import Status

CODES = {
    "SOLVED": 0,
    "SOLVED_TO_ROUNDING": 1,
    "INFEASIBLE": 200,
    "UNBOUNDED": 300,
    "IL": 400,
    "INTERRUPTED": 401,
    "TIME": 402,
    "LINE": 420,
    "CONV": 421,
    "EVAL": 500,
    "UNSUPPORTED": 510,
}
METHODS = ("sr1", "auto", "sr1-paper", "sr1-plain", "bfgs", "arc", "newton")
COUNTS = ("nit", "nfev", "nhev", "skipped", "indefinite", "repairs", "fallbacks", "restarts")
LIMITS = {"gtol": 1e-8, "maxit": 500, "maxfev": 900, "timelimit": 100, "memory": 5, "outlev": 0}


def bowl(x):
    return float((x - [1, 2]) @ (x - [1, 2]))


def slope(x):
    return 2 * (x - [1, 2])


def test_the_names():
    released = {"Iteration", "NlError", "OptionError", "Problem", "Result", "Status"}
    released |= {"UnsupportedError", "minimize", "read_nl", "solve"}
    assert released <= set(sr1solver.__all__)
    assert all(getattr(sr1solver, name).__name__ == name for name in released)


@pytest.mark.parametrize(("name", "code"), CODES.items())
def test_the_status_codes(name, code):
    status = Status[name]
    assert (int(status), status.success) == (code, code < 100)
    assert str(status) == f"{status}" == ("solved" if code < 100 else name)
    assert status.meaning


@pytest.mark.parametrize("method", METHODS)
def test_solve(method, examples, tmp_path):
    seen, sol = [], tmp_path / "answer.sol"
    keywords = LIMITS | {"method": method, "evaluator": "builtin", "objno": 1, "wantsol": 1}
    result = sr1solver.solve(
        path=examples / "rosenbrock.nl", callback=seen.append, sol=sol, **keywords
    )
    result = pickle.loads(pickle.dumps(result))
    assert isinstance(result, sr1solver.Result) and result.success and sol.exists()
    assert result.status is Status.SOLVED and result.message
    assert result.x == pytest.approx([1, 1]) and result.fun == pytest.approx(0, abs=1e-12)
    assert np.abs(result.jac).max() == result.gradient_norm <= 1e-8
    assert (result.method in METHODS, result.evaluator) == (True, "builtin")
    assert all(isinstance(getattr(result, name), int) for name in COUNTS) and result.seconds > 0
    assert [*result.bound_multipliers, *result.duals, result.hess_inv] == [0, 0, None]

    nit, nfev, x, fun, gradient_norm, step_norm, name, events = seen[0]
    assert (nit, nfev, list(x), step_norm, events) == (0, 1, [-1.2, 1], 0, ())
    assert (fun, gradient_norm, name in METHODS) == (pytest.approx(24.2), pytest.approx(215.6), 1)


def test_the_fields_of_an_iteration():
    fields = "nit nfev x fun gradient_norm step_norm method events"
    assert sr1solver.Iteration._fields == tuple(fields.split())


def test_a_result_is_built_from_the_released_fields():
    texts = {"message": "", "method": "sr1", "evaluator": "python"}
    numbers = {"x": np.zeros(1), "fun": 0.0, "jac": np.zeros(1), "gradient_norm": 0.0}
    assert sr1solver.Result(status=Status.SOLVED, **texts, **numbers).success


def test_minimize():
    seen = []
    result = sr1solver.minimize(bowl, [0, 0], slope, [(None, 0.5), (0, None)], seen.append)
    assert result.x == pytest.approx([0.5, 2]) and seen[0].nit == 0
    assert result.bound_multipliers == pytest.approx([-1, 0])
    assert result.hess_inv(np.ones(2)).shape == (2,)
    second = {"hess": lambda x: 2 * np.eye(2), "hessp": lambda x, v: 2 * v, "method": "newton"}
    named = {"fun": lambda x: (bowl(x), slope(x)), "x0": [0, 0], "jac": True, "bounds": None}
    assert sr1solver.minimize(**named, callback=None, **second, **LIMITS).x == pytest.approx([1, 2])
    assert sr1solver.minimize(bowl, [0, 0]).x == pytest.approx([1, 2])


def test_a_callback_stops_the_run():
    def stop(iteration):
        raise StopIteration

    assert sr1solver.minimize(bowl, [0, 0], slope, callback=stop).status is Status.INTERRUPTED


def test_read_nl(examples):
    with sr1solver.read_nl(path=examples / "rosenbrock.nl", evaluator="builtin", objno=1) as model:
        assert isinstance(model, sr1solver.Problem)
        f, gradient = model.evaluate(model.x0)
        assert [f, *gradient] == pytest.approx([24.2, -215.6, -88])
        assert [*model.lower, *model.upper] == [-np.inf, -np.inf, np.inf, np.inf]
        assert (model.maximize, model.evaluator, model.exact_gradient) == (False, "builtin", True)
        assert not model.gradient_error(model.x0).any()
    model.close()


def test_read_nl_refuses_constraints_that_a_caller_would_ignore(tmp_path):
    header = "g3 1 1 0\n2 1 1 0 0\n0 0\n0 0\n0 0 0\n0 0 0 1\n0 0 0 0 0\n2 0\n0 0\n0 0 0 0 0\n"
    path = tmp_path / "row.nl"
    path.write_text(header + "C0\nn0\nO0 0\nn0\nr\n2 1\nb\n3\n3\nk1\n1\nJ0 2\n0 1\n1 1\n")
    with pytest.raises(sr1solver.UnsupportedError):
        sr1solver.read_nl(path)


def test_the_errors(tmp_path):
    kinds = sr1solver.NlError, sr1solver.OptionError, sr1solver.UnsupportedError
    assert all(issubclass(kind, ValueError) for kind in kinds)
    with pytest.raises(sr1solver.NlError):
        sr1solver.solve(tmp_path / "missing.nl")
    with pytest.raises(sr1solver.OptionError):
        sr1solver.minimize(bowl, [0, 0], maxit=-1)


def test_the_scipy_method():
    from scipy.optimize import minimize

    from sr1solver.scipy import sr1

    seen, options = [], {"maxiter": 100, "maxfun": 500, "disp": False, "method": "auto"}
    given = {"jac": lambda x, a: a * slope(x), "tol": 1e-8, "callback": seen.append}
    found = minimize(lambda x, a: a * bowl(x), [0, 0], (3,), sr1, options=options, **given)
    assert (found.success, found.status, found.nit) == (True, 0, len(seen))
    assert found.x == pytest.approx([1, 2]) and found.hess_inv.todense().shape == (2, 2)
    assert {*COUNTS, "fun", "jac", "njev", "message", "bound_multipliers"} <= found.keys()


def test_the_pyomo_plugin():
    import pyomo.environ as pyo
    from pyomo.contrib.solver.common.factory import SolverFactory

    import sr1solver.pyomo  # noqa: F401

    model = pyo.ConcreteModel()
    model.x = pyo.Var(initialize=0)
    model.cap = pyo.Constraint(expr=model.x <= 1)
    model.f = pyo.Objective(expr=(model.x - 2) ** 2)
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    done = pyo.SolverFactory("sr1").solve(model, options={"gtol": 1e-8}, timelimit=100)
    assert (done.solver.id, model.x.value, model.dual[model.cap]) == (0, 1, pytest.approx(-2))
    assert done.solver.evaluations >= done.solver.iterations > 0
    done = SolverFactory("sr1").solve(model, solver_options={"method": "auto"}, time_limit=100)
    assert done.incumbent_objective == pytest.approx(1) and done.extra_info.solver_message
