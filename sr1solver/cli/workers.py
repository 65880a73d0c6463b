"""Solving models in parallel. Each gets a process of its own, so a crash costs only that model."""

from __future__ import annotations

import io
import multiprocessing
import signal
import sys
from collections import deque
from collections.abc import Iterable
from contextlib import suppress
from multiprocessing.connection import Connection, wait

from sr1solver.cli.failures import Failure
from sr1solver.cli.interrupts import Interrupts
from sr1solver.cli.outcome import Outcome, attempt
from sr1solver.files import discard
from sr1solver.solving import Task

_POLL_INTERVAL = 0.1  # seconds between looks for a signal, and redraws of the progress line


class Workers:
    """Works through the tasks, `jobs` at a time, for as long as `collect` is called."""

    def __init__(
        self, tasks: Iterable[Task], jobs: int, interrupts: Interrupts, *, with_names: bool
    ) -> None:
        self._waiting = deque(tasks)
        self._jobs = jobs
        self._interrupts = interrupts
        self._with_names = with_names
        self.running: list[_Worker] = []

    @property
    def busy(self) -> bool:
        return bool(self._waiting or self.running)

    def collect(self) -> list[tuple[Outcome, str]]:
        """Wait a moment, and return the outcome and the log of each model that has finished."""
        if self._interrupts.received:
            self._waiting.clear()
            for worker in self.running:
                worker.process.terminate()  # SIGTERM: it still writes its best point
        while self._waiting and len(self.running) < self._jobs:
            self.running.append(_Worker(self._waiting.popleft(), self._with_names))
        ready = wait([worker.receiver for worker in self.running], _POLL_INTERVAL)
        finished = [worker for worker in self.running if worker.receiver in ready]
        self.running = [worker for worker in self.running if worker not in finished]
        return [worker.finish() for worker in finished]


class _Worker:
    def __init__(self, task: Task, with_names: bool) -> None:
        self.task = task
        self.receiver, sender = multiprocessing.Pipe(duplex=False)
        # A fork starts with NumPy imported. Outside Linux it is unsafe, or missing.
        if sys.platform == "linux":
            context = multiprocessing.get_context("fork")
        else:
            context = multiprocessing.get_context("spawn")
        self.process = context.Process(
            target=_work, args=(task, with_names, self.receiver, sender), daemon=True
        )
        self.process.start()
        sender.close()

    def finish(self) -> tuple[Outcome, str]:
        report: tuple[Outcome, str] | None = None
        with self.receiver, suppress(EOFError, OSError):
            report = self.receiver.recv()
        self.process.join()
        exit_code = self.process.exitcode or 0
        self.process.close()
        if report is not None:
            return report
        discard(self.task.sol)
        cause = signal.strsignal(-exit_code) if exit_code < 0 else f"exit code {exit_code}"
        return Outcome(
            self.task.model, Failure(f"{self.task.model}: its process died ({cause})")
        ), ""


def _work(task: Task, with_names: bool, receiver: Connection, sender: Connection) -> None:
    receiver.close()  # or, were the parent killed, sending would wait for ever
    interrupts = Interrupts()
    log = io.StringIO()
    outcome = attempt(task, interrupts, log, with_names=with_names)
    interrupts.ignore()
    with suppress(BrokenPipeError):
        sender.send((outcome, log.getvalue()))
