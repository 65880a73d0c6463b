import copy
import gc
import pickle
import weakref

import pytest

pyo = pytest.importorskip("pyomo.environ")

from pyomo import kernel  # noqa: E402

from sr1solver.pyomo.reuse.kept import KeptFile  # noqa: E402
from tests.pyomo.reuse.support import INTERFACES, Client, bowl  # noqa: E402


def capped():
    model = bowl()
    model.cap = pyo.Constraint(rule=lambda _: model.x + model.y <= model.p)  # holds the model
    return model


def kept_files():
    gc.collect()
    return sum(type(each) is KeptFile for each in gc.get_objects())


@pytest.mark.parametrize("interface", INTERFACES)
def test_limits_bounds_and_starts_need_no_file(interface, writes):
    model, client = capped(), Client(interface)
    for number in 1, 2, 3:
        model.p, model.x.ub, model.y.value = number, number / 2, -number
        client.agrees(model)
    assert len(writes) == 1


def test_pyomos_presolve_serves_the_first_solve(writes):
    model, client = bowl(), Client("ipopt_v2")
    model.same = pyo.Constraint(expr=model.x == model.y + model.p)
    for model.p in 1, 2, 3, 4:
        client.agrees(model)
    assert len(writes) == 2


def test_the_option_turns_it_off():
    model, client = capped(), Client()
    for reuse, reused in (1, False), (1, True), (0, False), (0, False), (1, False):
        client.solve(model, reuse=reuse)
        assert ("(reused)" in client.solver._log) == reused


@pytest.mark.parametrize(
    "options", [{"objno": 0}, {"obj_scaling_factor": -1}, {"evaluator": "builtin"}, {"starts": 2}]
)
def test_options_that_choose_the_problem(options, writes):
    model, client = capped(), Client()
    model.y.setlb(-3)
    client.solve(model)
    client.agrees(model, **options)
    assert len(writes) == 2


def test_kept_files_are_those_of_the_present_model(tmp_path, writes):
    model, client = capped(), Client("contrib")
    client.solve(model)
    model.p = 1.25
    client.solver.solve(model, working_dir=tmp_path, symbolic_solver_labels=True)
    assert "1 1.25\t#cap" in next(tmp_path.glob("*.nl")).read_text()


def test_models_in_turn(writes):
    models, client = [capped() for _ in range(3)], Client()
    for number in range(1, 5):
        for offset, model in enumerate(models):
            model.p = number + offset / 4
            client.agrees(model)
    assert len(writes) == 5  # of those that were met once, only the last was kept


def test_nothing_outlives_its_use():
    before, models, client = kept_files(), [capped() for _ in range(3)], Client()
    for model in models:
        client.solve(model)
    assert kept_files() == before + 1
    client.solve(model)
    alive = weakref.ref(model)
    del model, models[-1]
    assert kept_files() == before and alive() is None
    client.solve(models[0])
    del client
    assert kept_files() == before


@pytest.mark.parametrize("duplicate", [copy.deepcopy, lambda it: pickle.loads(pickle.dumps(it))])
@pytest.mark.parametrize("interface", ["classic", "contrib"])
def test_copies_share_nothing(interface, duplicate):
    model, client = bowl(), Client(interface)
    model.f.expr += model.p * model.y
    for model.p in 1, 2, 3:
        client.solve(model)
    assert b"sr1solver." not in pickle.dumps(model)
    for solver, other in (client, duplicate(model)), (duplicate(client), model):
        other.p = 4
        solver.agrees(other)


@pytest.mark.parametrize("error", [KeyboardInterrupt, RuntimeError])
def test_a_solve_after_an_exception(error):
    def fail(iteration):
        raise error

    model, client = capped(), Client()
    client.solve(model)
    model.p = 1
    if error is KeyboardInterrupt:
        assert client.solver.solve(model, callback=fail).solver.id == 401
    else:
        with pytest.raises(error):
            client.solver.solve(model, callback=fail)
    model.p = 3
    assert client.agrees(model) == "optimal"


def test_an_evaluation_error_is_that_of_a_new_file(writes):
    model, client = bowl(), Client()
    model.f.expr += pyo.log(model.p + model.x)
    for model.p in 1, 2, 3:
        client.solve(model)
    model.p = -20
    with pytest.raises(ValueError, match="log"):
        client.solver.solve(model)
    model.p = 4
    client.agrees(model)
    assert len(writes) == 3


def test_a_kernel_model_is_written_each_time():
    model, client = kernel.block(), Client()
    model.p, model.x = kernel.parameter(1), kernel.variable()
    model.f = kernel.objective((model.x - model.p) ** 2)
    for model.p.value in 1, 2, 3:
        client.solve(model)
        assert model.x.value == pytest.approx(model.p.value)


def test_the_models_record_of_its_solution():
    model, client = capped(), Client()
    model.dual, model.z = pyo.Suffix(direction=pyo.Suffix.IMPORT), pyo.Var()
    model.z.fix(5)
    for model.p in 1, 3:
        results = client.solver.solve(model)
    model.x.value = model.z.value = 9
    model.z.unfix()
    model.dual.clear()
    model.solutions.select(0)
    assert (model.x.value, model.z.value, model.dual[model.cap]) == pytest.approx((2, 5, -2))
    model.solutions.store_to(results)
    assert results.solution.constraint["cap"]["Dual"] == pytest.approx(-2)
