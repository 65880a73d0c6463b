"""Values and derivatives: by hand at the kinks, and against the ASL everywhere else."""

import math
import random

import numpy as np
import pytest
from numpy.testing import assert_allclose

from sr1solver.evaluators.builtin import paths
from sr1solver.expressions.operators import OPERATORS
from sr1solver.nl import read_model, read_nl
from tests.nl.checks import BareAsl, differences, flat
from tests.nl.generator import random_model
from tests.nl.writer import FORMS, OPCODES

X, Y = "x0", "x1"
PIECES = ("plterm", -3, -2, -1, -1, 2, 1, 5, X)  # slopes -3, -1, 2, 5; breaks at -2, -1, 1
LOG_IF_POSITIVE = ("if", (">", X, 0), ("log", X), ("*", 3, Y))

# The expression, the point, and f with its gradient.
EXACT = [
    (X, (2, 3), (2, 1, 0)),
    (7.5, (2, 3), (7.5, 0, 0)),
    (("abs", X), (0, 0), (0, 1, 0)),
    (("min", Y, X), (1, 1), (1, 0, 1)),
    (("max", X, Y, 0), (1, 1), (1, 1, 0)),
    (("less", X, Y), (1, 1), (0, 1, -1)),
    (("less", X, Y), (0, 1), (0, 0, 0)),
    (("mod", X, Y), (-7, 2), (-1, 1, 3)),
    (("div", X, Y), (-7, 2), (-3, 0, 0)),
    (("^", X, 1), (0, 0), (0, 1, 0)),
    (("^", X, 0), (0, 0), (1, 0, 0)),
    (("^", X, 1.5), (0, 0), (0, 0, 0)),
    (("^", X, 3), (-2, 0), (-8, 12, 0)),
    (("^", X, -2), (-2, 0), (0.25, 0.25, 0)),
    (("^", X, Y), (0, 1), (0, 1, 0)),
    (("^", X, Y), (0, 2), (0, 0, 0)),
    (("^", 0, Y), (0, 2), (0, 0, 0)),
    (("round", X, 0), (2.5, 0), (2, 0, 0)),
    (("round", X, 1), (0.25, 0), (0.2, 0, 0)),
    (("round", X, 2), (2.675, 0), (2.67, 0, 0)),
    (("trunc", X, 2), (0.29, 0), (0.29, 0, 0)),
    (("trunc", X, 1), (-1.29, 0), (-1.2, 0, 0)),
    (("round", X, -1), (4, 0), (0, 0, 0)),
    (("round", X, -2), (250, 0), (200, 0, 0)),
    (("trunc", X, -1), (27, 0), (20, 0, 0)),
    (("precision", X, 17), (-1.2345678901234567e-200, 0), (-1.2345678901234567e-200, 0, 0)),
    (("round", X, 17), (-1.7e308, 0), (-1.7e308, 0, 0)),
    (("^", X, 1e-30), (2, 0), (1, 5e-31, 0)),
    (("precision", X, 2), (1260, 0), (1300, 0, 0)),
    (("*", (">", X, 0), Y), (3, 2), (2, 0, 1)),
    (("iff", X, Y), (3, 2), (1, 0, 0)),
    (("count", X), (3, 0), (1, 0, 0)),
    (("sum", X), (3, 0), (3, 1, 0)),
    (("sum", X, X), (3, 0), (6, 2, 0)),
    (("sum", X, X, X), (3, 0), (9, 3, 0)),
    (("tanh", X), (1e4, 0), (1, 0, 0)),
    (("exp", X), (-1e4, 0), (0, 0, 0)),
    (("min", X, math.inf), (3, 0), (3, 1, 0)),
    (PIECES, (-0.5, 0), (-1, 2, 0)),
    (PIECES, (0, 0), (0, 2, 0)),
    (PIECES, (1, 0), (2, 2, 0)),
    (PIECES, (2, 0), (7, 5, 0)),
    (PIECES, (-2, 0), (-1, -1, 0)),
    (PIECES, (-3, 0), (2, -3, 0)),
    (("plterm", 1, 0, 4, X), (0, 0), (0, 4, 0)),
    (LOG_IF_POSITIVE, (-1, 2), (6, 0, 3)),
    (LOG_IF_POSITIVE, (1, 2), (0, 1, 0)),
    (("if", (">", X, 0), ("sqrt", X), X), (0, 2), (0, 1, 0)),
    (("if", (">", X, 0), ("log", -1), X), (-1, 2), (-1, 1, 0)),
    (("if", ("and", (">", X, 0), (">", ("log", X), 0)), X, Y), (-1, 2), (2, 0, 1)),
    (("if", ("or", ("<", X, 0), (">", ("log", X), 0)), X, Y), (-1, 2), (-1, 1, 0)),
    (("if", ("forall", 1, (">", X, 0), (">", ("log", X), 0)), X, Y), (-1, 2), (2, 0, 1)),
    (("if", ("exists", 0, ("<", X, 0), (">", ("log", X), 0)), X, Y), (-1, 2), (-1, 1, 0)),
]

UNDEFINED = [
    (("log", X), (0, 0)),
    (("sqrt", X), (0, 0)),
    (("^", ("sqrt", X), 2), (0, 0)),
    (("+", LOG_IF_POSITIVE, ("^", ("sqrt", Y), 2)), (-1, 0)),
    (("/", 1, ("/", 1, X)), (0, 0)),
    (("/", 1, ("exp", X)), (1e4, 0)),
    (("^", X, 0.5), (-1, 0)),
    (("^", X, Y), (-1, 2)),
    (("^", ("log", X), 0), (-1, 0)),
    (("asin", X), (1, 0)),
    (("acosh", X), (1, 0)),
    (("atanh", X), (1, 0)),
    (("mod", X, Y), (1, 0)),
    (("div", X, Y), (1, 0)),
    (("atan2", X, Y), (0, 0)),
    (("max", 1, ("log", X)), (-1, 0)),
    (("if", (">", ("log", X), 0), X, Y), (-1, 0)),
    (("if", (">", ("log", -1), 0), X, Y), (1, 0)),
    (("if", ("and", ("<", X, 0), (">", ("log", X), 0)), X, Y), (-1, 2)),
]

# What the ASL lacks or gets wrong.
BEYOND_THE_ASL = [
    (("logistic", X), (0, 0), (0.5, 0.25, 0)),
    (("logistic", X), (-1e4, 0), (0, 0, 0)),
    (("logistic", X), (math.log(3), 0), (0.75, 0.1875, 0)),
    (("signpow", X, 2), (-3, 0), (-9, 6, 0)),
    (("signpow", X, Y), (-4, 0.5), (-2, 0.25, -2 * math.log(4))),
    (("^2", X), (-3, 0), (9, -6, 0)),
    (("precision", X, Y), (0.1, 300), (0.1, 0, 0)),
    (("round", X, 1e9), (0.1, 0), (0.1, 0, 0)),
    (("numberofs", b"a", b"b", ("ifs", X, b"a", b"c"), b"a"), (1, 0), (2, 0, 0)),
    (("numberofs", b"a # \n", b"", ("ifs", X, b"a # \n", b"c")), (0, 0), (0, 0, 0)),
]


@pytest.fixture(params=["scalar", "batched"])
def either_path(request, monkeypatch):
    """Left alone, the built-in evaluator would take the scalar path for such small models."""
    if request.param == "batched":
        monkeypatch.setattr(paths, "_NODES_PER_BATCH", 1e-9)


@pytest.mark.usefixtures("either_path")
@pytest.mark.parametrize(("expression", "x", "expected"), EXACT)
def test_exact_values(problem_of, evaluator, expression, x, expected):
    assert_allclose(flat(problem_of(expression, evaluator), x), expected, rtol=1e-15, atol=1e-300)


@pytest.mark.usefixtures("either_path")
@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(("expression", "x"), UNDEFINED)
def test_undefined_points_are_not_finite_every_time(problem_of, evaluator, expression, x):
    problem = problem_of(expression, evaluator)
    for _ in range(2):
        assert not np.isfinite(flat(problem, x)).all()


@pytest.mark.usefixtures("either_path")
@pytest.mark.parametrize(("expression", "x", "expected"), BEYOND_THE_ASL)
def test_auto_is_right_where_the_asl_is_not(problem_of, expression, x, expected):
    assert_allclose(flat(problem_of(expression, "auto"), x), expected, rtol=1e-15)


def test_a_defined_variable_in_an_untaken_branch_is_no_error(problem_of):
    problem = problem_of(("if", (">", X, 0), "x2", Y), "auto", defined=[({1: 2}, ("log", X))])
    assert flat(problem, (-1, 5)).tolist() == [5, 0, 1]
    assert flat(problem, (1, 5)).tolist() == [10, 1, 2]


def test_a_comparison_of_defined_variables_has_no_gradient(problem_of, evaluator):
    problem = problem_of((">", "x2", 0), evaluator, defined=[({}, ("*", X, Y))])
    assert flat(problem, (2, 3)).tolist() == [1, 0, 0]


def test_the_table_has_every_opcode():
    assert set(OPERATORS) == set(OPCODES.values())


def test_random_expressions_agree_with_the_asl(asl, tmp_path):
    seen, compared = set(), 0
    for seed in range(400):
        choose = random.Random(seed)
        path = random_model(choose).write(tmp_path, choose.choice(FORMS))
        seen |= read_model(path).forest.present
        x = [choose.uniform(-1.5, 1.5) for _ in range(4)]
        expected = flat(read_nl(path, "asl"), x)
        if np.isfinite(expected).all():
            compared += 1
            assert_allclose(
                flat(read_nl(path, "builtin"), x), expected, 1e-9, 1e-9, err_msg=f"{seed}"
            )
    assert compared > 300
    by_hand = {OPCODES[name] for name in ("logistic", "signpow", "^2", "numberofs", "ifs")}
    assert seen | by_hand >= set(OPERATORS)


@pytest.mark.usefixtures("either_path")
def test_random_gradients_agree_with_differences(tmp_path):
    """Holds without the ASL. The few points beside a kink or a pole are let off."""
    agreed = []
    for seed in range(150):
        choose = random.Random(seed)
        problem = read_nl(random_model(choose).write(tmp_path), "builtin")
        x = [choose.uniform(-1.5, 1.5) for _ in range(4)]
        found = flat(problem, x)
        if np.isfinite(found).all():
            expected = differences(lambda x, problem=problem: problem.evaluate(x)[0], x)
            agreed.append(np.allclose(found[1:], expected, 1e-4, 1e-6 * (1 + abs(found[0]))))
    assert len(agreed) > 100
    assert agreed.count(False) <= 2


def test_public_models_agree_with_the_asl_on_the_original_file(asl, model_sets):
    noise = np.random.default_rng(0)
    sets = ("paper", "bounded", "fits", "practice")
    for path in sorted(path for name in sets for path in (model_sets / name).glob("*.nl")):
        with read_nl(path, "asl") as guarded, read_nl(path, "builtin") as builtin:
            x = np.clip(
                builtin.x0 + 0.01 * noise.random(len(builtin.x0)), builtin.lower, builtin.upper
            )
            with BareAsl(path) as bare:
                expected = flat(bare, x) * (-1 if builtin.maximize else 1)
            for problem in (guarded, builtin):
                found = flat(problem, x)
                assert found[0] == pytest.approx(expected[0], rel=1e-9), path
                assert np.abs(found - expected)[1:].max() <= 1e-9 * np.abs(expected[1:]).max(), path
