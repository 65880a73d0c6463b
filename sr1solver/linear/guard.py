"""What keeps a factorization within the run's time and the machine's memory.

Compiled code sees no signal, and the Rust libraries abort the process when memory runs out. A
limit on memory may end a run, but it never changes how a matrix is factored.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import TypeVar

_T = TypeVar("_T")

PAUSE = 0.05  # seconds between two looks at the limits
GRACE = 1.0  # seconds for cancelled work to give its memory back
RESERVE = 200e6  # bytes, for the stacks and heaps of two threads and for the run's own vectors


class FactorTooLarge(MemoryError):
    """A factorization was not begun, since it would not fit."""


_check: ContextVar[Callable[[], object]] = ContextVar("check", default=lambda: None)


@contextmanager
def factorizing(check: Callable[[], object] = lambda: None) -> Iterator[None]:
    """Within this, a long factorization calls `check`, which raises to end it."""
    token = _check.set(check)
    try:
        yield
    finally:
        _check.reset(token)


def watched(work: Callable[[], _T], cancel: Callable[[], object] | None = None) -> _T:
    """Work in another thread, so that Ctrl-C and the time limit act in this one.

    Work that has no `cancel` is left to end by itself, and Python waits for it at exit. So it must
    be brief.
    """
    from threading import Event, Thread

    from sr1solver.linear.threads import call

    results: list[_T] = []
    errors: list[BaseException] = []
    done = Event()

    def run() -> None:
        try:
            results.append(call(work, cancel=cancel))
        except BaseException as error:
            errors.append(error)
        done.set()

    thread = Thread(target=run, daemon=True)
    try:
        try:
            thread.start()
        except RuntimeError:  # the system allows no more threads
            return call(work, cancel=cancel)
        while not done.wait(PAUSE):
            _check.get()()
    except BaseException:
        if cancel:
            cancel()
            done.wait(GRACE)
        raise
    thread.join()
    if errors:
        raise errors.pop()
    return results.pop()


def require_memory(needed: float, stack: float = 0.0) -> None:
    """A thread's `stack` is hardly touched, so it counts only against a limit on addresses."""
    if needed + stack < RESERVE / 10:
        return
    from sr1solver.linear.memory import free_addresses, free_memory

    if needed + stack + RESERVE > free_addresses():
        watched(lambda: None)  # glibc unmaps the stacks of ended threads only when another ends
    free = max(min(free_memory(), free_addresses() - stack) - RESERVE, 0)
    if needed > free:
        raise FactorTooLarge(
            f"a factorization needs {needed / 1e6:,.0f} MB, and {free / 1e6:,.0f} MB are free"
        )


@contextmanager
def refusing_stack(size: int) -> Iterator[None]:
    """Under a limit on addresses, leave just too few of them for a thread's stack of this size."""
    import mmap

    from sr1solver.linear.memory import free_addresses

    surplus, ballast = free_addresses() - size, None
    if 0 <= surplus < math.inf:
        with suppress(OSError):  # more than the machine has, so there is room for the stack
            ballast = mmap.mmap(-1, int(surplus + RESERVE / 10), access=mmap.ACCESS_COPY)
    try:
        yield
    finally:
        if ballast:
            ballast.close()
