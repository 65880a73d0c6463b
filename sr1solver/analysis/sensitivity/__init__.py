"""How a solution moves with a limit or a fixed variable, from the KKT system there."""

from sr1solver.analysis.sensitivity.request import REMARK, NamedParameters

__all__ = ["REMARK", "NamedParameters"]
