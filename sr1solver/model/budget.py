"""What one call has used over all of its attempts, and the limits on that."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from time import perf_counter
from typing import Any

from sr1solver.model.stop import Stop
from sr1solver.options import Options
from sr1solver.result import Event, Result
from sr1solver.status import Status

_COUNTED = {
    "skipped": Event.SKIP,
    "repairs": Event.REPAIR,
    "fallbacks": Event.FALLBACK,
    "restarts": Event.RESTART,
}


class Budget:
    """`watch` is called at each iteration and in the analyses, and may raise KeyboardInterrupt."""

    def __init__(self, options: Options, watch: Callable[[], None] | None = None) -> None:
        self.options, self.watch = options, watch
        self.iterations = self.evaluations = self.hessians = self.indefinite = 0
        self.calls = 0
        """Of a Python f, of which one evaluation by differences takes many."""
        self.reported = -1
        """The latest iteration that the log and the callback have seen."""
        self.events: Counter[Event] = Counter()
        self._recent: list[Event] = []
        self._started = perf_counter()

    @property
    def seconds(self) -> float:
        return perf_counter() - self._started

    def note(self, event: Event) -> None:
        self.events[event] += 1
        self._recent.append(event)

    def take_recent_events(self) -> tuple[Event, ...]:
        recent, self._recent = self._recent, []
        return tuple(recent)

    def count_evaluation(self) -> None:
        """Call before each one. Like the next four, it raises Stop at a limit."""
        self.evaluations = self._one_more(self.evaluations)

    def count_call(self) -> None:
        self.calls = self._one_more(self.calls)

    def check_iterations(self) -> None:
        if self.iterations >= self.options.maxit:
            limit = f"reached the limit of {self.iterations} iterations; raise maxit"
            raise Stop(Status.IL, limit, try_another=True)

    def check_time(self) -> None:
        limit = self.options.timelimit
        if limit is not None and self.seconds >= limit:
            message = f"reached the time limit of {limit:g} s; raise timelimit"
            raise Stop(Status.TIME, message, try_another=True)

    def attend(self) -> None:
        """For work that has no iterations of its own to be interrupted in."""
        if self.watch is not None:
            self.watch()
        self.check_time()

    def _one_more(self, count: int) -> int:
        if count >= (self.options.maxfev or math.inf):
            limit = f"reached the limit of {count} evaluations; raise maxfev"
            raise Stop(Status.IL, limit, try_another=True)
        return count + 1

    def left(self, share: float = 1.0) -> Options:
        """The options, with this share of what is left of each limit; 0 where nothing is."""
        options = self.options
        return replace(
            options,
            maxit=math.ceil(share * max(options.maxit - self.iterations, 0)),
            maxfev=options.maxfev and math.ceil(share * max(options.maxfev - self.evaluations, 0)),
            timelimit=options.timelimit and share * max(options.timelimit - self.seconds, 0),
        )

    def add(self, result: Result) -> None:
        """The work of a run that had a share."""
        self.iterations += result.nit
        self.evaluations += result.nfev
        self.hessians += result.nhev
        self.indefinite += result.indefinite
        self.events.update({event: getattr(result, name) for name, event in _COUNTED.items()})

    def totals(self) -> dict[str, Any]:
        """As the fields of a Result."""
        return {
            "nit": self.iterations,
            "nfev": self.calls or self.evaluations,
            "nhev": self.hessians,
            "seconds": self.seconds,
            "indefinite": self.indefinite,
            **{name: self.events[event] for name, event in _COUNTED.items()},
        }
