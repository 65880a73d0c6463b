"""`Problem`. The multipliers are those that cyipopt 1.7 gives."""

import numpy as np
import pytest
from pytest import approx

from sr1solver.cyipopt import CyIpoptEvaluationError, Problem

LIMITS = {"lb": [-2e19, -1e19, 2, -5], "ub": [2e19, 1e19, 9, 1], "cl": [-1e19, 0], "cu": [2, 0]}
START, SOLUTION = [0.5, 0, 3, 0], [1, 1, 2, 1]


class Disc:
    """x0 = x1 on a disc, x2 on its lower bound and x3 on its upper one."""

    def objective(self, x):
        return np.sum((x - [4, 2, 0, 3]) ** 2)

    def gradient(self, x):
        return 2 * (x - [4, 2, 0, 3])

    def constraints(self, x):
        return [x[0] ** 2 + x[1] ** 2, x[0] - x[1]]

    def jacobian(self, x):
        return [[2 * x[0], 2 * x[1], 0, 0], [1, -1, 0, 0]]


class DenseHessian(Disc):
    hessians = 0

    def hessian(self, x, lagrange, obj_factor):
        self.hessians += 1
        matrix = 2 * obj_factor * np.eye(4) + 2 * lagrange[:1].sum() * np.diag([1, 1, 0, 0])
        return matrix[np.tril_indices(4)]


class Sparse(DenseHessian):
    """Its places are out of order, and some are listed twice."""

    def jacobianstructure(self):
        return [1, 0, 0, 1, 0], [1, 1, 0, 0, 1]

    def jacobian(self, x):
        return [-1, x[1], 2 * x[0], 1, x[1]]

    def hessianstructure(self):
        return [3, 2, 1, 0, 0, 1], [3, 2, 1, 0, 0, 1]

    def hessian(self, x, lagrange, obj_factor):
        self.hessians += 1
        return [2 * obj_factor] * 4 + [2 * lagrange[0]] * 2


def problem_of(model, limits=LIMITS, **options):
    problem = Problem(4, 2, model, **limits)
    for name, value in {"print_level": 0, **options}.items():
        problem.add_option(name, value)
    return problem


def changed(model, **callbacks):
    vars(model).update(callbacks)
    return model


def assert_solved(info, sign=1):
    assert info["status"] == 0 and info["x"] == approx(SOLUTION, abs=1e-6)
    assert info["obj_val"] == approx(18 * sign) and info["g"] == approx([2, 0], abs=1e-6)
    found = [*info["mult_g"], *info["mult_x_L"], *info["mult_x_U"]]
    assert found == approx(sign * np.array([2, 2, 0, 0, 4, 0, 0, 0, 0, 4]), abs=1e-5)


@pytest.mark.parametrize("kind", [Disc, DenseHessian, Sparse])
def test_the_answer_has_cyipopts_signs(kind):
    x, info = problem_of(kind(), derivative_test="second-order").solve(START)
    assert_solved(info)
    assert x is info["x"] and info["status_msg"].startswith(b"sr1 ")
    assert b"derivative test" not in info["status_msg"]


def test_a_subclass_keeps_its_own_attributes_and_prints_as_ipopt_does(capsys):
    class Own(Disc, Problem):
        def __init__(self):
            super().__init__(n=np.int64(4), m=2, **LIMITS)
            self.n = self._options = self._callbacks = None

    assert_solved(Own().solve(START)[1])
    assert "solved" in capsys.readouterr().out


@pytest.mark.parametrize("rows", [0, 2])
def test_a_given_hessian_is_used_unless_an_option_declines_it(rows):
    for options, used in (({}, True), ({b"hessian_approximation": b"limited-memory"}, False)):
        problem = Problem(4, rows, model := DenseHessian(), **LIMITS)
        for name, value in options.items():
            problem.add_option(name, value)
        assert problem.solve(START)[1]["status"] == 0 and bool(model.hessians) == used


def test_a_derivative_follows_its_value_at_the_same_point():
    model, last = Sparse(), {}

    def watched(name, *earlier):
        def call(x, *others, function=getattr(model, name)):  # noqa: B008
            assert all(np.array_equal(last[each], x) for each in earlier)
            last[name], answer = x.copy(), function(x, *others)
            x[:] = np.nan  # which must be the callback's own copy
            return answer

        setattr(model, name, call)

    watched("objective"), watched("gradient", "objective")
    watched("constraints"), watched("jacobian", "constraints")
    watched("hessian", "objective", "gradient", "constraints", "jacobian")
    assert_solved(problem_of(model, derivative_test="second-order").solve(START)[1])


@pytest.mark.parametrize("by_option", [True, False])
def test_a_negative_factor_maximizes(by_option):
    model = changed(
        Sparse(),
        objective=lambda x: -Disc().objective(x),
        gradient=lambda x: -Disc().gradient(x),
        hessian=lambda x, lagrange, factor: Sparse().hessian(x, lagrange, -factor),
    )
    options = {"obj_scaling_factor": -1.0} if by_option else {"nlp_scaling_method": "user-scaling"}
    problem = problem_of(model, **options)
    problem.set_problem_scaling(-3, [1, 2, 3, 4], [10, 1])
    assert_solved(problem.solve(START)[1], sign=-1)


def test_a_warm_start_saves_iterations():
    counts = []
    problem = problem_of(changed(Sparse(), intermediate=lambda *row: counts.append(row[1])))
    x, info = problem.solve(START)
    cold = counts[-1]
    assert counts == [*range(cold + 1)]
    problem.add_option("warm_start_init_point", "yes")
    assert_solved(problem.solve(x, info["mult_g"], info["mult_x_L"], info["mult_x_U"])[1])
    assert counts[-1] < cold / 2


def test_intermediate_sees_the_iterate_and_may_stop():
    seen = []

    def intermediate(*figures):
        seen.append((figures, problem.get_current_iterate(), problem.get_current_violations()))
        return figures[1] < stop

    problem, stop = problem_of(changed(Sparse(), intermediate=intermediate)), 2
    assert problem.solve(START)[1]["status"] == 5 and len(seen) == 3
    figures, iterate, violations = seen[0]
    assert len(figures) == 11 and figures[2] == approx(Disc().objective(iterate["x"]))
    assert violations["g_violation"] == approx([0, 0.5]) and figures[3] == approx(0.5)
    stop = 1000
    info = problem.solve(START)[1]
    _, iterate, violations = seen[-1]
    with pytest.raises(RuntimeError, match="during a call to solve"):
        problem.get_current_iterate()
    assert any(figures[5] > 0 for figures, *_ in seen)  # mu
    assert all(iterate[key] == approx(info[key], abs=1e-4) for key in iterate)
    assert all(abs(values).max() < 1e-4 for values in violations.values())


def undefined(*_):
    raise CyIpoptEvaluationError


FALLING = {"objective": lambda x: -x[2], "gradient": lambda x: [0, 0, -1, 0]}


@pytest.mark.parametrize(
    ("callbacks", "limits", "options", "status"),
    [
        ({}, {"cu": [-1, 0]}, {}, 2),
        (FALLING, {"ub": None}, {}, 4),
        ({}, {}, {"max_iter": 1}, -1),
        ({}, {}, {"max_cpu_time": 1e-9}, -4),
        ({}, {}, {"max_wall_time": 1e-9}, -5),
        ({"objective": undefined}, {}, {}, -13),
        ({"jacobian": undefined}, {}, {}, -13),
    ],
)
def test_ipopts_status_numbers(callbacks, limits, options, status):
    problem = problem_of(changed(Disc(), **callbacks), LIMITS | limits, **options)
    assert problem.solve(START)[1]["status"] == status


def test_an_evaluation_error_shortens_the_step():
    refused = []

    class Barrier(Problem):
        def objective(self, x):
            if x[0] <= 0:
                refused.append(x)
                raise CyIpoptEvaluationError
            return x[0] - np.log(x[0])

        def gradient(self, x):
            return 1 - 1 / x

        def hessian(self, x, lagrange, obj_factor):
            return obj_factor / x**2

    assert Barrier(1, 0).solve([5])[0] == approx([1]) and refused


@pytest.mark.parametrize("error", [ZeroDivisionError, KeyboardInterrupt])
@pytest.mark.parametrize("name", ["hessian", "intermediate"])
def test_any_other_exception_reaches_the_caller(name, error):
    def fail(*_):
        raise error

    with pytest.raises(error):
        problem_of(changed(Sparse(), **{name: fail})).solve(START)


def test_a_wrong_jacobian_is_blamed():
    model = changed(Disc(), jacobian=lambda x: [[-2 * x[0], -2 * x[1], 0, 0], [1, -1, 0, 0]])
    info = problem_of(model, max_iter=300).solve(START)[1]
    assert info["status"] != 0 and b"jac of constraint 0" in info["status_msg"]


@pytest.mark.parametrize(
    ("callbacks", "complaint"),
    [
        ({"jacobian": None}, "must define the callback jacobian"),
        ({"jacobian": lambda x: [1, 2]}, r"jacobian must return 5 value\(s\), not 2"),
        ({"gradient": lambda x: None}, "gradient returned None"),
        ({"jacobianstructure": lambda: ([2], [0])}, "has the row 2, where there are 2 rows"),
        ({"jacobianstructure": lambda: ([0], [0, 1])}, "1 rows but 2 columns"),
        ({"hessianstructure": lambda: ([0], [1])}, r"lower triangle only, but has \(0, 1\)"),
    ],
)
def test_a_mistake_in_a_callback_is_named(callbacks, complaint):
    with pytest.raises(ValueError, match=complaint):
        problem_of(changed(Sparse(), **callbacks)).solve(START)


def test_a_mistake_in_an_argument_is_named():
    problem = problem_of(Disc())
    with pytest.raises(TypeError, match="did you mean 'max_iter'"):
        problem.add_option("max_itr", 3)
    with pytest.raises(ValueError, match="x must have length 4, not 2"):
        problem.solve([1, 2])
    with pytest.raises(ValueError, match=r"g_scaling\[1\] must be positive"):
        problem.set_problem_scaling(g_scaling=[1, 0])
    with pytest.raises(ValueError, match="needs cl, cu or both"):
        Problem(4, 2, Disc())
