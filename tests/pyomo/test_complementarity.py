import io
import pickle

import pytest

pyo = pytest.importorskip("pyomo.environ")

from pyomo.contrib.solver.common.factory import SolverFactory as ContribFactory  # noqa: E402
from pyomo.mpec import Complementarity, complements  # noqa: E402

import sr1solver.pyomo  # noqa: E402
from tests.docs import code_blocks  # noqa: E402


@pytest.fixture(params=[pyo.SolverFactory, ContribFactory], ids=["classic", "contrib"])
def solver(request):
    return request.param("sr1")


def nearest(relation, target=(2, 1), **bounds):
    m = pyo.ConcreteModel()
    m.x, m.y = pyo.Var(**bounds), pyo.Var()
    m.f = pyo.Objective(expr=(m.x - target[0]) ** 2 + (m.y - target[1]) ** 2)
    m.pair = Complementarity(expr=complements(*relation(m.x, m.y)))
    return m


def plain(x, y):
    return x >= 0, y >= 0


def point(m):
    return pytest.approx([m.x.value, m.y.value], abs=1e-7)


CASES = [
    (plain, (2, 1), [2, 0]),
    (lambda x, y: (x <= 3, y >= -1), (2, 1), [3, 1]),
    (lambda x, y: (x >= 1, y <= 4), (2, 1), [1, 1]),
    (lambda x, y: (x <= 5, y <= 2), (2, 1), [2, 2]),
    (lambda x, y: (2 * x + 1 >= 1, pyo.exp(y) - 3 >= -2), (2, 1), [2, 0]),
    (lambda x, y: (x >= y, y >= 0), (3, 2), [2.5, 2.5]),
    (lambda x, y: (x == y, y), (2, 1), [1.5, 1.5]),
]
RANGES = [  # on which mpec.nl itself fails
    (lambda x, y: (y - 1, pyo.inequality(0, x, 3)), (2, 1.5), [2, 1]),
    (lambda x, y: (y - 1, pyo.inequality(0, x, 3)), (2.5, -4), [3, -4]),
    (lambda x, y: (y, pyo.inequality(0, x + 1, 3)), (0, 4), [-1, 4]),
    (lambda x, y: (pyo.inequality(0, x, 3), y), (2.5, -4), [3, -4]),
]


@pytest.mark.parametrize(("relation", "target", "expected"), CASES)
@pytest.mark.parametrize("transformation", [None, "mpec.nl"])
def test_each_kind_of_pair(solver, relation, target, expected, transformation):
    m = nearest(relation, target)
    if transformation:
        pyo.TransformationFactory(transformation).apply_to(m)
    solver.solve(m)
    assert point(m) == expected and sr1solver.pyomo.check(m)


@pytest.mark.parametrize(("relation", "target", "expected"), RANGES)
def test_a_pair_with_a_range(solver, relation, target, expected):
    solver.solve(m := nearest(relation, target))
    assert point(m) == expected and sr1solver.pyomo.check(m)


def test_simple_nonlinear_is_solved_as_pairs():
    m = nearest(lambda x, y: (pyo.exp(y) >= 1, x >= 0))
    pyo.TransformationFactory("mpec.simple_nonlinear").apply_to(m)
    assert "every pair holds" in pyo.SolverFactory("sr1").solve(m).solver.message
    assert point(m) == [2, 0]


def printed(m):
    m.pprint(stream := io.StringIO())
    return stream.getvalue()


def test_the_model_is_left_as_it_was_and_only_active_members_count(solver):
    m = pyo.ConcreteModel()
    m.part = b = pyo.Block()
    b.x, b.y = pyo.Var([1, 2], initialize=1), pyo.Var([1, 2], initialize=1)
    m.f = pyo.Objective(expr=sum((b.x[i] - 2) ** 2 + (b.y[i] - 1) ** 2 for i in (1, 2)))
    b.pair = Complementarity([1, 2], rule=lambda b, i: complements(b.x[i] >= 0, b.y[i] >= 0))
    b.pair[2].deactivate()
    before = printed(m)
    solver.solve(m)
    assert b.y[1].value == 0 and b.y[2].value == pytest.approx(1)
    for variable in m.component_data_objects(pyo.Var):
        variable.value = 1
    assert printed(m) == before and m.parent_block() is None


@pytest.mark.parametrize("transformation", [None, "mpec.nl"])
def test_solving_again_after_changes(solver, transformation):
    m = nearest(plain)
    if transformation:
        pyo.TransformationFactory(transformation).apply_to(m)
    for _ in range(2):
        solver.solve(m)
    m.y.fix(3)
    solver.solve(m)
    assert point(m) == [0, 3]


def test_a_variables_own_bounds_stay_apart_from_its_pair(solver):
    solver.solve(m := nearest(lambda x, y: (y >= 0, x >= 0), (0, 3), bounds=(1, 5)))
    assert point(m) == [1, 0]
    solver.solve(m := nearest(lambda x, y: (y >= 0, x >= 0), (9, -3), bounds=(None, 5)))
    assert point(m) == [5, 0]


@pytest.mark.parametrize(("margin", "expected"), [(1, 0), (0, 2)])
def test_a_side_that_is_constant(solver, margin, expected):
    m = nearest(plain)
    m.margin = pyo.Param(initialize=margin, mutable=True)
    m.pair.set_value(complements(m.margin, pyo.inequality(0, m.x, 5)))
    solver.solve(m)
    assert point(m) == [expected, 1]


def test_a_variable_that_only_its_pair_has(solver):
    m = nearest(plain)
    m.f.expr = (m.x - 2) ** 2
    solver.solve(m)
    assert point(m) == [2, 0]


def test_duals_and_a_pickle(solver):
    m = nearest(lambda x, y: (2 * y >= 0, x >= 0))
    m.other = Complementarity(expr=complements(m.x + m.y >= 0, m.x * m.y >= 0))
    m.other.deactivate()
    m.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    solver.solve(m)
    assert m.dual[m.pair] == pytest.approx(-1)
    m.other.activate()
    solver.solve(m)
    names = {row.name for row in pickle.loads(pickle.dumps(m)).dual}
    assert names == {"pair", "other"}


def test_an_infeasible_model_names_the_component():
    m = nearest(plain)
    m.same, m.total = pyo.Constraint(expr=m.x == m.y), pyo.Constraint(expr=m.x + m.y >= 2)
    results = pyo.SolverFactory("sr1").solve(m, load_solutions=False)
    assert results.solver.termination_condition == pyo.TerminationCondition.infeasible
    assert "the pair of pair," in results.solver.message


def test_a_malformed_pair_is_refused_by_name(solver):
    with pytest.raises(ValueError, match="pair must have two finite limits, not 1"):
        solver.solve(nearest(lambda x, y: (x >= 0, y)))


@pytest.mark.parametrize("transformation", [None, "mpec.nl"])
def test_sensitivities_keep_the_pairs(transformation):
    m = nearest(plain)
    m.p = pyo.Param(initialize=2, mutable=True)
    m.f.expr = (m.x - m.p) ** 2 + (m.y - m.p / 2) ** 2
    if transformation:
        pyo.TransformationFactory(transformation).apply_to(m)
    pyo.SolverFactory("sr1").solve(m)
    by = sr1solver.pyomo.sensitivity(m, [m.p])[m.p]
    assert [by[m.x], by[m.y], by[m.f]] == pytest.approx([1, 0, 1], abs=1e-7)


def test_integers(solver):
    m = nearest(plain, (0.6, 0), domain=pyo.Binary)
    given = "solver_options" if hasattr(solver, "config") else "options"
    solver.solve(m, **{given: {"relax_integrality": 1}})
    assert point(m) == [0.6, 0]
    m.x.setlb(1)
    solver.solve(m)
    assert point(m) == [1, 0]


def test_the_example_in_the_manual(capsys):
    (example,) = code_blocks("equilibria", "python")
    exec(example, {})
    assert example.rstrip().endswith(f"# {capsys.readouterr().out.strip()}")


def test_a_row_that_only_the_file_has_is_named_plainly_and_has_no_dual():
    m = nearest(lambda x, y: (x + y >= 0, x - y >= 0))
    m.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    classic = pyo.SolverFactory("sr1")
    classic.solve(m)
    assert list(m.dual) == [m.pair]
    m.solutions.load_from(classic.solve(m, load_solutions=False))
    assert list(m.dual) == [m.pair]
    m.below = pyo.Constraint(expr=m.x <= -1)
    message = classic.solve(m, load_solutions=False).solver.message
    assert "pair.definition" in message and "'" not in message
