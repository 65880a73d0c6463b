"""The scalar path agrees with the batched one, also on which points are undefined."""

import builtins
import math
import random

import numpy as np
import pytest
from numpy.testing import assert_allclose

from sr1solver.evaluators.builtin.paths import BatchedPath, ScalarPath, open_path
from sr1solver.evaluators.builtin.scalar import has_scalar_form
from sr1solver.evaluators.builtin.scalar_rules import KINDS
from sr1solver.evaluators.constants import fold_constants
from sr1solver.expressions.operators import OPERATORS
from sr1solver.nl import read_model, read_nl
from sr1solver.nl.problem.objective import extract_objective
from tests.nl.checks import flat
from tests.nl.generator import random_model
from tests.nl.writer import OPCODES, Model, square

pytestmark = pytest.mark.filterwarnings("error")

AWKWARD = [0.0, -0.0, 1.0, -1.0, 0.5, 2.0, -3.0, 800.0, -800.0, 1e200, -1e200, math.inf, math.nan]


def forest_of(model, folder):
    forest = extract_objective(read_model(model.write(folder)), 0).forest
    return fold_constants(forest).with_operator_roots()


def at(path, x):
    path.inputs[:] = x
    return np.append(*path.run())


def agree(forest, points):
    """Returns how many of the points are undefined."""
    size, undefined = len(points[0]), 0
    scalar, batched = ScalarPath(forest, size), BatchedPath(forest, size)
    for x in points:
        found, expected = at(scalar, x), at(batched, x)
        assert np.isfinite(found[0]) == np.isfinite(expected[0]), x
        assert np.isfinite(found).all() == np.isfinite(expected).all(), x
        if np.isfinite(expected).all():
            assert_allclose(found, expected, 1e-9, 1e-9, err_msg=f"{x}")
        else:
            undefined += 1
    return undefined


@pytest.mark.parametrize("name", [name for name in OPCODES if OPCODES[name] in KINDS])
def test_every_operator_at_awkward_points(tmp_path, name):
    """The operands overflow silently at the large points, which the operator must not hide."""
    count = OPERATORS[OPCODES[name]].arity % 4
    points = [(a, b, 1.0) for a in AWKWARD for b in (AWKWARD if count > 1 else [1.0])]
    points += [(a, b, 1e200) for a in (1e200, -1e200, 0.0) for b in (1e200, -1e200, 0.0)]
    operands = [("*", f"x{i % 2}", "x2") for i in range(count)]
    assert agree(forest_of(Model(3, [(name, *operands)]), tmp_path), points) > 0


def test_random_models(tmp_path):
    compared = undefined = 0
    for seed in range(400):
        choose = random.Random(seed)
        forest = forest_of(random_model(choose), tmp_path)
        if has_scalar_form(forest) and not np.isnan(forest.values).any():
            points = [[choose.uniform(-1.5, 1.5) for _ in range(4)] for _ in range(2)]
            points.append([choose.choice([0.0, 1.0, -1.0]) for _ in range(4)])
            compared, undefined = compared + 3, undefined + agree(forest, points)
    assert compared > 400
    assert undefined > 20


def garch(steps):
    """A variance that follows from the one before, and its likelihood."""
    shocks = np.random.default_rng(0).normal(size=steps).tolist()
    defined = [({0: 1}, 0.5)]
    for step, shock in enumerate(shocks[:-1]):
        defined.append(({0: 1, 1: shock**2}, ("*", "x2", f"x{3 + step}")))
    terms = [("+", ("log", f"x{3 + i}"), ("/", s**2, f"x{3 + i}")) for i, s in enumerate(shocks)]
    return Model(3, [("sum", *terms)], defined=defined)


def test_a_recursion_is_scalar_and_a_wide_sum_is_not(tmp_path):
    forest = forest_of(garch(200), tmp_path)
    assert isinstance(open_path(forest, 3), ScalarPath)
    assert agree(forest, [(0.1, 0.2, 0.6), (-1, 0.2, 0.6), (0.1, 0.2, 1e3), (0.3, 0.1, 0.5)]) == 2
    wide = Model(3, [("sum", *(square(("-", "x0", i + 0.5)) for i in range(200)))])
    assert isinstance(open_path(forest_of(wide, tmp_path), 3), BatchedPath)


def test_a_recursion_agrees_with_the_asl(asl, tmp_path):
    path, x = garch(200).write(tmp_path), (0.1, 0.2, 0.6)
    assert_allclose(flat(read_nl(path, "builtin"), x), flat(read_nl(path, "asl"), x), rtol=1e-12)


def test_an_undefined_point_of_a_recursion_needs_no_batches(tmp_path):
    path = ScalarPath(forest_of(garch(20), tmp_path), 3)
    assert np.isnan(at(path, (-1, 0.2, 0.6))).all()
    assert "_batched" not in vars(path)


def test_not_even_a_constant_is_compiled(tmp_path, monkeypatch):
    sources, run = [], exec
    forest = forest_of(Model(1, [("*", 987654.25, ("sin", "x0"))]), tmp_path)
    ScalarPath(forest, 1)
    with monkeypatch.context() as patch:
        patch.setattr(
            builtins, "exec", lambda text, scope: (sources.append(text), run(text, scope))
        )
        path = ScalarPath(forest, 1)
    assert at(path, [0.0]).tolist() == [0, 987654.25]
    assert "sin(v0)" in sources[0]
    assert "987654" not in sources[0]
