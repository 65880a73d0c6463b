"""What keeps a factorization within the run's time and the machine's memory.

Compiled code sees no signal, and the Rust libraries abort the process when memory runs out.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

_T = TypeVar("_T")

PAUSE = 0.05  # seconds between two looks at the limits
RESERVE = 200e6  # bytes, for the stacks and heaps of two threads and for the run's own vectors


class FactorTooLarge(MemoryError):
    """A factorization was not begun, since it would not fit."""


class _Scope(NamedTuple):
    check: Callable[[], object]
    held: list[list[Any]]


_scope: ContextVar[_Scope | None] = ContextVar("scope", default=None)


@contextmanager
def factorizing(check: Callable[[], object] = lambda: None) -> Iterator[None]:
    """Within this, a long factorization calls `check`, which raises to end it."""
    token = _scope.set(scope := _Scope(check, []))
    try:
        yield
    finally:
        _scope.reset(token)
        for holder in scope.held:
            holder.clear()


def thread_bound() -> list[Any]:
    """A holder that `factorizing` empties, since feral's objects must die in their own thread."""
    holder: list[Any] = []
    if scope := _scope.get():
        scope.held.append(holder)
    return holder


def watched(work: Callable[[], _T], cancel: Callable[[], object] | None = None) -> _T:
    """Work in another thread, so that Ctrl-C and the time limit act in this one.

    Work that has no `cancel` is left to end by itself, so it must be brief.
    """
    from concurrent.futures import Future, wait
    from threading import Thread

    future: Future[_T] = Future()

    def run() -> None:
        try:
            future.set_result(work())
        except BaseException as error:
            future.set_exception(error)

    thread, scope = Thread(target=run, daemon=True), _scope.get()
    thread.start()
    try:
        while wait([future], PAUSE).not_done:
            if scope:
                scope.check()
    except BaseException:
        if cancel:
            cancel()
            thread.join(1.0)
        raise
    return future.result()


def fits(needed: float) -> bool:
    return needed < RESERVE / 10 or needed + RESERVE < free_memory()


def require_memory(needed: float) -> None:
    if not fits(needed):
        free = max(free_memory() - RESERVE, 0)
        raise FactorTooLarge(
            f"a factorization needs {needed / 1e6:,.0f} MB, and {free / 1e6:,.0f} MB are free"
        )


def free_memory() -> float:
    """In bytes: the least that the machine, the container and the process's own limits leave."""
    left = [float("inf")]
    with suppress(OSError, ValueError, AttributeError):  # Windows has no sysconf
        left.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
    with suppress(OSError, KeyError, ImportError):
        import resource

        machine, own = _figures("/proc/meminfo"), _figures("/proc/self/status")
        left.append(1024 * (machine["MemAvailable:"] + machine["SwapFree:"]))
        for kind, used in ((resource.RLIMIT_AS, "VmSize:"), (resource.RLIMIT_DATA, "VmData:")):
            if (limit := resource.getrlimit(kind)[0]) != resource.RLIM_INFINITY:
                left.append(limit - 1024 * own[used])
    with suppress(OSError, KeyError, ValueError):
        limit = int(Path("/sys/fs/cgroup/memory.max").read_text())
        left.append(limit - _figures("/sys/fs/cgroup/memory.stat")["anon"])
    return min(left)


def _figures(path: str) -> dict[str, int]:
    lines = map(str.split, Path(path).read_text(errors="replace").splitlines())
    return {words[0]: int(words[1]) for words in lines if words[1:] and words[1].isdigit()}
