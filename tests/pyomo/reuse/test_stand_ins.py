import pytest

pyo = pytest.importorskip("pyomo.environ")

from sr1solver.pyomo.reuse.stand_ins import StandIns  # noqa: E402
from tests.evaluators.compiled import build  # noqa: E402
from tests.pyomo.reuse.support import Client, bowl  # noqa: E402


def sweep(model, values, interface="classic"):
    client, endings = Client(interface), []
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    for number in values:
        model.p = number
        endings.append(client.agrees(model))
    return endings


@pytest.mark.parametrize(
    ("term", "values", "count"),
    [
        (lambda m: m.p * m.x, [1, 2, -3, 4], 2),
        (lambda m: m.x / m.p, [1, 2, -3, 4], 2),
        (lambda m: m.p / m.x, [1, 2, 3, 4], 2),
        (lambda m: m.p**m.x, [1.5, 2, 3, 4], 2),
        (lambda m: m.p, [1, 2, 0, 4], 2),
        (lambda m: (m.x - pyo.sqrt(m.p)) ** 2, [1, 4, 0, 9], 2),
        (lambda m: m.p * (m.x + (m.p + 1) * (m.y + m.p)), [1, 2, 3, 4], 2),
        (lambda m: pyo.Expr_if(m.p >= m.three, m.x, m.y), [1, 2, 2.5, 4, 5], 3),
        (lambda m: (m.y - 9) ** m.p / 100, [2, 4, 4, 2], 3),
        (lambda m: abs(m.y - m.p), [7, 8, 9], 3),
        (lambda m: -m.p * pyo.log(3 - m.y) + (m.y - 9) ** 2, [1, 2, 0, 0], 3),
    ],
)
def test_a_parameter_in_the_objective(term, values, count, writes):
    model = bowl()
    model.three = pyo.Var()  # Pyomo's writer fails on a condition of Params alone
    model.three.fix(3)
    model.f.expr += term(model)
    assert set(sweep(model, values)) == {"optimal"}
    assert len(writes) == count


def test_a_factor_of_zero_leaves_a_variable_out():
    model = bowl()
    model.z = pyo.Var(bounds=(0, 9))
    model.f.expr += model.p * (model.z - 4) ** 2
    sweep(model, [1, 2, 3, 0])
    assert model.z.stale


def test_a_division_by_zero_is_pyomos_error():
    model = bowl()
    model.f.expr += model.x / model.p
    assert [isinstance(each, type) for each in sweep(model, [1, 2, 0, 3])] == [0, 0, 1, 0]


def test_a_linear_conflict_is_still_proved():
    model = bowl()
    model.row = pyo.Constraint(expr=model.p * model.x >= 5)
    endings = sweep(model, [1, 2, 0.1, 3], "contrib")
    assert [each.name == "provenInfeasible" for each in endings] == [0, 0, 1, 0]


def test_a_fixed_variable_as_a_bound_and_in_a_constant_row(writes):
    model, client = bowl(), Client()
    model.most, model.dual = pyo.Var(), pyo.Suffix(direction=pyo.Suffix.IMPORT)
    model.bound = pyo.Constraint(expr=model.most >= model.y)
    model.constant = pyo.Constraint(expr=model.most <= 1.5)
    for number in 1, 0.5, 1.5, -1:
        model.most.fix(number)
        assert client.agrees(model) == "optimal"
    assert len(writes) == 2
    model.most.fix(2)
    assert client.agrees(model) == "infeasible"


def test_a_conflict_is_marked_on_the_models_own_variables(writes):
    model = bowl()
    model.iis = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    model.row = pyo.Constraint(expr=(model.y - model.p) ** 2 + model.x**2 <= 1)
    client = Client()
    for model.p in 1, 2, 3:
        client.solve(model)
    model.x.setlb(2)
    assert client.solve(model) == "infeasible"
    assert {each.name for each in model.iis} == {"x", "row"}
    assert len(writes) == 2


def test_a_weight_goes_down_to_the_terms_of_a_sum():
    model = bowl()
    model.stand_ins = pyo.VarList()
    stand_ins = StandIns({id(model.p)}, model.stand_ins.add)
    rewritten = stand_ins.rewrite(model.p * (model.x**2 + model.y**2))
    assert str(rewritten) == "stand_ins[1]*x**2 + stand_ins[1]*y**2"


def test_many_coefficients_in_one_term_are_written_as_numbers():
    model, client, nine = pyo.ConcreteModel(), Client(), range(9)
    model.a, model.x = pyo.Param(nine, mutable=True, initialize=1), pyo.Var(nine)
    squares = sum(model.x[i] ** 2 for i in nine)
    model.f = pyo.Objective(expr=(pyo.sum_product(model.a, model.x) - 1) ** 2 + squares)
    for model.a[0] in 1, 2, 3:
        client.agrees(model)
        assert "9 variables" in client.solver._log


def test_a_very_deep_expression():
    model, client = bowl(), Client()
    deep = model.y
    for _ in range(600):
        deep = 0.5 * (deep + model.p)
    model.f.expr += (deep - model.x) ** 2
    for model.p in 1, 2, 5:
        client.solve(model)
    assert model.x.value == pytest.approx(4)


def test_an_external_function(tmp_path, writes):
    model, client = bowl(), Client()
    library = str(build(tmp_path, "square_times"))
    model.law = pyo.ExternalFunction(library=library, function="square_times")
    model.q = pyo.Param(initialize=1, mutable=True)
    model.f.expr += model.p * model.law(model.x, model.q)
    for model.p, model.q in (1, 1), (2, 1), (3, 1), (3, 2):
        client.solve(model)
        assert model.x.value == pytest.approx(3 / (1 + model.p() * model.q()))
    assert len(writes) == 3
