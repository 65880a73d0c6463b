"""How a front end takes part in a solve."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from sr1solver.methods import Callback
from sr1solver.model.budget import Budget
from sr1solver.problem import Problem
from sr1solver.reporting.log import Log
from sr1solver.result import Iteration, Result


class Call(NamedTuple):
    """The front end finishes the log itself."""

    budget: Budget
    log: Log
    callback: Callback | None = None
    name: str = ""
    reading: float | None = None
    """The seconds that it took to read the model, if it came from a file."""
    opener: Callable[[], Problem] | None = None
    """Gives another process its own copy of the problem; without one, `jobs` has no effect."""

    @property
    def observer(self) -> Callback | None:
        """None if nobody looks at the iterations."""
        watched = not self.log.quiet or self.callback or self.budget.watch
        return self._observe if watched else None

    def watch(self) -> None:
        if self.budget.watch is not None:
            self.budget.watch()

    def _observe(self, iteration: Iteration) -> None:
        self.log(iteration)
        if self.callback is not None:
            self.callback(iteration)
        self.watch()

    def remarked(self, result: Result, label: str, remark: str) -> Result:
        if not remark:
            return result
        self.log.remark(label, remark)
        return replace(result, message=f"{result.message}; {remark}")


def relayed(callback: Callback, budget: Budget) -> Callback:
    """The user's code gets its own x, and runs under the user's own NumPy error settings."""
    settings: Any = np.geterr()

    def relay(iteration: Iteration) -> None:
        with np.errstate(**settings):
            callback(iteration._replace(x=iteration.x.copy(), nfev=budget.calls or iteration.nfev))

    return relay
