"""What the factorization libraries need in a program with threads."""

from __future__ import annotations

import atexit
import ctypes
import os
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from threading import get_ident
from typing import Any, TypeVar

_T = TypeVar("_T")

_inside: dict[int, Callable[[], object] | None] = {}
"""The threads that are in a library, each with the means to cancel its work."""
_exiting: list[int] = []
"""The thread that ends the interpreter, once it does."""


def call(
    work: Callable[..., _T], *arguments: Any, cancel: Callable[[], object] | None = None
) -> _T:
    """Call a library. A thread that came back from one while Python ends would abort it."""
    thread = get_ident()
    try:
        _inside[thread] = cancel
        if _exiting and thread not in _exiting:
            del _inside[thread]
            threading.Event().wait()  # only a daemon still runs, and it is about to be dropped
        return work(*arguments)
    finally:
        _inside.pop(thread, None)


class _Exit:
    """Empties the libraries of other threads.

    Any exit handler may still want a thread's answer. So this acts only when `atexit` lets go of
    it, which is after they have all run.
    """

    is_due = False

    def announce(self) -> None:
        self.is_due = True

    def __del__(self) -> None:
        if not self.is_due:
            return
        _exiting.append(get_ident())
        _inside.pop(get_ident(), None)
        while _inside:
            with suppress(KeyboardInterrupt):
                for cancel in filter(None, _inside.copy().values()):
                    cancel()
                time.sleep(0.005)


atexit.register(_Exit().announce)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_inside.clear)


class _Store:
    """One thread's objects, which end with it."""

    def __init__(self) -> None:
        self.objects: dict[object, Any] = {}
        self.unwanted: list[object] = []
        """The keys of those that another thread has given up."""
        self._thread = get_ident()

    def __del__(self, get_ident: Callable[[], int] = get_ident) -> None:
        if get_ident() != self._thread:  # after a fork, or a daemon's at exit: never free them
            ctypes.pythonapi.Py_IncRef(ctypes.py_object(self.objects))


class _Local(threading.local):
    def __init__(self) -> None:
        self.store = _Store()


_local = _Local()


class ThreadBound:
    """Holds one of feral's objects, which only the thread that made it may use or free.

    The holder itself may go to any thread, and is empty there.
    """

    def __init__(self) -> None:
        self._key: object = None
        self._unwanted: list[object] = []

    def get(self) -> Any:
        """The object, or None if this thread did not make it."""
        return _local.store.objects.get(self._key)

    def set(self, value: Any) -> None:
        self.clear()
        store = _local.store
        while store.unwanted:
            store.objects.pop(store.unwanted.pop(), None)
        self._key, self._unwanted = object(), store.unwanted
        store.objects[self._key] = value

    def clear(self, local: _Local = _local) -> None:  # at exit the module's names may be gone
        key, self._key = self._key, None
        if key is not None and local.store.objects.pop(key, None) is None:
            self._unwanted.append(key)

    __del__ = clear
