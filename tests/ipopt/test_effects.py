"""What Ipopt's options do to a run, from each front end that has no Pyomo."""

import os
import shutil
from math import inf

import numpy as np
import pytest
from scipy import optimize, sparse

import sr1solver
from sr1solver import OptionError, Status, methods, minimize
from sr1solver.model.scaling import _modellers_factors
from sr1solver.options import Options
from sr1solver.scipy import sr1
from tests.cli.support import SCRIPTS, posix, read_sol, refusal, run, strict_json
from tests.nl.writer import Model, square

BOWL = ("+", square(("-", "x0", 3)), square(("-", "x1", 2)))


@pytest.fixture
def rosenbrock(examples, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return shutil.copy(examples / "rosenbrock.nl", "model.nl")


@pytest.fixture
def given_to_the_method(monkeypatch):
    problems, run = [], methods.run

    def watched(problem, *others, **named):
        problems.append(problem)
        return run(problem, *others, **named)

    monkeypatch.setattr(methods, "run", watched)
    return problems


@pytest.mark.parametrize(
    "words", ["max_iter=2 sb=yes", "--max_iter 2 --sb=yes", "OF_max_iter 2 OF_sb=yes"]
)
def test_the_command_takes_them(rosenbrock, words):
    done = run("solve", rosenbrock, *words.split(), "linear_solver=ma57")
    assert done.returncode == 1 and "2 iterations" in done.stdout
    assert "\nIpopt's options without effect here: linear_solver, sb\n" in done.stdout


@posix
def test_only_under_ipopts_name_are_its_file_and_variable_read(rosenbrock, tmp_path):
    def iterations(program, *words):
        done = run(program, rosenbrock, "--json", *words, env={"ipopt_options": "max_iter=4"})
        return strict_json(done.stdout)["nit"]

    os.symlink(shutil.which("sr1", path=SCRIPTS), ipopt := tmp_path / "ipopt")
    assert iterations(ipopt) == 4
    (tmp_path / "ipopt.opt").write_text("max_iter 3\n")
    assert iterations(ipopt) == iterations("sr1", "option_file_name=ipopt.opt") == 3
    assert iterations("sr1") > 4
    assert iterations(ipopt, "maxit=1", "outlev=12") == 3
    assert iterations(ipopt, "option_file_name=missing.opt") == 4
    assert run(ipopt, "--version").stdout.split()[:2] == ["Ipopt", "3.14.19"]


@pytest.mark.filterwarnings("error")
def test_the_functions_take_them():
    options = {"max_iter": 2, "mu_strategy": "adaptive"}
    assert minimize(optimize.rosen, [-1.2, 1], **options).nit == 2
    assert optimize.minimize(optimize.rosen, [-1.2, 1], method=sr1, options=options).nit == 2


def test_the_output_file_has_a_level_of_its_own(rosenbrock, tmp_path, capsys):
    log = tmp_path / "run.txt"
    result = sr1solver.solve(rosenbrock, output_file=log, file_print_level=6, outlev=1, sb="yes")
    rows = [line for line in log.read_text().splitlines() if line[:7].strip().isdecimal()]
    assert len(rows) > result.nit and log.read_text().count("without effect") == 1
    printed = capsys.readouterr().out
    assert "solved" in printed and "evals" not in printed
    minimize(optimize.rosen, [0, 0], output_file=log, file_append="yes", starts=2)
    assert log.read_text().count(f"sr1 {sr1solver.__version__}: ") == 2
    sr1solver.solve(rosenbrock, output_file=log, print_level=0)
    assert log.read_text() == capsys.readouterr().out == ""


@pytest.mark.parametrize("name", ["model.nl", "other.nl", "model.sol", "."])
def test_the_output_file_is_none_of_the_runs_other_files(rosenbrock, name):
    size = os.path.getsize(rosenbrock)
    with pytest.raises(OptionError, match="will not write"):
        sr1solver.solve(rosenbrock, output_file=name, wantsol=1)
    assert os.listdir() == [rosenbrock] and os.path.getsize(rosenbrock) == size


def test_the_command_explains_an_output_file_that_it_cannot_write(rosenbrock):
    assert "cannot write no/log" in refusal("solve", rosenbrock, "-e", "output_file=no/log")
    assert "one model" in refusal("solve", rosenbrock, "b.nl", "-e", "output_file=log")


@pytest.mark.parametrize("maximize", [False, True])
def test_a_negative_factor_turns_the_sense(maximize, tmp_path):
    circle = ({0: 0, 1: 0}, -inf, 2, ("+", square("x0"), square("x1")))
    path = Model(2, [0], linear={0: 1, 1: 1}, rows=[circle], maximize=maximize).write(tmp_path)
    result, sign = sr1solver.solve(path, obj_scaling_factor=-10), -1 if maximize else 1
    assert [result.fun, *result.duals] == pytest.approx([2 * sign, sign / 2], abs=1e-6)


@pytest.mark.parametrize(
    "given",
    [
        {},
        {"jac": lambda x: 2 - 2 * x},
        {"jac": lambda x: 2 - 2 * x, "hess": lambda x: -2 * np.eye(1), "method": "newton"},
        {"jac": lambda x: 2 - 2 * x, "hess": lambda x: -2 * sparse.eye(1), "method": "arc"},
    ],
)
def test_it_turns_the_sense_of_a_function(given):
    def hill(x):
        return 4 + 2 * x[0] - x[0] ** 2

    result = minimize(hill, [5], obj_scaling_factor=-1, derivative_test="second-order", **given)
    assert [result.fun, *result.x] == pytest.approx([5, 1]) and "found" not in result.message


def test_the_factor_multiplies_the_modellers(tmp_path, given_to_the_method):
    for suffixes in ([], [("scaling_factor", 6, {0: 5.0})]):
        sr1solver.solve(Model(2, [BOWL], suffixes=suffixes).write(tmp_path), obj_scaling_factor=0.1)
    options = Options.parse({"obj_scaling_factor": 0.1})
    factors = [_modellers_factors(problem, options) for problem in given_to_the_method]
    assert [each.objective for each in factors] == [0.1, 0.5]


def test_the_bound_multipliers_come_and_go(tmp_path, given_to_the_method):
    given = [("ipopt_zL_in", 4, {1: 4.0}), ("ipopt_zU_in", 4, {0: -3.9, 1: -1e-9})]
    bounds, rows = {0: (-inf, 1), 1: (4, 9)}, [({0: 1, 1: 1}, 0, inf)]
    path = Model(2, [BOWL], bounds=bounds, rows=rows, suffixes=given).write(tmp_path)
    path.write_text(path.read_text() + "d1\n0 0.5\n")
    for switch in ("yes", "no"):
        sr1solver.solve(path, wantsol=1, warm_start_init_point=switch)
        suffixes = read_sol(path.with_suffix(".sol")).suffixes
        assert suffixes["ipopt_zL_out"] == pytest.approx({1: 4}, abs=1e-5)
        assert suffixes["ipopt_zU_out"] == pytest.approx({0: -4, 1: 0}, abs=1e-5)
    warm, cold = given_to_the_method
    assert [*warm.bound_multipliers0, *warm.constraints.duals0] == pytest.approx([-3.9, 4, 0.5])
    assert cold.bound_multipliers0 is cold.constraints.duals0 is None


def pressed(tmp_path, **options):
    """The answer less its exact value, where x0 >= 500, x1 >= 0 and x2 - x0 >= 0.5 are active."""
    bounds, rows = {0: (500, inf), 1: (0, inf)}, [({0: -1, 2: 1}, 0.5, inf)]
    path = Model(3, [0], linear={1: 1, 2: 1}, bounds=bounds, rows=rows).write(tmp_path)
    result = sr1solver.solve(path, **options)
    assert result.success and result.fun == pytest.approx(result.x[1] + result.x[2], rel=1e-14)
    return [*(result.x - [500, 0, 500.5]), result.violation]


def test_relaxed_limits_move_the_answer_as_in_ipopt(tmp_path):
    def near(*expected):
        return pytest.approx(expected, abs=1e-4)

    wide = {"bound_relax_factor": 1e-2, "constr_viol_tol": 9}
    assert pressed(tmp_path, constr_viol_tol=9) == near(0, 0, 0, 0)
    assert pressed(tmp_path, **wide, honor_original_bounds="no") == near(-5, 0, -5.01, 0.01)
    assert pressed(tmp_path, **wide) == near(0, 0, -5.01, 5.01)
    assert pressed(tmp_path, **wide | {"constr_viol_tol": 1}) == near(0, 0, -1.01, 1.01)


def test_a_domain_that_ends_at_a_relaxed_bound_is_no_obstacle(tmp_path):
    objective = ("+", ("^", ("-", 1, "x0"), 1.5), square(("-", "x1", 2)))
    model = Model(2, [objective], linear={0: -1}, bounds={0: (0, 1)})
    seen = []
    result = sr1solver.solve(model.write(tmp_path), bound_relax_factor=1e-8, callback=seen.append)
    assert result.success and result.x == pytest.approx([1, 2])
    assert [each.nit for each in seen] == list(range(result.nit + 1))


def wrong_in(place, capsys, order="second-order"):
    """The lines of the test, for x0^2 x1 under x0 x1 <= 9 with one derivative doubled."""

    def slip(name, index, values):
        values = np.array(values, float)
        values[index] *= 2 if name == place else 1
        return values

    row = optimize.NonlinearConstraint(
        lambda x: x[0] * x[1],
        -inf,
        9,
        lambda x: slip("row", 1, [x[1], x[0]]),
        lambda x, v: sparse.csr_matrix(v[0] * slip("row's hess", ..., [[0, 1], [1, 0]])),
    )
    result = minimize(
        lambda x: x[0] ** 2 * x[1],
        [3, 2],
        lambda x: slip("jac", 1, [2 * x[0] * x[1], x[0] ** 2]),
        hess=lambda x: slip("hess", (0, 0), [[2 * x[1], 2 * x[0]], [2 * x[0], 0]]),
        constraints=row,
        derivative_test=order,
        maxit=0,
        maxfev=5,
        outlev=1,
    )
    lines = [line for line in capsys.readouterr().out.splitlines() if line.startswith("  the")]
    assert ("derivative test found" in result.message) == bool(lines) and result.nfev <= 5
    return [line.removeprefix("  the derivative of ") for line in lines]


def test_the_derivative_test_names_each_wrong_entry(capsys):
    assert wrong_in(None, capsys) == wrong_in("hess", capsys, "first-order") == []
    assert wrong_in("jac", capsys, "first-order") == [
        "the objective by variable 1: given 18, measured 9"
    ]
    assert wrong_in("row", capsys, "first-order") == [
        "constraints[0] by variable 1: given 6, measured 3"
    ]
    assert wrong_in("hess", capsys, "only-second-order") == [
        "the slope of the objective along variable 0 by variable 0: given 8, measured 4"
    ]
    assert ["sum of the constraints" in line for line in wrong_in("row's hess", capsys)] == [1, 1]


def test_the_derivative_test_says_what_it_could_not_test(capsys):
    result = minimize(lambda x: np.nan, [1], lambda x: x, derivative_test="second-order", outlev=1)
    printed = capsys.readouterr().out
    assert result.status is Status.EVAL and "the gradient, which is undefined" in printed
    assert "the Hessian of the objective, which is not given" in printed


def test_the_derivative_test_passes_a_model_from_a_file(examples, evaluator, capsys):
    options = {"derivative_test": "second-order", "evaluator": evaluator, "outlev": 1, "maxit": 0}
    sr1solver.solve(examples / "vessel.nl", **options)
    assert "derivative test at the start: no errors" in capsys.readouterr().out
