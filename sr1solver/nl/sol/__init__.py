"""The .sol file: written as the answer, and read as a start."""

from sr1solver.nl.problem.result import NlResult

__all__ = ["NlResult"]  # results that release 0.2.0 pickled look for their class here
