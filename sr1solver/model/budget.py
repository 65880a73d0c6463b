"""What a run has used, the limits on that, and how a run ends."""

from __future__ import annotations

from collections import Counter
from time import perf_counter

from sr1solver.model.point import Point
from sr1solver.options import Options
from sr1solver.problem import Vector
from sr1solver.result import Event
from sr1solver.status import Status


class Stop(Exception):
    """Ends the run from wherever the reason is found. `try_another` if another method may help.

    A verdict gives the `point` that it is about, and for UNBOUNDED any `ray` from there.
    """

    def __init__(
        self,
        status: Status,
        message: str,
        try_another: bool = False,
        point: Point | None = None,
        ray: Vector | None = None,
    ) -> None:
        super().__init__(message)
        self.status, self.message, self.try_another = status, message, try_another
        self.point, self.ray = point, ray


class Tally:
    """Counts the events of a run, and holds those of the current iteration for the log."""

    def __init__(self) -> None:
        self.totals: Counter[Event] = Counter()
        self.indefinite = 0
        self._recent: list[Event] = []

    def note(self, event: Event) -> None:
        self.totals[event] += 1
        self._recent.append(event)

    def take_recent(self) -> tuple[Event, ...]:
        recent, self._recent = self._recent, []
        return tuple(recent)


class Budget:
    def __init__(self, options: Options) -> None:
        self.options = options
        self.tally = Tally()
        self.evaluations = 0
        self.hessians = 0
        self.started = perf_counter()

    @property
    def seconds(self) -> float:
        return perf_counter() - self.started

    def count_evaluation(self) -> None:
        """Call before each one. Raises Stop at the limit."""
        if self.evaluations == self.options.maxfev:
            limit = f"reached the limit of {self.evaluations} evaluations; raise maxfev"
            raise Stop(Status.IL, limit, try_another=True)
        self.evaluations += 1

    def check_time(self) -> None:
        limit = self.options.timelimit
        if limit is not None and self.seconds >= limit:
            message = f"reached the time limit of {limit:g} s; raise timelimit"
            raise Stop(Status.TIME, message, try_another=True)
