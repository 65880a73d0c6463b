"""One Solver, many solves."""

import gc
import threading
import tracemalloc

import numpy as np
import pyomo.environ as pyo
import pytest
from pytest import approx
from scipy.optimize import Bounds, NonlinearConstraint

from sr1solver import OptionError, Solver, Status, check, minimize, read_nl, solve
from tests.methods.support import rosenbrock
from tests.nl.writer import Model, square


@pytest.fixture
def disc(tmp_path):
    """The point of a disc that is nearest to p. `side` is folded into a bound."""
    m = pyo.ConcreteModel()
    m.p, m.x = pyo.Var([1, 2], bounds=(2, 2)), pyo.Var([1, 2], bounds=(-5, 5))
    m.f = pyo.Objective(expr=sum((m.x[i] - m.p[i]) ** 2 for i in (1, 2)))
    m.disc = pyo.Constraint(expr=m.x[1] ** 2 + m.x[2] ** 2 <= 1)
    m.side = pyo.Constraint(expr=2 * m.x[2] <= 8)
    m.write(str(path := tmp_path / "disc.nl"), io_options={"symbolic_solver_labels": True})
    return path


def nearest(p, radius=1.0):
    return np.array(p) / max(np.hypot(*p) / radius, 1)


def distance(x, p):
    return (x - p) @ (x - p), 2 * (x - p)


def within(x, p):
    return 1 - x @ x


ON_DISC = {"type": "ineq", "fun": within, "jac": lambda x, p: -2 * x}


def test_curved_rows_without_limits_do_not_hinder_the_steps(tmp_path):
    objective = "+", square(("-", "x0", 3)), square(("-", "x1", 3))
    rows = [({0: 0, 1: 0}, -np.inf, 2, ("+", square("x0"), square("x1")))]
    idle = [
        ({0: 0, 1: 0}, -np.inf, 0, ("exp", ("*", scale, ("*", "x0", "x1")))) for scale in (2, 5)
    ]
    alone = Solver(Model(2, [objective], rows=rows).write(tmp_path)).solve()
    solver = Solver(Model(2, [objective], rows=rows + idle).write(tmp_path))
    result = solver.solve({"_scon[2]": (None, None), "_scon[3]": (None, None)})
    assert result.x == pytest.approx([1, 1]) and result.nit == alone.nit


def test_changes_hold_for_one_call(disc):
    solver = Solver(disc)
    x = solver.index("x")
    assert solver.solve({"p": ([3, 4], [3, 4])}).x[x] == approx([0.6, 0.8])
    assert solver.solve({"disc": (None, 2)}).x[x] == approx([1, 1])
    assert solver.solve({"x[1]": (0, 0)}).x[x] == approx([0, 1])
    assert solver.solve().x[x] == approx([0.5**0.5] * 2)


def test_a_row_that_is_a_bound_takes_new_limits_and_has_its_dual(disc):
    solver = Solver(disc)
    result = solver.solve({"side": (None, 0.2), "disc": (None, 100)})
    assert result.x[solver.index("x")] == approx([2, 0.1])
    assert result.duals[solver.index("side")] == approx(-1.9)
    assert solver.solve({"side": (20, None)}).status is Status.INFEASIBLE
    assert solver.solve().success


def test_a_row_without_limits_can_get_them(disc):
    disc.write_text(disc.read_text().replace("1 1\t#disc", "3\t#disc"))
    solver = Solver(disc)
    assert solver.solve().fun == approx(0, abs=1e-12)
    assert solver.solve({"disc": (None, 2)}).fun == approx(2)
    assert solver.solve().fun == approx(0, abs=1e-12)


def test_bounds_and_limits_as_arrays(disc):
    solver = Solver(disc)
    lower, upper = np.full(4, -5.0), np.full(4, 5.0)
    lower[solver.index("p")] = upper[solver.index("p")] = 0, 3
    limits = np.full(2, -np.inf), np.full(2, 4.0)
    for bounds in (lower, upper), Bounds(lower, upper), list(zip(lower, upper, strict=True)):
        assert solver.solve(bounds, limits=limits).x[solver.index("x")] == approx([0, 2], abs=1e-6)


@pytest.mark.parametrize("method", ["sr1", "auto", "newton"])
def test_a_walk_over_changing_active_sets_gives_every_right_answer(disc, method):
    solver, random = Solver(disc, method=method), np.random.default_rng(0)
    for p in random.normal(size=(40, 2)) * np.exp(random.normal(size=(40, 1))):
        result = solver.solve({"p": (p, p)})
        assert result.success and result.x[solver.index("x")] == approx(nearest(p), abs=1e-6)


def test_a_small_change_takes_far_fewer_iterations_than_a_cold_start(disc):
    solver = Solver(disc)
    cold, warm = solver.solve(), solver.solve({"p[1]": (2.1, 2.1)})
    assert warm.nit <= 4 and 2 * warm.nit <= cold.nit
    assert solver.solve({"p[1]": (2.1, 2.1)}).nit <= 1
    solver.reset()
    assert solver.solve().nit == cold.nit


def test_given_duals_save_iterations(disc):
    first = solve(disc)
    change = {"p[1]": (4, 4)}
    assert Solver(disc).solve(change, first).nit < Solver(disc).solve(change, first.x).nit


def test_the_curvature_is_kept_without_constraints():
    def shifted(x, shift):
        return rosenbrock(x - shift)

    solver = Solver(shifted, np.zeros(30), True, args=0.0)
    first, warm = solver.solve(), solver.solve(args=0.01)
    forgetful = minimize(shifted, first.x, True, args=0.01)
    assert warm.success and warm.x == approx(np.full(30, 1.01), abs=1e-6)
    assert warm.nit < 0.7 * forgetful.nit


@pytest.mark.parametrize("constraint", [ON_DISC, NonlinearConstraint(within, 0, np.inf)])
def test_args_reach_every_function_that_asks_for_them(constraint):
    others = [constraint, {"type": "ineq", "fun": lambda x, least=-9: x[0] - least}]
    solver = Solver(distance, [0, 0], True, args=np.ones(2), constraints=others)
    for p in [3, 4], [0.1, 0.2], [-8, 6]:
        assert solver.solve(args=np.array(p, float)).x == approx(nearest(p), abs=1e-5)
    assert solver.solve().x == approx(nearest([1, 1]), abs=1e-5)
    assert solver.solve({"constraints[0]": (-3, None)}).x == approx([1, 1], abs=1e-5)


def test_it_takes_what_read_nl_gives_and_leaves_it_open(disc):
    with read_nl(disc, constraints=True) as problem:
        with Solver(problem) as solver:
            assert check(disc, solver.solve())
        assert np.isfinite(problem.evaluate(problem.x0)[0])


def test_starts_in_every_form(disc, tmp_path):
    solver, seen = Solver(disc), []
    solve(disc, sol=tmp_path / "old.sol")
    for start in {"x": [0.25, -0.5]}, np.array([0.5, 0.5, 2, 2]), tmp_path / "old.sol":
        assert solver.solve(start=start, callback=seen.append).success
    first = [each.x[solver.index("x")] for each in seen if each.nit == 0]
    assert first[0] == approx([0.25, -0.5]) and first[2] == approx([0.5**0.5] * 2)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"bounds": {"dics": (0, 1)}}, "did you mean 'disc'"),
        ({"bounds": {"p": 3}}, "must be a pair"),
        ({"bounds": {"p": ([1, 2, 3], 4)}}, "one number or 2, not 3"),
        ({"bounds": {"p": (np.nan, 4)}}, "NaN"),
        ({"bounds": {"p": ("low", 4)}}, "must be numbers"),
        ({"bounds": {0: (0, 1)}}, "must be text"),
        ({"limits": [(0, 1)] * 3}, "limits must be 2"),
        ({"start": [1, 2]}, "one number or 4"),
        ({"start": {"disc": 1}}, "is a constraint"),
        ({"start": {"x": np.inf}}, "finite"),
        ({"args": 1}, "args has 1"),
        ({"maxiter": 3}, "did you mean"),
        ({"objno": 0}, "when the Solver is made"),
        ({"wantsol": 1}, "no .sol file"),
    ],
)
def test_a_mistake_is_named_and_changes_nothing(disc, change, words):
    solver, untouched = Solver(disc), Solver(disc)
    solver.solve(), untouched.solve()
    with pytest.raises(ValueError, match=words):
        solver.solve(**change)
    after, expected = (each.solve({"p": (3, 3)}) for each in (solver, untouched))
    assert np.array_equal(after.x, expected.x) and after.nfev == expected.nfev


def test_what_is_no_model_is_refused(disc):
    with pytest.raises(TypeError, match="SolverFactory"):
        Solver(pyo.ConcreteModel())
    with pytest.raises(TypeError, match="needs x0"):
        Solver(np.sum)
    with pytest.raises(TypeError, match="bounds is for a function"):
        Solver(disc, bounds=[(0, 1)] * 4)
    with pytest.raises(OptionError, match=r"applies to \.nl files"):
        Solver(np.sum, [1], evaluator="asl")


@pytest.mark.parametrize("mishap", [ZeroDivisionError, KeyboardInterrupt])
def test_it_survives_a_mishap_at_any_call(mishap):
    def fragile(x, p):
        calls.append(x)
        if len(calls) == fatal:
            raise mishap
        return distance(x, p)

    calls, fatal = [], 0
    solver = Solver(fragile, [0, 0], True, args=np.ones(2), constraints=ON_DISC)
    solver.solve()
    for fatal in range(1, 6):
        calls.clear()
        try:
            assert solver.solve(args=np.array([-5.0, fatal])).status is Status.INTERRUPTED
        except ZeroDivisionError:
            assert mishap is ZeroDivisionError
        assert solver.solve(args=np.array([3.0, 4])).x == approx([0.6, 0.8])


def test_after_an_unsolved_call_it_starts_from_the_last_answer(disc):
    solver = Solver(disc)
    solver.solve().x[:] = np.nan
    assert solver.solve({"x": (3, 4)}).status is Status.LOCALLY_INFEASIBLE
    assert solver.solve({"p": (-2, -2)}, maxit=1).status is Status.IL
    assert solver.solve().nit <= 1


def test_a_model_that_is_undefined_at_the_last_answer_starts_afresh():
    def barrier(x, edge):
        return (x[0] - np.log(x[0] - edge), 1 - 1 / (x - edge)) if x[0] > edge else (np.nan, x)

    solver = Solver(barrier, [100], True, args=0)
    assert [solver.solve(args=edge).x[0] for edge in (0, 50)] == approx([1, 51])


def test_a_minimum_that_turns_into_a_saddle_point_is_left():
    def wells(x, depth):
        gradient = np.array([4 * x[0] ** 3 - 2 * depth * x[0], 1])
        return x[0] ** 4 - depth * x[0] ** 2 + x[1], gradient

    floor = {"type": "ineq", "fun": lambda x: x[1], "jac": lambda x: [0, 1]}
    solver = Solver(wells, [0, 1], True, args=-1, constraints=floor)
    assert [solver.solve(args=depth).fun for depth in (-1, 2)] == approx([0, -1], abs=1e-7)


def test_a_parameter_needs_no_derivative(tmp_path):
    m = pyo.ConcreteModel()
    m.p, m.x, m.y = pyo.Var(bounds=(4, 4)), pyo.Var(), pyo.Var()
    m.f, m.c = pyo.Objective(expr=m.x**2 + m.y**2), pyo.Constraint(expr=m.x + m.y == m.p**0.5 + 2)
    m.write(str(tmp_path / "root.nl"), io_options={"symbolic_solver_labels": True})
    solver = Solver(tmp_path / "root.nl")
    assert [solver.solve({"p": (p, p)}).fun for p in (4, 0)] == approx([8, 2])


def test_memory_is_flat(disc):
    def grown(count):
        for p in np.linspace(0.1, 3, count):
            solver.solve({"p": (p, p)})
        gc.collect()
        return tracemalloc.get_traced_memory()[0]

    solver = Solver(disc)
    tracemalloc.start()
    try:
        before, after = grown(20), grown(60)
    finally:
        tracemalloc.stop()
    assert after - before < 20_000


def test_two_solvers_work_in_two_threads(disc):
    def sweep(solver, sign):
        points = sign * np.column_stack([np.linspace(0.2, 3, 30), np.ones(30)])
        found = [solver.solve({"p": (p, p)}).x[solver.index("x")] for p in points]
        errors.append(np.abs(np.array(found) - [nearest(p) for p in points]).max())

    errors, solvers = [], {sign: Solver(disc) for sign in (1, -1)}
    solvers[1].solve()
    threads = [threading.Thread(target=sweep, args=pair[::-1]) for pair in solvers.items()]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert len(errors) == 2 and max(errors) < 1e-6 and solvers[1].solve().success


def test_one_solver_refuses_a_second_solve_at_the_same_time(disc):
    solver = Solver(disc)
    with pytest.raises(RuntimeError, match="already solving"):
        solver.solve(callback=lambda _: solver.solve())
    assert solver.solve().success
