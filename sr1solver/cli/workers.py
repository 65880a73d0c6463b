"""Solving models in parallel. Each gets a process of its own, so a crash costs only that model."""

from __future__ import annotations

import io
from collections import deque
from collections.abc import Iterable
from functools import partial

from sr1solver.api.solving import Task
from sr1solver.cli.failures import NoResult
from sr1solver.cli.outcome import RunReport, attempt
from sr1solver.processes.interrupts import Interrupts
from sr1solver.processes.worker import Worker, WorkerDied, answered


class Workers:
    """Works through the tasks, `jobs` at a time, for as long as `collect` is called."""

    def __init__(
        self, tasks: Iterable[Task], jobs: int, interrupts: Interrupts, *, json: bool
    ) -> None:
        self._waiting = deque(tasks)
        self._jobs = jobs
        self._interrupts = interrupts
        self._service = partial(_work, json=json)
        self.running: dict[Worker, Task] = {}

    @property
    def busy(self) -> bool:
        return bool(self._waiting or self.running)

    def collect(self) -> list[tuple[RunReport, str]]:
        """Wait a moment, and return the outcome and the log of each model that has finished."""
        if self._interrupts.received:
            self._waiting.clear()
            for worker in self.running:
                worker.ask_to_stop()
        while self._waiting and len(self.running) < self._jobs:
            worker = Worker(self._service)
            self.running[worker] = self._waiting.popleft()
            worker.send(self.running[worker])
        return [self._finish(worker) for worker in answered(list(self.running))]

    def _finish(self, worker: Worker) -> tuple[RunReport, str]:
        task = self.running.pop(worker)
        try:
            report: tuple[RunReport, str] = worker.receive()
        except WorkerDied as cause:
            task.discard_old_answer()
            report = (
                RunReport(task.model, NoResult(f"{task.model}: its process died ({cause})")),
                "",
            )
        worker.close()
        return report


def _work(task: Task, interrupts: Interrupts, *, json: bool) -> tuple[RunReport, str]:
    log = io.StringIO()
    outcome = attempt(task, interrupts, log, json=json)
    interrupts.ignore()
    return outcome, log.getvalue()
