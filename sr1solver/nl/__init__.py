"""AMPL's .nl and .sol files: reading a model, evaluating it, and writing the answer."""

from sr1solver.evaluators.asl.library import asl_available
from sr1solver.nl.format.header import Header
from sr1solver.nl.model.names import Names
from sr1solver.nl.model.nl_model import NlModel, read_model
from sr1solver.nl.model.text_copy import write_text_copy
from sr1solver.nl.problem.nl_problem import NlProblem, open_problem, read_nl
from sr1solver.nl.sol.writing import write_sol

__all__ = [
    "Header",
    "Names",
    "NlModel",
    "NlProblem",
    "asl_available",
    "open_problem",
    "read_model",
    "read_nl",
    "write_sol",
    "write_text_copy",
]
