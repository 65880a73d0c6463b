"""All that the options ask for of a Problem: one run or many, and the analysis after."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from time import perf_counter

from sr1solver import methods
from sr1solver.methods import Callback
from sr1solver.options import Options
from sr1solver.problem import Problem, Start
from sr1solver.reporting.log import Log
from sr1solver.result import Iteration, Result
from sr1solver.solver.continuation import continued
from sr1solver.status import Status


def drive(
    problem: Problem,
    options: Options,
    log: Log,
    callback: Callback | None = None,
    *,
    watch: Callable[[], None] | None = None,
    opener: Callable[[], Problem] | None = None,
    relaxed: bool = False,
) -> Result:
    """Solve, with rows for `log`, which the caller starts and finishes.

    `watch` is called often while the solve goes on, and may raise KeyboardInterrupt. `opener`
    gives another process its own copy of the problem; without one, `jobs` has no effect.
    `relaxed` widens the limits, as Ipopt does.
    """
    if options.covariance is not None:
        from sr1solver.analysis.covariance import check_request

        check_request(problem, options.covariance, options.observations)
    started, observe = perf_counter(), _observer(log, callback, watch)
    if options.starts > 1:
        from sr1solver.solver.multistart import run_starts

        result, remark = run_starts(problem, options, log, callback, watch, opener)
        result = _remarked(result, log, "starts", remark)
    elif relaxed:
        from sr1solver.solver.relaxation import solve_relaxed

        result = solve_relaxed(problem, options, observe)
    else:
        result = methods.run(problem, options, observe)
    while _needs_diagnosis(problem, result):
        from sr1solver.analysis.diagnosis import NotInfeasible, diagnose

        try:
            result, clauses = diagnose(problem, result, options, watch)
        except NotInfeasible as found:  # only once: a run from there is never called infeasible
            result = replace(result, seconds=perf_counter() - started)
            result = continued(result, problem, options, observe, Start(found.x))
            continue
        for label, clause in clauses.items():
            result = _remarked(result, log, label, clause)
        break
    if options.covariance is not None:
        result = _with_errors(problem, result, options.covariance, options.observations, log)
    return result


def _observer(
    log: Log, callback: Callback | None, watch: Callable[[], None] | None
) -> Callback | None:
    def observe(iteration: Iteration) -> None:
        log(iteration)
        if callback is not None:
            callback(iteration)
        if watch is not None:
            watch()

    return None if log.quiet and callback is None and watch is None else observe


def _needs_diagnosis(problem: Problem, result: Result) -> bool:
    """A run that was stopped at a feasible point has not failed."""
    if result.status in (Status.LINE, Status.CONV):
        return problem.constraints is not None
    if result.status is Status.IL:
        return not result.feasible
    return result.status in (Status.INFEASIBLE, Status.LOCALLY_INFEASIBLE, Status.UNBOUNDED)


def _with_errors(
    problem: Problem, result: Result, kind: str, observations: int | None, log: Log
) -> Result:
    from sr1solver.analysis.covariance import estimate
    from sr1solver.optimality.kkt_point import KktPoint

    solution = KktPoint.of(problem, result.x, result.duals) if result.success else None
    errors, covariance, remark = estimate(solution, kind, observations)
    result = replace(result, standard_errors=errors, covariance=covariance)
    return _remarked(result, log, "errors", remark)


def _remarked(result: Result, log: Log, label: str, remark: str) -> Result:
    if not remark:
        return result
    log.remark(label, remark)
    return replace(result, message=f"{result.message}; {remark}")
