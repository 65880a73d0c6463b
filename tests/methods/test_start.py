import math

import numpy as np

from sr1solver import Status
from sr1solver.functions import FunctionProblem
from sr1solver.options import Options
from tests.methods.support import run


class Named(FunctionProblem):
    def name(self, variable):
        return ("mu", "sigma", "tau")[variable]

    def why_undefined(self, x):
        return f"log({x[1]:g}), from sigma"


def nowhere(x):
    return math.nan, np.zeros(3)


def test_crossed_bounds_are_named_and_counted():
    result = run(Named(nowhere, np.zeros(3), True, [(0, 1), (3, 2), (5, 4)], None), Options())
    assert result.status is Status.INFEASIBLE and result.nfev == 0
    assert "bound 3 of sigma is above its upper bound 2" in result.message
    assert "1 more" in result.message


def test_an_undefined_start_gives_the_problems_own_reason():
    result = run(Named(nowhere, np.zeros(3), True, None, None), Options())
    assert result.status is Status.EVAL
    assert "undefined at the start: log(0), from sigma;" in result.message
