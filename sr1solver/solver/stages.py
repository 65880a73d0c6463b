"""The stages of one call: the attempts, the diagnosis of a failure, and the analyses."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from sr1solver.derivatives import check_derivatives
from sr1solver.errors import Unavailable
from sr1solver.linear.guard import FactorTooLarge, factorizing
from sr1solver.methods.attempt import Attempt, Outcome
from sr1solver.methods.report import with_multipliers
from sr1solver.model.stop import Stop
from sr1solver.model.workspace import Workspace
from sr1solver.optimality.kkt_point import KktPoint
from sr1solver.options import Options
from sr1solver.problem import Instance, Problem
from sr1solver.result import Result
from sr1solver.solver.call import Call
from sr1solver.solver.sequence import run_attempts
from sr1solver.status import Status

if TYPE_CHECKING:
    from sr1solver.analysis.sensitivity import NamedParameters


def solve_instance(
    model: Problem, instance: Instance, call: Call, workspace: Workspace, earlier: KktPoint | None
) -> Outcome:
    """All that the options ask for, with the result in the modeller's own terms."""
    budget, options, log = call.budget, call.budget.options, call.log
    problem = model.pose(instance, budget.count_call)
    request = _request(problem, options)
    if call.callback is not None:
        call = call._replace(callback=partial(with_multipliers, call.callback, problem))
    log.start(problem, options, call.name, call.reading)
    finding = check_derivatives(lambda: model.pose(instance), options, log)
    with factorizing(budget.check_time):
        outcome = _diagnosed(problem, call, workspace, earlier)
        result = outcome.result
        if options.covariance is not None:
            errors = partial(_errors, problem, outcome, options)
            result = _analysed(result, call, "errors", "standard errors", errors)
        result = problem.as_modelled(result)
        if finding or result.nfev < budget.calls:
            message = "; ".join([result.message, *finding])
            result = replace(result, message=message, nfev=budget.calls or result.nfev)
        if request is not None:
            derivatives = partial(
                request.answer, outcome._replace(result=result), workspace, call.watch
            )
            result = _analysed(result, call, "caution", "sensitivities", derivatives)
    return outcome._replace(result=result)


def _diagnosed(
    problem: Problem, call: Call, workspace: Workspace, earlier: KktPoint | None
) -> Outcome:
    """A search for the cause of a failure may find a feasible point, to go on from."""
    budget, history = call.budget, list[Outcome]()
    attempts = partial(
        run_attempts, problem, history, budget, workspace, call.observer, call.log.note, earlier
    )
    if budget.options.starts > 1:
        from sr1solver.solver.multistart import run_starts

        best, remark = run_starts(problem, budget, call.log, call.callback, call.opener)
        history.append(Outcome(Attempt(problem.start), call.remarked(best, "starts", remark)))
    outcome = history[0] if history else attempts()
    while budget.options.diagnose and _has_failed(problem, outcome.result):
        from sr1solver.analysis.diagnosis import diagnose

        failure = None if outcome.attempt.widened else outcome.solution
        result, clauses, feasible = diagnose(problem, outcome.result, failure, budget)
        if feasible is None:
            for label, clause in clauses.items():
                result = call.remarked(result, label, clause)
            return outcome._replace(result=replace(result, **budget.totals()))
        history[-1] = feasible._replace(attempt=history[-1].attempt)
        outcome = attempts()
    return outcome


def _request(problem: Problem, options: Options) -> NamedParameters | None:
    """Raises OptionError before the solve, for an analysis that could not be made after it."""
    if options.covariance is not None:
        from sr1solver.analysis.covariance import check_request

        check_request(problem, options.covariance, options.observations)
    if options.sensitivity is None:
        return None
    from sr1solver.analysis.sensitivity import NamedParameters

    return NamedParameters(problem, options)


def _has_failed(problem: Problem, result: Result) -> bool:
    """A run that was stopped at a feasible point has not."""
    if result.status in (Status.LINE, Status.CONV):
        return problem.constraints is not None or problem.pairs is not None
    if result.status is Status.IL:
        return not result.feasible
    return result.status in (Status.INFEASIBLE, Status.LOCALLY_INFEASIBLE, Status.UNBOUNDED)


def _analysed(
    result: Result, call: Call, label: str, name: str, analysis: Callable[[], tuple[Result, str]]
) -> Result:
    """Whatever ends an analysis, the solution is still worth returning. No time limit applies."""
    try:
        if not result.success:
            raise Unavailable("the model is not solved")
        with np.errstate(all="ignore"), factorizing(call.watch):
            result, remark = analysis()
    except (Unavailable, FactorTooLarge, Stop) as reason:
        remark = f"no {name}: {reason}"
    except KeyboardInterrupt:
        remark = f"no {name}: stopped on request"
    return call.remarked(result, label, remark)


def _errors(problem: Problem, outcome: Outcome, options: Options) -> tuple[Result, str]:
    from sr1solver.analysis.covariance import estimate

    result = outcome.result
    assert options.covariance is not None
    solution = outcome.solution or KktPoint.of(problem, result.x, result.duals)
    errors, covariance, remark = estimate(solution, options.covariance, options.observations)
    return replace(result, standard_errors=errors, covariance=covariance), remark
