"""How a solution moves with its parameters, from the KKT system there."""

from sr1solver.analysis.sensitivity.parameters import Parameters
from sr1solver.analysis.sensitivity.request import REMARK, NamedParameters
from sr1solver.analysis.sensitivity.solution import SolutionDerivatives

__all__ = ["REMARK", "NamedParameters", "Parameters", "SolutionDerivatives"]
