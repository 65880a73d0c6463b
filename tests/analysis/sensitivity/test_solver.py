"""A Solver's derivatives, forward and in reverse, beside differences of further solves."""

import numpy as np
import pyomo.environ as pyo
import pytest
from pytest import approx

from sr1solver import OptionError, Solver
from sr1solver.kkt.equilibrated import EquilibratedKkt
from sr1solver.nl import NlProblem
from tests.docs import code_blocks

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def differences(solve, values, h=1e-4):
    """A column for each value, of fun, x and the duals."""

    def answer(moved):
        result = solve(moved)
        assert result.success
        return np.hstack([result.fun, result.x, [] if result.duals is None else result.duals])

    steps = h * np.eye(len(values))
    return np.transpose([(answer(values + e) - answer(values - e)) / (2 * h) for e in steps])


def stacked(found):
    return np.vstack([found.fun, found.x, found.duals])


def seeds(found):
    rng = np.random.default_rng(0)
    given = {"fun": 0.7, "x": rng.normal(size=len(found.x))}
    given["duals"] = rng.normal(size=len(found.duals))
    return given, np.hstack(list(given.values()))


def file_of(folder, sense=1, folded=True):
    m = pyo.ConcreteModel()
    x = m.x = pyo.Var(range(5), initialize=0.3)
    p = m.p = pyo.Var(range(2), bounds=lambda m, k: (1.5 + k, 1.5 + k))
    x[4].setub(0.2)
    m.ball = pyo.Constraint(expr=sum(x[j] ** 2 for j in range(4)) * p[0] <= 2)
    m.link = pyo.Constraint(expr=x[0] * x[3] + pyo.exp(x[1]) * p[1] == 4)
    m.slack = pyo.Constraint(expr=x[0] + x[1] <= 50)
    if folded:
        m.cap = pyo.Constraint(expr=-2 * x[2] >= -0.5)
    f = sum((x[j] - p[j % 2]) ** 2 for j in x) + x[4] * x[0] / 3
    m.f = pyo.Objective(expr=sense * f, sense=sense)
    m.write(str(folder / "m.nl"), io_options={"symbolic_solver_labels": True})
    return folder / "m.nl"


@pytest.mark.parametrize("folded", [False, True])
@pytest.mark.parametrize("sense", [1, -1])
def test_a_file_by_its_fixed_variables_and_limits(tmp_path, evaluator, sense, folded):
    solver = Solver(file_of(tmp_path, sense, folded), evaluator=evaluator)
    names = ["p", "ball", "link", "slack", "cap"][: 4 + folded]

    def solve(v):
        limits = [(v[:2], v[:2]), (None, v[2]), (v[3], v[3]), (None, v[4]), (v[-1], None)]
        return solver.solve(dict(zip(names, limits, strict=False)), tol=1e-11)

    values = np.array([1.4, 2.6, 2.1, 4, 50, -0.6][: 5 + folded])
    expected = differences(solve, values)
    result = solve(values)
    assert (
        np.count_nonzero(result.duals) == 2 + folded
        and result.bound_multipliers[solver.index("x[4]")]
    )
    result.x[:] = 0
    found = solver.sensitivity(names)
    assert found.parameters == ["p[0]", "p[1]", *names[1:]] and found.message == ""
    assert stacked(found) == approx(expected, abs=1e-6)
    given, whole = seeds(found)
    gradient = solver.gradient(**given, parameters=names)
    assert np.hstack(list(gradient.values())) == approx(whole @ stacked(found), abs=1e-10)
    assert gradient["p"].shape == (2,) and isinstance(gradient["ball"], float)
    assert solver.gradient(**given) == approx({"p[0]": gradient["p"][0], "p[1]": gradient["p"][1]})
    assert sorted(solver.sensitivity().parameters) == ["p[0]", "p[1]"]


def functions(exact=True, sign=1, **options):
    def f(x, target, label, weight):
        return sign * (weight * np.sum((x - target.sum(axis=0)) ** 2) + np.exp(weight * x[0]))

    def g(x, target, label, weight):
        first = np.eye(4)[0] * weight * np.exp(weight * x[0])
        return sign * (2 * weight * (x - target.sum(axis=0)) + first)

    rows = [
        {"type": "ineq", "fun": lambda x, t, _, w: 2 - w * x[:3] @ x[:3] + t[0, 0] ** 2},
        {"type": "eq", "fun": lambda x, k: x[0] - k * x[1], "args": (0.5,)},
        {"type": "ineq", "fun": lambda x, t, _, w: 9 * w + x[0]},
    ]
    if exact:
        rows[0]["jac"] = lambda x, t, _, w: -2 * w * x * [1, 1, 1, 0]
        rows[1]["jac"] = lambda x, k: [1, -k, 0, 0]
        rows[2]["jac"] = lambda x: [1, 0, 0, 0]
    args = np.array([[0.5, 1, 2, 1], [0, 1, 1e-9, 1]]), "name", 0.8
    bounds = [(None, None)] * 3 + [(None, 1)]
    options |= {"obj_scaling_factor": -1} if sign < 0 else {}
    return Solver(f, np.zeros(4), exact and g, bounds, args=args, constraints=rows, **options), args


@pytest.mark.parametrize("sign", [1, -1])
def test_functions_by_their_args(sign):
    solver, (target, *_) = functions(sign=sign, tol=1e-11)
    values = np.append(target, 0.9)

    def solve(v):
        return solver.solve(args=(v[:8].reshape(2, 4), "", float(v[8])))

    expected = differences(solve, values)
    assert np.count_nonzero(solve(values).duals) == 2
    found = solver.sensitivity()
    assert found.parameters[::4] == ["args[0][0,0]", "args[0][1,0]", "args[2]"]
    assert stacked(found) == approx(expected, abs=1e-6) and not found.message
    given, whole = seeds(found)
    by_target, by_label, by_weight = solver.gradient(**given)
    assert by_target.shape == (2, 4) and by_label is None and isinstance(by_weight, float)
    assert np.append(by_target, by_weight) == approx(whole @ stacked(found), abs=1e-10)
    mixed = solver.gradient(fun=1, parameters=["args[2]", "constraints[0]"])
    assert mixed == approx({"args[2]": found.fun[8], "constraints[0]": solve(values).duals[0]})


def test_functions_without_derivatives():
    tables = []
    for exact in True, False:
        solver, _ = functions(exact)
        solver.solve()
        tables.append(stacked(solver.sensitivity()))
    assert tables[1] == approx(tables[0], abs=1e-5)


def test_a_fixed_variable_of_functions_without_derivatives():
    solver = Solver(lambda x: (x[0] - x[1] ** 2) ** 2 + x[1], [0, 3], bounds=[(None, None), (3, 3)])
    solver.solve()
    assert stacked(solver.sensitivity()).ravel() == approx([1, 6, 1], rel=1e-6)
    assert solver.gradient(x=[1, 10], fun=100) == approx({"x[1]": 116})


@pytest.mark.parametrize("value", [1e-12, 1e-3, 1.0, 1e9])
def test_the_size_of_an_argument_does_not_matter(value):
    solver = Solver(
        lambda x, a: ((x[0] - np.log(a)) ** 2, 2 * (x - np.log(a))), [1], True, args=value
    )
    solver.solve()
    assert solver.gradient(x=[1])[0] == approx(1 / value, rel=1e-8)


@pytest.mark.parametrize("form", [list, tuple, np.array, np.float32])
def test_an_argument_keeps_its_form(form):
    def f(x, a):
        assert type(a) is type(form([1.0, 2.0]))
        return (x - a) @ (x - a) + x[0] * a[1], 2 * (x - a) + [a[1], 0]

    solver = Solver(f, [0, 0], True, args=(form([1.0, 3.0]),))
    solver.solve()
    assert solver.sensitivity().x == approx(np.array([[1, -0.5], [0, 1]]))


def nearest(target, rows=(), bounds=None):
    def f(x, a):
        return (x - a) @ (x - a) / 2, x - a

    solver = Solver(
        f, np.ones(len(target)), True, bounds, args=np.array(target, float), constraints=rows
    )
    assert solver.solve().success
    return solver


def line(kind, weights, limit):
    return {"type": kind, "fun": lambda x: np.dot(weights, x) - limit, "jac": lambda x: weights}


def test_reverse_takes_as_many_solves_for_any_number_of_parameters(monkeypatch):
    solves, solve = [], EquilibratedKkt.refined_solve
    monkeypatch.setattr(EquilibratedKkt, "refined_solve", lambda *a: solves.append(1) or solve(*a))
    for rows in [line("eq", np.ones(30), 1)], [line("eq", np.ones(30), 1)] * 2:
        solver = nearest(np.arange(30.0), rows)
        solves.clear()
        assert solver.gradient(x=np.eye(30)[0])[0] == approx(np.eye(30)[0] - 1 / 30)
        assert len(solves) == 1


def test_dependent_rows_leave_x_its_derivatives_and_not_their_duals():
    solver = nearest([1, 2, 3], [line("eq", [1, 1, 0], 1)] * 2 + [line("ineq", [0, 0, 1], 4)])
    found = solver.sensitivity()
    assert found.x[0] == approx([0.5, -0.5, 0]) and found.duals[2] == approx([0, 0, -1])
    assert np.isnan(found.duals[:2]).all() and "duals of constraints[0] and" in found.message
    assert solver.gradient(duals=[0, 0, 1])[0] == approx([0, 0, -1])
    with pytest.warns(RuntimeWarning, match="not unique"):
        assert np.isnan(solver.gradient(duals=[1, 0, 0])[0]).all()
    with pytest.warns(RuntimeWarning, match="depend on each other"):
        by_rows = solver.gradient(x=[1, 1, 1], parameters=["constraints[0]", "constraints[2]"])
    assert list(by_rows.values()) == approx([np.nan, 1], nan_ok=True)


def test_a_weakly_active_row_spoils_only_what_it_touches():
    solver = nearest([0, 2], [line("ineq", [1, 0], 0)])
    found = solver.sensitivity()
    expected = [[0, 0], [np.nan, 0], [0, 1], [np.nan, 0]]
    assert stacked(found) == approx(np.array(expected), nan_ok=True) and "weakly" in found.message
    assert solver.gradient(x=[0, 1])[0] == approx([0, 1])
    for given in {"x": [1, 1]}, {"x": [0, 1], "duals": [1]}:
        with pytest.warns(RuntimeWarning, match=r"by args\[0\]\[0\] differ on the two sides"):
            assert solver.gradient(**given)[0] == approx([np.nan, 1], nan_ok=True)


def test_a_variable_that_nothing_determines():
    solver = Solver(lambda x, a: ((x[0] - a) ** 2, [2 * (x[0] - a), 0]), [0, 0], True, args=2.0)
    solver.solve()
    assert solver.gradient(x=[3, 0]) == approx((3,))
    with pytest.warns(RuntimeWarning, match=r"not isolated.*x\[1\]"):
        assert np.isnan(solver.gradient(x=[3, 1])[0])


def test_a_kink_in_an_argument_and_one_without_effect():
    def f(x, kinked, idle):
        return (x[0] - abs(kinked) - 1) ** 2, 2 * (x - abs(kinked) - 1)

    solver = Solver(f, [0], True, args=(0.0, 5.0))
    solver.solve()
    found = solver.sensitivity()
    assert (
        found.x[0] == approx([np.nan, 0], nan_ok=True) and "by args[0]: the func" in found.message
    )


def test_a_fixed_variable_without_a_slope():
    def f(x):
        with np.errstate(all="ignore"):
            slopes = [2 * (x[0] - 1) + np.sqrt(x[1]), x[0] / 2 / np.sqrt(x[1])]
        return (x[0] - 1) ** 2 + x[0] * np.sqrt(x[1]), slopes

    solver = Solver(f, [2, 0], True, [(None, None), (0, 0)])
    assert solver.solve().success
    assert np.isnan(stacked(solver.sensitivity())).all()


@pytest.mark.parametrize("options", [{"starts": 2}, {"bound_relax_factor": 1e-8}])
def test_other_routes_to_the_answer_and_one_opening(tmp_path, monkeypatch, options):
    solver = Solver(file_of(tmp_path))
    solver.solve()
    expected = stacked(solver.sensitivity())
    monkeypatch.setattr(NlProblem, "__init__", None)
    solver.solve(**options)
    assert stacked(solver.sensitivity()) == approx(expected, abs=1e-8)


def test_derivatives_need_the_last_call_solved():
    solver, _ = functions()
    with pytest.raises(RuntimeError, match="call `solve` first"):
        solver.sensitivity()
    solver.solve()
    solver.solve(start=np.full(4, 9.0), maxit=0)
    with pytest.raises(RuntimeError, match="last call was not solved"):
        solver.gradient(fun=1)


def test_bad_requests_are_refused():
    solver, args = functions()
    solver.solve()
    for name, words in [
        ("args[1]", "must be a float"),
        ("args[3]", r"no args\[3\]"),
        ("x[0]", "not fixed"),
        ("price", "no 'price'"),
        (0, "is a name"),
    ]:
        with pytest.raises(OptionError, match=words):
            solver.sensitivity(name)
    for given, words in [
        ({}, "needs your function's slopes"),
        ({"x": [1, 2]}, r"shape \(4,\), not \(2,\)"),
        ({"duals": "abc"}, "must be numbers"),
        ({"fun": np.nan}, "must be finite"),
    ]:
        with pytest.raises(ValueError, match=words):
            solver.gradient(**given)
    args[0][0, 0] += 0.01
    with pytest.raises(ValueError, match="changed since"):
        solver.gradient(fun=1)
    plain = Solver(lambda x: x @ x, [1.0])
    plain.solve()
    with pytest.raises(OptionError, match="no fixed variable"):
        plain.sensitivity()


def test_the_manuals_example_learns(capsys):
    exec(code_blocks("sensitivity", "python")[1], {})
    assert capsys.readouterr().out.strip() == "[0.5 0.3 0.2]"


def test_the_hessian_is_measured_in_full_only_once():
    calls, a = [], np.linspace(1, 3, 20)

    def f(x, a):
        calls.append(x)
        return np.exp(x).sum() - a @ x, np.exp(x) - a

    solver = Solver(f, np.ones(a.size), True, args=a)
    solver.solve()
    calls.clear()
    assert solver.gradient(x=np.ones(a.size))[0] == approx(1 / a, abs=1e-10)
    assert len(calls) <= (4 + 14) * a.size


def test_a_weakly_active_bound_with_a_multiplier_of_rounding():
    solver = nearest([0.3, 2], bounds=[(0.1 + 0.2, None), (None, None)])
    assert np.isnan(solver.sensitivity().x[0, 0])


def test_the_noise_of_differences_is_no_curvature():
    """A linear model, whose second differences are noise alone."""
    units = np.array([1e-3, 1e2, 1.0])
    row = {"type": "ineq", "fun": lambda x, c, b: b - (x / units) @ [0.7, 1.3, 0.9]}
    args, bounds = (np.array([-3.1, -1.3, 0.3]), 1.1), [(0, 0.6 * u) for u in units]
    solver = Solver(
        lambda x, c, b: c @ (x / units), units / 9, None, bounds, args=args, constraints=row
    )
    result, found = solver.solve(), solver.sensitivity()
    assert found.fun == approx([*result.x / units, -1], abs=1e-6) and not found.message
    assert found.x[1] / units[1] == approx([0, 0, 0, 1 / 1.3], abs=1e-6)
