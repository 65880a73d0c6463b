"""Standard errors and the covariance of a solution, from the Hessian there."""

from sr1solver.analysis.covariance.estimating import Estimate, check_request, estimate

__all__ = ["Estimate", "check_request", "estimate"]
