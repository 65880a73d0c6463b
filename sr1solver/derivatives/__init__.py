"""First derivatives by differences, and the test of a model's own derivatives against them."""

from __future__ import annotations

from collections.abc import Callable

from sr1solver.options import Options
from sr1solver.problem import Problem
from sr1solver.reporting.log import Log
from sr1solver.reporting.summary import counted

__all__ = ["check_derivatives"]


def check_derivatives(pose: Callable[[], Problem], options: Options, log: Log) -> list[str]:
    """Make and log the test that `derivative_test` asks for. Returns a remark if it fails.

    It poses a problem of its own, since its evaluations are not part of the run.
    """
    if not (orders := options.ipopt.derivative_orders):
        return []
    from sr1solver.derivatives.entries import examine

    errors, unchecked = examine(pose(), orders)
    count = counted(len(errors), "error") if errors else "no errors"
    lines = [f"  {line}" for line in errors + unchecked]
    log.note("", f"derivative test at the start: {count}", *lines)
    return [f"the derivative test found {count}, such as {errors[0]}"] if errors else []
