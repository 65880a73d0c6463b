"""cyipopt's interface to Ipopt, with this solver behind it."""

from sr1solver.cyipopt.callbacks import CyIpoptEvaluationError
from sr1solver.cyipopt.interface import Problem
from sr1solver.cyipopt.minimizing import minimize_ipopt
from sr1solver.cyipopt.replacing import replace_cyipopt

__all__ = ["CyIpoptEvaluationError", "Problem", "minimize_ipopt", "replace_cyipopt"]
