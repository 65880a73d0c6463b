"""evaluator=auto goes by the model's shape."""

import pytest

from tests.nl.writer import square

pytestmark = pytest.mark.usefixtures("asl")


def chain(terms):
    return ("sum", *[square(("-", f"x{i}", ("sin", f"x{i + 1}"))) for i in range(terms)])


def test_a_large_sum_of_like_terms_gets_the_builtin_evaluator(problem_of):
    assert problem_of(chain(5000), "auto", 5001).evaluator == "builtin"


def test_a_small_model_gets_the_asl(problem_of):
    assert problem_of(chain(100), "auto", 101).evaluator == "asl"


def test_a_long_recursion_gets_the_asl(problem_of):
    defined = [({0: 0.1}, ("*", "x0", ("sin", f"x{step + 1}"))) for step in range(3000)]
    assert problem_of(square("x3001"), "auto", defined=defined).evaluator == "asl"
