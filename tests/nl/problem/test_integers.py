import pytest

from sr1solver import OptionError, Solver, Status, UnsupportedError, check, minimize, solve
from sr1solver.nl import read_model
from tests.nl.writer import Model
from tests.reformulations.models import distance_to


def write(folder, low, high):
    return Model(2, [distance_to(1, 0.4)], bounds={1: (low, high)}, integers=1).write(folder)


def test_the_refusal_names_the_ways_on(tmp_path):
    result = solve(write(tmp_path, 0, 1))
    assert result.status is Status.UNSUPPORTED
    for words in "variable 2", "relax_integrality=1", "replace_ipopt()", "MindtPy", "GDPopt":
        assert words in result.message


def test_a_relaxation_says_so(tmp_path):
    result = solve(path := write(tmp_path, 0, 1), relax_integrality=1)
    assert result.success and result.x == pytest.approx([1, 0.4])
    assert result.message.endswith("the integrality of 1 variable(s) was relaxed")
    assert check(path, result, relax_integrality=1)
    with pytest.raises(OptionError, match="relax_integrality"):
        minimize(lambda x: x @ x, [1.0], relax_integrality=1)


@pytest.mark.parametrize(("low", "high", "value"), [(1, 1, 1), (1.2, 2.9, 2), (-0.5, 0.5, 0)])
def test_one_that_its_bounds_pin_is_fixed(tmp_path, low, high, value):
    result = solve(write(tmp_path, low, high))
    assert result.success and result.x[1] == value and "relaxed" not in result.message


@pytest.mark.parametrize("bounds", [(0.5, 0.5), (1.2, 1.8)])
def test_bounds_with_no_integer_between_them(tmp_path, bounds):
    result = solve(write(tmp_path, *bounds))
    assert result.status is Status.INFEASIBLE
    assert result.message == "variable 2 must be an integer, but there is none within its bounds"
    assert result.conflict == ["the integrality of variable 2", "the bounds of variable 2"]


def test_a_solver_may_move_a_pin_but_not_free_it(tmp_path):
    with Solver(write(tmp_path, 1, 1)) as solver:
        assert solver.solve({"_svar[2]": (2.5, 3.5)}).x == pytest.approx([1, 3])
        with pytest.raises(UnsupportedError, match=r"relax_integrality.*Solver, when it is made"):
            solver.solve({"_svar[2]": (0, 1)})


@pytest.mark.parametrize("in_objectives", [6, 4])  # as AMPL counts them, and as JuMP does
def test_integers_end_each_group_of_variables(tmp_path, in_objectives):
    rows = [(dict.fromkeys(range(4), 0), 0, 1, ("*", ("*", "x0", "x1"), ("*", "x2", "x3")))]
    path = Model(9, [("*", ("*", "x0", "x1"), ("*", "x4", "x5"))], rows=rows).write(tmp_path)
    text = path.read_text().replace(" 9 9 9\n", f" 4 {in_objectives} 2\n")
    path.write_text(text.replace(" 0 0 0 0 0\n", " 1 1 1 1 1\n", 1))
    assert read_model(path).integers.tolist() == [1, 3, 5, 7, 8]
