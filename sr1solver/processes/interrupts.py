"""Ctrl-C and SIGTERM, turned into an orderly end."""

from __future__ import annotations

import signal
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from threading import Timer

_STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM)
_HAS_ALARM = hasattr(signal, "alarm")  # not on Windows
_GRACE = 1  # seconds


class Interrupts:
    """Takes over the process's stop signals.

    A signal asks the run to stop after its current iteration, where nothing is half done. Only
    if that takes too long, as in reading a huge file, is it broken off wherever it stands.
    """

    def __init__(self) -> None:
        self.received = False
        self._waiting = False
        self._shielded = False
        self._timer: Timer | None = None
        self._overdue = False
        if _HAS_ALARM:
            signal.signal(signal.SIGALRM, self._insist)
        # A script's background job inherits "ignore Ctrl-C", and should keep to it.
        if signal.getsignal(signal.SIGINT) is not signal.SIG_IGN:
            signal.signal(signal.SIGINT, self._ask)
        signal.signal(signal.SIGTERM, self._ask)

    def check(self) -> None:
        """Called between iterations, to stop a run once a signal has come."""
        if self.received:
            raise KeyboardInterrupt

    @contextmanager
    def shield(self) -> Iterator[None]:
        """No signal breaks into this block, and earlier ones count as answered by it."""
        self._shielded = True
        try:
            yield
        finally:
            self._cancel_alarm()
            self._shielded = False

    def ignore(self) -> None:
        """The work is done, so a late signal should not change the exit code."""
        self._cancel_alarm()
        for number in _STOP_SIGNALS:
            signal.signal(number, signal.SIG_IGN)

    def _ask(self, *_: object) -> None:
        self.received = True
        if self._overdue:
            self._insist()
        elif not self._waiting:
            self._waiting = True
            self._set_alarm()

    def _insist(self, *_: object) -> None:
        self._waiting = self._overdue = False
        if not self._shielded:
            raise KeyboardInterrupt

    def _set_alarm(self) -> None:
        if _HAS_ALARM:
            signal.alarm(_GRACE)
            return
        from threading import Timer

        self._timer = Timer(_GRACE, self._ring)
        self._timer.daemon = True
        self._timer.start()

    def _ring(self) -> None:
        self._overdue = True
        signal_main_thread()

    def _cancel_alarm(self) -> None:
        if _HAS_ALARM:
            signal.alarm(0)
        elif self._timer is not None:
            self._timer.cancel()
        self._waiting = self._overdue = False


def signal_main_thread() -> None:
    """Have SIGTERM's handler run, from another thread of this process."""
    if hasattr(signal, "pthread_kill"):  # this also wakes a thread that waits in the system
        from threading import main_thread

        signal.pthread_kill(main_thread().ident or 0, signal.SIGTERM)
    else:  # on Windows only SIGINT wakes it
        is_shared = signal.getsignal(signal.SIGINT) == signal.getsignal(signal.SIGTERM)
        signal.raise_signal(signal.SIGINT if is_shared else signal.SIGTERM)
