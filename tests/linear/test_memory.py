import ctypes
import sys
from types import SimpleNamespace

import numpy as np
import pytest

from sr1solver.linear import memory
from sr1solver.linear.guard import FactorTooLarge, require_memory


def test_this_system_tells_its_free_memory():
    assert 1e7 < memory.free_memory() < 1e14
    with pytest.raises(FactorTooLarge, match="needs 100,000,000 MB"):
        require_memory(1e14)


def write(pointer, offset, value):
    np.frombuffer(pointer._obj, np.uint64)[offset // 8] = value


def test_on_windows_it_is_what_can_still_be_committed(monkeypatch):
    def status(pointer):
        assert np.frombuffer(pointer._obj, np.uint32)[0] == ctypes.sizeof(pointer._obj) == 64
        for offset, value in {16: 1e9, 24: 9e9, 32: 3e9, 48: 1e14}.items():
            write(pointer, offset, value)
        return 1

    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setattr(ctypes, "CDLL", lambda name: SimpleNamespace(GlobalMemoryStatusEx=status))
    assert memory.free_memory() == 3e9


@pytest.mark.parametrize(("failure", "free"), [(0, 5e9), (-1, 8e9)])
def test_on_macos_it_is_the_machines_less_the_processs_own(monkeypatch, failure, free):
    def usage(process, flavour, pointer):
        assert (flavour, ctypes.sizeof(pointer._obj)) == (0, 96)
        write(pointer, 72, 3e9)
        return failure

    figures = {"SC_PHYS_PAGES": 2e6, "SC_PAGE_SIZE": 4000}
    monkeypatch.setattr("os.sysconf", figures.get, raising=False)
    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setattr(ctypes, "CDLL", lambda name: SimpleNamespace(proc_pid_rusage=usage))
    assert memory.free_memory() == free
