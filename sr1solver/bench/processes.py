"""Starts, times and ends the solvers' processes."""

from __future__ import annotations

import os
import signal
import subprocess
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from sr1solver.processes.threads import BLAS_THREAD_VARIABLES

_THREAD_VARIABLES = (*BLAS_THREAD_VARIABLES, "RAYON_NUM_THREADS")  # solvers in Rust
_KEPT_OUTPUT = 1 << 16  # bytes, from the end


class Exit(NamedTuple):
    code: int
    seconds: float
    timed_out: bool
    output: str


class Launcher:
    """Runs commands from several threads, and can end them all."""

    def __init__(self) -> None:
        # A `<solver>_options` variable would change the settings behind the study's back.
        inherited = {name: text for name, text in os.environ.items() if name[-8:] != "_options"}
        self._environment = inherited | dict.fromkeys(_THREAD_VARIABLES, "1")
        self._running: set[subprocess.Popen[bytes]] = set()
        self._closed = False

    def run(self, command: list[str], folder: Path, patience: float) -> Exit:
        """Run a command in a folder, and kill it after `patience` seconds."""
        with open(folder / "output.txt", "w+b") as output:
            started = time.perf_counter()
            # In its own session, so that Ctrl-C cannot make it return a half-way answer.
            process = subprocess.Popen(
                command,
                cwd=folder,
                env=self._environment,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.STDOUT,
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),  # Windows
            )
            self._wait(process, patience)
            seconds = time.perf_counter() - started
            output.seek(max(0, output.seek(0, os.SEEK_END) - _KEPT_OUTPUT))
            text = output.read().decode(errors="replace")
        return Exit(process.returncode, seconds, seconds >= patience, text)

    def close(self) -> None:
        self._closed = True
        for process in self._running.copy():
            _kill(process)

    def _wait(self, process: subprocess.Popen[bytes], patience: float) -> None:
        """Popen's own timeout polls, which would round the times up by as much as 50 ms."""
        self._running.add(process)
        timer = threading.Timer(0 if self._closed else patience, _kill, [process])
        timer.start()
        process.wait()
        timer.cancel()
        self._running.discard(process)


def _kill(process: subprocess.Popen[bytes]) -> None:
    """With its children, since a solver's command is often a wrapper."""
    with suppress(OSError):
        if hasattr(os, "killpg"):
            os.killpg(process.pid, signal.SIGKILL)
        else:
            process.kill()
