"""Whatever is done to a model between solves, the answer is that of a fresh solver."""

import os
import random

import pytest

pyo = pytest.importorskip("pyomo.environ")

from tests.pyomo.reuse.support import INTERFACES, Client, bowl  # noqa: E402

SEEDS = range(int(os.environ.get("SR1_EDIT_SEEDS", "1")))


def plant(with_duals):
    """Convex whatever the edits, with data in every kind of place."""
    m, four = pyo.ConcreteModel(), range(4)
    for name in "target", "weight", "cap", "gain":
        m.add_component(name, pyo.Param(four, initialize=lambda _, i: 1.1 + i / 7, mutable=True))
    m.power, m.switch = pyo.Param(initialize=2, mutable=True), pyo.Var()
    m.switch.fix(1)
    m.x = pyo.Var(four, initialize=0.5, bounds=lambda m, i: (-4, 1.3 * m.cap[i]))
    m.y, m.u, m.spare, m.copy = pyo.Var(), pyo.Var(initialize=0.3), pyo.Var(), pyo.Var()
    m.u.fix()
    m.miss = pyo.Expression(expr=sum((m.x[i] - m.target[i]) ** 2 for i in four))
    m.extra = pyo.Expression(expr=pyo.exp(m.y / (1 + m.gain[3])) - m.y * pyo.sqrt(m.gain[2] + 1))
    m.cost = pyo.Expression(
        expr=(0.5 + m.weight[0]) * m.miss
        + m.extra
        + (m.y - m.u) ** 2
        + (m.u - 1) ** 2
        + m.weight[1] * (m.spare - 2) ** 2
        + (m.x[1] + 5) ** m.power / 90
        + pyo.Expr_if(m.switch >= 1, m.x[2], -m.x[2]) / 3
        + m.copy**2
    )
    m.f, m.g = pyo.Objective(expr=m.cost), pyo.Objective(expr=-m.cost - m.y, sense=pyo.maximize)
    m.g.deactivate()
    m.same = pyo.Constraint(expr=m.copy == 0.7 * m.x[3] - m.u)
    m.total = pyo.Constraint(expr=(-9, m.x[0] + m.gain[0] * m.x[1] + m.y + 0.25, m.cap[0] + 1))
    m.below = pyo.Constraint(expr=m.u <= m.y + 0.37)
    m.part = pyo.Block()
    m.part.disc = pyo.Constraint(
        expr=m.x[2] ** 2 + m.gain[1] * m.x[3] ** 2 + m.y**2 <= m.cap[1] + 2
    )
    m.cuts = pyo.ConstraintList()
    m.scaling_factor = pyo.Suffix(direction=pyo.Suffix.EXPORT)
    if with_duals:
        m.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT_EXPORT)
        m.rc = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    return m


def toggle(component):
    component.deactivate() if component.active else component.activate()


def edits(m, rng):
    """Those of numbers, and those of structure."""
    i, number = rng.randrange(4), rng.uniform(0.2, 2)
    x, maybe_zero = m.x[i], rng.choice([0, number, number])
    numbers = [
        lambda: m.target[i].set_value(2 * number - 1),
        lambda: m.weight[i % 2].set_value(maybe_zero),
        lambda: m.cap[i].set_value(number),
        lambda: m.gain[i].set_value(maybe_zero),
        lambda: m.switch.set_value(number),
        lambda: m.u.set_value(number / 2),
        lambda: x.setlb(rng.choice([-4, -number / 9, -m.cap[3]])),
        lambda: x.setub(rng.choice([None, number, m.cap[2]])),
        lambda: m.y.set_value(rng.choice([None, number])),
    ]
    structure = [
        lambda: m.power.set_value(rng.choice([1, 2, 2.5])),
        lambda: x.unfix() if x.fixed else x.fix(number / 20),
        lambda: m.u.unfix() if m.u.fixed else m.u.fix(number / 2),
        lambda: toggle(rng.choice([m.part, m.total, m.below, m.part.disc])),
        lambda: [toggle(m.f), toggle(m.g)],
        lambda: m.extra.set_value(number * m.y**2 + m.target[i] * m.y),
        lambda: m.below.set_value(m.y - m.x[0] >= m.u - 1 - number),
        lambda: m.cuts.add(x + number * m.y <= 1 + m.cap[i]),
        lambda: [each.clear() for each in (m.cuts, getattr(m, "dual", []))],
        lambda: setattr(m.y, "domain", rng.choice([pyo.Reals, pyo.NonNegativeReals])),
        lambda: m.scaling_factor.set_value(rng.choice([x, m.total, m.y, m.f]), 4 * number),
    ]
    return numbers, structure


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("interface", INTERFACES)
def test_random_edits(interface, seed, writes):
    rng, steps = random.Random(f"{interface}{seed}"), 30
    model, client, endings = plant(interface != "ipopt_v2" or seed % 2), Client(interface), []
    for _ in range(steps):
        for _ in range(rng.randint(1, 2)):
            rng.choice(edits(model, rng)[rng.random() < 0.15])()
        endings.append(client.agrees(model))
    assert sum(isinstance(ending, type) for ending in endings) < steps / 2
    assert len(writes) < steps - 2


def replace_row(m):
    m.del_component(m.row)
    m.row = pyo.Constraint(expr=m.x + m.y <= 1)


def add_block(m):
    m.block = pyo.Block(
        [1, 2], rule=lambda b, i: b.add_component("c", pyo.Constraint(expr=m.x <= i))
    )


def add_sos(m):
    m.z = pyo.Var([1, 2], bounds=(0, 1))
    m.sos = pyo.SOSConstraint(var=m.z, sos=1)


def add_logic(m):
    m.truth = pyo.BooleanVar()
    m.logic = pyo.LogicalConstraint(expr=m.truth)


def bad_factor(m):
    m.scaling_factor[m.x] = -1


@pytest.mark.parametrize(
    "edit",
    [
        replace_row,
        add_block,
        add_sos,
        add_logic,
        bad_factor,
        lambda m: m.f.set_sense(pyo.maximize),
        lambda m: m.f.set_value((m.x - 1) ** 2 + m.y**2),
        lambda m: m.inner.set_value(2 * m.x),
        lambda m: setattr(m.x, "domain", pyo.Integers),
        lambda m: setattr(m.x, "domain", pyo.UnitInterval),
        lambda m: m.x.fix(1),
        lambda m: m.x.setlb(11),
        lambda m: m.x.set_value(float("nan"), skip_validation=True),
        lambda m: m.p.set_value(float("nan")),
        lambda m: m.p.set_value(float("inf")),
        lambda m: m.p.set_value(-float("inf")),
        lambda m: m.p.set_value(1e30),
        lambda m: m.free.set_value(0.5),
        lambda m: m.fixed.set_value(7, skip_validation=True),
        lambda m: m.fixed.set_value(None),
        lambda m: m.fixed.setub(0.5),
    ],
)
def test_one_edit(edit):
    m, client = bowl(), Client()
    m.free = pyo.Param(initialize=float("inf"), mutable=True)
    m.fixed = pyo.Var(bounds=(0, 2))
    m.fixed.fix(1)
    m.inner = pyo.Expression(expr=m.x)
    m.outer = pyo.Expression(expr=m.inner + m.y)
    m.row = pyo.Constraint(expr=m.outer + m.fixed <= m.p)
    m.unlimited = pyo.Constraint(expr=m.x - m.y <= m.free)
    m.scaling_factor = pyo.Suffix(direction=pyo.Suffix.EXPORT)
    m.scaling_factor[m.x], m.y.bounds = 2, (-5, 5)
    for number in 1, 1.1, 1.2:
        m.fixed.set_value(number)
        client.solve(m)
    edit(m)
    client.agrees(m)


def test_a_block_on_its_own_sees_the_data_outside_it(writes):
    m, client = bowl(), Client()
    m.part = pyo.Block()
    m.part.f = pyo.Objective(expr=(m.y - m.p) ** 2)
    for number in 1, 2, 3, 4:
        m.p = number
        client.solve(m.part)
        assert m.y.value == pytest.approx(number)
    assert len(writes) == 2


@pytest.mark.parametrize("place", ["own", "other", "named", "fixed"])
def test_an_edit_after_the_first_solve(place):
    m, other, client = bowl(), bowl(), Client()
    m.named, m.fixed = pyo.Expression(expr=2), pyo.Var()
    m.fixed.fix(2)
    target = {"own": m.p, "other": other.p, "named": m.named, "fixed": m.fixed}[place]
    m.f.set_value((m.y - target) ** 2)
    for number in 2, 3, 4, 5:
        target.set_value(number)
        client.solve(m)
        assert m.y.value == pytest.approx(number)


def test_data_that_are_not_used_do_not_count(writes):
    m, client = bowl(), Client()
    m.table = pyo.Param(initialize={None: (1, 2)}, mutable=True, within=pyo.Any)
    for m.p in 1, 2, 3:
        client.solve(m)
    assert len(writes) == 1
