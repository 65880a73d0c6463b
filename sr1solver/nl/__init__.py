"""AMPL's .nl and .sol files: reading a model, evaluating it, and writing the answer."""

from sr1solver.evaluators.asl.library import asl_available
from sr1solver.nl.format.header import Header
from sr1solver.nl.model import NlModel, read_model
from sr1solver.nl.names import Names
from sr1solver.nl.problem import NlProblem, open_problem, read_nl
from sr1solver.nl.sol import write_sol
from sr1solver.nl.text_copy import write_text_copy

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
