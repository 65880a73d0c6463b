"""A process that answers requests, and can be asked to stop early without losing its work."""

from __future__ import annotations

import multiprocessing
import signal
import sys
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from typing import Any, TypeAlias

from sr1solver.processes.interrupts import Interrupts, signal_main_thread

Service: TypeAlias = Callable[[Any, Interrupts], object]
"""Answers one request, in the worker. Outside Linux it must pickle."""

_POLL_INTERVAL = 0.1  # seconds between looks for a signal, and redraws of the progress line
# A fork starts with NumPy imported. Outside Linux it is unsafe, or missing.
_FORKS = sys.platform == "linux"


class WorkerDied(Exception):
    """The text is the cause, as far as the system tells it."""


class Worker:
    def __init__(self, service: Service) -> None:
        self.connection, far_end = multiprocessing.Pipe()
        stop_receiver, self._stop_sender = multiprocessing.Pipe(duplex=False)
        context: Any = multiprocessing.get_context("fork" if _FORKS else "spawn")
        arguments = service, far_end, stop_receiver, [self.connection, self._stop_sender]
        self._process = context.Process(target=_serve, args=arguments, daemon=True)
        self._process.start()
        far_end.close()
        stop_receiver.close()

    def send(self, request: object) -> None:
        with suppress(OSError):  # `receive` reports a worker that has died
            self.connection.send(request)

    def receive(self) -> Any:
        with suppress(EOFError, OSError):
            return self.connection.recv()
        self._process.join()
        code = self._process.exitcode or 0
        raise WorkerDied(signal.strsignal(-code) if code < 0 else f"exit code {code}")

    def ask_to_stop(self) -> None:
        """Acts as SIGTERM does. It is a message because on Windows that signal kills at once."""
        with suppress(OSError), self._stop_sender:
            self._stop_sender.send(None)

    def close(self) -> None:
        """End the process, whatever it is doing."""
        self._process.kill()
        self._process.join()
        self._process.close()
        self.connection.close()
        self._stop_sender.close()


def answered(workers: Sequence[Worker]) -> list[Worker]:
    """Wait a moment, and return the workers that have an answer or have died."""
    ready = wait([worker.connection for worker in workers], _POLL_INTERVAL)
    return [worker for worker in workers if worker.connection in ready]


def _serve(
    service: Service, connection: Connection, stop: Connection, parents_ends: list[Connection]
) -> None:
    for end in parents_ends:
        end.close()  # or the parent's death would go unnoticed
    interrupts = Interrupts()
    threading.Thread(target=_await_stop, args=(stop,), daemon=True).start()
    with suppress(EOFError, OSError, KeyboardInterrupt):
        while True:
            with interrupts.shield():
                request = connection.recv()
            answer = service(request, interrupts)
            with interrupts.shield():
                connection.send(answer)


def _await_stop(stop: Connection) -> None:
    with suppress(EOFError, OSError):
        stop.recv()
    signal_main_thread()
