import pytest

from sr1solver import Status, UnsupportedError, read_nl, solve
from sr1solver.expressions import nesting
from tests.nl.writer import Model


def sines(depth, inner="x0"):
    for _ in range(depth):
        inner = ("sin", inner)
    return inner


def in_objective(depth):
    return Model(1, [sines(depth)])


def in_row(depth):
    return Model(1, ["x0"], rows=[({0: 0}, 0, 1, sines(depth))])


def through_definitions(depth):
    defined = [({}, sines(2, f"x{step}")) for step in range(depth // 2)]
    return Model(1, [sines(depth % 2, f"x{len(defined)}")], defined=defined)


@pytest.mark.parametrize("form", ["g", "b<"])
@pytest.mark.parametrize("build", [in_objective, in_row, through_definitions])
def test_the_limit_is_exact(tmp_path, monkeypatch, build, form):
    monkeypatch.setattr(nesting, "MAX_NESTING", 100)
    problem = read_nl(build(100).write(tmp_path, form), constraints=True)
    assert problem.evaluate(problem.x0)[1].tolist() == [1]
    with pytest.raises(UnsupportedError, match=r"nested 101 deep.* the limit is 100;"):
        read_nl(build(101).write(tmp_path, form), constraints=True)


def test_size_and_chains_of_sums_do_not_count(tmp_path, monkeypatch):
    monkeypatch.setattr(nesting, "MAX_NESTING", 100)
    chain = "x0"
    for _ in range(300):
        chain = ("+", chain, sines(2, "x1"))
    problem = read_nl(Model(1, [chain], defined=[({}, sines(50))]).write(tmp_path))
    assert problem.evaluate(problem.x0)[1].tolist() == [301]


def test_a_million_deep_is_refused(tmp_path):
    path = tmp_path / "deep.nl"
    path.write_bytes(in_objective(1).encode().replace(b"o41\n", b"o41\n" * 10**6))
    result = solve(path)
    assert result.status is Status.UNSUPPORTED
    assert "nested 1,000,000 deep, and the limit is 200,000" in result.message
