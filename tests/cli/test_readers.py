"""The .sol file as the real readers see it, for each kind of first line in a .nl file."""

import sys
from pathlib import Path

import pytest
from pyomo.opt import TerminationCondition
from pyomo.opt.plugins.sol import ResultsReader_sol

from tests.cli.support import read_sol, run

# In a process of its own, since the library exits on a file that it dislikes.
ASL_READER = """
from ctypes import CDLL, POINTER, byref, c_char_p, c_double, c_void_p
from sr1solver.evaluators.asl.library import find_library

library = CDLL(find_library()._name)
library.ASL_alloc.restype, library.fread_sol_ASL.restype = c_void_p, c_char_p
asl, x, duals = c_void_p(library.ASL_alloc(2)), POINTER(c_double)(), POINTER(c_double)()
library.jac0dim_ASL(asl, b"model", 5)
message = library.fread_sol_ASL(asl, b"model.sol", byref(x), byref(duals))
print(x[0], x[1], message.decode())
"""

FIRST_LINES = ["g3 1 1 0", "g", "g3 1 3 0 1e-5"]  # the usual one, no options, and a vbtol
NINE_OPTIONS = "g9 2 1 0 4 20190605 0 4 0 496"  # Pyomo neither writes nor reads so many


def solve_with(first_line):
    _, rest = Path("model.nl").read_text().split("\n", 1)
    Path("model.nl").write_text(f"{first_line}\n{rest}")
    assert run("sr1", "model", "-AMPL").returncode == 0


@pytest.mark.parametrize("first_line", FIRST_LINES)
def test_both_readers_of_pyomo(first_line):
    solve_with(first_line)
    sol = read_sol("model.sol")
    assert sol.x == pytest.approx([1, 1], abs=1e-4)
    classic = ResultsReader_sol()("model.sol")
    assert classic.solver.termination_condition == TerminationCondition.optimal
    assert [entry["Value"] for entry in classic.solution(0).variable.values()] == sol.x


@pytest.mark.parametrize("first_line", [*FIRST_LINES, NINE_OPTIONS])
def test_the_reader_of_the_asl(first_line, asl):
    solve_with(first_line)
    *x, message = run(sys.executable, "-c", ASL_READER).stdout.split(maxsplit=2)
    assert list(map(float, x)) == pytest.approx([1, 1], abs=1e-4)
    assert ": solved; " in message
