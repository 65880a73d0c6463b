"""A kept file gets the very numbers that a new one would have."""

import numpy as np
import pytest

pyo = pytest.importorskip("pyomo.environ")

from sr1solver.solver import Solver  # noqa: E402
from tests.pyomo.reuse.support import Client, bowl  # noqa: E402


@pytest.fixture
def instances(monkeypatch):
    seen, run = [], Solver.run
    monkeypatch.setattr(Solver, "run", lambda *given: seen.append(given[1]) or run(*given))
    return seen


@pytest.mark.parametrize("warm", ["yes", "no"])
@pytest.mark.parametrize("interface", ["ipopt", "ipopt_v2"])
def test_the_instance_is_the_writers(interface, warm, instances, writes):
    m, client = bowl(), Client(interface)
    options = {"warm_start_init_point": warm, "nlp_upper_bound_inf": 1e15}
    m.p = 1e12  # beside which the row's constant is lost to rounding
    m.row = pyo.Constraint([1, 2], rule=lambda m, i: m.x + i * m.y + 1e-7 <= m.p / 3)
    m.dual = pyo.Suffix(direction=pyo.Suffix.EXPORT)
    m.scaling_factor = pyo.Suffix(direction=pyo.Suffix.EXPORT)
    m.scaling_factor.update([(m.x, 3), (m.row[1], 0.1), (m.f, 7)])
    if interface == "ipopt":
        m.ipopt_zL_in = pyo.Suffix(direction=pyo.Suffix.EXPORT)
    client.solve(m, **options)
    m.p, m.x.bounds, m.y.bounds, m.y.value = 2, (m.p / 9, 1e16), (-1e20, 5), None
    m.dual.set_value(m.row, -1, expand=False)
    m.dual[m.row[2]] = -2
    if interface == "ipopt":
        m.ipopt_zL_in[m.x] = 0.5
    Client(interface).solve(m.clone(), **options, reuse=0)
    client.solve(m, **options)
    _, written, fed = instances
    np.testing.assert_equal(tuple(fed), tuple(written))
    assert len(writes) == 1
