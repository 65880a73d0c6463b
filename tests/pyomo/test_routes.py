"""A script that works through the executable does the same after `import sr1solver.pyomo`."""

import os

import pyomo.environ as pyo
import pytest
from pyomo.opt import ProblemFormat, ResultsFormat
from pytest import approx

from tests.routes import PROGRAM, importing, through_the_executable

SUFFIXES = ("dual", "rc", "lower_bound_duals", "upper_bound_duals")


def box(sense=pyo.minimize, suffixes=SUFFIXES):
    """A row holds w, the lower bound x and the upper bound y; z is inside its bounds."""
    model = pyo.ConcreteModel()
    model.w, model.x = pyo.Var(), pyo.Var(bounds=(1, None))
    model.y, model.z = pyo.Var(bounds=(0, 2)), pyo.Var(bounds=(-9, 9))
    model.row = pyo.Constraint(expr=2 * model.w >= 5)
    distance = model.w**2 + model.x**2 + (model.y - 4) ** 2 + (model.z - 1) ** 4 + model.z**2
    model.f = pyo.Objective(expr=int(sense) * distance, sense=sense)
    return importing(model, *suffixes)


def state(model, results):
    """All that a script can see afterwards, but for words and times."""
    solver, problem = results.solver, results.problem
    return {
        "values": {each.name: each.value for each in model.component_data_objects(pyo.Var)},
        "suffixes": {
            suffix.name: {key.name: value for key, value in suffix.items()}
            for suffix in model.component_objects(pyo.Suffix)
        },
        "solver": (solver.status, solver.termination_condition, solver.id, solver.error_rc),
        "variables": problem.number_of_variables,
        "solutions": [(dict(each.variable), dict(each.constraint)) for each in results.solution],
    }


def solving(build=box, **keywords):
    def script(solver):
        model = build()
        return state(model, solver.solve(model, **keywords))

    return script


def infeasible():
    model = box()
    model.other = pyo.Constraint(expr=model.w <= 0)
    return model


def asks_about_the_solver(solver):
    solver.set_problem_format(ProblemFormat.nl)
    solver.set_results_format(ResultsFormat.sol)
    return (
        (bool(solver), solver.available(), solver.license_is_valid(), solver.version()),
        (os.path.realpath(solver.executable()), solver.problem_format(), solver.options.solver),
        solver.has_capability("quadratic_constraint"),
    )


def sets_the_executable(solver):
    with pytest.raises(ValueError, match="Failed to set executable"):
        solver.set_executable("no such program")
    solver.set_executable(PROGRAM)
    model = box()
    results = solver.solve(model)
    return state(model, results), results.solver.message


def sets_options_in_every_way(solver):
    with solver:
        solver.set_options("gtol=1e-3")
        solver.options["version"] = 1
        return solving(options={"MaxIt": 1, "timelimit": None}, options_string="method=auto")(
            solver
        )


def loads_later(solver):
    model = box()
    results = solver.solve(model, load_solutions=False)
    before = state(model, results)
    model.solutions.load_from(results)
    return before, state(model, results)


def selects_later(solver):
    model = box()
    before = state(model, solver.solve(model, select=None))
    model.solutions.select(0)
    return before, model.z.value


def solves_a_file(solver):
    box().write("box.nl")
    return state(box(), solver.solve("box.nl", suffixes=["dual"]))


SCRIPTS_TO_COMPARE = {
    "minimize": solving(),
    "maximize": solving(lambda: box(pyo.maximize)),
    "infeasible": solving(infeasible),
    "any suffix": solving(lambda: box(suffixes=()), suffixes=[".*"], load_solutions=False),
    "keywords": solving(
        timelimit=1e3, solnfile="a.sol", logfile="a.log", select=0, use_signal_handling=False
    ),
    "writer": solving(symbolic_solver_labels=True, file_determinism=30, available=True),
    **{
        script.__name__: script
        for script in (
            *(asks_about_the_solver, sets_the_executable, sets_options_in_every_way),
            *(loads_later, selects_later, solves_a_file),
        )
    },
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("name", SCRIPTS_TO_COMPARE)
def test_both_routes_give_the_same(name):
    script = SCRIPTS_TO_COMPARE[name]
    assert script(pyo.SolverFactory("sr1")) == script(through_the_executable())


def test_every_variable_has_an_entry_in_each_suffix():
    found = solving()(pyo.SolverFactory("sr1"))["suffixes"]
    assert found["rc"] == approx({"w": 0, "x": 2, "y": -4, "z": 0})
    assert found["lower_bound_duals"] == approx({"w": 0, "x": 2, "y": 0, "z": 0})
    assert found["upper_bound_duals"] == approx({"w": 0, "x": 0, "y": -4, "z": 0})


def test_a_time_limit_of_zero_is_none():
    """Through the executable it leaves a second, so that the script works on a quick machine."""
    assert pyo.check_optimal_termination(pyo.SolverFactory("sr1").solve(box(), timelimit=0))


def test_solnfile_is_written():
    pyo.SolverFactory("sr1").solve(box(), solnfile="kept.sol")
    assert os.listdir() == ["kept.sol"]
