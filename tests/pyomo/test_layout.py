"""A callback sees the model's own components, in their own units."""

import pytest

pyo = pytest.importorskip("pyomo.environ")

from pyomo.contrib.solver.common.factory import SolverFactory  # noqa: E402

import sr1solver.pyomo  # noqa: E402
from tests.pyomo.reuse.support import bowl  # noqa: E402


@pytest.fixture(params=[pyo.SolverFactory, SolverFactory], ids=["classic", "contrib"])
def factory(request):
    with sr1solver.pyomo.replace_ipopt():
        yield request.param


@pytest.mark.parametrize("name", ["sr1", "ipopt"])
def test_the_iterate_by_component(factory, name):
    m, solver = bowl(), factory(name)
    m.z = pyo.Var()
    m.same = pyo.Constraint(expr=m.z == 2 * m.y)  # for the presolve
    m.disc = pyo.Constraint(expr=m.p * m.x**2 + m.y**2 + m.z**2 <= 2)
    m.scaling_factor = pyo.Suffix(direction=pyo.Suffix.EXPORT)
    m.scaling_factor.update([(m.x, 10), (m.disc, 5), (m.f, 0.1)])
    for m.p in 1, 2, 3:
        seen = []
        solver.solve(m, callback=seen.append)
        last = seen[-1]
        assert sorted(each.name for each in last.variables) == ["x", "y", "z"]
        assert last.x == pytest.approx([each.value for each in last.variables], rel=1e-3)
        assert last.fun == pytest.approx(m.f(), rel=1e-3)
        dual = (m.x() - 3) / (m.p() * m.x())
        assert (last.values[m.x], last.values[m.disc]) == pytest.approx((m.x(), dual), rel=1e-2)


def test_a_callback_that_stops_is_no_ctrl_c():
    def stop(iteration):
        raise StopIteration

    with sr1solver.pyomo.replace_ipopt():
        results = pyo.SolverFactory("ipopt").solve(bowl(), callback=stop)
    assert results.solver.termination_condition == "userInterrupt"


def test_a_callback_that_is_no_function(factory):
    with pytest.raises(TypeError, match="callback must be a function, not 3"):
        factory("sr1").solve(bowl(), callback=3)


def test_a_callback_cannot_reach_an_executable():
    from tests.routes import PROGRAM

    with pytest.raises(ValueError, match="name no executable"):
        pyo.SolverFactory("sr1", executable=PROGRAM).solve(bowl(), callback=print)
